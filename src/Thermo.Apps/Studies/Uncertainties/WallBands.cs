namespace Thermo.Apps;

/// <summary>The scatter along a chamber's wall, at the nominal case's stations.</summary>
internal sealed class WallBands(ThrustChamberResult nominal)
{
    private static readonly RowColumn[] Quantities =
        [RowColumn.GasSide, RowColumn.CoolantSide, RowColumn.Flux, RowColumn.CoolantTemperature, RowColumn.CoolantPressure];

    private readonly ChamberRow[] rows = [.. nominal.Runs.SelectMany(run => run)];

    /// <summary>The number of values that are kept of each sample.</summary>
    public int Size => rows.Length * Quantities.Length;

    /// <summary>A sample's values, a quantity after another; NaN where one does not apply. Its stations may stand elsewhere.</summary>
    public float[] Read(ThrustChamberResult sample)
    {
        float[] values = new float[Size];
        Array.Fill(values, float.NaN);
        int first = 0;
        foreach (var run in nominal.Runs)
        {
            double[] x = Array.ConvertAll(run, row => row.X), sampled = new double[run.Length];
            var own = sample.Runs.Where(other => AreAlike(other[0], run[0])).MinBy(other => Math.Abs(other[0].X - x[0]));
            for (int q = 0; q < Quantities.Length && own is not null; q++)
            {
                var read = Quantities[q].Read;
                if (read(own[0]) is not null)
                {
                    Polyline.Through(Array.ConvertAll(own, row => row.X), Array.ConvertAll(own, row => read(row)!.Value), "stations")
                        .Sample(x, sampled);
                    Array.ConvertAll(sampled, value => (float)value).CopyTo(values, q * rows.Length + first);
                }
            }

            first += run.Length;
        }

        return values;
    }

    /// <summary>The table of the bands, and a chart for each quantity that applies.</summary>
    public (Table Table, List<Chart> Charts) Describe(IReadOnlyList<float[]> samples, double band)
    {
        List<Chart> charts = [];
        List<Column> columns = [RowColumn.X.Of(rows), RowColumn.Circuit.Of(rows), RowColumn.Pass.Of(rows)];
        foreach (var (q, (key, label, dimension, read)) in Quantities.Index())
        {
            var spreads = rows.Index().ToDictionary(row => row.Item, row =>
                Spread.Of(samples.Select(sample => (double?)sample[q * rows.Length + row.Index]), band));
            columns.Add(Column.Of($"{key}_nominal", $"{label}, nominal", dimension, rows, read));
            columns.Add(Column.Of($"{key}_low", $"{label}, low", dimension, rows, row => spreads[row]?.Low));
            columns.Add(Column.Of($"{key}_median", $"{label}, median", dimension, rows, row => spreads[row]?.Median));
            columns.Add(Column.Of($"{key}_high", $"{label}, high", dimension, rows, row => spreads[row]?.High));
            List<Series> series = [.. nominal.Runs.Where(run => spreads[run[0]] is not null).Select(run =>
                new Series($"Median, and {Dimension.Share.Format(band)} of the samples", run.Select(row => row.X),
                    run.Select(row => spreads[row]!.Median), SeriesStyle.Band)
                {
                    Low = [.. run.Select(row => spreads[row]!.Low)],
                    High = [.. run.Select(row => spreads[row]!.High)],
                })];
            charts.AddRange(series.Count == 0 ? [] : [new(label, new("Axial position", Dimension.Length), new(label, dimension), series)]);
        }

        return (new("Bands", columns), charts);
    }

    private static bool AreAlike(ChamberRow one, ChamberRow other) =>
        one.Segment.GetType() == other.Segment.GetType() && one.CircuitIndex == other.CircuitIndex && one.PassIndex == other.PassIndex;
}
