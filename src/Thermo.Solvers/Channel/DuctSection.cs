namespace Thermo.Solvers;

/// <summary>A channel's cross-section on its way along the channel: the iteration of all its balances at one step after another.</summary>
internal sealed class DuctSection
{
    private const int BriskRounds = 4, UnrelaxedRounds = 8, RoundsOfSwing = 8;
    private const double TemperatureTolerance = 1, SpeedTolerance = 1e-3, EddyTolerance = 1e-2;

    // After a round that changed a temperature (K) or a speed by more than this, the energy's matrix is made anew.
    private const double StaleTemperature = 15, StaleSpeed = 0.02;

    // The flow is taken to be laminar below the first Reynolds number, and turbulent above the second.
    private const double LaminarReynolds = 2300, TurbulentReynolds = 4000;

    // The most by which the logarithm of the mass flux falls and rises in a diameter. The first is a plane diffuser of about 8°, beyond
    // which a flow separates and cannot be marched. What a channel does beyond these scales the profile and leaves its shape.
    private const double SteepestWidening = 0.2, SteepestNarrowing = 1;

    private readonly ResolvedChannel channel;
    private readonly CoolantTable table;
    private readonly DuctFlow flow;
    private readonly DuctMomentum momentum;
    private readonly SpalartAllmaras turbulence;
    private readonly SecondaryFlow? secondary;
    private readonly DuctEnergy energy;
    private readonly MarchedField[] fields;
    private DuctStation station;
    private FluidProperties bulk;
    private double lastLength, lastMassFlux, lastGradient, coldest, hottest;

    public DuctSection(ResolvedChannel channel, DuctMesh mesh, FluidProperties inlet)
    {
        (this.channel, station, bulk) = (channel, channel.Stations[0], inlet);
        table = new(channel.Coolant);
        flow = new(mesh);
        var transport = new DuctTransport(flow);
        momentum = new(flow, transport);
        turbulence = new(flow, transport) { Roughness = station.Roughness };
        energy = new(flow, channel.Fouling);
        secondary = channel.Shape != DuctShape.Slot && channel.Stations.Any(at => at.Curvature != 0) ? new(flow) : null;
        fields = [flow.Speed, flow.Enthalpy, flow.Share, turbulence.Eddy, energy.Temperature, .. flow.Crossing.Select(each => each.Flux),
            .. secondary?.Fields ?? []];
        Guess();
    }

    /// <summary>Whether the last step widened the channel faster than a flow follows.</summary>
    public bool WidensAbruptly { get; private set; }

    /// <summary>The mixed coolant's, as of the last step that was accepted.</summary>
    public double BulkTemperature => bulk.Temperature;

    /// <summary>The hottest point that the coolant touches, as of that step.</summary>
    public double WettedPeak { get; private set; }

    /// <summary>Solves the next station. It becomes the one before only with <see cref="Accept"/>, so a shorter step can be tried instead.</summary>
    /// <returns>0 if it converged; or how far, K, the hot face swung over the last rounds, which is infinite if it went astray.</returns>
    public double Solve(DuctStation next, double length, bool isHeated, int mostRounds)
    {
        Begin(next, length);
        Span<double> hotFace = stackalloc double[mostRounds];
        double speed = 0, temperature = 0;
        for (int round = 0; round < mostRounds; round++)
        {
            double relaxation = round < UnrelaxedRounds ? 1 : 0.6;
            LookUp();
            turbulence.UpdateFaces();

            // The cross flow's factors serve further rounds only while the densities and speeds stay near those that they were made for.
            bool refactor = round % 6 == 0 || temperature > 0.3 * coldest || speed > 0.05;
            if (refactor)
            {
                flow.FactorPotential();
            }

            flow.BalanceMass();
            secondary?.Improve(next.Curvature, refactor, relaxation);
            speed = momentum.Improve(relaxation);
            bool isStale = refactor || round >= BriskRounds || temperature > StaleTemperature || speed > StaleSpeed;
            temperature = isHeated ? energy.Improve(isStale, relaxation) : 0;
            double eddy = turbulence.Improve(relaxation);
            hotFace[round] = energy.HotFaceMean;
            if (!double.IsFinite(speed + temperature + eddy) || hotFace[round] > 100 * ChannelFlow.HottestWall
                || secondary is { HasRunAway: true })
            {
                return double.PositiveInfinity;
            }

            if (round > 0 && temperature < TemperatureTolerance && speed < SpeedTolerance && eddy < EddyTolerance)
            {
                return 0;
            }

            // A flow that is still far from its balance is no bounded swing, whatever the wall does.
            if (round == mostRounds - 1 && speed > 50 * SpeedTolerance)
            {
                return double.PositiveInfinity;
            }
        }

        double[] last = [.. hotFace[^RoundsOfSwing..]];
        return last.Max() - last.Min();
    }

    /// <summary>The cells' shares of the flow stay those that their mass was balanced for, so that energy is conserved.</summary>
    public void Accept()
    {
        LookUp();
        Array.ForEach(fields, field => field.Accept());
        (lastLength, lastMassFlux, lastGradient) = (flow.Step.Length, station.MassFlux, momentum.Gradient);
        (coldest, hottest) = Extremes();
        WettedPeak = energy.WettedPeak;

        // The speed of the mixed flow depends on its density, and that a little on the speed.
        double total = flow.Mixed(flow.Enthalpy.Now);
        for (int round = 0, hint = 0; round < 4; round++)
        {
            bulk = table.At(total - Math.Pow(station.MassFlux / bulk.Density, 2) / 2, ref hint);
        }
    }

    /// <summary>The last step that was accepted.</summary>
    public ResolvedSection Read(int index, double swing, bool widensAbruptly)
    {
        double speed = station.MassFlux / bulk.Density, hotFace = energy.HotFaceMean;
        float[] temperatures = Array.ConvertAll(energy.Temperature.Now, value => (float)value);
        Array.ForEach(flow.Mesh.Cells, c => temperatures[flow.Mesh.Nodes[c]] = (float)flow.Temperature[c]);
        return new()
        {
            Station = index,
            Flux = station.Supply - station.SupplySlope * hotFace,
            HotFaceMean = hotFace,
            HotFacePeak = flow.Mesh.HotFace.Max(node => energy.Temperature.Now[node]),
            WettedPeak = energy.WettedMetalPeak,
            LayerPeaks = energy.LayerPeaks(),
            Bulk = bulk,
            TotalEnthalpy = flow.Mixed(flow.Enthalpy.Now),
            Darcy = 2 * momentum.Friction * station.HydraulicDiameter(channel.Shape) / (station.MassFlux * speed),
            ExcessSpeed = flow.Mixed(flow.Speed.Now) - speed,
            Swing = swing,
            WidensAbruptly = widensAbruptly,
            Temperatures = temperatures,
        };
    }

    // A seventh-power profile at the inlet's state.
    private void Guess()
    {
        var mesh = flow.Mesh;
        mesh.Lay(station);
        double speed = station.MassFlux / bulk.Density, diameter = station.HydraulicDiameter(channel.Shape);
        foreach (int c in mesh.Cells)
        {
            flow.Speed.Now[c] = 1.2 * speed * Math.Pow(2 * mesh.WallDistance[c] / diameter, 1.0 / 7);
        }

        Array.Fill(flow.Enthalpy.Now, channel.InletEnthalpy);
        Array.Fill(energy.Temperature.Now, bulk.Temperature);
        turbulence.Guess(0.045 * speed);
        coldest = hottest = WettedPeak = bulk.Temperature;
        table.Fill(station.Pressure, bulk.Temperature, coldest, hottest);
        flow.LookUp(table);
        flow.FindShares();
        Array.ForEach(fields, field => field.Accept());
        lastMassFlux = station.MassFlux;
    }

    private void Begin(DuctStation next, double length)
    {
        station = next;
        var step = StepWeights.Of(length, lastLength);
        double diameter = next.HydraulicDiameter(channel.Shape), rise = Math.Log(next.MassFlux / lastMassFlux);
        double excess = rise - Math.Clamp(rise, -SteepestWidening * length / diameter, SteepestNarrowing * length / diameter);
        WidensAbruptly = excess < 0;
        flow.Speed.ScalePast(Math.Exp(excess));
        lastMassFlux *= Math.Exp(excess);

        flow.Mesh.Lay(next);
        flow.Begin(next.MassFlux, step);
        energy.Begin(next);
        flow.Speed.Predict(step.Trend);
        flow.Enthalpy.Predict(step.Trend);
        energy.Temperature.PredictPositive(step.Trend);
        turbulence.Eddy.PredictPositive(step.Trend);
        Array.ForEach(flow.Crossing, crossing => crossing.Flux.Predict(0));
        momentum.Gradient = lastGradient;

        double reynolds = next.MassFlux * diameter / bulk.Viscosity;
        turbulence.Intermittency = Math.Clamp((reynolds - LaminarReynolds) / (TurbulentReynolds - LaminarReynolds), 0, 1);
        turbulence.Roughness = next.Roughness;
        table.Fill(next.Pressure, bulk.Temperature, coldest, hottest);
    }

    private void LookUp()
    {
        flow.LookUp(table);
        if (Extremes().Hottest is var reached && reached > table.Hottest)
        {
            table.Fill(station.Pressure, bulk.Temperature, coldest, reached);
            flow.LookUp(table);
        }
    }

    private (double Coldest, double Hottest) Extremes()
    {
        double low = double.MaxValue, high = 0;
        foreach (int c in flow.Mesh.Cells)
        {
            low = double.MinNative(low, flow.Temperature[c]);
            high = double.MaxNative(high, flow.Temperature[c]);
        }

        return (low, high);
    }
}
