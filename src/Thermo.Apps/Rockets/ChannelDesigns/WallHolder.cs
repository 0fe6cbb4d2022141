namespace Thermo.Apps;

/// <summary>
/// The design mode of the Voronezh manual (2015): the passage that holds a given gas-side temperature at each station. The manual
/// inverts the Nusselt-Kraussold formula; here each height is scaled by the ratio of the coolant-side resistance that is needed to the
/// one that it has, until they agree, which serves for every correlation and passage.
/// </summary>
internal sealed class WallHolder(DesignBrief brief, SolveWatch watch)
{
    private const int MostRounds = 25, FreeRounds = 3, MostSweeps = 300;
    private const double Lowest = 5e-5, WidestStep = 0.25;

    // The wall is held within this of an aim that lies as far below the given temperature, K.
    private readonly double band = brief.IsResolved ? 1.5 : 0.25;

    private readonly QuickChamber quick = new(brief.Chamber);
    private readonly SizeRange range = brief.Workshop?.Height ?? new(Lowest, Math.Max(brief.Contour.Min / 2, 5e-3));
    private readonly SortedSet<string> stops = new(StringComparer.Ordinal);
    private ThermoException? failure;

    public static Provenance Source { get; } =
        new("The passage that holds a wall temperature", "The Voronezh manual (2015), by iteration on the whole march");

    public DesignOutcome Run()
    {
        var analysis = brief.InChamber(() => Solve(brief.Chamber));
        var wall = analysis.Solution.Circuit(brief.Circuit);
        Polyline[] heights = [.. brief.Passes.Select((_, k) =>
            Along(analysis.Solution, k, row => Math.Clamp(wall.Passage.Height[row.Row], range.Least, range.Most)))];
        double miss = double.PositiveInfinity;
        double[] offsets = [];
        for (int round = 0; round < MostRounds && miss > 0.9 * band; round++)
        {
            watch.Report(1 - Math.Pow(0.6, round));
            quick.Follow(analysis.Solution);
            bool isCautious = brief.IsResolved && round >= FreeRounds;
            offsets = brief.IsResolved ? Cautious(Offsets(analysis.Solution), isCautious ? offsets : []) : Offsets(analysis.Solution);
            var next = Settle(heights, offsets);
            ThrustChamberResult? solved;
            for (int retreat = 0; (solved = Try(() => Solve(Chamber(next)))) is null && retreat < 5; retreat++)
            {
                next = Between(heights, next, 0.5);
            }

            if (solved is null)
            {
                break;
            }

            (analysis, heights) = (solved, next);
            miss = Improve(analysis.Solution, heights, [], mayBeCooler: isCautious).Miss;
            if (failure is not null && round > 0)
            {
                break;
            }
        }

        return Outcome(brief.InChamber(() => brief.Analyse((ThrustChamber)analysis.Calculation, watch.Cancellation)), miss);
    }

    private static Polyline[] Between(Polyline[] from, Polyline[] to, double share) => [.. from.Zip(to, (a, b) => Polyline.Through(
        a.X.ToArray(), [.. Enumerable.Range(0, a.X.Length).Select(i => Math.Round(a.Y[i] * Math.Pow(b.Y[i] / a.Y[i], share), 9))], "height"))];

    // A resolved wall remembers the passage upstream, so no station's height holds its temperature alone. The offsets are evened out, and
    // after the first rounds only move to the safe side, which ends with a wall that is nowhere too hot.
    private static double[] Cautious(double[] offsets, double[] earlier)
    {
        double At(int i) => offsets[Math.Clamp(i, 0, offsets.Length - 1)];
        double Least(int i) => Math.Min(At(i), Math.Min(At(i - 1), At(i + 1)));
        var even = offsets.Select((_, i) => (Least(i - 1) + Least(i) + Least(i + 1)) / 3);
        return [.. earlier.Length == offsets.Length ? even.Zip(earlier, Math.Min) : even];
    }

    private DesignOutcome Outcome(ThrustChamberResult analysis, double miss)
    {
        var wall = analysis.Solution.Circuit(brief.Circuit);
        var rows = Enumerable.Range(0, wall.Count).Select(i => new ChamberRow(analysis.Solution, wall, i)).ToList();
        List<Warning> warnings = [];
        if (rows.FindAll(row => row.GasSide < row.ValueOf(brief.WallTemperature!) - 4 * band) is [_, ..] cooler && miss < 4 * band)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Minor,
                $"At {cooler.Count} stations {ChamberInputs.Span(cooler.Min(row => row.X), cooler.Max(row => row.X))} " +
                "the wall stays cooler than asked, " + (brief.IsResolved
                    ? "since a resolved wall depends on the passage upstream and is only kept below the temperature."
                    : "even with the highest passage allowed.")));
        }

        if (miss >= 4 * band)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Unsafe, "The wall temperature could not be held at every station. " +
                (failure is null ? "The heights did not settle." : $"With lower passages: {failure.Message}")));
            stops.UnionWith(failure is null ? [] : ["The coolant's pressure and state"]);
        }

        warnings.AddRange(brief.Workshop is null ? BeyondDefaultWorkshop(analysis) : []);
        var broken = new DesignRules(brief).Broken(analysis);
        return new(analysis, [.. broken.Append("Gas-side wall temperature").Concat(stops).Distinct()], warnings);
    }

    private IEnumerable<Warning> BeyondDefaultWorkshop(ThrustChamberResult analysis)
    {
        var (shop, circuit) = (new WorkshopSetup(new(), brief.Contour.Min), new DesignedCircuit(analysis, brief.Circuit));
        var heights = circuit.Rows(row => (circuit.Wall.Passage.Height[row.Row], 1)).Select(reading => reading.Value);
        var exceeded = new DesignRules(brief).Workshop(shop).Select(rule => rule.Judge(circuit))
            .Append(Limit.AtLeast("least_height", "Lowest passage", Dimension.Length, heights.Min(), shop.Height.Least, ""))
            .OfType<Limit>().Where(limit => limit.Status == LimitStatus.Broken)
            .Select(limit => $"{limit.Label.ToLowerInvariant()} {limit.Dimension.Format(limit.Value!.Value)} " +
                $"({(limit.IsLowerLimit ? "at least" : "at most")} {limit.Dimension.Format(limit.Allowed!.Value)})").ToList();
        if (exceeded.Count > 0)
        {
            yield return new(WarningKind.Input, Harm.Failure, $"No workshop is given, and these channels are beyond its defaults: " +
                $"{string.Join("; ", exceeded)}. They may be impossible to make. Give a workshop, even an empty one, to keep to it.");
        }
    }

    private ThrustChamberResult Solve(ThrustChamber chamber) => chamber.Solve(null, watch.Cancellation);

    // How much hotter the quick model has each row. Its factor cannot match both sides of a step, or passes that lie side by side.
    private double[] Offsets(ChamberSolution full) => Try(() => quick.Solve(full.Problem.Chamber)) is { } own
        ? [.. own.Circuit(brief.Circuit).GasSide.Zip(full.Circuit(brief.Circuit).GasSide, (rough, exact) => rough - exact)]
        : [];

    private Polyline[] Settle(Polyline[] heights, double[] offsets)
    {
        failure = null;
        var solution = Try(() => quick.Solve(Chamber(heights)));
        double share = 1;
        Stride[] strides = Array.ConvertAll(heights, line => new Stride(line.X.Length));
        for (int sweep = 0; sweep < MostSweeps && share > 0.01 && solution is not null; sweep++)
        {
            var (better, miss) = Improve(solution, heights, offsets);
            if (miss < band / 10)
            {
                failure = null;
                break;
            }

            var next = Between(heights, [.. strides.Select((stride, k) => stride.Damped(heights[k], better[k]))], share);
            (heights, solution, share) = Try(() => quick.Solve(Chamber(next))) is { } found
                ? (next, found, share)
                : (heights, solution, share / 2);
        }

        return heights;
    }

    // The next heights, and the greatest miss, K, among the stations that are still free to mend theirs.
    private (Polyline[] Heights, double Miss) Improve(ChamberSolution solution, Polyline[] heights, double[] offsets,
        bool mayBeCooler = false)
    {
        double miss = 0;
        stops.Clear();
        double Factor(ChamberRow row)
        {
            var (passage, i) = (row.Cooled!.Passage, row.Row);
            double aim = row.ValueOf(brief.WallTemperature!) - band + offsets.ElementAtOrDefault(i);
            double flux = solution.March.Load.FluxAt(row.Station, aim), film = row.CoolantSide!.Value - row.CoolantTemperature!.Value;
            double needed = (aim - row.CoolantTemperature.Value) / flux - (row.GasSide - row.CoolantSide.Value) / row.Flux;
            double factor = flux > 0 && film > 0 ? Math.Clamp(needed * row.Flux / film, 1 - WidestStep, 1 + WidestStep) : 1 + WidestStep;
            double height = passage.Height[i];
            double lowest = Math.Max(range.Least, row.Pass!.Channels.Kind == PassageKind.Corrugated ? 1.5 * passage.Rib[i] : 0);
            double highest = brief.Workshop is { } shop && row.HasRibs
                ? Math.Min(range.Most, 0.999 * shop.AspectRatio * passage.Width[i])
                : range.Most;
            double forMach = height * (row.CoolantMach ?? 0) / (0.99 * brief.Problem.Limits.Mach);
            double wanted = factor * height, allowed = Math.Max(lowest, Math.Min(highest, Math.Max(wanted, Math.Min(forMach, 1.1 * height))));
            if (allowed > wanted)
            {
                stops.Add(allowed == lowest ? "Lowest passage" : "Coolant Mach number");
            }

            double off = allowed == wanted ? Math.Abs(row.GasSide - aim) : 1000 * band * Math.Abs(allowed / height - 1);
            miss = mayBeCooler && row.GasSide < aim ? miss : Math.Max(miss, off);
            return allowed / height;
        }

        Polyline[] better = [.. heights.Select((line, k) =>
        {
            double[] x = line.X.ToArray(), factors = new double[x.Length];
            Along(solution, k, Factor).Sample(x, factors);
            return Polyline.Through(x, [.. factors.Select((factor, i) => Math.Clamp(factor * line.Y[i], range.Least, range.Most))], "height");
        })];
        return (better, miss);
    }

    private Polyline Along(ChamberSolution solution, int pass, Func<ChamberRow, double> value)
    {
        var wall = solution.Circuit(brief.Circuit);
        var rows = Enumerable.Range(wall.Rows.Start(pass), wall.Rows.Runs[pass].Count).Select(i => new ChamberRow(solution, wall, i)).ToList();
        return Polyline.Through([.. rows.Select(row => row.X)], [.. rows.Select(value)], "height");
    }

    private ThrustChamber Chamber(Polyline[] heights) => brief.With((k, channels) => channels with { Height = new(heights[k]) });

    private T? Try<T>(Func<T> solve) where T : class
    {
        watch.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return solve();
        }
        catch (ThermoException error)
        {
            failure = error;
            return null;
        }
    }

    // Between laminar and turbulent flow the resistance changes far faster than the height, so a station that turns back steps shorter.
    private sealed class Stride(int stations)
    {
        private readonly double[] shares = [.. Enumerable.Repeat(1.0, stations)], last = new double[stations];

        public Polyline Damped(Polyline from, Polyline to)
        {
            double[] heights = new double[stations];
            for (int i = 0; i < stations; i++)
            {
                double step = Math.Log(to.Y[i] / from.Y[i]);
                shares[i] = Math.Clamp(shares[i] * (step * last[i] < 0 ? 0.5 : 1.2), 0.02, 1);
                (last[i], heights[i]) = (step, from.Y[i] * Math.Exp(shares[i] * step));
            }

            return Polyline.Through(from.X.ToArray(), heights, "height");
        }
    }
}
