namespace Thermo.Properties.Tests;

public class SolidRegionTests
{
    [Fact]
    public void No_built_in_fluid_is_extrapolated_into_the_solid()
    {
        foreach (var fluid in Fluids.All.Where(fluid => fluid is not SteamTables))
        {
            foreach (double pressure in new[] { 1e5, 3e6 })
            {
                var frozen = fluid.TrialAtPT(pressure, 0.02 * fluid.Range.MinTemperature);

                Refusal(() => fluid.AtPT(pressure, frozen.Temperature, Extrapolation.Allow)).Should().Match("temperature:*solid*", fluid.Name);
                Refusal(() => fluid.AtPH(pressure, frozen.Enthalpy, Extrapolation.Allow)).Should().Match("enthalpy:*solid*", fluid.Name);
            }
        }
    }

    [Theory] // Normal melting points, and the frost points of carbon dioxide at one atmosphere and of steam at 100 Pa.
    [InlineData("CO2", 101325, 194.7)]
    [InlineData("Water", 100, 252.8)]
    [InlineData("Water", 101325, 273.15)]
    [InlineData("IPA", 101325, 185.3)]
    [InlineData("Sodium", 101325, 371)]
    [InlineData("H2O2-90", 101325, 261.7)]
    public void Extrapolation_ends_where_the_solid_begins(string name, double pressure, double freezes)
    {
        var fluid = Fluids.Find(name);

        fluid.AtPT(pressure, 1.03 * freezes, Extrapolation.Allow).Temperature.Should().Be(1.03 * freezes);
        Refusal(() => fluid.AtPT(pressure, freezes - 0.5, Extrapolation.Allow)).Should().Contain("solid");
    }

    [Theory] // De Reuck and Craven's own melting line, to which ours is fitted in another form.
    [InlineData(180)]
    [InlineData(200)]
    [InlineData(240)]
    public void Methanol_melts_where_its_reference_says(double kelvins)
    {
        double rise = kelvins / 175.61 - 1;
        double pressure = 0.187 * (1 + 5.320770e9 * rise + 4.524780e9 * Math.Pow(rise, 1.5) + 3.888861e10 * Math.Pow(rise, 4));

        ((RealFluid)Fluids.Find("Methanol")).LowestTemperature(pressure).Should().BeWithin(0.01, of: kelvins);
    }

    [Theory]
    [InlineData("RP-1")]
    [InlineData("Ethanol75")]
    public void A_freezing_point_from_memory_says_so(string name) =>
        Refusal(() => Fluids.Find(name).AtPT(1e5, 150, Extrapolation.Allow)).Should().Contain("recalled");

    [Fact]
    public void Carbon_dioxide_let_down_from_its_bottle_is_partly_snow()
    {
        var bottled = Fluids.CarbonDioxide.AtTX(290, 0.3);

        Refusal(() => Fluids.CarbonDioxide.AtPH(2e5, bottled.Enthalpy, Extrapolation.Allow)).Should().Contain("partly solid");
        Refusal(() => Fluids.CarbonDioxide.AtPS(2e5, bottled.Entropy!.Value, Extrapolation.Allow)).Should().Contain("partly solid");
    }

    private static string Refusal(Func<object> call) => call.Should().Throw<InvalidInputException>().Which.Message;
}
