namespace Thermo.Solvers;

/// <summary>
/// Eliminates the layer's linear equations from the stream toward the wall, which leaves at each inner node
/// value[j] = Follow[j] value[j − 1] + Couple[j] crossFlow[j − 1] + Offset[j].
/// </summary>
/// <remarks>
/// In Thomas' algorithm each node waits for the division of the one before. Here the three are carried as numerators over one
/// denominator, so only products are in the chain. The rows come scaled to a diagonal near 1, which keeps the denominator in range.
/// </remarks>
internal sealed class LayerElimination(int faces)
{
    /// <summary>A row's weight on the node above, with its sign reversed.</summary>
    public double[] Up { get; } = new double[faces + 1];

    /// <summary>The same on the node below.</summary>
    public double[] Down { get; } = new double[faces + 1];

    public double[] Right { get; } = new double[faces + 1];

    /// <summary>The same on the cross flow below the node, which only momentum has.</summary>
    public double[] Across { get; } = new double[faces + 1];

    /// <summary>Of momentum; that of an enthalpy is 1.</summary>
    public double[] Diagonal { get; } = new double[faces + 1];

    public double[] Follow { get; } = new double[faces + 1];

    public double[] Couple { get; } = new double[faces + 1];

    public double[] Offset { get; } = new double[faces + 1];

    /// <summary>For a cross flow that is given.</summary>
    public void Run()
    {
        int n = faces;
        ReadOnlySpan<double> up = LaneMath.First(Up, n), down = LaneMath.First(Down, n), right = LaneMath.First(Right, n);
        Span<double> follows = LaneMath.First(Follow, n), offsets = LaneMath.First(Offset, n);
        double follow = 0, offset = 0, denominator = 1;
        for (int j = n - 1; j > 0; j--)
        {
            double last = denominator;
            denominator = double.MultiplyAddEstimate(-up[j], follow, last);
            follow = down[j] * last;
            offset = double.MultiplyAddEstimate(up[j], offset, right[j] * last);
            double scale = 1 / denominator;
            follows[j] = follow * scale;
            offsets[j] = offset * scale;
        }
    }

    /// <summary>With continuity, crossFlow[j] = crossFlow[j − 1] − outflow[j] value[j].</summary>
    public void Run(double[] outflows)
    {
        int n = faces;
        ReadOnlySpan<double> up = LaneMath.First(Up, n), down = LaneMath.First(Down, n), right = LaneMath.First(Right, n);
        ReadOnlySpan<double> across = LaneMath.First(Across, n), diagonal = LaneMath.First(Diagonal, n), outflow = LaneMath.First(outflows, n);
        Span<double> follows = LaneMath.First(Follow, n), couples = LaneMath.First(Couple, n), offsets = LaneMath.First(Offset, n);
        double follow = 0, couple = 0, offset = 0, denominator = 1;
        for (int j = n - 1; j > 0; j--)
        {
            double last = denominator;
            denominator = double.MultiplyAddEstimate(up[j], double.MultiplyAddEstimate(outflow[j], couple, -follow), diagonal[j] * last);
            follow = down[j] * last;
            couple = double.MultiplyAddEstimate(up[j], couple, across[j] * last);
            offset = double.MultiplyAddEstimate(up[j], offset, right[j] * last);
            double scale = 1 / denominator;
            follows[j] = follow * scale;
            couples[j] = couple * scale;
            offsets[j] = offset * scale;
        }
    }
}
