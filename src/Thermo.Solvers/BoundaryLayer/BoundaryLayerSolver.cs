namespace Thermo.Solvers;

/// <summary>
/// The convective heat flux into a thrust chamber's wall, from the boundary-layer equations. One instance serves one gas and contour,
/// for any number of wall temperatures, on one thread. Results are SI, at the stations of the last <see cref="Solve"/>.
/// </summary>
public sealed class BoundaryLayerSolver
{
    /// <summary>The flux at the injector face as a share of the full one, where combustion takes a length.</summary>
    private const double ShareAtFace = 0.25;

    private const string KaysAndCrawford = "Kays and Crawford, Convective Heat and Mass Transfer, 3rd ed. (1993)";

    private readonly LayerSetup setup;
    private readonly LayerMarch march;
    private readonly double? combustionLength;

    // On the march's own stations.
    private readonly double[] ownWallTemperature, ownWallEnthalpy, ownCoefficient, ownRecoveryShift;
    private readonly LayerPoint[] points;

    // For the interval behind each: the caller's station just ahead of the greatest jump in the wall's temperature, and its weight.
    private readonly (int Station, double Weight)[] jumps;

    // On the caller's.
    private double[] positions = [], columns = [];
    private Place[] places = [];
    private LayerRegime[] regime = [];

    /// <summary>Solves the inviscid flow along the wall and tabulates the gas.</summary>
    /// <param name="gas">The gas.</param>
    /// <param name="contour">The wall's radius against x, from the injector face at its first point.</param>
    public BoundaryLayerSolver(StagnationGas gas, Polyline contour)
        : this(LayerSetup.For(StagnationGas.Given(gas), Polyline.Contour(contour))) { }

    /// <param name="setup">The gas in its contour.</param>
    /// <param name="combustionLength">Over which the flux rises from the injector face, if any.</param>
    internal BoundaryLayerSolver(LayerSetup setup, double? combustionLength = null)
    {
        (this.setup, this.combustionLength, march) = (setup, combustionLength, new(setup.Grid));
        int count = setup.Stations.Length;
        (ownWallTemperature, ownWallEnthalpy) = (new double[count], new double[count]);
        (ownCoefficient, ownRecoveryShift) = (new double[count], new double[count]);
        (points, jumps) = (new LayerPoint[count], new (int, double)[count]);
    }

    private enum Column
    {
        HeatFlux, RecoveryTemperature, EnthalpyCoefficient, Coefficient, WallShear,
        EdgePressure, EdgeMach, MomentumThickness, DisplacementThickness, Thickness, Count,
    }

    /// <summary>The sources and ranges of its closures.</summary>
    public static IReadOnlyList<Provenance> Sources { get; } =
    [
        new("Boundary layer: mixing length and turbulent Prandtl number", KaysAndCrawford)
        {
            Range = "A thin, attached, turbulent layer on a smooth wall, in a fully mixed gas",
            Uncertainty = "On real engines the peak flux errs high; in the cylinder and behind a tight throat the flux can be much too low",
        },
        new("Boundary layer: sublayer, wall curvature and dilatation",
            $"{KaysAndCrawford}; Patel, J. Fluid Mech. 23 (1965); Bradshaw, J. Fluid Mech. 36 (1969), 63 (1974) and AGARDograph 169 (1973)")
        {
            IsRecalled = true,
        },
    ];

    internal EdgeFlow Edge => setup.Edge;

    /// <summary>The convective flux into the wall.</summary>
    public ReadOnlySpan<double> HeatFlux => this[Column.HeatFlux];

    /// <summary>The wall temperature at which the flux would vanish.</summary>
    public ReadOnlySpan<double> RecoveryTemperature => this[Column.RecoveryTemperature];

    /// <summary>q / (h_recovery − h_wall), finite and positive even where the two meet.</summary>
    internal ReadOnlySpan<double> EnthalpyCoefficient => this[Column.EnthalpyCoefficient];

    /// <summary>q / (T_recovery − T_wall), finite and positive even where the two meet.</summary>
    public ReadOnlySpan<double> Coefficient => this[Column.Coefficient];

    /// <summary>The shear stress on the wall.</summary>
    public ReadOnlySpan<double> WallShear => this[Column.WallShear];

    /// <summary>The static pressure at the layer's edge.</summary>
    public ReadOnlySpan<double> EdgePressure => this[Column.EdgePressure];

    /// <summary>The Mach number at the layer's edge.</summary>
    public ReadOnlySpan<double> EdgeMach => this[Column.EdgeMach];

    /// <summary>The momentum thickness.</summary>
    public ReadOnlySpan<double> MomentumThickness => this[Column.MomentumThickness];

    /// <summary>The displacement thickness, which is negative where a cold wall makes the layer denser than it is slow.</summary>
    public ReadOnlySpan<double> DisplacementThickness => this[Column.DisplacementThickness];

    /// <summary>The distance from the wall at which the speed is 99 % of the edge's.</summary>
    public ReadOnlySpan<double> Thickness => this[Column.Thickness];

    /// <summary>The state that the layer is likely to be in. It is solved as turbulent throughout.</summary>
    public ReadOnlySpan<LayerRegime> Regime => regime;

    /// <summary>The march's own stations.</summary>
    internal ReadOnlySpan<EdgeStation> Stations => setup.Stations;

    /// <summary>The layer at <see cref="Stations"/>, before the rules for the injector's neighbourhood.</summary>
    internal ReadOnlySpan<LayerPoint> Points => points;

    private ReadOnlySpan<double> this[Column column] => columns.AsSpan((int)column * regime.Length, regime.Length);

    /// <summary>Solves the layer over a wall of given temperature.</summary>
    /// <param name="x">Rising. A position may repeat, and the stations need not reach the contour's ends.</param>
    /// <param name="wallTemperature">At each position; linear between them and held beyond.</param>
    public void Solve(ReadOnlySpan<double> x, ReadOnlySpan<double> wallTemperature)
    {
        SpanCheck.Rising(x, nameof(x));
        SpanCheck.OneEach(wallTemperature, x, nameof(wallTemperature));
        SpanCheck.Positive(wallTemperature, nameof(wallTemperature));
        for (int i = 0, next = 0; i < points.Length; i++)
        {
            var (before, share) = Locate(x, setup.Positions[i], ref next);
            double from = wallTemperature[before], to = wallTemperature[Math.Min(before + 1, x.Length - 1)];
            ownWallTemperature[i] = from + share * (to - from);
        }

        var grid = setup.Grid;
        for (double widening = 1.5; !TryWallEnthalpy(grid); widening *= 1.5)
        {
            grid = setup.Widened(widening);
        }

        March(grid);
        for (int i = 0; i < points.Length; i++)
        {
            Linearise(i, grid.Table);
        }

        if (!x.SequenceEqual(positions))
        {
            Lay(x);
        }

        FindJumps(x, wallTemperature);
        Report(wallTemperature, grid);
    }

    /// <summary>The interval that holds a position, searched from where the last search ended, and the share of it; held at the ends.</summary>
    private static (int Before, double Share) Locate(ReadOnlySpan<double> grid, double position, ref int next)
    {
        while (next < grid.Length && grid[next] <= position)
        {
            next++;
        }

        return next == 0 ? (0, 0) : next == grid.Length ? (next - 1, 0) : (next - 1, (position - grid[next - 1]) / (grid[next] - grid[next - 1]));
    }

    private bool TryWallEnthalpy(LayerGrid grid)
    {
        for (int i = 0, row = 0; i < points.Length; i++)
        {
            ownWallEnthalpy[i] = grid.Gas[i].Enthalpy(ownWallTemperature[i], ref row);
            if (ownWallEnthalpy[i] < grid.Table.LeastEnthalpy || ownWallEnthalpy[i] > grid.Table.GreatestEnthalpy)
            {
                return false;
            }
        }

        return true;
    }

    private void March(LayerGrid grid)
    {
        double first = ownWallTemperature[0];
        bool isEven = !ownWallTemperature.AsSpan().ContainsAnyExcept(first);
        if (isEven && setup.Even is { } known && known.WallTemperature == first)
        {
            known.Points.CopyTo(points, 0);
            return;
        }

        (grid == setup.Grid ? march : new(grid)).Run(ownWallEnthalpy, points);
        if (isEven)
        {
            setup.Even = new(first, [.. points]);
        }
    }

    /// <summary>
    /// Writes the flux as a positive coefficient times a difference of enthalpy. The layer remembers the wall upstream, so the flux need
    /// not vanish where the wall meets the nominal recovery enthalpy. There the recovery enthalpy takes up that memory, elsewhere
    /// the coefficient.
    /// </summary>
    private void Linearise(int i, LayerGas table)
    {
        var point = points[i];
        double nominal = setup.RecoveryEnthalpies[i] - ownWallEnthalpy[i];
        double felt = point.HeatFlux / point.UniformCoefficient, small = 0.1 * (setup.Gas.Enthalpy - table.LeastEnthalpy);
        double memory = Math.Clamp((felt * nominal + small * small) / (nominal * nominal + small * small), 0.5, 2);
        (ownCoefficient[i], ownRecoveryShift[i]) = (memory * point.UniformCoefficient, felt / memory - nominal);
    }

    // A jump counts in full from a tenth of the temperature, so that a pass that is merely cut in two changes nothing.
    private void FindJumps(ReadOnlySpan<double> x, ReadOnlySpan<double> wallTemperature)
    {
        Array.Clear(jumps);
        for (int i = 0, next = 0; i + 1 < x.Length; i++)
        {
            if (x[i] == x[i + 1] && x[i] > setup.Developed)
            {
                int before = Locate(setup.Positions, x[i], ref next).Before;
                double weight = Math.Min(1, 10 * Math.Abs(wallTemperature[i + 1] / wallTemperature[i] - 1));
                jumps[before] = weight > jumps[before].Weight ? (i, weight) : jumps[before];
            }
        }
    }

    // Finds what does not depend on the wall at the caller's stations.
    private void Lay(ReadOnlySpan<double> x)
    {
        (positions, places) = (x.ToArray(), new Place[x.Length]);
        (regime, columns) = (new LayerRegime[x.Length], new double[x.Length * (int)Column.Count]);
        double developed = setup.Developed, developedMassFlux = setup.StateAt(developed).MassFlux;
        for (int i = 0, next = 0; i < x.Length; i++)
        {
            // The injector face is no leading edge: jets and eddies wash the wall there, so the layer is taken as it is once developed.
            var (before, share) = Locate(setup.Positions, Math.Max(x[i], developed), ref next);
            int after = Math.Min(before + 1, points.Length - 1);
            var state = setup.StateAt(x[i]);
            double flow = x[i] < developed ? state.MassFlux / developedMassFlux : 1, scaling = flow == 1 ? 1 : Math.Pow(flow, 0.8);
            double fromFace = Math.Max(0, x[i] - setup.Face);
            double burnt = fromFace < combustionLength ? double.Lerp(ShareAtFace, 1, fromFace / combustionLength.Value) : 1;
            double prandtl = double.Lerp(setup.Grid.Stream[before].Prandtl, setup.Grid.Stream[after].Prandtl, share);
            double recovery = setup.RecoveryEnthalpy(state.Speed, prandtl);
            places[i] = new(before, after, share, burnt * scaling, flow * scaling, recovery, setup.Grid.Table.At(state.Pressure));
            Set(Column.EdgePressure, i, state.Pressure);
            Set(Column.EdgeMach, i, state.Mach);
        }
    }

    private void Report(ReadOnlySpan<double> wallTemperature, LayerGrid grid)
    {
        for (int i = 0, row = 0; i < places.Length; i++)
        {
            ref readonly var place = ref places[i];
            var (before, after, share) = (place.Before, place.After, place.Share);
            var gas = grid == setup.Grid ? place.Gas : grid.Table.At(EdgePressure[i]);
            double wall = gas.Enthalpy(wallTemperature[i], ref row);

            // The layer's memory of the wall is not interpolated across a jump: either side keeps its own.
            double side = double.Lerp(share, i > jumps[before].Station ? 1 : 0, jumps[before].Weight);
            double coefficient = place.FluxFactor * double.Lerp(ownCoefficient[before], ownCoefficient[after], side);
            double recovery = place.Recovery + double.Lerp(ownRecoveryShift[before], ownRecoveryShift[after], side);
            double recoveryTemperature = gas.Temperature(recovery), difference = recoveryTemperature - wallTemperature[i];
            double meanSpecificHeat = Math.Abs(difference) > 1e-3
                ? (recovery - wall) / difference
                : (gas.Enthalpy(wallTemperature[i] + 1e-3, ref row) - wall) / 1e-3;

            ref readonly LayerPoint a = ref points[before], b = ref points[after];
            Set(Column.HeatFlux, i, coefficient * (recovery - wall));
            Set(Column.RecoveryTemperature, i, recoveryTemperature);
            Set(Column.EnthalpyCoefficient, i, coefficient);
            Set(Column.Coefficient, i, coefficient * meanSpecificHeat);
            Set(Column.WallShear, i, place.ShearFactor * double.Lerp(a.Shear, b.Shear, share));
            Set(Column.MomentumThickness, i, double.Lerp(a.MomentumThickness, b.MomentumThickness, share));
            Set(Column.DisplacementThickness, i, double.Lerp(a.DisplacementThickness, b.DisplacementThickness, share));
            Set(Column.Thickness, i, double.Lerp(a.Thickness, b.Thickness, share));
            regime[i] = share < 0.5 ? a.Regime : b.Regime;
        }
    }

    private void Set(Column column, int station, double value) => columns[(int)column * regime.Length + station] = value;

    /// <summary>A caller's station: where it lies among the march's, its factors near the injector, its recovery enthalpy and its gas.</summary>
    private readonly record struct Place(
        int Before, int After, double Share, double FluxFactor, double ShearFactor, double Recovery, LayerGas.Isobar Gas);
}
