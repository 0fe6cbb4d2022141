namespace Thermo.Core.Tests;

public class SampleTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "samples", "cases");

    public static TheoryData<string> Chambers =>
        ["vulcain", "film-cooled", "two-pass", "coated", "corrugated", "tubular", "water-jacket", "radiation-skirt", "porous-throat"];

    [Theory]
    [MemberData(nameof(Chambers))]
    public void A_sample_chamber_meets_its_limits_on_a_converged_grid(string name)
    {
        var chamber = CaseFile.Load<ThrustChamber>(Path.Combine(Folder, name + ".json"));
        var result = chamber.Solve();
        result.Limits.Should().NotContain(limit => limit.Status == LimitStatus.Broken);
        result.Charts.Should().OnlyContain(chart => chart.Series.Any(series => series.X.Count > 1));
        chamber.WithStations(2 * result.Solution.March.Grid.Count).Solve().PeakWallTemperature.Kelvins
            .Should().BeApproximately(result.PeakWallTemperature.Kelvins, 1);
    }

    [Theory]
    [MemberData(nameof(Chambers))]
    public void A_sample_chamber_is_saved_whole(string name)
    {
        var chamber = CaseFile.Load<ThrustChamber>(Path.Combine(Folder, name + ".json")).Using(GasSideModel.IevlevSecond);
        CaseFile.Parse<ThrustChamber>(chamber.ToJson()).Solve().PeakWallTemperature.Kelvins
            .Should().BeApproximately(chamber.Solve().PeakWallTemperature.Kelvins, 1e-6);
    }

    [Fact]
    public void Every_sample_is_strict_JSON_that_solves()
    {
        foreach (string path in Directory.GetFiles(Folder, "*.json"))
        {
            using var strict = System.Text.Json.JsonDocument.Parse(File.ReadAllText(path));

            // The printed engine takes seconds, and DesignCommandTests solves it.
            if (Path.GetFileName(path) != "printed-n2o-ipa.json")
            {
                CaseFile.Load(path).Solve().Summary.Should().NotBeEmpty(path);
            }
        }
    }
}
