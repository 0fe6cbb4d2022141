namespace Thermo.Solvers;

/// <summary>The hottest that something got, with the node and the time.</summary>
internal readonly record struct FieldPeak(double Temperature, int Node, double Time);

/// <summary>One run of a wall through a firing, step by step, with the peak of each node.</summary>
internal sealed class FiringRun
{
    /// <summary>s. A burn or a soak that has not ended by then never will.</summary>
    public const double Forever = 1e6;

    // The first step after a jump, as a share of the burn that the cells are made for; and the change, K, of a field that has settled.
    private const double FirstStep = 2e-4, Still = 0.02;

    private readonly FiringSchedule schedule;
    private readonly FiringFaces faces;
    private readonly Queue<double> corners;
    private readonly Func<double> excess;
    private readonly CancellationToken cancellation;
    private double sinceCorner, lastStep;

    /// <param name="wall">The chamber.</param>
    /// <param name="schedule">Its pressure and flow.</param>
    /// <param name="ceiling">The temperature of each layer at which the run stops.</param>
    /// <param name="cancellation">Asked at every step.</param>
    public FiringRun(FiringWall wall, FiringSchedule schedule, Func<LayerSpec, double?> ceiling, CancellationToken cancellation = default)
    {
        (this.schedule, this.cancellation) = (schedule, cancellation);
        Field = new(wall.Mesh, wall.Initial);
        faces = new(wall, schedule, Field);
        Stepper = new(Field, faces, schedule.Start) { Fineness = wall.Fineness };
        corners = new(schedule.Corners());
        Ceiling = Array.ConvertAll(wall.Mesh.Layer, layer => (layer is null ? null : ceiling(layer)) ?? double.PositiveInfinity);
        excess = () => Excess(Field.Temperature, Ceiling).Temperature;
        Peak = [.. Field.Temperature];
        PeakTime = Array.ConvertAll(Peak, _ => schedule.Start);
        IsStopped = excess() > 0;
        Restart();
    }

    public WallField Field { get; }

    public FieldStepper Stepper { get; }

    public double Time => Stepper.Time;

    public double[] Ceiling { get; }

    /// <summary>The highest temperature of each node so far.</summary>
    public double[] Peak { get; }

    public double[] PeakTime { get; }

    /// <summary>Whether a node has reached its ceiling.</summary>
    public bool IsStopped { get; private set; }

    /// <summary>When the coolant first had no solution, and why.</summary>
    public (double Time, NoSolutionException Cause)? Uncooled { get; private set; }

    /// <summary>Whether the field no longer moves, over a step that is long against the time since the load last turned.</summary>
    public bool HasSettled => Stepper.Change < Still && lastStep > 0.2 * sinceCorner && sinceCorner > 1;

    /// <summary>The node that stands highest over its bound, and by how much.</summary>
    public static FieldPeak Excess(double[] temperature, double[] bound)
    {
        int worst = 0;
        for (int node = 1; node < temperature.Length; node++)
        {
            worst = temperature[node] - bound[node] > temperature[worst] - bound[worst] ? node : worst;
        }

        return new(temperature[worst] - bound[worst], worst, 0);
    }

    /// <summary>One step, which ends at a time or a corner of the schedule if not before.</summary>
    public void StepTowards(double end)
    {
        cancellation.ThrowIfCancellationRequested();
        double from = Time;
        bool turns = corners.TryPeek(out double corner) && corner <= end + 1e-9;
        IsStopped = !Stepper.StepTowards(turns ? corner : end, excess);
        lastStep = Time - from;
        sinceCorner += lastStep;
        Uncooled ??= faces.Failure is { } failure ? (from, failure) : null;
        for (int node = 0; node < Peak.Length; node++)
        {
            // Rounding must not move the time of a peak that is held.
            if (Field.Temperature[node] > Peak[node] + 1e-9)
            {
                (Peak[node], PeakTime[node]) = (Field.Temperature[node], Time);
            }
        }

        while (corners.TryPeek(out corner) && corner <= Time + 1e-9)
        {
            sinceCorner = 0;
            if (Jumps(schedule.PressureAt, corners.Dequeue()) || Jumps(schedule.FlowAt, corner))
            {
                Restart();
            }
        }
    }

    /// <summary>
    /// Goes on until the soak-back can no longer take any layer beyond its own peak. Once the gas is gone no node can get hotter than the
    /// hottest is, so a wall of one layer needs no further step.
    /// </summary>
    public void SoakOut()
    {
        var layers = Enumerable.Range(0, Peak.Length).Where(node => Field.Mesh.Layer[node]?.Material is not null)
            .ToLookup(node => (object?)Field.Mesh.Layer[node], ReferenceEqualityComparer.Instance);
        bool MayRise() => Field.Temperature.Max() > layers.Min(nodes => nodes.Max(node => Peak[node])) + Still;
        while (!IsStopped && (Time < schedule.Cutoff || (Time < schedule.Cutoff + Forever && !(HasSettled && corners.Count == 0) && MayRise())))
        {
            StepTowards(Time < schedule.Cutoff ? schedule.Cutoff : schedule.Cutoff + Forever);
        }
    }

    /// <summary>The hottest that the nodes of some layers got; null if they have none.</summary>
    public FieldPeak? PeakOf(Func<LayerSpec, bool> counts) => Enumerable.Range(0, Peak.Length)
        .Where(node => Field.Mesh.Layer[node] is { } layer && counts(layer))
        .Select(node => (FieldPeak?)new FieldPeak(Peak[node], node, PeakTime[node])).MaxBy(peak => peak!.Value.Temperature);

    private static bool Jumps(Func<double, double> share, double time) => Math.Abs(share(time + 1e-8) - share(time - 1e-8)) > 0.01;

    private void Restart() => Stepper.Restart(FirstStep * Math.Min(schedule.Duration, 10));
}
