namespace Thermo.Solvers;

/// <summary>
/// Marches the cross-section of one channel, coolant and metal together, from a developed and unheated flow at its inlet. The flow is
/// parabolic: nothing downstream acts on it. The steps end on stations, but pass over those that lie closer than they need.
/// </summary>
internal sealed class ResolvedMarch
{
    private const int InletSteps = 10, MostHalvings = 4, MostSteps = 400;
    private const double InletDiameters = 60, ShortestStep = 0.05;

    // A layer of cells that crosses a pseudo-critical point does so one cell at a time, and no sooner on a shorter step.
    private const int MostRounds = 24, RoundsOfLastResort = 400;

    // K. Next to a pseudo-critical point single cells creep between two states, which no relaxation ends.
    private const double GreatestSwing = 5;

    private readonly ResolvedChannel channel;
    private readonly DuctSection section;
    private double swing;
    private bool widensAbruptly;

    private ResolvedMarch(ResolvedChannel channel, DuctSection section) => (this.channel, this.section) = (channel, section);

    /// <param name="channel">The channel.</param>
    /// <param name="fineness">A factor on the number of steps, and of cells in each direction.</param>
    /// <param name="watch">Told of every step.</param>
    public static ResolvedRun Run(ResolvedChannel channel, double fineness = 1, SolveWatch watch = default)
    {
        var stations = channel.Stations;
        var inlet = Inlet(channel);
        DuctMesh NewMesh() => DuctMesh.For(channel, at => ViscousLength(at, channel.Shape, inlet), fineness);
        var march = new ResolvedMarch(channel, new(channel, NewMesh(), inlet));
        march.Develop();

        double[] steps = Steps(channel, fineness);
        List<ResolvedSection> sections = [];
        for (int from = 0, to = 1; to < stations.Count; to++)
        {
            bool IsJump(int k) => stations[k].Distance == stations[k - 1].Distance;
            if (to + 1 < stations.Count && !IsJump(to) && !IsJump(to + 1) && steps[to] + steps[to + 1] < 2 * (steps[from] + 1))
            {
                continue;
            }

            int parts = Math.Max(1, (int)Math.Round(steps[to] - steps[from]));
            for (int part = 1; part <= parts; part++)
            {
                DuctStation At(double k) => k == 0 ? stations[from] : k == parts ? stations[to] : stations[from].Toward(stations[to], k / parts);
                march.Advance(At(part - 1), At(part), MostHalvings);
                watch.Report(double.Lerp(steps[from], steps[to], (double)part / parts) / steps[^1]);
            }

            sections.Add(march.Read(to));
            from = to;
        }

        return new(channel, sections, NewMesh);
    }

    private static FluidProperties Inlet(ResolvedChannel channel)
    {
        var first = channel.Stations[0];
        double speed = 0;
        for (int round = 0; round < 3; round++)
        {
            speed = first.MassFlux / channel.Coolant.LookUp(first.Pressure, channel.InletEnthalpy - speed * speed / 2).Density;
        }

        return channel.Coolant.LookUp(first.Pressure, channel.InletEnthalpy - speed * speed / 2);
    }

    // ν/u_τ, with the viscosity of the mixed coolant.
    private static double ViscousLength(DuctStation at, DuctShape shape, FluidProperties inlet)
    {
        double diameter = at.HydraulicDiameter(shape), viscosity = at.Viscosity ?? inlet.Viscosity;
        double reynolds = Math.Clamp(at.MassFlux * diameter / viscosity, 100, 1e12);
        return diameter / (reynolds * Math.Sqrt(Colebrook.DarcyFactor(reynolds, at.Roughness / diameter) / 8));
    }

    // The number of steps up to each station. They crowd at the inlet, where the size or the heat changes, and in bends, whose vortices
    // grow over a length of √(D/K).
    private static double[] Steps(ResolvedChannel channel, double fineness)
    {
        var stations = channel.Stations;
        double start = stations[0].Distance, whole = stations[^1].Distance - start;
        double slight = 0.1 * stations.Max(at => Math.Abs(at.Supply)) + 1;
        double[] steps = new double[stations.Count];
        for (int k = 1; k < steps.Length; k++)
        {
            var (before, at) = (stations[k - 1], stations[k]);
            double length = at.Distance - before.Distance, diameter = at.HydraulicDiameter(channel.Shape);
            double inlet = Math.Log(1 + length / (before.Distance - start + diameter));
            double size = Math.Abs(Math.Log(at.MassFlux / before.MassFlux));
            double heat = Math.Abs(Math.Log((Math.Abs(at.Supply) + slight) / (Math.Abs(before.Supply) + slight)));
            double bend = channel.Shape == DuctShape.Slot ? 0 : length * Math.Sqrt(Math.Abs(at.Curvature) / diameter);
            steps[k] = steps[k - 1] + (length == 0 ? 0 : 50 * length / whole + 4 * inlet + 8 * size + 3 * heat + 0.5 * bend);
        }

        double scale = fineness * Math.Min(1, MostSteps / steps[^1]);
        return Array.ConvertAll(steps, count => scale * count);
    }

    private void Develop()
    {
        var straight = channel.Stations[0] with { Curvature = 0 };
        for (int step = 0; step < InletSteps; step++)
        {
            double length = InletDiameters / InletSteps * straight.HydraulicDiameter(channel.Shape);
            if (!double.IsFinite(section.Solve(straight, length, isHeated: false, MostRounds)))
            {
                throw NotConverged(straight);
            }

            section.Accept();
        }
    }

    private void Advance(DuctStation from, DuctStation to, int halvings)
    {
        RefuseBoiling(to);
        double shortest = ShortestStep * to.HydraulicDiameter(channel.Shape), length = to.Distance - from.Distance;
        double left = section.Solve(to, length > 0 ? length : shortest, isHeated: true, halvings > 0 ? MostRounds : RoundsOfLastResort);
        if (left > GreatestSwing)
        {
            if (halvings == 0)
            {
                throw NotConverged(to);
            }

            var middle = from.Toward(to, 0.5);
            Advance(from, middle, halvings - 1);
            Advance(middle, to, halvings - 1);
            return;
        }

        section.Accept();
        swing = Math.Max(swing, left);
        widensAbruptly |= section.WidensAbruptly;
        RefuseBoiling(to);
        if (section.WettedPeak > ChannelFlow.HottestWall)
        {
            throw Fail(NoSolutionReason.Infeasible, to, "cannot take the heat flux",
                "The wall would pass 6000 K. Use more flow or narrower channels.");
        }
    }

    private ResolvedSection Read(int index)
    {
        var read = section.Read(index, swing, widensAbruptly);
        (swing, widensAbruptly) = (0, false);
        return read;
    }

    private void RefuseBoiling(DuctStation at)
    {
        if (CoolantTable.Saturation(channel.Coolant, at.Pressure) is { } boiling && section.BulkTemperature < boiling
            && section.WettedPeak > boiling + channel.Superheat)
        {
            throw Fail(NoSolutionReason.PhaseChange, at, "boils on the wall",
                $"The wall reaches {Dimension.Temperature.Format(section.WettedPeak)}, above the boiling point of " +
                $"{Dimension.Temperature.Format(boiling)} at {Dimension.Pressure.Format(at.Pressure)}, and the resolved model does not " +
                "cover boiling. Use the model correlation, which does, or more pressure or flow.");
        }
    }

    private NoSolutionException NotConverged(DuctStation at) => Fail(NoSolutionReason.NotConverged, at, "did not converge in the resolved model",
        "The flow may separate there, or be next to its critical point. Ease the bend or the change of size, use more pressure, " +
        "or use the model correlation.");

    private NoSolutionException Fail(NoSolutionReason reason, DuctStation at, string what, string wayOut) =>
        new(reason, $"{channel.Field}: {channel.Coolant.Name} {what} at x = {Dimension.Length.Format(at.X)}. {wayOut}", at.X);
}
