namespace Thermo.Apps;

/// <summary>Judges the wall of either kind of exchanger: whether a stream changes on it, and whether its materials stand the heat.</summary>
/// <param name="Balance">The streams.</param>
/// <param name="Walls">The extremes of the wall.</param>
/// <param name="Shares">How the difference divides; null where the films are not known.</param>
internal sealed record WallVerdict(HeatBalance Balance, ExchangerWalls Walls, WallShares? Shares)
{
    /// <summary>The wall's materials, each with the share of the difference that lies before its hot face.</summary>
    public IEnumerable<(string Key, Solid? Material, double Before)> Materials { get; init; } = [];

    /// <summary>The cold stream's boiling point where its pressure is least.</summary>
    public double? Boiling { get; init; } = Balance.Cold.Isobar.BoilingPoint;

    public IEnumerable<Limit> Limits() => Limits(Shares, share => share);

    public IEnumerable<Warning> Warnings() => WhileClean().Concat(BeyondTables());

    private IEnumerable<Limit> Limits(WallShares? shares, Func<double, double> before)
    {
        static Limit Unknown(string key, string label) =>
            Limit.NotAssessed(key, label, Dimension.Temperature, "Give both streams' film coefficients.");
        Limit ColdSide(string key, string label, double most, string advice) => shares is { } known
            ? Limit.AtMost(key, label, Dimension.Temperature, Walls.Hottest(1 - known.ColdFilm), most, advice)
            : Unknown(key, label);
        Limit HotSide(string key, string label, double least, string advice) => shares is { } known
            ? Limit.AtLeast(key, label, Dimension.Temperature, Walls.Coldest(known.HotFilm), least, advice)
            : Unknown(key, label);

        var (hot, ends) = (Balance.Hot.Isobar, Balance.Ends);
        if (Boiling is { } boiling)
        {
            yield return ColdSide("cold_wall_boiling", "Wall on the cold side, against boiling", boiling,
                "Raise the cold stream's pressure or its film coefficient.");
        }

        if (hot.DewPoint is { } dew && dew > ends.ColdInlet)
        {
            yield return HotSide("hot_wall_condensing", "Wall on the hot side, against condensing", dew,
                "Vapour condenses on the wall, which this calculation leaves out. Warm the cold stream, or lower the hot one's pressure.");
        }

        // Water's data starts at its triple point, which a stream at 0 °C is not meant to undercut.
        if (hot.FreezingPoint is { } freezing && freezing > ends.ColdInlet + 0.02)
        {
            yield return HotSide("hot_wall_freezing", "Wall on the hot side, against freezing", freezing,
                "The stream freezes on the wall, which this calculation leaves out. Warm the cold stream, or speed up the hot one.");
        }

        if (CoolantLimits.For(Balance.Cold.Isobar.Fluid.Name)?.Wall.Value is { } breakdown && breakdown < ends.HotInlet)
        {
            yield return ColdSide("cold_wall_coking", "Wall on the cold side, against coking or decomposition", breakdown,
                "Raise the cold stream's film coefficient, or cool the hot one first.");
        }

        foreach (var (key, material, share) in Materials)
        {
            if (DataWarnings.Allowed(material) is { } allowed && allowed < ends.HotInlet)
            {
                yield return Limit.AtMost(key, $"Temperature of {material!.Name}", Dimension.Temperature, Walls.Hottest(before(share)),
                    allowed, "Use another material, or raise the cold stream's film coefficient.").InDoubt(DataWarnings.OnlyMelts(material));
            }
        }
    }

    // A deposit shields what lies behind it, and a new exchanger has none.
    private IEnumerable<Warning> WhileClean() => Shares is not { } fouled ? [] : Limits()
        .Zip(Limits(fouled.Clean, share => (share - fouled.HotFouling) / (1 - fouled.HotFouling - fouled.ColdFouling)))
        .Where(both => both is { First.Status: LimitStatus.Met, Second.Status: LimitStatus.Broken })
        .Select(both => new Warning(WarningKind.Assumption, Harm.Failure, $"{both.First.Label}: this is met only once the wall has fouled. "
            + $"While clean it is at {Dimension.Temperature.Format(both.Second.Value!.Value)}. {both.First.Advice}"));

    // A liquid's table has no freezing point and no limit of heat, so its ends are all that tells of either.
    private IEnumerable<Warning> BeyondTables()
    {
        foreach (var (isobar, isHot) in new[] { (Balance.Hot.Isobar, true), (Balance.Cold.Isobar, false) })
        {
            if (isobar.Fluid is not TabulatedFluid { Phase: Phase.Liquid, Range: var range } || Shares is not { } shares)
            {
                continue;
            }

            double wall = isHot ? Walls.Coldest(shares.HotFilm) : Walls.Hottest(1 - shares.ColdFilm);
            double edge = isHot ? range.MinTemperature : range.MaxTemperature;
            if (isHot ? wall < edge : wall > edge)
            {
                yield return new(WarningKind.OutsideRange, Harm.Unsafe,
                    $"The {isobar.Side} stream's wall reaches {Dimension.Temperature.Format(wall)}, but the table of {isobar.Fluid.Name} "
                    + $"ends at {Dimension.Temperature.Format(edge)}. It may {(isHot ? "freeze" : "boil or break down")} there.");
            }
        }
    }
}
