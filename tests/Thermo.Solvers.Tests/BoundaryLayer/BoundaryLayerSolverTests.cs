using CsCheck;

namespace Thermo.Solvers.Tests;

public class BoundaryLayerSolverTests
{
    private static readonly HotGas Hydrogen = HotGas.Burn(Oxidizers.Lox, Fuels.Lh2, 6, 7e6);
    private static readonly HotGas Air = HotGas.Of(Fluids.Air, 600, 1e6);
    private static readonly Polyline Usual = new TestNozzle().Contour();

    public static TheoryData<double[], double[]> OddContours => new()
    {
        { [0, 0.5], [0.05, 0.05] },
        { [0, 0.2, 0.3], [0.1, 0.1, 0.05] },
        { [0, 0.3], [0.05, 0.13] },
        { [0, 0.2, 0.2, 0.25, 0.4], [0.1, 0.1, 0.05, 0.05, 0.1] },
        { [0, 0.2, 0.3, 0.4, 0.4, 0.6], [0.1, 0.1, 0.05, 0.08, 0.12, 0.12] },
        { [0, 0.1, 0.2, 0.3, 0.45], [0.07, 0.13, 0.13, 0.05, 0.1] },
        { [0, 0.2, 0.3, 0.8, 0.9], [0.1, 0.1, 0.05, 0.05, 0.08] },
        { [0, 0.15, 0.25, 0.45, 0.55, 0.7], [0.1, 0.1, 0.05, 0.1, 0.0505, 0.1] },
    };

    [Fact]
    public void What_the_wall_takes_is_what_the_layer_loses()
    {
        var solver = Solved(Hydrogen, Usual, x => 700 + 200 * Math.Sin(20 * x));
        var stations = solver.Stations;
        var points = solver.Points;

        double heat = stations[0].Radius * points[0].EnthalpyDeficit;
        for (int i = 1; i < stations.Length; i++)
        {
            heat += 0.5 * (stations[i].Radius * points[i].HeatFlux + stations[i - 1].Radius * points[i - 1].HeatFlux)
                * (stations[i].Distance - stations[i - 1].Distance);
        }

        heat.Should().BeWithin(0.01, of: stations[^1].Radius * points[^1].EnthalpyDeficit);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(1, 2)]
    public void Doubling_a_grid_hardly_moves_the_peak(double along, double across)
    {
        var fine = new BoundaryLayerSolver(new LayerSetup(Hydrogen, Usual, along, across));
        fine.Solve(Positions(Usual), Temperatures(Usual, _ => 700));

        Peak(Solved(Hydrogen, Usual)).Should().BeWithin(0.01, of: Peak(fine));
    }

    [Fact]
    public void The_peak_stands_just_ahead_of_the_throat()
    {
        var solver = Solved(Hydrogen, Usual);
        var contour = solver.Edge.Contour;

        double at = Positions(Usual)[solver.HeatFlux.IndexOf(Peak(solver))];

        ((at - contour.ThroatPosition) / contour.ThroatRadius).Should().BeInRange(-0.4, -0.05);
    }

    [Fact]
    public void Noise_in_a_digitised_contour_does_not_disturb_the_flux()
    {
        var random = new Random(1);
        double[] x = Positions(Usual);
        var noisy = Polyline.Through(x, Array.ConvertAll(x, at => Usual.At(at) + 2e-4 * (random.NextDouble() - 0.5)), "contour");

        var (clean, disturbed) = (Solved(Hydrogen, Usual), Solved(Hydrogen, noisy));

        Peak(disturbed).Should().BeWithin(0.01, of: Peak(clean));
        disturbed.HeatFlux.ToArray().Zip(clean.HeatFlux.ToArray(), (a, b) => Math.Abs(a / b - 1)).Max().Should().BeLessThan(0.04);
    }

    [Fact]
    public void A_coarse_contour_gives_the_peak_of_a_fine_one() =>
        Peak(Solved(Hydrogen, new TestNozzle { PointsPerCurve = 2 }.Contour())).Should().BeWithin(0.03, of: Peak(Solved(Hydrogen, Usual)));

    [Fact]
    public void The_origin_of_x_does_not_matter()
    {
        var moved = Polyline.Through([.. Usual.X.ToArray().Select(x => x - 3)], Usual.Y.ToArray(), "contour");

        Solved(Hydrogen, moved, combustionLength: 0.1).HeatFlux.ToArray().Should()
            .Equal(Solved(Hydrogen, Usual, combustionLength: 0.1).HeatFlux.ToArray(), (a, b) => Math.Abs(a / b - 1) < 1e-6);
    }

    [Fact]
    public void The_injector_face_has_no_peak()
    {
        double[] flux = Solved(Hydrogen, Usual).HeatFlux.ToArray();

        flux[0].Should().BeWithin(0.02, of: flux[Array.FindIndex(Positions(Usual), x => x > 0.12)]);
    }

    [Fact]
    public void Over_the_combustion_length_the_flux_rises_from_a_quarter()
    {
        double[] full = Solved(Hydrogen, Usual).HeatFlux.ToArray(), burning = Solved(Hydrogen, Usual, combustionLength: 0.1).HeatFlux.ToArray();
        int burnt = Array.FindIndex(Positions(Usual), x => x >= 0.1);

        burning[0].Should().BeWithin(1e-9, of: 0.25 * full[0]);
        burning[..burnt].Should().BeInAscendingOrder();
        burning[burnt..].Should().Equal(full[burnt..]);
    }

    [Fact]
    public void The_flux_is_smooth_in_the_wall_temperature()
    {
        var solver = new BoundaryLayerSolver(new LayerSetup(Hydrogen, Usual));
        double[][] fluxes = [.. Enumerable.Range(0, 60).Select(step =>
        {
            solver.Solve(Positions(Usual), Temperatures(Usual, x => 700 + 0.2 * step * Math.Sin(30 * x)));
            return solver.HeatFlux.ToArray();
        })];

        var bends = from step in Enumerable.Range(1, fluxes.Length - 2)
                    from i in Enumerable.Range(0, fluxes[0].Length)
                    select Math.Abs((fluxes[step - 1][i] + fluxes[step + 1][i]) / fluxes[step][i] - 2);

        bends.Max().Should().BeLessThan(1e-5);
    }

    [Fact]
    public void A_result_does_not_depend_on_earlier_calls()
    {
        var used = Solved(Air, Usual, _ => 1500);
        used.Solve(Positions(Usual), Temperatures(Usual, _ => 400));

        used.HeatFlux.ToArray().Should().Equal(Solved(Air, Usual, _ => 400).HeatFlux.ToArray());
    }

    [Fact]
    public void A_set_up_is_shared_only_by_the_same_gas_and_contour_and_changes_no_result()
    {
        static HotGas Burnt(double ratio, double pressure) => HotGas.Burn(Oxidizers.Lox, Fuels.Lh2, ratio, pressure);
        var (first, again) = (LayerSetup.For(Burnt(6, 7e6), Usual), LayerSetup.For(Burnt(6, 7e6), Usual.Map(radius => radius)));
        foreach (var setup in (LayerSetup[])[first, again, first])
        {
            var solver = new BoundaryLayerSolver(setup);
            solver.Solve(Positions(Usual), Temperatures(Usual, _ => 550));
            solver.HeatFlux.ToArray().Should().Equal(Solved(Hydrogen, Usual, _ => 550).HeatFlux.ToArray());
        }

        LayerSetup.For(Burnt(6, 7.000001e6), Usual).Should().NotBeSameAs(first);
        LayerSetup.For(Burnt(6.000001, 7e6), Usual).Should().NotBeSameAs(first);
        LayerSetup.For(Burnt(6, 7e6), Usual.Map(radius => radius + 1e-9)).Should().NotBeSameAs(first);
    }

    [Fact]
    public void Stations_may_repeat_and_stop_short_of_the_ends()
    {
        var solver = new BoundaryLayerSolver(new LayerSetup(Hydrogen, Usual));

        solver.Solve([0.3, 0.35, 0.35, 0.4], [600, 600, 900, 900]);

        solver.EnthalpyCoefficient[1].Should().BeGreaterThan(solver.EnthalpyCoefficient[2], "the layer comes cooled to the hotter wall");
        solver.HeatFlux[1].Should().BeGreaterThan(solver.HeatFlux[2]);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(2500)]
    public void A_wall_far_colder_or_hotter_than_the_gas_takes_or_gives_heat(double wall) =>
        Solved(Air, Usual, _ => wall).HeatFlux.ToArray().Should().OnlyContain(flux => flux * (600 - wall) > 0);

    [Fact]
    public void A_wall_at_the_recovery_temperature_takes_next_to_no_heat()
    {
        var solver = Solved(Air, Usual, _ => 300);
        double cooled = Peak(solver);

        solver.Solve(Positions(Usual), solver.RecoveryTemperature.ToArray());

        solver.HeatFlux.ToArray().Max(Math.Abs).Should().BeLessThan(0.02 * cooled);
        solver.Coefficient.ToArray().Should().OnlyContain(coefficient => coefficient > 0);
    }

    [Fact]
    public void Only_a_small_engine_is_flagged_as_laminar()
    {
        var small = Solved(HotGas.Burn(Oxidizers.Lox, Fuels.Lh2, 6, 5e5), new TestNozzle { ThroatRadius = 0.003 }.Contour());

        small.Regime.ToArray().Should().Contain([LayerRegime.Laminar, LayerRegime.Relaminarising]);
        Solved(Hydrogen, Usual).Regime.ToArray().Should().OnlyContain(regime => regime == LayerRegime.Turbulent);
    }

    [Fact]
    public void The_flux_falls_with_the_pressure_without_a_cliff()
    {
        double[] peaks = [.. Enumerable.Range(0, 12).Select(i =>
            Peak(Solved(HotGas.Of(Fluids.Air, 800, 2e6 / Math.Pow(1.5, i)), Usual, _ => 400)))];

        peaks.Zip(peaks[1..], (high, low) => Math.Log(high / low, 1.5)).Should().OnlyContain(exponent => exponent > 0.5 && exponent < 1.5);
    }

    [Theory]
    [MemberData(nameof(OddContours))]
    public void Tubes_half_nozzles_steps_and_second_throats_are_solved(double[] x, double[] radius) =>
        Solved(Hydrogen, Polyline.Through(x, radius, "contour")).HeatFlux.ToArray().Should().OnlyContain(flux => flux > 1e6 && flux < 2e8);

    [Fact]
    public void Any_nozzle_and_wall_give_a_positive_coefficient_that_reproduces_the_flux()
    {
        var nozzles = Gen.Select(Gen.Double[-7, 0], Gen.Double[2, 30], Gen.Double[10, 80], Gen.OneOfConst(0, 0.4, 1), Gen.Double[5, 42],
            Gen.Double[0.2, 1], Gen.Double[0.8, 6.7], Gen.Int[2, 20],
            (size, contraction, inward, arc, outward, bell, expansion, points) => new TestNozzle
            {
                ThroatRadius = Math.Exp(size),
                Contraction = 2 + contraction,
                Convergence = inward,
                Arc = arc,
                Divergence = outward,
                ExitAngle = bell * outward,
                Expansion = Math.Exp(expansion),
                PointsPerCurve = points,
            });
        var cases = Gen.Select(nozzles, Gen.OneOfConst(Hydrogen, Air), Gen.Double[0.15, 0.9]);
        var random = new PCG(1, 4);

        for (int run = 0; run < 40; run++)
        {
            var (nozzle, gas, warmth) = cases.Generate(random, null, out _);
            var contour = nozzle.Contour();
            double Wall(double x) => gas.Temperature * warmth * (1 + 0.4 * Math.Sin(12 * x / contour.X[^1]));
            var solver = Solved(gas, contour, Wall);

            solver.Edge.IsTwoDimensional.Should().BeTrue($"{nozzle} is an ordinary nozzle");
            solver.Coefficient.ToArray().Min().Should().BePositive();
            solver.WallShear.ToArray().Min().Should().BePositive();
            Temperatures(contour, Wall).Select((wall, i) => solver.Coefficient[i] * (solver.RecoveryTemperature[i] - wall)).Should()
                .Equal(solver.HeatFlux.ToArray(), (a, b) => Math.Abs(a - b) <= 1e-6 * Math.Abs(b));
        }
    }

    [Fact]
    public void A_wall_temperature_that_ran_away_fails_with_its_place()
    {
        var grid = new StationGrid(Usual);
        var layer = new LayerConvection(grid, new(new LayerSetup(Air, Usual)));
        FluentActions.Invoking(() => layer.Evaluate([.. grid.X.Select(x => x > 0.3 ? double.NaN : 400)]))
            .Should().Throw<NoSolutionException>().Which.Position.Should().BeApproximately(0.3, 0.01);
    }

    private static double[] Positions(Polyline contour) =>
        [.. Enumerable.Range(0, 300).Select(i => double.Lerp(contour.X[0], contour.X[^1], i / 299.0))];

    private static double[] Temperatures(Polyline contour, Func<double, double> wall) => [.. Positions(contour).Select(wall)];

    private static double Peak(BoundaryLayerSolver solver) => solver.HeatFlux.ToArray().Max();

    private static BoundaryLayerSolver Solved(HotGas gas, Polyline contour, Func<double, double> wall = null, double? combustionLength = null)
    {
        var solver = new BoundaryLayerSolver(new LayerSetup(gas, contour), combustionLength);
        solver.Solve(Positions(contour), Temperatures(contour, wall ?? (_ => 700)));
        return solver;
    }
}
