using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Thermo.Solvers;

/// <summary>A value for each coefficient of a cell of <see cref="TransonicFlow"/>: the six modes of its first node, then of its second.</summary>
internal readonly struct CellVector(Vector256<double> first, Vector256<double> second, Vector256<double> third)
{
    public const int Modes = 6, Count = 2 * Modes;

    private readonly Vector256<double> first = first, second = second, third = third;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellVector operator *(double factor, in CellVector a) => new(factor * a.first, factor * a.second, factor * a.third);

    /// <summary>The elements of an array from an index on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref CellVector At(double[] values, int index) => ref Unsafe.As<double, CellVector>(ref LaneMath.At(values, index, Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Elements(Span<CellVector> vectors) => MemoryMarshal.Cast<CellVector, double>(vectors);

    /// <summary>This, and a multiple of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellVector Plus(double factor, in CellVector other)
    {
        var scale = Vector256.Create(factor);
        return new(
            Vector256.MultiplyAddEstimate(scale, other.first, first),
            Vector256.MultiplyAddEstimate(scale, other.second, second),
            Vector256.MultiplyAddEstimate(scale, other.third, third));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in CellVector other) => Vector256.Sum(first * other.first + second * other.second + third * other.third);
}
