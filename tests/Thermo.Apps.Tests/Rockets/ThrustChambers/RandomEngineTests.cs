using System.Globalization;
using Xunit.Abstractions;
using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class RandomEngineTests(ITestOutputHelper output)
{
    /// <summary>THERMO_ENGINES sets how many engines are tried; 1000 by default.</summary>
    [Fact]
    public void Random_engines_end_in_a_finite_result_that_closes_the_energy_or_in_a_physical_reason()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("THERMO_ENGINES") ?? "1000", CultureInfo.InvariantCulture);
        var trials = ParallelEnumerable.Range(0, count).Select(EngineTrial.Of).ToLookup(trial => trial.Outcome);
        foreach (var group in trials)
        {
            output.WriteLine($"{group.Key}: {group.Count()}, such as\n{string.Join("\n", group.Take(10))}");
        }

        trials["Wrong"].Concat(trials["RefusedForBoiling"]).Concat(trials["Refused"]).Should().BeEmpty();
        trials["NotConverged"].Concat(trials["Unplaced"]).Should().HaveCountLessThanOrEqualTo(count / 100_000);
        trials["Solved"].Should().HaveCountGreaterThan(count / 2);
        trials["SolvedBoiling"].Should().HaveCountGreaterThan(count / 50);
    }

    [Theory]
    [InlineData(1315, "Choked")] // It chokes under one sweep's load and not under the next one's.
    [InlineData(7795, "Solved")] // A film starts to boil where a hot pass lies beside a cold one.
    [InlineData(45667, "SolvedBoiling")] // The boundary layer meets the wall's jump at dry-out.
    [InlineData(503761, "Solved")] // The wall's mean crosses the pseudo-critical temperature, just above the critical pressure.
    [InlineData(72277, "SolvedBoiling")] // A row lies where the last liquid boils off, and the friction falls steeply.
    [InlineData(44573, "Solved")] // The outlet is within 0.01 % of the critical pressure.
    public void Engines_at_a_kink_settle(int seed, string outcome) => EngineTrial.Of(seed).Outcome.Should().Be(outcome);

    [Fact]
    public void Oxygen_that_passes_around_its_critical_point_and_expands_is_a_vapour()
    {
        var error = Assert.Throws<NoSolutionException>(() => EngineTrial.EngineOf(37935).Solve());
        var wall = error.PartialResult().Solution.Circuit(0);
        var (bulk, critical) = (wall.Stream.Bulk, Fluids.Oxygen.Critical.Value);
        int[] vapour = [.. Enumerable.Range(0, wall.FailedRow.Value).Where(row => bulk.Temperature[row] < critical.Temperature
            && Fluids.Oxygen.AtPH(wall.Stream.Pressure[row], bulk.Enthalpy[row]).Phase == Phase.Gas)];
        vapour.Should().NotBeEmpty().And.NotContain(row => wall.Flow.IsLiquid(row));
    }

    [Fact]
    public void Cutting_a_pass_in_two_changes_nothing() => ForSolvable((engine, _) =>
    {
        // Both have a station at the cut, so that they differ in nothing else.
        var first = engine.Chamber.Circuits[0].Passes[0];
        var (from, to) = (first.From ?? engine.Chamber.Contour.Points[^1].X, first.To ?? Mm(0));
        var cut = from + 0.37 * (to - from);
        var wall = engine.Chamber.Wall[0];
        var whole = engine.Chamber with { Wall = [wall with { Thickness = Step(wall.Thickness.At(cut), cut) }] };
        var (one, two) = (whole.SolveOrNull(), whole.WithCircuit(circuit =>
            circuit with { Passes = [first with { To = cut }, first with { From = cut, To = to }, .. circuit.Passes.Skip(1)] }).SolveOrNull());
        (one is null).Should().Be(two is null);
        two?.PeakWallTemperature.Kelvins.Should().BeApproximately(one.PeakWallTemperature.Kelvins, 0.02);
        two?.Circuits[0].OutletTemperature.Kelvins.Should().BeApproximately(one.Circuits[0].OutletTemperature.Kelvins, 0.02);
        two?.Circuits[0].PressureDrop.Pascals
            .Should().BeApproximately(one.Circuits[0].PressureDrop.Pascals, 2e-5 * engine.Chamber.Circuits[0].InletPressure.Value.Pascals);
    });

    [Fact]
    public void A_film_of_zero_flow_equals_no_film() => ForSolvable((engine, plain) =>
        engine.Chamber.CooledBy(engine.FilmOf(0)).Solve().Column("wall_gas_side_T_K").Should().Equal(plain.Column("wall_gas_side_T_K")));

    [Fact]
    public void More_film_cools_the_metal() => ForSolvable((engine, _) =>
    {
        // Judged behind the belt, at the throat. Upstream of it the coolant is colder, and a liquid is then more viscous.
        double? Throat(double share) => engine.Chamber.CooledBy(engine.FilmOf(share)).SolveOrNull()?.Stations
            .Where(station => station.Radius.Meters <= engine.Chamber.Contour.Points.Min(point => point.Radius.Meters) + 1e-12)
            .Max(station => station.WallGasSideTemperature.Kelvins);
        ((double?[])[Throat(0.01), Throat(0.03), Throat(0.1)]).OfType<double>().Should().BeInDescendingOrder();
    });

    [Fact]
    public void More_coating_cools_the_metal() => ForSolvable((engine, plain) =>
    {
        double? Metal(double millimetres) =>
            (engine.Chamber with { Wall = [new() { Material = Solids.Zirconia, Thickness = Mm(millimetres) }, .. engine.Chamber.Wall] })
            .SolveOrNull()?.Tables[0]["layer_2_T_K"].Values.Max();
        double bare = plain.Stations.Where(station => station.Circuit is not null).Max(station => station.WallGasSideTemperature.Kelvins);
        ((double?[])[bare, Metal(0.03), Metal(0.15)]).OfType<double>().Should().BeInDescendingOrder();
    });

    private static Profile<Length> Step(Length thickness, Length at) => Profile.Of((at, thickness), (at, thickness * (1 + 1e-6)));

    private static void ForSolvable(Action<RandomEngine, ThrustChamberResult> property)
    {
        int tried = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            var engine = new RandomEngine(seed);
            if (engine.Chamber.SolveOrNull() is { } result)
            {
                using var scope = new FluentAssertions.Execution.AssertionScope($"the engine of seed {seed}");
                property(engine, result);
                tried++;
            }
        }

        tried.Should().BeGreaterThan(50);
    }
}
