namespace Thermo.Apps;

/// <summary>The rules of a design: the verdict's that its channels can change, its own, and the workshop's.</summary>
internal sealed class DesignRules(DesignBrief brief)
{
    // The share of the way to the throat that a film may wet, if the search chooses its flow.
    private const double MostWet = 0.8;

    private readonly LimitSetup limits = brief.Problem.Limits;
    private readonly CircuitSpec spec = brief.Problem.Layout.Circuits[brief.Circuit];

    /// <summary>The rib at the channel's floor, if the channel's sides are parallel.</summary>
    public static double RibRoot(ChamberRow row) => row.FloorPitch - row.Cooled!.Passage.Width[row.Row];

    public List<DesignRule> All() => [.. Verdict(), .. Own(), .. brief.Workshop is { } shop ? Workshop(shop) : []];

    /// <summary>
    /// The chamber's verdict, then the design's own limits, then the workshop's, which have no bad end: no model's error moves a size.
    /// </summary>
    public List<Limit> Judge(ThrustChamberResult analysis) =>
    [
        .. analysis.Limits,
        .. OwnLimits(analysis).Select(limit => limit.WithBadEnd(own => analysis.Range.AtBadEnd(own, OwnLimits))),
        .. Judged(brief.Workshop is { } shop ? Workshop(shop) : [], analysis),
    ];

    /// <summary>The labels of the limits that a design breaks.</summary>
    public IEnumerable<string> Broken(ThrustChamberResult analysis) =>
        Judge(analysis).Where(limit => limit.Status == LimitStatus.Broken).Select(limit => limit.Label);

    public IEnumerable<DesignRule> Workshop(WorkshopSetup shop)
    {
        DesignRule Rule(string key, string label, string field, bool isLower, double allowed, Func<ChamberRow, Passage, double?> read) =>
            new(RuleKind.Workshop, key, circuit => circuit.Rows(row => (read(row, circuit.Wall.Passage), allowed)))
            {
                Label = label,
                IsLowerLimit = isLower,
                Advice = $"Change workshop.{field}, or the number of channels.",
            };

        static bool IsRibbed(ChamberRow row) => row.Pass!.Channels.Kind == PassageKind.Ribs;
        yield return Rule("least_rib", "Thinnest rib", "minRib", true, shop.MinRib, (row, passage) =>
            IsRibbed(row) || row.Pass!.Channels.Kind == PassageKind.Round ? passage.Rib[row.Row] : null);
        yield return Rule("least_rib_root", "Thinnest rib root", "minRibRoot", true, shop.MinRibRoot, (row, _) =>
            IsRibbed(row) ? RibRoot(row) : null);
        yield return Rule("least_width", "Narrowest channel", "minWidth", true, shop.Width.Least, (row, passage) =>
            row.HasRibs ? passage.Width[row.Row] : null);
        if (shop.Width.Most < 1)
        {
            yield return Rule("greatest_width", "Widest channel", "maxWidth", false, shop.Width.Most, (row, passage) =>
                row.HasRibs ? passage.Width[row.Row] : null);
        }

        var aspect = Rule("aspect_ratio", "Aspect ratio", "maxAspectRatio", false, shop.AspectRatio, (row, passage) =>
            row.HasRibs ? passage.Height[row.Row] / passage.Width[row.Row] : null);
        yield return aspect with { Dimension = Dimension.None };
        yield return new(RuleKind.Workshop, "slope", circuit =>
            [.. Profiles(circuit.Solution.Problem.Chamber, shop).SelectMany(line => Slopes(line, shop.Slope))])
        {
            Label = "Slope of the profiles",
            Dimension = Dimension.None,
            Advice = "Change workshop.maxSlope, or optimise smooth profiles in place of holding a wall temperature.",
        };
    }

    private IEnumerable<Limit> Judged(IEnumerable<DesignRule> rules, ThrustChamberResult analysis)
    {
        var circuit = new DesignedCircuit(analysis, brief.Circuit);
        return rules.Select(rule => rule.Judge(circuit)).OfType<Limit>();
    }

    private List<Limit> OwnLimits(ThrustChamberResult analysis) =>
    [
        .. Judged(Own().Where(rule => rule.Kind == RuleKind.Design), analysis)
            .Select(limit => limit.Key == "wall_temperature" ? limit.InDoubt(analysis.Verdict.WhyWallIsUnknown) : limit),
    ];

    private IEnumerable<DesignRule> Verdict()
    {
        foreach (var limit in WallLimits.Temperatures(brief.Chamber.Wall).Concat(ChamberVerdict.OfCircuits(limits)))
        {
            yield return new(RuleKind.Verdict, limit.Key, circuit => circuit.Rows(Reader(limit, circuit)))
            {
                IsLowerLimit = limit.IsLowerLimit,
            };
        }

        if (brief.FeedsInjector)
        {
            yield return new(RuleKind.Verdict, "outlet_pressure", circuit =>
                [new(spec.Inlet.Pressure - circuit.PressureDrop, circuit.Solution.Gas.InjectorPressure + limits.InjectorDrop, spec.Passes[^1].To)])
            {
                IsLowerLimit = true,
            };
        }
    }

    private RowReader? Reader(StationLimit limit, DesignedCircuit circuit)
    {
        if (limit.ReaderFor(circuit.Wall) is not { } read)
        {
            return null;
        }

        if (limit.Key == "burnout")
        {
            return WithoutGainFromLostPressure(read);
        }

        // The verdict counts a wetted hot spot only up to the onset of boiling, which would hide from a search how far off it is.
        // Where no boiling is allowed that changes no status; where it is, the hot spot is left to the full solves.
        bool isBoiling = limit.Key == "boiling";
        if (limit.InSection is null || (isBoiling && limits.Superheat > 0 && circuit.IsQuick))
        {
            return read;
        }

        var inSection = isBoiling && limits.Superheat <= 0 ? (_, section) => section.WettedPeak.Temperature : limit.InSection;
        return row => read(row) is var (even, allowed) ? (circuit.Hottest(row, even, inSection), allowed) : default;
    }

    // Fits of the critical flux rise as the pressure falls from near the critical one. A search must not throw pressure away for that.
    private RowReader WithoutGainFromLostPressure(RowReader read)
    {
        if (spec.Coolant.SaturationAtPressure(spec.Inlet.Pressure) is not { } atInlet)
        {
            return read;
        }

        return row =>
        {
            var (flux, allowed) = read(row);
            var (wall, i) = (row.Cooled!, row.Row);
            double? unspent = allowed is null ? null : limits.BurnoutShare * Burnout.At(
                spec.Coolant, atInlet, wall.Stream.Bulk[i], wall.Passage.MassFlux[i], wall.Passage.Diameter[i], wall.Flow.Coefficient[i])?.HeatFlux;
            return (flux, unspent < allowed ? unspent : allowed);
        };
    }

    private IEnumerable<DesignRule> Own()
    {
        // Nor may a pinched inlet lift the coolant above the pressure that feeds it, to make it denser or to raise its boiling point.
        double supply = 1.01 * spec.Inlet.Pressure;
        yield return new(RuleKind.Guard, "inlet_pressure", circuit => circuit.Rows(row => (row.CoolantPressure, supply)));
        yield return new(RuleKind.Guard, "wet_length", circuit => [WetLength(circuit.Solution)]);
        if (brief.WallTemperature is { } wanted)
        {
            // The temperature that is held is the manual's, even across a pitch. One that is not to be passed is the hot spot's.
            double? GasSide(DesignedCircuit circuit, ChamberRow row) =>
                brief.Goal == DesignGoal.HoldWallTemperature ? row.GasSide : circuit.HottestGasSide(row);
            yield return new(RuleKind.Design, "wall_temperature", circuit => circuit.Rows(row => (GasSide(circuit, row), row.ValueOf(wanted))))
            {
                Label = "Gas-side wall temperature",
                Dimension = Dimension.Temperature,
                Advice = "Allow a hotter wall or finer channels, or use more coolant or inlet pressure, a thinner wall, a coating or a film.",
            };
        }

        if (brief.Goal == DesignGoal.CoolestWall)
        {
            yield return new(RuleKind.Goal, "peak", circuit => circuit.Rows(row => (circuit.HottestGasSide(row), spec.Inlet.Temperature / 20)));
        }

        if (brief.MinReynolds > 0)
        {
            yield return new(RuleKind.Design, "coolant_reynolds", circuit =>
                circuit.Rows(row => (circuit.Wall.Flow.Reynolds[row.Row], brief.MinReynolds)))
            {
                Label = "Coolant Reynolds number",
                Dimension = Dimension.None,
                IsLowerLimit = true,
                Advice = "Use more or warmer coolant, or several passes; or allow laminar flow with a lower minReynolds.",
            };
        }

        if (brief.MaxDrop is { } drop)
        {
            yield return new(RuleKind.Design, "pressure_drop", circuit => [new(circuit.PressureDrop, drop, spec.Passes[^1].To)])
            {
                Label = "Pressure drop, total to static",
                Dimension = Dimension.PressureDifference,
                Advice = "Allow more, or a hotter wall, or higher channels.",
            };
        }
    }

    // No measurement shows a liquid film surviving the throat, where the model would credit it with taking all the convection.
    private RuleReading WetLength(ChamberSolution solution)
    {
        var grid = solution.March.Grid;
        if (brief.FilmShare is null || solution.March.Load.Films is not [LiquidFilms films, ..]
            || solution.Problem.Films.Belts[0].Position is var start && start >= grid.ThroatPosition)
        {
            return new(double.NaN, double.NaN, 0);
        }

        return new(films.WetLength, MostWet * (grid.Arc[grid.Throat] - grid.Arc[grid.After(start)]), start);
    }

    private IEnumerable<Polyline> Profiles(ThrustChamber chamber, WorkshopSetup shop) => chamber.Circuits[brief.Circuit].Passes
        .SelectMany(pass => new[] { pass.Channels.Height, pass.Channels.Width })
        .Append(shop.Wall is null ? null : chamber.Wall[^1].Thickness).OfType<Profile<Length>>().Select(profile => profile.Line);

    // Rise and fall are read apart, since an absolute value has no slope at zero.
    private IEnumerable<RuleReading> Slopes(Polyline line, double allowed)
    {
        for (int i = 1; i < line.X.Length; i++)
        {
            double run = double.Hypot(line.X[i] - line.X[i - 1], brief.Contour.At(line.X[i]) - brief.Contour.At(line.X[i - 1]));
            double slope = run > 0 ? (line.Y[i] - line.Y[i - 1]) / run : double.NaN;
            yield return new(slope, allowed, line.X[i]);
            yield return new(-slope, allowed, line.X[i]);
        }
    }
}
