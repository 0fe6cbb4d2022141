namespace Thermo.Solvers;

/// <summary>
/// The film coefficient and friction of a coolant that boils in bulk. They are built on the circuit's own for the whole flow as liquid,
/// and on those of a second <see cref="ChannelFlow"/> for the whole flow as vapour, so they meet either phase without a step.
/// </summary>
internal sealed class TwoPhaseFlow
{
    // The mist's coefficient passes into the vapour's from this quality on.
    private const double NearlyVapour = 0.95;

    // As CoolantModel.WallExponent, for a mist.
    private const double MistExponent = 0.1;

    private readonly CooledWall wall;
    private readonly ChannelFlow flow, vapour;
    private readonly CoolantStream vapourStream;
    private readonly CoolantStates vapourAtWall;

    // At each row from the first wet one: the quality within 0 to 1, the saturated phases' volumes, and how dry the wall is.
    private readonly double[] quality, liquidVolume, vapourVolume, dryness;
    private readonly double[] trueDensity, coefficient, darcy;

    public TwoPhaseFlow(CooledWall wall, SaturationTable table)
    {
        int n = wall.Count;
        var (own, circuit) = (new Workspace(), wall.Circuit);
        (this.wall, flow) = (wall, wall.Flow);
        Stream = new(wall.Stream, table, n);
        DryOut = new(wall, Stream);

        bool entersAsGas = circuit.Inlet.Phase is not (Phase.Liquid or Phase.SupercriticalLiquid);
        var gas = circuit.Inlet with { Phase = Phase.Gas };
        VapourModel = entersAsGas ? circuit.Model : CoolantModels.Default(circuit.Coolant, gas);
        var asVapour = circuit with { Model = VapourModel, Inlet = gas };
        vapourStream = new(asVapour, wall.Passage, wall, own);
        vapour = new(asVapour, wall.Passage, vapourStream, n, own);
        vapourAtWall = new(n, own);
        (quality, liquidVolume, vapourVolume, dryness) = (new double[n], new double[n], new double[n], new double[n]);
        (trueDensity, coefficient, darcy, Enhancement) = (new double[n], new double[n], new double[n], new double[n]);
    }

    public TwoPhaseStream Stream { get; }

    public DryOut DryOut { get; }

    public CoolantModel VapourModel { get; }

    /// <summary>Liu and Winterton's F at each wet row.</summary>
    public double[] Enhancement { get; }

    /// <summary>The share of nucleate boiling that a row's wall still has. A little of it holds a wall down, so it fades as a cube.</summary>
    public double Wetness(int row)
    {
        double wet = (1 - dryness[row]) * (1 - VapourShare<Scalar>(quality[row]).Value);
        return wet * wet * wet;
    }

    /// <summary>Gives the circuit back as it was.</summary>
    public void End()
    {
        if (!wall.Circuit.Model.InletIsExponent)
        {
            flow.WallExponent.AsSpan(0, wall.Count).Fill(wall.Circuit.Model.WallExponent);
        }
    }

    /// <summary>Whether the vapour's correlation holds at a row.</summary>
    public Func<int, bool> VapourCoverage() => VapourModel.Coverage(vapour);

    /// <summary>Takes over a circuit that was in one phase before a row.</summary>
    public void Begin(int row)
    {
        Stream.Begin(row);
        DryOut.Reset();
        vapour.Reset(0, wall.Count);
    }

    /// <summary>Stands in for <see cref="ChannelFlow.Update"/>, which sees a wet row as all liquid.</summary>
    public void Update(int start, int end)
    {
        double[] density = flow.Bulk.Density;
        for (int row = Math.Max(start, Stream.First); row < end; row++)
        {
            trueDensity[row] = density[row];
            density[row] = Stream.IsWet(row) ? 1 / Stream.Pairs[row].LiquidVolume : density[row];
        }

        flow.Update(start, end);
        for (int row = Math.Max(start, Stream.First); row < end; row++)
        {
            density[row] = trueDensity[row];
            wall.Stream.Speed[row] = wall.Passage.MassFlux[row] / density[row];
        }

        for (int row = Math.Max(start, Stream.First); row < end; row++)
        {
            int first = row;
            while (row < end && Stream.HasBoiled(row))
            {
                Read(row++);
            }

            if (row > first)
            {
                Replace(first, row);
            }
        }
    }

    private static T VapourShare<T>(T quality) where T : struct, ILanes<T> => T.Max(1 - (1 - quality) * (1 / (1 - NearlyVapour)), 0);

    private void Read(int row)
    {
        ref readonly var pair = ref Stream.Pairs[row];
        bool isWet = Stream.IsWet(row);
        var state = isWet ? pair.Vapour() : flow.Bulk[row];
        (vapourStream.Bulk[row], vapourStream.Pressure[row]) = (state, flow.Pressure[row]);
        (vapour.WallTemperature[row], vapour.PerimeterWall[row]) = (flow.WallTemperature[row], flow.PerimeterWall[row]);
        quality[row] = Math.Min(Stream.Quality[row], 1);
        (liquidVolume[row], vapourVolume[row]) = (pair.LiquidVolume, 1 / state.Density);
        dryness[row] = DryOut.Dryness(row);

        // The margin keeps the look-up on the vapour's side of the boiling point.
        vapourAtWall.Temperature[row] = Math.Max(flow.WallTemperature[row], 1.002 * state.Temperature);
    }

    private void Replace(int start, int end)
    {
        vapour.Update(start, end);
        LaneLoop.Run(new WetKernel(this), start, end);
        int dry = Math.Clamp(DryOut.Front, start, end);
        if (dry < end)
        {
            wall.Circuit.Coolant.LookUpWall(
                flow.Pressure.AsSpan(dry..end), vapourAtWall.Temperature.AsSpan(dry..end), liquid: false, vapourAtWall.Slice(dry, end));
            LaneLoop.Run(new DryKernel(this), dry, end);
        }

        LaneLoop.Run(new StoreKernel(this), start, end);
        for (int row = start; row < end && !wall.Circuit.Model.InletIsExponent; row++)
        {
            flow.WallExponent[row] = quality[row] < 1 ? MistExponent * dryness[row] : VapourModel.WallExponent;
        }
    }

    private readonly struct WetKernel(TwoPhaseFlow f) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T x = T.Load(f.quality, i), liquid = T.Load(f.liquidVolume, i), gas = T.Load(f.vapourVolume, i);
            T enhancement = LiuWinterton.Enhancement(x, T.Load(f.flow.Prandtl, i), gas / liquid);
            enhancement.Store(f.Enhancement, i);
            (enhancement * T.Load(f.flow.Coefficient, i)).Store(f.coefficient, i);

            // At one mass flux and diameter a gradient goes with f v.
            T gradient = MullerSteinhagenHeck.Gradient(T.Load(f.flow.Darcy, i) * liquid, T.Load(f.vapour.Darcy, i) * gas, x);
            (gradient * T.Load(f.flow.Bulk.Density, i)).Store(f.darcy, i);
        }
    }

    private readonly struct DryKernel(TwoPhaseFlow f) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var atWall = f.vapourAtWall;
            T prandtl = T.Load(atWall.Cp, i) * T.Load(atWall.Viscosity, i) / T.Load(atWall.Conductivity, i);
            T densityRatio = T.Load(f.vapourVolume, i) / T.Load(f.liquidVolume, i);
            T nusselt = GroeneveldDryWall.Nusselt(T.Load(f.vapour.Reynolds, i), prandtl, T.Load(f.quality, i), densityRatio);
            T perNusselt = f.wall.Circuit.HeatTransferFactor * T.Load(f.vapour.Bulk.Conductivity, i) / T.Load(f.wall.Passage.Diameter, i);

            T wet = T.Load(f.coefficient, i), mist = perNusselt * T.Max(nusselt, RoundDuct.LaminarNusselt);
            (wet * T.Exp(T.Load(f.dryness, i) * T.Log(mist / wet))).Store(f.coefficient, i);
        }
    }

    private readonly struct StoreKernel(TwoPhaseFlow f) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T share = VapourShare(T.Load(f.quality, i)), own = T.Load(f.coefficient, i);
            (own + share * (T.Load(f.vapour.Coefficient, i) - own)).Store(f.flow.Coefficient, i);

            // Without friction both the drag and the factor are zero.
            T darcy = T.Load(f.darcy, i);
            (T.Load(f.wall.Stream.Drag, i) * darcy / (T.Load(f.flow.Darcy, i) + double.Epsilon)).Store(f.wall.Stream.Drag, i);
            darcy.Store(f.flow.Darcy, i);
        }
    }
}
