using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Thermo.Correlations;

/// <summary>Vector lanes that can also work on the bits of their doubles.</summary>
internal interface IBitLanes<T> : ILanes<T> where T : struct, IBitLanes<T>
{
    /// <summary>a b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T AddBits(T x, ulong bits);

    static abstract T MaskBits(T x, ulong mask);

    /// <summary>Shifts the lowest twelve bits up into the exponent.</summary>
    static abstract T ToExponent(T x);

    /// <summary>Shifts the exponent down into the lowest bits.</summary>
    static abstract T FromExponent(T x);
}

/// <summary>
/// The exponential and logarithm of the vector loops, within 10⁻¹² of the exact values. The runtime's are exact to the last bit and
/// branch on special values, which keeps them from being inlined; the benchmarks have both.
/// </summary>
internal static class LaneMath
{
    private const double Ln2 = 0.6931471805599453, TwoToThe52 = 4503599627370496;
    private const ulong BitsOfOne = 0x3FF0000000000000, BitsOfRootHalf = 0x3FE6A09E667F3BCD, BitsOfTwoToThe52 = 0x4330000000000000;

    /// <summary>e^x = 2^n e^r with |r| ≤ ½ ln 2, by Taylor's series in Estrin's order. Beyond ±700 it is that of ±700; NaN stays NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x) where T : struct, ILanes<T>, IBitLanes<T>
    {
        // Adding this rounds to an integer, and leaves n + 1023 in the lowest bits.
        const double Rounder = 1.5 * TwoToThe52 + 1023;
        x = T.Min(700, T.Max(-700, x));
        T rounded = T.MultiplyAdd(x, 1 / Ln2, Rounder), r = T.MultiplyAdd(rounded - Rounder, -Ln2, x), r2 = r * r, r4 = r2 * r2;
        T low = T.MultiplyAdd(r2, T.MultiplyAdd(r, 1.0 / 6, 0.5), r + 1);
        T middle = T.MultiplyAdd(r2, T.MultiplyAdd(r, 1.0 / 5040, 1.0 / 720), T.MultiplyAdd(r, 1.0 / 120, 1.0 / 24));
        T high = T.MultiplyAdd(r2, 1.0 / 3628800, T.MultiplyAdd(r, 1.0 / 362880, 1.0 / 40320));
        return T.MultiplyAdd(r4, T.MultiplyAdd(r4, high, middle), low) * T.ToExponent(rounded);
    }

    /// <summary>ln x = n ln 2 + 2 artanh((m − 1)/(m + 1)) with √½ ≤ m &lt; √2. It is NaN unless x is finite and above zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x) where T : struct, ILanes<T>, IBitLanes<T>
    {
        T shifted = T.AddBits(x, BitsOfOne - BitsOfRootHalf), m = T.AddBits(T.MaskBits(shifted, (1UL << 52) - 1), BitsOfRootHalf);
        T n = T.AddBits(T.FromExponent(shifted), BitsOfTwoToThe52) - (TwoToThe52 + 1023), s = (m - 1) / (m + 1), z = s * s, z2 = z * z;
        T low = T.MultiplyAdd(z2, T.MultiplyAdd(z, 2.0 / 7, 2.0 / 5), T.MultiplyAdd(z, 2.0 / 3, 2));
        T high = T.MultiplyAdd(z2, 2.0 / 13, T.MultiplyAdd(z, 2.0 / 11, 2.0 / 9));
        T whole = T.MultiplyAdd(n, Ln2, T.IfLess(0, x, x - x, double.NaN));
        return T.MultiplyAdd(s, T.MultiplyAdd(z2 * z2, high, low), whole);
    }

    /// <summary>The first of some elements, with one check of their bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At(ReadOnlySpan<double> values, int index, int count)
    {
        if ((ulong)(uint)index + (uint)count > (uint)values.Length)
        {
            ThrowOutOfRange();
        }

        return ref Unsafe.Add(ref MemoryMarshal.GetReference(values), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At(double[] values, int index, int count)
    {
        if ((ulong)(uint)index + (uint)count > (uint)values.Length)
        {
            ThrowOutOfRange();
        }

        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (uint)index);
    }

    /// <summary>An array's first elements. A loop over several such spans of one count checks no bounds, as it would after AsSpan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> First(double[] values, int count) => MemoryMarshal.CreateSpan(ref At(values, 0, count), count);

    private static void ThrowOutOfRange() => throw new InvalidOperationException("A vector loop left its array.");
}
