namespace Thermo.Apps;

/// <summary>
/// The scatter of a case's results. Chances are shares of all the samples. One that has no solution counts against every limit, and
/// one that cannot assess a limit, as past burnout, against that limit. Percentiles and influences are those of the solved samples.
/// </summary>
public sealed class UncertaintyResult : Result
{
    private const int HeadlineFigures = 6;

    private static readonly Provenance Method =
        new("Uncertainty by sampling", "A Latin hypercube of independent inputs, with influences from a linear fit");

    private readonly Ensemble ensemble;
    private readonly SampleOutcome[] solved;

    internal UncertaintyResult(Uncertainty study, Ensemble ensemble) : base(study) =>
        (this.ensemble, solved) = (ensemble, [.. ensemble.Samples.Where(sample => sample.Error is null)]);

    /// <summary>The result of the case as it is given.</summary>
    public Result Nominal => ensemble.Nominal;

    /// <summary>The number of samples, failed ones included.</summary>
    public int SampleCount => ensemble.Samples.Count;

    /// <summary>The number of samples that were refused or had no solution.</summary>
    public int FailedCount => SampleCount - solved.Length;

    /// <summary>The share of the samples that break any limit, leave it in doubt or have no solution.</summary>
    public double ChanceOfFailure => (double)Failing(Judged) / SampleCount;

    internal override bool IsPastBurnout => Nominal.IsPastBurnout;

    // The limits that the nominal case assesses, and those that only samples break.
    private List<Limit> Judged => field ??=
        [.. Nominal.Limits.Where(limit => limit.Status != LimitStatus.NotAssessed)
            .Concat(solved.SelectMany(sample => sample.Unmet).Where(limit => limit.Status == LimitStatus.Broken))
            .DistinctBy(limit => limit.Key)];

    private List<Output> Outputs => field ??=
    [
        .. Nominal.SummaryWithoutRange.Select((figure, k) =>
            OutputOf(figure.Name, figure.Label, figure.Dimension, figure.Value, sample => sample.Figures[k])),
        .. Nominal.Limits.Select((limit, k) =>
            OutputOf($"{limit.Key}_margin", $"Margin: {limit.Label}", Dimension.Share, limit.Margin, sample => sample.Margins[k])),
    ];

    private Tuple<Table, List<Chart>>? Bands =>
        field ??= ensemble.Wall?.Describe([.. solved.Select(sample => sample.Wall!)], ensemble.Band).ToTuple();

    /// <summary>The share of the samples that break a limit, cannot assess it or have no solution.</summary>
    /// <param name="limit">Its <see cref="Limit.Key"/>, such as <c>layer_1_temperature</c>.</param>
    /// <exception cref="InvalidInputException">No such limit was assessed; the message suggests the nearest.</exception>
    public double ChanceOfBreaking(string limit) => Judged.Find(each => each.Key == limit) is { } judged
        ? (double)Failing(judged) / SampleCount
        : throw new InvalidInputException(nameof(limit),
            $"'{limit}' was not assessed. {Names.Suggest(limit ?? "", Judged.Select(each => each.Key))}");

    /// <summary>The band's edges and the median of a figure, in SI.</summary>
    /// <param name="figure">Its <see cref="Figure.Name"/>, such as <c>peak_wall_T_K</c>, or a limit's key with <c>_margin</c>.</param>
    /// <exception cref="InvalidInputException">The samples have no such figure; the message suggests the nearest.</exception>
    public (double Low, double Median, double High) BandOf(string figure) =>
        Find(figure).Spread is var spread ? (spread!.Low, spread.Median, spread.High) : default;

    /// <summary>The inputs with their shares of a figure's variance, the greatest first; none if it does not vary.</summary>
    /// <inheritdoc cref="BandOf" path="/*[not(self::summary)]"/>
    public IReadOnlyList<(string Input, double Share)> InfluencesOn(string figure) =>
        [.. Ranked(Find(figure)).Select(each => (each.Input, each.Share))];

    private protected override IEnumerable<Figure> DescribeSummary()
    {
        List<Figure> figures =
        [
            new("samples", "Samples", Dimension.None, SampleCount),
            new("failed_samples", "Samples without a solution", Dimension.None, FailedCount),
            new("chance_of_failure", "Chance of a broken limit or no solution", Dimension.Share, ChanceOfFailure),
            new("chance_of_failure_bound", "That chance at most, with 95 % confidence", Dimension.Share,
                Spread.UpperBound(Failing(Judged), SampleCount)),
        ];

        // Which figures stand here depends on the case alone, so that a sweep's columns stay the same.
        string Percentile(int side) => Dimension.Share.Format((1 + side * ensemble.Band) / 2);
        var headlines = Outputs.Zip(Nominal.SummaryWithoutRange).Where(pair => IsHeadline(pair.Second)).Take(HeadlineFigures);
        foreach (var (output, _) in headlines)
        {
            string key = output.Name[..^output.Dimension.Suffix.Length];
            figures.Add(new($"{key}_nominal", output.Label, output.Dimension, output.Nominal));
            figures.Add(new($"{key}_low", $"{output.Label}, low ({Percentile(-1)})", output.Dimension, output.Spread?.Low));
            figures.Add(new($"{key}_high", $"{output.Label}, high ({Percentile(1)})", output.Dimension, output.Spread?.High));
            figures.Add(new($"{key}_drivers", $"{output.Label}, driven by", string.Join("; ",
                Ranked(output).Where(each => each.Share >= 0.05).Take(3)
                    .Select(each => $"{each.Input} ({Dimension.Share.Format(Math.Round(each.Share, 2))})"))));
        }

        return figures;
    }

    private protected override IEnumerable<Table> DescribeTables()
    {
        var outputs = Outputs.FindAll(output => output.Spread is not null);
        var influences = outputs.SelectMany(output => Ranked(output).Select(each => (output.Name, each.Input, each.Effect, each.Share))).ToList();
        var samples = ensemble.Samples;
        return
        [
            .. Bands is null ? [] : new[] { Bands.Item1 },
            new("Figures",
                new("figure", "Figure", [.. outputs.Select(output => output.Name)]),
                Column.Of("nominal", "Nominal", Dimension.None, outputs, output => output.Nominal),
                Column.Of("low", "Low", Dimension.None, outputs, output => output.Spread!.Low),
                Column.Of("median", "Median", Dimension.None, outputs, output => output.Spread!.Median),
                Column.Of("high", "High", Dimension.None, outputs, output => output.Spread!.High),
                Column.Of("mean", "Mean", Dimension.None, outputs, output => output.Spread!.Mean),
                Column.Of("standard_deviation", "Standard deviation", Dimension.None, outputs, output => output.Spread!.Deviation)),
            new("Limits",
                new("limit", "Limit", [.. Judged.Select(limit => limit.Key)]),
                Column.Of("broken", "Samples that break it", Dimension.None, Judged, limit => Count(limit, LimitStatus.Broken)),
                Column.Of("failed", "Samples without a solution", Dimension.None, Judged, _ => FailedCount),
                Column.Of("chance", "Chance that it is not met", Dimension.Share, Judged, limit => ChanceOfBreaking(limit.Key)),
                Column.Of("chance_bound", "At most, with 95 % confidence", Dimension.Share, Judged,
                    limit => Spread.UpperBound(Failing(limit), SampleCount)),
                Column.Of("not_assessed", "Samples that cannot assess it", Dimension.None, Judged,
                    limit => Count(limit, LimitStatus.NotAssessed))),
            new("Influences",
                new("figure", "Figure", [.. influences.Select(row => row.Name)]),
                new("input", "Input", [.. influences.Select(row => row.Input)]),
                Column.Of("variance_share", "Share of the variance", Dimension.Share, influences, row => row.Share),
                Column.Of("effect", "Change at the upper tolerance", Dimension.None, influences, row => row.Effect)),
            new("Samples",
            [
                .. ensemble.Inputs.Select((input, j) => Column.Of($"deviation_{j + 1}",
                    $"{input.Path.Text}, in tolerances", Dimension.None, samples, sample => sample.Deviations[j])),
                .. outputs.Select(output => Column.Of(output.Name[..^output.Dimension.Suffix.Length], output.Label, output.Dimension,
                    samples, sample => sample.Error is null ? output.Read(sample) : null)),
                new("verdict", "Verdict", [.. samples.Select(sample => sample.Verdict)]),
                new("warnings", "Warnings beyond the nominal case's", [.. samples.Select(sample => RunVerdict.Of(sample.Warnings))]),
                new("note", "Why it has no solution", [.. samples.Select(sample => sample.Error?.Message)]),
            ]),
        ];
    }

    private protected override IEnumerable<Chart> DescribeCharts() => Bands?.Item2 ?? [];

    private protected override IEnumerable<Limit> DescribeLimits() =>
    [
        .. Judged.Select(limit =>
            Limit.AtMost(limit.Key, $"Risk: {limit.Label}", Dimension.Share, ChanceOfBreaking(limit.Key), ensemble.Risk, Advice(limit))),
        .. Nominal.LimitsWithoutRange.Where(limit => !Judged.Exists(judged => judged.Key == limit.Key)),
    ];

    private protected override IEnumerable<Warning> DescribeWarnings() => UncertaintyWarnings.Of(ensemble, hasLimits: Judged.Count > 0);

    private protected override IEnumerable<Provenance> DescribeMethods() => [Method, .. Nominal.Methods];

    private static bool IsHeadline(Figure figure) => figure.Text is null && !figure.Name.EndsWith("_x_m", StringComparison.Ordinal)
        && figure.Name is not ("coolant_T_rise_K" or "coolant_outlet_p_Pa" or "coolant_wall_superheat_K" or "gas_T_K" or "calibration");

    private int Failing(params List<Limit> limits) =>
        FailedCount + solved.Count(sample => sample.Unmet.Any(unmet => limits.Exists(limit => limit.Key == unmet.Key)));

    private int Count(Limit limit, LimitStatus status) =>
        solved.Count(sample => sample.Unmet.Any(unmet => unmet.Key == limit.Key && unmet.Status == status));

    private string Advice(Limit limit)
    {
        if (2 * FailedCount > Failing(limit))
        {
            return "Most of that is samples without a solution.";
        }

        return 2 * Count(limit, LimitStatus.NotAssessed) > Failing(limit)
            ? "Most of that is samples that cannot assess it. " + solved.SelectMany(sample => sample.Unmet)
                .First(unmet => unmet.Key == limit.Key && unmet.Status == LimitStatus.NotAssessed).Advice
            : $"Tighten the tolerances that matter most, or gain margin. {limit.Advice}";
    }

    private Output OutputOf(string name, string label, Dimension dimension, double? nominal, Func<SampleOutcome, double?> read) =>
        new(name, label, dimension, nominal, read, Spread.Of(solved.Select(read), ensemble.Band));

    private Output Find(string figure) =>
        Outputs.Find(output => output.Name == figure && output.Spread is not null)
        ?? throw new InvalidInputException(nameof(figure), $"'{figure}' is not among the samples' figures. "
            + Names.Suggest(figure ?? "", Outputs.Where(each => each.Spread is not null).Select(each => each.Name)));

    private IEnumerable<(string Input, double Effect, double Share)> Ranked(Output output) =>
        (Spread.Influences(solved.Select(sample => (sample.Deviations, output.Read(sample)))) ?? [])
        .Select((influence, j) => (ensemble.Inputs[j].Path.Text, influence.Effect, influence.Share)).OrderByDescending(each => each.Share);

    private sealed record Output(string Name, string Label, Dimension Dimension, double? Nominal,
        Func<SampleOutcome, double?> Read, Spread? Spread);
}
