namespace Thermo.Core;

/// <summary>Streams a sweep as CSV: a row for each design, with its varied inputs, summary, verdict, warnings and a <c>note</c>.</summary>
public static class SweepOutput
{
    private const int GridProbes = 8, VariantProbes = 1000, SearchProbes = 256;

    /// <summary>Solves the sweep and writes its rows in order, whole rows at a time. A design that fails has its reason in the note.</summary>
    /// <param name="sweep">The designs.</param>
    /// <param name="writer">Where the rows go.</param>
    /// <param name="progress">Told the number of rows written, out of <see cref="Sweep.Count"/>.</param>
    /// <param name="cancellation">Stops the sweep after a whole row, with an <see cref="OperationCanceledException"/>.</param>
    public static void WriteCsv(
        this Sweep sweep, TextWriter writer, IProgress<long>? progress = null, CancellationToken cancellation = default) =>
        sweep.WriteCsv(writer, observe: null, progress, cancellation);

    /// <summary>Writes the rows, and shows each in order to an observer.</summary>
    internal static void WriteCsv(
        this Sweep sweep, TextWriter writer, Action<SweepRow>? observe, IProgress<long>? progress, CancellationToken cancellation)
    {
        var probes = Probe(sweep, sweep.HasVariants ? VariantProbes : GridProbes, cancellation);
        var figures = Figures(sweep, probes.Select(probe => probe.Row), cancellation);
        var solved = probes.Where(probe => probe.IsOwn).ToDictionary(probe => probe.Row.Index, probe => probe.Row);
        var header = sweep.Columns.Concat(figures).Select(figure => figure.Name).Concat(["verdict", "warnings", "general_warnings", "note"]);
        writer.Write(new CsvText().AddAll(header).EndRow().ToString());
        writer.Flush();

        (string Text, List<SweepRow> Observed, long Done) Batch(long first, int count)
        {
            var csv = new CsvText();
            List<SweepRow> observed = [];
            for (long index = first; index < first + count; index++)
            {
                var row = solved.GetValueOrDefault(index) ?? sweep.Solve(index, cancellation);
                Add(csv, row, figures);
                if (observe is not null)
                {
                    observed.Add(row);
                }
            }

            return (csv.ToString(), observed, first + count - sweep.Start);
        }

        foreach (var (text, observed, done) in OrderedWork.Run(sweep.Start, sweep.End, sweep.Threads, Batch, cancellation))
        {
            writer.Write(text);
            writer.Flush();
            observed.ForEach(row => observe!(row));
            progress?.Report(done);
        }
    }

    /// <summary>
    /// As <see cref="WriteCsv(Sweep, TextWriter, IProgress{long}?, CancellationToken)"/>, into a file that appears only when the sweep is
    /// complete.
    /// </summary>
    /// <exception cref="InvalidInputException">The file is an input or cannot be written.</exception>
    public static void SaveCsv(this Sweep sweep, string path, IProgress<long>? progress = null, CancellationToken cancellation = default) =>
        OutputFile.Write(path, writer => sweep.WriteCsv(writer, progress, cancellation), sweep.Files);

    // Designs spread evenly over the whole sweep, not over one shard, so that all shards get the same columns.
    private static List<(SweepRow Row, bool IsOwn)> Probe(Sweep sweep, int most, CancellationToken cancellation)
    {
        long probes = Math.Min(most, sweep.Total);
        (SweepRow, bool)[] Batch(long first, int count) =>
            [.. Enumerable.Range(0, count).Select(i => sweep.Probe((first + i) * (sweep.Total - 1) / Math.Max(1, probes - 1), cancellation))];
        return [.. OrderedWork.Run(0, probes, sweep.Threads, Batch, cancellation).SelectMany(batch => batch)];
    }

    // The header goes out before most designs are solved. Where no probe has a summary, look further: even failed rows need columns.
    private static Figure[] Figures(Sweep sweep, IEnumerable<SweepRow> probes, CancellationToken cancellation)
    {
        IEnumerable<SweepRow> Alone(Calculation calculation) =>
            (sweep.HasRange ? Sweep.Of(calculation).WithRange() : Sweep.Of(calculation)).Solve(null, cancellation);

        IEnumerable<IEnumerable<SweepRow>> Samples()
        {
            yield return probes;
            yield return Alone(sweep.Calculation.StandIn());
            yield return Probe(sweep, SearchProbes, cancellation).Select(probe => probe.Row);
            if (Kinds.ByName.ContainsKey(sweep.Calculation.Kind))
            {
                yield return Alone(CaseFile.Parse(CaseFile.Template(sweep.Calculation.Kind)));
            }
        }

        return Samples().Select(rows =>
            rows.OrderBy(row => row.Index).SelectMany(row => row.Summary).DistinctBy(figure => figure.Name).ToArray())
            .FirstOrDefault(figures => figures.Length > 0) ?? [];
    }

    private static void Add(CsvText csv, SweepRow row, Figure[] columns)
    {
        for (int i = 0; i < row.Inputs.Count; i++)
        {
            csv.Add(row.Inputs[i]);
        }

        var summary = row.Summary;
        int placed = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            var figure = i < summary.Count && summary[i].IsNamedAs(columns[i]) ? summary[i] : Find(summary, columns[i]);
            placed += figure is null ? 0 : 1;
            csv.Add(figure);
        }

        csv.Add(RunVerdict.Of(row.Limits))
            .Add(RunVerdict.Of(row.Warnings.Where(warning => !warning.IsGeneral)))
            .Add(RunVerdict.Of(row.Warnings.Where(warning => warning.IsGeneral)))
            .Add(Note(row, placed == summary.Count ? null : Unplaced(summary, columns)))
            .EndRow();
    }

    // A reader that knows only the note must still learn that a row's figures are not to be used.
    private static string? Note(SweepRow row, string? unplaced) => row switch
    {
        { Error: { } error } => CsvText.Reason(error),
        { Warnings: [{ Harm: <= Harm.Failure } gravest, ..] } => $"{gravest.Message} {unplaced}".TrimEnd(),
        _ => unplaced,
    };

    private static Figure? Find(IReadOnlyList<Figure> figures, Figure column) => figures.FirstOrDefault(column.IsNamedAs);

    // A figure that none of the probes had has no column, and is not lost for that.
    private static string Unplaced(IReadOnlyList<Figure> summary, Figure[] columns) => string.Join("; ", summary
        .Where(figure => Find(columns, figure) is null && (figure.Value is not null || figure.Text is not null))
        .Select(figure => $"{figure.Name} = {(figure.Value is { } value ? Numeral.Write(value) : figure.Text)}"));
}
