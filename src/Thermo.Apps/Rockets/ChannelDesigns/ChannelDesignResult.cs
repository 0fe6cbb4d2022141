namespace Thermo.Apps;

/// <summary>A result that arrives at a thrust chamber, which can be saved as a case of its own.</summary>
internal interface IDesignsChamber
{
    ThrustChamber Case { get; }
}

/// <summary>Designed channels, with the full solve that checked them.</summary>
public sealed class ChannelDesignResult : Result, IDesignsChamber
{
    // As a share of the inlet's pressure.
    private const double SlightLoss = 0.01;

    // As a share of the injector face's pressure: well below the 15 to 30 % that injectors are given to burn stably.
    private const double LeastInjectorDrop = 0.1;

    private static readonly string[] EngineFigures =
        ["specific_impulse_s", "mixture_ratio", "area_ratio", "chamber_diameter_m", "throat_diameter_m", "exit_diameter_m", "throat_x_m"];

    private readonly DesignBrief brief;
    private readonly DesignOutcome outcome;
    private readonly DesignedCircuit circuit;

    internal ChannelDesignResult(DesignBrief brief, DesignOutcome outcome) : base(brief.Design)
    {
        (this.brief, this.outcome) = (brief, outcome);
        circuit = new(outcome.Analysis, brief.Circuit);
    }

    /// <summary>The chamber with its channels: an ordinary description, to save, sweep or change.</summary>
    public ThrustChamber Chamber => field ??= (ThrustChamber)Analysis.Calculation with { CrossSections = brief.Chamber.CrossSections };

    /// <summary>Its solution under the chamber's own models, with the cross-section at every station.</summary>
    public ThrustChamberResult Analysis => outcome.Analysis;

    /// <summary>Whether it meets every limit that could be assessed. If not, it is the nearest design that was found.</summary>
    public bool IsFeasible => Limits.All(limit => limit.Status != LimitStatus.Broken);

    /// <summary>The limits that keep the design from being better, the weightiest first; if it is not feasible, those that conflict.</summary>
    public IReadOnlyList<string> BindingLimits => outcome.Binding;

    /// <summary>Where a search found no feasible design, the single change of an input with which it found one; otherwise null.</summary>
    public string? Remedy => outcome.Remedy;

    /// <summary>
    /// The drop from the inlet's total pressure to the outlet's static pressure, which is the one that is minimised or limited.
    /// </summary>
    public Pressure PressureDrop => Pressure.FromPascals(circuit.PressureDrop);

    // The design's own limits are not saved with the chamber, so its run alone might not show that it falls short.
    ThrustChamber IDesignsChamber.Case => IsFeasible ? Chamber : Chamber with { Notes = $"{Shortfall} {Chamber.Notes}".TrimEnd() };

    internal override bool IsPastBurnout => Analysis.IsPastBurnout;

    private string Shortfall =>
        $"No design was found that meets every limit; this is the nearest. In conflict: {string.Join("; ", BindingLimits)}."
        + (Remedy is not null ? $" There is one with {Remedy}."
            : brief.Goal == DesignGoal.HoldWallTemperature ? ""
            : " No single change of the coolant's supply, the film, the liner or those limits gave one.");

    private ChannelGeometry Geometry => field ??= new(Analysis, brief.Circuit);

    private protected override IEnumerable<Figure> DescribeSummary()
    {
        // The chamber's figures keep their places about the least margin. A hot spot that its case did not ask for comes after them.
        var hotSpot = Analysis.Summary.Where(figure => figure.Name == "hot_spot_T_K" && brief.Chamber.CrossSections is null).ToList();
        Figure[] ofAllLimits =
        [
            new("least_margin", "Least margin to a limit", Dimension.Share, Limits.Min(limit => limit.Margin)),
            ChamberSummary.LostAtBadEnd(this),
        ];
        return
        [
            new("design", "Design", IsFeasible ? "feasible" : "nearest, not feasible"),
            new("binding_limits", IsFeasible ? "Held back by" : "In conflict", string.Join("; ", BindingLimits)),
            .. Geometry.Figures(),
            new("pressure_drop", "Pressure drop (total to static)", Dimension.PressureDifference, PressureDrop.Pascals),
            .. Analysis.Summary.Except(hotSpot).Select(figure => Array.Find(ofAllLimits, figure.IsNamedAs) ?? figure),
            .. hotSpot,
            new("remedy", "A design exists with", Remedy),
            new("film_share", "Film, as a share of the fuel", Dimension.Share,
                brief.FilmShare is null ? null : DesignBrief.FilmShareOf(Analysis.Solution.Problem)),
            .. brief.Engine?.Summary.Where(figure => EngineFigures.Contains(figure.Name)) ?? [],
        ];
    }

    private protected override IEnumerable<Table> DescribeTables() => [.. Geometry.Tables(), .. Analysis.Tables];

    private protected override IEnumerable<Chart> DescribeCharts() => [Geometry.Chart(), .. Analysis.Charts];

    private protected override IEnumerable<Limit> DescribeLimits() => new DesignRules(brief).Judge(Analysis);

    private protected override IEnumerable<Warning> DescribeWarnings()
    {
        if (!IsFeasible)
        {
            yield return new(WarningKind.Input, Harm.Failure, Shortfall);
        }

        double face = Analysis.Solution.Gas.InjectorPressure, left = circuit.Wall.Stream.OutletPressure - face;
        if (brief.FeedsInjector && brief.Chamber.Limits?.InjectorPressureDrop is null && left is >= 0 && left < LeastInjectorDrop * face)
        {
            yield return new(WarningKind.Input, Harm.Unsafe,
                $"The channels leave only {Dimension.PressureDifference.Format(left)} for the injector, which needs 15 to 30 % of the " +
                $"chamber's pressure to burn stably. Give {brief.PathOf("limits.injectorPressureDrop")} to keep room for it.");
        }

        if (PressureDrop.Pascals < SlightLoss * circuit.Wall.Circuit.Inlet.Pressure)
        {
            yield return new(WarningKind.Assumption, Harm.Unsafe,
                $"The channels cost only {Dimension.PressureDifference.Format(PressureDrop.Pascals)}, so the manifolds will decide whether " +
                "the flow divides evenly, as is assumed. The goal coolest-wall spends a given drop on margin.");
        }

        foreach (var warning in outcome.Warnings.Concat(Analysis.Warnings).Concat(brief.Engine?.Warnings ?? [])
            .Where(warning => warning.Kind != WarningKind.Recalled))
        {
            yield return warning;
        }
    }

    private protected override IEnumerable<Provenance> DescribeMethods() =>
    [
        brief.Goal == DesignGoal.HoldWallTemperature ? WallHolder.Source : SizeSearch.Source,
        .. new QuickChamber(Chamber).Sources,
        .. brief.Engine?.Methods ?? [],
        .. Analysis.Methods,
    ];
}
