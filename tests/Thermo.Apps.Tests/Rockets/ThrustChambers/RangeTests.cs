using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class RangeTests
{
    private static readonly ThrustChamber Copper = (Vulcain with { Wall = [] }).WithWall(Solids.NarloyZ, Mm(1));

    private static double Width(ThrustChamber chamber) => chamber.Solve() is var result
        ? result.PeakWallTemperatureHigh.Kelvins - result.PeakWallTemperatureLow.Kelvins : 0;

    [Fact]
    public void The_range_holds_the_wall_along_every_pass_and_at_the_peak()
    {
        var ribs = Channels.Ribbed(180, Mm(25), Mm(1.3));
        var result = Copper.WithCircuit(circuit => (circuit with { Passes = [] }).Through(ribs, Mm(0), Mm(690)).Through(ribs))
            .CalibratedTo(new() { HeatFlux = HeatFlux.FromWattsPerSquareMeter(40e6), At = Mm(333) }).Solve();
        double[] low = result.Column("wall_gas_side_low_T_K"), high = result.Column("wall_gas_side_high_T_K");
        var rows = result.Column("wall_gas_side_T_K").Zip(low, high);
        rows.Should().OnlyContain(row => row.Second < row.First && row.First < row.Third && row.Third < 2 * row.First);
        (result.Figure("peak_wall_T_low_K"), result.Figure("peak_wall_T_high_K")).Should().Be((low.Max(), high.Max()));
        var bands = result.Charts.SelectMany(chart => chart.Series).Where(series => series.Style == SeriesStyle.Band);
        bands.SelectMany(band => band.High).Should().Equal(high);
    }

    [Fact] // With the flux imposed, only the film's drop q/α is in doubt.
    public void Under_an_imposed_flux_the_range_is_that_of_the_coolants_coefficient()
    {
        var slot = Channels.Slot(Mm(1)).WithRoughness(Mm(0));
        var result = SafeSideTests.Barrel(1, Solid.OfConductivity(300)).CooledBy(Circuit.Of(Fluids.Water, KgPerS(3))
            .Entering(Kelvin(290), Bar(50)).Through(slot).Using(CoolantCorrelation.NusseltKraussold)).Solve();
        double film = result.Column("wall_coolant_side_T_K")[0] - result.Column("coolant_T_K")[0], wall = result.Column("wall_gas_side_T_K")[0];
        result.Column("wall_gas_side_high_T_K")[0].Should().BeApproximately(wall + film * (1 / ModelErrors.Found.Default.Low - 1), 0.1);
        result.Column("wall_gas_side_low_T_K")[0].Should().BeApproximately(wall + film * (1 / ModelErrors.Found.Default.High - 1), 0.1);
    }

    [Fact]
    public void A_stated_roughness_and_a_calibration_each_narrow_it()
    {
        double plain = Width(Copper);
        Width(Copper.WithChannels(channels => channels.WithRoughness(Mm(0)))).Should().BeLessThan(plain - 10);
        Width(Copper with { GasSide = Copper.GasSide with { Calibration = 1 } }).Should().BeLessThan(plain - 10);
    }

    [Fact]
    public void Neither_a_margin_nor_a_flux_in_the_nozzle_buys_a_cooler_hot_end()
    {
        var engine = Copper.Using(GasSideModel.BoundaryLayer).WithStations(60);
        var (plain, margin) = (engine.Solve(), (engine with { GasSide = engine.GasSide with { Calibration = 1.03 } }).Solve());
        var inNozzle = plain.Stations.First(station => station.X > Mm(600));
        var calibrated = engine.CalibratedTo(new() { HeatFlux = 0.6 * inNozzle.HeatFlux, At = inNozzle.X }).Solve();
        new[] { margin, calibrated }.Should().OnlyContain(
            result => result.PeakWallTemperatureHigh.Kelvins > 0.995 * plain.PeakWallTemperatureHigh.Kelvins);
        margin.WarningsWith("gasSide.calibration is taken to come from a test").Should().ContainSingle();
    }

    [Fact]
    public void A_limit_keeps_its_status_and_says_whether_it_holds_at_the_bad_end()
    {
        var first = Vulcain.Solve();
        Limit Allowing(double kelvins) =>
            (Vulcain with { Wall = [Vulcain.Wall[0] with { MaxTemperature = Kelvin(kelvins) }] }).Solve().Limit("layer_1_temperature");
        var near = Allowing(first.PeakWallTemperatureHigh.Kelvins - 10);
        (near.Status, near.AtBadEnd.Status).Should().Be((LimitStatus.Met, LimitStatus.Broken));
        Allowing(first.PeakWallTemperatureHigh.Kelvins + 300).AtBadEnd.Status.Should().Be(LimitStatus.Met);
        first.Limit("outlet_pressure").AtBadEnd.Value.Should().BeLessThan(first.Limit("outlet_pressure").Value.Value);
        first.Limit("liner_stress").AtBadEnd.Should().BeNull();
    }

    [Fact]
    public void Where_the_bad_end_has_no_solution_no_limit_holds_there_and_the_wall_still_has_its_range()
    {
        var circuit = Circuit.Of(Fluids.Rp1, KgPerS(3)).Entering(Kelvin(290), Bar(100)).Through(Channels.Slot(Mm(0.4)));
        var engine = SafeSideTests.Barrel(1, Solids.CuCrZr).CooledBy(circuit);
        double drop = engine.Solve().PressureDrop.Value.Bars;
        var result = engine.WithCircuit(each => each.Entering(Kelvin(290), Bar(1.05 * drop))).Solve();
        result.Limit("coking").Status.Should().Be(LimitStatus.Met);
        result.Limit("coking").AtBadEnd.Advice.Should().Contain("no solution");
        result.PeakWallTemperatureHigh.Kelvins.Should().BeApproximately(engine.Solve().PeakWallTemperatureHigh.Kelvins, 15);
    }

    [Fact]
    public void It_is_solved_only_when_read_and_a_sweep_leaves_it_out_unless_asked()
    {
        var model = new CountingModel();
        var engine = Copper.WithCircuit(circuit => circuit.Using(model));
        var result = engine.Solve();
        int calls = model.Calls;
        _ = (result.Summary[0].Value, result.Limits[0].Status, result.Warnings, result.Stations, result.LifeCycles);
        model.Calls.Should().Be(calls);
        result.Figure("peak_wall_T_high_K").Should().BeGreaterThan(result.PeakWallTemperature.Kelvins);
        model.Calls.Should().BeGreaterThan(calls);

        var sweep = Sweep.Of(engine).Varying("stations", [200]);
        var plain = sweep.Solve().Single();
        plain.Summary.Should().NotContain(figure => figure.Name == "peak_wall_T_high_K");
        plain.Limits.Should().OnlyContain(limit => limit.AtBadEnd == null);
        sweep.WithRange().WithThreads(1).Solve().Single()["peak_wall_T_high_K"].Should().Be(result.PeakWallTemperatureHigh.Kelvins);
    }

    private sealed class CountingModel : ICoolantCorrelation
    {
        public int Calls { get; private set; }

        public Provenance Source { get; } = new("Counted", "A test");

        public double Nusselt(CoolantStation station)
        {
            Calls++;
            return 0.02 * Math.Pow(station.Reynolds, 0.8);
        }
    }
}
