using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>The outer shell.</summary>
internal sealed record JacketSpec(Solid Material, Polyline Thickness);

/// <summary>A row's two faces and its flux, with the shares of the floor's excess temperature that heat transfer and friction see.</summary>
internal readonly record struct RowBalance(double Hot, double Cold, double Flux, double HeatWeight, double PerimeterWeight)
{
    public RowBalance Toward(RowBalance other, double share) => new(
        double.Lerp(Hot, other.Hot, share), double.Lerp(Cold, other.Cold, share), double.Lerp(Flux, other.Flux, share),
        double.Lerp(HeatWeight, other.HeatWeight, share), double.Lerp(PerimeterWeight, other.PerimeterWeight, share));
}

/// <summary>
/// The balance of gas side, wall, ribs and coolant at each row. A step is one of Newton's method on the wall's temperatures, for the
/// film coefficient that the flow has at present.
/// </summary>
internal sealed class WallBalance
{
    private readonly CircuitSpec circuit;
    private readonly WallSegment wall;
    private readonly ChannelFlow flow;
    private readonly JacketSpec? jacket;
    private readonly PropertyCurve ribConductivity;
    private readonly double[] alpha, recovery, fixedFlux, slope, ribSection, jacketSection, jacketThickness, tipHeight, tipSpan;
    private readonly double[] conductance, heatWeight, perimeterWeight;

    public WallBalance(CircuitSpec circuit, WallSegment wall, ChannelFlow flow, JacketSpec? jacket, Workspace workspace)
    {
        int n = wall.Count;
        (this.circuit, this.wall, this.flow, this.jacket) = (circuit, wall, flow, jacket);
        ribConductivity = wall.Stack.Layers[^1].Material!.Conductivity;
        (alpha, recovery, fixedFlux, slope) = (workspace.Take(n), workspace.Take(n), workspace.Take(n), workspace.Take(n));
        (ribSection, conductance, heatWeight, perimeterWeight) = (workspace.Take(n), workspace.Take(n), workspace.Take(n), workspace.Take(n));
        (SupplySlope, RemovalSlope, tipHeight, FinHeight) = (workspace.Take(n), workspace.Take(n), workspace.Take(n, 0), workspace.Keep(n));
        (jacketSection, jacketThickness, tipSpan) = jacket is null
            ? (tipHeight, tipHeight, tipHeight)
            : (workspace.Take(n), wall.Rows.Sample(jacket.Thickness, workspace.Take(n)), flow.Passage.JacketSpan);
    }

    /// <summary>The rib's effective height, with the jacket's share.</summary>
    public double[] FinHeight { get; }

    /// <summary>How much less heat reaches the cold face for each kelvin that it warms.</summary>
    public double[] SupplySlope { get; }

    /// <summary>How much more heat convection takes from the cold face for each kelvin that it warms.</summary>
    public double[] RemovalSlope { get; }

    /// <summary>What one step hands to the next at a row.</summary>
    public RowBalance this[int row]
    {
        get => new(wall.GasSide[row], wall.ColdSide[row], wall.Flux[row], heatWeight[row], perimeterWeight[row]);
        set => (wall.GasSide[row], wall.ColdSide[row], wall.Flux[row], heatWeight[row], perimeterWeight[row]) = value;
    }

    /// <summary>The wetted faces' mean excess temperature over the floor's, each weighted by the heat that it passes.</summary>
    /// <remarks>With θ the excess over the root's, ∫θ² dy = ½ [ηH + H (1 − tanh² mH)] along a fin.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T HeatWeight<T>(T floor, T effectiveHeight, T decayLength, T finLength) where T : struct, ILanes<T>
    {
        T tanh = T.Min(effectiveHeight / decayLength, 1);
        T squared = T.Min(effectiveHeight + finLength * (1 - tanh * tanh), 2 * effectiveHeight);
        return (floor + squared) / (floor + 2 * effectiveHeight);
    }

    /// <summary>Takes over the heat load at the rows.</summary>
    public void Read(HeatLoad load)
    {
        wall.Rows.Gather(load.Coefficient, alpha);
        wall.Rows.Gather(load.Recovery, recovery);
        wall.Rows.Gather(load.Fixed, fixedFlux);
        wall.Rows.Gather(load.Slope, slope);
    }

    /// <summary>A first flux and wall temperatures, for a cold face at its present guess.</summary>
    public void Start()
    {
        LaneLoop.Run(new StartKernel(this), 0, wall.Count);
        heatWeight.AsSpan(0, wall.Count).Fill(0.7);
        perimeterWeight.AsSpan(0, wall.Count).Fill(0.3);
        Conductivities(0, wall.Count);
    }

    /// <summary>Hands the flow the mean wall temperatures that its correlations need.</summary>
    public void ShowWall(int start, int end) => LaneLoop.Run(new MeanWallKernel(this), start, end);

    public void Step(int start, int end)
    {
        if (wall.Stack.Varies || jacket is { Material.Conductivity.IsConstant: false })
        {
            Conductivities(start, end);
        }

        if (circuit.Model.Stratifies)
        {
            FindTips(start, end);
            LaneLoop.Run(new StratificationKernel(this), start, end);
        }

        Conductances(start, end);
        LaneLoop.Run(new BalanceKernel(this), start, end);
    }

    /// <summary>The flux from a row's floor if its heat left all the wetted faces under one coefficient.</summary>
    public double FloorFlux(int row, double coefficient)
    {
        var passage = flow.Passage;
        var height = Fin.EffectiveHeight(Fin.DecayLength<Scalar>(coefficient, ribSection[row]), passage.FinLength[row], 0);
        return wall.Flux[row] / (passage.PerWallArea[row] * (passage.Floor[row] + 2 * height.Value));
    }

    /// <summary>The film coefficient at which a row passes a flux between two temperatures; null if it would have to run uphill.</summary>
    public double? MatchCoefficient(int row, double flux, double hot, double bulk)
    {
        const int Steps = 40;
        const double Greatest = 1e9;
        (wall.GasSide[row], wall.ColdSide[row], flow.Bulk.Temperature[row]) = (hot, hot, bulk);
        (flow.Coefficient[row], heatWeight[row]) = (1e4, 0.7);
        double wanted = 0;
        for (int step = 0; step < Steps; step++)
        {
            Conductivities(row, row + 1);
            Conductances(row, row + 1);
            wall.ColdSide[row] = hot - flux * wall.Stack.Resistance[row];
            wanted = flux / (wall.ColdSide[row] - bulk);
            flow.Coefficient[row] = wanted > 0 ? Math.Min(flow.Coefficient[row] * wanted / conductance[row], Greatest) : flow.Coefficient[row];
        }

        return wanted > 0 ? flow.Coefficient[row] : null;
    }

    private void Conductances(int start, int end)
    {
        FindTips(start, end);
        LaneLoop.Run(new FinKernel(this), start, end);
    }

    private void FindTips(int start, int end)
    {
        if (jacket is not null)
        {
            LaneLoop.Run(new JacketKernel(this), start, end);
        }
    }

    // The rib conducts at the mean temperature of its faces, the jacket at the coolant's.
    private void Conductivities(int start, int end)
    {
        double[] rib = flow.Passage.Rib, bulk = flow.Bulk.Temperature, hot = wall.GasSide, cold = wall.ColdSide;
        double constant = ribConductivity.IsConstant ? ribConductivity.Mean(300, 300) : 0;
        for (int i = start; i < end; i++)
        {
            double mean = bulk[i] + heatWeight[i] * (cold[i] - bulk[i]);
            ribSection[i] = rib[i] * (constant > 0 ? constant : ribConductivity.Mean(mean, mean));
        }

        if (wall.Stack.Varies)
        {
            wall.Stack.Update(start, end, hot.AsSpan(start), cold.AsSpan(start));
        }

        // Wetted on one face, the jacket is half of a fin twice as thick.
        for (int i = start; jacket is not null && i < end; i++)
        {
            jacketSection[i] = 2 * jacketThickness[i] * jacket.Material.Conductivity.Mean(bulk[i], bulk[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Fouled<T>(int i) where T : struct, ILanes<T>
    {
        T clean = T.Load(flow.Coefficient, i);
        return circuit.Fouling > 0 ? clean / (1 + circuit.Fouling * clean) : clean;
    }

    private readonly struct StartKernel(WallBalance b) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T alpha = T.Load(b.alpha, i), resistance = T.Load(b.wall.Stack.Resistance, i), cold = T.Load(b.wall.ColdSide, i);
            T flux = (alpha * T.Max(T.Load(b.recovery, i) - cold, 0) + T.Load(b.fixedFlux, i)) / (1 + alpha * resistance);
            flux.Store(b.wall.Flux, i);
            (cold + flux * resistance).Store(b.wall.GasSide, i);
        }
    }

    private readonly struct MeanWallKernel(WallBalance b) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T bulk = T.Load(b.flow.Bulk.Temperature, i), excess = T.Min(T.Load(b.wall.ColdSide, i), ChannelFlow.HottestWall) - bulk;
            (bulk + T.Load(b.heatWeight, i) * excess).Store(b.flow.WallTemperature, i);
            (bulk + T.Load(b.perimeterWeight, i) * excess).Store(b.flow.PerimeterWall, i);
        }
    }

    private readonly struct JacketKernel(WallBalance b) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T decay = Fin.DecayLength(b.Fouled<T>(i), T.Load(b.jacketSection, i));
            (T.Load(b.flow.Passage.JacketSides, i) * Fin.EffectiveHeight(decay, T.Load(b.tipSpan, i), 0)).Store(b.tipHeight, i);
        }
    }

    // Lowers the film coefficient by what the warmer layer adds to the resistance.
    private readonly struct StratificationKernel(WallBalance b) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var (flow, passage) = (b.flow, b.flow.Passage);
            T alpha = b.Fouled<T>(i), decay = Fin.DecayLength(alpha, T.Load(b.ribSection, i)), length = T.Load(passage.FinLength, i);
            T floor = T.Load(passage.Floor, i), tip = T.Load(b.tipHeight, i), height = T.Load(passage.Height, i);
            T rib = Fin.EffectiveHeight(decay, length, tip, out T atTip), perActive = 1 / (floor + 2 * rib);
            StratifiedDuct<T> duct = new(T.Load(passage.Width, i), height, T.Load(passage.Distance, i), T.Min(length / height, 1), decay,
                floor * perActive, 2 * tip * atTip * perActive);
            T capacity = T.Load(passage.MassFlux, i) * T.Load(flow.Bulk.Cp, i);
            T resistance = Stratification.Resistance(duct, alpha, capacity, T.Load(flow.Darcy, i));

            // The ribs pass on only a part of a change of the coefficient. A laminar Nusselt number already knows which walls are heated.
            T clean = T.Load(flow.Coefficient, i), passedOn = (floor + rib + (length + tip) * atTip * atTip) * perActive * perActive;
            (clean * passedOn / (passedOn + ShahLondon.TurbulentShare(T.Load(flow.Reynolds, i)) * resistance * clean)).Store(flow.Coefficient, i);
        }
    }

    private readonly struct FinKernel(WallBalance b) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var passage = b.flow.Passage;
            T alpha = b.Fouled<T>(i), decay = Fin.DecayLength(alpha, T.Load(b.ribSection, i)), length = T.Load(passage.FinLength, i);
            T height = Fin.EffectiveHeight(decay, length, T.Load(b.tipHeight, i)), floor = T.Load(passage.Floor, i), active = floor + 2 * height;
            height.Store(b.FinHeight, i);
            (alpha * active * T.Load(passage.PerWallArea, i)).Store(b.conductance, i);

            T film = b.circuit.Fouling > 0 ? alpha / T.Load(b.flow.Coefficient, i) : 1;
            (film * HeatWeight(floor, height, decay, length + T.Load(b.tipSpan, i))).Store(b.heatWeight, i);
            (film * active / T.Load(passage.Perimeter, i)).Store(b.perimeterWeight, i);
        }
    }

    private readonly struct BalanceKernel(WallBalance b) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var wall = b.wall;
            T hot = T.Load(wall.GasSide, i), cold = T.Load(wall.ColdSide, i), bulk = T.Load(b.flow.Bulk.Temperature, i);
            T resistance = T.Load(wall.Stack.Resistance, i), alpha = T.Load(b.alpha, i), head = T.Load(b.recovery, i) - hot;

            // What the gas supplies through the wall, as a line in the cold face's temperature.
            T gasSlope = T.Max(alpha - T.Load(b.slope, i) * T.Max(head, 0), 0), through = 1 / (1 + gasSlope * resistance);
            T supply = (alpha * head + T.Load(b.fixedFlux, i) + gasSlope * (hot - cold)) * through, supplySlope = gasSlope * through;

            // What the coolant removes. A hotter wall changes the film coefficient, which the ribs pass on in part.
            bulk = b.flow.Warmth is { } warmth ? bulk + T.Load(warmth, i) : bulk;
            T conductance = T.Load(b.conductance, i), mean = T.Load(b.flow.WallTemperature, i);
            T removalSlope = conductance * (1 - T.Load(b.flow.WallExponent, i) * T.Load(b.heatWeight, i) * T.Max(mean - bulk, 0) / mean);

            // The bound keeps an early step above absolute zero; it is idle near the solution.
            T move = T.Max((supply - conductance * (cold - bulk)) / (supplySlope + removalSlope), -0.7 * cold),
                flux = supply - supplySlope * move;
            flux.Store(wall.Flux, i);
            (cold + move).Store(wall.ColdSide, i);
            (cold + move + flux * resistance).Store(wall.GasSide, i);
            supplySlope.Store(b.SupplySlope, i);
            removalSlope.Store(b.RemovalSlope, i);
        }
    }
}
