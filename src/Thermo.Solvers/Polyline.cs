namespace Thermo.Solvers;

/// <summary>A function of position, linear between its points and held beyond its ends. Two points at one position make a step.</summary>
public sealed class Polyline
{
    private readonly double[] x, y;

    private Polyline(double[] x, double[] y) => (this.x, this.y, Min, Max) = (x, y, y.Min(), y.Max());

    /// <summary>Positions, rising.</summary>
    public ReadOnlySpan<double> X => x;

    /// <summary>The value at each position.</summary>
    public ReadOnlySpan<double> Y => y;

    internal double Min { get; }

    internal double Max { get; }

    /// <summary>Whether it was given as one value, without positions.</summary>
    internal bool IsConstant => x.Length == 1;

    /// <summary>One value everywhere.</summary>
    public static Polyline Constant(double value) => new([0], [value]);

    /// <summary>One value everywhere.</summary>
    public static implicit operator Polyline(double value) => Constant(value);

    /// <summary>Through copies of some points, by rising position, with at most two at one position.</summary>
    /// <exception cref="InvalidInputException">The spans differ in length, a value is not finite, or a position is out of order.</exception>
    public static Polyline Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        SpanCheck.Rising(x, nameof(x));
        SpanCheck.OneEach(y, x, nameof(y));
        SpanCheck.Finite(y, nameof(y));
        return Through(x.ToArray(), y.ToArray(), nameof(x));
    }

    /// <summary>Guards an argument whose values must all be above zero.</summary>
    internal static Polyline Positive(Polyline? line, string name)
    {
        Check.Positive(Check.Given(line, name, "Give a value or a polyline.").Min, name);
        Check.Finite(line.Max, name);
        return line;
    }

    /// <summary>Guards an argument whose values must all be finite and no less than a bound.</summary>
    internal static Polyline AtLeast(double least, Polyline? line, string name)
    {
        Check.Finite(Check.Given(line, name, "Give a value or a polyline.").Max, name);
        return line.Min >= least ? line : throw new InvalidInputException(
            name, $"{DisplayUnit.Digits(line.Min)} is not allowed. Use {DisplayUnit.Digits(least)} or more.");
    }

    /// <summary>Guards an argument that is a wall's radius against x.</summary>
    internal static Polyline Contour(Polyline? contour)
    {
        bool rises = Positive(contour, nameof(contour)).X.Length > 1;
        for (int i = 1; i < contour!.X.Length; i++)
        {
            rises &= contour.X[i] > contour.X[i - 1];
        }

        return rises ? contour : throw new InvalidInputException(
            nameof(contour), "has one point, or two at one position. Give at least two, each at a position of its own.");
    }

    /// <summary>Rounds to a picometre, so that "300 mm" and "0.3 m" are one position and a step stands exactly on a pass's end.</summary>
    internal static double Snap(double position) => Math.Round(position, 12);

    /// <summary>Takes over the arrays, whose positions may rise or fall.</summary>
    internal static Polyline Through(double[] x, double[] y, string field)
    {
        if (x.Length == 0)
        {
            throw new InvalidInputException(field, "has no points. Give at least one position with its value.");
        }

        if (x[0] > x[^1])
        {
            Array.Reverse(x);
            Array.Reverse(y);
        }

        for (int i = 0; i < x.Length; i++)
        {
            x[i] = Snap(Check.Finite(x[i], field, Dimension.Length));
            Check.Finite(y[i], field);
            if ((i > 0 && x[i] < x[i - 1]) || (i > 1 && x[i] == x[i - 2]))
            {
                throw new InvalidInputException(field, $"the point at {Dimension.Length.Format(x[i])} is out of order or repeated. " +
                    "List the points by rising or falling position, with at most two at one position (a step).");
            }
        }

        return new(x, y);
    }

    /// <summary>The value at a position; at a step, the one after it.</summary>
    public double At(double position)
    {
        int next = Array.BinarySearch(x, Check.Finite(position, nameof(position), Dimension.Length));
        return next < 0 ? Before(~next, position) : y[next + 1 < x.Length && x[next + 1] == position ? next + 1 : next];
    }

    /// <summary>The values at rising positions. Where two positions stand on a step, the first gets the value before it.</summary>
    internal void Sample(ReadOnlySpan<double> positions, Span<double> values)
    {
        if (IsConstant)
        {
            values[..positions.Length].Fill(y[0]);
            return;
        }

        for (int i = 0, next = 0; i < positions.Length; next++)
        {
            // The stretch that ends at the next point; a position on that point belongs to it only as the first of two, or as the last.
            bool inside = next > 0 && next < x.Length && x[next] > x[next - 1];
            int from = Math.Max(next - 1, 0);
            double end = next < x.Length ? x[next] : double.PositiveInfinity, start = x[from], value = y[from];
            double slope = inside ? (y[next] - value) / (end - start) : 0;
            for (; i < positions.Length && !(positions[i] >= end); i++)
            {
                values[i] = value + slope * (positions[i] - start);
            }

            for (; i < positions.Length && positions[i] == end && (i + 1 == positions.Length || positions[i + 1] == end); i++)
            {
                values[i] = y[Math.Min(next, y.Length - 1)];
            }
        }
    }

    internal bool IsSameAs(Polyline other) => X.SequenceEqual(other.x) && Y.SequenceEqual(other.y);

    internal Polyline Map(Func<double, double> change) => new(x, Array.ConvertAll(y, value => change(value)));

    /// <summary>The same slopes, with what follows each step moved to meet what comes before it.</summary>
    internal Polyline WithoutSteps()
    {
        double[] joined = [.. y];
        for (int i = 1; i < x.Length; i++)
        {
            joined[i] = joined[i - 1] + (x[i] > x[i - 1] ? y[i] - y[i - 1] : 0);
        }

        return new(x, joined);
    }

    /// <summary>With each step at the position that a function gives for it, unless that would pass a neighbouring point.</summary>
    internal Polyline WithStepsAt(Func<double, double> move)
    {
        double[]? moved = null;
        for (int i = 1; i < x.Length; i++)
        {
            if (x[i] == x[i - 1] && move(x[i]) is var to && to != x[i]
                && (i == 1 || (moved ?? x)[i - 2] < to) && (i + 1 == x.Length || to < x[i + 1]))
            {
                moved ??= [.. x];
                moved[i - 1] = moved[i] = to;
            }
        }

        return moved is null ? this : new(moved, y);
    }

    internal Polyline Plus(Polyline other)
    {
        // Every corner of either twice, which keeps their steps.
        double[] corners = [.. x.Union(other.x).Order().SelectMany(corner => (double[])[corner, corner])];
        double[] own = new double[corners.Length], added = new double[corners.Length];
        Sample(corners, own);
        other.Sample(corners, added);
        return new(corners, [.. own.Zip(added, (a, b) => a + b)]);
    }

    private double Before(int next, double position) => next == 0 ? y[0] : next == x.Length ? y[^1]
        : y[next - 1] + (y[next] - y[next - 1]) * (position - x[next - 1]) / (x[next] - x[next - 1]);
}
