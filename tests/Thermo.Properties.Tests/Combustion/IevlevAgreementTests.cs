using Xunit.Abstractions;

namespace Thermo.Properties.Tests;

/// <summary>Computed S against every usable table of the Voronezh manual (2015). The output has each one's errors.</summary>
public class IevlevAgreementTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("HNO3/T-1", "AK", "T-1")]
    [InlineData("HNO3/Tonka", "AK", "Tonka")]
    [InlineData("AK-27/Tonka", "AK-27", "Tonka")]
    [InlineData("AK-27/UDMH", "AK-27", "UDMH")]
    [InlineData("AK-40/T-1", "AK-40", "T-1")]
    [InlineData("AK-40/Tonka", "AK-40", "Tonka")]
    [InlineData("N2O4/MMH", "N2O4", "MMH")]
    [InlineData("N2O4/UDMH", "N2O4", "UDMH")]
    [InlineData("LOX/Alcohol93.5", "LOX", "Ethanol-93.5")]
    [InlineData("LOX/T-1", "LOX", "T-1")]
    [InlineData("LOX/Hydrocarbon", "LOX", "Syntin")]
    [InlineData("LOX/UDMH", "LOX", "UDMH")]
    [InlineData("LOX/LH2", "LOX", "LH2")]
    [InlineData("H2O2/UDMH", "H2O2-98", "UDMH")]
    public void Computed_S_follows_the_table_to_five_per_cent(string pair, string oxidizer, string fuel) =>
        MeanError(pair, oxidizer, fuel).Should().BeLessThan(0.05);

    [Fact] // The table falls faster with an excess of fluorine than the computation does.
    public void Fluorine_is_just_over_five_per_cent_from_its_table() => MeanError("LF2/LH2", "LF2", "LH2").Should().BeInRange(0.05, 0.055);

    [Fact]
    public void The_table_headed_kerosene_fits_syntin_and_not_kerosene()
    {
        MeanError("LOX/Kerosene", "LOX", "Kerosene").Should().BeInRange(0.05, 0.1);
        MeanError("LOX/Kerosene", "LOX", "Syntin").Should().BeLessThan(0.02);
    }

    // Over the cells from α = 0.5 up. In richer mixtures S passes through zero, so their error is absolute.
    private double MeanError(string pair, string oxidizerName, string fuelName)
    {
        var (table, oxidizer, fuel) = (IevlevTables.Find(pair), Reactant.Find(oxidizerName), Reactant.Find(fuelName));
        var cells = (
            from alpha in table.ExcessOxidizerRatios
            let gas = Combustion.Undissociated(oxidizer, fuel, alpha * Combustion.StoichiometricRatio(oxidizer, fuel), 1e7)
            from wall in table.WallTemperatures
            select (Alpha: alpha, Printed: table.S(alpha, wall), Computed: Math.Max(0, gas.S(wall)))).ToList();
        var errors = cells.Where(cell => cell.Alpha >= 0.5).Select(cell => cell.Computed / cell.Printed - 1).ToList();
        double rich = cells.Where(cell => cell.Alpha < 0.5).Select(cell => cell.Computed - cell.Printed).MaxBy(Math.Abs);

        output.WriteLine($"| {pair} | {oxidizer}, {fuel} | " +
            $"{100 * errors.Average(Math.Abs):F1} | {100 * errors.MaxBy(Math.Abs):+0;−0} | {rich:+0;−0} |");
        return errors.Average(Math.Abs);
    }
}
