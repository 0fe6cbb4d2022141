namespace Thermo.Apps;

/// <summary>
/// Optimises the channels on quick solves. Each round ends in a full solve, to which the quick model is then matched, so the rounds settle
/// on a design that is the best, and meets its limits, under the full model. The method is local, so after a near miss it starts again
/// from other counts.
/// </summary>
internal sealed class ChannelSearch(DesignModel model)
{
    private const int MostRounds = 12, MostSteps = 60, ThriftySteps = 12, MostRetreats = 6;

    // The share of each limit that is first kept back once the full solve has broken what the quick one met.
    private const double FirstCaution = 3e-4;

    // The change of merit in a round at which a search ends. A resolved wall is itself only good to a few kelvin.
    private const double Settled = 5e-3, SettledResolved = 0.03;

    // The share by which the nearest design may break a limit further, to save pressure.
    private const double Forgiven = 3e-3;

    // An excess over a limit from which other starts are not worth their time.
    private const double Hopeless = 0.1;

    /// <summary>Finds the best design, or else the nearest and what would mend it.</summary>
    public static DesignOutcome Run(DesignBrief brief, SolveWatch watch)
    {
        var quick = new QuickChamber(brief.Chamber);
        quick.Prepare(brief.Problem.Gas.NearWall.Temperature);
        var model = new DesignModel(brief, quick, watch.Cancellation);
        var search = new ChannelSearch(model);
        var best = search.FromEveryStart(watch.Part(0, 0.7));
        var binding = Binding(model, best);
        List<Warning> warnings = best.HasSettled ? [] : [new(WarningKind.Assumption, Harm.Minor,
            "The search stopped before it had settled, so a better design may exist. Try fewer controlPoints.")];
        if (best.Design.IsFeasible)
        {
            return new(best.Design.Analysis, binding, warnings);
        }

        string? remedy = DesignRemedy.Find(model, best.Design, binding, watch.Part(0.7, 0.95));
        var nearest = search.Thrifty(best.Design).Analysis;
        return new(nearest, [.. new DesignRules(brief).Broken(nearest).Union(binding)], warnings) { Remedy = remedy };
    }

    /// <summary>Goes from a design to the best one near it; or, if asked, only to the first that is feasible.</summary>
    public Descent Descend(CheckedDesign start, SolveWatch watch, bool stopsWhenMet = false)
    {
        var search = new SizeSearch(model.Problem) { StopsWhenMet = stopsWhenMet };
        var (current, best) = (start, start);
        bool hasSettled = false;
        double caution = 0, settled = model.Brief.IsResolved ? SettledResolved : Settled;
        var relaxation = model.Brief.IsResolved ? new Relaxation(model.Space) : null;
        for (int round = 0; round < MostRounds && !(stopsWhenMet && best.IsFeasible) && model.Match(current, caution) is { } trial; round++)
        {
            // While the quick model is matched to a mere start, a rough optimum will do.
            bool isRough = round == 0;
            (double[] sizes, hasSettled) = search.Run(current.Sizes, trial, isRough ? 0.3 : 0.05, isRough ? 5e-3 : 3e-4, MostSteps);
            bool isPromised = model.Promises(sizes);
            var next = Approach(current, relaxation?.Toward(current.Sizes, sizes) ?? sizes);
            double change = Math.Abs(next.Merit - current.Merit);
            (current, best) = (next, next.Beats(best) ? next : best);
            watch.Report(1 - Math.Pow(0.6, round + 1));
            if (next.IsFeasible ? !isRough && change < settled + 10 * caution : !isPromised && round > 0 && IsStuck(next, change))
            {
                break;
            }

            if (isPromised && !next.IsFeasible && (round > 1 || stopsWhenMet))
            {
                caution = Math.Max(2 * caution, FirstCaution);
            }
        }

        return new(best, search, hasSettled);
    }

    // Whether a design that breaks its limits has gained too little in a round, or is too far off, for another to be worth its time.
    private bool IsStuck(CheckedDesign design, double change) =>
        change < 0.02 + 0.1 * (design.Merit - design.Trial.Objective) || model.Problem.WorstExcess(design.Trial) > 2 * Hopeless;

    private static List<string> Binding(DesignModel model, Descent descent)
    {
        var design = descent.Design;
        var rules = new DesignRules(model.Brief);
        var limits = rules.Judge(design.Analysis);
        List<string> names = [.. rules.Broken(design.Analysis)];
        if (model.Match(design) is { } trial)
        {
            var step = descent.Search.Prices(design.Sizes, trial, pursuesGoal: design.IsFeasible);
            double telling = design.IsFeasible ? 0.01 : 0.002 * DesignModel.LimitPrice;
            var ofRules = model.Rules.Select((rule, g) =>
                (Name: limits.Find(limit => limit.Key == rule.Key)?.Label, Price: step.Multipliers[g].Sum()));
            var ofBounds = step.BoundMultipliers.Select((price, j) => (Name: (string?)model.Space.Bound(j, price < 0), Price: Math.Abs(price)));
            names.AddRange(ofRules.Concat(ofBounds).Where(each => each.Name is not null)
                .GroupBy(each => each.Name!, (name, all) => (Name: name, Price: all.Sum(each => each.Price)))
                .Where(each => each.Price > telling).OrderByDescending(each => each.Price).Select(each => each.Name));
        }

        return [.. names.Distinct()];
    }

    private Descent FromEveryStart(SolveWatch watch)
    {
        // Only the starts' heights are off the workshop's limits, which a step soon mends, so those weigh no more than any other limit.
        double[] prices = Array.ConvertAll(model.Problem.Prices, price => Math.Min(price, DesignModel.LimitPrice));
        var families = model.Space.Starts()
            .Select(family => family.Select(sizes => (Sizes: sizes, Merit: model.Evaluate(sizes)?.Merit(prices)))
                .Where(start => start.Merit is not null).OrderBy(start => start.Merit).ToList())
            .Where(family => family.Count > 0).OrderBy(family => family[0].Merit).ToList();
        Descent? best = null;
        foreach (var (k, family) in families.Index())
        {
            if (family.Take(MostRetreats).Select(start => model.Check(start.Sizes)).FirstOrDefault(found => found is not null) is { } first)
            {
                var descent = Descend(first, watch.Part(1 - Math.Pow(0.3, k), 1 - Math.Pow(0.3, k + 1)));
                best = best is null || descent.Design.Beats(best.Design) ? descent : best;
            }

            if (best is not null && (best.Design.IsFeasible || model.Problem.WorstExcess(best.Design.Trial) > Hopeless))
            {
                break;
            }
        }

        return best ?? throw model.Brief.NoStart(model.LastFailure!);
    }

    // Beside a broken limit the goal weighs next to nothing, so the nearest design may spend pressure for no gain. This takes it back.
    private CheckedDesign Thrifty(CheckedDesign nearest)
    {
        if (model.Forgive(nearest, Forgiven) is not { } trial
            || model.Check(new SizeSearch(model.Problem).Run(nearest.Sizes, trial, 0.3, 2e-2, ThriftySteps).Sizes) is not { } thrifty)
        {
            return nearest;
        }

        bool IsAsNear(DesignRule rule, int g) => rule.Kind == RuleKind.Goal
            || thrifty.Trial.Excess(g) <= nearest.Trial.Excess(g) + (rule.Kind == RuleKind.Workshop ? FirstCaution : 4 * Forgiven);
        return thrifty.Trial.Objective < nearest.Trial.Objective - 0.1 && model.Rules.Index().All(each => IsAsNear(each.Item, each.Index))
            ? thrifty
            : nearest;
    }

    // Where the full model has no solution at the quick one's optimum, goes back towards the last design at which it had.
    private CheckedDesign Approach(CheckedDesign from, double[] to)
    {
        for (int retreat = 0; retreat < MostRetreats; retreat++)
        {
            if (model.Check(to) is { } found)
            {
                return found;
            }

            to = model.Space.Fit([.. to.Select((size, j) => Math.Sqrt(size * from.Sizes[j]))]);
        }

        return from;
    }

    /// <summary>Where a descent ended, with the optimiser that has learnt the problem's curvature there.</summary>
    public sealed record Descent(CheckedDesign Design, SizeSearch Search, bool HasSettled);
}
