using System.Globalization;
using System.Text.Json;

namespace Thermo.Core;

/// <summary>
/// A value in an RPA file. A path gives its keys in each of RPA's formats, apart by '|', so one reading serves both. What is never
/// asked for can be listed afterwards.
/// </summary>
internal sealed class RpaNode
{
    // Version 4 leaves these out. Were the pascal wrong, it would give a pressure that is refused.
    private static readonly Dictionary<Dimension, string> DefaultUnits = new()
    {
        [Dimension.Length] = "mm",
        [Dimension.Pressure] = "Pa",
        [Dimension.Force] = "kN",
        [Dimension.Temperature] = "K",
        [Dimension.Conductivity] = "W/(m K)",
        [Dimension.MassFlow] = "kg/s",
        [Dimension.MassFlux] = "kg/(m2 s)",
        [Dimension.Angle] = "deg",
    };

    private readonly CaseNode node;
    private readonly RpaNode? parent;
    private readonly RpaNode[] children;
    private readonly string file;
    private bool isRead, isEntered;

    public RpaNode(CaseNode node, string file, bool omitsDefaults, RpaNode? parent = null)
    {
        (this.node, this.file, OmitsDefaults, this.parent) = (node, file, omitsDefaults, parent);
        children = [.. node.Children.Select(child => new RpaNode(child, file, omitsDefaults, this))];
    }

    public string Key => node.Key;

    public string Place => parent is null ? file : $"{file}, line {node.Line}";

    /// <summary>Whether the file is of version 4.</summary>
    public bool OmitsDefaults { get; }

    private string Path => parent?.Path is [_, ..] above ? Key.Length > 0 ? $"{above}.{Key}" : above : Key;

    private bool IsBlank => node.Kind switch
    {
        JsonValueKind.Object when node.Find("value") is { } value => children.First(child => child.node == value).IsBlank,
        JsonValueKind.Object or JsonValueKind.Array => Array.TrueForAll(children, child => child.IsBlank),
        _ => node.Kind is JsonValueKind.False or JsonValueKind.Null || node.Text is "" or "0",
    };

    public RpaNode? Find(string path) =>
        path.Split('|').Select(keys => keys.Split('.').Aggregate((RpaNode?)this, (owner, key) => owner?.Child(key)))
            .FirstOrDefault(found => found is not null);

    /// <summary>The entries of a list; none if it is absent.</summary>
    public IReadOnlyList<RpaNode> Items(string path)
    {
        var list = Find(path);
        list?.isEntered = true;
        return list is null ? [] : list.node.Kind == JsonValueKind.Array ? list.children : throw list.Unsuitable("a list");
    }

    public string? Text(string path) => Read(path) is not { } found ? null
        : found.node.Kind is JsonValueKind.String or JsonValueKind.Number ? found.node.Text
        : throw found.Unsuitable("a text");

    public bool? Flag(string path) => Read(path) is not { } found ? null
        : found.node.Kind is JsonValueKind.True or JsonValueKind.False ? found.node.Kind == JsonValueKind.True
        : throw found.Unsuitable("true or false");

    /// <summary>A number above zero; null where it is absent or zero, which RPA takes as not set.</summary>
    public double? Number(string path) => Read(path) is { } found ? found.Positive(found.Value()) : null;

    /// <summary>
    /// A quantity above zero in SI; null where it is absent or its value is zero. A bare number is an angle in degrees.
    /// </summary>
    public double? Quantity(string path, Dimension dimension)
    {
        if (Read(path) is not { } found)
        {
            return null;
        }

        bool isBare = dimension == Dimension.Angle && found.node.Kind == JsonValueKind.Number;
        double value = isBare ? found.Value() : found.Child("value")?.Value() ?? (OmitsDefaults ? 0 : throw found.Missing("value"));
        string? symbol = isBare ? "deg" : found.Text("unit|units") ?? (OmitsDefaults ? DefaultUnits[dimension] : null);
        if (value == 0 && symbol is not ("C" or "F"))
        {
            return null;
        }

        symbol = dimension == Dimension.Force && symbol == "kg" ? "kgf" : symbol?.Replace("_over_", "/").Replace('_', ' ');
        var unit = Unit.Find(symbol ?? throw found.Missing("unit"), dimension)
            ?? throw found.Error(QuantityText.WhyNot(symbol, dimension));
        return found.Positive(unit.ToSi(value));
    }

    /// <summary>Takes a value as dealt with, since it has no bearing on the chamber.</summary>
    public void Skip(params string[] paths) => Array.ForEach(paths, path => Read(path));

    /// <summary>The keys that hold something and were never asked for.</summary>
    public IEnumerable<string> Unread() =>
        isRead || IsBlank ? [] : isEntered ? children.SelectMany(child => child.Unread()) : [Key is "" ? Path : Key];

    public InvalidInputException Error(string problem) =>
        new(Place, Path.Length == 0 ? problem : $"{QuantityText.Printable(Path)}: {problem}");

    public InvalidInputException Missing(string what) => Error($"has no {what}. Give it in RPA, and save the file again.");

    private RpaNode? Read(string path)
    {
        var found = Find(path);
        found?.isRead = true;
        return found;
    }

    private RpaNode? Child(string key)
    {
        isEntered = true;
        return node.Kind != JsonValueKind.Object ? throw Unsuitable("a group in { }")
            : Array.FindAll(children, child => child.Key == key) is var found && found is [_, var second, ..]
                ? throw second.Error("is given twice. Keep one.")
            : found.FirstOrDefault();
    }

    private double Value()
    {
        double value = node.Kind == JsonValueKind.Number ? double.Parse(node.Text, CultureInfo.InvariantCulture) : double.NaN;
        return Math.Abs(value) < 1e12 ? value : throw Unsuitable("a finite number");
    }

    private double? Positive(double value) =>
        value == 0 ? null : value > 0 ? value : throw Error("is below zero. Correct it in RPA.");

    private InvalidInputException Unsuitable(string wanted) =>
        Error($"is {node.Shown} where {wanted} should be. The file is damaged.");
}
