namespace Thermo.Validation;

/// <summary>Every engine against every gas-side model, with the wall temperature imposed.</summary>
internal static class GasSideErrors
{
    public static GasSideModel[] Models { get; } = Enum.GetValues<GasSideModel>();

    public static string[] Header { get; } = ["", .. Models.Select(model => $"`{Kebab(model)}`")];

    public static Chart Chart(Engine engine)
    {
        // Far ahead of the first published station there is nothing to compare.
        var flux = engine.Published[Curves.Flux];
        double margin = 0.05 * (flux.X[^1] - flux.X[0]), from = flux.X[0] - margin, to = flux.X[^1] + margin;
        List<Series> series = [];
        foreach (var model in Models)
        {
            var points = engine.GasSide(model)?.Curve(Curves.Flux).Points() ?? [];
            series.Add(points.Where(point => point.X >= from && point.X <= to)
                .Draw(Kebab(model), model == GasSideModel.BoundaryLayer ? SeriesStyle.Line : SeriesStyle.Secondary));
        }

        series.AddRange(PublishedFlux(engine));
        return Curves.Chart(engine.Title, "Heat flux", Dimension.HeatFlux, series, isLogarithmic: flux.Max > 100 * flux.Min);
    }

    private static IEnumerable<Series> PublishedFlux(Engine engine) => new[]
    {
        engine.Published[Curves.Flux].Points().Draw(engine.Evidence.Label(), SeriesStyle.Points),
        engine.Notes.MeasuredFlux.Draw(Evidence.Measured.Label(), SeriesStyle.Points),
    }.Where(series => series.X.Count > 0);

    private static string Size(double? share) => Number(100 * share);

    public static string Peaks(IReadOnlyList<Engine> engines)
    {
        List<string[]> rows = [];
        engines = [.. engines.Where(engine => !double.IsFinite(engine.Notes.To))];
        foreach (var group in engines.GroupBy(engine => engine.Evidence))
        {
            rows.Add(Heading(group.Key.Heading()));
            rows.AddRange(group.Select(string[] (engine) => [engine.ShortTitle, .. Models.Select(model => Percent(engine.PeakError(model)))]));
        }

        // A model that fails on one of the engines has no mean.
        string[] Mean(string label, params Evidence[] kinds) => [label, .. Models.Select(model =>
        {
            var errors = engines.Where(engine => kinds.Contains(engine.Evidence)).Select(engine => engine.PeakError(model)).ToList();
            return Size(errors.Count == 0 || errors.Contains(null) ? null : errors.Average(each => Math.Abs(each!.Value)));
        })];

        return Grid(Header,
        [
            .. rows,
            Heading("Mean size"),
            Mean("Measured", Evidence.Measured),
            Mean("Held out", Evidence.HeldOut),
        ]);
    }
}
