using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>The coolant's film coefficient and friction at each row, from its present state and the wall's temperature.</summary>
internal sealed class ChannelFlow
{
    // The look-up at the wall's temperature ends here; a solution that comes near it is refused.
    internal const double HottestWall = 5990;

    private readonly CircuitSpec circuit;
    private readonly CoolantStream stream;
    private readonly double[] roughRoot, logBend, logRoughness, entranceFriction, laminarNusselt, laminarFriction;
    private readonly ResolvedRows? resolved;

    public ChannelFlow(CircuitSpec circuit, Passage passage, CoolantStream stream, int count, Workspace workspace)
    {
        (this.circuit, Passage, this.stream, Bulk) = (circuit, passage, stream, stream.Bulk);
        (Reynolds, Prandtl, Coefficient, Darcy) = (workspace.Keep(count), workspace.Keep(count), workspace.Keep(count), workspace.Keep(count));
        (WallTemperature, SmoothRoot) = (workspace.Keep(count), workspace.Keep(count));
        roughRoot = passage.IsRough ? workspace.Keep(count) : SmoothRoot;
        (LogReynolds, LogPrandtl, LogNusselt, PerimeterWall) = (workspace.Take(count), workspace.Take(count), workspace.Take(count),
            workspace.Take(count));
        (logBend, logRoughness, entranceFriction, Inlet) = (workspace.Take(count), workspace.Take(count, 0), workspace.Take(count),
            workspace.Take(count));
        Wall = circuit.Model.NeedsWallState ? new(count, workspace) : null;
        resolved = (circuit.Model as ResolvedCircuit)?.At(passage.Rows);
        (laminarNusselt, laminarFriction) = (workspace.Take(count), workspace.Take(count));
        LaneLoop.Run(new LaminarKernel(this), 0, count);
        LaneLoop.Run(new EntranceKernel(this), 0, count);
        if (circuit.Model.Inlet is { } own)
        {
            foreach (ref double diameters in Inlet.AsSpan(0, count))
            {
                diameters = own(diameters);
            }
        }
        else
        {
            Inlet = entranceFriction;
        }

        WallExponent = circuit.Model.InletIsExponent ? Inlet : workspace.Take(count, circuit.Model.WallExponent);
    }

    public Passage Passage { get; }

    public Fluid Coolant => circuit.Coolant;

    public CoolantStates Bulk { get; }

    /// <summary>The coolant at <see cref="WallTemperature"/>, where the correlation needs it.</summary>
    public CoolantStates? Wall { get; }

    public double[] Pressure => stream.Pressure;

    public double[] Reynolds { get; }

    public double[] Prandtl { get; }

    /// <summary>The film coefficient on the wetted faces.</summary>
    public double[] Coefficient { get; }

    public double[] Darcy { get; }

    /// <summary>
    /// The wall temperature that a correlation sees. They were measured in evenly heated tubes, so it is the mean over the wetted faces,
    /// weighted by the heat that each passes.
    /// </summary>
    public double[] WallTemperature { get; }

    /// <summary>The wall temperature that friction sees: the mean over the whole perimeter.</summary>
    public double[] PerimeterWall { get; }

    /// <summary>Of Re, but no less than at the end of laminar flow, since it serves the turbulent formulas.</summary>
    public double[] LogReynolds { get; }

    public double[] LogPrandtl { get; }

    /// <summary>Of the correlation's value for a smooth, straight channel.</summary>
    public double[] LogNusselt { get; }

    /// <summary>That value itself, which stands in its place unless <see cref="CoolantModel.IsLogarithmic"/>.</summary>
    public double[] Nusselt => LogNusselt;

    /// <summary>1/√f of a smooth, straight channel.</summary>
    public double[] SmoothRoot { get; }

    /// <summary>The entrance factor, or what <see cref="CoolantModel.Inlet"/> gave.</summary>
    public double[] Inlet { get; }

    /// <summary>See <see cref="CoolantModel.WallExponent"/>.</summary>
    public double[] WallExponent { get; }

    /// <summary>The coolant's temperature as the wall at a row feels it.</summary>
    public double FeltTemperature(int row) => Bulk.Temperature[row] + (Warmth?[row] ?? 0);

    public double RoughToSmoothFriction(int row) => Math.Max(1, SmoothRoot[row] * SmoothRoot[row] / (roughRoot[row] * roughRoot[row]));

    /// <summary>See <see cref="ResolvedRows.Warmth"/>; null for a correlation.</summary>
    public double[]? Warmth => resolved?.Warmth;

    /// <summary>Forgets the friction factors, which each update improves by one Newton step.</summary>
    public void Reset(int start, int end)
    {
        SmoothRoot.AsSpan(start..end).Fill(Colebrook.FirstGuess);
        roughRoot.AsSpan(start..end).Fill(Colebrook.FirstGuess);
    }

    /// <summary>Updates the speed, film coefficient and drag at rows [start, end).</summary>
    public void Update(int start, int end)
    {
        LaneLoop.Run(new GroupsKernel(this), start, end);
        if (resolved is not null)
        {
            LaneLoop.Run(new ResolvedKernel(this, resolved), start, end);
            return;
        }

        if (circuit.Model.IsLogarithmic || Passage.IsRough)
        {
            LaneLoop.Run(new LogKernel(this), start, end);
        }

        LaneLoop.Run(new SmoothKernel(this), start, end);
        if (Passage.IsRough)
        {
            LaneLoop.Run(new RoughKernel(this), start, end);
        }

        if (Wall is not null)
        {
            LookUpWall(start, end);
        }

        circuit.Model.Evaluate(this, start, end);
        LaneLoop.Run(new CoefficientKernel(this), start, end);
        LaneLoop.Run(new HeatedFrictionKernel(this), start, end);
        LaneLoop.Run(new DragKernel(this), start, end);
    }

    /// <summary>Whether the bulk at a row is a liquid, so that a wall above its boiling point is still wetted by liquid.</summary>
    /// <remarks>A liquid that has passed around its critical point can expand to a vapour below the critical temperature.</remarks>
    public bool IsLiquid(int row) => circuit.Coolant.Critical is { } critical
        ? Bulk.Temperature[row] < critical.Temperature && circuit.Inlet.Phase != Phase.Gas
            && !(Bulk.Density[row] < (circuit.Coolant as RealFluid)?.CriticalDensity)
        : circuit.Inlet.Phase == Phase.Liquid;

    /// <summary>One value where the channels are round, and another elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T IfRound<T>(int i, double round, T otherwise) where T : struct, ILanes<T> =>
        Passage.Roundness is { } roundness ? T.IfLess(0, T.Load(roundness, i), round, otherwise) : otherwise;

    /// <summary>The duct's shape, as <see cref="UnheatedRoof"/> takes it. A passage without ribs is a slot.</summary>
    public T Shape<T>(int i) where T : struct, ILanes<T>
    {
        T width = T.Load(Passage.Width, i);
        return T.IfLess(0, T.Load(Passage.FinLength, i), width / (width + T.Load(Passage.Height, i)), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreFriction<T>(T darcy, T reshaping, int i) where T : struct, ILanes<T>
    {
        darcy *= circuit.FrictionFactor;
        darcy.Store(Darcy, i);
        T drag = 0.5 * (darcy + reshaping) * T.Load(Passage.MassFlux, i) * T.Load(Passage.Stretch, i) / T.Load(Passage.Diameter, i);
        drag.Store(stream.Drag, i);
    }

    private void LookUpWall(int start, int end)
    {
        WallTemperature.AsSpan(start..end).CopyTo(Wall!.Temperature.AsSpan(start..end));
        while (start < end)
        {
            bool liquid = IsLiquid(start);
            int next = start + 1;
            while (next < end && IsLiquid(next) == liquid)
            {
                next++;
            }

            circuit.Coolant.LookUpWall(Pressure.AsSpan(start..next), Wall.Temperature.AsSpan(start..next), liquid, Wall.Slice(start, next));
            start = next;
        }
    }

    private readonly struct LaminarKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T rectangle = ShahLondon.DarcyTimesReynolds(T.Load(flow.Passage.AspectRatio, i));
            flow.IfRound(i, RoundDuct.DarcyTimesReynolds, rectangle).Store(flow.laminarFriction, i);
            flow.IfRound(i, RoundDuct.LaminarNusselt, UnheatedRoof.LaminarNusselt(flow.Shape<T>(i))).Store(flow.laminarNusselt, i);
        }
    }

    // Leaves the distance in diameters in Inlet. Without the entrance's effect every row is endlessly far from it.
    private readonly struct EntranceKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T diameters = flow.circuit.Entrance ? T.Load(flow.Passage.Distance, i) / T.Load(flow.Passage.Diameter, i) : 1e30;
            diameters.Store(flow.Inlet, i);
            Entrance.Factor(diameters).Store(flow.entranceFriction, i);
        }
    }

    private readonly struct GroupsKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var (f, bulk) = (flow, flow.Bulk);
            T massFlux = T.Load(f.Passage.MassFlux, i), viscosity = T.Load(bulk.Viscosity, i);
            T reynolds = massFlux * T.Load(f.Passage.Diameter, i) / viscosity;
            T prandtl = T.Load(bulk.Cp, i) * viscosity / T.Load(bulk.Conductivity, i);
            (massFlux / T.Load(bulk.Density, i)).Store(f.stream.Speed, i);
            reynolds.Store(f.Reynolds, i);
            prandtl.Store(f.Prandtl, i);
        }
    }

    private readonly struct LogKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T.Log(T.Max(T.Load(flow.Reynolds, i), ShahLondon.LaminarReynolds)).Store(flow.LogReynolds, i);
            T.Log(T.Load(flow.Prandtl, i)).Store(flow.LogPrandtl, i);
        }
    }

    private readonly struct SmoothKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T reynolds = T.Max(T.Load(flow.Reynolds, i), ShahLondon.LaminarReynolds);
            Colebrook.Improve(T.Load(flow.SmoothRoot, i), reynolds, 0).Store(flow.SmoothRoot, i);
            Ito.LogFrictionFactor(reynolds, T.Load(flow.Passage.RadiusRatio, i)).Store(flow.logBend, i);
        }
    }

    private readonly struct RoughKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T reynolds = T.Max(T.Load(flow.Reynolds, i), ShahLondon.LaminarReynolds);
            T root = Colebrook.Improve(T.Load(flow.roughRoot, i), reynolds, T.Load(flow.Passage.RelativeRoughness, i));
            root.Store(flow.roughRoot, i);
            if (flow.circuit.Model.GainsFromRoughness)
            {
                T logFrictionRatio = 2 * T.Log(T.Load(flow.SmoothRoot, i) / root);
                Norris.LogHeatTransferFactor(logFrictionRatio, T.Load(flow.LogPrandtl, i)).Store(flow.logRoughness, i);
            }
        }
    }

    private readonly struct CoefficientKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var (f, passage) = (flow, flow.Passage);
            T bend = Ito.LogHeatTransferFactor(T.Load(f.logBend, i), T.Load(passage.RadiusRatio, i));
            bend = f.circuit.Model.IsForLiquids ? T.Min(bend, 0) : bend;
            T logFactors = bend + T.Load(f.logRoughness, i);
            T turbulent = f.circuit.Model.IsLogarithmic ? T.Exp(T.Load(f.LogNusselt, i) + logFactors) : T.Load(f.Nusselt, i) * T.Exp(logFactors);
            if (!f.circuit.Model.InletIsExponent)
            {
                turbulent *= T.Load(f.Inlet, i);
            }

            T laminar = T.Load(f.laminarNusselt, i);
            T nusselt = laminar + ShahLondon.TurbulentShare(T.Load(f.Reynolds, i)) * (turbulent - laminar);
            (f.circuit.HeatTransferFactor * nusselt * T.Load(f.Bulk.Conductivity, i) / T.Load(passage.Diameter, i)).Store(f.Coefficient, i);
        }
    }

    // Leaves in Darcy the factor for the bend and the heated wall.
    private readonly struct HeatedFrictionKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var f = flow;
            T log = T.Load(f.logBend, i), bulk = T.Load(f.Bulk.Temperature, i), wall = T.Load(f.PerimeterWall, i);
            if (f.circuit.Model.Friction == WallFriction.ByTemperature)
            {
                log += HeatedWall.LogGasFrictionFactor(T.Log(wall / bulk));
            }

            T factor = T.Exp(log);
            (f.circuit.Model.Friction == WallFriction.ByViscosity ? factor * ViscosityFactor(i, bulk, wall) : factor).Store(f.Darcy, i);
        }

        // The logarithm of a liquid's viscosity is nearly linear in temperature, so the one look-up serves both mean temperatures.
        private T ViscosityFactor<T>(int i, T bulk, T perimeterWall) where T : struct, ILanes<T>
        {
            T excess = T.Load(flow.WallTemperature, i) - bulk, share = (perimeterWall - bulk) * excess / (excess * excess + 1e-9);
            return HeatedWall.LiquidFrictionFactor(share * T.Log(T.Load(flow.Bulk.Viscosity, i) / T.Load(flow.Wall!.Viscosity, i)));
        }
    }

    private readonly struct DragKernel(ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var f = flow;
            T root = T.Load(f.roughRoot, i), reynolds = T.Load(f.Reynolds, i);
            T turbulent = T.Load(f.Darcy, i) * T.Load(f.entranceFriction, i) / (root * root);
            T laminar = T.Load(f.laminarFriction, i) / reynolds;
            f.StoreFriction(laminar + ShahLondon.TurbulentShare(reynolds) * (turbulent - laminar), 0, i);
        }
    }

    private readonly struct ResolvedKernel(ChannelFlow flow, ResolvedRows rows) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            (flow.circuit.HeatTransferFactor * T.Load(rows.Coefficient, i)).Store(flow.Coefficient, i);
            flow.StoreFriction(T.Load(rows.Darcy, i), T.Load(rows.Reshaping, i), i);
        }
    }
}
