namespace Thermo.Apps;

/// <summary>
/// Judges a solution: each limit at the place where its margin is least. A limit is met only if it could be judged everywhere, and a
/// temperature that comes near its limit is judged at the hot spot of the cross-section.
/// </summary>
internal sealed class ChamberVerdict
{
    private readonly ThrustChamberResult result;
    private readonly HotSpots spots;

    public ChamberVerdict(ThrustChamberResult result)
    {
        this.result = result;
        spots = new(result);
        var solution = result.Solution;
        WhyWallIsUnknown = FindWhyWallIsUnknown();
        foreach (var limit in WallLimits.Temperatures(solution).Concat(OfCooling(solution.Problem)))
        {
            if (Judge(limit) is { } judged)
            {
                // What rests on the cooled wall's temperature can be broken without it, but not met.
                Limits.Add(limit.RestsOnWall ? judged.InDoubt(WhyWallIsUnknown) : judged);
            }
        }

        if (solution.Circuits.Any())
        {
            Limits.Insert(Limits.FindIndex(limit => limit.Key == "liner_stress"), OutletPressureLimit.Of(solution));
        }
    }

    public List<Limit> Limits { get; } = [];

    /// <summary>Null where the cooled wall's temperature is known.</summary>
    public string? WhyWallIsUnknown { get; }

    /// <summary>The cross-sections, not asked for, that disown the rib formula or alone break a limit.</summary>
    public List<Warning> Warnings => spots.Warnings;

    /// <summary>The limits on a chamber's circuits, beside those on its layers' temperatures, in the order of the verdict.</summary>
    public static List<StationLimit> OfCircuits(LimitSetup limits) =>
    [
        CoolantStationLimits.Boiling(limits),
        CoolantStationLimits.Burnout(limits),
        CoolantStationLimits.DryOut(limits),
        CoolantStationLimits.Coking(limits),
        CoolantStationLimits.Temperature(limits),
        CoolantStationLimits.Mach(limits),
        WallLimits.Stress(limits),
        WallLimits.Buckling,
        .. limits.Cycles is { } cycles ? [ChamberLife.Limit(cycles)] : (StationLimit[])[],
    ];

    /// <summary>The highest temperature that a layer may have, if one is known. No case can allow it to melt.</summary>
    public static double? Allowed(ChamberLayer layer)
    {
        double? melting = layer.Material?.MeltingTemperature;
        double? allowed = layer.MaxTemperature?.Kelvins ?? layer.Material?.AllowableTemperature;
        return allowed > melting ? melting : allowed;
    }

    private static List<StationLimit> OfCooling(ChamberProblem problem) => problem.Chamber switch
    {
        { Circuits.Count: > 0 } => OfCircuits(problem.Limits),
        { Porous.Count: > 0 } => [CoolantStationLimits.Coking(problem.Limits)],
        _ => [],
    };

    private string? FindWhyWallIsUnknown()
    {
        bool BoilsUnjudged(CooledWall wall) => wall.CanBoil
            && Enumerable.Range(0, wall.Count).Any(row => new CoolantRow(wall, row) is { IsAboveSaturation: true, HasBoiled: false, Burnout: null });
        return result.IsPastBurnout ? "Past burnout the wall's temperature is not known. Mend that first."
            : result.Solution.Circuits.Any(BoilsUnjudged) ? "The wall boils, and may be past a burnout that the coolant's data cannot tell."
            : null;
    }

    private Limit? Judge(StationLimit limit)
    {
        LimitReading? worst = null;
        ChamberRow? lacking = null;
        foreach (var segment in result.Solution.March.Segments)
        {
            var read = limit.ReaderFor(segment);
            var near = new List<LimitReading>();
            for (int i = 0; read is not null && i < segment.Count; i++)
            {
                var row = new ChamberRow(result.Solution, segment, i);
                var (value, allowed) = read(row);
                if (value is null)
                {
                    continue;
                }

                if (allowed is null)
                {
                    lacking ??= row;
                    continue;
                }

                var reading = new LimitReading(row, value.Value, allowed.Value, limit.IsLowerLimit);
                worst = Worse(worst, spots.Judged(limit, reading, near));
            }

            if (worst?.Margin >= 0 && near.Count > 0)
            {
                worst = spots.Probe(limit, near).Aggregate(worst, Worse);
            }
        }

        if (worst is not { } at || (lacking is not null && at.Margin >= 0))
        {
            string? needs = lacking is { } row ? limit.Needs(row) : limit.Idle;
            return needs is null ? null : Limit.NotAssessed(limit.Key, limit.Label, limit.Dimension, needs);
        }

        return limit.IsLowerLimit
            ? Limit.AtLeast(limit.Key, limit.Label, limit.Dimension, at.Value, at.Allowed, limit.Advice(at.Row), at.Row.X)
            : Limit.AtMost(limit.Key, limit.Label, limit.Dimension, at.Value, at.Allowed, limit.Advice(at.Row), at.Row.X);
    }

    private static LimitReading? Worse(LimitReading? soFar, LimitReading next) => soFar?.Margin <= next.Margin ? soFar : next;
}

/// <summary>A limit's value and what is allowed at one row.</summary>
internal readonly record struct LimitReading(ChamberRow Row, double Value, double Allowed, bool IsLowerLimit)
{
    public double Margin => (IsLowerLimit ? Value - Allowed : Allowed - Value) / (Allowed == 0 ? 1 : Math.Abs(Allowed));
}
