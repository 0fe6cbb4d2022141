namespace Thermo.Solvers;

/// <summary>
/// Marches a circuit one row at a time, each to convergence, with the kernels of the vector sweep. It says where and why a flow fails.
/// </summary>
internal sealed class RowMarch(CooledWall wall)
{
    private const int MostSteps = 1000;

    // K. Near the critical point a row that stops sooner can leave the wall tens of kelvin from where it would settle.
    private const double LoosestTolerance = 0.1;

    private readonly CoolantStream stream = wall.Stream;
    private readonly CircuitSpec circuit = wall.Circuit;

    /// <summary>The number of rows that the last run solved.</summary>
    public int SolvedRows { get; private set; }

    /// <summary>Returns the failure, if there is one; the rows behind it then repeat the last good one.</summary>
    public NoSolutionException? Run(double tolerance)
    {
        stream.Start();
        wall.Flow.Reset(0, wall.Count);
        wall.ColdSide.AsSpan().Fill(1.5 * circuit.Inlet.Temperature);
        stream.Bulk.Temperature.AsSpan().Fill(circuit.Inlet.Temperature);
        wall.Balance.Start();
        for (int row = 0; row < wall.Count; row++)
        {
            if (row > 0)
            {
                wall.Balance[row] = wall.Balance[row - 1];
                wall.CopyState(row - 1, row);
            }

            if (SolveWetOrDry(row, 0.02 * Math.Min(tolerance, LoosestTolerance)) is { } failure)
            {
                double lastGood = row > 0 ? wall.GasSide[row - 1] : 1.5 * circuit.Inlet.Temperature;
                wall.GasSide.AsSpan(row).Fill(lastGood);
                SolvedRows = row;
                return failure;
            }
        }

        SolvedRows = wall.Count;
        return stream.OutletPressure > 0 ? null : OutOfPressure(wall.Count - 1);
    }

    private NoSolutionException? SolveWetOrDry(int row, double precision)
    {
        var failure = Solve(row, precision);
        if (failure is null && wall.SkipsDome(row))
        {
            failure = wall.MeetDome(row) ? Solve(row, precision) : Boils(row);
        }

        if (failure is not null || wall.TwoPhase?.DryOut is not { } dryOut)
        {
            return failure;
        }

        dryOut.Record(row, row + 1);
        return dryOut.DriesAt(row) ? Solve(row, precision) : null;
    }

    private NoSolutionException? Solve(int row, double precision)
    {
        if (row == 0 && !(stream.Pressure[0] > 0))
        {
            return OutOfPressure(0);
        }

        bool settled = false;
        double lastMove = 0, damping = 1;
        for (int step = 0; step < MostSteps; step++)
        {
            var before = wall.Balance[row];
            double bulk = stream.Bulk.Temperature[row], drag = stream.Drag[row];
            wall.BalanceWall(row, row + 1);
            double move = wall.ColdSide[row] - before.Cold, moved = Math.Max(Math.Abs(wall.GasSide[row] - before.Hot), Math.Abs(move));
            if (step > 10)
            {
                // Where the properties jump, as across the critical temperature, the wall swings. Halving its step at each turn is bisection.
                // The step recovers ever more slowly, lest it go round a cycle of several.
                bool turns = move * lastMove < 0;
                damping = turns ? damping / 2 : Math.Min(1, damping * (1 + Math.Min(0.2, 6.0 / step)));
                moved *= turns ? damping : 1;
                wall.Balance[row] = before.Toward(wall.Balance[row], damping);
                stream.Drag[row] = double.Lerp(drag, stream.Drag[row], damping);
            }

            lastMove = move;
            if (!(wall.GasSide[row] < 100 * ChannelFlow.HottestWall) || (moved < 1 && wall.GasSide[row] >= ChannelFlow.HottestWall))
            {
                return Fail(NoSolutionReason.Infeasible, row, "cannot take the heat flux",
                    "The wall would pass 6000 K. Use more flow or narrower channels.");
            }

            // The coolant's state waits until the flux is nearly right, lest a wild first flux push it out of range.
            settled |= moved < 1 || step > 20;
            if (settled && SolveSpeed(row) is { } failure)
            {
                return failure;
            }

            // The look-up's patches meet with small steps, on which a row can cycle; a longer struggle is held 50 times less tightly.
            if (settled && Math.Max(moved, Math.Abs(stream.Bulk.Temperature[row] - bulk)) < (step < 60 ? precision : 50 * precision))
            {
                return stream.Mach(row) >= 1 ? Choked(row) : null;
            }
        }

        return Fail(NoSolutionReason.NotConverged, row, "did not converge", "Try another coolant correlation, or more stations.");
    }

    // The mass flux ρ(p(u), h(u)) u rises with the speed to a peak at choking. Secants from below stay on the subsonic side of it.
    private NoSolutionException? SolveSpeed(int row)
    {
        double massFlux = wall.Passage.MassFlux[row], lastSpeed = 0, lastFlux = 0;
        double speed = 0.7 * massFlux / (row > 0 ? stream.Bulk.Density[row - 1] : circuit.Inlet.Density);
        for (int step = 0; step < MostSteps; step++)
        {
            stream.Speed[row] = speed;
            stream.Advance(row, row + 1);
            if (wall.LookUp(row, row + 1) >= 0)
            {
                return Diagnose(row);
            }

            double flux = stream.Bulk.Density[row] * speed, slope = (flux - lastFlux) / (speed - lastSpeed);
            if (Math.Abs(flux - massFlux) < (step < 20 ? 1e-8 : 1e-4) * massFlux)
            {
                return null;
            }

            if (flux < massFlux && stream.Mach(row) >= 1)
            {
                return Choked(row);
            }

            (lastSpeed, lastFlux) = (speed, flux);
            speed += Math.Clamp((massFlux - flux) / Math.Max(slope, 0.05 * stream.Bulk.Density[row]), -0.5 * speed, 0.5 * speed);
        }

        return stream.Mach(row) > 0.7 ? Choked(row) : Fail(NoSolutionReason.NotConverged, row, "did not converge", "Try more stations.");
    }

    private NoSolutionException Diagnose(int row)
    {
        var before = row > 0 ? stream.Bulk[row - 1] : circuit.Coolant.PropertiesOf(circuit.Inlet);
        double pressure = stream.Pressure[row], enthalpy = stream.Bulk.Enthalpy[row];
        stream.Bulk[row] = before;
        if (!(pressure > circuit.Coolant.Range.MinPressure))
        {
            return wall.Flow.IsLiquid(row) && !HasBoiled(row - 1) ? OutOfPressure(row) : Choked(row);
        }

        try
        {
            return circuit.Coolant.AtPH(pressure, enthalpy).Phase == Phase.TwoPhase ? Boils(row)
                : Fail(NoSolutionReason.OutOfRange, row, "leaves the range of its data", "Use more flow or another coolant.");
        }
        catch (InvalidInputException error)
        {
            return !HasBoiled(row - 1) && stream.CrossesSaturation(row, before.Temperature + (enthalpy - before.Enthalpy) / before.Cp) ? Boils(row)
                : Fail(NoSolutionReason.OutOfRange, row, "leaves the range of its data",
                    $"Use more flow or another coolant. ({error.ProblemWithinRange})");
        }
    }

    private bool HasBoiled(int row) => row >= 0 && wall.TwoPhase?.Stream.HasBoiled(row) == true;

    // A liquid that has lost nearly all its pressure flashes before it loses the rest; the lack of pressure is the cause.
    private bool FlashesLate(int row) => stream.Pressure[row] < 0.02 * circuit.Inlet.Pressure && !HasBoiled(row - 1);

    private NoSolutionException Choked(int row) => wall.TwoPhase?.Stream.IsWet(row) != true
        ? Fail(NoSolutionReason.Choked, row, "chokes", "Use more inlet pressure, less flow or larger channels up to there.")
        : FlashesLate(row) ? OutOfPressure(row)
        : Fail(NoSolutionReason.Choked, row, "chokes as a boiling mixture",
            "Sound is slow in a mixture of liquid and vapour. Use more inlet pressure or larger channels, or keep it from boiling.");

    private NoSolutionException OutOfPressure(int row) =>
        Fail(NoSolutionReason.OutOfPressure, row, "runs out of pressure", "Use more inlet pressure, less flow or larger channels.");

    private NoSolutionException Boils(int row) => FlashesLate(row) ? OutOfPressure(row) : Fail(
        NoSolutionReason.PhaseChange, row, "reaches saturation",
        $"It boils or condenses in bulk at {Dimension.Pressure.Format(stream.Pressure[row])}, and {circuit.Coolant.Name} has no data " +
        "for liquid and vapour together, as a fluid with a reference equation has. " +
        (stream.Pressure[row] < 0.5 * circuit.Inlet.Pressure
            ? "It has lost most of its pressure: use more at the inlet, or larger channels." : "Use more flow or more pressure."));

    private NoSolutionException Fail(NoSolutionReason reason, int row, string what, string wayOut)
    {
        string state = row == 0 ? "at its inlet" : $"coming from {Dimension.Pressure.Format(stream.Pressure[row - 1])}, " +
            $"{Dimension.Temperature.Format(stream.Bulk.Temperature[row - 1])} and {Dimension.Speed.Format(stream.Speed[row - 1])}";
        double x = wall.Rows.X(row);
        return new(reason,
            $"{circuit.Passes[wall.Rows.RunOf(row)].Field}: {circuit.Coolant.Name} {what} at x = {Dimension.Length.Format(x)}, " +
            $"{state}. {wayOut}", x);
    }
}
