namespace Thermo.Apps;

/// <summary>What a result says of a coolant that boils in bulk.</summary>
internal static class BulkBoiling
{
    /// <summary>The rows, in the order of the flow, before the coolant boils. The first always counts.</summary>
    public static ChamberRow[] Before(CooledWall wall, ChamberRow[] rows) =>
        wall.TwoPhase is { } flow ? rows[..Math.Max(flow.Stream.First, 1)] : rows;

    public static void Warn(CooledWall wall, ChamberRow[] rows, List<Warning> warnings)
    {
        if (wall.TwoPhase is not { Stream: var stream, DryOut: var dryOut } flow)
        {
            return;
        }

        var (field, fluid, passage) = (wall.Circuit.Field, wall.Circuit.Coolant, wall.Passage);
        void Add(WarningKind kind, Harm harm, string finding, Func<int, bool> applies) =>
            warnings.AddWhere(kind, harm, $"{field}: {finding}", rows, row => stream.HasBoiled(row.Row) && applies(row.Row));

        Add(WarningKind.Assumption, Harm.Failure, "the wall has dried out, so that only vapour cools it and its temperature is rough,", dryOut.IsDry);
        Add(WarningKind.OutsideRange, Harm.Unsafe,
            $"{fluid.Name} boils in bulk. The methods for that were checked on water alone, in evenly heated tubes, and parallel channels "
            + "that boil may share the flow unevenly or surge. They are used", _ => true);
        Add(WarningKind.OutsideRange, Harm.Doubt, $"dry-out is judged outside the range of its table ({GroeneveldTable.Source.Range})",
            i => i <= dryOut.Front && !GroeneveldTable.Covers(stream.Pairs[i].Water, passage.MassFlux[i], passage.Diameter[i]));
        Add(WarningKind.OutsideRange, Harm.Doubt, "the wall is colder than the mixture, whose condensation on it gets no credit,",
            i => stream.IsWet(i) && wall.Flux[i] < 0);
        var coversVapour = flow.VapourCoverage();
        Add(WarningKind.OutsideRange, Harm.Doubt, $"{flow.VapourModel.Source.Subject} is used on the vapour outside its range",
            i => !stream.IsWet(i) && !coversVapour(i));
        Add(WarningKind.Extrapolated, Harm.Doubt, $"the data of {fluid.Name} is extended to the dry wall's temperature",
            i => dryOut.IsDry(i) && wall.Flow.WallTemperature[i] > fluid.Range.MaxTemperature);
    }

    public static IEnumerable<Provenance?> Methods(CooledWall wall)
    {
        if (wall.TwoPhase is not { Stream: var stream, DryOut: var dryOut } flow)
        {
            return [];
        }

        var boiled = Enumerable.Range(0, wall.Count).Where(stream.HasBoiled).ToList();
        return
        [
            TwoPhaseStream.Source,
            MullerSteinhagenHeck.Source,
            LiuWinterton.Source,
            GroeneveldTable.Source,
            boiled.Any(row => row <= dryOut.Front && dryOut.IsFast(row)) ? KattoOhno.Source : null,
            boiled.Any(dryOut.IsDry) ? GroeneveldDryWall.Source : null,
            boiled.All(stream.IsWet) ? null : flow.VapourModel.Source,
        ];
    }
}
