using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Thermo.Correlations;

/// <summary>The runtime's vector: 128 or 256 bits, even where the processor has 512.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Wide(Vector<double> value) : IBitLanes<Wide>
{
    public readonly Vector<double> Value = value;

    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Wide(double value) => new(Vector.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator +(Wide a, Wide b) => new(a.Value + b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator -(Wide a, Wide b) => new(a.Value - b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator *(Wide a, Wide b) => new(a.Value * b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide operator /(Wide a, Wide b) => new(a.Value / b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Load(ReadOnlySpan<double> source, int index) => new(Vector.LoadUnsafe(ref LaneMath.At(source, index, Count)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Load(double[] source, int index) => new(Vector.LoadUnsafe(ref LaneMath.At(source, index, Count)));

    /// <summary>Whole vectors of an array from an index on. A loop over several such spans of one count checks no bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Wide> Over(double[] values, int index, int count) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<double, Wide>(ref LaneMath.At(values, index, count * Count)), count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Abs(Wide x) => new(Vector.Abs(x.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Sqrt(Wide x) => new(Vector.SquareRoot(x.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Exp(Wide x) => LaneMath.Exp(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Log(Wide x) => LaneMath.Log(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Min(Wide a, Wide b) => new(Vector.MinNative(a.Value, b.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Max(Wide a, Wide b) => new(Vector.MaxNative(a.Value, b.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide IfLess(Wide a, Wide b, Wide then, Wide otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan(a.Value, b.Value), then.Value, otherwise.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide MultiplyAdd(Wide a, Wide b, Wide c) => new(Vector.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide AddBits(Wide x, ulong bits) => new(Vector.AsVectorDouble(Vector.AsVectorUInt64(x.Value) + Vector.Create(bits)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide MaskBits(Wide x, ulong mask) => new(Vector.AsVectorDouble(Vector.AsVectorUInt64(x.Value) & Vector.Create(mask)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide ToExponent(Wide x) => new(Vector.AsVectorDouble(Vector.AsVectorUInt64(x.Value) << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide FromExponent(Wide x) => new(Vector.AsVectorDouble(Vector.AsVectorUInt64(x.Value) >>> 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> target, int index) => Value.StoreUnsafe(ref LaneMath.At(target, index, Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double[] target, int index) => Value.StoreUnsafe(ref LaneMath.At(target, index, Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => Vector.Sum(Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Greatest()
    {
        double greatest = Value[0];
        for (int lane = 1; lane < Count; lane++)
        {
            greatest = double.MaxNative(greatest, Value[lane]);
        }

        return greatest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBelow(double bound) => Vector.LessThanAll(Value, Vector.Create(bound));
}
