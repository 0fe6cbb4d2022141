namespace Thermo.Validation;

/// <summary>The default model's errors in the chamber, the throat and the nozzle, and the band that they span.</summary>
internal static class Regions
{
    private const double ThroatAreaRatio = 1.5;

    private enum Region { Chamber, Throat, Nozzle }

    public static string Errors(IReadOnlyList<Engine> engines)
    {
        List<string[]> rows = [];
        foreach (var group in engines.Where(engine => engine.Evidence != Evidence.HandCalculation).GroupBy(engine => engine.Evidence))
        {
            rows.Add(Heading(group.Key.Heading()));
            rows.AddRange(group.Select(string[] (engine) => [engine.ShortTitle, .. Enum.GetValues<Region>().Select(region =>
                Ratios(engine, engine.FluxPoints, region) switch
                {
                    [] => Number(null),
                    [var only] => Percent(only - 1),
                    var ratios => $"{Percent(ratios.Average() - 1)} ({Percent(ratios.Min() - 1)} to {Percent(ratios.Max() - 1)})",
                })]));
        }

        return Grid(["", .. Enum.GetNames<Region>()], rows);
    }

    public static string Band(IReadOnlyList<Engine> engines)
    {
        var measured = engines
            .Where(engine => engine.Evidence is Evidence.Measured or Evidence.HeldOut && !engine.Notes.IsRelaminarised).ToList();
        var simulated = engines.Where(engine => engine.Evidence == Evidence.Simulated).ToList();
        static string Peaks(List<Engine> some) => Factors(some.Select(engine => engine.PeakError() + 1).OfType<double>());
        string[] Row(Region region)
        {
            List<double[]> Of(List<Engine> some) =>
                [.. some.Select(engine => Ratios(engine, engine.FluxPoints, region)).Where(ratios => ratios.Length > 0)];
            var single = engines.SelectMany(engine => Ratios(engine, engine.Notes.MeasuredFlux, region));
            return
            [
                region.ToString(),
                Factors(Of(measured).Select(ratios => ratios.Average())),
                Factors(Of(measured).SelectMany(ratios => ratios).Concat(single)),
                Factors(Of(simulated).Select(ratios => ratios.Average())),
            ];
        }

        return Grid(["", "Measured", "At single stations", "Others' simulations"],
        [
            ["Peak", Peaks(measured), "", Peaks(simulated)],
            .. Enum.GetValues<Region>().Select(Row),
            ["Peak, relaminarised", Peaks([.. engines.Where(engine => engine.Notes.IsRelaminarised)])],
        ]);
    }

    /// <summary>The range of published over computed, rounded outward.</summary>
    private static string Factors(IEnumerable<double> ratios) => ratios.ToList() is [_, ..] all
        ? $"{Number(Math.Floor(10 / all.Max()) / 10, 1)} to {Number(Math.Ceiling(10 / all.Min()) / 10, 1)}"
        : Number(null);

    /// <summary>Computed over published flux, at those of the points that lie in a region.</summary>
    private static double[] Ratios(Engine engine, IEnumerable<(double X, double Y)> points, Region region)
    {
        var contour = engine.Case.Contour!;
        var throat = contour.Points.MinBy(point => point.Radius);
        Region At(double x) => Math.Pow(contour.RadiusAt(Length.FromMeters(x)) / throat.Radius, 2) <= ThroatAreaRatio ? Region.Throat
            : x < throat.X.Meters ? Region.Chamber : Region.Nozzle;
        return engine.GasSide()?.Curve(Curves.Flux) is { } flux
            ? [.. points.Where(point => At(point.X) == region).Select(point => flux.At(point.X) / point.Y)]
            : [];
    }
}
