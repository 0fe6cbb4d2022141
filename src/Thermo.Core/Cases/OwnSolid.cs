using System.Text.Json.Serialization;

namespace Thermo.Core;

/// <summary>Your own material. Each curve is one value or a list of [temperature, value] pairs.</summary>
internal sealed record OwnSolid : OwnMatter
{
    /// <summary>What results call it.</summary>
    [JsonPropertyName("name")]
    public string? Name { get; init; }

    /// <summary>A material to start from; the other keys replace its data.</summary>
    [JsonPropertyName("base")]
    public Solid? Base { get; init; }

    /// <summary>A table to start from, with a column T and a column for each property, named as its key.</summary>
    [JsonPropertyName("table")]
    public TableFile? Table { get; init; }

    /// <summary>What lies between the points of the curves.</summary>
    [JsonPropertyName("interpolation")]
    public Interpolation? Interpolation { get; init; }

    /// <summary>Thermal conductivity.</summary>
    [JsonPropertyName("conductivity"), Measures(nameof(Dimension.Conductivity))]
    public PropertyCurve? Conductivity { get; init; }

    /// <summary>Mean coefficient of linear expansion from 293 K.</summary>
    [JsonPropertyName("expansion"), Measures(nameof(Dimension.Expansion))]
    public PropertyCurve? Expansion { get; init; }

    /// <summary>Young's modulus.</summary>
    [JsonPropertyName("modulus"), Measures(nameof(Dimension.Stress))]
    public PropertyCurve? Modulus { get; init; }

    /// <summary>Yield strength at 0.2 % offset.</summary>
    [JsonPropertyName("yieldStrength"), Measures(nameof(Dimension.Stress))]
    public PropertyCurve? YieldStrength { get; init; }

    /// <summary>Density.</summary>
    [JsonPropertyName("density"), Measures(nameof(Dimension.Density))]
    public PropertyCurve? Density { get; init; }

    /// <summary>Specific heat.</summary>
    [JsonPropertyName("heatCapacity"), Measures(nameof(Dimension.SpecificHeat))]
    public PropertyCurve? HeatCapacity { get; init; }

    /// <summary>Poisson's ratio.</summary>
    [JsonPropertyName("poissonRatio")]
    public double? PoissonRatio { get; init; }

    /// <summary>Total emissivity of the surface in service.</summary>
    [JsonPropertyName("emissivity")]
    public double? Emissivity { get; init; }

    /// <summary>The highest temperature for service.</summary>
    [JsonPropertyName("allowableTemperature"), Measures(nameof(Dimension.Temperature))]
    public double? AllowableTemperature { get; init; }

    /// <summary>The temperature at which melting starts.</summary>
    [JsonPropertyName("meltingTemperature"), Measures(nameof(Dimension.Temperature))]
    public double? MeltingTemperature { get; init; }

    /// <summary>The ultimate tensile strength at room temperature.</summary>
    [JsonPropertyName("ultimateStrength"), Measures(nameof(Dimension.Stress))]
    public double? UltimateStrength { get; init; }

    /// <summary>The reduction of area in a tensile test, as a share.</summary>
    [JsonPropertyName("reductionOfArea")]
    public double? ReductionOfArea { get; init; }

    public static OwnSolid Of(Solid solid, string path)
    {
        var ways = new[] { solid.Conductivity, solid.Expansion, solid.Modulus, solid.YieldStrength, solid.Density, solid.HeatCapacity }
            .Where(curve => curve is { IsConstant: false }).Select(curve => (Interpolation?)curve!.Interpolation).Distinct().ToList();

        // What still is a built-in's data is left to it, and so keeps its source.
        var origin = Solids.All.FirstOrDefault(each => IsSame(each.Conductivity, solid.Conductivity) && Keeps(each, solid));
        PropertyCurve? Curve(Func<Solid, PropertyCurve?> get) => origin is not null && IsSame(get(origin), get(solid)) ? null : get(solid);
        double? Single(Func<Solid, double?> get) => origin is not null && get(origin) == get(solid) ? null : get(solid);
        return new()
        {
            Name = solid.Name,
            Base = origin,
            Interpolation = ways.Count <= 1 ? ways.FirstOrDefault() : throw CaseWriter.Unsavable(path, "a material with mixed interpolations"),
            Conductivity = Curve(each => each.Conductivity),
            Expansion = Curve(each => each.Expansion),
            Modulus = Curve(each => each.Modulus),
            YieldStrength = Curve(each => each.YieldStrength),
            Density = Curve(each => each.Density),
            HeatCapacity = Curve(each => each.HeatCapacity),
            PoissonRatio = Single(each => each.PoissonRatio),
            Emissivity = Single(each => each.Emissivity),
            AllowableTemperature = Single(each => each.AllowableTemperature),
            MeltingTemperature = Single(each => each.MeltingTemperature),
            UltimateStrength = Single(each => each.UltimateStrength),
            ReductionOfArea = Single(each => each.ReductionOfArea),
        };
    }

    public override object Build()
    {
        if (Table is not null && Base is not null)
        {
            throw new InvalidInputException("table", "does not go with base. Leave one of them out.");
        }

        var start = Table is null ? Base : Solid.From(Table, Name ?? NameOf(Table, "own material"), Properties.Interpolation.ShapePreserving);
        var scalars = start?.ScalarSources.Where(source => Shape.Of(typeof(OwnSolid)).Find(source.Key)?.Get(this) is null).ToDictionary();
        var conductivity = Check.Given(Conductivity ?? start?.Conductivity, "conductivity", "Give a value, pairs, a \"table\" or a \"base\".");
        var solid = new Solid(Name ?? start?.Name ?? "own material", conductivity)
        {
            Expansion = Expansion ?? start?.Expansion,
            Modulus = Modulus ?? start?.Modulus,
            YieldStrength = YieldStrength ?? start?.YieldStrength,
            Density = Density ?? start?.Density,
            HeatCapacity = HeatCapacity ?? start?.HeatCapacity,
            PoissonRatio = PoissonRatio ?? start?.PoissonRatio,
            Emissivity = Emissivity ?? start?.Emissivity,
            AllowableTemperature = AllowableTemperature ?? start?.AllowableTemperature,
            MeltingTemperature = MeltingTemperature ?? start?.MeltingTemperature,
            UltimateStrength = UltimateStrength ?? start?.UltimateStrength,
            ReductionOfArea = ReductionOfArea ?? start?.ReductionOfArea,

            // A ductility of its own makes it another metal in fatigue.
            Fatigue = ReductionOfArea is null ? start?.Fatigue : null,
            Creep = start?.Creep,
            ScalarSources = scalars ?? [],
        };
        return Interpolation is { } between ? solid.WithInterpolation(between) : solid;
    }

    private static bool IsSame(PropertyCurve? a, PropertyCurve? b) => a is not null && b is not null
        && a.Source == b.Source && a.Temperatures.SequenceEqual(b.Temperatures) && a.Values.SequenceEqual(b.Values);

    // A key can replace a base's data but not remove it.
    private static bool Keeps(Solid origin, Solid solid) =>
        Parts(origin).Zip(Parts(solid)).All(pair => pair.First is null || pair.Second is not null);

    private static object?[] Parts(Solid solid) =>
    [
        solid.Expansion, solid.Modulus, solid.YieldStrength, solid.Density, solid.HeatCapacity,
        solid.PoissonRatio, solid.Emissivity, solid.AllowableTemperature, solid.MeltingTemperature,
        solid.UltimateStrength, solid.ReductionOfArea,
    ];
}
