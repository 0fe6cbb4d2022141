namespace Thermo.Solvers;

/// <summary>
/// All that the boundary layer of one gas in one contour needs before a wall is known: the edge flow, the march's stations, the gas's
/// table and the grid. Threads may share it, and the last few are kept, since sweeps, searches and ranges solve one chamber over many walls.
/// </summary>
internal sealed class LayerSetup
{
    // The march's step, as a share of the flow's length scale and of the distance from the injector face.
    private const double Spacing = 0.05, Growth = 0.25;

    // Each holds some 120 kB.
    private const int MostKept = 64;

    private static readonly LayerSetup?[] Kept = new LayerSetup?[MostKept];
    private static int made;

    private readonly Polyline radius;
    private readonly ExpansionTable isentrope;
    private readonly double refinementAcross;

    /// <param name="gas">The gas.</param>
    /// <param name="radius">Of the wall, against x, from the injector face at its first point.</param>
    /// <param name="refinementAlong">The density of the grids along the wall, over the usual one.</param>
    /// <param name="refinementAcross">The same across the layer.</param>
    public LayerSetup(HotGas gas, Polyline radius, double refinementAlong = 1, double refinementAcross = 1)
    {
        if (!(radius.X[^1] > radius.X[0] && radius.Min > 0))
        {
            throw new InvalidInputException("contour",
                "has no length, or a radius that is not above zero. Give at least two points of the wall.");
        }

        (Gas, this.radius, this.refinementAcross, Face) = (gas, radius, refinementAcross, radius.X[0]);
        isentrope = new ExpansionTable(gas.Pressure, gas.ExpandedDensity, Math.Pow(radius.Max / radius.Min, 2));
        Edge = new EdgeFlow(isentrope, radius, refinementAlong);
        Developed = Face + Math.Max(Math.Min(2 * radius.Y[0], 0.5 * (Edge.Contour.ThroatPosition - Face)), 0.25 * radius.Min);
        Stations = LayStations(Math.Max(radius.X[^1], Developed), refinementAlong);
        Positions = Array.ConvertAll(Stations, station => station.Position);
        Grid = Widened(1);
        RecoveryEnthalpies = [.. Stations.Select((station, i) => RecoveryEnthalpy(station.Speed, Grid.Stream[i].Prandtl))];
    }

    public HotGas Gas { get; }

    public EdgeFlow Edge { get; }

    /// <summary>The injector face's position.</summary>
    public double Face { get; }

    /// <summary>The position from which the layer is taken as it is solved.</summary>
    public double Developed { get; }

    /// <summary>The march's own.</summary>
    public EdgeStation[] Stations { get; }

    public double[] Positions { get; }

    /// <summary>At the stations, by the recovery factor alone.</summary>
    public double[] RecoveryEnthalpies { get; }

    /// <summary>With a table that reaches from a fiftieth of the gas's temperature to just above it.</summary>
    public LayerGrid Grid { get; }

    /// <summary>The last march over a wall of one temperature, which is how every coupled solve begins.</summary>
    public EvenMarch? Even { get; set; }

    /// <summary>One that was kept, or else a new one. Both are alike to the last bit, so no result depends on which it is.</summary>
    public static LayerSetup For(HotGas gas, Polyline radius) =>
        Array.Find(Kept, kept => kept is not null && kept.Gas.IsSameAs(gas) && kept.radius.IsSameAs(radius))
        ?? (Kept[(uint)Interlocked.Increment(ref made) % MostKept] = new(gas, radius));

    /// <summary>The grid with a table whose ends are farther by a factor, for a wall beyond the usual one's.</summary>
    public LayerGrid Widened(double widening)
    {
        var sampler = Gas.Sampler();
        GasSample Sample(double temperature, double pressure)
        {
            var point = sampler.AtTP(temperature, pressure);
            return new(temperature, point.Enthalpy, point.Density, point.Viscosity, point.PrandtlFrozen);
        }

        double leastPressure = Stations.Min(station => station.Pressure);
        double coldest = Math.Min(0.02 * Gas.Temperature / widening, 0.9 * Gas.Expanded(leastPressure).Temperature);
        var table = new LayerGas(Sample, leastPressure, Gas.Pressure, coldest, 1.05 * Gas.Temperature * widening);
        return new(Stations, table, Gas.Enthalpy, turbulent: true, refinementAcross);
    }

    public EdgeState StateAt(double x)
    {
        var state = Edge.At((x - Edge.Contour.ThroatPosition) / Edge.Contour.ThroatRadius);
        return new(isentrope.Pressure(state), state.Speed * isentrope.SonicSpeed, state.Mach, state.MassFlux);
    }

    public double RecoveryEnthalpy(double speed, double prandtl) => Gas.Enthalpy - (1 - Math.Cbrt(prandtl)) * 0.5 * speed * speed;

    private EdgeStation[] LayStations(double end, double refinement)
    {
        List<EdgeStation> laid = [];
        var contour = Edge.Contour;
        double x = Face, wall = contour.ThroatRadius * contour.Radius(contour.Start), distance = 0;
        for (double step = (Developed - Face) / (50 * refinement); x <= end;)
        {
            x += step;
            double at = (x - contour.ThroatPosition) / contour.ThroatRadius, next = contour.ThroatRadius * contour.Radius(at);
            (distance, wall) = (distance + double.Hypot(step, next - wall), next);
            var state = StateAt(x);
            laid.Add(new(x, distance, wall, state.Pressure, state.Speed, contour.Curvature(at) / contour.ThroatRadius, state.Mach));
            step = Math.Min(Spacing * contour.ThroatRadius * FlowContour.Scale(at), Growth * (x - Face)) / refinement;
        }

        return [.. laid];
    }
}

/// <summary>The flow at the layer's edge, in SI, with its mass flux as a share of the throat's.</summary>
internal readonly record struct EdgeState(double Pressure, double Speed, double Mach, double MassFlux);

/// <summary>The layer at the march's stations over a wall of one temperature.</summary>
internal sealed record EvenMarch(double WallTemperature, LayerPoint[] Points);
