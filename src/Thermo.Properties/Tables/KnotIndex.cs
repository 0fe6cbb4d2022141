using System.Runtime.CompilerServices;

namespace Thermo.Properties;

/// <summary>Finds the interval of rising knots that holds a value, in constant time: a binary search is most of a look-up's cost.</summary>
internal readonly struct KnotIndex
{
    private readonly double[] upperEnds;
    private readonly int[] firstOfBucket;
    private readonly double origin, scale, lastBucket;

    /// <param name="knots">At least two. The first interval also takes all below it, and the last, which starts at the last knot, all
    /// above.</param>
    /// <param name="bucketsPerKnot">Fewer are quicker to build, and serve knots that are nearly even.</param>
    public KnotIndex(double[] knots, int bucketsPerKnot = 16)
    {
        upperEnds = new double[knots.Length];
        Array.Copy(knots, 1, upperEnds, 0, knots.Length - 1);
        upperEnds[^1] = double.NaN;
        firstOfBucket = new int[bucketsPerKnot * knots.Length];
        (origin, lastBucket) = (knots[0], firstOfBucket.Length - 1);
        scale = lastBucket / (knots[^1] - knots[0]);
        for (int bucket = 0, i = 0; bucket < firstOfBucket.Length; bucket++)
        {
            while (i < knots.Length - 1 && Bucket(upperEnds[i]) < bucket)
            {
                i++;
            }

            firstOfBucket[bucket] = i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(double x)
    {
        int i = firstOfBucket[Bucket(x)];
        while (x >= upperEnds[i])
        {
            i++;
        }

        return i;
    }

    // Written so that NaN lands in the first bucket.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bucket(double x)
    {
        double place = (x - origin) * scale;
        return double.ConvertToIntegerNative<int>(place > 0 ? place < lastBucket ? place : lastBucket : 0);
    }
}
