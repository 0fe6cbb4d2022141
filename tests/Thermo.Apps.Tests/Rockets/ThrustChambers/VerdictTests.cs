using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class VerdictTests
{
    private static readonly ThrustChamber Barrel = ThrustChamber.Burning(Oxidizers.Lox, Fuels.Ethanol, 1.4).At(Bar(20))
        .WithContour(ContourOf((0, 50), (200, 50))).WithHeatFlux(Megawatts(2));

    private static readonly Circuit Water = Circuit.Of(Fluids.Water, KgPerS(3)).Entering(Kelvin(290), Bar(15));

    private static HeatFlux Megawatts(double value) => HeatFlux.FromWattsPerSquareMeter(value * 1e6);

    [Fact]
    public void Cooling_water_is_not_taken_for_a_fuel_that_holds_water() =>
        (Barrel with { Gas = Barrel.Gas with { Fuel = Fuels.Ethanol75 } }).WithWall(Solids.Copper, Mm(2))
            .CooledBy(Water.Through(Channels.Slot(Mm(1)))).Solve().Limit("outlet_pressure").Status.Should().Be(LimitStatus.NotAssessed);

    [Fact] // Water at 15 bar and 2 m/s burns out at 5 to 10 MW/m².
    public void Past_burnout_the_wall_is_not_said_to_survive()
    {
        var result = Barrel.WithHeatFlux(Megawatts(15)).WithWall(Solids.CuCrZr, Mm(2))
            .CooledBy(Water.Through(Channels.Slot(Mm(4.5)))).Solve();
        result.Limit("burnout").Status.Should().Be(LimitStatus.Broken);
        result.PeakWallTemperature.Kelvins.Should().BeLessThan(Solids.CuCrZr.AllowableTemperature.Value);
        result.Limit("layer_1_temperature").Status.Should().Be(LimitStatus.NotAssessed);
    }

    [Theory]
    [InlineData(ChannelType.Ribs)]
    [InlineData(ChannelType.Tubes)]
    public void A_liner_given_as_two_layers_is_the_same_liner(ChannelType type)
    {
        var engine = Barrel.CooledBy(Water.Through(type == ChannelType.Tubes ? Channels.Tubes(80, Mm(2)) : Channels.Ribbed(80, Mm(2), Mm(1))));
        var whole = engine.WithWall(Solids.NarloyZ, Mm(1)).Solve();
        var split = engine.WithWall(Solids.NarloyZ, Along((0, 0.2), (200, 0.7))).WithWall(Solids.NarloyZ, Along((0, 0.8), (200, 0.3))).Solve();
        split.PeakWallTemperature.Kelvins.Should().BeApproximately(whole.PeakWallTemperature.Kelvins, 0.02);
        split.Circuits[0].PressureDrop.Pascals.Should().BeWithin(1e-4, of: whole.Circuits[0].PressureDrop.Pascals);
        split.Limit("liner_stress").Value.Value.Should().BeWithin(1e-3, of: whole.Limit("liner_stress").Value.Value);
    }

    [Fact]
    public void Stress_is_held_against_the_strength_of_the_hot_face()
    {
        var result = Barrel.WithHeatFlux(Megawatts(8)).WithWall(Solids.StainlessSteel, Mm(1))
            .CooledBy(Water.Through(Channels.Ribbed(100, Mm(1), Mm(1)))).Solve();
        var limit = result.Limit("liner_stress");
        double hot = result.Stations.Single(station => station.X.Meters == limit.Position).WallGasSideTemperature.Kelvins;
        limit.Allowed.Value.Should().BeWithin(1e-9, of: Solids.StainlessSteel.YieldStrength.At(hot));
    }

    [Theory] // Half a rib of 13 mm leads 2 MW/m² sideways through at most 3 mm of steel at under 30 W/(m K): q L²/(2 λ δ) is over 450 K.
    [InlineData(null)]
    [InlineData(1.0)]
    public void The_wall_over_a_broad_rib_is_judged_in_two_dimensions(double? rib)
    {
        var liner = new ChamberLayer { Material = Solids.StainlessSteel, Thickness = Mm(1), MaxTemperature = Kelvin(900) };
        var result = Barrel.WithWall(liner).CooledBy(Water.Entering(Kelvin(290), Bar(250))
            .Through(Channels.Ribbed(20, Mm(2), rib is null ? null : (Profile<Length>)Mm(rib.Value), width: Mm(3)))).Solve();
        result.PeakWallTemperature.Kelvins.Should().BeLessThan(900);
        result.Limit("layer_1_temperature").Status.Should().Be(LimitStatus.Broken);
        result.WarningsWith("too broad").Should().ContainSingle();
        result.WarningsWith("unfilled").Should().HaveCount(rib is null ? 0 : 1);
    }

    [Fact]
    public void What_boiling_takes_off_a_floor_is_not_blamed_on_the_ribs()
    {
        var engine = Barrel.WithHeatFlux(Megawatts(3)).WithWall(Solids.CuCrZr, Mm(1))
            .CooledBy(Circuit.Of(Fluids.Water, KgPerS(0.9)).Entering(Kelvin(290), Bar(5)).Through(Channels.Ribbed(29, Mm(2), width: Mm(4))));
        var (result, unboiled) = (engine.Solve(), (engine with { CrossSections = new() { All = true } }).Solve());
        double mean = result.PeakWallTemperature.Kelvins, excess = mean - result.OutletTemperature.Value.Kelvins;
        unboiled.HotSpotTemperature.Value.Kelvins.Should().BeGreaterThan(mean + 0.25 * excess);
        result.Warnings.Concat(unboiled.Warnings).Should().NotContain(warning => warning.Message.Contains("too broad"));

        // The wall over a rib is still above the mean, and so passes a limit just over that.
        var limit = (engine with { Wall = [engine.Wall[0] with { MaxTemperature = Kelvin(mean + 1) }] }).Solve().Limit("layer_1_temperature");
        limit.Value.Should().BeInRange(mean + 1, mean + 0.25 * excess);
        WallProbe.At(result, x: 0, depth: 1e-6, "thermocouple").Should().BeInRange(mean, mean + 0.25 * excess);
    }

    [Fact] // The hottest point of a face is above its mean, so a limit just over the mean is passed.
    public void A_limit_that_only_the_mean_of_the_hot_face_meets_is_pointed_out()
    {
        static ThrustChamberResult Allowing(double kelvins) =>
            (Vulcain with { Wall = [Vulcain.Wall[0] with { MaxTemperature = Kelvin(kelvins) }] }).Solve();
        double mean = Vulcain.Solve().PeakWallTemperature.Kelvins;
        Allowing(mean + 1).WarningsWith("cross-section reaches").Should().ContainSingle();
        Allowing(mean + 100).WarningsWith("cross-section reaches").Should().BeEmpty();
    }

    [Fact] // The middle of a broad floor on a thin wall gets no help from the ribs: it stands at q/α above the coolant, with q on the pitch.
    public void Boiling_is_judged_at_the_hot_spot_of_a_cross_section()
    {
        var engine = Barrel.WithWall(Solids.CuCrZr, Mm(0.3)).CooledBy(Water.Through(Channels.Ribbed(20, Mm(2), Mm(1.5))));
        var result = (engine with { CrossSections = new() { At = [Mm(0)] } }).Solve();
        var end = result.Stations[0];
        (result.Limit("boiling").Value.Value - end.CoolantTemperature.Value.Kelvins)
            .Should().BeWithin(0.03, of: 2e6 * 50 / 51.3 / end.CoolantCoefficient.Value.WattsPerSquareMeterKelvin);
    }

    [Fact] // Hydrogen's critical point is at 33 K and 12.9 bar.
    public void A_coolant_that_is_a_gas_before_it_falls_below_its_critical_pressure_cannot_boil()
    {
        var result = Barrel.WithWall(Solids.Copper, Mm(2)).CooledBy(Circuit.Of(Fluids.ParaHydrogen, KgPerS(0.1)).Entering(Kelvin(30), Bar(13.2))
            .Through(Channels.Slot(Mm(0.8)))).Solve();
        result.Circuits[0].OutletPressure.Bars.Should().BeLessThan(12.8);
        result.Limits.Should().NotContain(limit => limit.Key == "boiling" || limit.Key == "burnout");
    }

    [Theory] // A long steel tube of 50 mm radius collapses at 4 bar if it is 1 mm thick, and at 34 bar if 2 mm.
    [InlineData(1, 1)]
    [InlineData(2, 0)]
    public void A_thin_liner_in_a_slot_may_buckle_long_before_it_yields(double thickness, int warnings)
    {
        var result = Barrel.WithHeatFlux(Megawatts(0.2)).WithWall(Solids.StainlessSteel, Mm(thickness))
            .CooledBy(Water.Through(Channels.Slot(Mm(2)))).Solve();
        result.Limit("liner_stress").Status.Should().Be(LimitStatus.Met);
        result.WarningsWith("buckle").Should().HaveCount(warnings);
    }
}
