using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Thermo.Solvers;

/// <summary>
/// A wide banded system whose factors serve several right-hand sides. It is eliminated without pivoting in tiles of 4 × 4, so that each
/// load and store of a vector carries four products, where one by rows has one.
/// </summary>
internal sealed class TiledBand
{
    private const int Side = 4, Tile = Side * Side;

    private readonly double[] storage;
    private readonly int start, blocks, reach, rowLength;

    public TiledBand(int size, int bandwidth)
    {
        blocks = (size + Side - 1) / Side;
        reach = (bandwidth + Side - 1) / Side;
        rowLength = (2 * reach + 1) * Tile;

        // A vector that straddles two cache lines costs twice as much.
        storage = GC.AllocateArray<double>(blocks * rowLength + 8, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(storage, 0) & 63) / sizeof(double);
    }

    /// <summary>The length of a right-hand side: the size, rounded up to whole tiles.</summary>
    public int Length => blocks * Side;

    /// <summary>An entry within the band. A row whose diagonal stays zero is taken as one of the identity.</summary>
    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref storage[At(row >> 2, column >> 2) + (row & 3) * Side + (column & 3)];
    }

    public void Clear() => Array.Clear(storage);

    /// <summary>Adds a conductance between two unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Connect(int first, int second, double conductance)
    {
        this[first, first] += conductance;
        this[second, second] += conductance;
        this[first, second] -= conductance;
        this[second, first] -= conductance;
    }

    /// <summary>Leaves the inverse of each pivot tile on the diagonal, and the tiles to its right multiplied by it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        int down = rowLength - Tile;
        for (int k = 0; k < blocks; k++)
        {
            int count = Math.Min(reach, blocks - 1 - k);
            Invert(storage.AsSpan(At(k, k), Tile));
            ref double pivot = ref storage[At(k, k)];
            for (int j = 1; j <= count; j++)
            {
                ref double upper = ref Unsafe.Add(ref pivot, j * Tile);
                Vector256<double> a = Row(ref upper, 0), b = Row(ref upper, 1), c = Row(ref upper, 2), d = Row(ref upper, 3);
                for (int r = 0; r < Side; r++)
                {
                    Row(ref upper, r) = AddProduct(Vector256<double>.Zero, ref Unsafe.Add(ref pivot, r * Side), a, b, c, d);
                }

                (a, b, c, d) = (-Row(ref upper, 0), -Row(ref upper, 1), -Row(ref upper, 2), -Row(ref upper, 3));
                for (int i = 1; i <= count; i++)
                {
                    ref double lower = ref Unsafe.Add(ref pivot, i * down), target = ref Unsafe.Add(ref upper, i * down);
                    Row(ref target, 0) = AddProduct(Row(ref target, 0), ref lower, a, b, c, d);
                    Row(ref target, 1) = AddProduct(Row(ref target, 1), ref Unsafe.Add(ref lower, Side), a, b, c, d);
                    Row(ref target, 2) = AddProduct(Row(ref target, 2), ref Unsafe.Add(ref lower, 2 * Side), a, b, c, d);
                    Row(ref target, 3) = AddProduct(Row(ref target, 3), ref Unsafe.Add(ref lower, 3 * Side), a, b, c, d);
                }
            }
        }
    }

    /// <summary>After <see cref="Factor"/>, replaces a right-hand side by its solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] values)
    {
        var parts = MemoryMarshal.Cast<double, Vector256<double>>(values.AsSpan(0, Length));
        for (int k = 0; k < blocks; k++)
        {
            int first = Math.Max(0, k - reach);
            parts[k] -= Product(At(k, first), parts[first..k]);
            parts[k] = Product(At(k, k), parts.Slice(k, 1));
        }

        for (int k = blocks - 2; k >= 0; k--)
        {
            parts[k] -= Product(At(k, k + 1), parts.Slice(k + 1, Math.Min(reach, blocks - 1 - k)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int At(int blockRow, int blockColumn) => start + blockRow * rowLength + (blockColumn - blockRow + reach) * Tile;

    // Neighbouring tiles of one row, times their parts of a vector.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Product(int firstTile, ReadOnlySpan<Vector256<double>> parts)
    {
        Vector256<double> a = default, b = default, c = default, d = default;
        ref double first = ref storage[firstTile];
        for (int j = 0; j < parts.Length; j++)
        {
            ref double tile = ref Unsafe.Add(ref first, j * Tile);
            a = Vector256.MultiplyAddEstimate(Row(ref tile, 0), parts[j], a);
            b = Vector256.MultiplyAddEstimate(Row(ref tile, 1), parts[j], b);
            c = Vector256.MultiplyAddEstimate(Row(ref tile, 2), parts[j], c);
            d = Vector256.MultiplyAddEstimate(Row(ref tile, 3), parts[j], d);
        }

        return Vector256.Create(Vector256.Sum(a), Vector256.Sum(b), Vector256.Sum(c), Vector256.Sum(d));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector256<double> Row(ref double tile, int row) =>
        ref Unsafe.As<double, Vector256<double>>(ref Unsafe.Add(ref tile, row * Side));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> AddProduct(
        Vector256<double> sum, ref double factors, Vector256<double> a, Vector256<double> b, Vector256<double> c, Vector256<double> d)
    {
        sum = Vector256.MultiplyAddEstimate(Vector256.Create(factors), a, sum);
        sum = Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref factors, 1)), b, sum);
        sum = Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref factors, 2)), c, sum);
        return Vector256.MultiplyAddEstimate(Vector256.Create(Unsafe.Add(ref factors, 3)), d, sum);
    }

    // Gauss-Jordan, in place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Invert(Span<double> tile)
    {
        for (int p = 0; p < Side; p++)
        {
            double pivot = tile[p * Side + p], inverse = pivot == 0 ? 1 : 1 / pivot;
            var isPivot = Vector256.Equals(Vector256<double>.Indices, Vector256.Create((double)p));
            var pivotRow = inverse * Vector256.ConditionalSelect(isPivot, Vector256<double>.One, Row(ref tile[0], p));
            for (int r = 0; r < Side; r++)
            {
                ref var row = ref Row(ref tile[0], r);
                row = r == p ? pivotRow : Vector256.AndNot(row, isPivot) - tile[r * Side + p] * pivotRow;
            }
        }
    }
}
