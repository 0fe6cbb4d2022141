using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>Solves the layer's linear equations, by elimination from the stream toward the wall and substitution back.</summary>
/// <remarks>
/// In Thomas' algorithm each node waits for the division of the one before. Here its factors are carried as numerators over one
/// denominator, so that only products are in the chain, and the divisions are made afterwards in vectors. The rows come scaled to a
/// diagonal near 1, which keeps the denominator in range.
/// </remarks>
internal sealed class LayerElimination(LayerGrid grid)
{
    // At each inner node, value[j] = follow[j] value[j − 1] + couple[j] crossFlow[j − 1] + offset[j].
    private readonly double[] follows = grid.NewColumn(), couples = grid.NewColumn(), offsets = grid.NewColumn();
    private readonly double[] denominators = grid.NewColumn();

    /// <summary>A row's weight on the node above, with its sign reversed.</summary>
    public double[] Up { get; } = grid.NewColumn();

    /// <summary>The same on the node below.</summary>
    public double[] Down { get; } = grid.NewColumn();

    /// <summary>The same on the cross flow below the node, which only momentum has.</summary>
    public double[] Across { get; } = grid.NewColumn();

    /// <summary>Of momentum; that of an enthalpy is 1.</summary>
    public double[] Diagonal { get; } = grid.NewColumn();

    public double[] Right { get; } = grid.NewColumn();

    /// <summary>At the nodes. It is zero in the stream.</summary>
    public double[] Solution { get; } = grid.NewColumn();

    /// <summary>For a cross flow that is given. Returns whether the solution is finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Solve(double atWall)
    {
        int n = grid.Faces;
        Span<double> up = LaneMath.First(Up, n), down = LaneMath.First(Down, n), right = LaneMath.First(Right, n);
        Span<double> follow = LaneMath.First(follows, n), offset = LaneMath.First(offsets, n), denominator = LaneMath.First(denominators, n);
        double f = 0, o = 0, d = 1;
        for (int j = n - 1; j > 0; j--)
        {
            double last = d;
            denominator[j] = d = double.MultiplyAddEstimate(-up[j], f, last);
            follow[j] = f = down[j] * last;
            offset[j] = o = double.MultiplyAddEstimate(up[j], o, right[j] * last);
        }

        Divide(isCoupled: false);
        var solution = LaneMath.First(Solution, n);
        double value = solution[0] = atWall;
        for (int j = 1; j < n; j++)
        {
            solution[j] = value = double.MultiplyAddEstimate(follow[j], value, offset[j]);
        }

        return double.IsFinite(value);
    }

    /// <summary>For a value that is zero at the wall, with continuity: crossFlow[j] = crossFlow[j − 1] − outflow[j] value[j].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Solve(double[] outflows)
    {
        int n = grid.Faces;
        Span<double> up = LaneMath.First(Up, n), down = LaneMath.First(Down, n), right = LaneMath.First(Right, n);
        Span<double> across = LaneMath.First(Across, n), diagonal = LaneMath.First(Diagonal, n), outflow = LaneMath.First(outflows, n);
        Span<double> follow = LaneMath.First(follows, n), offset = LaneMath.First(offsets, n), denominator = LaneMath.First(denominators, n);
        var couple = LaneMath.First(couples, n);
        double f = 0, c = 0, o = 0, d = 1;
        for (int j = n - 1; j > 0; j--)
        {
            double last = d;
            denominator[j] = d = double.MultiplyAddEstimate(up[j], double.MultiplyAddEstimate(outflow[j], c, -f), diagonal[j] * last);
            follow[j] = f = down[j] * last;
            couple[j] = c = double.MultiplyAddEstimate(up[j], c, across[j] * last);
            offset[j] = o = double.MultiplyAddEstimate(up[j], o, right[j] * last);
        }

        Divide(isCoupled: true);
        var solution = LaneMath.First(Solution, n);
        double value = solution[0] = 0, crossFlow = 0;
        for (int j = 1; j < n; j++)
        {
            solution[j] = value = double.MultiplyAddEstimate(couple[j], crossFlow, double.MultiplyAddEstimate(follow[j], value, offset[j]));
            crossFlow = double.MultiplyAddEstimate(-outflow[j], value, crossFlow);
        }

        return double.IsFinite(crossFlow);
    }

    // From the top, which was written first. The wall's node is divided too, and never read.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Divide(bool isCoupled)
    {
        int count = grid.Faces / Wide.Count;
        Span<Wide> follow = Wide.Over(follows, 0, count), couple = Wide.Over(couples, 0, count), offset = Wide.Over(offsets, 0, count);
        var denominator = Wide.Over(denominators, 0, count);
        for (int k = count - 1; k >= 0; k--)
        {
            Wide scale = 1 / denominator[k];
            follow[k] *= scale;
            offset[k] *= scale;
            if (isCoupled)
            {
                couple[k] *= scale;
            }
        }
    }
}
