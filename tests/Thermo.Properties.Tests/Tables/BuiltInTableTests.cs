namespace Thermo.Properties.Tests;

public class BuiltInTableTests
{
    [Theory] // Magee et al., NISTIR 6646 (2007), at low pressure.
    [InlineData(300, 0.1107)]
    [InlineData(400.4, 0.0927)]
    [InlineData(501.5, 0.0765)]
    public void Rp1_has_the_conductivity_that_NIST_measured(double temperature, double measured) =>
        Fluids.Rp1.AtPT(3e5, temperature).Conductivity.Value.Should().BeWithin(0.005, of: measured);

    [Theory] // Outcalt, Laesecke and Brumback, J. Propul. Power 25 (2009) 1032.
    [InlineData(83e3, 293.15, 804.59, 1.743e-3)]
    [InlineData(83e3, 333.15, 775.44, 0.9100e-3)]
    [InlineData(83e3, 470, 668.0, null)]
    [InlineData(40e6, 270, 843.2, null)]
    public void Rp1_has_the_density_and_viscosity_that_NIST_measured(double pressure, double temperature, double density, double? viscosity)
    {
        var state = Fluids.Rp1.AtPT(pressure, temperature);
        state.Density.Should().BeWithin(0.003, of: density);
        if (viscosity is { } measured)
        {
            state.Viscosity.Value.Should().BeWithin(0.015, of: measured);
        }
    }

    [Fact] // Akhmedova-Azizova, Abdulagatov and Bruno, Energy Fuels 23 (2009) 4522, which the table was not fitted to.
    public void Rp1_conductivity_at_600_bar_is_within_its_stated_uncertainty() =>
        Fluids.Rp1.AtPT(60e6, 293.05).Conductivity.Value.Should().BeWithin(0.1, of: 0.131);

    [Fact]
    public void The_manuals_kerosene_conducts_a_third_better_than_Rp1_and_says_so()
    {
        (Fluids.Kerosene.AtPT(1e6, 300).Conductivity / Fluids.Rp1.AtPT(1e6, 300).Conductivity).Should().BeInRange(1.3, 1.4);
        Fluids.Kerosene.Sources[0].Uncertainty.Should().Contain("RP-1");
    }

    [Fact]
    public void No_reactant_brings_a_table_that_is_known_to_be_off()
    {
        Reactant.All.SelectMany(reactant => reactant.Fluid?.Sources ?? []).Should().OnlyContain(source => source.Caution == null);
        Fuels.Kerosene.Fluid.Should().BeSameAs(Fluids.Rp1);
    }

    [Theory] // POSF 10325, the average Jet A, as compared in NREL's FuelLib: kg/m³ and mm²/s.
    [InlineData(253.15, 829.7, 4.5)]
    [InlineData(313.15, 787.3, 1.31)]
    public void Jet_A_has_its_measured_density_and_viscosity(double temperature, double density, double viscosity)
    {
        var state = Fuels.JetA.Fluid.AtPT(1e5, temperature);
        state.Density.Should().BeWithin(0.01, of: density);
        (1e6 * state.Viscosity.Value / state.Density).Should().BeWithin(0.06, of: viscosity);
        Fluids.JetA.SaturationTemperature(1e5).Should().BeLessThan(Fluids.Rp1.SaturationTemperature(1e5).Value - 20);
    }

    [Fact]
    public void Rp1_reaches_700_K_only_well_above_its_critical_pressure()
    {
        Fluids.Rp1.AtPT(10e6, 700).Phase.Should().Be(Phase.Supercritical);
        Fluids.Rp1.SaturationAtPressure(3e6).Should().BeNull();
        Fluids.Rp1.Invoking(fluid => fluid.AtPT(2.5e6, 690)).Should().Throw<InvalidInputException>().WithMessage("*25 bar*240 K to 650 K*");
    }

    [Theory] // Normal boiling points, recalled from Sutton and Biblarz, Rocket Propulsion Elements.
    [InlineData("MMH", 360.7)]
    [InlineData("UDMH", 336)]
    [InlineData("N2O4", 294.3)]
    [InlineData("Hydrazine", 386.7)]
    [InlineData("Fluorine", 85.0)]
    [InlineData("HandbookWater", 373.15)]
    [InlineData("Alcohol", 351.4)]
    public void Liquids_boil_where_the_literature_says(string name, double boilingPoint) =>
        Fluids.Find(name).SaturationAtPressure(101325).Temperature.Should().BeApproximately(boilingPoint, 1.5);

    [Fact]
    public void Handbook_water_stays_near_the_equation_of_state()
    {
        for (double temperature = 278; temperature < 575; temperature += 7)
        {
            double pressure = 1.02 * Fluids.Water.SaturationAtTemperature(temperature).Pressure + 1e5;
            var (table, equation) = (Fluids.HandbookWater.AtPT(pressure, temperature), Fluids.Water.AtPT(pressure, temperature));
            table.Density.Should().BeWithin(0.003, of: equation.Density);
            table.Cp.Value.Should().BeWithin(0.015, of: equation.Cp.Value);
            table.Viscosity.Value.Should().BeWithin(0.07, of: equation.Viscosity.Value);
            table.Conductivity.Value.Should().BeWithin(0.03, of: equation.Conductivity.Value);
        }
    }

    [Theory]
    [InlineData(1e5)]
    [InlineData(20e5)]
    [InlineData(100e5)]
    public void Saturation_of_a_table_follows_the_equation_of_state(double pressure)
    {
        var (table, equation) = (Fluids.HandbookWater.SaturationAtPressure(pressure), Fluids.Water.SaturationAtPressure(pressure));
        table.Temperature.Should().BeApproximately(equation.Temperature, 0.2);
        table.LatentHeat.Value.Should().BeWithin(0.005, of: equation.LatentHeat.Value);
        table.SurfaceTension.Value.Should().BeWithin(0.03, of: equation.SurfaceTension.Value);
        table.Vapour.Value.Density.Should().BeWithin(0.015, of: equation.Vapour.Value.Density);
    }

    [Theory]
    [InlineData("HandbookAir", "Air", 3e5, 0.01, 0.05)]
    [InlineData("HandbookN2", "Nitrogen", 1e5, 0.01, 0.05)]
    [InlineData("HandbookCO2At100Bar", "CarbonDioxide", 1e7, 0.03, 0.12)]
    public void Gas_tables_stay_near_the_equations_of_state(string name, string real, double pressure, double thermal, double viscous)
    {
        var fluid = (TabulatedFluid)Fluids.Find(name);
        foreach (double temperature in fluid.Rows.Select(row => row.Temperature).Where(temperature => temperature <= 1000))
        {
            var (table, equation) = (fluid.AtPT(pressure, temperature), Fluids.Find(real).AtPT(pressure, temperature));
            table.Density.Should().BeWithin(thermal, of: equation.Density, $"at {temperature} K");
            table.Cp.Value.Should().BeWithin(thermal, of: equation.Cp.Value, $"at {temperature} K");
            table.Viscosity.Value.Should().BeWithin(viscous, of: equation.Viscosity.Value, $"at {temperature} K");
        }
    }

    [Fact]
    public void Only_an_ideal_gas_is_carried_to_other_pressures_and_has_a_sound_speed()
    {
        Fluids.HandbookAir.AtPT(1e5, 293.15).SoundSpeed.Value.Should().BeWithin(0.005, of: 343.2);
        var dense = Fluids.Find("HandbookCO2At100Bar");
        dense.AtPT(1e7, 300).SoundSpeed.Should().BeNull();
        dense.Invoking(fluid => fluid.AtPT(5e6, 400)).Should().Throw<InvalidInputException>().Which.Field.Should().Be("pressure");
    }

    [Fact] // Halfway between the rows for 20 and 30 °C of table P-7.
    public void Linear_interpolation_is_that_of_a_hand_calculation()
    {
        var state = Fluids.HandbookWater.WithInterpolation(Interpolation.Linear).AtPT(2e5, 298.15);
        state.Density.Should().BeWithin(1e-12, of: (998.2 + 995.7) / 2);
        state.Viscosity.Value.Should().BeWithin(1e-12, of: (1004e-6 + 801.5e-6) / 2);
    }

    [Fact]
    public void A_liquid_that_lacks_a_property_says_which_and_is_no_coolant()
    {
        var tonka = Fluids.Find("Tonka");
        tonka.MissingProperties.Should().Equal("conductivity");
        var state = tonka.AtPT(1e6, 293);
        state.Conductivity.Should().BeNull();
        tonka.Invoking(fluid => fluid.LookUp(1e6, state.Enthalpy)).Should().Throw<InvalidInputException>().WithMessage("*conductivity*");
    }

    [Fact]
    public void Every_table_states_its_source_range_and_uncertainty() =>
        Fluids.All.OfType<TabulatedFluid>().Select(fluid => fluid.Sources[0])
            .Should().OnlyContain(source => source.Source.Length > 0 && source.Range != null && source.Uncertainty != null);

    [Fact] // The Voronezh manual's tables 17, 2 and 20; its worked example has S = 7650 at α = 0.75.
    public void Ievlev_tables_give_the_printed_cells()
    {
        var table = IevlevTables.Find("lox/lh2");
        table.S(0.6, 1000).Should().BeWithin(1e-12, of: 6550);
        table.S(0.75, 1000, Interpolation.Linear).Should().BeWithin(0.002, of: 7650);
        table.GasConstant(0.5).Should().BeWithin(1e-12, of: 850);
        table.CoreTemperature(0.8).Should().BeWithin(1e-12, of: 3460);
        table.Invoking(each => each.S(0.6, 300)).Should().Throw<InvalidInputException>().WithMessage("*600 K to 2000 K*");
        IevlevTables.Find("N2O4/Aerozine50").Invoking(each => each.S(0.8, 1000))
            .Should().Throw<InvalidInputException>().WithMessage("*unusable*");
    }

    [Fact]
    public void Emissivities_and_fouling_are_found_by_name()
    {
        Emissivities.Find("polished aluminum").Typical.Should().BeApproximately(0.05, 1e-12);
        FoulingResistances.Find("condensing kerosene/oil").Resistance.Should().Be(0.0012);
        FoulingResistances.All.Should().OnlyContain(service => service.Resistance * service.LowCoefficient < 1);
        FluentActions.Invoking(() => Emissivities.Find("oxidised stele")).Should().Throw<InvalidInputException>().WithMessage("*Oxidised steel*");
    }
}
