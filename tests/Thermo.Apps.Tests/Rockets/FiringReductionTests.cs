using Xunit.Abstractions;
using static Thermo.Apps.Engines;
using static Thermo.Apps.HeatSinks;

namespace Thermo.Apps.Tests;

public class FiringReductionTests(ITestOutputHelper output)
{
    private static readonly ThrustChamber Copper = Bar70(Solids.Copper).Using(GasSideModel.Bartz).WithStations(30);
    private static readonly Firing Burn = MadeUp(Copper, 3, 104);
    private static readonly Lazy<List<string>> Rows = new(() => Log(Burn.Solve(), 0.3));

    private static Firing MadeUp(ThrustChamber chamber, double depth, params double[] places) => places.Aggregate(
        Firing.Of(chamber, Seconds(3), Kelvin(290)).WithSoak(Seconds(1)).WithInterval(Seconds(0.05))
            .WithPressure(Seconds(0.5), Ratio.Zero).WithPressure(Seconds(0.8), Ratio.FromPercent(100)),
        (firing, x) => firing.WithThermocouple($"T{x}", Mm(x), Mm(depth)));

    private static FiringTestResult Reduce(Func<string, int, string> change) =>
        Test(Copper, Burn, Rows.Value.Select(change).Where(row => row != "")).Solve();

    [Theory] // The firing has another gas-side model than the reduction, so the flux's shape is not known to it.
    [InlineData("Copper", 15, 3)]
    [InlineData("StainlessSteel", 5, 1)]
    public void A_noisy_firing_of_a_whole_chamber_gives_back_its_peak_flux(string material, double bar, double depth)
    {
        var chamber = Bar70(Solids.Find(material)).At(Bar(bar)).WithStations(40);
        var firing = MadeUp(chamber.Using(GasSideModel.IevlevFirst), depth, 40, 90, 104, 120);
        var truth = firing.Solve();
        var result = Test(chamber.Using(GasSideModel.Bartz), firing, Log(truth, 0.5)).Solve();
        double Figure(Result of, string name) => of.Summary.Single(figure => figure.Name == name).Value!.Value;
        output.WriteLine($"{result.PeakHeatFlux.WattsPerSquareMeter / Figure(truth, "peak_heat_flux_W_m2")} {string.Join("; ", result.Summary)}");
        result.PeakHeatFlux.WattsPerSquareMeter.Should().BeWithin(0.1, of: Figure(truth, "peak_heat_flux_W_m2"));
        Figure(result, "heat_taken_J").Should().BeWithin(0.1, of: Figure(truth, "heat_taken_J"));
    }

    [Fact]
    public void The_calibration_and_the_noise_come_back()
    {
        var result = Test(Copper with { GasSide = Copper.GasSide! with { Calibration = 0.6 } }, Burn, Rows.Value).Solve();
        result.Calibration!.Value.Should().BeApproximately(1, 0.02);
        result.Tables[2]["noise_K"].Values[0]!.Value.Should().BeInRange(0.25, 0.45); // From 80 rows, of which the corners take some.
        result.Warnings.Should().NotContain(warning => warning.Kind == WarningKind.Input);
    }

    [Fact]
    public void A_wrong_depth_moves_the_flux_by_its_stated_uncertainty()
    {
        var test = Test(Copper, Burn, Rows.Value).WithUncertainty(Mm(0.2));
        Table right = test.Solve().Tables[1],
            wrong = (test with { Thermocouples = [] }).WithThermocouple("T104", Mm(104), Mm(3.2)).Solve().Tables[1];
        (wrong["heat_flux_W_m2"].Values[0] - right["heat_flux_W_m2"].Values[0])!.Value
            .Should().BeWithin(0.2, of: right["depth_uncertainty_W_m2"].Values[0]!.Value);
    }

    [Fact]
    public void A_pre_stage_is_warned_of_since_it_lowers_the_calibration()
    {
        var staged = (Burn with { History = [] }).WithPressure(Seconds(0.3), Ratio.Zero).WithPressure(Seconds(0.4), Ratio.FromPercent(40))
            .WithPressure(Seconds(1.7), Ratio.FromPercent(40)).WithPressure(Seconds(1.8), Ratio.FromPercent(100));
        var result = Test(Copper, staged, Log(staged.Solve(), 0.1)).Solve();
        result.Calibration.Should().BeLessThan(0.9);
        result.WarningsWith("not steady").Should().ContainSingle();
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("273.15")]
    public void A_dropout_is_reported_and_its_flux_left_blank(string cell)
    {
        var result = Reduce((row, i) => i is >= 30 and < 36 ? $"{row.Split(',')[0]},{cell}" : row);
        result.Warnings[0].Message.Should().StartWith("T104 drops out in lines 31, 32");
        result.Tables[0]["heat_flux_1_W_m2"].Values[31].Should().BeNull();
        result.Calibration!.Value.Should().BeApproximately(1, 0.03);
    }

    [Fact]
    public void A_gap_and_a_lost_sensor_are_reported()
    {
        Reduce((row, i) => i is >= 30 and < 36 ? "" : row).Warnings[0].Message.Should().Contain("gap with no rows from 1.4 s to 1.75 s");
        Reduce((row, i) => i > 50 ? $"{row.Split(',')[0]},295" : row).Warnings[0].Message.Should()
            .StartWith("T104 reads only from 0 s to 2.45 s");
    }

    [Fact]
    public void A_long_log_is_cut_to_its_firing()
    {
        var firing = Burn.WithSoak(Seconds(120));
        var log = Log(firing.Solve(), 0.3);
        var result = Test(Copper, firing,
            [log[0], .. Enumerable.Range(-4000, 4000).Select(i => $"{i * 5}e-2,{290 + i % 2 * 0.25}"), .. log[1..]]).Solve();
        result.Summary.Single(figure => figure.Name == "time_step_s").Value.Should().BeApproximately(0.05, 1e-6);
        result.Calibration!.Value.Should().BeApproximately(1, 0.02);
    }

    [Fact]
    public void What_cannot_be_reduced_is_refused_by_name()
    {
        void Refused(Func<object> solve, string message) => solve.Should().Throw<InvalidInputException>().WithMessage(message);
        Refused(() => Reduce((row, i) => i == 20 ? Rows.Value[5] : row), "*line 21*clock runs backward*");
        Refused(() => Reduce((row, i) => i == 0 ? "time [s],T104" : row), "*has no unit*");
        Refused(() => Reduce((row, i) => i > 0 ? $"{row.Split(',')[0]},290" : row), "*no thermocouple rises*");
        Refused(Test(Vulcain, Burn, Rows.Value).Solve, "chamber.circuits*");
        Refused(Test(Copper, MadeUp(Copper, 30, 104), Rows.Value).Solve, "thermocouples[0].depth*T104 outside the wall*");
    }
}
