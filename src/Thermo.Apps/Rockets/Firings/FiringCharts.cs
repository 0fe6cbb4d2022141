namespace Thermo.Apps;

/// <summary>A firing's traces, its profiles along the wall, and pictures of its field.</summary>
internal sealed class FiringCharts(FiringSolution solution)
{
    // A trace is drawn through at most about so many points, and a field in strips that span this share of its range.
    private const int MostPoints = 1000;
    private const double StripShare = 1.0 / 24;

    private static readonly Axis Time = new("Time", Dimension.Time), Position = new("Axial position", Dimension.Length),
        Heat = new("Temperature", Dimension.Temperature);

    private readonly WallMesh mesh = solution.Wall.Mesh;
    private readonly FiringHistory history = solution.History;

    public IEnumerable<Chart> All()
    {
        int stride = history.Instants.Count / MostPoints + 1;
        var shown = history.Instants.Where((instant, i) => i % stride == 0 || i == history.Instants.Count - 1
            || Math.Abs(instant.Time - solution.Schedule.Burn) < 1e-9).ToList();
        Series Trace(string label, Func<FiringInstant, double> value) => new(label, shown.Select(instant => instant.Time), shown.Select(value));
        Series[] Allowed(double from, double to) => solution.Chamber[mesh.Layer[solution.Hottest.Node]!].Allowed is { } most
            ? [new("Allowed", [from, to], [most, most], SeriesStyle.Limit)]
            : [];
        yield return new("The wall's hottest points", Time, Heat,
            [Trace("Gas side", instant => instant.GasSide), Trace("Back", instant => instant.BackSide),
                .. Allowed(shown[0].Time, shown[^1].Time)]);
        if (solution.Sensors.Length > 0)
        {
            yield return new("Thermocouples", Time, Heat,
                solution.Sensors.Select((sensor, s) => Trace(sensor.Name, instant => instant.Probes[s])));
        }

        yield return new("The gas side along the wall", Position, Heat, history.Snapshots.Select(snapshot =>
            new Series(At(snapshot), mesh.Grid.X, mesh.First.SkipLast(1).Select(node => snapshot.Temperature[node])))
            .Concat(Allowed(mesh.Grid.X[0], mesh.Grid.X[^1])));
        yield return new("Peak heat flux", Position, new("Heat flux", Dimension.HeatFlux), new Series("", mesh.Grid.X, history.PeakFlux));

        var burning = history.Snapshots.FindAll(snapshot => snapshot.Time <= solution.Schedule.Burn + 1e-9);
        foreach (var snapshot in burning.Take(1).Concat(burning.TakeLast(1)).Concat(history.Snapshots.TakeLast(1)).Distinct())
        {
            yield return Picture($"The wall at {At(snapshot)}", snapshot.Temperature);
        }

        yield return Picture("Each point's peak", history.Peak);
    }

    private static string At(FieldSnapshot snapshot) => Dimension.Time.Format(snapshot.Time);

    // A wall too thin to be seen to scale is unrolled.
    private Chart Picture(string title, double[] temperature)
    {
        double[] x = mesh.Grid.X;
        bool isThick = Enumerable.Range(0, x.Length).Max(i => mesh.Radius[mesh.Back(i)] - mesh.Grid.Radius[i]) > 0.025 * (x[^1] - x[0]);
        double step = StripShare * (temperature.Max() - temperature.Min()) + 1e-6;
        List<int> corners = [];
        for (int first = 0, last = 0; last < mesh.Cells.Count; last++)
        {
            var (inner, outer) = (mesh.Cells[first], mesh.Cells[last]);
            if (last + 1 == mesh.Cells.Count || mesh.Cells[last + 1].Left != outer.Left + 1
                || Math.Abs(temperature[outer.Left + 1] - temperature[inner.Left]) > step)
            {
                corners.AddRange([inner.Left, inner.Right, outer.Right + 1, outer.Left + 1]);
                first = last + 1;
            }
        }

        var cells = new Series("", corners.Select(node => x[mesh.StationOf(node)]),
            corners.Select(node => mesh.Radius[node] - (isThick ? 0 : mesh.Grid.Radius[mesh.StationOf(node)])), SeriesStyle.Cells)
        {
            Values = [.. corners.Chunk(4).Select(cell => cell.Average(node => temperature[node]))],
        };
        var tips = new Series("Thermocouples", solution.Sensors.Select(sensor => sensor.X),
            solution.Sensors.Select(sensor => sensor.Depth + (isThick ? mesh.Grid.Contour.At(sensor.X) : 0)), SeriesStyle.Points);
        var across = new Axis(isThick ? "Radius" : "Depth behind the gas side", Dimension.Length);
        return new(title, Position, across, tips.X.Count > 0 ? [cells, tips] : [cells])
        {
            Colour = Heat,
            IsToScale = isThick,
        };
    }
}
