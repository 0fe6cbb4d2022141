using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class ResolvedTests
{
    // A coarse mesh, for what does not depend on the mesh.
    private const double Coarse = 0.4;

    private static readonly Lazy<(ThrustChamberResult Result, List<double> Progress)> Full = new(() =>
    {
        var progress = new Recorder();
        return (Tube(Channels.Ribbed(100, Mm(6), width: Mm(1))).Solve(progress, CancellationToken.None), progress);
    });

    public static TheoryData<string> Shapes => ["ribs", "round", "slot", "tubes", "helix", "steps", "coated"];

    [Fact]
    public void A_resolved_circuit_fills_the_table_with_the_sections_own_wall_and_closes_its_energy()
    {
        var result = Full.Value.Result;
        ShouldFollowItsSections(result.Solution, within: 1);
        result.EnergyMismatch().Should().BeLessThan(1e-3);
        result.Methods.Should().Contain(SpalartAllmaras.Source);
    }

    [Fact]
    public void Progress_rises_to_the_end_and_a_solve_can_be_cancelled()
    {
        Full.Value.Progress.Should().BeInAscendingOrder().And.HaveCountGreaterThan(50).And.EndWith(1);
        using var stop = new Designs.StopAt(0.02);
        Full.Value.Result.Calculation.Invoking(chamber => chamber.Solve(stop, stop.Token)).Should().Throw<OperationCanceledException>();
        stop.Last.Should().BeLessThan(0.05);
    }

    [Fact]
    public void The_picture_shows_a_deep_channels_coolant_warmer_at_its_floor_than_at_its_roof()
    {
        var (run, section) = ((ResolvedCircuit)Full.Value.Result.Solution.Circuit(0).Circuit.Model).Nearest(int.MaxValue);
        var middle = run.Cells(section).Where(cell => cell is { Layer: < 0, A.X: 0 }).ToList();
        double At(double y) => middle.MinBy(cell => Math.Abs(cell.A.Y - y)).Temperature;
        At(1.5e-3).Should().BeGreaterThan(section.Bulk.Temperature + 5);
        At(6e-3).Should().BeLessThan(section.Bulk.Temperature - 5);
        Full.Value.Result.Charts.Single(chart => chart.Title.Contains("metal and coolant")).Series[0].Values.Max()
            .Should().BeWithin(0.03, of: Full.Value.Result.PeakWallTemperature.Kelvins);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_is_near_the_correlation_where_properties_vary_little(string shape)
    {
        var ribs = Channels.Ribbed(100, Mm(1.5), width: Mm(1.5));
        var chamber = shape switch
        {
            "round" => Tube(Channels.Round(100, Mm(1.7))),
            "slot" => Tube(Channels.Slot(Mm(0.8))),
            "tubes" => Tube(Channels.Tubes(100, Mm(1.8))),
            "helix" => Tube(ribs.WithHelix(Angle.FromDegrees(30))),
            "steps" => Tube(ribs with { Height = Along((0, 1.5), (100, 1.5), (100, 2), (200, 2)) }),
            "coated" => Tube(ribs).WithJacket(Solids.Nickel, Mm(2)).WithCircuit(
                circuit => circuit with { Fouling = ThermalResistance.FromSquareMeterKelvinsPerWatt(1e-5) }) with
            {
                Wall = [new() { Material = Solids.Zirconia, Thickness = Along((0, 0), (100, 0), (100, 0.03), (200, 0.03)) }, Tube(ribs).Wall[0]],
            },
            _ => Tube(ribs),
        };
        chamber = chamber.WithCircuit(circuit => circuit.Entering(Kelvin(300), Bar(200)));
        var (resolved, plain) = (Solve(chamber), chamber.WithCircuit(circuit => circuit.Using(CircuitModel.Correlation)).Solve());
        ShouldFollowItsSections(resolved.Solution, within: 1);
        (resolved.PeakWallTemperature.Kelvins - 300).Should().BeWithin(0.15, of: plain.PeakWallTemperature.Kelvins - 300);
        resolved.Circuits[0].PressureDrop.Bars.Should().BeWithin(0.2, of: plain.Circuits[0].PressureDrop.Bars);
        resolved.WarningsWith("widens so fast").Should().HaveCount(shape == "steps" ? 1 : 0);

        // The picture's cells fill their rectangle. Each has half the cross product of its diagonals.
        var cells = resolved.CrossSectionAt(Mm(150)).Series[0];
        var (x, y) = (cells.X, cells.Y);
        Enumerable.Range(0, x.Count / 4).Select(cell => 4 * cell)
            .Sum(i => Math.Abs((x[i + 2] - x[i]) * (y[i + 3] - y[i + 1]) - (x[i + 3] - x[i + 1]) * (y[i + 2] - y[i])) / 2)
            .Should().BeWithin(0.02, of: (x.Max() - x.Min()) * (y.Max() - y.Min()));
    }

    [Fact]
    public void A_throats_bend_cools_its_wall()
    {
        double AtThroat(bool curvature) => Solve(Vulcain.WithStations(60)
                .WithCircuit(circuit => circuit.Using(CircuitModel.Resolved) with { Curvature = curvature }))
            .Stations.MinBy(station => station.Radius).WallGasSideTemperature.Kelvins;
        AtThroat(true).Should().BeLessThan(AtThroat(false) - 20);
    }

    [Fact]
    public void The_verdict_judges_the_hottest_point_of_the_resolved_section()
    {
        var chamber = Tube(Channels.Ribbed(24, Mm(4), width: Mm(2))) with { CrossSections = new() { All = true } };
        var result = Solve(chamber);
        double solved = ((ResolvedCircuit)result.Solution.Circuit(0).Circuit.Model).Stretches[0].Run.Sections.Max(section => section.HotFacePeak);
        solved.Should().BeGreaterThan(result.PeakWallTemperature.Kelvins + 20, "the ribs are broad");
        result.HotSpotTemperature.Value.Kelvins.Should().BeApproximately(solved, 2);
        Solve(chamber with { CrossSections = null }).Limit("layer_1_temperature").Value.Should().BeApproximately(solved, 2);
    }

    [Fact]
    public void Corrugations_and_boiling_are_refused_by_name()
    {
        Tube(Channels.Corrugated(100, Mm(2), Mm(0.3))).Invoking(chamber => chamber.Solve())
            .Should().Throw<InvalidInputException>().WithMessage("*resolved*corrugations*");
        var water = Tube(Channels.Ribbed(100, Mm(2), width: Mm(1))).WithCircuit(
            circuit => circuit.Entering(Kelvin(300), Bar(8)) with { Coolant = Fluids.Water, MassFlow = KgPerS(0.8) });
        water.Invoking(chamber => chamber.Solve()).Should().Throw<NoSolutionException>().WithMessage("*resolved*boiling*")
            .Which.Reason.Should().Be(NoSolutionReason.PhaseChange);
    }

    [Fact]
    public void Where_the_heat_ends_the_table_keeps_the_warmth_that_the_wall_has_from_upstream()
    {
        HeatFlux on = HeatFlux.FromWattsPerSquareMeter(8e6), off = HeatFlux.Zero;
        var result = Solve(Tube(Channels.Ribbed(100, Mm(3), width: Mm(1)))
            .WithHeatFlux(Profile.Of([(Mm(0), on), (Mm(100), on), (Mm(100), off), (Mm(200), off)])));
        ShouldFollowItsSections(result.Solution, within: 1);
        var unheated = result.Stations.First(station => station.X > Mm(102));
        unheated.WallGasSideTemperature.Kelvins.Should().BeGreaterThan(unheated.CoolantTemperature.Value.Kelvins + 10);
    }

    [Fact]
    public void A_table_that_has_left_its_sections_says_by_how_much()
    {
        var standing = Full.Value.Result.Solution.Problem.Chamber;
        Full.Value.Result.WarningsWith("differs from the resolved").Should().BeEmpty();
        standing.WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(7e6)).Solve().WarningsWith("differs from the resolved").Should().ContainSingle();
    }

    private static ThrustChamberResult Solve(ThrustChamber chamber) => new(chamber, ResolvedChamber.Solve(chamber, default, Coarse));

    private static ThrustChamber Tube(Channels channels) => ThrustChamber.Expanding(Fluids.Nitrogen, Kelvin(1000)).At(Bar(10))
        .WithContour(ContourOf((0, 45), (200, 45)))
        .WithWall(Solids.CuCrZr, Mm(0.8))
        .WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(8e6))
        .CooledBy(Circuit.Of(Fluids.ParaHydrogen, KgPerS(0.3)).Entering(Kelvin(60), Bar(100)).Through(channels, from: Mm(0))
            .Using(CircuitModel.Resolved));

    private static void ShouldFollowItsSections(ChamberSolution solution, double within)
    {
        var wall = solution.Circuit(0);
        ((ResolvedCircuit)wall.Circuit.Model).Gaps(wall).Max(gap => Math.Abs(gap.Excess)).Should().BeLessThan(within);
    }

    private sealed class Recorder : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
