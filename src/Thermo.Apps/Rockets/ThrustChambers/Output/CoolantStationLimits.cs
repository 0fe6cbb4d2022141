namespace Thermo.Apps;

/// <summary>The limits of a chamber's coolants: boiling, burnout, coking or decomposition, and speed.</summary>
internal static class CoolantStationLimits
{
    private const string Stable = "The coolant neither cokes nor decomposes.";
    private const string LessFlux = "or lower the flux with a film or a coating.";

    public static StationLimit Boiling(LimitSetup limits) => new("boiling", "Wetted wall against boiling", Dimension.Temperature,
        OfLiquids(row => (row.CoolantSide, row.Saturation + limits.Superheat), whenWet: true))
    {
        RestsOnWall = true,

        // A cross-section does not find where boiling begins, so its hot spot counts only up to the onset.
        InSection = (row, section) => Math.Min(section.WettedPeak.Temperature, row.BoilingOnset ?? double.MaxValue),
        Advice = _ => "Use more pressure or faster coolant there; or allow nucleate boiling with limits.superheat, and mind the burnout margin.",
        Needs = row => $"The data of {NameOf(row)} has no boiling point at this pressure.",
    };

    public static StationLimit Burnout(LimitSetup limits) => new("burnout", "Flux against burnout", Dimension.HeatFlux,
        OfLiquids(row => (row.WettedFlux, limits.BurnoutShare * row.Burnout?.HeatFlux)))
    {
        Advice = row => $"{HowNear(row)} Use faster or colder coolant there, {LessFlux}",
        Needs = row => $"The data of {NameOf(row)} lacks its boiling point, latent heat or critical point.",
    };

    public static StationLimit DryOut(LimitSetup limits) => new("dry_out", "Flux against dry-out", Dimension.HeatFlux,
        segment => segment is CooledWall { TwoPhase.DryOut: { } dryOut }
            ? row => row.Coolant?.DryOutFlux is { } critical ? (dryOut.WetFlux(row.Row), limits.BurnoutShare * critical) : (null, null)
            : null)
    {
        Advice = _ => $"Keep the coolant from boiling in bulk, with more of it or more pressure, {LessFlux}",
        Needs = row => $"The data of {NameOf(row)} lacks its vapour.",
    };

    // A porous wall's coolant wets it up to its hot face.
    public static StationLimit Coking(LimitSetup limits) => new("coking", "Wetted wall against coking or decomposition", Dimension.Temperature,
        segment => Chemical(segment, limits.WettedWall, own => own.Wall, row => row.CoolantSide ?? row.GasSide))
    {
        RestsOnWall = true,
        InSection = (_, section) => section.WettedPeak.Temperature,
        Advice = row => row.Cooled is null ? "Blow more or colder coolant through the porous wall." : $"Use faster coolant there, {LessFlux}",
        Needs = row => $"{NameOf(row)} has no such limit in the data; give limits.wettedWallTemperature.",
        Idle = Stable,
    };

    public static StationLimit Temperature(LimitSetup limits) => new("coolant_temperature", "Coolant temperature", Dimension.Temperature,
        segment => segment is CooledWall ? Chemical(segment, limits.Coolant, own => own.Bulk, row => row.CoolantTemperature) : null)
    {
        Advice = _ => "Use more coolant, a shorter chamber, a film or a coating.",
        Needs = row => $"{NameOf(row)} has no such limit in the data; give limits.coolantTemperature.",
        Idle = Stable,
    };

    public static StationLimit Mach(LimitSetup limits) => new("coolant_mach", "Coolant Mach number", Dimension.None,
        segment => segment is CooledWall wall ? row => wall.Stream.Mach(row.Row) is > 0 and var mach ? (mach, limits.Mach) : (0, null) : null)
    {
        Advice = _ => "Use larger channels there, or more pressure.",
        Needs = row => $"The data of {NameOf(row)} has no speed of sound.",
    };

    /// <summary>The built-in limits of a segment's coolant on the metal that it wets.</summary>
    public static CoolantLimits? BuiltIn(WallSegment segment) =>
        CoolantOf(segment) is { } coolant ? CoolantLimits.For(coolant.Name, segment.Stack.Layers[^1].Material) : null;

    private static Func<WallSegment, RowReader?> OfLiquids(RowReader read, bool whenWet = false) => segment => segment is CooledWall { CanBoil: true }
        ? row => row.IsSubcriticalLiquid || (whenWet && row.Coolant?.Quality is not null) ? read(row) : (null, null)
        : null;

    private static RowReader? Chemical(WallSegment segment, double? given, Func<CoolantLimits, SourcedLimit> pick, Func<ChamberRow, double?> value)
    {
        if (CoolantOf(segment) is not { } coolant || (given is null && CoolantLimits.IsStable(coolant.Name)))
        {
            return null;
        }

        double? allowed = given ?? (BuiltIn(segment) is { } own ? pick(own).Value : null);
        return row => (value(row), allowed);
    }

    private static string HowNear(ChamberRow row) => row.Coolant is { IsPastBurnout: false, Burnout: { } burnout } coolant
        ? $"The wall {(coolant.IsAboveSaturation ? "has not burnt out" : "does not even boil")} yet, but "
            + $"{Dimension.Share.Format(burnout.HeatFlux / coolant.WettedFlux - 1)} more flux would burn it out, "
            + "which is less than the margin of limits.burnoutShare."
        : "Vapour blankets the wall, which runs far hotter than shown.";

    private static Fluid? CoolantOf(WallSegment segment) => (segment as CooledWall)?.Circuit.Coolant ?? (segment as PorousWall)?.Spec.Coolant;

    private static string NameOf(ChamberRow row) => CoolantOf(row.Segment)!.Name;
}
