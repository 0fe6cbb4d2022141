namespace Thermo.Solvers;

/// <summary>A chamber's wall that starts at one temperature, with what heats and cools it. It is immutable; each run has its own field.</summary>
internal sealed class FiringWall
{
    // s. However long the burn, the cells are fine enough for its first seconds.
    private const double LongestScale = 10;

    /// <param name="grid">The stations.</param>
    /// <param name="wall">Every stretch of it has layers, with their densities and heat capacities.</param>
    /// <param name="heat">The gas side at full pressure.</param>
    /// <param name="duration">The time over which it is heated.</param>
    /// <param name="fineness">A factor on the number of cells through the wall, and of steps.</param>
    public FiringWall(StationGrid grid, WallSpec wall, HeatSource heat, double duration, double fineness = 1)
    {
        (Wall, Heat, Fineness) = (wall, heat, fineness);
        Segments = wall.Segments(grid, new());
        Mesh = new(grid, Segments, Math.Min(duration, LongestScale), fineness);
    }

    public WallSpec Wall { get; }

    public HeatSource Heat { get; }

    public double Fineness { get; }

    /// <summary>Not solved; they tell which stretch has which layers.</summary>
    public WallSegment[] Segments { get; }

    public WallMesh Mesh { get; }

    public required double Initial { get; init; }

    /// <summary>The coefficient of convection on the outside of the uncooled stretches.</summary>
    public double OutsideCoefficient { get; init; }

    /// <summary>A gas side and segments that one run may change.</summary>
    public ChamberMarch Build() => new(Mesh.Grid, Wall, Heat, new());

    /// <summary>The circuits at a share of their flow.</summary>
    public CooledWall[] Circuits(double share)
    {
        CircuitSpec[] scaled = [.. Wall.Circuits.Select(circuit => circuit with
        {
            Passes = [.. circuit.Passes.Select(pass => pass with { MassFlow = share * pass.MassFlow })],

            // A resolved channel's stand-in holds only for the flow that it was solved for.
            Model = circuit.Model is ResolvedCircuit && share != 1 ? CoolantModels.Default(circuit.Coolant, circuit.Inlet) : circuit.Model,
        })];
        return [.. new WallSpec(Wall.Layers, scaled, Wall.Uncooled) { Jacket = Wall.Jacket }.Segments(Mesh.Grid, new()).OfType<CooledWall>()];
    }
}

/// <summary>A chamber's faces through a firing.</summary>
internal sealed class FiringFaces : IWallFaces
{
    // The circuits are laid anew for each such step of their flow.
    private const double FlowStep = 0.02, Tolerance = 0.02;

    // K. The gas's coefficient is found anew when the wall has moved so far, or has moved at all and the burn is half as old again.
    private const double Drift = 15;

    private readonly FiringWall wall;
    private readonly FiringSchedule schedule;
    private readonly ChamberFaces faces;
    private readonly double[] gasSide, lastMove, trust;
    private CooledWall[] circuits = [];
    private double flow, heatedAt;
    private bool isNew;

    public FiringFaces(FiringWall wall, FiringSchedule schedule, WallField field)
    {
        var march = wall.Build();
        (this.wall, this.schedule, gasSide) = (wall, schedule, new double[march.Grid.Count]);
        (lastMove, trust) = (new double[gasSide.Length], Array.ConvertAll(gasSide, _ => 1.0));
        faces = new(wall.Mesh, march.Load, march.Segments);
        faces.Expose(field, wall.OutsideCoefficient);
        Array.ForEach(march.Segments, segment => segment.Guess(wall.Initial));
    }

    /// <summary>Why the coolant has no solution in the step last tried, in which the wall is then left uncooled.</summary>
    public NoSolutionException? Failure { get; private set; }

    public void Follow(WallField field, double time)
    {
        if (time > 0 && time < schedule.Cutoff && HasMoved(field, time > 1.5 * heatedAt ? Tolerance : Drift))
        {
            // A boundary layer answers a ripple in the wall so strongly that it can swing. Where it does, it is shown less of each move.
            for (int i = 0; i < gasSide.Length; i++)
            {
                double move = field.GasSide(i) - gasSide[i];
                trust[i] = Math.Clamp(trust[i] * (move * lastMove[i] < 0 ? 0.6 : 1.3), 0.15, 1);
                gasSide[i] += trust[i] * (lastMove[i] = move);
            }

            faces.Heat(gasSide, Tolerance);
            heatedAt = time;
        }

        if (wall.Wall.Circuits.Length == 0)
        {
            return;
        }

        double share = Math.Round(schedule.FlowAt(time) / FlowStep) * FlowStep;
        if (share != flow)
        {
            (flow, circuits, isNew) = (share, share > 0 ? wall.Circuits(share) : [], true);
        }

        Apply(field, time);
        Failure = faces.Cool(field, circuits, isNew, Tolerance);
        isNew = Failure is not null;
    }

    public void Apply(WallField field, double time) => faces.Apply(field, Math.Pow(schedule.PressureAt(time), FiringSchedule.PressureExponent));

    private bool HasMoved(WallField field, double by)
    {
        for (int i = 0; i < gasSide.Length; i++)
        {
            if (Math.Abs(field.GasSide(i) - gasSide[i]) > by)
            {
                return true;
            }
        }

        return false;
    }
}
