using Xunit.Abstractions;
using static Thermo.Apps.Engines;
using static Thermo.Apps.HeatSinks;

namespace Thermo.Apps.Tests;

public class FiringTests(ITestOutputHelper output)
{
    private static readonly ThrustChamber Copper = Bar70(Solids.Copper).Using(GasSideModel.Bartz).WithStations(25);
    private static readonly Firing Short = Firing.Of(Copper, Seconds(2), Kelvin(290));

    private static readonly ThrustChamber Cooled =
        (Vulcain with { Wall = [] }).WithWall(Solids.NarloyZ, Mm(1)).WithStations(60);

    [Fact] // A slab of 10 mm under 2 MW/m²: the face is q t/(ρ c L) + q L/(3 k) above the start, and the back q L/(2 k) below the face.
    public void A_plain_tube_under_a_given_flux_meets_the_slabs_closed_form()
    {
        var stuff = new Solid("stuff", PropertyCurve.Constant(400))
        {
            Density = PropertyCurve.Constant(8000),
            HeatCapacity = PropertyCurve.Constant(500),
            AllowableTemperature = 800,
        };
        var tube = (Copper with { Wall = [] }).WithContour(ContourOf((0, 1e4), (1000, 1e4))).WithWall(stuff, Mm(10))
            .WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(2e6));
        var result = Firing.Of(tube, Seconds(3), Kelvin(300)).WithThermocouple("Back", Mm(500), Mm(10)).WithSoak(Seconds(10)).Solve();
        (result.PeakWallTemperature.Kelvins - 300).Should().BeWithin(0.002, of: 150 + 50 / 3.0);
        (result.Tables[2]["peak_T_K"].Values[0]!.Value - 300).Should().BeWithin(0.002, of: 150);
        result.LongestBurn!.Value.Seconds.Should().BeWithin(0.002, of: (500 - 50 / 3.0) / 50);
    }

    [Fact]
    public void The_longest_burn_just_meets_the_limit_with_its_tail_off()
    {
        var firing = Short.WithPressure(Seconds(0), Ratio.Zero).WithPressure(Seconds(0.3), Ratio.FromPercent(100));
        Firing Lasting(double seconds) => (firing with { Duration = Seconds(seconds) })
            .WithPressure(Seconds(seconds), Ratio.FromPercent(100)).WithPressure(Seconds(seconds + 0.5), Ratio.FromPercent(90));
        double longest = Lasting(1).Solve().LongestBurn!.Value.Seconds;
        Lasting(0.99 * longest).Solve().Limits.Single().Margin.Should().BeInRange(0, 0.01);
        Lasting(1.02 * longest).Solve().Limits.Single().Status.Should().Be(LimitStatus.Broken);
    }

    [Fact]
    public void Past_melting_it_stops_and_says_when_and_where()
    {
        var chamber = Bar70(Solids.Aluminium6061).Using(GasSideModel.Bartz).WithStations(40);
        var result = (Short with { Chamber = chamber, Duration = Seconds(60) }).Solve();
        result.PeakWallTemperature.Kelvins.Should().BeApproximately(Solids.Aluminium6061.MeltingTemperature!.Value, 0.1);
        result.Tables[0]["time_s"].Values[^1].Should().BeApproximately(result.MeltingTime!.Value.Seconds, 1e-6).And.BeLessThan(60);
        result.Warnings[0].Message.Should().Match("6061-T6 at x = 10* mm starts to melt at * s*");
        result.Limits.Single().Status.Should().Be(LimitStatus.Broken);
    }

    [Theory]
    [InlineData(GasSideModel.IevlevFirst)]
    [InlineData(GasSideModel.BoundaryLayer)]
    public void A_long_burn_of_a_cooled_chamber_ends_as_the_steady_one(GasSideModel model)
    {
        var chamber = Cooled.Using(model);
        var steady = chamber.WithAxialConduction().Solve();
        var result = Firing.Of(chamber, Seconds(20), Kelvin(290)).WithCoolantFlow(Seconds(-1), Ratio.FromPercent(100)).Solve();
        double[] end = [.. result.Charts[1].Series[3].Y];
        double miss = end.Zip(steady.Stations).Max(each => Math.Abs(each.First - each.Second.WallGasSideTemperature.Kelvins));
        output.WriteLine($"{miss}");
        miss.Should().BeLessThan(1);
        result.Limits.Select(limit => limit.Key).Should().Equal(steady.Limits.Select(limit => limit.Key));
    }

    [Fact]
    public void A_radiation_cooled_thruster_settles_as_the_steady_one()
    {
        var thruster = (Copper with { Wall = [] }).At(Bar(2)).WithWall(Solids.C103, Mm(2))
            .CooledBy(new RadiationSkirt { From = Mm(0), Emissivity = 0.9 });
        thruster = thruster with { GasSide = thruster.GasSide! with { Calibration = 0.2 } };
        var result = Firing.Of(thruster, Seconds(600), Kelvin(290)).Solve();
        result.PeakWallTemperature.Kelvins.Should().BeApproximately(thruster.WithAxialConduction().Solve().PeakWallTemperature.Kelvins, 1);
        result.LongestBurn.Should().BeNull();
        result.Summary[1].Text.Should().StartWith("nothing");

        var unrated = new Solid("unrated", PropertyCurve.Constant(50))
        {
            Density = PropertyCurve.Constant(8000),
            HeatCapacity = PropertyCurve.Constant(500),
            MeltingTemperature = 3000,
        };
        Firing.Of((thruster with { Wall = [] }).WithWall(unrated, Mm(2)), Seconds(1), Kelvin(290)).Solve()
            .Summary[1].Text.Should().StartWith("not known");
    }

    [Fact]
    public void A_coolant_that_comes_late_is_warned_of_and_overheats_the_wall()
    {
        var result = Firing.Of(Cooled, Seconds(1), Kelvin(290))
            .WithCoolantFlow(Seconds(0.2), Ratio.Zero).WithCoolantFlow(Seconds(0.2), Ratio.FromPercent(100)).Solve();
        result.Limits[0].Status.Should().Be(LimitStatus.Broken);
        result.Warnings.Should().Contain(warning => warning.Message.StartsWith("history:"));
        result.Limit("coolant_mach").Status.Should().Be(LimitStatus.NotAssessed);
    }

    [Fact]
    public void A_dip_of_the_coolant_between_two_rows_is_seen() =>
        Firing.Of(Cooled, Seconds(1), Kelvin(290)).WithInterval(Seconds(1))
            .WithCoolantFlow(Seconds(0.4), Ratio.FromPercent(100))
            .WithCoolantFlow(Seconds(0.5), Ratio.FromPercent(80))
            .WithCoolantFlow(Seconds(0.6), Ratio.FromPercent(100))
            .Solve().Limit("coolant_mach").Status.Should().Be(LimitStatus.NotAssessed);

    [Theory] // At half of both, each kilogram of coolant takes 0.5^0.8/0.5 = 1.15 times the heat.
    [InlineData(50, 50, LimitStatus.NotAssessed)]
    [InlineData(100, 110, LimitStatus.NotAssessed)]
    [InlineData(50, 100, LimitStatus.Met)]
    public void A_throttled_burn_meets_a_limit_only_if_it_is_milder_than_the_steady_chamber(double pressure, double flow, LimitStatus status)
    {
        var chamber = Cooled with { Wall = [Cooled.Wall[0] with { MaxTemperature = Kelvin(1200) }] };
        var result = Firing.Of(chamber, Seconds(1), Kelvin(290))
            .WithPressure(Seconds(0), Ratio.FromPercent(pressure)).WithCoolantFlow(Seconds(0), Ratio.FromPercent(flow)).Solve();
        (result.Limit("layer_1_temperature").Status, result.Limit("coolant_mach").Status).Should().Be((status, status));
    }

    [Fact]
    public void A_trace_that_holds_its_own_shutdown_does_not_let_a_heat_sink_burn_for_ever()
    {
        var result = (Short with { Duration = Seconds(1) })
            .WithPressure(Seconds(0.8), Ratio.FromPercent(100)).WithPressure(Seconds(1), Ratio.Zero).Solve();
        result.LongestBurn.Should().BeNull();
        result.Summary[1].Text.Should().StartWith("not known. The pressure falls");
    }

    [Fact]
    public void What_cannot_be_run_is_refused_by_name()
    {
        void Refused(Firing firing, string field) =>
            FluentActions.Invoking(firing.Solve).Should().Throw<InvalidInputException>().Which.Field.Should().Be(field);
        Refused(Short with { Chamber = Bar70(Solid.OfConductivity(300)) }, "chamber.wall[0].material");
        Refused(Short with { Chamber = Vulcain }, "chamber.wall[0].conductivity");
        Refused(Short with { Chamber = Copper with { Wall = [] } }, "chamber.wall");
        Refused(Short.WithThermocouple("A", Mm(50), Mm(16)), "thermocouples[0].depth");
        Refused(Short.WithThermocouple("A", Mm(150), Mm(1)), "thermocouples[0].x");
        Refused(Short.WithPressure(Seconds(1), Ratio.Zero).WithPressure(Seconds(0.5), Ratio.Zero), "history[1].time");
        Refused(Short.WithInterval(Seconds(1e-9)), "interval");
    }

    [Fact]
    public void It_reports_progress_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        FluentActions.Invoking(() => Short.Solve(new Canceller(source), source.Token)).Should().Throw<OperationCanceledException>();
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
