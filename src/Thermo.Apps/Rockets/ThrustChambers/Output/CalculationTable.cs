namespace Thermo.Apps;

/// <summary>The main table of the Voronezh manual (2015): Ievlev's working at a solution's wall temperatures, and the channels' areas.</summary>
internal static class CalculationTable
{
    public const string Title = "Calculation";

    /// <summary>The most stations for which a result carries the table without being asked for it.</summary>
    public const int MostUnasked = 2000;

    public static Table Of(ThrustChamberResult result)
    {
        var grid = result.Solution.March.Grid;
        var working = Working(result);
        ChamberRow[] rows = [.. result.Runs.SelectMany(run => run)];
        Column Cells(string key, string label, Dimension dimension, Func<ChamberRow, double?> cell) => Column.Of(key, label, dimension, rows, cell);
        Column Gas(string key, string label, Dimension dimension, Func<IevlevWorking, double> cell) =>
            Cells(key, label, dimension, row => cell(working[row.Station]));
        return new(Title,
        [
            Cells("station", "Station", Dimension.None, row => row.Station + 1),
            RowColumn.X.Of(rows),
            Cells("diameter", "Diameter D", Dimension.Length, row => 2 * row.Radius),
            Cells("wall_distance", "Way along the wall", Dimension.Length, row => grid.Arc[row.Station]),
            Cells("wall_area", "Wall up to the next station, ΔS", Dimension.Area, row => AreaToNext(grid, row.Station)),
            Gas("relative_diameter", "D̄", Dimension.None, step => step.Station.RelativeDiameter),
            Gas("beta", "β", Dimension.None, step => step.Station.Beta),
            Gas("phi1", "φ₁", Dimension.None, step => step.Phi1),
            Gas("phi3", "φ₃", Dimension.None, step => step.Phi3),
            Gas("phi3_integral", "∫φ₃ dx̄", Dimension.None, step => step.Station.Integral),
            Gas("z_T", "z_T", Dimension.None, step => step.ThermalZ),
            Gas("z_T_over_z", "z_T/z", Dimension.None, step => step.ZRatio),
            Gas("alpha_T", "α_T", Dimension.None, step => step.Stanton),
            Gas("k", "k", Dimension.None, step => step.Gas.Gamma),
            Gas("T0", "T₀", Dimension.Temperature, step => step.Gas.Temperature),
            Gas("wall_gas_side_T", "Wall, gas side", Dimension.Temperature, step => step.Station.WallTemperature),
            Gas("S", "S", Dimension.None, step => step.S),
            Gas("wall_shear", "Wall shear", Dimension.PressureDifference, step => step.Shear),
            Gas("exact_flux", "Bare wall, exact formula", Dimension.HeatFlux, step => step.ExactFlux),
            Gas("first_flux", "Bare wall, first approximation", Dimension.HeatFlux, step => step.FirstFlux),
            Gas("second_flux", "Bare wall, second approximation", Dimension.HeatFlux, step => step.SecondFlux),
            RowColumn.Convective.Of(rows),
            RowColumn.Radiative.Of(rows),
            RowColumn.Flux.Of(rows),
            (RowColumn.FlowArea with { Label = "Flow area f" }).Of(rows),
            RowColumn.HydraulicDiameter.Of(rows),
            RowColumn.CoolantTemperature.Of(rows),
            Cells("coolant_complex", "K = cp^0.4 λ^0.6/μ^0.4, in SI", Dimension.None,
                row => row.Cooled is { } wall ? Ievlev.CoolantComplex(wall.Stream.Bulk[row.Row]) : null),
            RowColumn.CoolantCoefficient.Of(rows),
            RowColumn.CoolantSide.Of(rows),
        ]);
    }

    /// <summary>The manual's figure 4.</summary>
    public static Chart Chart(ThrustChamberResult result)
    {
        var (working, throat) = (Working(result), result.Solution.March.Grid.Throat);
        IEnumerable<Series> Branches(string label, Func<IevlevWorking, double> value)
        {
            Series Branch(string side, IevlevWorking[] steps) =>
                new($"{label}, {side}", steps.Select(step => step.Station.RelativeDiameter), steps.Select(value));
            return [Branch("subsonic", working[..(throat + 1)]), Branch("supersonic", working[throat..])];
        }

        return new("Ievlev's functions φ₁ and φ₃", new("Diameter over the throat's", Dimension.None, isLogarithmic: true),
            new("φ", Dimension.None), [.. Branches("φ₁", step => step.Phi1), .. Branches("φ₃", step => step.Phi3)]);
    }

    private static double? AreaToNext(StationGrid grid, int i) =>
        i + 1 < grid.Count ? Math.PI * (grid.Radius[i] + grid.Radius[i + 1]) * (grid.Arc[i + 1] - grid.Arc[i]) : null;

    private static IevlevWorking[] Working(ThrustChamberResult result)
    {
        var solution = result.Solution;
        return solution.Problem.GasSide.IsImposed
            ? throw new InvalidInputException("table", "the calculation is that of the gas side, and this flux is imposed. Use the stations.")
            : solution.Problem.GasSide.IevlevWorking(solution.March.Grid, solution.Gas, solution.March.WallTemperature);
    }
}
