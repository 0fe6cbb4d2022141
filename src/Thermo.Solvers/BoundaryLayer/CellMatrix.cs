using System.Buffers;
using System.Runtime.CompilerServices;
using static Thermo.Solvers.CellVector;

namespace Thermo.Solvers;

/// <summary>
/// The Jacobian of <see cref="TransonicFlow"/>, solved in place without pivoting. A node's equations reach one node downstream and three
/// upstream, so a pivot's row is one <see cref="CellVector"/>. MathNet has only dense and iterative solvers.
/// </summary>
internal sealed class CellMatrix(int nodes) : IDisposable
{
    private const int Upstream = 3, RowLength = (Upstream + 2) * Modes;

    // Allocated anew, it would land on the large-object heap in every solve.
    private readonly double[] entries = ArrayPool<double>.Shared.Rent(nodes * Modes * RowLength);

    /// <summary>The equations of the nodes before this one reach only one node upstream.</summary>
    public int FirstBiased { get; set; }

    public void Clear() => Array.Clear(entries, 0, nodes * Modes * RowLength);

    public void Dispose() => ArrayPool<double>.Shared.Return(entries);

    public ref double Entry(int row, int column) => ref entries[Index(row, 0) + column];

    /// <summary>A row's entries for the coefficients of a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref CellVector Cell(int row, int cell) => ref At(entries, Index(row, cell));

    /// <summary>Replaces the right-hand side by the solution, and destroys the matrix.</summary>
    /// <param name="values">With room for one node more, which holds zeros.</param>
    public void Solve(double[] values)
    {
        for (int node = 0; node < nodes; node++)
        {
            Eliminate(node, values);
        }

        // The rows are now scaled to their pivots. An unknown that is not yet found is zero, which takes the row's rest out of the sum.
        Span<double> right = stackalloc double[Modes];
        for (int node = nodes - 1; node >= 0; node--)
        {
            var own = values.AsSpan(node * Modes, Modes);
            own.CopyTo(right);
            own.Clear();
            for (int mode = Modes - 1; mode >= 0; mode--)
            {
                own[mode] = right[mode] - Cell(node * Modes + mode, node).Dot(At(values, node * Modes));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Index(int row, int node) => row * RowLength + (node + Upstream - (int)((uint)row / Modes)) * Modes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int node, double[] values)
    {
        int end = Math.Min(node + (node + Upstream < FirstBiased ? 1 : Upstream) + 1, nodes);
        for (int mode = 0, pivot = node * Modes; mode < Modes; mode++, pivot++)
        {
            double scale = 1 / entries[Index(pivot, node) + mode], value = values[pivot] *= scale;
            var scaled = Cell(pivot, node) = scale * Cell(pivot, node);
            Subtract(scaled, value, mode, Index(pivot, node) + RowLength, values.AsSpan(pivot + 1, Modes - 1 - mode));
            for (int below = node + 1; below < end; below++)
            {
                Subtract(scaled, value, mode, Index(below * Modes, node), values.AsSpan(below * Modes, Modes));
            }
        }
    }

    // Takes a pivot's row from some rows of one node, whose first has the pivot's cell at an index.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Subtract(in CellVector pivotRow, double pivotValue, int mode, int index, Span<double> values)
    {
        double[] all = entries;
        for (int row = 0; row < values.Length; row++, index += RowLength)
        {
            double factor = -all[index + mode];
            ref var target = ref At(all, index);
            target = target.Plus(factor, pivotRow);
            values[row] += factor * pivotValue;
        }
    }
}
