using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>A quantity at the nodes across the layer, at the station being solved and at the two before it.</summary>
internal sealed class LayerProfile(int faces)
{
    public double[] Now { get; private set; } = new double[faces + 1];

    public double[] Last { get; private set; } = new double[faces + 1];

    public double[] Earlier { get; private set; } = new double[faces + 1];

    public void Fill(int node, double value) => Now[node] = Last[node] = Earlier[node] = value;

    /// <summary>
    /// Steps on, and predicts that the profile changes by a multiple of its last change. The free stream's node never changes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(double ratio)
    {
        (Now, Last, Earlier) = (Earlier, Now, Last);
        int count = faces / Wide.Count;
        Span<Wide> now = Wide.Over(Now, 0, count), last = Wide.Over(Last, 0, count), earlier = Wide.Over(Earlier, 0, count);
        for (int k = 0; k < count; k++)
        {
            now[k] = last[k] + ratio * (last[k] - earlier[k]);
        }
    }
}
