namespace Thermo.Apps;

/// <summary>Finds what a resolved circuit's result should say of itself.</summary>
internal static class ResolvedWarnings
{
    // K. A smaller swing is within the iteration's tolerance.
    private const double SlightSwing = 0.5;

    // K. The march normally follows the sections to within 3 K.
    private const double GreatestMiss = 5;

    public static void Find(ResolvedCircuit resolved, ChamberRow[] rows, List<Warning> warnings)
    {
        var (wall, circuit) = (rows[0].Cooled!, rows[0].Solution.Problem.Chamber.Circuits[rows[0].CircuitIndex!.Value]);
        var (field, fluid) = (wall.Circuit.Field, wall.Circuit.Coolant);
        var sections = resolved.Stretches.SelectMany(
            stretch => stretch.Run.Sections, (stretch, section) => (Section: section, stretch.Run.Channel.Stations[section.Station].X)).ToList();
        IEnumerable<double> Where(Func<ResolvedSection, bool> applies) => sections.Where(each => applies(each.Section)).Select(each => each.X);

        warnings.AddWhere(WarningKind.Assumption, Harm.Doubt,
            $"{field}: the resolved flow swings between two states, which moves the wall by up to " +
            $"{Dimension.TemperatureDifference.Format(sections.Max(each => each.Section.Swing))},", Where(section => section.Swing > SlightSwing));
        warnings.AddWhere(WarningKind.OutsideRange, Harm.Doubt,
            $"{field}: the channel widens so fast that the flow may separate, which the resolved model leaves out,",
            Where(section => section.WidensAbruptly));
        warnings.AddWhere(WarningKind.Extrapolated, Harm.Doubt, $"{field}: the data of {fluid.Name} is extended to the wall's temperature",
            Where(section => section.WettedPeak > fluid.Range.MaxTemperature));
        warnings.AddWhere(WarningKind.Assumption, Harm.Unsafe,
            $"{field}: the coolant is near its critical point or its heat transfer deteriorates, where the wall is very sensitive to " +
            "pressure, flux and roughness and the turbulence model is least sure,",
            rows, row => new CoolantRow(wall, row.Row) is { MayDeteriorate: true } or { IsNearCritical: true });

        // A factor on the coefficient, and conduction along the wall, are meant to move the table away from the sections.
        if (wall.Circuit.HeatTransferFactor == 1 && rows[0].Solution.Problem.Chamber.AxialConduction != true
            && resolved.Gaps(wall).Where(gap => Math.Abs(gap.Excess) > GreatestMiss).ToList() is [_, ..] gaps)
        {
            warnings.AddWhere(WarningKind.Assumption, gaps.Exists(gap => gap.Excess > 0) ? Harm.Unsafe : Harm.Minor,
                $"{field}: the table's wall differs from the resolved sections' by up to " +
                Dimension.TemperatureDifference.Format(gaps.Max(gap => Math.Abs(gap.Excess))), gaps.Select(gap => wall.Rows.X(gap.Row)));
        }

        foreach (var (key, given) in (ReadOnlySpan<(string, bool)>)
            [("correlation", circuit.Correlation is not null || circuit.OwnCorrelation is not null), ("entrance", circuit.Entrance is false)])
        {
            if (given)
            {
                warnings.Add(new(WarningKind.Input, $"{field}.{key} is not used: the model is resolved."));
            }
        }
    }
}
