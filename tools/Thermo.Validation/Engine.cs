namespace Thermo.Validation;

/// <summary>An engine's case, what was published about it, and the ways in which the two are compared.</summary>
internal sealed class Engine(string name, ThrustChamber chamber, IReadOnlyDictionary<string, Polyline> published, EngineNotes notes)
{
    /// <summary>The wall temperature for the gas side of a cooled engine that has none published.</summary>
    private const double UsualWall = 700;

    private readonly Dictionary<(GasSideModel, bool), ThrustChamberResult?> solved = [];

    public string Name => name;

    public string Title => chamber.Name ?? name;

    /// <summary>For the tables of errors; the table of sources has it whole.</summary>
    public string ShortTitle => notes.ShortTitle ?? Title;

    public ThrustChamber Case => chamber;

    public EngineNotes Notes => notes;

    public Evidence Evidence => notes.Evidence;

    /// <summary>The published columns against x, by their names in the result's table.</summary>
    public IReadOnlyDictionary<string, Polyline> Published => published;

    /// <summary>The published flux at the stations that are compared.</summary>
    public IEnumerable<(double X, double Y)> FluxPoints => published[Curves.Flux].Points().Where(IsCompared);

    /// <summary>Whether the coolant's state is a function of x, and can be laid beside a published one.</summary>
    public bool HasOnePass => chamber.Circuits is [{ Passes.Count: 1 }];

    /// <summary>The gas side alone.</summary>
    public ThrustChamber WallImposed => chamber with
    {
        Wall = [],
        Circuits = [],
        Jacket = null,
        CrossSections = null,
        WallTemperature = published.TryGetValue(Curves.Wall, out var wall) ? new(wall)
            : chamber.Circuits.Count == 0 ? chamber.WallTemperature : Temperature.FromKelvins(UsualWall),
    };

    /// <summary>The coolant side alone.</summary>
    public ThrustChamber FluxImposed => (chamber with { GasSide = null }).WithHeatFlux(new(published[Curves.Flux]));

    /// <summary>Every engine in a folder, with the further runs that are known of them and the rigs that measure a flux; measured ones first.</summary>
    public static List<Engine> All(string folder, string? rigs = null)
    {
        var found = Directory.GetDirectories(folder).Where(path => File.Exists(Path.Combine(path, "case.json"))).Order(StringComparer.Ordinal)
            .Select(Read).ToList();
        var calorimeters = (Directory.Exists(rigs) ? Directory.GetDirectories(rigs) : []).Order(StringComparer.Ordinal)
            .Where(path => EngineNotes.Of(Path.GetFileName(path)).Evidence == Evidence.HeldOut).Select(Read);
        return found.Count > 0
            ? [.. found.Concat(calorimeters).Concat(found.SelectMany(JplRuns.Beside)).OrderBy(engine => engine.Evidence)]
            : throw new InvalidInputException(folder, "has no subfolder with a case.json. Name the folder of engines.");
    }

    public static Engine Read(string folder)
    {
        var table = TableFile.Read(Path.Combine(folder, "expected.csv"));
        var columns = Curves.Dimensions.Where(column => column.Key == Curves.Flux || table.Headers.Contains(column.Key))
            .ToDictionary(column => column.Key, column => Profile.LineOf(table, column.Key, column.Value));
        string name = Path.GetFileName(folder);
        return new(name, CaseFile.Load<ThrustChamber>(Path.Combine(folder, "case.json")), columns, EngineNotes.Of(name));
    }

    public static ThrustChamberResult? TrySolve(ThrustChamber chamber)
    {
        try
        {
            return chamber.Solve();
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }

    public ThrustChamberResult? GasSide(GasSideModel model = GasSideModel.BoundaryLayer) => Solve(model, isCoupled: false);

    public ThrustChamberResult? Coupled(GasSideModel model = GasSideModel.BoundaryLayer) => Solve(model, isCoupled: true);

    /// <summary>The computed peak over the published one, less 1. Each is taken wherever it stands.</summary>
    public double? PeakError(GasSideModel model = GasSideModel.BoundaryLayer) => double.IsFinite(notes.To) ? null
        : GasSide(model)?.Curve(Curves.Flux).Points().Where(IsCompared).Max(point => point.Y)
        / FluxPoints.Max(point => point.Y) - 1;

    /// <summary>The change of a computed column along the coolant's way, between its first and last published stations.</summary>
    public double? Change(string column, ThrustChamberResult? result) => result is null || !published.ContainsKey(column) ? null
        : Change(column, result.Curve(column == Curves.CoolantPressure && notes.IsPressureTotal ? Curves.TotalPressure : column));

    /// <summary>The published change.</summary>
    public double? Change(string column) => published.TryGetValue(column, out var line) ? Change(column, line) : null;

    private bool IsCompared((double X, double Y) point) => point.X >= notes.From && point.X <= notes.To;

    private double Change(string column, Polyline line)
    {
        var (pass, x) = (chamber.Circuits[0].Passes[0], published[column].X.ToArray());
        bool isWithGas = pass.To is { } to ? pass.From < to : pass.From <= chamber.Contour!.Points[0].X;
        return (isWithGas ? 1 : -1) * (line.At(x[^1]) - line.At(x[0]));
    }

    private ThrustChamberResult? Solve(GasSideModel model, bool isCoupled) => solved.TryGetValue((model, isCoupled), out var result)
        ? result
        : solved[(model, isCoupled)] = TrySolve((isCoupled ? chamber : WallImposed).Using(model));
}
