using MathNet.Numerics.Integration;

namespace Thermo.Solvers;

/// <summary>
/// Axisymmetric potential flow from the chamber through the throat, div(ρ grad φ) = 0, by Galerkin's method: linear elements along the
/// axis, and Legendre polynomials in σ = (r/R)² across it. Near and above Mach 1 the density is biased upstream, which chokes the
/// throat and lets Newton's method find the mass flow with the rest. Lengths are in throat radii, speeds in sonic speeds.
/// </summary>
internal sealed class TransonicFlow
{
    private const int Modes = CellVector.Modes, Pair = CellVector.Count, Points = 6, MostIterations = 30;

    /// <summary>The square of the Mach number above which the density is biased.</summary>
    private const double BiasOnset = 0.8;

    /// <summary>How much of the bias's first-order error is taken back. The rest damps waves that the grid cannot carry.</summary>
    private const double SecondOrder = 0.9;

    // Changes of speed. Newton's method leaves an error of about the square of its last one.
    private const double LargestChange = 0.25, Tolerance = 0.02;

    private static readonly GaussLegendreRule Rule = new(0, 1, Points);
    private static readonly Legendre[] Abscissas = Array.ConvertAll(Rule.Abscissas, sigma => new Legendre(sigma));

    private readonly ExpansionTable gas;
    private readonly double[] x, radius;
    private readonly int cells;

    // By node and mode, with a node of zeros after the last.
    private readonly double[] potential, step;

    // By cell and quadrature point: the density, and the derivatives of u, v and ρ by the cell's coefficients.
    private readonly double[] density;
    private readonly CellVector[] axial, radial, densitySlope;
    private readonly CellMatrix jacobian;

    private TransonicFlow(ExpansionTable gas, double[] x, double[] radius, int cells)
    {
        (this.gas, this.x, this.radius, this.cells) = (gas, x, radius, cells);
        (potential, step) = (new double[(cells + 2) * Modes], new double[(cells + 2) * Modes]);
        density = new double[cells * Points];
        (axial, radial, densitySlope) = (new CellVector[density.Length], new CellVector[density.Length], new CellVector[density.Length]);
        jacobian = new(cells + 1);
        for (int point = 0; point < density.Length; point++)
        {
            Gradients(point / Points, Abscissas[point % Points], out axial[point], out radial[point]);
        }
    }

    /// <summary>The flow in the first cells of a wall, or null if the iteration fails.</summary>
    /// <param name="gas">The gas.</param>
    /// <param name="x">The nodes, the first in a cylinder.</param>
    /// <param name="radius">The wall at the nodes.</param>
    /// <param name="guess">The one-dimensional flow in each cell.</param>
    /// <param name="cells">How many cells to solve. The flow in the last must be supersonic.</param>
    public static TransonicFlow? Solve(ExpansionTable gas, double[] x, double[] radius, FlowState[] guess, int cells)
    {
        var flow = new TransonicFlow(gas, x, radius, cells);
        for (int cell = 0; cell < cells; cell++)
        {
            flow.potential[(cell + 1) * Modes] = flow.potential[cell * Modes] + guess[cell].Speed * (x[cell + 1] - x[cell]);
        }

        // The first-order bias has the wider basin of convergence, so it brings the guess close.
        double secondOrder = 0;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double change = flow.Iterate(secondOrder);
            if (change < Tolerance && secondOrder > 0)
            {
                return flow;
            }

            if (!double.IsFinite(change))
            {
                break;
            }

            secondOrder = change < LargestChange ? SecondOrder : secondOrder;
        }

        return null;
    }

    public double WallSpeed(int cell) => WallSpeed(potential, cell);

    /// <summary>The velocity in the middle of a cell, at a share of the wall's radius.</summary>
    public (double Axial, double Radial) Velocity(int cell, double share)
    {
        Gradients(cell, new(share * share), out var alongAxis, out var alongRadius);
        var values = CellVector.At(potential, cell * Modes);
        return (alongAxis.Dot(values), alongRadius.Dot(values));
    }

    private double WallSpeed(double[] coefficients, int cell)
    {
        double rise = 0;
        for (int i = cell * Modes; i < (cell + 1) * Modes; i++)
        {
            rise += coefficients[i + Modes] - coefficients[i];
        }

        double along = x[cell + 1] - x[cell], across = radius[cell + 1] - radius[cell];
        return rise / Math.Sqrt(along * along + across * across);
    }

    /// <summary>The gradient of each of a cell's basis functions.</summary>
    private void Gradients(int cell, Legendre at, out CellVector alongAxis, out CellVector alongRadius)
    {
        double length = x[cell + 1] - x[cell], middle = 0.5 * (radius[cell] + radius[cell + 1]);
        double opening = (radius[cell + 1] - radius[cell]) / (length * middle);
        alongAxis = (1 / length * at.Differences).Plus(-at.Sigma * opening, at.Slopes);
        alongRadius = Math.Sqrt(at.Sigma) / middle * at.Slopes;
    }

    /// <summary>One damped Newton step. Returns the greatest change of speed that the full step would make.</summary>
    private double Iterate(double secondOrder)
    {
        jacobian.Clear();
        Array.Clear(step);
        Span<CellVector> fluxes = stackalloc CellVector[Points];
        Span<PointTerms> terms = stackalloc PointTerms[Points];
        for (int cell = 0; cell < cells; cell++)
        {
            bool isBiased = Evaluate(cell, secondOrder, fluxes, terms);
            Assemble(cell, fluxes, terms);
            if (isBiased)
            {
                AssembleBias(cell, secondOrder, fluxes, terms);
            }
        }

        // The inflow is axial. The supersonic outflow needs no condition, so its acceleration is carried on.
        double ratio = (x[cells] - x[cells - 1]) / (x[cells - 1] - x[cells - 2]);
        ReadOnlySpan<double> outflow = [-ratio * ratio, ratio * ratio + 2 * ratio, -2 * ratio - 1, 1];
        for (int m = 0; m < Modes; m++)
        {
            (jacobian.Entry(m, m), step[m]) = (1, 0);
            for (int i = 0; i < outflow.Length; i++)
            {
                int column = (cells - 3 + i) * Modes + m;
                jacobian.Entry(cells * Modes + m, column) = outflow[i];
                step[cells * Modes + m] -= outflow[i] * potential[column];
            }
        }

        jacobian.Solve(step);
        double change = 0;
        for (int cell = 0; cell < cells; cell++)
        {
            double core = axial[cell * Points].Dot(CellVector.At(step, cell * Modes));
            change = Math.Max(change, Math.Max(Math.Abs(core), Math.Abs(WallSpeed(step, cell))));
        }

        SpanMath.Subtract(-Math.Min(1, LargestChange / change), step, potential);
        return change;
    }

    /// <summary>Finds the flow at a cell's points, each with u·∇ of the basis functions. Returns whether any density is biased.</summary>
    private bool Evaluate(int cell, double secondOrder, Span<CellVector> fluxes, Span<PointTerms> terms)
    {
        var values = CellVector.At(potential, cell * Modes);
        double middle = 0.5 * (radius[cell] + radius[cell + 1]), volume = middle * middle * (x[cell + 1] - x[cell]);
        bool isBiased = false;
        for (int q = 0, point = cell * Points; q < Points; q++, point++)
        {
            double u = axial[point].Dot(values), v = radial[point].Dot(values), speedSquared = u * u + v * v;
            var state = gas.AtSpeed(Math.Sqrt(speedSquared));
            double machSquared = state.Mach * state.Mach, compliance = -state.Density * machSquared / speedSquared;
            fluxes[q] = (u * axial[point]).Plus(v, radial[point]);
            densitySlope[point] = compliance * fluxes[q];
            double biased = density[point] = state.Density, bias = 0;
            if (machSquared > BiasOnset && cell >= 2)
            {
                double jump = biased - (1 + secondOrder) * density[point - Points] + secondOrder * density[point - 2 * Points];
                double machGrowth = gas.AtSpeed(0.999 * state.Speed).Mach / state.Mach;
                bias = 1 - BiasOnset / machSquared;
                biased -= bias * jump;
                compliance = (1 - bias) * (compliance - jump * 2000 * (1 - machGrowth) / speedSquared);
                isBiased = true;
            }

            double weight = volume * Rule.GetWeight(q);
            terms[q] = new(weight * biased, weight * compliance, weight * bias);
        }

        return isBiased;
    }

    /// <summary>Adds a cell's share of the residual, and of its slope by the cell's own coefficients, to the equations of its nodes.</summary>
    private void Assemble(int cell, Span<CellVector> fluxes, Span<PointTerms> terms)
    {
        Span<CellVector> du = axial.AsSpan(cell * Points, Points), dv = radial.AsSpan(cell * Points, Points);
        ReadOnlySpan<double> eachFlux = CellVector.Elements(fluxes), eachDu = CellVector.Elements(du), eachDv = CellVector.Elements(dv);
        for (int i = FirstEquation(cell); i < EndEquation(cell); i++)
        {
            CellVector sum = jacobian.Cell(cell * Modes + i, cell);
            double residual = 0;
            for (int q = 0; q < Points; q++)
            {
                double flux = eachFlux[q * Pair + i], rho = terms[q].Density;
                sum = sum.Plus(rho * eachDu[q * Pair + i], du[q]).Plus(rho * eachDv[q * Pair + i], dv[q])
                    .Plus(terms[q].Compliance * flux, fluxes[q]);
                residual += rho * flux;
            }

            jacobian.Cell(cell * Modes + i, cell) = sum;
            step[cell * Modes + i] -= residual;
        }
    }

    /// <summary>Adds the slope by the coefficients of the two cells upstream, whose densities the bias brings in.</summary>
    private void AssembleBias(int cell, double secondOrder, Span<CellVector> fluxes, Span<PointTerms> terms)
    {
        Span<CellVector> last = densitySlope.AsSpan((cell - 1) * Points, Points), earlier = densitySlope.AsSpan((cell - 2) * Points, Points);
        ReadOnlySpan<double> eachFlux = CellVector.Elements(fluxes);
        for (int i = FirstEquation(cell); i < EndEquation(cell); i++)
        {
            CellVector byLast = default, byEarlier = default;
            for (int q = 0; q < Points; q++)
            {
                double factor = terms[q].Bias * eachFlux[q * Pair + i];
                byLast = byLast.Plus(factor, last[q]);
                byEarlier = byEarlier.Plus(factor, earlier[q]);
            }

            int row = cell * Modes + i;
            jacobian.Cell(row, cell - 1) = jacobian.Cell(row, cell - 1).Plus(1 + secondOrder, byLast);
            jacobian.Cell(row, cell - 2) = jacobian.Cell(row, cell - 2).Plus(-secondOrder, byEarlier);
        }
    }

    // The first and the last node have the boundary conditions instead.
    private static int FirstEquation(int cell) => cell == 0 ? Modes : 0;

    private int EndEquation(int cell) => cell == cells - 1 ? Modes : Pair;

    /// <summary>At a quadrature point, each times its weight: the biased density, its slope by u²/2, and the bias.</summary>
    private readonly record struct PointTerms(double Density, double Compliance, double Bias);

    /// <summary>The polynomials at one σ: with the sign that each node has in a difference along the cell, and their slopes by σ.</summary>
    private sealed class Legendre
    {
        public readonly CellVector Differences, Slopes;

        public Legendre(double sigma)
        {
            Sigma = sigma;
            Span<double> differences = CellVector.Elements(new(ref Differences)), slopes = CellVector.Elements(new(ref Slopes));
            double t = 2 * sigma - 1, value = 1, lastValue = 0, slope = 0, lastSlope = 0;
            for (int m = 0; m < Modes; m++)
            {
                differences[m] = -value;
                differences[m + Modes] = value;
                slopes[m] = slopes[m + Modes] = slope;
                (slope, lastSlope) = (lastSlope + 2 * (2 * m + 1) * value, slope);
                (value, lastValue) = (((2 * m + 1) * t * value - m * lastValue) / (m + 1), value);
            }
        }

        public double Sigma { get; }
    }
}
