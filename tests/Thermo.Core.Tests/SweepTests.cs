namespace Thermo.Core.Tests;

public sealed class SweepTests : IDisposable
{
    private const string Met = "\"met; not assessed: stress\",Only a test.,", Broken = "\"broken: flow; not assessed: stress\",Only a test.,";

    private static readonly Sweep Grid = Flows(0, 120, 241).Varying("LEGS[0].count", 1, 5, 5);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_design_is_a_row_in_a_fixed_order_even_if_it_fails()
    {
        string[] lines = Csv(Grid).Split('\n');
        lines.Should().HaveCount(1 + 241 * 5 + 1);
        lines[0].Should().Be("legs[0].massFlow_kg_s,legs[0].count,total_flow_kg_s,inlet_Pa,title,verdict,warnings,general_warnings,note");
        lines[1].Should().StartWith("0,1,,,,,,,legs[0].massFlow: 0 kg/s is not allowed");
        lines[8].Should().Be($"0.5,3,1.5,100000,,{Met},");
        lines[1 + 84 * 5].Should().Be($"42,1,42,100000,,{Broken},rare_m = 7");
        lines[^2].Should().Be("120,5,,,,,,,It chokes.");
    }

    [Fact]
    public void Threads_change_nothing_and_shards_add_up_to_the_whole()
    {
        string whole = Csv(Grid.WithThreads(1)), header = whole[..(whole.IndexOf('\n') + 1)];
        Csv(Grid.WithThreads(5)).Should().Be(whole);
        var shards = Enumerable.Range(1, 7).Select(number => Csv(Grid.WithShard(number, of: 7))).ToList();
        shards.Should().AllSatisfy(shard => shard.Should().StartWith(header));
        (header + string.Concat(shards.Select(shard => shard[header.Length..]))).Should().Be(whole);
    }

    [Theory]
    [InlineData("two-pass")]
    [InlineData("film-cooled")]
    [InlineData("water-jacket")]
    [InlineData("radiation-skirt")]
    [InlineData("porous-throat")]
    public void Chambers_on_reused_arrays_equal_plain_solves_and_leave_earlier_results_alone(string sample)
    {
        var chamber = CaseFile.Load<ThrustChamber>(Path.Combine(Repository.Root, "samples", "cases", sample + ".json"))
            .Using(GasSideModel.IevlevFirst).WithStations(60);
        var earlier = chamber.Solve();
        var rows = Sweep.Of(chamber).Varying("stations", [60, 45, 60]).Varying("gasSide.calibration", [1, 0.8]).WithThreads(1).Solve().ToList();
        rows.Should().AllSatisfy(row =>
            row.Summary.Select(figure => figure.Value).Should().Equal(row.Design.Solve().SummaryWithoutRange.Select(figure => figure.Value)));
        earlier.ToCsv().Should().Be(chamber.Solve().ToCsv());
    }

    [Fact]
    public void Designs_that_share_a_boundary_layers_set_up_give_the_same_rows_in_any_order_and_on_any_threads()
    {
        var chamber = CaseFile.Load<ThrustChamber>(Path.Combine(Repository.Root, "samples", "cases", "vulcain.json"));
        string[] pressures = ["91 bar", "97 bar"], flows = ["31 kg/s", "32 kg/s", "33 kg/s"];
        var forward = Sweep.Of(chamber).Varying("gas.pressure", pressures).Varying("circuits[0].massFlow", flows).WithThreads(1);
        var backward = Sweep.Of(chamber).Varying("gas.pressure", pressures.Reverse()).Varying("circuits[0].massFlow", flows.Reverse());
        string[] rows = Csv(forward).TrimEnd().Split('\n')[1..];
        rows.Should().OnlyHaveUniqueItems().And.HaveCount(6);
        Csv(backward.WithThreads(2)).TrimEnd().Split('\n')[1..].Reverse().Should().Equal(rows);
    }

    [Fact]
    public void A_shard_of_resolved_designs_finds_its_columns_without_resolving_those_of_other_shards()
    {
        var chamber = CaseFile.Parse<ThrustChamber>(SmallChamber.Json);
        var plain = Sweep.Of(chamber).Varying("gasSide.calibration", [0.5, 0.6]);
        var resolved = plain.Varying("circuits[0].model", ["resolved"]);
        var (probe, isOwn) = resolved.Probe(1, default);
        (isOwn, plain.Probe(1, default).IsOwn).Should().Be((false, true));
        probe.Summary.Select(figure => figure.ToString()).Should().Equal(plain.Solve().Last().Summary.Select(figure => figure.ToString()));
    }

    [Fact]
    public void A_design_past_burnout_says_so_in_its_row_in_the_note_and_in_the_report()
    {
        var chamber = CaseFile.Load<ThrustChamber>(Path.Combine(Repository.Root, "samples", "cases", "water-jacket.json"))
            .Using(GasSideModel.Ievlev).WithStations(60);
        var sweep = Sweep.Of(chamber).Varying("circuits[1].passes[0].channels.height", ["1.5 mm", "30 mm"]);
        var table = TableFile.Read(folder.Write("rows.csv", Csv(sweep)));
        string Cell(string column, int row) => table.Require(Dimension.None, column).Text(row);
        (Cell("verdict", 0) + Cell("warnings", 0) + Cell("note", 0)).Should().NotContain("burnout");
        Cell("verdict", 1).Should().Match("broken: *burnout*; not assessed: *layer_1_temperature*");
        Cell("warnings", 1).Split(" | ")[0].Should().Contain("far hotter").And.Be(Cell("note", 1));

        sweep.SaveReport(folder.PathOf("sweep.html"));
        File.ReadAllText(folder.PathOf("sweep.html")).Should().ContainAll("far hotter than shown, in 1.", "(past burnout)", "Not assessed");
    }

    [Fact]
    public void A_sweep_without_a_solution_has_the_columns_of_its_case() => Csv(Flows(200, 300, 2)).Should()
        .StartWith("legs[0].massFlow_kg_s,total_flow_kg_s,inlet_Pa,title,verdict,warnings,general_warnings,note\n200,,,,,,,It chokes.\n");

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_cancelled_sweep_leaves_whole_rows(int threads)
    {
        using var stop = new CancellationTokenSource();
        var writer = new StringWriter();
        Flows(1, 2, 50_000_000).WithThreads(threads).Invoking(sweep => sweep.WriteCsv(writer, new StopAt(300, stop), stop.Token))
            .Should().Throw<OperationCanceledException>();
        writer.ToString().Split('\n')[1..^1].Should().HaveCountGreaterThanOrEqualTo(300)
            .And.OnlyContain(row => row.EndsWith($",100000,,{Met},"));
    }

    [Fact]
    public void Rows_are_solved_only_as_they_are_read()
    {
        int solved = 0;
        var counting = Duct.Of(1) with { Model = flow => flow + 0 * Interlocked.Increment(ref solved) };
        var rows = Sweep.Of(counting).Varying("options.calibration", 1.0, 2.0, 10_000_000).WithThreads(2).Solve().Take(3).ToList();
        rows.Select(row => (row.Index, row["total_flow_kg_s"])).Should().Equal((0, 2), (1, 2), (2, 2));
        solved.Should().BeLessThan(2000);
    }

    [Fact]
    public void Words_and_parts_can_be_listed()
    {
        var rows = Sweep.Of(Duct.Of(1)).Varying("material", [Solids.Copper, Solids.NarloyZ])
            .Varying("options.finish", ["smooth", "As printed"]).Solve();
        rows.Select(row => $"{row.Inputs[0].Text} {((Duct)row.Design).Options.Finish}")
            .Should().Equal("Copper Smooth", "Copper AsPrinted", "NARloy-Z Smooth", "NARloy-Z AsPrinted");
    }

    [Fact]
    public void What_cannot_be_swept_is_refused_at_once()
    {
        var sweep = Sweep.Of(Duct.Of(1));
        (Action Act, string Message)[] refusals =
        [
            (() => sweep.Varying("legs[0].masFlow", 1, 2, 2), "*Did you mean 'massFlow'?*"),
            (() => sweep.Varying("legs[1].count", 1, 2, 2), "*list of 1*"),
            (() => sweep.Varying("legs[0]", 1, 2, 2), "*not a single value*massFlow*"),
            (() => sweep.Varying("upstream.pressure", ["1 bar"]), "*has no upstream*"),
            (() => sweep.Varying("pressure", 1, 2, 2), "*takes a Pressure*"),
            (() => sweep.Varying("pressure", [Length.FromMeters(1)]), "*not a Length*"),
            (() => sweep.Varying("legs[0].count", 1, 2, 0), "*count of 0*"),
            (() => Grid.Varying("legs[0].count", 1, 2, 2), "*varied twice*"),
            (() => Grid.Varying("options.calibration", 1, 2, 1_000_000), "*beyond the limit*"),
            (() => sweep.WithShard(0, of: 2), "*count from 1*"),
            (() => sweep.WithVariants(folder.Write("a.csv", "presure [bar]\n1\n")), "*'presure [bar]'*Did you mean 'pressure'?*"),
            (() => sweep.WithVariants(folder.Write("b.csv", "pressure [kg]\n1\n")), "*not a unit of a pressure*"),
        ];
        refusals.Should().AllSatisfy(refusal => refusal.Act.Should().Throw<InvalidInputException>().WithMessage(refusal.Message));
    }

    [Fact]
    public void A_table_of_variants_overrides_the_case_row_by_row()
    {
        string variants = folder.Write("class.csv",
            "Variant;legs[0].massFlow_t_h;pressure, МПа;fluid\n1;7,2;0,5;Water\n2;;3 bar;\n3;much;1;air\n");
        string[] lines = Csv(Sweep.Of(Duct.Of(1)).WithVariants(variants)).Split('\n');
        lines[..3].Should().Equal(
            "Variant,legs[0].massFlow_kg_s,pressure_Pa,fluid,total_flow_kg_s,inlet_Pa,title,verdict,warnings,general_warnings,note",
            $"1,2,500000,Water,4,500000,,{Met},", $"2,1,300000,,2,300000,,{Met},");
        lines[3].Should().Match("3,,1000000,Air,,,,*line 4*'much' is not a mass flow*");
    }

    [Fact]
    public void A_column_of_remarks_is_copied() =>
        Csv(Sweep.Of(Duct.Of(1)).WithVariants(folder.Write("class.csv", "pressure [bar],Remarks\n2,as built\n")))
            .Should().Contain("\n200000,as built,");

    [Fact]
    public void A_path_scales_and_shifts_a_whole_profile_and_leaves_the_original()
    {
        var height = Profile.Of((Length.Zero, Length.FromMeters(1)), (Length.FromMeters(1), Length.FromMeters(3)));
        var duct = Duct.Of(1) with
        {
            Legs = [Duct.Of(1).Legs[0] with { Height = height }],
            Shares = new Dictionary<string, double> { ["N2"] = 0.5 },
        };
        var path = InputPath.Resolve(duct, "legs[0].height");
        path.Shifted(path.Scaled(duct, 2), 0.5).Legs[0].Height.Line.Y.ToArray().Should().Equal(2.5, 6.5);
        InputPath.Resolve(duct, "shares.n2").Scaled(duct, 0.5).Shares["N2"].Should().Be(0.25);
        (duct.Legs[0].Height, duct.Shares["N2"]).Should().Be((height, 0.5));
    }

    private static Sweep Flows(double from, double to, int count) =>
        Sweep.Of(Duct.Of(1)).Varying("legs[0].massFlow", MassFlow.FromKilogramsPerSecond(from), MassFlow.FromKilogramsPerSecond(to), count);

    private static string Csv(Sweep sweep)
    {
        var writer = new StringWriter();
        sweep.WriteCsv(writer);
        return writer.ToString();
    }

    private sealed class StopAt(long rows, CancellationTokenSource stop) : IProgress<long>
    {
        public void Report(long value)
        {
            if (value >= rows)
            {
                stop.Cancel();
            }
        }
    }
}
