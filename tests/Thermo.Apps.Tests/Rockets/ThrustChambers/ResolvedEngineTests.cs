using System.Diagnostics;
using System.Globalization;
using Xunit.Abstractions;

namespace Thermo.Apps.Tests;

public class ResolvedEngineTests(ITestOutputHelper output)
{
    // The number of seeds to solve on the full mesh. Without it a few are solved on a coarse one.
    private static readonly string Asked = Environment.GetEnvironmentVariable("THERMO_RESOLVED_ENGINES");

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, int.Parse(Asked ?? "5", CultureInfo.InvariantCulture))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_engine_follows_its_sections_or_says_why_it_has_no_solution(int seed)
    {
        var chamber = new RandomEngine(seed).Dressed().WithCircuit(circuit => circuit.Using(CircuitModel.Resolved));
        var clock = Stopwatch.StartNew();
        void Say(string outcome) =>
            output.WriteLine($"seed {seed} {chamber.Circuits[0].Coolant.Name} {clock.Elapsed.TotalSeconds:F1} s: {outcome}");
        try
        {
            var result = new ThrustChamberResult(chamber, ResolvedChamber.Solve(chamber, default, Asked is null ? 0.4 : 1));
            var wall = result.Solution.Circuit(0);
            var resolved = (ResolvedCircuit)wall.Circuit.Model;
            double energy = result.EnergyMismatch(), gap = resolved.Gaps(wall).Max(each => Math.Abs(each.Excess));
            double swing = resolved.Stretches.SelectMany(stretch => stretch.Run.Sections).Max(section => section.Swing);
            Say($"Solved peak {result.PeakWallTemperature.Kelvins:F0} K, energy {energy:E1}, gap {gap:F1} K, swing {swing:F1} K");
            energy.Should().BeLessThan(1e-3);
            gap.Should().BeLessThan(5);
            result.WarningsWith("swings between two states").Should().HaveCount(swing > 0.5 ? 1 : 0);
        }
        catch (NoSolutionException error)
        {
            Say($"{error.Reason} {error.Message}");
            error.Reason.Should().NotBe(NoSolutionReason.NotConverged);
            error.Position.Should().NotBeNull();
        }
        catch (InvalidInputException error)
        {
            Say($"Refused {error.Message}");
            error.Field.Should().MatchRegex(@"\.channels(\.type)?$", "only corrugations and channels that do not fit are refused");
        }
    }
}
