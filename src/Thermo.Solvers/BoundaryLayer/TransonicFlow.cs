using System.Runtime.CompilerServices;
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

    // By quadrature point, for the present cell: the derivatives of u, v and (u² + v²)/2 by its coefficients.
    private readonly CellVector[] axial = new CellVector[Points], radial = new CellVector[Points], fluxes = new CellVector[Points];

    // By point, each times the point's weight: the biased density, its slope by (u² + v²)/2, and the bias.
    private readonly double[] densities = new double[Points], compliances = new double[Points], biases = new double[Points];

    // By point, for it and the two cells before it in turn: the density, and its derivatives.
    private readonly double[] density = new double[3 * Points];
    private readonly CellVector[] densitySlope = new CellVector[3 * Points];

    private TransonicFlow(ExpansionTable gas, double[] x, double[] radius, int cells)
    {
        (this.gas, this.x, this.radius, this.cells) = (gas, x, radius, cells);
        (potential, step) = (new double[(cells + 2) * Modes], new double[(cells + 2) * Modes]);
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
        using var jacobian = new CellMatrix(cells + 1);
        double secondOrder = 0;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double change = flow.Iterate(jacobian, secondOrder);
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gradients(int cell, Legendre at, out CellVector alongAxis, out CellVector alongRadius)
    {
        double length = x[cell + 1] - x[cell], middle = 0.5 * (radius[cell] + radius[cell + 1]), perArea = 1 / (length * middle);
        double opening = (radius[cell + 1] - radius[cell]) * perArea;
        alongAxis = (middle * perArea * at.Differences).Plus(-at.Sigma * opening, at.Slopes);
        alongRadius = at.Share * length * perArea * at.Slopes;
    }

    /// <summary>One damped Newton step. Returns the greatest change of speed that the full step would make.</summary>
    private double Iterate(CellMatrix jacobian, double secondOrder)
    {
        jacobian.Clear();
        jacobian.FirstBiased = cells;
        Array.Clear(step);
        for (int cell = 0; cell < cells; cell++)
        {
            Assemble(jacobian, cell, secondOrder);
        }

        // The inflow is axial. The supersonic outflow needs no condition, so its acceleration is carried on.
        double ratio = (x[cells] - x[cells - 1]) / (x[cells - 1] - x[cells - 2]);
        ReadOnlySpan<double> outflow = [-ratio * ratio, ratio * ratio + 2 * ratio, -2 * ratio - 1, 1];
        for (int m = 0; m < Modes; m++)
        {
            jacobian.Entry(m, m) = 1;
            step[m] = step[cells * Modes + m] = 0;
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
            Gradients(cell, Abscissas[0], out var alongAxis, out _);
            double core = alongAxis.Dot(CellVector.At(step, cell * Modes));
            change = Math.Max(change, Math.Max(Math.Abs(core), Math.Abs(WallSpeed(step, cell))));
        }

        SpanMath.Subtract(-Math.Min(1, LargestChange / change), step, potential);
        return change;
    }

    /// <summary>Finds the flow at a cell's points. Returns whether any density is biased.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Evaluate(int cell, double secondOrder)
    {
        var values = CellVector.At(potential, cell * Modes);
        double middle = 0.5 * (radius[cell] + radius[cell + 1]), volume = middle * middle * (x[cell + 1] - x[cell]);
        bool isBiased = false;
        for (int q = 0, point = Turn(cell); q < Points; q++, point++)
        {
            Gradients(cell, Abscissas[q], out axial[q], out radial[q]);
            double u = axial[q].Dot(values), v = radial[q].Dot(values), speedSquared = u * u + v * v;
            var state = gas.AtSpeed(Math.Sqrt(speedSquared));
            double machSquared = state.Mach * state.Mach, compliance = -state.Density * machSquared / speedSquared;
            fluxes[q] = (u * axial[q]).Plus(v, radial[q]);
            densitySlope[point] = compliance * fluxes[q];
            double biased = density[point] = state.Density, bias = 0;
            if (machSquared > BiasOnset && cell >= 2)
            {
                double jump = biased - (1 + secondOrder) * density[Turn(cell - 1) + q] + secondOrder * density[Turn(cell - 2) + q];
                double machGrowth = gas.AtSpeed(0.999 * state.Speed).Mach / state.Mach;
                bias = 1 - BiasOnset / machSquared;
                biased -= bias * jump;
                compliance = (1 - bias) * (compliance - jump * 2000 * (1 - machGrowth) / speedSquared);
                isBiased = true;
            }

            double weight = volume * Rule.GetWeight(q);
            densities[q] = weight * biased;
            compliances[q] = weight * compliance;
            biases[q] = weight * bias;
        }

        return isBiased;
    }

    /// <summary>Adds a cell's share of the residual and of the Jacobian to the equations of its two nodes.</summary>
    private void Assemble(CellMatrix jacobian, int cell, double secondOrder)
    {
        bool isBiased = Evaluate(cell, secondOrder);
        ref var residual = ref CellVector.At(step, cell * Modes);
        for (int q = 0; q < Points; q++)
        {
            residual = residual.Plus(-densities[q], fluxes[q]);
        }

        AddProducts(jacobian, cell, cell, axial, 1, densities, axial);
        AddProducts(jacobian, cell, cell, radial, 1, densities, radial);
        AddProducts(jacobian, cell, cell, fluxes, 1, compliances, fluxes);
        if (isBiased)
        {
            AddProducts(jacobian, cell, cell - 1, fluxes, 1 + secondOrder, biases, densitySlope.AsSpan(Turn(cell - 1)));
            AddProducts(jacobian, cell, cell - 2, fluxes, -secondOrder, biases, densitySlope.AsSpan(Turn(cell - 2)));
            jacobian.FirstBiased = Math.Min(jacobian.FirstBiased, cell);
        }
    }

    /// <summary>Adds Σ scale × weight × left ⊗ right over the points to a cell's equations, at the coefficients of a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddProducts(
        CellMatrix jacobian, int cell, int of, Span<CellVector> left, double scale, double[] weights, ReadOnlySpan<CellVector> right)
    {
        CellVector r0 = scale * weights[0] * right[0], r1 = scale * weights[1] * right[1], r2 = scale * weights[2] * right[2];
        CellVector r3 = scale * weights[3] * right[3], r4 = scale * weights[4] * right[4], r5 = scale * weights[5] * right[5];
        ReadOnlySpan<double> each = CellVector.Elements(left)[..(Points * Pair)];

        // The first and the last node have the boundary conditions instead.
        for (int i = cell == 0 ? Modes : 0, end = cell == cells - 1 ? Modes : Pair; i < end; i++)
        {
            ref var row = ref jacobian.Cell(cell * Modes + i, of);
            row = row.Plus(each[i], r0).Plus(each[Pair + i], r1).Plus(each[2 * Pair + i], r2)
                .Plus(each[3 * Pair + i], r3).Plus(each[4 * Pair + i], r4).Plus(each[5 * Pair + i], r5);
        }
    }

    private static int Turn(int cell) => cell % 3 * Points;

    /// <summary>The polynomials at one σ: with the sign that each node has in a difference along the cell, and their slopes by σ.</summary>
    private sealed class Legendre
    {
        public readonly CellVector Differences, Slopes;

        public Legendre(double sigma)
        {
            (Sigma, Share) = (sigma, Math.Sqrt(sigma));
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

        /// <summary>r/R.</summary>
        public double Share { get; }
    }
}
