using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// The balances of mass, momentum and enthalpy across the layer at one station. Each is per unit of wall area, so each coefficient is a
/// mass flux. Where the cross flow outweighs diffusion, a conductance is raised to make the difference upwind.
/// </summary>
/// <remarks>Loops over nodes run from 1 to the free stream's, whose row is filled and never read.</remarks>
internal sealed class LayerBalances(LayerGrid grid, LayerProfile speed, LayerTransport transport)
{
    private readonly int n = grid.Faces;
    private readonly LayerElimination rows = new(grid);

    // At nodes: the mass that flows into the cell from each of the two earlier stations, and out of it for each unit of u/uₑ.
    private readonly double[] lastInflow = grid.NewColumn(), earlierInflow = grid.NewColumn(), outflow = grid.NewColumn();

    // At faces: the flow away from the wall, half the rise of u/uₑ, and the conductances to the nodes above and below.
    private readonly double[] crossFlow = grid.NewColumn(), halfRise = grid.NewColumn(), up = grid.NewColumn(), down = grid.NewColumn();

    // At faces: what diffuses toward the wall beside the unknown's own gradient, as stress or as work.
    private readonly double[] carried = grid.NewColumn();

    private EdgeStation edge;
    private LayerStride stride;

    /// <summary>The part of the energy flux into the wall that the gradient of total enthalpy leaves out, as Pr ≠ 1.</summary>
    public double WorkAtWall => carried[0];

    /// <summary>Moves on to the next station, whose speeds have been predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(in EdgeStation next, in LayerStride step)
    {
        (edge, stride) = (next, step);
        int count = n / Wide.Count;
        Wide now = step.Now * step.Scale / edge.Radius, last = step.Last * step.LastScale / edge.Radius;
        Wide earlier = step.Earlier * step.EarlierScale / edge.Radius;
        Span<Wide> width = Wide.Over(grid.Width, 0, count), f1 = Wide.Over(speed.Last, 0, count), f2 = Wide.Over(speed.Earlier, 0, count);
        Span<Wide> in1 = Wide.Over(lastInflow, 0, count), in2 = Wide.Over(earlierInflow, 0, count), leaving = Wide.Over(outflow, 0, count);
        for (int k = 0; k < count; k++)
        {
            in1[k] = last * width[k] * f1[k];
            in2[k] = earlier * width[k] * f2[k];
            leaving[k] = now * width[k];
        }

        BalanceMass();
    }

    /// <summary>A Newton step on momentum and continuity together, of which a share is applied. Returns the size of the whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SolveMomentum(double share)
    {
        MomentumAtFaces();
        MomentumAtNodes();
        bool isFinite = rows.Solve(outflow);
        int count = n / Wide.Count;
        Span<Wide> f = Wide.Over(speed.Now, 1, count), change = Wide.Over(rows.Solution, 1, count);
        Wide largest = 0, applied = share;
        for (int k = 0; k < count; k++)
        {
            largest = Wide.Max(largest, Wide.Abs(change[k]) / f[k]);
            f[k] += applied * Wide.Max(change[k], -0.5 * f[k]);
        }

        BalanceMass();
        return isFinite ? largest.Greatest() : double.NaN;
    }

    /// <summary>Solves for an enthalpy that is zero in the stream. Returns the greatest change, of which a share is applied.</summary>
    /// <param name="enthalpy">Its value at the wall is given.</param>
    /// <param name="work">1 where friction heats the gas, 0 for a like layer without that.</param>
    /// <param name="share">Of the change.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SolveEnergy(LayerProfile enthalpy, double work, double share)
    {
        transport.Conduct();
        EnergyAtFaces();
        EnergyAtNodes(enthalpy, work);
        bool isFinite = rows.Solve(enthalpy.Now[0]);
        int count = n / Wide.Count;
        Span<Wide> h = Wide.Over(enthalpy.Now, 0, count), solution = Wide.Over(rows.Solution, 0, count);
        Wide largest = 0, applied = share;
        for (int k = 0; k < count; k++)
        {
            Wide change = solution[k] - h[k];
            largest = Wide.Max(largest, Wide.Abs(change));
            h[k] += applied * change;
        }

        return isFinite ? largest.Greatest() : double.NaN;
    }

    private void BalanceMass()
    {
        int count = n;
        ReadOnlySpan<double> in1 = LaneMath.First(lastInflow, count), in2 = LaneMath.First(earlierInflow, count);
        ReadOnlySpan<double> leaving = LaneMath.First(outflow, count), f = LaneMath.First(speed.Now, count);
        var across = LaneMath.First(crossFlow, count);
        double flow = 0;
        for (int j = 0; j < count; j++)
        {
            flow += in1[j] + in2[j] - leaving[j] * f[j];
            across[j] = flow;
        }
    }

    // The stress is quadratic in the rise where it is turbulent, so its tangent holds the eddies twice.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MomentumAtFaces()
    {
        int count = n / Wide.Count;
        Span<Wide> below = Wide.Over(speed.Now, 0, count), above = Wide.Over(speed.Now, 1, count), flow = Wide.Over(crossFlow, 0, count);
        Span<Wide> viscous = Wide.Over(transport.Viscous, 0, count), eddy = Wide.Over(transport.Eddy, 0, count);
        Span<Wide> ups = Wide.Over(up, 0, count), downs = Wide.Over(down, 0, count);
        Span<Wide> stress = Wide.Over(carried, 0, count), halves = Wide.Over(halfRise, 0, count);
        for (int k = 0; k < count; k++)
        {
            Wide half = 0.5 * flow[k], rise = above[k] - below[k], secant = viscous[k] + eddy[k];
            Wide tangent = Wide.Max(secant + eddy[k], Wide.Abs(half));
            ups[k] = tangent - half;
            downs[k] = tangent + half;
            stress[k] = Wide.Max(secant, Wide.Abs(half)) * rise;
            halves[k] = 0.5 * rise;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MomentumAtNodes()
    {
        int count = n / Wide.Count;
        Wide lastSpeed = stride.LastSpeed, earlierSpeed = stride.EarlierSpeed;
        Wide push = (stride.Last * stride.LastScale * (1 - stride.LastSpeed) + stride.Earlier * stride.EarlierScale * (1 - stride.EarlierSpeed))
            / (2 * edge.Radius * transport.Stream.Volume);
        Span<Wide> f = Wide.Over(speed.Now, 1, count), f1 = Wide.Over(speed.Last, 1, count), f2 = Wide.Over(speed.Earlier, 1, count);
        Span<Wide> in1 = Wide.Over(lastInflow, 1, count), in2 = Wide.Over(earlierInflow, 1, count), width = Wide.Over(grid.Width, 1, count);
        Span<Wide> v0 = Wide.Over(transport.Volume, 0, count), v1 = Wide.Over(transport.Volume, 1, count);
        Span<Wide> stress0 = Wide.Over(carried, 0, count), stress1 = Wide.Over(carried, 1, count), right = Wide.Over(rows.Right, 1, count);
        for (int k = 0; k < count; k++)
        {
            Wide inertia = in1[k] * (f[k] - lastSpeed * f1[k]) + in2[k] * (f[k] - earlierSpeed * f2[k]);
            right[k] = push * width[k] * (v0[k] + v1[k]) + stress1[k] - stress0[k] - inertia;
        }

        Span<Wide> flow0 = Wide.Over(crossFlow, 0, count), flow1 = Wide.Over(crossFlow, 1, count), leaving = Wide.Over(outflow, 1, count);
        Span<Wide> rise0 = Wide.Over(halfRise, 0, count), rise1 = Wide.Over(halfRise, 1, count);
        Span<Wide> ups = Wide.Over(up, 1, count), downs = Wide.Over(down, 0, count);
        Span<Wide> rowUp = Wide.Over(rows.Up, 1, count), rowDown = Wide.Over(rows.Down, 1, count);
        Span<Wide> across = Wide.Over(rows.Across, 1, count), diagonal = Wide.Over(rows.Diagonal, 1, count);
        for (int k = 0; k < count; k++)
        {
            Wide scale = 1 / (in1[k] + in2[k] + downs[k] + ups[k]);
            rowUp[k] = ups[k] * scale;
            rowDown[k] = downs[k] * scale;
            right[k] = (right[k] - flow0[k] * rise0[k] - flow1[k] * rise1[k]) * scale;
            across[k] = (0 - rise0[k] - rise1[k]) * scale;
            diagonal[k] = 1 - rise1[k] * leaving[k] * scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnergyAtFaces()
    {
        int count = n / Wide.Count;
        Wide kinetic = edge.Kinetic;
        Span<Wide> below = Wide.Over(speed.Now, 0, count), above = Wide.Over(speed.Now, 1, count), flow = Wide.Over(crossFlow, 0, count);
        Span<Wide> viscous = Wide.Over(transport.Viscous, 0, count), eddy = Wide.Over(transport.Eddy, 0, count);
        Span<Wide> thermal = Wide.Over(transport.Thermal, 0, count), work = Wide.Over(carried, 0, count);
        Span<Wide> ups = Wide.Over(up, 0, count), downs = Wide.Over(down, 0, count);
        for (int k = 0; k < count; k++)
        {
            Wide half = 0.5 * flow[k], conductance = Wide.Max(thermal[k], Wide.Abs(half));
            ups[k] = conductance - half;
            downs[k] = conductance + half;
            work[k] = (viscous[k] + eddy[k] - thermal[k]) * kinetic * (above[k] * above[k] - below[k] * below[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnergyAtNodes(LayerProfile enthalpy, Wide work)
    {
        int count = n / Wide.Count;
        Span<Wide> h1 = Wide.Over(enthalpy.Last, 1, count), h2 = Wide.Over(enthalpy.Earlier, 1, count);
        Span<Wide> in1 = Wide.Over(lastInflow, 1, count), in2 = Wide.Over(earlierInflow, 1, count);
        Span<Wide> work0 = Wide.Over(carried, 0, count), work1 = Wide.Over(carried, 1, count);
        Span<Wide> ups = Wide.Over(up, 1, count), downs = Wide.Over(down, 0, count), right = Wide.Over(rows.Right, 1, count);
        Span<Wide> rowUp = Wide.Over(rows.Up, 1, count), rowDown = Wide.Over(rows.Down, 1, count);
        for (int k = 0; k < count; k++)
        {
            Wide scale = 1 / (in1[k] + in2[k] + downs[k] + ups[k]);
            rowUp[k] = ups[k] * scale;
            rowDown[k] = downs[k] * scale;
            right[k] = (in1[k] * h1[k] + in2[k] * h2[k] + work * (work1[k] - work0[k])) * scale;
        }
    }
}
