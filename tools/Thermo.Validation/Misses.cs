namespace Thermo.Validation;

/// <summary>The places where the defaults are furthest from what was published.</summary>
internal static class Misses
{
    private static readonly Miss[] All =
    [
        new("msfc-40k-calorimeter", "flux where the contraction begins", Run.GasSide, Curves.Flux, 0.28, 0.30,
            "The computed flow slows in the corner; the real wall may close earlier than drawn."),
        new("vulcain-chamber", "the one measured flux, at 487 mm", Run.GasSide, Curves.Flux, 0.487, 0.487,
            "The computed flow overexpands along a tight 34° arc. No other engine opens beyond about 20°."),
        new("pavli-1966", "wall in the first 40 mm, coupled", Run.Coupled, Curves.Wall, 0.01, 0.04,
            "Unburnt propellants, for which `combustionLength` allows."),
    ];

    private enum Run { GasSide, Coupled }

    public static string Of(IReadOnlyList<Engine> engines) => Grid(
        ["Worst local misses", "Computed", "Published", "Likely cause"], All.Join(engines, miss => miss.Engine, engine => engine.Name, Row));

    private static string[] Row(Miss miss, Engine engine)
    {
        var result = miss.Run == Run.GasSide ? engine.GasSide() : engine.Coupled();
        var published = miss.Column == Curves.Flux && engine.Notes.MeasuredFlux is [_, ..] measured
            ? measured
            : engine.Published[miss.Column].Points();
        var points = published.Where(point => point.X >= miss.From && point.X <= miss.To).ToList();
        var computed = result?.Curve(miss.Column);
        double? ours = points.Average(point => computed?.At(point.X));
        double theirs = points.Average(point => point.Y);
        string Show(double? value) => miss.Column == Curves.Flux ? $"{Number(value / 1e6, 1)} MW/m²" : $"{Number(value)} K";
        return [$"{engine.ShortTitle}: {miss.What}", Show(ours), Show(theirs), miss.Cause];
    }

    /// <summary>The mean of a column over the published points from one position to another.</summary>
    private sealed record Miss(string Engine, string What, Run Run, string Column, double From, double To, string Cause);
}
