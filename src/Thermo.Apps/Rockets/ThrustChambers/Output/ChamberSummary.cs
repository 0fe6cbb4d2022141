namespace Thermo.Apps;

/// <summary>A chamber's headline figures. Which there are depends on the description alone, so that a sweep's columns stay the same.</summary>
internal static class ChamberSummary
{
    public static List<Figure> Of(ThrustChamberResult result)
    {
        var solution = result.Solution;
        var (hottest, peak) = (result.Hottest, solution.Peak(segment => segment.Flux));
        string? burnt = result.IsPastBurnout ? "the real wall is far hotter" : null;
        List<Figure> figures =
        [
            new("peak_wall_T", burnt is null ? "Peak wall temperature" : $"Peak wall temperature ({burnt})", Dimension.Temperature, hottest.GasSide),
            new("peak_wall_T_x", "Peak wall temperature at x", Dimension.Length, hottest.X),
            new("peak_heat_flux", "Peak heat flux", Dimension.HeatFlux, peak.Flux),
            new("peak_heat_flux_x", "Peak heat flux at x", Dimension.Length, peak.X),
            new("heat", "Heat into the wall", Dimension.Power, solution.March.Segments.Sum(segment => segment.Heat())),
        ];
        if (solution.Problem.Chamber.CrossSections is not null)
        {
            figures.Add(new("hot_spot_T", "Hot spot in the cross-sections", Dimension.Temperature, result.HotSpotTemperature?.Kelvins));
        }

        for (int c = 0; c < solution.Problem.Layout.Circuits.Length; c++)
        {
            AddCircuit(figures, solution, c);
        }

        GasSummary.Add(figures, solution);
        figures.Add(new("least_margin", "Least margin to a limit", Dimension.Share, result.Limits.Min(limit => limit.Margin)));
        GasSummary.AddInjector(figures, solution);
        if (solution.Circuits.Any())
        {
            figures.Add(new("past_burnout", "Past burnout", burnt is null ? null : $"yes: {burnt}"));
            figures.AddRange(result.Life.Figures);
        }

        figures.Add(Figure.OfRange("peak_wall_T_low", "Peak wall temperature, likely from", Dimension.Temperature, () => result.Range.PeakLow));
        figures.Add(Figure.OfRange("peak_wall_T_high", "Peak wall temperature, likely up to", Dimension.Temperature, () => result.Range.PeakHigh));
        figures.Add(LostAtBadEnd(result));
        return figures;
    }

    public static Figure LostAtBadEnd(Result result) => Figure.OfRange("limits_lost_at_bad_end", "Limits met, but not at the bad end",
        Dimension.None, () => result.Limits.Count(limit => limit.IsLostAtBadEnd));

    private static void AddCircuit(List<Figure> figures, ChamberSolution solution, int index)
    {
        var wall = solution.Circuit(index);
        var (key, label) = index == 0 ? ("coolant", "Coolant") : ($"coolant_{index + 1}", $"Coolant {index + 1}");
        double outlet = wall.Stream.Bulk.Temperature[^1], pressure = wall.Stream.OutletPressure;
        figures.Add(new(key + "_outlet_T", label + " outlet temperature", Dimension.Temperature, outlet));
        figures.Add(new(key + "_T_rise", label + " temperature rise", Dimension.TemperatureDifference, outlet - wall.Circuit.Inlet.Temperature));
        figures.Add(new(key + "_outlet_p", label + " outlet pressure (static)", Dimension.Pressure, pressure));
        figures.Add(new(key + "_pressure_drop", label + " pressure drop (static)", Dimension.PressureDifference,
            wall.Circuit.Inlet.Pressure - pressure));
        figures.Add(new(key + "_wall_superheat", label + " wall above saturation", Dimension.TemperatureDifference, wall.CanBoil
            ? Enumerable.Range(0, wall.Count).Max(row => wall.ColdSide[row] - new ChamberRow(solution, wall, row).Saturation)
            : null));
    }
}
