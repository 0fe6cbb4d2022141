namespace Thermo.Properties.Tests;

public class SolidTests
{
    [Theory] // Incropera and DeWitt, table A.1 (the steels recalled); NASA CR-134806; Ellis, NASA/TM-2005-213566; Special Metals' bulletins.
    [InlineData("Copper", 600, 379, 0.03)]
    [InlineData("StainlessSteel", 300, 14.9, 0.03)]
    [InlineData("StainlessSteel", 800, 22.6, 0.04)]
    [InlineData("316L", 800, 21.3, 0.04)]
    [InlineData("NARloy-Z", 293, 295, 0.01)]
    [InlineData("NARloy-Z", 100, 313, 0.005)]
    [InlineData("6061-T6", 300, 155, 0.01)]
    [InlineData("C110", 293, 391, 0.01)]
    [InlineData("GRCop-84", 700, 312, 0.03)]
    [InlineData("Inconel718", 294, 11.4, 0.03)]
    [InlineData("Inconel625", 1255, 25.2, 0.01)]
    [InlineData("Aluminium", 773, 220, 0.02)]
    public void Conductivity_is_as_published(string name, double temperature, double published, double share) =>
        Solids.Find(name).Conductivity.At(temperature).Should().BeWithin(share, of: published);

    [Theory] // Ellis, Loewenthal and Yun's regression, between the rows.
    [InlineData(150)]
    [InlineData(650)]
    [InlineData(973)]
    public void GRCop_84_yields_as_its_regression_says(double t) =>
        Solids.GrCop84.YieldStrength.At(t).Should().BeApproximately(1e6 * (297.4 + t * (-0.312 + t * (3.175e-4 - t * 2.506e-7))), 1e6);

    [Fact]
    public void Engine_materials_have_all_that_a_stress_check_needs()
    {
        Solid[] metals =
        [
            Solids.Copper, Solids.NarloyZ, Solids.GrCop42, Solids.GrCop84, Solids.CuCrZr, Solids.StainlessSteel, Solids.StainlessSteel316L,
            Solids.Inconel718, Solids.Inconel625, Solids.Nickel, Solids.AlSi10Mg, Solids.C103, Solids.C110, Solids.MildSteel,
            Solids.Aluminium6061,
        ];
        foreach (var metal in metals)
        {
            metal.Expansion.At(500).Should().BeInRange(6e-6, 25e-6, metal.Name);
            metal.Modulus.At(500).Should().BeInRange(50e9, 210e9, metal.Name);
            metal.YieldStrength.At(500).Should().BeInRange(30e6, 1200e6, metal.Name).And.BeLessThan(metal.YieldStrength.At(300));
            metal.PoissonRatio.Should().BeInRange(0.25, 0.4, metal.Name);
            metal.AllowableTemperature.Should().BeLessThan(metal.MeltingTemperature.Value, metal.Name);
            metal.Conductivity.Covers(metal.AllowableTemperature.Value - 70).Should().BeTrue(metal.Name);
            metal.YieldStrength.Covers(metal.AllowableTemperature.Value).Should().BeTrue(metal.Name);
        }
    }

    [Theory] // The lowest limit that a source gives.
    [InlineData("NARloy-Z", 811)]
    [InlineData("Nickel", 588)]
    [InlineData("HandbookNickel", 588)]
    [InlineData("HandbookCopper", 811)]
    [InlineData("C110", 643.15)]
    [InlineData("Inconel718", 923.15)]
    [InlineData("Steel08", 811)]
    [InlineData("ZrO2", 1473.15)]
    public void An_allowable_temperature_is_the_cautious_one(string name, double most) =>
        Solids.Find(name).AllowableTemperature.Should().BeInRange(0.95 * most, most);

    [Fact] // Metals (2025): one printed lot conducts 312.5 W/(m K) at 200 K and yields at 154.8 MPa. Another source's 344 goes with neither.
    public void GRCop_42_is_one_lot()
    {
        Solids.GrCop42.Conductivity.Values.Should().OnlyContain(value => value <= 312.5);
        Solids.GrCop42.YieldStrength.At(298.15).Should().BeWithin(0.005, of: 154.8e6);
    }

    [Theory] // ρ c at room temperature, MJ/(m³ K), recalled from Incropera and DeWitt, tables A.1 and A.2; graphite's is a light grade's.
    [InlineData("6061-T6", 2.42)]
    [InlineData("C110", 3.44)]
    [InlineData("MildSteel", 3.41)]
    [InlineData("Graphite", 1.13)]
    public void The_teams_walls_store_heat_as_published(string name, double published)
    {
        var solid = Solids.Find(name);
        (solid.Density.At(300) * solid.HeatCapacity.At(300) / 1e6).Should().BeWithin(0.03, of: published);
    }

    [Fact]
    public void What_is_recalled_is_marked_property_by_property()
    {
        Solids.GrCop84.Conductivity.Source.IsRecalled.Should().BeFalse();
        Solids.GrCop84.Modulus.Source.IsRecalled.Should().BeTrue();
        Solids.Zirconia.Sources.Should().Contain(source => source.Subject == "Zirconia, allowable temperature" && source.IsRecalled);
    }

    [Fact]
    public void The_mean_of_a_straight_line_is_its_middle_value() =>
        Solids.Find("Vermiculite").Conductivity.Mean(1173.15, 473.15).Should().BeWithin(1e-12, of: 0.072 + 0.000362 * 550);

    [Fact]
    public void The_mean_is_Kirchhoffs_integral_inside_and_beyond_the_data()
    {
        var random = new Random(5);
        foreach (var curve in new[] { Solids.Copper, Solids.GrCop84, Solids.Inconel718 }.Select(solid => solid.Conductivity))
        {
            for (int i = 0; i < 20; i++)
            {
                double a = Math.Pow(6000, random.NextDouble()), b = Math.Pow(6000, random.NextDouble());
                double integral = MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(
                    t => curve.At(t, Extrapolation.Allow), a, b, 20_000);
                curve.Mean(a, b).Should().BeWithin(1e-5, of: integral / (b - a));
                curve.Mean(a, a).Should().Be(curve.At(a, Extrapolation.Allow));
                curve.Mean(a, a + 0.002).Should().BeWithin(1e-7, of: curve.At(a + 0.001, Extrapolation.Allow));
            }
        }
    }

    [Fact]
    public void Every_conductivity_extends_without_a_step_and_within_half_of_its_ends()
    {
        foreach (var curve in Solids.All.Select(solid => solid.Conductivity).Where(curve => !curve.IsConstant))
        {
            foreach (var (end, far) in new[] { (curve.MinTemperature, 1.0), (curve.MaxTemperature, 6000) })
            {
                double last = curve.At(end), step = Math.Sign(far - end) * 1e-3;
                curve.Mean(far, far).Should().BeWithin(0.5 + 1e-12, of: last, curve.Source.Subject);
                (curve.At(end + step, Extrapolation.Allow) - last).Should().BeApproximately(last - curve.At(end - step), 1e-7 * last);
            }
        }
    }

    [Fact]
    public void A_temperature_beyond_the_data_is_refused_with_the_range() =>
        Solids.GrCop84.Conductivity.Invoking(curve => curve.At(1300))
            .Should().Throw<InvalidInputException>().WithMessage("*GRCop-84, conductivity*80 K to 1173 K*");

    [Fact]
    public void Names_are_matched_loosely_and_a_slip_gets_a_suggestion()
    {
        Solids.Find("narloy z").Should().BeSameAs(Solids.NarloyZ);
        Solids.Find("aluminum 6061 t6").Should().BeSameAs(Solids.Aluminium6061);
        FluentActions.Invoking(() => Solids.Find("Inconnel718"))
            .Should().Throw<InvalidInputException>().WithMessage("*Did you mean 'Inconel718'*");
    }

    [Fact]
    public void A_material_of_ones_own_is_checked()
    {
        Solid.OfConductivity(295).Conductivity.Mean(20, 5000).Should().Be(295);
        Field(() => Solid.OfConductivity(0)).Should().Be("conductivity");
        Field(() => new PropertyCurve([300, 300], [1, 2])).Should().Be("temperatures[1]");
        Field(() => new PropertyCurve([300, 400], [1, double.NaN])).Should().Be("values[1]");
        Field(() => new Solid("own", PropertyCurve.Constant(10)) { PoissonRatio = 3 }).Should().Be("poissonRatio");

        static string Field(Func<object> make) => make.Should().Throw<InvalidInputException>().Which.Field;
    }
}
