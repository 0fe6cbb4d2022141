namespace Thermo.Apps;

/// <summary>A layer of a wall or of insulation: a material or a conductivity with a thickness, or the resistance of a contact.</summary>
public sealed record ConductingLayer
{
    /// <summary>The material.</summary>
    [JsonPropertyName("material")]
    public Solid? Material { get; init; }

    /// <summary>A constant conductivity, in place of a material.</summary>
    [JsonPropertyName("conductivity")]
    public ThermalConductivity? Conductivity { get; init; }

    /// <summary>The thickness. In a layered wall, that of one layer may be left out to be found.</summary>
    [JsonPropertyName("thickness")]
    public Length? Thickness { get; init; }

    /// <summary>The resistance of a contact or a thin deposit, in place of all the above.</summary>
    [JsonPropertyName("resistance")]
    public ThermalResistance? Resistance { get; init; }

    internal bool IsOpen => Resistance is null && Thickness is null;

    /// <summary>The layers in SI; one without a thickness has none.</summary>
    internal static StackLayer[] ToSi(IReadOnlyList<ConductingLayer>? layers, string field) =>
        [.. Check.Given(layers, field, "Give a list of layers.")
            .Select((layer, i) => Check.Given(layer, $"{field}[{i}]", "Give a layer.").ToSi($"{field}[{i}]"))];

    /// <summary>
    /// The limit of each material. Where any has one, the others are listed as not assessed, lest the verdict read as the whole wall's.
    /// The faces are one more than the layers.
    /// </summary>
    internal static IEnumerable<Limit> Limits(IReadOnlyList<ConductingLayer> layers, double[] faces, string prefix = "", string where = "") =>
        layers.All(layer => DataWarnings.Allowed(layer.Material) is null) ? [] : layers.Index()
            .Where(layer => layer.Item.Material is not null)
            .Select(layer => DataWarnings.Hottest(
                FormattableString.Invariant($"{prefix}layer_{layer.Index + 1}_temperature"),
                $"Temperature of {layer.Item.Material!.Name}{where}",
                Math.Max(faces[layer.Index], faces[layer.Index + 1]), DataWarnings.Allowed(layer.Item.Material),
                "Shield it with a layer on its hot side, or use another material.", "Its data has no limit; check it against the maker's.")
                .InDoubt(DataWarnings.OnlyMelts(layer.Item.Material)));

    internal static IEnumerable<Warning> Warnings(IReadOnlyList<ConductingLayer> layers, double[] faces) => layers.SelectMany((layer, i) =>
        layer.Material is { } solid
            ? DataWarnings.Beyond($"The conductivity of {solid.Name}", solid.Conductivity, faces[i], faces[i + 1])
            : []);

    internal static IEnumerable<Provenance> Sources(IReadOnlyList<ConductingLayer> layers) =>
        layers.Select(layer => layer.Material?.Conductivity.Source).OfType<Provenance>();

    internal static Table Table(IReadOnlyList<ConductingLayer> layers, LayerStack stack, double[] faces)
    {
        int[] rows = [.. Enumerable.Range(0, layers.Count)];
        return new("Layers",
            new Column("layer", "Layer", [.. rows.Select(i => layers[i].Label(i))]),
            Column.Of("thickness", "Thickness", Dimension.Length, rows, i => stack.Layers[i].Thickness),
            Column.Of("conductivity", "Mean conductivity", Dimension.Conductivity, rows,
                i => stack.Layers[i].Conductivity?.Mean(faces[i], faces[i + 1])),
            Column.Of("inner_T", "Inner face", Dimension.Temperature, rows, i => faces[i]),
            Column.Of("outer_T", "Outer face", Dimension.Temperature, rows, i => faces[i + 1]));
    }

    internal static Chart Chart(IReadOnlyList<ConductingLayer> layers, LayerStack stack, double[] faces, double heat) => new(
        "Temperature through the layers", new("Depth from the inside", Dimension.Length), new("Temperature", Dimension.Temperature),
        layers.Select((layer, i) =>
        {
            (double Depth, double Temperature)[] points = [.. stack.Profile(i, faces[i], heat)];
            points[0].Temperature = faces[i];
            return new Series(layer.Label(i), points.Select(point => point.Depth), points.Select(point => point.Temperature));
        }));

    private string Label(int index) =>
        Material?.Name ?? FormattableString.Invariant($"{(Resistance is null ? "Layer" : "Contact")} {index + 1}");

    private StackLayer ToSi(string path)
    {
        if (Resistance is not { } contact)
        {
            return new(SiInput.Material(Material, Conductivity, path).Conductivity,
                Thickness is { } given ? SiInput.Positive(given, $"{path}.thickness") : 0);
        }

        return Material is null && Conductivity is null && Thickness is null
            ? new(null, 0, SiInput.Positive(contact.SquareMeterKelvinsPerWatt, $"{path}.resistance", Dimension.AreaResistance))
            : throw SiInput.Both($"{path}.resistance", "a material, conductivity or thickness");
    }
}
