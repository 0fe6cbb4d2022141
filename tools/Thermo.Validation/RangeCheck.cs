using MathNet.Numerics.Statistics;

namespace Thermo.Validation;

/// <summary>The widths of the likely range, and how many measured walls it holds when each rig in turn is left out of them.</summary>
internal sealed class RangeCheck(IReadOnlyList<Engine> engines, IReadOnlyList<WallRig> rigs)
{
    private readonly RangeFit fit = new(engines, rigs);

    /// <summary>A row's value against x. Unlike a column of the table, it does not solve the result's own range.</summary>
    public static Polyline Along(ThrustChamberResult result, Func<ChamberRow, double> value) =>
        Curves.Through(result.Runs.SelectMany(rows => rows).Select(row => (row.X, Y: value(row))).DistinctBy(point => point.X));

    /// <summary>The face of the wall that a run has published.</summary>
    public static double Wall(WallRun run, ChamberRow row) => run.Column == Curves.Wall ? row.GasSide : row.CoolantSide!.Value;

    /// <summary>What the library holds; and what the rigs give where that differs, so that a width that has gone stale shows.</summary>
    public string Widths()
    {
        ModelErrors found = fit.Errors(), used = ModelErrors.Found;
        static string Span(ErrorBand band) => $"{Number(band.Low, 2)} to {Number(band.High, 2)}";
        string[] Row(string title, Func<ModelErrors, ErrorBand> band)
        {
            var (fitted, held) = (band(found), band(used));
            bool isCurrent = Math.Max(Math.Abs(fitted.Low - held.Low), Math.Abs(fitted.High - held.High)) < 0.015;
            return [title, isCurrent ? Span(held) : $"{Span(held)}, but found {Span(fitted)}"];
        }

        return Grid(["", "True over computed"],
        [
            Row("Flux, chamber", errors => errors.Flux[GasSideModel.BoundaryLayer].Chamber),
            Row("Flux, throat", errors => errors.Flux[GasSideModel.BoundaryLayer].Throat),
            Row("Flux, nozzle", errors => errors.Flux[GasSideModel.BoundaryLayer].Nozzle),
            Row("Flux, throat, calibrated", errors => errors.CalibratedFlux.Throat),
            Row("Coolant's coefficient, default", errors => errors.Default),
            Row("The same, `resolved`", errors => errors.Resolved),
            Row("The same, a named correlation on a supercritical wall", errors => errors.Named),
        ]);
    }

    public string LeftOut()
    {
        // A fired chamber's runs count together, calibrated and coupled.
        var byRig = rigs.Where(rig => rig.Evidence == Evidence.Measured).SelectMany(PointsOf, (rig, point) => (rig.Rig, Point: point))
            .ToLookup(each => each.Rig, each => each.Point);
        static string[] Row(string title, IEnumerable<Point> points) =>
        [
            title, $"{points.Count(point => point.IsHeld)} of {points.Count()}",
            Number(points.Select(point => point.Width).Median()), Number(points.Select(point => point.Above).Median()),
        ];
        return Grid(["Left out", "Points held", "Median width, K", "Its hot side"],
            byRig.Count == 0 ? [] : [.. byRig.Select(rig => Row(rig.Key, rig)), Row("**All**", byRig.SelectMany(rig => rig))]);
    }

    private List<Point> PointsOf(WallRig rig)
    {
        var errors = fit.Errors(rig.Name);
        return [.. rig.Runs.Zip(rig.ByDefault).SelectMany(pair => PointsOf(pair.First, pair.Second, errors))];
    }

    // A wetted face's range is taken to move with the gas side's, as it does under an imposed flux.
    private static IEnumerable<Point> PointsOf(WallRun run, ThrustChamberResult? result, ModelErrors errors)
    {
        if (result is null)
        {
            return run.Points.Select(_ => new Point(false, 0, 0));
        }

        var range = new LikelyRange(result, errors);
        var low = Along(result, row => range.Low(row) + Wall(run, row) - row.GasSide);
        var high = Along(result, row => range.High(row) + Wall(run, row) - row.GasSide);
        var computed = Along(result, row => Wall(run, row));
        return run.Points.Select(point => new Point(
            point.Y >= low.At(point.X) && point.Y <= high.At(point.X), high.At(point.X) - low.At(point.X), high.At(point.X) - computed.At(point.X)));
    }

    private sealed record Point(bool IsHeld, double Width, double Above);
}
