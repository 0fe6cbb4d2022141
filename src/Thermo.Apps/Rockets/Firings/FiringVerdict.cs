namespace Thermo.Apps;

/// <summary>
/// Judges a firing. The layers are judged at their peaks. A coolant is judged in the steady chamber, which a cooled wall reaches within
/// seconds; so are the hot spot between its ribs and its hottest pass, which the axisymmetric field lacks.
/// </summary>
internal sealed class FiringVerdict
{
    // A cooled wall that has made this share of its steady rise is judged as the steady one.
    private const double Reached = 0.85;

    private readonly FiringSolution solution;
    private readonly string? blind;

    public FiringVerdict(FiringSolution solution)
    {
        this.solution = solution;
        var (steady, failure) = solution.Chamber.IsCooled ? solution.Steady : default;
        blind = failure is not null ? $"Run until steady, the chamber has no solution. {failure}"
            : steady?.Verdict.WhyWallIsUnknown is { } why ? $"Run until steady: {why}"
            : IsHarsherThanSteady ? "Burnout and hot spots are judged at full pressure and flow, but the history is harsher for a time."
            : null;
        var others = steady?.LimitsWithoutRange.ToList() ?? [];
        Limit? hidden = null;
        foreach (var layer in solution.Chamber.Layers.Where(layer => layer.Given is not { Resistance: not null, MaxTemperature: null }))
        {
            var own = Judge(layer);
            var settled = others.Find(limit => limit.Key == layer.Key);
            others.Remove(settled!);
            int? station = settled?.Position is { } x ? CooledStation(x) : null;
            Limits.Add(station is { } at && HasSettled(at, steady!) && settled!.Margin < own.Margin ? settled : own);

            // The longest burn stands only if it ends in the cooled wall too.
            bool isFound = solution.Burn is { Time: not null } burn && CooledStation(solution.X(burn.Node)) is not null;
            hidden ??= station is not null && settled!.Status == LimitStatus.Broken && !isFound ? settled : null;
        }

        string? unjudged = IsHarsherThanSteady ? "It is met at full pressure and flow, but the history is harsher for a time." : null;
        Limits.AddRange(others.Select(limit => limit.InDoubt(unjudged)));
        Limits.AddRange(failure is null ? [] : [Limit.NotAssessed("coolant", "The coolant's limits", Dimension.None, blind!)]);
        (LongestBurn, LimitedBy) = Longest(hidden ?? others.Find(limit => limit.Status == LimitStatus.Broken));
    }

    public List<Limit> Limits { get; } = [];

    public double? LongestBurn { get; }

    public string LimitedBy { get; }

    private bool IsHarsherThanSteady => solution.Chamber.IsCooled && solution.Schedule.IsHarsherThanSteady;

    public IEnumerable<Warning> Warnings()
    {
        var (history, chamber) = (solution.History, solution.Chamber);
        List<Warning> warnings = [.. chamber.Warnings];
        if (history.Melting is { } melting)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Invalid, $"{solution.Name(melting.Node)} starts to melt at " +
                $"{Dimension.Time.Format(melting.Time)} ({Dimension.Temperature.Format(melting.Temperature)}). The result stops there."));
        }

        if (history.Uncooled is { } uncooled)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Invalid, $"From {Dimension.Time.Format(uncooled.Time)} the coolant has no solution, " +
                $"and while it has none the wall is taken as uncooled. {uncooled.Cause.Message}"));
        }

        if (IsHarsherThanSteady)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Unsafe, "history: for a time the chamber has more pressure or flow, or more heat " +
                "for its coolant, than at full pressure and flow. Boiling, burnout and coking are judged only at those, " +
                "so the wall may then be hotter than shown."));
        }

        warnings.AddRange(chamber.Extended(solid => history.PeakOf(layer => layer.Material == solid)?.Temperature ?? chamber.Initial + 10));
        bool IsOfSteadyWall(Warning warning) => chamber.IsCooled && warning.Harm < Harm.Doubt && warning.Kind != WarningKind.Input;
        warnings.AddRange(solution.Steady.Result is { } steady
            ? FiredChamber.WarningsOf(steady).Select(warning => IsOfSteadyWall(warning) ? warning.Prefixed("Run until steady: ") : warning)
            : [new(WarningKind.Assumption, Harm.Unsafe, $"Run until steady, the chamber has no solution. {solution.Steady.Failure}")]);
        if (solution.Wall.Segments.Any(segment => segment.Share.Take(segment.Count).Any(share => share < 0.999)))
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Unsafe, "Where passes share the wall, the temperatures shown are their mean " +
                "around the circumference. The verdict takes the hottest pass once the wall has settled."));
        }

        if (chamber.IsCooled)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.General,
                "Ribs, jacket and coolant hold no heat here, so a cooled wall warms and cools somewhat faster than it would."));
        }

        return warnings;
    }

    private int? CooledStation(double x) => solution.Wall.Segments.OfType<CooledWall>()
        .SelectMany(wall => Enumerable.Range(0, wall.Count).Select(row => (X: wall.Rows.X(row), Station: (int?)wall.Rows.Station(row))))
        .Where(row => Math.Abs(row.X - x) < 0.02 * (solution.Chamber.Problem.Inputs.End - solution.Chamber.Problem.Inputs.Start))
        .OrderBy(row => Math.Abs(row.X - x)).FirstOrDefault().Station;

    private bool HasSettled(int station, ThrustChamberResult steady)
    {
        var (mesh, march, initial) = (solution.Wall.Mesh, steady.Solution.March, solution.Chamber.Initial);
        double settled = Polyline.Of(march.Grid.X, march.WallTemperature.AsSpan(0, march.Grid.Count)).At(mesh.Grid.X[station]);
        return solution.History.Peak[mesh.First[station]] >= double.Lerp(initial, settled, Reached);
    }

    private Limit Judge(FiredLayer layer)
    {
        string label = $"Temperature of {layer.Label}";
        if (solution.History.PeakOf(each => solution.Chamber[each] == layer) is not { } peak)
        {
            return Limit.NotAssessed(layer.Key, label, Dimension.Temperature, "The layer has no thickness anywhere.");
        }

        if (layer.Ceiling is not { } most || (layer.Allowed is null && peak.Temperature <= most))
        {
            return Limit.NotAssessed(layer.Key, label, Dimension.Temperature,
                "Give the layer a maxTemperature, or a material with an allowable temperature.");
        }

        const string Advice = "Burn for less time or at less pressure, or use a film, a thicker or better conducting wall, or more cooling.";
        return Limit.AtMost(layer.Key, label, Dimension.Temperature, peak.Temperature, most, Advice, solution.X(peak.Node))
            .InDoubt(solution.History.Melting is null ? blind : "Another layer melts first, which ends the result.");
    }

    private (double?, string) Longest(Limit? broken)
    {
        if ((blind ?? (broken is null ? null : $"Run until steady, it breaks a limit: {broken.Label}.")) is { } why)
        {
            return (null, $"not known. {why}");
        }

        if (solution.Schedule.FallsBeforeShutdown && !(solution.Burn?.Time <= solution.Schedule.Duration))
        {
            return (null, "not known. The pressure falls before the duration ends: let that end where the shutdown starts.");
        }

        // A melting point can end a burn, but cannot show that the wall may settle.
        var unjudged = solution.Chamber.Layers.FirstOrDefault(layer =>
            layer.Given.Material is not null && (solution.Burn?.Time is null ? layer.Allowed : layer.Ceiling) is null);
        if (solution.Burn is not { } burn || (unjudged is not null && burn.Time is null))
        {
            return (null, $"not known. Give {unjudged!.Label} a maxTemperature.");
        }

        if (burn.Time is null)
        {
            return (null, "nothing: the wall settles within its limits");
        }

        bool melts = solution.Chamber[solution.Wall.Mesh.Layer[burn.Node]!].Allowed is null;
        string rest = unjudged is null ? "" : $"; {unjudged.Label} has no limit";
        return (burn.Time, (melts ? "the melting of " : "") + solution.Name(burn.Node) + rest);
    }
}
