namespace Thermo.Properties.Tests;

public class HotGasTests
{
    [Theory]
    [InlineData("LOX", "LH2", 5.6)]
    [InlineData("LOX", "LH2", 7.9367)]
    [InlineData("LOX", "RP-1", 2.6)]
    [InlineData("LOX", "RP-1", 0.5)]
    [InlineData("LF2", "LH2", 30)]
    public void The_layer_runs_from_the_stagnation_state_to_a_cold_wall_without_a_jump(string oxidizer, string fuel, double ratio)
    {
        var gas = HotGas.Burn(Reactant.Find(oxidizer), Reactant.Find(fuel), ratio, 1e7);

        gas.Sampler().AtTP(gas.Temperature, gas.Pressure).Viscosity.Should().BeWithin(1e-6, of: gas.Viscosity);
        foreach (double pressure in new[] { 1e7, 1e4 })
        {
            for (double temperature = 20; temperature < gas.Temperature; temperature += 20)
            {
                var (point, next) = (gas.Sampler().AtTP(temperature - 0.005, pressure), gas.Sampler().AtTP(temperature + 0.005, pressure));
                (next.Enthalpy - point.Enthalpy).Should().BeInRange(0.009 * point.CpFrozen, 0.5 * point.CpFrozen);
                next.Viscosity.Should().BeWithin(1e-3, of: point.Viscosity);
                point.PrandtlFrozen.Should().BeInRange(0.2, 1.3);
            }
        }
    }

    [Fact]
    public void Nothing_condenses_or_turns_to_methane_in_the_cold_layer()
    {
        var cold = HotGas.Burn(Oxidizers.Lox, Fuels.Rp1, 2, 2e7).Sampler().AtTP(300, 2e7);

        // A mole of CH1.95 gives one of CO or CO2 and 0.975 of H2 or H2O, and weighs 3 × 13.976 g with its oxygen.
        (cold.Pressure / (cold.Density * cold.Temperature)).Should().BeWithin(0.001, of: 8.3145 * 1.975 / (3 * 13.976e-3));
    }

    [Fact]
    public void The_expansion_is_the_chambers()
    {
        var throat = Combustion.Burn(Oxidizers.Lox, Fuels.Lh2, 6, 1e7).Throat;
        var gas = HotGas.Burn(Oxidizers.Lox, Fuels.Lh2, 6, 1e7);
        var point = gas.Expanded(throat.Pressure);

        Math.Sqrt(2 * (gas.Enthalpy - point.Enthalpy)).Should().BeWithin(1e-5, of: point.SoundSpeed);
        (gas.Pressure / (point.Density * point.SoundSpeed)).Should().BeWithin(1e-5, of: gas.CStar);
    }

    [Theory]
    [InlineData(824)]
    [InlineData(500)]
    [InlineData(300)]
    public void Hot_air_keeps_the_properties_of_the_real_fluid(double temperature)
    {
        var gas = HotGas.Of(Fluids.Air, 824, 1e6);
        var (point, real) = (gas.Sampler().AtTP(temperature, 1e6), Fluids.Air.AtPT(1e6, temperature));

        point.Density.Should().BeWithin(0.01, of: real.Density);
        point.Viscosity.Should().BeWithin(0.005, of: real.Viscosity.Value);
        point.PrandtlFrozen.Should().BeWithin(0.01, of: real.Prandtl.Value);
        (gas.Wall.Enthalpy - gas.Wall.EnthalpyAt(temperature)).Should().BeApproximately(Fluids.Air.AtPT(1e6, 824).Enthalpy - real.Enthalpy, 1500);
        gas.Emissivity(0.1).Should().Be(0);
    }

    [Fact]
    public void Steam_extends_to_a_wall_on_which_it_would_freeze()
    {
        var steam = HotGas.Of(Fluids.Water, 900, 1e6);

        steam.XH2O.Should().Be(1);
        steam.Sampler().AtTP(20, 1e6).PrandtlFrozen.Should().BeInRange(0.3, 2);
    }

    [Fact]
    public void A_liquid_is_no_hot_gas() =>
        FluentActions.Invoking(() => HotGas.Of(Fluids.Water, 400, 1e6)).Should().Throw<InvalidInputException>().WithMessage("*ideal gas*");

    [Theory]
    [InlineData("LOX", "LH2", 6, true)]
    [InlineData("LOX", "RP-1", 1, false)]
    [InlineData("LF2", "LH2", 10, false)]
    public void The_emissivity_does_not_cover_soot_or_hydrogen_fluoride(string oxidizer, string fuel, double ratio, bool covered) =>
        HotGas.Burn(Reactant.Find(oxidizer), Reactant.Find(fuel), ratio, 1e7).EmissivityCovers(0.3).Should().Be(covered);
}
