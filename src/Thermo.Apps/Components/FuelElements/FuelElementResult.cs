namespace Thermo.Apps;

/// <summary>A solved <see cref="FuelElement"/>.</summary>
public sealed class FuelElementResult : Result
{
    private const double SlowMach = 0.3;
    private const string ThermalLabel = "Length that the wall's limit needs", HydraulicLabel = "Length that the pressure drop allows";

    private readonly FuelElement element;
    private readonly FuelChannel channel;
    private readonly FuelChannelProblem problem;
    private readonly FuelCore core;
    private readonly Solid solid;
    private readonly (double Value, double Position) wallPeak, materialPeak;
    private readonly double? materialLimit;

    internal FuelElementResult(FuelElement element, FuelChannel channel, FuelCore core, Solid solid, double? materialLimit) : base(element)
    {
        (this.element, this.channel, problem, this.core) = (element, channel, channel.Problem, core);
        (this.solid, this.materialLimit) = (solid, materialLimit);
        (wallPeak, materialPeak) = (problem.Shape.Peak(channel.Wall), problem.Shape.Peak(core.Material));
    }

    /// <summary>The channel's length.</summary>
    public Length Length => Length.FromMeters(channel.Length);

    /// <summary>The flow through the channel.</summary>
    public MassFlow ChannelFlow => MassFlow.FromKilogramsPerSecond(core.Flow);

    /// <summary>The heat that the channel takes.</summary>
    public Power ChannelPower => SiInput.Watts(core.Flow * channel.EnthalpyRise);

    /// <summary>The flow through the core, if its power was given.</summary>
    public MassFlow? TotalFlow => core.TotalFlow is { } total ? MassFlow.FromKilogramsPerSecond(total) : null;

    /// <summary>The channels of the core, if its power was given.</summary>
    public int? ChannelCount => (int?)core.Count;

    /// <summary>The diameter of a circle with the area of all the cells, if the power was given.</summary>
    public Length? CoreDiameter => core.Diameter is { } diameter ? Length.FromMeters(diameter) : null;

    /// <summary>The hottest point of the wetted wall.</summary>
    public Temperature PeakWallTemperature => Temperature.FromKelvins(wallPeak.Value);

    /// <summary>The hottest point of the material.</summary>
    public Temperature PeakMaterialTemperature => Temperature.FromKelvins(materialPeak.Value);

    /// <summary>The Mach number at the channel's outlet.</summary>
    public double OutletMach => channel.OutletMach;

    /// <summary>The places along the channel, from its inlet.</summary>
    public IReadOnlyList<FuelElementPoint> Points => field ??= [.. Stations.Select(i => new FuelElementPoint(
        Length.FromMeters(X(i)), HeatFlux.FromWattsPerSquareMeter(core.Flux[i]), Temperature.FromKelvins(channel.Gas[i]),
        Temperature.FromKelvins(channel.Wall[i]), Temperature.FromKelvins(core.Material[i])))];

    private IEnumerable<int> Stations => Enumerable.Range(0, channel.Gas.Length);

    private List<ChannelLengths> Curves => field ??= channel.LengthCurves();

    private bool IsMarched => channel is MarchedFuelChannel;

    private protected override IEnumerable<Figure> DescribeSummary() =>
    [
        new("length", "Length", Dimension.Length, channel.Length),
        new("channel_flow", "Flow through the channel", Dimension.MassFlow, core.Flow),
        new("total_flow", "Flow through the core", Dimension.MassFlow, core.TotalFlow),
        new("channels", "Channels", Dimension.None, core.Count),
        new("core_diameter", "Core diameter", Dimension.Length, CoreDiameter?.Meters),
        new("peak_wall_T", "Hottest wall", Dimension.Temperature, wallPeak.Value),
        new("peak_wall_share", "Its place, of the length", Dimension.Share, wallPeak.Position),
        new("peak_material_T", "Hottest material", Dimension.Temperature, materialPeak.Value),
        new("peak_material_share", "Its place, of the length", Dimension.Share, materialPeak.Position),
        new("peak_heat_flux", "Peak heat flux", Dimension.HeatFlux, core.Flux.Max()),
        new("peak_release", "Peak heat release", Dimension.PowerPerVolume, core.Release.Max()),
        new("friction_loss", "Pressure lost to friction", Dimension.PressureDifference, channel.Losses.Friction),
        new("acceleration_loss", "To acceleration", Dimension.PressureDifference, channel.Losses.Acceleration),
        new("end_loss", "At the entry and exit", Dimension.PressureDifference, channel.Losses.Ends),
        new("outlet_mach", "Mach number at the outlet", Dimension.None, OutletMach),
    ];

    private protected override IEnumerable<Table> DescribeTables() =>
    [
        new("Along the channel",
            Column.Of("x", "Position", Dimension.Length, Stations, i => X(i)),
            Column.Of("release", "Heat release", Dimension.PowerPerVolume, Stations, i => core.Release[i]),
            Column.Of("heat_flux", "Heat flux", Dimension.HeatFlux, Stations, i => core.Flux[i]),
            Column.Of("gas_T", "Gas, total", Dimension.Temperature, Stations, i => channel.Gas[i]),
            Column.Of("wall_T", "Wall", Dimension.Temperature, Stations, i => channel.Wall[i]),
            Column.Of("material_T", "Material, hottest", Dimension.Temperature, Stations, i => core.Material[i]),
            Column.Of("gas_p", "Static pressure", Dimension.Pressure, Stations, i => IsMarched ? channel.Pressure[i] : null),
            Column.Of("reynolds", "Reynolds number", Dimension.None, Stations, i => Reynolds(i)),
            Column.Of("coefficient", "Coefficient", Dimension.HeatTransferCoefficient, Stations,
                i => channel.Coefficient(i, channel.MassFlux, channel.Wall[i]))),
        new("Length against flow",
            Column.Of("channel_flow", "Flow through the channel", Dimension.MassFlow, Curves, at => FlowOf(at)),
            Column.Of("thermal_length", ThermalLabel, Dimension.Length, Curves, at => at.Thermal),
            Column.Of("hydraulic_length", HydraulicLabel, Dimension.Length, Curves, at => at.Hydraulic)),
    ];

    private protected override IEnumerable<Chart> DescribeCharts()
    {
        double[] x = [.. Stations.Select(X)];
        var along = new Axis("Position", Dimension.Length);
        Series[] Level(string label, double? at) => at is { } y ? [new(label, [0, channel.Length], [y, y], SeriesStyle.Limit)] : [];
        Series[] limits = [.. Level("Wall's limit", problem.WallLimit), .. Level("Material's limit", materialLimit)];
        yield return new("Temperatures along the channel", along, new("Temperature", Dimension.Temperature),
            [new("Material", x, core.Material), new("Wall", x, channel.Wall), new("Gas", x, channel.Gas), .. limits]);
        yield return new("Heat flux along the channel", along, new("Heat flux", Dimension.HeatFlux), new Series("Heat flux", x, core.Flux));
        if (IsMarched)
        {
            yield return new(
                "Pressure along the channel", along, new("Static pressure", Dimension.Pressure), new Series("Gas", x, channel.Pressure));
        }

        yield return new("Heat release along the channel", along, new("Heat release", Dimension.PowerPerVolume),
            new Series("Heat release", x, core.Release));

        // The manual reads the flow and the length off the crossing.
        Series[] thermal = problem.WallLimit is null ? [] : [new(ThermalLabel, Curves.Select(FlowOf), Curves.Select(at => at.Thermal!.Value))];
        yield return new("Length against flow", new("Flow through the channel", Dimension.MassFlow), new("Length", Dimension.Length),
        [
            .. thermal,
            new(HydraulicLabel, Curves.Select(FlowOf), Curves.Select(at => at.Hydraulic)),
            new("This channel", [core.Flow], [channel.Length], SeriesStyle.Points),
        ]);
    }

    // A channel that was sized for the wall's limit is at it, but for the last digits.
    private protected override IEnumerable<Limit> DescribeLimits() =>
    [
        DataWarnings.Hottest("wall_temperature", "Wall temperature",
            problem.Length is null && wallPeak.Value < problem.WallLimit * (1 + 1e-5) ? problem.WallLimit!.Value : wallPeak.Value,
            problem.WallLimit,
            "Use a longer channel, or a lower outlet temperature.", "Give maxWallTemperature."),
        DataWarnings.Hottest("material_temperature", "Material temperature", materialPeak.Value, materialLimit,
            "Lower the wall's limit, or use less material around each channel.", "Give maxMaterialTemperature.")
            .InDoubt(DataWarnings.OnlyMelts(solid, element.MaxMaterialTemperature?.Kelvins)),
        .. problem.IsMetal
            ? [DataWarnings.Hottest("boiling", "Wall against boiling", wallPeak.Value,
                problem.Gas.Fluid.SaturationTemperature(channel.Pressure.Min()),
                "Use more pressure, or a lower limit on the wall.", "The coolant's data has no boiling point at this pressure.")]
            : Array.Empty<Limit>(),
    ];

    private protected override IEnumerable<Provenance> DescribeMethods() =>
    [
        new("Balance of a fuel element", IsMarched ? "The Moscow manual (1981), with local properties" : "The Moscow manual (1981)")
        {
            Range = "Steady flow, all the heat to the gas, no conduction along the channel",
        },
        .. Stations.SelectMany(channel.Formulas).Select(formula => formula.Source),
        .. !IsMarched ? [] : problem.IsMetal ? [Colebrook.Source] : new[] { Colebrook.Source, HeatedWall.Source },
        .. Stations.Where(i => IsMarched && Reynolds(i) < TubeFlow.TurbulentLimit).Take(1).Select(_ => TubeFlow.Source),
        solid.Conductivity.Source,
        .. problem.Gas.Fluid.Sources,
    ];

    private protected override IEnumerable<Warning> DescribeWarnings()
    {
        static string Number(double value) => Dimension.None.Format(value);
        List<Warning> warnings =
        [
            .. DataWarnings.Beyond(problem.Gas.Fluid, problem.InletPressure, problem.InletTemperature, problem.OutletTemperature),
            .. DataWarnings.Beyond($"The conductivity of {solid.Name}", solid.Conductivity, channel.Wall.Min(), materialPeak.Value),
            .. Stations.SelectMany(channel.Formulas, (i, formula) => (Station: i, formula.Source, formula.Covers))
                .Where(use => !use.Covers).DistinctBy(use => use.Source)
                .Select(use => DataWarnings.Outside(
                    use.Source, $"Re = {Number(Reynolds(use.Station))} and Pr = {Number(channel.Prandtl(use.Station))} in this cell")),
            .. UsualRange.Of("cell.diameter", element.Cell.Diameter, 2e-4, 0.3),
            .. UsualRange.Of("cell.thickness", element.Cell.Thickness, 1e-4, 0.3),
            .. UsualRange.Of("cell.claddingResistance", element.Cell.CladdingResistance, 1e-7, 0.01),
            .. UsualRange.Of("length", element.Length, 0.02, 30),
        ];
        double slowest = Stations.Min(Reynolds), ratio = Stations.Max(i => channel.Wall[i] / channel.Gas[i]);
        if (slowest < TubeFlow.TurbulentLimit)
        {
            warnings.Add(new(WarningKind.OutsideRange, Harm.Unsafe,
                $"The Reynolds number falls to {Number(slowest)}. Below 10⁴ the flow is not surely "
                + "turbulent, and a heated gas in parallel channels can turn laminar and starve the hottest."));
        }

        if (IsMarched ? !problem.IsMetal && !HeatedWall.CoversGas(ratio) : ratio > 1.2)
        {
            warnings.Add(IsMarched
                ? DataWarnings.Outside(HeatedWall.Source, $"Tw/Tb = {Number(ratio)}") : new(WarningKind.Assumption, Harm.Unsafe,
                $"The wall is up to {Number(ratio)} times as hot as the gas, which lowers the coefficient. "
                + "The manual's method ignores that; march does not."));
        }

        if (problem.Gas.Fluid.Critical is { } critical && problem.InletPressure >= critical.Pressure
            && problem.InletTemperature < 1.3 * critical.Temperature)
        {
            warnings.Add(new(WarningKind.OutsideRange, Harm.Unsafe,
                $"{problem.Gas.Fluid.Name} enters above its critical pressure, and below or near its "
                + $"critical {Dimension.Temperature.Format(critical.Temperature)}. The correlations are those of a gas: there the heat "
                + "transfer can deteriorate, and the wall be much hotter."));
        }

        if (!IsMarched && element.Cell.Shape != FuelCellShape.Channel)
        {
            warnings.Add(new(WarningKind.Assumption, "The manual's method takes this cell as a round tube; march has its own formulas."));
        }

        if (OutletMach > SlowMach)
        {
            warnings.Add(new(
                WarningKind.Assumption, $"The gas leaves at Mach {Number(OutletMach)}; the losses at the ends are those of a slow flow."));
        }

        if (channel.Length < 20 * problem.Cell.HydraulicDiameter)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Minor,
                "The channel is under 20 diameters long, but its flow is taken as fully developed."));
        }

        return warnings;
    }

    private double FlowOf(ChannelLengths at) => at.MassFlux * problem.Cell.FlowArea;

    private double X(int station) => problem.Shape.Position[station] * channel.Length;

    private double Reynolds(int station) => channel.Reynolds(station, channel.MassFlux);
}

/// <summary>One place along the channel of a <see cref="FuelElement"/>.</summary>
/// <param name="Position">The distance from the inlet.</param>
/// <param name="HeatFlux">The flux on the wetted wall.</param>
/// <param name="GasTemperature">The gas's total temperature.</param>
/// <param name="WallTemperature">The temperature of the wetted wall.</param>
/// <param name="MaterialTemperature">The highest temperature in the material.</param>
public sealed record FuelElementPoint(
    Length Position, HeatFlux HeatFlux, Temperature GasTemperature, Temperature WallTemperature, Temperature MaterialTemperature);
