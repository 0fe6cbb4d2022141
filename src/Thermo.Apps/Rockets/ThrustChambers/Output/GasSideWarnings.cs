namespace Thermo.Apps;

/// <summary>Finds where the gas, its films and its model leave their ranges.</summary>
internal sealed class GasSideWarnings(ThrustChamberResult result, List<Warning> warnings)
{
    // The products' data ends here. At this share of the gas's temperature a wall sends back two fifths of the radiation that it gets.
    private const double ColdestProducts = 200, HotWall = 0.8;

    private readonly ChamberSolution solution = result.Solution;

    public void Find(ChamberRow[] rows)
    {
        var (march, gas) = (solution.March, solution.Gas);
        var notes = march.Load.Convection?.Notes(march.WallTemperature) ?? [];
        foreach (var note in notes.Concat(march.Load.Films.SelectMany(film => film.Notes())))
        {
            warnings.AddWhere(WarningKind.OutsideRange, note.IsUnsafe ? Harm.Unsafe : Harm.Doubt,
                note.Message, Enumerable.Range(0, march.Grid.Count).Where(note.AppliesAt).Select(i => march.Grid.X[i]));
        }

        new FeedWarnings(solution, warnings).Find();
        Films();
        GasAtWall(rows);
        Accuracy();
        if (solution.Problem.GasSide.Radiates && !gas.Core.EmissivityCovers(GasSideSetup.BeamLength(march.Grid)))
        {
            warnings.Add(new(WarningKind.OutsideRange,
                $"The gas's emissivity is found outside the range where it was checked ({FourGreyGases.Source.Range})."));
        }
    }

    private void Accuracy()
    {
        var (side, given) = (solution.Problem.GasSide, solution.Problem.Chamber.GasSide);
        if (side.Model == GasSideModel.BoundaryLayer && solution.Gas.Fuel is not null && solution.Calibration == 1 && given?.CalibrateTo is null)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.General,
                "The injector's turbulence is not modelled: in real chambers' cylinders this flux has been as often too high (by a " +
                "fifth) as too low (at worst by 30 to 50 %), and its peak has been off by a quarter either way. Three of four fired " +
                "walls ran hotter than computed, by up to 250 K. Leave margin, or calibrate gasSide to a test of a like injector."));
        }

        if (given?.Calibration is { } factor && !side.IsImposed)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.General,
                "gasSide.calibration is taken to come from a test of a like injector, which narrows the likely range. " + (factor > 1
                    ? "In case it is a margin, the hot end is kept at least as hot as without it."
                    : "If it does not, leave it out: the wall may then be hotter than this range.")));
        }
    }

    private void Films()
    {
        var grid = solution.March.Grid;
        if (solution.March.Load.Films is not [LiquidFilms liquid, ..])
        {
            return;
        }

        warnings.AddWhere(WarningKind.Assumption, Harm.Unsafe, "A liquid film is taken to survive the throat, whose fast gas is likely to " +
            "strip it, and to keep all convection off the wall. Check the wall with less film too. It is shown wet",
            Enumerable.Range(grid.Throat, grid.Count - grid.Throat).Where(i => liquid.Dry[grid.Throat] < 1 && liquid.Dry[i] < 1)
                .Select(i => grid.X[i]));
        foreach (var belt in solution.Problem.Films.Belts.Where(belt => belt.Film.Type == FilmType.Liquid && solution.Gas.Fuel is not null))
        {
            if (belt.Reactant is null)
            {
                warnings.Add(new(WarningKind.Assumption, $"{belt.Field}: {belt.Fluid.Name} is no known reactant, so its vapour is taken not " +
                    "to burn. If it is a propellant, name it as that reactant's \"fluid\"."));
            }
            else if (Propellants.Oxidises(belt.Reactant))
            {
                warnings.Add(new(WarningKind.Assumption, Harm.Unsafe, $"{belt.Field}: the vapour of {belt.Fluid.Name} burns with the gas at " +
                    "the wall, and attacks a hot metal, which no limit here judges."));
            }
        }
    }

    private void GasAtWall(ChamberRow[] rows)
    {
        double gas = solution.Gas.Core.Temperature;
        var fluid = solution.Problem.Chamber.Gas.Fluid;
        warnings.AddWhere(WarningKind.Extrapolated, Harm.Minor,
            "The gas's properties are extended to a wall so cold that it would condense or freeze there,", rows,
            row => fluid is null ? row.GasSide < ColdestProducts && row.Recovery is not null
                : row.GasPressure is { } pressure
                    && (row.GasSide < fluid.Range.MinTemperature || row.GasSide < fluid.SaturationTemperature(pressure)));
        warnings.AddWhere(WarningKind.Assumption, Harm.Minor,
            "The wall is taken as much colder than the gas but is not, so it is shown too hot or its flux too high,",
            rows, row => row.GasSide > HotWall * gas && (row.Radiative > 0 || row.Recovery > 1.05 * gas));
        warnings.AddWhere(WarningKind.Input, Harm.Unsafe,
            $"The imposed flux makes the wall hotter than the gas's {Dimension.Temperature.Format(gas)}", rows,
            row => row.GasSide > gas && row.Recovery is null && row.Segment is not ImposedWall);
    }
}
