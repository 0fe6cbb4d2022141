using Thermo.Apps;
using UnitsNet;

namespace Thermo.Core.Tests;

/// <summary>The worked example of the Voronezh manual (2015), from its case file.</summary>
public class CalculationTableTests
{
    private static readonly string Sample = Path.Combine(Repository.Root, "samples", "cases", "voronezh-example.json");
    private static readonly ThrustChamber Example = CaseFile.Load<ThrustChamber>(Sample);
    private static readonly Lazy<TableFile> Printed = new(() => Run.Thermo("run", Sample, "--table", "calculation").Table);

    [Theory]
    [MemberData(nameof(VoronezhExample.Stations), MemberType = typeof(VoronezhExample))]
    public void With_the_manuals_own_inputs_its_17_stations_are_met(
        int station, double beta, double integral, double stanton, double shear, double exact, double first, double second)
    {
        double Cell(string name, Dimension dimension = null) => Printed.Value.Require(dimension ?? Dimension.None, name).Number(station - 1);
        Printed.Value.RowCount.Should().Be(17);
        Cell("beta").Should().BeWithin(0.005, of: beta);
        Cell("phi3_integral").Should().BeWithin(0.005, of: integral);
        Cell("alpha_T").Should().BeWithin(0.005, of: stanton);
        Cell("wall_shear", Dimension.PressureDifference).Should().BeApproximately(shear, Math.Max(0.005 * shear, 0.5));
        foreach (var (name, flux) in new[] { ("exact", exact), ("first", first), ("second", second), ("convective", second) })
        {
            (Cell(name + "_flux", Dimension.HeatFlux) / 1e6).Should().BeApproximately(flux, Math.Max(0.005 * flux, 0.0005), name);
        }
    }

    [Theory] // Table 17 at α = 0.8; T0 = 3460 K × 600/R by tables 2 and 20, with R = 8314.5/14.8 of 4 H2O + H2.
    [InlineData(1000, 8000)]
    [InlineData(1400, 6750)]
    public void S_and_T0_are_read_from_the_manuals_tables(double wall, double s)
    {
        var read = (Example with { Gas = Example.Gas with { MixtureRatio = 0.8 * Combustion.StoichiometricRatio(Oxidizers.Lox, Fuels.Lh2) } })
            .WithIevlevInputs(new() { Table = "LOX/LH2" }).WithWallTemperature(Temperature.FromKelvins(wall)).Using(GasSideModel.IevlevFirst);
        var table = read.Solve().Tables[1];
        table["S"].Values[6].Value.Should().BeWithin(1e-6, of: s);
        table["T0_K"].Values[6].Value.Should().BeWithin(2e-3, of: 3460 * 600 / (8314.5 / 14.8));
        table["convective_flux_W_m2"].Values[6].Value.Should().BeWithin(1e-6, of: table["first_flux_W_m2"].Values[6].Value);
    }

    [Theory]
    [InlineData("gasSide.ievlev.s: 7.65*times 1000*", 7.65, null, 5.953)]
    [InlineData("gasSide.ievlev.table: *LOX/LH2*", null, "LOX/LH3", 5.953)]
    [InlineData("gasSide.ievlev.table: *mixture ratio, 1*", null, "LOX/LH2", 1)]
    public void A_cell_typed_as_printed_or_a_table_that_does_not_serve_is_refused(string message, double? s, string pair, double ratio) =>
        FluentActions.Invoking((Example with { Gas = Example.Gas with { MixtureRatio = ratio } })
                .WithIevlevInputs(new() { S = s, Table = pair }).Solve)
            .Should().Throw<InvalidInputException>().WithMessage(message);

    [Fact]
    public void Any_model_gives_the_table_by_name_with_its_channels_and_Ievlevs_also_the_chart()
    {
        var chamber = CaseFile.Parse<ThrustChamber>(CaseFile.Template("thrust-chamber")).Using(GasSideModel.Bartz);
        var result = chamber.Solve();
        var table = TableFile.Parse(result.ToCsv("calculation"));
        var coolant = chamber.Circuits[0].Coolant.AtPT(result.Stations[0].CoolantPressure.Value.Pascals, result.OutletTemperature.Value.Kelvins);
        table.Require(Dimension.None, "coolant_complex").Number(0).Should().BeWithin(0.01,
            of: Math.Pow(coolant.Cp.Value, 0.4) * Math.Pow(coolant.Conductivity.Value, 0.6) / Math.Pow(coolant.Viscosity.Value, 0.4));
        result.Tables.Should().ContainSingle();
        Example.Solve().Charts.Should().ContainSingle(chart => chart.Title.Contains("φ₁ and φ₃"));
    }

    [Fact]
    public void The_list_prints_a_pairs_values() =>
        Run.Thermo("list", "LOX/LH2").Output.Should().MatchRegex(@"\n  0\.8 +9280 +8990 +8650 +8000 ").And.Contain("3475");
}
