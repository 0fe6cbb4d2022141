using static Thermo.Apps.Tests.ProblemCases;

namespace Thermo.Apps.Tests;

/// <summary>The worked cases are variants of the problems in the Kursk manual (2011).</summary>
public class ThermodynamicsTests
{
    private static Compressor Machine => Compressor.Drawing(VolumeFlow.FromCubicMetersPerMinute(8.5), Bar(0.9), Celsius(20))
        .To(Bar(9), stages: 2).CooledByWater(TemperatureDelta.FromKelvins(10));

    private static FuelAnalysis Coal =>
        FuelAnalysis.Of(FuelBasis.DryAshFree, 0.75, 0.055, 0.016, 0.12, 0.059).WithAsh(0.196).WithMoisture(0.13);

    [Fact]
    public void A_gas_at_a_gauge_pressure_meets_its_worked_case() =>
        GasState.Of("CO2").AtGauge(Bar(0.42), Celsius(65), Bar(0.981)).Flowing(VolumeFlow.FromCubicMetersPerMinute(0.5)).Solve()
            .ShouldHave(("pressure_Pa", 140100), ("gas_constant_J_kgK", 189.0), ("density_kg_m3", 2.194), ("mass_flow_kg_s", 0.01828));

    [Fact]
    public void A_mixture_meets_its_worked_case_and_is_the_same_given_by_mass()
    {
        var result = GasState.Mixing(MixtureBasis.Volume, ("N2", 0.5), ("O2", 0.25), ("CO2", 0.13), ("H2O", 0.12))
            .At(Pressure.FromMillimetersOfMercury(750), Celsius(250)).Solve();
        result.ShouldHave(
            ("molar_mass_kg_mol", 0.02988), ("gas_constant_J_kgK", 278.2), ("specific_volume_m3_kg", 1.456), ("density_kg_m3", 0.6870),
            ("normal_specific_volume_m3_kg", 0.7499), ("normal_density_kg_m3", 1.334));
        result.Cells("partial_pressure_Pa").ShouldMatch(49988, 24994, 12997, 11997);
        result.Cells("mass_share").ShouldMatch(0.4685, 0.2677, 0.1914, 0.07229);
        result.Warnings.Should().BeEmpty();
        GasState.Mixing(MixtureBasis.Mass, result.Parts.Select(part => (part.Gas, part.MassShare))).At(result.Pressure, Celsius(250)).Solve()
            .Cells("volume_share").ShouldMatchWithin(1e-12, 0.5, 0.25, 0.13, 0.12);
    }

    [Fact]
    public void A_thin_gas_agrees_with_its_equation_of_state_and_a_dense_or_wet_one_is_warned_of()
    {
        GasState.Of("Methane").At(Bar(0.01), K(400)).Solve().Density.Value.Should().BeWithin(1e-4, of: Fluids.Methane.AtPT(1000, 400).Density);
        GasState.Of("Methane").At(Bar(100), K(300)).Solve().Warnings.Single().Message.Should().Contain("as dense");
        GasState.Of("H2O").At(Bar(1), K(300)).Solve().Warnings.Single().Message.Should().Contain("condense");
    }

    [Fact]
    public void Inconsistent_gases_are_refused()
    {
        GasState.Mixing(MixtureBasis.Volume, ("N2", 0.5), ("O2", 0.4)).At(Bar(1), K(300)).ShouldBeRefused("components", "90 %");
        GasState.Mixing(MixtureBasis.Volume, ("N2", 79), ("O2", 21)).At(Bar(1), K(300)).ShouldBeRefused("components[0].share", "per cent");
        GasState.Of("Xe").At(Bar(1), K(300)).ShouldBeRefused("components[0].gas", "molarMass");
        GasState.Of("CO").AtGauge(Bar(-2), K(300)).ShouldBeRefused("gaugePressure", "vacuum");
    }

    [Fact]
    public void The_compressor_meets_its_worked_case()
    {
        Machine.Solve().ShouldHave(
            ("mass_flow_kg_s", 0.1516), ("stage_ratio", 3.162), ("first_discharge_p_Pa", 2.846e5), ("discharge_T_K", 407.1),
            ("work_J_kg", 2.293e5),
            ("power_W", 34762), ("heat_rejected_W", 34780), ("water_flow_kg_s", 0.8309),
            ("one_stage_discharge_T_K", 565.7), ("one_stage_power_W", 41532), ("one_stage_water_flow_kg_s", 0.9927));
        Machine.To(Bar(9)).Solve().ShouldHave(("work_J_kg", 2.739e5), ("heat_rejected_W", 41553));
    }

    [Fact]
    public void Many_stages_tend_to_the_isotherm_and_a_lossy_machine_keeps_the_first_law()
    {
        double isothermal = 287 * 293.15 * Math.Log(10);
        Machine.To(Bar(9), stages: 100).Solve().Work.JoulesPerKilogram.Should().BeInRange(isothermal, 1.004 * isothermal);
        var lossy = Machine.To(Bar(27), stages: 3).WithEfficiency(0.8).CooledTo(Celsius(40), aftercooler: false).Solve();
        double carried = lossy.MassFlow.KilogramsPerSecond * 3.5 * 287 * (lossy.Stages[^1].Cooled.Temperature.DegreesCelsius - 20);
        (lossy.HeatRejected.InWatts() + carried).Should().BeWithin(1e-9, of: lossy.Power.InWatts());
        Machine.To(Bar(0.5)).ShouldBeRefused("outletPressure");
        Machine.CooledTo(K(500)).ShouldBeRefused("cooledTemperature");
    }

    [Theory]
    [InlineData(5.0, 200.0, null, "superheated steam", 5, 200, 0.4250, 2856, 7.061)]
    [InlineData(10.0, null, 0.9, "wet steam", 10, 179.9, 0.1750, 2576, 6.140)]
    [InlineData(null, 200.0, 1.0, "dry saturated steam", 15.55, 200, 0.1272, 2792, 6.430)]
    [InlineData(15.0, null, 1.0, "dry saturated steam", 15, 198.3, 0.1317, 2791, 6.443)]
    [InlineData(20.0, 300.0, null, "superheated steam", 20, 300, 0.1255, 3024, 6.769)]
    public void Steam_meets_IAPWS_IF97(
        double? bar, double? celsius, double? quality, string state, double p, double t, double v, double h, double s)
    {
        var result = new Steam
        {
            Pressure = bar is { } b ? Bar(b) : null,
            Temperature = celsius is { } c ? Celsius(c) : null,
            Quality = quality
        }.Solve();
        result.ShouldHave(("p_Pa", p * 1e5), ("T_K", t + 273.15), ("v_m3_kg", v), ("h_J_kg", h * 1e3), ("s_J_kgK", s * 1e3));
        result.Summary[0].Text.Should().Be(state);
    }

    [Fact]
    public void Steam_expands_as_in_its_worked_case_and_throttling_keeps_the_enthalpy()
    {
        var steam = Steam.At(Bar(20), Celsius(300));
        steam.ExpandedTo(Bar(1)).Solve().ShouldHave(
            ("expanded_T_K", 372.76), ("expanded_quality", 0.9025), ("expanded_v_m3_kg", 1.529), ("expanded_h_J_kg", 2455e3),
            ("expanded_s_J_kgK", 6769));
        steam.ExpandedTo(Bar(1), efficiency: 0).Solve().Work.Value.JoulesPerKilogram.Should().BeApproximately(0, 1e-6);
        steam.ExpandedTo(Bar(30)).ShouldBeRefused("expandTo", "not below");
        steam.ExpandedTo(Bar(0.001)).ShouldBeRefused("expandTo", "freeze");
    }

    [Theory]
    [InlineData(50, 400e3)]
    [InlineData(0.05, 2200e3)]
    [InlineData(10, 2500e3)]
    [InlineData(0.1, 3400e3)]
    [InlineData(30, 3400e3)]
    [InlineData(215, 2100e3)]
    [InlineData(300, 2200e3)]
    public void Every_pair_leads_back_to_the_same_state(double bar, double enthalpy)
    {
        var state = Steam.At(Bar(bar), SpecificEnergy.FromJoulesPerKilogram(enthalpy)).Solve().State;
        Steam[] pairs =
        [
            Steam.At(state.Pressure, state.Entropy),
            Steam.At(state.Enthalpy, state.Entropy),
            new() { Pressure = state.Pressure, SpecificVolume = state.SpecificVolume },
            new() { Temperature = state.Temperature, SpecificVolume = state.SpecificVolume },
            new() { Temperature = state.Temperature, Entropy = state.Entropy },
        ];
        foreach (var found in pairs.Select(pair => pair.Solve().State))
        {
            new[] { found.Pressure.Bars, found.Enthalpy.JoulesPerKilogram }.ShouldMatchWithin(1e-5, bar, enthalpy);
        }
    }

    [Fact]
    public void Steam_that_is_not_fixed_is_refused_and_a_doubtful_phase_is_warned_of()
    {
        new Steam { Pressure = Bar(1) }.ShouldBeRefused("pressure", "quality 1");
        (Steam.At(Bar(1), K(400)) with { Quality = 1 }).ShouldBeRefused("quality", "too much");
        new Steam { Temperature = K(400), Enthalpy = SpecificEnergy.FromKilojoulesPerKilogram(600) }.ShouldBeRefused("enthalpy", "two states");
        Steam.Saturated(Bar(300)).ShouldBeRefused("pressure", "does not boil");
        Steam.At(SpecificEnergy.FromKilojoulesPerKilogram(9000), SpecificEntropy.FromKilojoulesPerKilogramKelvin(3))
            .ShouldBeRefused("enthalpy");
        Steam.At(Bar(1.013), Celsius(100)).Solve().Warnings.Single().Kind.Should().Be(WarningKind.Input);
    }

    [Fact]
    public void The_coal_meets_its_worked_case_by_both_methods()
    {
        Coal.By(FuelMethod.Manual).Solve().ShouldHave(
            ("carbon", 0.5055), ("hydrogen", 0.03707), ("nitrogen", 0.01078), ("oxygen", 0.08088), ("sulfur", 0.03977),
            ("lower_heating_value_J_kg", 20271e3), ("air_by_mass", 6.979), ("air_by_volume_m3_kg", 5.397));
        Coal.Solve().ShouldHave(("lower_heating_value_J_kg", 20182e3), ("air_by_volume_m3_kg", 5.349));
    }

    [Fact]
    public void A_fuel_is_the_same_on_every_basis_and_its_flue_gas_weighs_what_was_burnt()
    {
        var result = Coal.WithAirRatio(1.3).Solve();
        foreach (var (basis, fuel) in new[] { (FuelBasis.AsFired, result.AsFired), (FuelBasis.Dry, result.Dry) })
        {
            FuelAnalysis.Of(basis, fuel.Carbon, fuel.Hydrogen, fuel.Nitrogen, fuel.Oxygen, fuel.Sulfur).WithAsh(fuel.Ash).WithMoisture(0.13)
                .Solve()
                .DryAshFree.Carbon.Should().BeWithin(1e-12, of: 0.75);
        }

        double[] molarMasses = [44.01, 18.015, 64.06, 28.16, 32.00];
        double flueGas = result.Tables[1]["volume_m3_kg"].Values.Select((volume, i) => volume.Value / 22.414 * molarMasses[i]).Sum();
        flueGas.Should().BeWithin(2e-4, of: 1 - 0.196 + 1.3 * result.AirByMass);
        Coal.WithMoisture(0.9).ShouldBeRefused("moisture", "nothing to burn");
        (Coal with { Basis = FuelBasis.AsFired }).ShouldBeRefused("basis", "132.6 %");
    }

    [Fact]
    public void The_Otto_cycle_meets_its_worked_case()
    {
        var result = EngineCycle.Otto(18, 3.22).From(Bar(0.999), K(321)).WithEfficiencies(0.95, 0.78)
            .InEngine(6, Mm(96), Mm(95), RotationalSpeed.FromRevolutionsPerMinute(3000)).Solve();
        result.Cells("p_Pa").ShouldMatch(0.0999e6, 5.714e6, 18.40e6, 0.3217e6);
        result.Cells("v_m3_kg").ShouldMatch(0.9222, 0.05123, 0.05123, 0.9222);
        result.Cells("T_K").ShouldMatch(321, 1020, 3285, 1034);
        result.Cells("s_J_kgK").ShouldMatch(166.8, 166.8, 166.8 + 839.6, 166.8 + 839.6);
        result.ShouldHave(
            ("heat_added_J_kg", 1626e3), ("heat_rejected_J_kg", 511.7e3), ("work_J_kg", 1114e3), ("thermal_efficiency", 0.6853),
            ("mean_pressure_Pa", 1.279e6),
            ("indicated_mean_pressure_Pa", 1.215e6), ("brake_power_W", 97.73e3), ("heat_rate_kJ_kWh", 7089));
    }

    [Fact]
    public void The_dual_cycle_meets_its_worked_case()
    {
        var result = EngineCycle.Dual(15, 1.57, 1.59).From(Bar(0.998), K(322)).WithEfficiencies(0.95, 0.7)
            .InEngine(6, Mm(134), Mm(138), RotationalSpeed.FromRevolutionsPerMinute(1500)).Solve();
        result.Cells("p_Pa").ShouldMatch(0.0998e6, 4.422e6, 6.943e6, 6.943e6, 0.2999e6);
        result.Cells("v_m3_kg").ShouldMatch(0.9260, 0.06173, 0.06173, 0.09816, 0.9260);
        result.Cells("T_K").ShouldMatch(322, 951.2, 1493, 2375, 967.6);
        result.Cells("s_J_kgK").ShouldMatch(170.3, 170.3, 170.3 + 323.9, 170.3 + 790.0, 170.3 + 790.0);
        result.ShouldHave(
            ("heat_added_J_kg", 1275e3), ("heat_rejected_J_kg", 463.6e3), ("work_J_kg", 811.3e3), ("thermal_efficiency", 0.6364),
            ("mean_pressure_Pa", 0.9387e6),
            ("indicated_mean_pressure_Pa", 0.8918e6), ("brake_power_W", 91.07e3), ("heat_rate_kJ_kWh", 8507));
    }

    [Fact]
    public void Both_diagrams_of_a_Diesel_cycle_enclose_its_work()
    {
        var result = EngineCycle.Diesel(18, 2).From(Bar(1), K(300)).Solve();
        result.ThermalEfficiency.Should().BeWithin(1e-12, of: 1 - (Math.Pow(2, 1.4) - 1) / (1.4 * Math.Pow(18, 0.4)));
        result.Charts.Select(chart => Trapezoid(chart.Series[0].X, chart.Series[0].Y))
            .ShouldMatch(result.Work.JoulesPerKilogram, result.Work.JoulesPerKilogram);
        EngineCycle.Diesel(18, 20).From(Bar(1), K(300)).ShouldBeRefused("cutoffRatio");
        EngineCycle.Otto(8, 1).From(Bar(1), K(300)).ShouldBeRefused("pressureRatio", "no heat");
    }

    [Fact] // Each stage discharges at 293.15 K × 10^(1/7) = 134 °C.
    public void Cooling_water_cannot_leave_hotter_than_the_gas_comes() =>
        Machine.CooledByWater(TemperatureDelta.FromKelvins(135)).ShouldBeRefused("waterTemperatureRise", "407.3 K");

    [Theory] // Ethane at 20 °C is a liquid from 38 bar.
    [InlineData(1, 0)]
    [InlineData(200, 1)]
    public void A_dense_gas_without_an_equation_of_state_is_warned_of(double bar, int warnings) =>
        GasState.Of("C2H6").At(Bar(bar), Celsius(20)).Solve().Warnings.Should().HaveCount(warnings);

    [Theory] // Hydrogen gives 120 MJ/kg where the formula says 103. Kerosene holds 14 %.
    [InlineData(1, 1)]
    [InlineData(0.14, 0)]
    public void A_gaseous_fuel_is_warned_of(double hydrogen, int warnings) =>
        FuelAnalysis.Of(FuelBasis.AsFired, 1 - hydrogen, hydrogen).Solve().Warnings.Should().HaveCount(warnings);
}
