namespace Thermo.Validation;

/// <summary>The text of Page.md with each {{name}} replaced by its table or plots.</summary>
internal sealed class Page
{
    public const string FileName = "validation.md";

    private readonly Dictionary<string, Chart[]> plots = [];
    private readonly string text;

    /// <param name="engines">The engines, with the rigs that have only a gas side.</param>
    /// <param name="rigs">The folder of rigs, which may be missing.</param>
    /// <param name="walls">Those of its rigs that have a wall temperature.</param>
    public Page(IReadOnlyList<Engine> engines, string rigs, List<WallRig> walls)
    {
        var range = new RangeCheck(engines, walls);
        Dictionary<string, string> parts = new()
        {
            ["engines"] = Grid(["Engine", "Published", "Publication", "Through"],
                engines.DistinctBy(engine => engine.Notes.Data)
                .Select(engine => new[] { engine.ShortTitle, engine.Notes.Data, engine.Notes.Publication, engine.Notes.Digitiser })),
            ["band"] = Regions.Band(engines),
            ["regions"] = Regions.Errors(engines),
            ["misses"] = Misses.Of(engines),
            ["peaks"] = GasSideErrors.Peaks(engines),
            ["flux plots"] = Paragraphs(engines.Where(engine => engine.FluxPoints.Count() > 2).GroupBy(engine => engine.Evidence).Select(group =>
                Plot($"flux-{Kebab(group.Key)}", $"Heat flux: {group.Key.Heading()}", [.. group.Select(GasSideErrors.Chart)]))),
            ["rises"] = WallErrors.Rises(engines),
            ["walls"] = WallErrors.Table(walls),
            ["wall plots"] = WallErrors.Charts(walls) is [_, ..] charts ? Plot("walls", "Wall temperatures", charts) : "",
            ["drops"] = WallErrors.Drops(walls, engines),
            ["films"] = Directory.Exists(Path.Combine(rigs, "morrell-film")) ? FilmErrors.Table(rigs) : "",
            ["range widths"] = range.Widths(),
            ["range"] = range.LeftOut(),
            ["life"] = LifeCheck.Table(),
            ["burnout"] = BurnoutErrors.Table(rigs),
        };
        using var template = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("Page.md")!);
        text = parts.Aggregate(template.ReadToEnd(),
            (page, part) => page.Replace($"{{{{{part.Key}}}}}", part.Value, StringComparison.Ordinal));
    }

    public void Save(string docs)
    {
        Directory.CreateDirectory(Path.Combine(docs, "validation"));
        File.WriteAllText(Path.Combine(docs, FileName), text);
        foreach (var (path, charts) in plots)
        {
            File.WriteAllText(Path.Combine(docs, path), charts.ToSvg());
        }
    }

    /// <summary>What is missing from the saved page, and the lines in which it differs from this one.</summary>
    public IEnumerable<string> Faults(string docs)
    {
        string page = Path.Combine(docs, FileName);
        var missing = plots.Keys.Select(path => Path.Combine(docs, path)).Append(page).Where(path => !File.Exists(path));
        return missing.Select(path => $"{path} is missing.").Concat(File.Exists(page) ? StaleLines.Of(File.ReadAllText(page), text) : []);
    }

    private static string Paragraphs(params IEnumerable<string> parts) => string.Join("\n\n", parts.Where(part => part.Length > 0));

    private string Plot(string name, string caption, Chart[] charts)
    {
        string path = $"validation/{name}.svg";
        plots[path] = charts;
        return $"![{caption}]({path.Replace(" ", "%20", StringComparison.Ordinal)})";
    }
}
