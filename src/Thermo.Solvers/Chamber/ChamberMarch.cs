namespace Thermo.Solvers;

/// <summary>
/// The march along a chamber: the balance of gas, wall and coolant at every station, with the coolant's enthalpy and pressure summed
/// along its way. It serves any number of runs, on one thread.
/// </summary>
/// <remarks>
/// Each sweep improves every segment of the wall at all its stations at once; the gas side is evaluated again whenever the wall has moved
/// away from where it last saw it.
/// </remarks>
public sealed class ChamberMarch
{
    private const int MostSweeps = 600, EarlySweeps = 40, SweepsToConfirmFailure = 5;

    // The share of the wall's drift since the gas side saw it that is taken to remain as error. A secant of α is better than this.
    private const double LeastGain = 0.05;

    // A costly gas side is evaluated again once a sweep moves the wall by less than this share of its drift.
    private const double SettledShare = 0.15;

    private readonly HeatLoad load;
    private readonly WallSegment[] segments;
    private readonly double[] previous;
    private readonly ShownWall shown;

    /// <summary>Lays the wall and its channels on the stations. All that a run needs is allocated here.</summary>
    /// <exception cref="InvalidInputException">The passes miss a part of the contour, or the channels do not fit.</exception>
    public ChamberMarch(StationGrid grid, WallSpec wall, HeatSource heat) : this(grid, wall, heat, new()) { }

    /// <summary>The same, on arrays that are reused from march to march.</summary>
    internal ChamberMarch(StationGrid grid, WallSpec wall, HeatSource heat, Workspace workspace)
    {
        Grid = Check.Given(grid, nameof(grid), "Give the stations.");
        segments = Check.Given(wall, nameof(wall), "Describe the wall.").Segments(grid, workspace);
        load = Check.Given(heat, nameof(heat), "Say what heats the wall.").Build(grid, workspace);
        load.LayOn(segments);
        previous = workspace.Take(grid.Count);
        WallTemperature = workspace.Keep(grid.Count);
        shown = new(WallTemperature, workspace);
    }

    /// <summary>The stations.</summary>
    public StationGrid Grid { get; }

    /// <summary>The gas-side wall's temperature at each station, K, averaged around the circumference. Empty unless the last run ended well.</summary>
    public ReadOnlySpan<double> GasSideTemperature => IsSolved ? WallTemperature : [];

    /// <summary>The circuits, in the wall's order.</summary>
    public IReadOnlyList<CircuitSolution> Circuits =>
        field ??= [.. segments.OfType<CooledWall>().Select(wall => new CircuitSolution(this, wall))];

    /// <summary>The number of sweeps that the last run took.</summary>
    public int Sweeps { get; private set; }

    internal HeatLoad Load => load;

    internal WallSegment[] Segments => segments;

    internal double[] WallTemperature { get; }

    internal bool IsSolved { get; private set; }

    /// <summary>Whether the last run ended at a place where a segment fails, with the rows before it solved.</summary>
    internal bool HasFailed { get; private set; }

    /// <summary>Where the last run left the ranges of the built-in models and data, or passed burnout. It is worked out on each call.</summary>
    public IReadOnlyList<string> FindWarnings() => [.. MarchNotes.Of(this)];

    /// <summary>Solves from scratch. With a closed-form gas side and a coolant that stays in one phase, it allocates nothing.</summary>
    /// <param name="firstGuess">Of the gas-side wall's temperature, K. It must be below the gas's.</param>
    /// <param name="tolerance">The estimated error that may remain in any temperature, K.</param>
    /// <param name="cancellation">Looked at before each sweep.</param>
    /// <exception cref="NoSolutionException">
    /// A coolant cannot pass, and <see cref="Circuits"/> has the rows before that place; or the sweeps did not converge.
    /// </exception>
    public void Run(double firstGuess = 550, double tolerance = 0.01, CancellationToken cancellation = default)
    {
        Check.Within(firstGuess, 1, ChannelFlow.HottestWall, nameof(firstGuess), Dimension.Temperature);
        Check.Within(tolerance, 1e-5, 100, nameof(tolerance), Dimension.TemperatureDifference);
        IsSolved = HasFailed = false;
        foreach (var segment in segments)
        {
            segment.Guess(firstGuess);
        }

        AverageWall();
        load.Reset();
        load.Evaluate(WallTemperature);

        shown.Reset(accelerates: load.IsCostly);
        double lastChange = double.PositiveInfinity;
        int failures = 0;
        for (Sweeps = 1; Sweeps <= MostSweeps; Sweeps++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (change, unsettled, failure) = Sweep(tolerance);
            double drift = load.Drift(WallTemperature);
            bool gasIsCurrent = drift <= tolerance / Math.Clamp(shown.Gain, LeastGain, 1);

            // A flow that goes on failing in some sweeps and not in others is on the edge of failing, and is refused too.
            failures = failure is not null ? failures + 1 : Sweeps > EarlySweeps ? failures : 0;
            if (failure is not null && (gasIsCurrent || failures >= SweepsToConfirmFailure))
            {
                HasFailed = true;
                throw failure;
            }

            // Changes that seem to shrink very fast are not trusted to go on so.
            double ratio = change > 0 ? Math.Clamp(change / lastChange, 0.25, 0.95) : 0;
            if (gasIsCurrent && FixedPoint.Remaining(change, ratio) < tolerance)
            {
                IsSolved = true;
                return;
            }

            lastChange = change;
            if (!gasIsCurrent && (!load.IsCostly || unsettled < SettledShare * drift))
            {
                load.Evaluate(shown.Next());
            }
            else
            {
                load.Follow(WallTemperature);
            }
        }

        throw NotConverged(tolerance);
    }

    /// <summary>How many of a segment's first rows the last run solved.</summary>
    internal int SolvedRows(WallSegment segment) => IsSolved ? segment.Count : HasFailed ? segment.FailedRow ?? segment.Count : 0;

    private SweepOutcome Sweep(double tolerance)
    {
        double change = 0, unsettled = 0;
        NoSolutionException? failure = null;
        foreach (var segment in segments)
        {
            double own = segment.Sweep(load, tolerance);
            change = Math.Max(change, own);
            unsettled = Math.Max(unsettled, segment.SolvesAtOnce ? 0 : own);
            failure ??= segment.Failure;
        }

        WallTemperature.CopyTo(previous, 0);
        AverageWall();
        return new(change, unsettled, failure);
    }

    private void AverageWall()
    {
        WallTemperature.AsSpan().Clear();
        foreach (var segment in segments)
        {
            segment.Rows.Accumulate(segment.Share, segment.GasSide, WallTemperature);
        }
    }

    private NoSolutionException NotConverged(double tolerance)
    {
        int worst = Enumerable.Range(0, Grid.Count).MaxBy(i => Math.Abs(WallTemperature[i] - previous[i]));
        return new(NoSolutionReason.NotConverged,
            $"The wall temperature did not converge to {Dimension.Temperature.Format(tolerance)} in {MostSweeps} sweeps; it moves most at " +
            $"x = {Dimension.Length.Format(Grid.X[worst])}. The coolant may be close to choking or to its critical point there: " +
            "try more inlet pressure, more stations or a wider tolerance.", Grid.X[worst]);
    }

    /// <param name="Change">The greatest, K.</param>
    /// <param name="Unsettled">The greatest in segments that need further sweeps for the same load.</param>
    /// <param name="Failure">The first.</param>
    private readonly record struct SweepOutcome(double Change, double Unsettled, NoSolutionException? Failure);
}
