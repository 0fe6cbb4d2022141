using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class SchemeTests
{
    private static readonly ThrustChamber Kerosene = ThrustChamber.Burning(Oxidizers.Lox, Fuels.Rp1, 2.3).At(Bar(30))
        .WithContour(ContourOf((0, 90), (200, 90), (270, 52), (285, 50), (295, 52), (700, 200)))
            .WithWallTemperature(Kelvin(1000)).Using(GasSideModel.IevlevSecond);

    private static readonly PorousStretch Sweating = new()
    {
        From = Mm(0),
        To = Mm(200),
        Coolant = Fluids.Helium,
        MassFlow = KgPerS(0.15),
        InletTemperature = Kelvin(300),
        Wall = [new() { Material = Solids.StainlessSteel, Thickness = Mm(3) }],
    };

    public static TheoryData<GasSideModel> Models => [.. Enum.GetValues<GasSideModel>()];

    [Fact]
    public void A_calibration_scales_convection_alone_and_is_shown()
    {
        var (plain, scaled) = (Kerosene.Using(GasSideModel.Bartz).Solve(),
            (Kerosene with { GasSide = new() { Model = GasSideModel.Bartz, Calibration = 0.8 } }).Solve());
        scaled.Column("gas_coefficient_W_m2K").Should().Equal(plain.Column("gas_coefficient_W_m2K"), (a, b) => Math.Abs(a / b - 0.8) < 1e-12);
        scaled.Column("radiative_flux_W_m2").Should().Equal(plain.Column("radiative_flux_W_m2"));
        scaled.Figure("calibration").Should().Be(0.8);
    }

    [Fact]
    public void The_factor_that_made_a_test_is_found_again_from_its_rise_or_its_flux()
    {
        var test = (Vulcain with { GasSide = Vulcain.GasSide with { Calibration = 0.73 } }).Solve();
        Vulcain.CalibratedTo(new() { CoolantRise = test.Circuits[0].TemperatureRise }).Solve().Calibration.Should().BeApproximately(0.73, 5e-4);
        Vulcain.CalibratedTo(new() { HeatFlux = test.PeakHeatFlux }).Solve().Calibration.Should().BeApproximately(0.73, 5e-4);
        Vulcain.CalibratedTo(new() { HeatFlux = test.Stations[60].HeatFlux, At = test.Stations[60].X }).Solve().Calibration
            .Should().BeApproximately(0.73, 5e-4);
    }

    [Fact]
    public void A_rise_that_no_factor_gives_has_no_solution() =>
        FluentActions.Invoking(Vulcain.CalibratedTo(new() { CoolantRise = TemperatureDelta.FromKelvins(900) }).Solve)
            .Should().Throw<NoSolutionException>().WithMessage("gasSide.calibrateTo: *900 K*");

    // The Voronezh manual: l = η ṁ/(πD) [c (Ts − Tin)/(α (T0 − Tmean)) + r/(α (T0 − Ts))], then q = q₀ S/S₀ at
    // k = k₀ ξ/(1 + (1 + k₀) ṁ/ṁ_layer).
    [Fact]
    public void A_liquid_film_follows_the_manuals_formulas()
    {
        var engine = (Kerosene with
        {
            Gas = new() { Oxidizer = Oxidizers.Lox, Fuel = Fuels.Ethanol, MixtureRatio = 1.6, WallLayerThickness = Mm(5) },
            GasSide = Kerosene.GasSide with { Radiation = false },
        }).At(Bar(30));
        var (bare, filmed) = (engine.Solve(), engine.CooledBy(Film.Liquid(Mm(0), KgPerS(0.2)) with { Stability = 0.6, Mixing = 0.001 }).Solve());
        var saturation = Fluids.Ethanol.SaturationAtPressure(bare.Column("gas_p_Pa")[0]);
        double alpha = bare.Column("gas_coefficient_W_m2K")[0], gas = bare.Column("recovery_T_K")[0];
        double mean = (298.15 + saturation.Temperature) / 2;
        double wet = 0.6 * 0.2 / (Math.PI * 0.18 * alpha)
            * (Fluids.Ethanol.AtPT(saturation.Pressure, mean).Cp.Value * (saturation.Temperature - 298.15) / (gas - mean)
            + saturation.LatentHeat.Value / (gas - saturation.Temperature));
        filmed.Figure("film_wet_length_m").Value.Should().BeWithin(1e-3, of: wet);
        filmed.Stations[0].ConvectiveFlux.Value.WattsPerSquareMeter.Should().Be(0);

        int row = filmed.Stations.ToList().FindIndex(station => station.X.Meters > 0.15);
        double layer = 0.15 * 30e5 * Math.PI * 0.05 * 0.05 / Combustion.Burn(Oxidizers.Lox, Fuels.Ethanol, 1.6, 30e5).CStar;
        double ratio = 1.6 * (1 - Math.Exp(-0.001 * layer / 0.2 * Math.Pow((filmed.Stations[row].X.Meters - wet) / 5e-3, 2)))
            / (1 + 2.6 * 0.2 / layer);
        double S(double k) => WallGas.Of(Oxidizers.Lox, Fuels.Ethanol, k, 30e5).S(1000);
        filmed.Column("wall_mixture_ratio")[row].Should().BeWithin(1e-3, of: ratio);
        (filmed.Column("convective_flux_W_m2")[row] / bare.Column("convective_flux_W_m2")[row]).Should().BeWithin(0.01, of: S(ratio) / S(1.6));
        filmed.Figure("film_impulse_loss").Should().BeInRange(1e-4, 0.2 / (layer / 0.15));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void With_every_model_a_wall_layer_and_each_film_lower_the_flux(GasSideModel model)
    {
        var engine = Kerosene.Using(model).WithStations(80);
        decimal bare = engine.Solve().Heat.Watts;
        (engine with { Gas = engine.Gas with { WallMixtureRatio = 1.5 } }).Solve().Heat.Watts.Should().BeLessThan(0.9m * bare);
        engine.CooledBy(Film.Liquid(Mm(20), KgPerS(0.3))).CooledBy(Film.Liquid(Mm(220), KgPerS(0.1))).Solve().Heat.Watts
            .Should().BeLessThan(0.9m * bare);
        var gaseous = Film.Gaseous(Mm(20), KgPerS(0.3), Fluids.Helium, Kelvin(300));
        engine.CooledBy(gaseous).Solve().Heat.Watts.Should().BeLessThan(0.9m * bare);
        engine.CooledBy(gaseous with { SlotHeight = Mm(1) }).Solve().Heat.Watts.Should().BeLessThan(0.9m * bare);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_skirt_radiates_what_it_takes_in(GasSideModel model)
    {
        var skirt = new RadiationSkirt { From = Mm(550), Emissivity = 0.85, Wall = [new() { Material = Solids.C103, Thickness = Mm(1) }] };
        var result = Kerosene.Using(model).CooledBy(skirt).Solve();
        double outer = result.Column("skirt_outer_T_K")[^1];
        var (before, exit) = (Kerosene.Contour.Points[^2], Kerosene.Contour.Points[^1]);
        double cosine = 1 / double.Hypot(1, (exit.Radius - before.Radius) / (exit.X - before.X));
        (0.85 * 5.670374e-8 * (Math.Pow(outer, 4) - Math.Pow(300, 4)) * (200 + cosine) / 200)
            .Should().BeWithin(1e-4, of: result.Column("heat_flux_W_m2")[^1]);
        (result.Column("gas_coefficient_W_m2K")[^1] * (result.Column("recovery_T_K")[^1] - result.Column("wall_gas_side_T_K")[^1]))
            .Should().BeWithin(1e-3, of: result.Column("convective_flux_W_m2")[^1]);
        result.Limit("skirt_layer_1_temperature").Value
            .Should().Be(result.Stations.Where((_, i) => result.Column("skirt_outer_T_K")[i] > 0).Max(row => row.WallGasSideTemperature.Kelvins));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_porous_wall_gives_all_its_heat_to_the_blown_flow(GasSideModel model)
    {
        PorousStretch Stretch(double flow) => Sweating with { MassFlow = KgPerS(flow) };
        var station = Kerosene.Using(model).CooledBy(Stretch(0.15)).Solve().Stations[20];
        (0.15 / (Math.PI * 0.18 * 0.2) * 5193 * (station.WallGasSideTemperature.Kelvins - 300))
            .Should().BeWithin(0.005, of: station.HeatFlux.WattsPerSquareMeter);
        Kerosene.Using(model).CooledBy(Stretch(0.3)).Solve().Stations[20].WallGasSideTemperature
            .Should().BeLessThan(station.WallGasSideTemperature);
    }

    [Fact]
    public void Layers_share_the_drop_by_their_resistances_and_each_is_judged()
    {
        var engine = Vulcain with
        {
            Wall =
            [
                new() { Resistance = ThermalResistance.FromSquareMeterKelvinsPerWatt(1e-6) },
                new() { Conductivity = ThermalConductivity.FromWattsPerMeterKelvin(2), Thickness = Along((0, 0), (300, 0), (400, 0.02), (690, 0)),
                    MaxTemperature = Kelvin(1000) },
                new() { Material = Solids.NarloyZ, Thickness = Mm(1) },
            ],
        };
        var result = engine.Solve();
        int row = result.Stations.ToList().FindIndex(station => Math.Abs(station.X.Meters - 0.4) < 1e-9);
        double flux = result.Column("heat_flux_W_m2")[row];
        (result.Column("wall_gas_side_T_K")[row] - result.Column("layer_2_T_K")[row]).Should().BeWithin(1e-3, of: flux * 1e-6);
        (result.Column("layer_2_T_K")[row] - result.Column("layer_3_T_K")[row]).Should().BeWithin(1e-3, of: flux * 1e-5);
        result.Tables[0]["layer_2_T_K"].Values[0].Should().BeNull();
        result.Limit("layer_2_temperature")
            .Should().Match<Limit>(limit => limit.Status == LimitStatus.Broken && Math.Abs(limit.Position.Value - 0.4) < 0.005);
        result.Limit("layer_3_temperature").Value.Should().Be(result.Column("layer_3_T_K").Max());
    }

    [Fact]
    public void The_liners_stress_is_that_of_a_clamped_strip_and_a_restrained_plate()
    {
        var material = new Solid("test", PropertyCurve.Constant(300))
        {
            Modulus = PropertyCurve.Constant(100e9),
            Expansion = PropertyCurve.Constant(17e-6),
            YieldStrength = PropertyCurve.Constant(150e6),
            PoissonRatio = 0.3,
        };
        var result = (Vulcain with { Wall = [] }).WithWall(material, Mm(1)).Solve();
        double[] stress = [.. result.Stations.Select((station, i) =>
            Math.Abs(station.CoolantPressure.Value.Pascals - result.Column("gas_p_Pa")[i])
                * Math.Pow(result.Column("channel_width_m")[i] / 1e-3, 2) / 2
            + 100e9 * 17e-6 * (station.WallGasSideTemperature.Kelvins - station.WallCoolantSideTemperature.Value.Kelvins) / 1.4)];
        result.Limit("liner_stress").Margin.Value.Should().BeWithin(1e-9, of: 1 - stress.Max() / 150e6);
    }

    [Fact]
    public void Limits_without_data_are_not_assessed_and_given_ones_are()
    {
        Vulcain.Solve().Limits.Where(limit => limit.Status == LimitStatus.NotAssessed).Select(limit => limit.Key)
            .Should().BeEquivalentTo("layer_1_temperature", "coking", "coolant_temperature", "liner_stress");
        var strict = (Vulcain with
        {
            Limits = new()
            {
                CoolantMach = 0.1,
                CoolantTemperature = Kelvin(80),
                InjectorPressureDrop = Bar(30),
                WettedWallTemperature = Kelvin(2000)
            }
        }).Solve();
        strict.Limits.Where(limit => limit.Status == LimitStatus.Broken).Select(limit => limit.Key)
            .Should().BeEquivalentTo("coolant_mach", "coolant_temperature", "outlet_pressure");
        strict.Limit("coking").Status.Should().Be(LimitStatus.Met);
    }

    [Fact]
    public void A_wall_that_melts_is_solved_and_says_so()
    {
        var result = (Vulcain with { Wall = [] }).WithWall(Solids.StainlessSteel, Mm(3)).Solve();
        result.Limit("layer_1_temperature").Status.Should().Be(LimitStatus.Broken);
        result.Warnings
            .Should().Contain(warning => warning.Message.Contains("melts")).And.Contain(warning => warning.Kind == WarningKind.Extrapolated);
    }

    [Fact]
    public void A_profile_that_is_held_beyond_its_ends_says_so() =>
        Vulcain.WithChannels(channels => channels with { Height = Along((100, 10), (500, 11)) }).Solve().Warnings
            .Should().Contain(warning => warning.Message.StartsWith("circuits[0].passes[0].channels.height is given from 100 mm to 500 mm",
                StringComparison.Ordinal));

    [Fact]
    public void A_wall_layer_shields_radiation_only_if_it_is_cooler_than_the_core()
    {
        double Passed(double core, double wall)
        {
            var engine = Kerosene with { Gas = Kerosene.Gas with { MixtureRatio = core } };
            return (engine with { Gas = engine.Gas with { WallMixtureRatio = wall } }).Solve().Column("radiative_flux_W_m2").Max()
                / engine.Solve().Column("radiative_flux_W_m2").Max();
        }

        Passed(2.3, 2.299).Should().BeApproximately(1, 1e-3);
        Passed(6, 3).Should().BeApproximately(1, 1e-12, "the layer is the hotter");
        Passed(2.3, 1.2).Should().BeApproximately(0.7, 1e-12, "the manual has 0.8 at a share of 10 % and 0.6 at 20 %");
    }

    [Fact]
    public void A_flux_measured_on_a_porous_wall_is_the_one_that_the_calibration_gives() =>
        Kerosene.CooledBy(Sweating).CalibratedTo(new() { HeatFlux = HeatFlux.FromWattsPerSquareMeter(3e6), At = Mm(100) }).Solve().Stations
            .Single(station => Math.Abs(station.X.Meters - 0.1) < 1e-9).HeatFlux.WattsPerSquareMeter.Should().BeWithin(2e-4, of: 3e6);

    [Fact] // NASA SP-8087 gives 728 K for RP-1.
    public void Fuel_in_a_porous_wall_is_judged_against_coking()
    {
        var result = Kerosene.CooledBy(Sweating with { Coolant = Fluids.Rp1, MassFlow = KgPerS(0.2) }).Solve();
        var limit = result.Limit("coking");
        limit.Allowed.Should().Be(728);
        limit.Value.Should().Be(result.Stations.Where(row => row.X.Meters < 0.199).Max(row => row.WallGasSideTemperature.Kelvins));
    }
}
