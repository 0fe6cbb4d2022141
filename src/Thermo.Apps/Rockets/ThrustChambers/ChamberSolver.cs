namespace Thermo.Apps;

/// <summary>A converged march, with what it was solved for. It must not read the march's scratch arrays, which other solves reuse.</summary>
internal sealed record ChamberSolution(ChamberProblem Problem, GasSetup Gas, double Calibration, ChamberMarch March)
{
    public CooledWall Circuit(int index) => (CooledWall)March.Segments[index];

    public IEnumerable<CooledWall> Circuits => March.Segments.OfType<CooledWall>();

    /// <summary>The flux into the wall at a station, averaged around the circumference.</summary>
    public double MeanFlux(int station)
    {
        double[] flux = new double[March.Grid.Count];
        Array.ForEach(March.Segments, segment => segment.Rows.Accumulate(segment.Share, segment.Flux, flux));
        return flux[station];
    }

    /// <summary>The row at which one of the segments' arrays is greatest.</summary>
    public ChamberRow Peak(Func<WallSegment, double[]> values)
    {
        var (peak, greatest) = (default(ChamberRow), double.NegativeInfinity);
        foreach (var segment in March.Segments)
        {
            double[] own = values(segment);
            for (int row = 0; row < segment.Count; row++)
            {
                if (own[row] > greatest)
                {
                    (peak, greatest) = (new(this, segment, row), own[row]);
                }
            }
        }

        return peak;
    }
}

/// <summary>Solves a chamber: one march, or several where the coolant warms the propellants or a test sets the calibration.</summary>
internal static class ChamberSolver
{
    private const int MostRounds = 30, MostStationsBeside = 2000;

    // K. A first round, which lacks the returned heat anyway, needs no better.
    private const double RoughTolerance = 10;

    public static ChamberSolution Solve(ThrustChamber chamber, bool isFleeting = false, SolveWatch watch = default)
    {
        if (ResolvedChamber.IsNeeded(chamber))
        {
            return ResolvedChamber.Solve(chamber, watch);
        }

        var problem = new ChamberProblem(chamber) { IsFleeting = isFleeting };
        return chamber.GasSide?.CalibrateTo is { } target ? Calibrate(problem, target) : Feed(problem, problem.GasSide.Calibration);
    }

    /// <summary>The stations of a solve that a result makes beside its own. More would add nothing to it, and double the memory.</summary>
    public static int? StationsBeside(ThrustChamber chamber) => chamber.Stations > MostStationsBeside ? MostStationsBeside : chamber.Stations;

    private static ChamberSolution March(ChamberProblem problem, GasSetup gas, double calibration, double tolerance)
    {
        using var workspace = Workspace.Rent(problem.IsFleeting);
        var march = problem.Build(gas, calibration, workspace);
        try
        {
            march.Run(problem.FirstGuess, tolerance);
        }
        catch (NoSolutionException error) when (march.HasFailed && !problem.IsFleeting)
        {
            error.Solved = new PartialChamberResult(new(problem, gas, calibration, march), error);
            throw;
        }

        if (problem.Chamber.AxialConduction == true)
        {
            AxialConduction.Add(march, tolerance);
        }

        return new(problem, gas, calibration, march);
    }

    // A propellant burns from the state in which it leaves its circuit. The circuit's heat is a per cent or so of the gas's, so each round
    // gains two digits.
    private static ChamberSolution Feed(ChamberProblem problem, double calibration)
    {
        var (circuits, gas) = (problem.Chamber.Circuits, problem.Gas);
        if (!circuits.Any(circuit => circuit.Outlet == CircuitOutlet.Injector))
        {
            return March(problem, gas, calibration, problem.Tolerance);
        }

        for (int round = 0; round < MostRounds; round++)
        {
            var solution = March(problem, gas, calibration, round == 0 ? RoughTolerance : problem.Tolerance);
            gas = new(problem.Gas, InjectorFeed.Delivered(solution, Propellant.Oxidizer), InjectorFeed.Delivered(solution, Propellant.Fuel));
            if (round > 0 && Math.Abs(gas.Core.Temperature - solution.Gas.Core.Temperature) < problem.Tolerance)
            {
                return solution;
            }
        }

        throw new NoSolutionException(NoSolutionReason.NotConverged, "The heat that the coolant returns to the injector did not settle. " +
            "Leave the circuit's outlet out, and give the propellant's temperature instead.");
    }

    // The secant method on logarithms, in which both a flux and a temperature rise are nearly linear in the factor.
    private static ChamberSolution Calibrate(ChamberProblem problem, CalibrationTarget target)
    {
        var (wanted, measure, dimension) = Target(problem, target);
        double logFactor = 0, slope = 0.8, step = 0, lastMiss = 0;
        NoSolutionException? failure = null;
        for (int round = 0; round < MostRounds && Math.Abs(logFactor) < Math.Log(100); round++)
        {
            ChamberSolution solution;
            try
            {
                solution = Feed(problem, Math.Exp(logFactor));
            }
            catch (NoSolutionException error)
            {
                // Too much heat: go back halfway to the last factor that solved, or halve the first.
                (failure, logFactor, step) = (error, logFactor - (step == 0 ? Math.Log(2) : step / 2), step / 2);
                continue;
            }

            double miss = Math.Log(Math.Max(measure(solution) / wanted, 0.01));
            if (Math.Abs(miss) < 1e-4)
            {
                return solution;
            }

            slope = step == 0 ? slope : Math.Clamp((miss - lastMiss) / step, 0.1, 10);
            (step, lastMiss) = (Math.Clamp(-miss / slope, -1, 1), miss);
            logFactor += step;
        }

        throw new NoSolutionException(NoSolutionReason.Infeasible,
            $"gasSide.calibrateTo: no factor from 0.01 to 100 gives {dimension.Format(wanted)}. " +
            $"Check the measured value and the case. {failure?.Message}".TrimEnd(), failure?.Position, failure);
    }

    private static (double Wanted, Func<ChamberSolution, double> Measure, Dimension Dimension) Target(ChamberProblem problem,
        CalibrationTarget target)
    {
        const string Field = "gasSide.calibrateTo";
        if (target.CoolantRise is { } rise)
        {
            ChamberInputs.Unused(
                target.HeatFlux ?? (object?)target.At, $"{Field}.{(target.HeatFlux is null ? "at" : "heatFlux")}", "so is a coolantRise");
            int circuit = problem.Layout.Circuits.Length > 0
                ? Check.Within(target.Circuit ?? 0, 0, problem.Layout.Circuits.Length - 1, $"{Field}.circuit")
                : throw new InvalidInputException($"{Field}.coolantRise", "is given, but there is no circuit. Give a heatFlux.");
            return (Check.Positive(rise.Kelvins, $"{Field}.coolantRise", Dimension.TemperatureDifference),
                solution => new CircuitResult(solution.Circuit(circuit)).TemperatureRise.Kelvins, Dimension.TemperatureDifference);
        }

        ChamberInputs.Unused(target.Circuit, $"{Field}.circuit", "there is no coolantRise");
        double flux = Check.Given(target.HeatFlux, Field, "Give a coolantRise or a heatFlux.").WattsPerSquareMeter;
        return (Check.Positive(flux, $"{Field}.heatFlux", Dimension.HeatFlux), solution => target.At is { } at
            ? solution.MeanFlux(problem.Grid.After(at.Meters))
            : solution.Peak(segment => segment.Flux).Flux, Dimension.HeatFlux);
    }
}
