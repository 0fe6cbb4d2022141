namespace Thermo.Apps;

/// <summary>
/// A solved calculation. Beside its typed members it describes itself as plain data in SI, which Thermo.Core renders as text, CSV,
/// JSON and HTML. Those descriptions are built on first use. Results are immutable and safe to share between threads.
/// </summary>
[TypeFormatterSource]
public abstract class Result
{
    private protected Result(Calculation calculation) => Calculation = calculation;

    /// <summary>What was solved.</summary>
    public Calculation Calculation { get; }

    /// <summary>The headline figures.</summary>
    public IReadOnlyList<Figure> Summary => field ??= [.. DescribeSummary()];

    /// <summary>The tables; the first is the main one. A result without tables of its own has its summary as one row.</summary>
    public IReadOnlyList<Table> Tables => field ??= DescribeTables().ToArray() is [_, ..] own ? [.. own] : [Table.Of("Summary", Summary)];

    /// <summary>The charts.</summary>
    public IReadOnlyList<Chart> Charts => field ??= [.. DescribeCharts()];

    /// <summary>The verdict: each limit with its worst margin.</summary>
    public IReadOnlyList<Limit> Limits => field ??= [.. DescribeLimits()];

    /// <summary>The methods and the property data that the result rests on.</summary>
    public IReadOnlyList<Provenance> Methods => field ??= [.. DescribeMethods().Distinct()];

    /// <summary>What to know before trusting the numbers, the most harmful first: ranges that were left, data that was extended.</summary>
    public IReadOnlyList<Warning> Warnings => field ??=
    [
        .. DescribeWarnings().Concat(ReadingWarnings.Of(Calculation)).Concat(OfMethods()).Distinct().OrderBy(warning => warning.Harm),
    ];

    /// <summary>The summary without the likely range, for those who keep many results' figures but not the results.</summary>
    internal IReadOnlyList<Figure> SummaryWithoutRange => field ??= [.. Summary.Where(figure => !figure.IsRange)];

    /// <summary>The limits without their bad ends, likewise.</summary>
    internal IReadOnlyList<Limit> LimitsWithoutRange => field ??= [.. Limits.Select(limit => limit.WithBadEnd(null))];

    /// <summary>Whether vapour blankets a wall, which then runs far hotter than its figures say. It builds no verdict or warning.</summary>
    internal virtual bool IsPastBurnout => false;

    private protected abstract IEnumerable<Figure> DescribeSummary();

    private protected abstract IEnumerable<Provenance> DescribeMethods();

    private protected virtual IEnumerable<Table> DescribeTables() => [];

    private protected virtual IEnumerable<Chart> DescribeCharts() => [];

    private protected virtual IEnumerable<Limit> DescribeLimits() => [];

    private protected virtual IEnumerable<Warning> DescribeWarnings() => [];

    // It does not read Methods, since comparing their long texts is slow, and each row of a sweep has its warnings.
    private List<Warning> OfMethods()
    {
        var doubtful = DescribeMethods().Where(method => method.IsRecalled || method.Caution is not null).Distinct().ToList();
        List<Warning> warnings = [.. doubtful.Select(method => method.Caution).OfType<string>()
            .Select(caution => new Warning(WarningKind.Input, Harm.Unsafe, caution))];
        if (doubtful.Where(method => method.IsRecalled).Select(method => method.Subject).ToList() is [_, ..] subjects)
        {
            warnings.Add(new(WarningKind.Recalled, Harm.Minor,
                $"Rests on recalled figures that were not confirmed in a source: {string.Join("; ", subjects)}."));
        }

        return warnings;
    }
}
