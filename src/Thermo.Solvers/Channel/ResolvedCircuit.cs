namespace Thermo.Solvers;

/// <summary>A resolved channel of a circuit, with the circuit's row that is its first station.</summary>
internal sealed record ResolvedStretch(int FirstRow, ResolvedRun Run);

/// <summary>What a circuit's resolved channels give the march at each row.</summary>
/// <param name="Coefficient">The film coefficient.</param>
/// <param name="Warmth">How much warmer, K, than the mixed coolant the wall would be if it passed no heat there.</param>
/// <param name="Darcy">The friction factor.</param>
/// <param name="Reshaping">See <see cref="ResolvedRun.Reshaping"/>.</param>
internal sealed record ResolvedRows(double[] Coefficient, double[] Warmth, double[] Darcy, double[] Reshaping);

/// <summary>
/// A circuit's resolved channels, and the film coefficient and friction factor with which the chamber's march gives the same wall and
/// pressure. They are profiles along the wall, so they also stand in for the channels under a slightly different heat load.
/// </summary>
internal sealed class ResolvedCircuit : CoolantModel
{
    // Below this share of the peak flux the wall's excess over the coolant is left from upstream, as under a film. It gives no
    // coefficient, and is handed on as it is.
    private const double SlightFlux = 0.01;

    private readonly Polyline[] coefficients, warmth, darcyFactors, reshaping;

    /// <param name="stretches">The solved channels.</param>
    /// <param name="solved">The march's solution, under whose heat load and pressure they were solved.</param>
    /// <param name="laid">The same wall with its scratch arrays, whose state is used up.</param>
    public ResolvedCircuit(IReadOnlyList<ResolvedStretch> stretches, CooledWall solved, CooledWall laid)
    {
        Stretches = stretches;
        laid.Guess(solved.Circuit.Inlet.Temperature);
        Polyline[] Profiles(Func<ResolvedStretch, double[]> values) => ByPass(solved.Rows, [.. stretches.SelectMany(values)]);
        var films = stretches.ToDictionary(stretch => stretch, stretch => Film(stretch, solved, laid));
        coefficients = Profiles(stretch => films[stretch].Coefficient);
        warmth = Profiles(stretch => films[stretch].Warmth);
        darcyFactors = Profiles(stretch => stretch.Run.Between(k => stretch.Run.Sections[k].Darcy));
        reshaping = Profiles(stretch => stretch.Run.Between(stretch.Run.Reshaping));
    }

    public IReadOnlyList<ResolvedStretch> Stretches { get; }

    public override Provenance Source => SpalartAllmaras.Source;

    /// <summary>What the march takes, at the rows of any grid.</summary>
    public ResolvedRows At(Rows rows)
    {
        double[] Sample(Polyline[] profiles)
        {
            double[] values = new double[rows.Count];
            for (int pass = 0; pass < profiles.Length; pass++)
            {
                rows.Sample(pass, profiles[pass], values);
            }

            return values;
        }

        return new(Sample(coefficients), Sample(warmth), Sample(darcyFactors), Sample(reshaping));
    }

    /// <summary>The solved section that is nearest to a row, with its channel.</summary>
    public (ResolvedRun Run, ResolvedSection Section) Nearest(int row)
    {
        var (first, run) = Stretches.Last(stretch => stretch.FirstRow <= row);
        return (run, run.Sections.MinBy(section => Math.Abs(first + section.Station - row))!);
    }

    /// <summary>How much hotter, K, each section's hot face is than the march's wall at its row.</summary>
    public IEnumerable<(int Row, double Excess)> Gaps(CooledWall wall) =>
        from stretch in Stretches
        from section in stretch.Run.Sections
        let row = stretch.FirstRow + section.Station
        select (row, section.HotFaceMean - wall.GasSide[row]);

    /// <summary>It has no Nusselt number: <see cref="ChannelFlow"/> takes the coefficient itself.</summary>
    public override void Evaluate(ChannelFlow flow, int start, int end)
    {
    }

    // A channel that takes in no heat keeps the coefficient that it had.
    private static (double[] Coefficient, double[] Warmth) Film(ResolvedStretch stretch, CooledWall solved, CooledWall laid)
    {
        var (first, run) = stretch;
        double slight = SlightFlux * run.Sections.Max(section => Math.Abs(section.Flux));
        double? Match(ResolvedSection section)
        {
            int row = first + section.Station;
            laid.Flux[row] = section.Flux / ResolvedLayout.HotFaceShare(laid, row);
            double? found = laid.Balance.MatchCoefficient(row, laid.Flux[row], section.HotFaceMean, section.Bulk.Temperature);
            return Math.Abs(section.Flux) > slight ? found : null;
        }

        double?[] matched = [.. run.Sections.Select(Match)];
        double[] coefficients = matched.All(coefficient => coefficient is null)
            ? solved.Flow.Coefficient[first..(first + run.Channel.Stations.Count)]
            : Array.ConvertAll(run.Between(k => matched[k] is { } coefficient ? Math.Log(coefficient) : double.NaN), Math.Exp);

        // Matching has left each section's flux and cold face on the laid wall.
        double Warmth(ResolvedSection section)
        {
            int row = first + section.Station;
            double fouled = 1 / (1 / coefficients[section.Station] + laid.Circuit.Fouling);
            return laid.ColdSide[row] - laid.Balance.FloorFlux(row, fouled) / fouled - section.Bulk.Temperature;
        }

        return (coefficients, run.Between(k => matched[k] is null ? Warmth(run.Sections[k]) : 0));
    }

    private static Polyline[] ByPass(Rows rows, double[] values) =>
    [
        .. rows.Runs.Select((run, pass) => Polyline.Through(
            [.. Enumerable.Range(rows.Start(pass), run.Count).Select(rows.X)], rows.Of(pass, values).ToArray(), "stations")),
    ];
}
