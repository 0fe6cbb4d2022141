using MathNet.Numerics.RootFinding;

namespace Thermo.Solvers;

/// <summary>What is blown through a porous stretch.</summary>
internal sealed record BlowingSpec(Fluid Coolant, double MassFlow, double InletTemperature, double MolarMass);

/// <summary>
/// A transpiration-cooled stretch. The coolant comes evenly through the wall, leaves it at the wall's temperature and so carries off all
/// the heat; on its way into the gas it lowers the convective flux.
/// </summary>
internal sealed class PorousWall : WallSegment
{
    private const double Hottest = 5990;

    private readonly double inletEnthalpy, slope, gasCp;
    private readonly double[] pressure;

    public PorousWall(Rows rows, IReadOnlyList<LayerSpec> layers, BlowingSpec spec, HotGas gas, Workspace workspace)
        : base(rows, layers, workspace)
    {
        Spec = spec;
        var core = new CoreFlow(rows.Grid, gas.Pressure, gas.GammaS);
        pressure = [.. Enumerable.Range(0, Count).Select(row => Math.Max(core.Pressure(rows.Station(row)), spec.Coolant.Range.MinPressure))];
        Flux.AsSpan().Fill(1);
        MassFlux = spec.MassFlow / Heat();
        inletEnthalpy = spec.Coolant.AtPT(gas.Pressure, spec.InletTemperature).Enthalpy;
        (slope, gasCp) = (Transpiration.Slope(Constants.MolarGasConstant / gas.GasConstant, spec.MolarMass), gas.CpFrozen);
        FluxRatio = new double[Count];
    }

    public BlowingSpec Spec { get; }

    /// <summary>The blown flow per unit of wall area.</summary>
    public double MassFlux { get; }

    /// <summary>The convective flux over that to a solid wall at the same temperature.</summary>
    public double[] FluxRatio { get; }

    public override double Sweep(HeatLoad load, double tolerance)
    {
        double change = 0;
        Failure = null;
        FailedRow = null;
        for (int row = 0; row < Count; row++)
        {
            int station = Rows.Station(row), at = row;
            double alpha = load.Coefficient[station], before = GasSide[row];
            FluxRatio[row] = alpha > 0 ? Transpiration.FluxRatio(slope, MassFlux * gasCp / alpha) : 1;
            double Supplied(double wall) => FluxRatio[at] * alpha * (load.Recovery[station] - wall) + load.Fixed[station];
            double Excess(double wall) => Supplied(wall) - MassFlux * (EnthalpyAt(pressure[at], wall) - inletEnthalpy);

            // Bracketed, because the enthalpy jumps where the coolant boils in the wall.
            double precision = 0.01 * tolerance, coldest = 0.5 * Spec.InletTemperature;
            if (!Bisect(Excess, Math.Max(before - 2, coldest), before + 2, precision, out double wall)
                && !Bisect(Excess, coldest, Hottest, precision, out wall))
            {
                Failure = new(NoSolutionReason.Infeasible, $"At x = {Dimension.Length.Format(Rows.X(row))} the flow through the porous wall " +
                    "cannot carry off the heat at any temperature. Give it more flow.", Rows.X(row));
                FailedRow ??= row;
                wall = before;
            }

            (Flux[row], GasSide[row], ColdSide[row]) = (Supplied(wall), wall, wall);
            change = Math.Max(change, Math.Abs(wall - before));
        }

        return change;
    }

    // Brent's method also wants a small residual, which a jump never gives; bisection is then exact.
    private static bool Bisect(Func<double, double> excess, double low, double high, double precision, out double root)
    {
        root = low;
        if (excess(low) < 0 || excess(high) > 0)
        {
            return false;
        }

        double scale = 1 / (excess(low) - excess(high) + double.Epsilon);
        if (Brent.TryFindRoot(wall => excess(wall) * scale, low, high, precision, 12, out root))
        {
            return true;
        }

        while (high - low > precision)
        {
            root = (low + high) / 2;
            (low, high) = excess(root) > 0 ? (root, high) : (low, root);
        }

        return true;
    }

    private double EnthalpyAt(double p, double temperature)
    {
        Span<double> values = stackalloc double[7];
        Spec.Coolant.LookUpWall([p], [temperature], liquid: false, new()
        {
            Temperature = values[..1],
            Enthalpy = values[1..2],
            Density = values[2..3],
            Cp = values[3..4],
            Viscosity = values[4..5],
            Conductivity = values[5..6],
            InverseSoundSpeed = values[6..],
        });
        return values[1];
    }
}
