namespace Thermo.Solvers;

/// <summary>
/// The wall as the core flow feels it, in throat radii from the throat: without walls too steep to follow, without the kinks and noise
/// of a digitised contour, and continued beyond both ends so that it always has a throat.
/// </summary>
internal sealed class FlowContour
{
    /// <summary>The standard deviation of the smoothing kernel at the throat, in throat radii. It grows with the distance from there.</summary>
    public const double UsualSmoothing = 0.12;

    // The flow leaves a dead zone in the corner of a steeper wall: 60° on the way in, 50° on the way out.
    private const double SteepestContraction = 1.732, SteepestExpansion = 1.192;

    // Cones of 30° and 15° stand in for a convergent or divergent part that the contour leaves out.
    private const double MissingContraction = 0.577, MissingExpansion = 0.268;
    private const double Far = 1e6;

    private readonly Polyline wall;
    private readonly double[] cornerAt, cornerTurn;
    private readonly double throatRise;

    public FlowContour(Polyline radius, double smoothing = UsualSmoothing)
    {
        Smoothing = smoothing;
        ThroatRadius = radius.Min;
        ThroatPosition = ThroatFinder.Position(radius);
        List<(double X, double R)> points = [];
        for (int i = 0; i < radius.X.Length; i++)
        {
            points.Add(((radius.X[i] - ThroatPosition) / ThroatRadius, radius.Y[i] / ThroatRadius));
        }

        (Start, End) = (points[0].X, points[^1].X);
        points = Continued(Mirrored(Limited(Mirrored(Limited(points, SteepestExpansion)), SteepestContraction)));
        wall = Polyline.Through([.. points.Select(point => point.X)], [.. points.Select(point => point.R)], "contour");
        (cornerAt, cornerTurn) = (new double[points.Count - 2], new double[points.Count - 2]);
        for (int i = 1; i < points.Count - 1; i++)
        {
            (cornerAt[i - 1], cornerTurn[i - 1]) = (points[i].X, Slope(points[i], points[i + 1]) - Slope(points[i - 1], points[i]));
        }

        throatRise = Enumerable.Range(-10, 21).Min(i => Smoothed(0.2 * i * smoothing)) - 1;
    }

    /// <summary>m.</summary>
    public double ThroatRadius { get; }

    /// <summary>m.</summary>
    public double ThroatPosition { get; }

    /// <summary>The width of the kernel, as in <see cref="UsualSmoothing"/>.</summary>
    public double Smoothing { get; }

    /// <summary>The given contour's first point.</summary>
    public double Start { get; }

    /// <summary>The given contour's last point.</summary>
    public double End { get; }

    /// <summary>The length over which the flow changes: one throat radius at the throat, and the distance to it far away.</summary>
    public static double Scale(double x) => Math.Sqrt(1 + x * x);

    /// <summary>Smoothing fills in the throat; that is taken out again, so that the engine keeps its mass flow.</summary>
    public double Radius(double x) => Smoothed(x) - throatRise / (1 + x * x * x * x);

    /// <summary>Above zero where the wall bulges into the flow.</summary>
    public double Curvature(double x)
    {
        double step = 0.1 * Smoothing * Scale(x), before = Radius(x - step), after = Radius(x + step);
        double slope = (after - before) / (2 * step), stretch = 1 + slope * slope;
        return (before + after - 2 * Radius(x)) / (step * step * stretch * Math.Sqrt(stretch));
    }

    private static double Slope((double X, double R) from, (double X, double R) to) => (to.R - from.R) / (to.X - from.X);

    private static List<(double X, double R)> Mirrored(List<(double X, double R)> points) =>
        [.. points.Select(point => (-point.X, point.R)).Reverse()];

    /// <summary>Where the wall opens faster than the limit, a cone at the limit takes its place until the two meet again.</summary>
    private static List<(double X, double R)> Limited(List<(double X, double R)> points, double limit)
    {
        List<(double X, double R)> kept = [points[0]];
        for (int i = 1; i < points.Count; i++)
        {
            var (from, to, apex) = (points[i - 1], points[i], kept[^1]);
            double gapFrom = from.R - apex.R - limit * (from.X - apex.X), gapTo = to.R - apex.R - limit * (to.X - apex.X);
            if (gapTo <= 0)
            {
                double meeting = gapFrom > 0 ? from.X + (to.X - from.X) * gapFrom / (gapFrom - gapTo) : apex.X;
                if (meeting > apex.X && meeting < to.X)
                {
                    kept.Add((meeting, apex.R + limit * (meeting - apex.X)));
                }

                kept.Add(to);
            }
            else if (i == points.Count - 1 && to.X > apex.X)
            {
                kept.Add((to.X, to.R - gapTo));
            }
        }

        return kept;
    }

    private static List<(double X, double R)> Continued(List<(double X, double R)> points)
    {
        var (first, last) = (points[0], points[^1]);

        // The last slope is taken over a stretch, as the last segment alone may be mostly noise.
        var earlier = points.FindLast(point => point.X <= last.X - 0.1 * last.R);
        double slope = earlier == default ? 0 : Slope(earlier, last);
        slope = last.R < 1.5 && slope < 0.05 ? MissingExpansion : Math.Max(slope, 0);
        List<(double X, double R)> inlet = first.R < 1.02
            ? [(-Far, first.R + MissingContraction), (first.X - 1, first.R + MissingContraction)]
            : [(-Far, first.R)];
        return [.. inlet, .. points, (Far, last.R + slope * (Far - last.X))];
    }

    /// <summary>The exact convolution with a cubic B-spline: straight walls stay as they are, and each corner is rounded.</summary>
    private double Smoothed(double x)
    {
        double knot = Math.Sqrt(3) * Smoothing * Scale(x), perKnot = 1 / knot, rounding = 0;
        int first = cornerAt.AsSpan().BinarySearch(x - 2 * knot);
        for (int i = first < 0 ? ~first : first; i < cornerAt.Length && cornerAt[i] < x + 2 * knot; i++)
        {
            double outer = 2 - Math.Abs(x - cornerAt[i]) * perKnot, inner = double.MaxNative(0, outer - 1);
            rounding += cornerTurn[i] * (outer * outer * outer * outer * outer - 4 * inner * inner * inner * inner * inner);
        }

        return wall.At(x) + rounding * knot / 120;
    }
}
