using Thermo.Solvers;

namespace Thermo.Apps;

/// <summary>
/// The plain march, as oracle and baseline for the vector one: station by station in the coolant's direction, with every formula written
/// out in scalar arithmetic. It shares only the geometry and the property look-ups. It serves one pass of smooth ribbed channels against
/// the gas, with Ievlev's first formula and Taylor's correlation, on a wall of constant conductivity.
/// </summary>
internal sealed class ScalarMarch
{
    private readonly StationGrid grid;
    private readonly Passage passage;
    private readonly CircuitSpec circuit;
    private readonly WallGas gas;
    private readonly double[] radiation, beta2, integral, speed, density, gradient, totalEnthalpy;
    private readonly double conductivity, thickness, gamma, scale, tolerance;

    public ScalarMarch(ChamberSolution solution, double tolerance)
    {
        var wall = solution.Circuit(0);
        (grid, passage, circuit, gas, this.tolerance) = (solution.March.Grid, wall.Passage, wall.Circuit, solution.Gas.Core.Wall, tolerance);
        (radiation, gamma) = (solution.March.Load.Fixed, gas.Gamma);
        (conductivity, thickness) = (wall.Stack.Layers[0].Material!.Conductivity.At(300), wall.Stack.Thickness[0]);
        beta2 = [.. grid.Radius.Select(
            (radius, i) => Math.Pow(RelativeSpeed.Beta(Math.Max(radius / grid.ThroatRadius, 1), gamma, i > grid.Throat), 2))];
        double aBar = Math.Pow(2, 1.18) / Math.Pow(4.42, 0.15)
            * Math.Pow(2 / (gamma + 1), 0.85 / (gamma - 1)) * Math.Pow(2 * gamma / (gamma + 1), 0.425);
        scale = aBar * 0.01352 * Math.Pow(1000, -0.105) * Math.Pow(solution.Gas.Pressure, 0.85) / Math.Pow(2 * grid.ThroatRadius,
            0.15) / Math.Pow(0.75, 0.58);
        int n = grid.Count;
        (integral, speed, density, gradient, totalEnthalpy) = (new double[n], new double[n], new double[n], new double[n], new double[n]);
        (GasSide, ColdSide, Coolant, Pressure, Flux) = (new double[n], new double[n], new double[n], new double[n], new double[n]);
    }

    /// <summary>By row, in the order of the flow.</summary>
    public double[] GasSide { get; }

    public double[] ColdSide { get; }

    public double[] Coolant { get; }

    public double[] Pressure { get; }

    public double[] Flux { get; }

    /// <summary>The boundary layer grows against the coolant, so the march is repeated until the wall under it stands still.</summary>
    public void Run()
    {
        Array.Fill(GasSide, 700);
        double change;
        do
        {
            Integrate();
            change = 0;
            for (int row = 0; row < grid.Count; row++)
            {
                double before = GasSide[row];
                Solve(row);
                change = Math.Max(change, Math.Abs(GasSide[row] - before));
            }
        }
        while (change > 10 * tolerance); // Each march gains more than two digits.
    }

    private void Integrate()
    {
        double diameter = 2 * grid.ThroatRadius, sum = 0, last = 0, least = 0;
        for (int i = 0; i < grid.Count; i++)
        {
            double t = GasSide[grid.Count - 1 - i] / gas.Temperature, b2 = beta2[i];
            double phi3 = (1 - b2) / (Math.Pow(1 - b2 / (2 * (1 + t)), 1.52) * Math.Pow(1 - 9 * b2 / (4 * (3 + t)),
                0.18) * Math.Pow(grid.Radius[i] / grid.ThroatRadius, 0.8));
            least = i == 0 ? phi3 * Math.Min(diameter, grid.Arc[grid.Throat]) / 2 / diameter : least;
            sum += i == 0 ? 0 : (last + phi3) / 2 * (grid.Arc[i] - grid.Arc[i - 1]) / diameter;
            (integral[i], last) = (Math.Max(sum, least), phi3);
        }
    }

    private double GasFlux(int i, double wall)
    {
        double t = wall / gas.Temperature, b2 = beta2[i], throat = (gamma - 1) / (gamma + 1), head = 1 - t + 0.1 * throat;
        double thicknessRatio = 1.769 * (1 - throat + throat * (1 - 0.08696 * (1 - throat) / head)) / head;
        double phi1 = (1 - b2) / (Math.Pow(1 - b2 / (2 * (1 + t)), 0.82) * Math.Pow(1 - 9 * b2 / (4 * (3 + t)), 0.18));
        return scale * Math.Pow(thicknessRatio, 0.54 * 0.075) * phi1 * gas.S(wall)
            / (Math.Pow(integral[i], 0.15) * Math.Pow(grid.Radius[i] / grid.ThroatRadius, 1.82));
    }

    private void Solve(int row)
    {
        int i = grid.Count - 1 - row;
        double radius = grid.Radius[i], massFlux = passage.MassFlux[row], diameter = passage.Diameter[row], width = passage.Width[row],
            height = passage.Height[row];
        double toAxis = radius / passage.Outline.RadialShare[row];
        double resistance = toAxis * Math.Log(1 + thickness / toAxis) / conductivity, diameters = passage.Distance[row] / diameter;
        double length = row == 0 ? 0 : grid.Arc[i + 1] - grid.Arc[i], massFlow = circuit.Passes[0].MassFlow;
        double hot = row == 0 ? 500 : GasSide[row - 1], cold = row == 0 ? 450 : ColdSide[row - 1], heatWeight = 0.7, root = 9, change;
        var state = circuit.Coolant.LookUp(row == 0 ? circuit.Inlet.Pressure : Pressure[row - 1],
            row == 0 ? circuit.Inlet.Enthalpy : totalEnthalpy[row - 1] - speed[row - 1] * speed[row - 1] / 2);
        do
        {
            double reynolds = massFlux * diameter / state.Viscosity, bulk = state.Temperature, ratio = passage.RadiusRatio[row];
            double bend = Math.Pow(1 + reynolds * ratio * ratio, 0.05), wallRatio = Math.Clamp(1 + heatWeight * (cold - bulk) / bulk, 1, 23);
            double alpha = 0.023 * Math.Pow(reynolds, 0.8) * Math.Pow(state.Prandtl, 0.4) * Math.Pow(wallRatio,
                -(0.57 - 1.59 / Math.Max(diameters, 2)))
                * (ratio < 0 ? 1 / bend : bend) * state.Conductivity / diameter;

            double m = Math.Sqrt(2 * alpha / (conductivity * passage.Rib[row])), tanh = Math.Tanh(m * height), active = width + 2 * tanh / m;
            heatWeight = (width + tanh / m + height * (1 - tanh * tanh)) / active;
            double coolantResistance = 2 * Math.PI * radius / (passage.Count[row] * alpha * active);

            double gasCoefficient = GasFlux(i, hot) / (gas.Temperature - hot);
            double flux = (gasCoefficient * (gas.Temperature - bulk) + radiation[i]) / (1 + gasCoefficient * (resistance + coolantResistance));
            cold = bulk + flux * coolantResistance;
            change = Math.Abs(cold + flux * resistance - hot);
            hot = cold + flux * resistance;

            root = -2 * Math.Log10(2.51 * root / reynolds);
            double perimeterRatio = Math.Clamp(1 + active / (2 * (width + height)) * (cold - bulk) / bulk, 1 / 3.3, 1 / 0.14);
            double darcy = bend * Math.Pow(perimeterRatio, -0.23) * (1 + Math.Pow(Math.Max(diameters, 1), -2.0 / 3) / 3) / (root * root);
            double u = massFlux / state.Density;
            (speed[row], density[row], gradient[row], Flux[row]) = (u, state.Density, darcy / diameter * massFlux * u / 2, flux);
            if (row == 0)
            {
                (Pressure[0], totalEnthalpy[0]) = (circuit.Inlet.Pressure, circuit.Inlet.Enthalpy + u * u / 2);
            }
            else
            {
                double meanDensity = 2 / (1 / density[row - 1] + 1 / state.Density);
                Pressure[row] = Pressure[row - 1] - (gradient[row - 1] + gradient[row]) / 2 * length - meanDensity
                    * (u * u - speed[row - 1] * speed[row - 1]) / 2;
                totalEnthalpy[row] = totalEnthalpy[row - 1] + Math.PI * (Flux[row - 1] * grid.Radius[i + 1] + flux * radius) * length / massFlow;
            }

            state = circuit.Coolant.LookUp(Pressure[row], totalEnthalpy[row] - u * u / 2);
            change = Math.Max(change, Math.Abs(state.Temperature - bulk));
        }
        while (change > tolerance);

        (GasSide[row], ColdSide[row], Coolant[row]) = (hot, cold, state.Temperature);
    }
}
