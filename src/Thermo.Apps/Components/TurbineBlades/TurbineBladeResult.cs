namespace Thermo.Apps;

/// <summary>A solved <see cref="TurbineBlade"/>. Flows and heat are those of one blade.</summary>
public sealed class TurbineBladeResult : Result
{
    private readonly TurbineBlade description;
    private readonly BladeProblem blade;
    private readonly Solid solid;
    private readonly BladeRun[] runs;
    private readonly BladeSpot[] spots;
    private readonly BladeSpot hottest;
    private readonly double flow;

    internal TurbineBladeResult(TurbineBlade description, BladeProblem blade, Solid solid, BladeRun[] runs) : base(description)
    {
        (this.description, this.blade, this.solid, this.runs) = (description, blade, solid, runs);
        spots = [.. runs.SelectMany(run => run.Spots)];
        (hottest, flow) = (spots.MaxBy(spot => spot.Wall), runs.Sum(run => run.Flow));
    }

    /// <summary>The scheme that this result is for.</summary>
    public BladeScheme Scheme => description.Scheme;

    /// <summary>The whole flow of air.</summary>
    public MassFlow AirFlow => MassFlow.FromKilogramsPerSecond(flow);

    /// <summary>The part of it that feeds a jet-cooled edge.</summary>
    public MassFlow? EdgeAirFlow => Scheme == BladeScheme.JetCooledEdge ? MassFlow.FromKilogramsPerSecond(runs[0].Flow) : null;

    /// <summary>The air over the gas.</summary>
    public double AirShare => flow / blade.GasFlowPerBlade;

    /// <summary>The hottest point of the outer surface.</summary>
    public Temperature PeakWallTemperature => Temperature.FromKelvins(hottest.Wall);

    /// <summary>The cooling effectiveness there, (Tg − Tw)/(Tg − T0).</summary>
    public double Effectiveness => (blade.GasTemperature - hottest.Wall) / (blade.GasTemperature - blade.AirTemperature);

    /// <summary>The heat that the air takes.</summary>
    public Power Heat => SiInput.Watts(Outlets.Sum(outlet => blade.Heat(outlet.Flow, outlet.Air)));

    /// <summary>The places along the air's paths.</summary>
    public IReadOnlyList<BladePoint> Points => field ??= [.. spots.Select(spot => new BladePoint(spot))];

    /// <summary>The same blade and task under each scheme, solved on first use.</summary>
    public IReadOnlyList<BladeAlternative> Schemes => field ??= [.. Enum.GetValues<BladeScheme>().Select(Alternative)];

    private IEnumerable<(double Flow, double Air)> Outlets => runs.SelectMany(run => run.Outlets);

    private double ChokedShare => BladeSupply.ChokedShare(blade, spots);

    // Every scheme lets its air out into the gas.
    private double NeededPressure => runs.Max(run => BladeSupply.NeededPressure(blade, run, description.Gas.OutletPressure.Pascals));

    private Provenance JetSource => blade.Jets!.Source;

    private double? WallLimit => DataWarnings.Allowed(solid, description.MaxWallTemperature?.Kelvins);

    private protected override IEnumerable<Figure> DescribeSummary() =>
    [
        new("scheme", "Scheme", Word(Scheme)),
        new("air_flow", "Air for each blade", Dimension.MassFlow, flow),
        new("edge_air_flow", "Of that, for the leading edge", Dimension.MassFlow, EdgeAirFlow?.KilogramsPerSecond),
        new("air_share", "Air over gas", Dimension.Share, AirShare),
        new("peak_wall_T", "Hottest wall", Dimension.Temperature, hottest.Wall),
        new("hottest_part", "Hottest part", hottest.Part),
        new("effectiveness", "Cooling effectiveness there", Dimension.None, Effectiveness),
        new("air_outlet_T", "Air leaving, mean", Dimension.Temperature, Outlets.Sum(outlet => outlet.Flow * outlet.Air) / flow),
        new("heat", "Heat from each blade", Dimension.Power, (double)Heat.Watts),
        new("edge_gas_coefficient", "Gas side, leading edge", Dimension.HeatTransferCoefficient, blade.GasSide.Edge),
        new("main_gas_coefficient", "Gas side, main part", Dimension.HeatTransferCoefficient, blade.GasSide.Main),
    ];

    private protected override IEnumerable<Table> DescribeTables() =>
    [
        new("Along the blade",
            new Column("part", "Part", [.. spots.Select(spot => spot.Part)]),
            Column.Of("position", PositionLabel, Dimension.Length, spots, spot => spot.Position),
            Column.Of("air_T", "Air", Dimension.Temperature, spots, spot => spot.Air),
            Column.Of("wall_T", "Outer wall", Dimension.Temperature, spots, spot => spot.Wall),
            Column.Of("inner_wall_T", "Inner wall", Dimension.Temperature, spots, spot => spot.InnerWall),
            Column.Of("heat_flux", "Heat flux", Dimension.HeatFlux, spots, spot => spot.GasCoefficient * (blade.GasTemperature - spot.Wall)),
            Column.Of("air_reynolds", "Air's Reynolds number", Dimension.None, spots, spot => spot.Film.Reynolds),
            Column.Of("air_coefficient", "Air side", Dimension.HeatTransferCoefficient, spots, spot => spot.Film.Coefficient),
            Column.Of("overall_coefficient", "Overall", Dimension.HeatTransferCoefficient, spots, spot => spot.Overall)),
        new("The schemes side by side",
            new Column("scheme", "Scheme", [.. Schemes.Select(each => Word(each.Scheme))]),
            Column.Of("air_flow", "Air for each blade", Dimension.MassFlow, Schemes, each => each.Result?.flow),
            Column.Of("air_share", "Air over gas", Dimension.Share, Schemes, each => each.Result?.AirShare),
            Column.Of("peak_wall_T", "Hottest wall", Dimension.Temperature, Schemes, each => each.Result?.hottest.Wall),
            Column.Of("wall_spread", "Hottest less coolest wall", Dimension.TemperatureDifference, Schemes,
                each => each.Result?.hottest.Wall - each.Result?.spots.Min(spot => spot.Wall)),
            Column.Of("choked_share", "Mass flux over that of choking", Dimension.Share, Schemes, each => each.Result?.ChokedShare),
            new Column("note", "Note", [.. Schemes.Select(each => each.Reason)])),
    ];

    private string PositionLabel => Scheme == BladeScheme.Transverse ? "Distance from the stagnation line" : "Height from the root";

    private protected override IEnumerable<Chart> DescribeCharts()
    {
        List<Series> lines = [];
        foreach (var part in spots.GroupBy(spot => spot.Part))
        {
            double[] positions = [.. part.Select(spot => spot.Position)];
            bool isLine = positions.Length > 1;
            lines.Add(new($"Wall, {part.Key}", positions, part.Select(spot => spot.Wall), isLine ? SeriesStyle.Line : SeriesStyle.Points));
            lines.Add(new($"Air, {part.Key}", positions, part.Select(spot => spot.Air), isLine ? SeriesStyle.Secondary : SeriesStyle.Points));
        }

        IEnumerable<Series> LimitLine(double from, double to) =>
            WallLimit is { } limit ? [new("Limit", [from, to], [limit, limit], SeriesStyle.Limit)] : [];
        yield return new("Temperatures along the blade", new(PositionLabel, Dimension.Length), new("Temperature", Dimension.Temperature),
            lines.Concat(LimitLine(0, spots.Max(spot => spot.Position))));

        // The manual reads the flow off this curve.
        double[] shares = [.. Enumerable.Range(-4, 8).Select(step => AirShare * Math.Pow(2, step / 3.0))];
        var curves = Schemes.Where(each => each.Result is not null).Select(each => new Series(
            Word(each.Scheme), shares, shares.Select(each.Result!.PeakAt), each.Scheme == Scheme ? SeriesStyle.Line : SeriesStyle.Secondary));
        yield return new("Hottest wall against the air", new("Air over gas", Dimension.Share), new("Hottest wall", Dimension.Temperature),
            curves.Concat(LimitLine(shares[0], shares[^1])));
    }

    private protected override IEnumerable<Limit> DescribeLimits() =>
    [
        DataWarnings.Hottest("wall_temperature", "Wall temperature", hottest.Wall, WallLimit,
            WallLimit < description.MaxWallTemperature?.Kelvins ? $"{solid.Name} melts below maxWallTemperature. Lower that."
            : description.Coolant!.MassFlow is null ? "The manual sizes on mean values; the local method sizes on this point."
                : "Supply more or cooler air.",
            "Give maxWallTemperature.").InDoubt(DataWarnings.OnlyMelts(solid, description.MaxWallTemperature?.Kelvins)),
        Limit.AtMost("air_choking", "Air's mass flux over that of choking", Dimension.Share, ChokedShare, 1,
            "Supply the air at a higher pressure, or use more or wider holes and a deeper gap."),
        Limit.AtLeast("air_pressure", "Air's pressure, against the least that drives it into the gas", Dimension.Pressure, blade.AirPressure,
            NeededPressure, "Raise coolant.pressure, or use more or wider holes and a deeper gap."),
    ];

    private protected override IEnumerable<Provenance> DescribeMethods() =>
    [
        new("Balance of a cooled blade",
            description.Method == BladeMethod.Manual ? "The Moscow manual (1981)" : "The Moscow manual (1981), with local coefficients")
        {
            Range = "Gas and shape uniform over the height; no radiation, film cooling or pumping work; heat flows "
                + (description.ConductsAlong ? "across the wall and round the profile" : "only across the wall"),
        },
        Lokai.Source,
        .. description.Cascade.Speed.RevolutionsPerSecond > 0 ? [Lokai.RotationSource] : Array.Empty<Provenance>(),
        DittusBoelter.Source with { Range = "Used from Re = 5000, as in the Moscow manual (1981)" },
        .. spots.Where(spot => spot.Film.FeelsWall).Take(1).Select(_ => BladeSlot.Source),
        .. Scheme == BladeScheme.Transverse ? [Entrance.Source] : Array.Empty<Provenance>(),
        .. spots.Where(spot => spot.Film.IsJet && blade.Jets!.Coefficient is null).Take(1).Select(_ => JetSource),
        solid.Conductivity.Source,
        .. blade.Air.Fluid.Sources,
        .. (description.Gas.Fluid ?? Fluids.Air).Sources,
    ];

    private protected override IEnumerable<Warning> DescribeWarnings() => BladeWarnings.Of(description, blade, solid, spots, AirShare);

    private static string Word(BladeScheme scheme) => scheme switch
    {
        BladeScheme.Longitudinal => "longitudinal",
        BladeScheme.Transverse => "transverse",
        _ => "jet-cooled-edge",
    };

    // A jet-cooled edge keeps its share of the air.
    private double PeakAt(double airShare) => (description with
    {
        Coolant = description.Coolant! with
        {
            MassFlow = MassFlow.FromKilogramsPerSecond(airShare * blade.GasFlowPerBlade),
            EdgeShare = runs.Length > 1 ? Math.Clamp(runs[0].Flow / flow, 1e-6, 1 - 1e-6) : null,
        },
    }).Solve().hottest.Wall;

    private BladeAlternative Alternative(BladeScheme scheme)
    {
        try
        {
            return new(scheme, scheme == Scheme ? this : (description with { Scheme = scheme }).Solve(), null);
        }
        catch (ThermoException error)
        {
            return new(scheme, null, error.Message);
        }
    }
}

/// <summary>A blade under one scheme.</summary>
/// <param name="Scheme">The scheme.</param>
/// <param name="Result">Its result, if it has one.</param>
/// <param name="Reason">Otherwise, why not.</param>
public sealed record BladeAlternative(BladeScheme Scheme, TurbineBladeResult? Result, string? Reason);

/// <summary>One place on a cooled blade.</summary>
public sealed class BladePoint
{
    private readonly BladeSpot spot;

    internal BladePoint(BladeSpot spot) => this.spot = spot;

    /// <summary>The part: "leading edge", "main part", "convex side" or "concave side".</summary>
    public string Part => spot.Part;

    /// <summary>The height from the root or, in the transverse scheme, the distance along the surface from the stagnation line.</summary>
    public Length Position => Length.FromMeters(spot.Position);

    /// <summary>The air's temperature.</summary>
    public Temperature Air => Temperature.FromKelvins(spot.Air);

    /// <summary>The temperature of the outer surface.</summary>
    public Temperature Wall => Temperature.FromKelvins(spot.Wall);

    /// <summary>The coefficient on the gas side.</summary>
    public HeatTransferCoefficient GasCoefficient => HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(spot.GasCoefficient);

    /// <summary>The coefficient on the air side.</summary>
    public HeatTransferCoefficient AirCoefficient => HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(spot.Film.Coefficient);
}
