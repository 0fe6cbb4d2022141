namespace Thermo.Apps;

/// <summary>
/// The likely range of a solved chamber: the same chamber solved again with its flux, its coolants' coefficients and their friction at
/// the cool and at the hot end of what the validation has found. Each end is solved when it is first read.
/// </summary>
internal sealed class LikelyRange(ThrustChamberResult nominal, ModelErrors errors)
{
    private readonly ChamberSolution solution = nominal.Solution;

    public static Provenance Source { get; } = new(
        "Likely range", "The errors in flux, coolant coefficient and friction that the validation page finds, added in quadrature")
    {
        Range = "It leaves out the tolerances of the inputs, and hot streaks behind an injector",
        Uncertainty = "It holds four in five measured walls; the one chamber with channels five times as high as wide ran up to 150 K above it",
    };

    public double PeakLow => Cool.Walls.Max(wall => wall.Max());

    public double PeakHigh => Hot.Walls.Max(wall => wall.Max());

    private End Cool => field ??= Solve(isHot: false);

    private End Hot => field ??= Solve(isHot: true);

    public double Low(ChamberRow row) => Cool.Walls[Array.IndexOf(solution.March.Segments, row.Segment)][row.Row];

    public double High(ChamberRow row) => Hot.Walls[Array.IndexOf(solution.March.Segments, row.Segment)][row.Row];

    /// <summary>
    /// A limit that was assessed, at its bad end. That is the hot one; for a limit on the flow it may be the cool one, whose channels
    /// may be rough.
    /// </summary>
    public Limit AtBadEnd(Limit limit) => AtBadEnd(limit, end => end.Verdict.Limits);

    /// <summary>The same for a limit that is not the verdict's own, given how to judge an end.</summary>
    public Limit AtBadEnd(Limit limit, Func<ThrustChamberResult, List<Limit>> judge)
    {
        bool isOfFlow = limit.Key is "outlet_pressure" or "coolant_mach" or "pressure_drop" or "coolant_reynolds";
        var worst = Worse(limit, Hot, judge);
        return isOfFlow && worst.Status != LimitStatus.NotAssessed ? Worse(worst, Cool, judge) : worst;
    }

    private static Limit Worse(Limit limit, End end, Func<ThrustChamberResult, List<Limit>> judge) => end.Result is not { } result
        ? Limit.NotAssessed(limit.Key, limit.Label, limit.Dimension, $"There is no solution there: {end.Failure}.")
        : judge(result).Find(other => other.Key == limit.Key) is { } there && !(there.Margin > limit.Margin) ? there : limit;

    private End Solve(bool isHot)
    {
        var factors = EndFactors.Of(solution, errors, isHot);
        var segments = solution.March.Segments;
        var chamber = factors.AppliedTo(solution) with { CrossSections = isHot ? solution.Problem.Chamber.CrossSections : null };
        try
        {
            var end = ChamberSolver.Solve(chamber);
            double[][] walls = [.. segments.Zip(end.March.Segments, (own, other) => Bounded(OnRowsOf(own, other), own, isHot))];
            return new(walls, new(chamber, end), null);
        }
        catch (NoSolutionException error)
        {
            return new([.. segments.Select((own, s) => Bounded(Estimate(own, factors, s), own, isHot))], null, Why(error.Reason));
        }
    }

    // It is repeated beside each limit, so it is kept short.
    private static string Why(NoSolutionReason reason) => reason switch
    {
        NoSolutionReason.Choked => "the coolant chokes",
        NoSolutionReason.OutOfPressure => "the coolant runs out of pressure",
        NoSolutionReason.PhaseChange => "the coolant boils in bulk",
        NoSolutionReason.OutOfRange => "a temperature leaves the data",
        _ => "the iteration does not settle",
    };

    // More flux upstream can leave a place cooler, as where a film then starts to mix sooner. The range holds the nominal wall all the same.
    private static double[] Bounded(double[] end, WallSegment own, bool isHot)
    {
        for (int row = 0; row < end.Length; row++)
        {
            end[row] = isHot ? Math.Max(end[row], own.GasSide[row]) : Math.Min(end[row], own.GasSide[row]);
        }

        return end;
    }

    // An end's grid lacks the station that a calibration asked for, and may be coarser.
    private static double[] OnRowsOf(WallSegment own, WallSegment end)
    {
        double[] temperatures = new double[own.Count], x = end.Rows.Gather(end.Rows.Grid.X, new double[end.Count]);
        for (int run = 0; run < own.Rows.Runs.Length; run++)
        {
            var line = Polyline.Through(end.Rows.Of(run, x).ToArray(), end.Rows.Of(run, end.GasSide).ToArray(), "stations");
            own.Rows.Sample(run, line, temperatures);
        }

        return temperatures;
    }

    // Where an end has no solution, as when its coolant chokes, the wall is still worth a figure.
    private double[] Estimate(WallSegment segment, EndFactors factors, int index) => segment is CooledWall wall
        ? ScaledWall.Of(wall, solution.March.Load, factors.Flux, factors.Coefficients[index])
        : [.. segment.GasSide];

    /// <summary>The gas-side temperatures by segment and row; and the result, or why there is none.</summary>
    private sealed record End(double[][] Walls, ThrustChamberResult? Result, string? Failure);
}
