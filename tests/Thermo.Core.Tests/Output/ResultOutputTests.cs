using System.Text.Json;
using Thermo.Apps;

namespace Thermo.Core.Tests;

public class ResultOutputTests
{
    private static readonly Result Solved = (Duct.Of(12) with { Name = "=1+1\u001b" }).Solve();

    [Fact]
    public void The_text_gives_the_verdict_first() => Solved.ToText().ReplaceLineEndings(" ").Should().Match(
        "=1+1  (duct)*Verdict: 1 of 1 limits broken, 1 not assessed*BROKEN*12 kg/s at x = 25.4 mm (at most 10 kg/s). Use less.*" +
        "not assessed. Give a material.*Total flow*24 kg/s*1 bar*Warnings*Only a test.*");

    [Theory] // A letter for each limit that is met: it holds at the bad end, is lost there, or is not judged there.
    [InlineData("nn", "")]
    [InlineData("hh", "; at the bad end of the likely range, all that are met hold")]
    [InlineData("hl", "; at the bad end of the likely range, 1 of those met may not hold")]
    [InlineData("hn", "; at the bad end of the likely range, 1 holds, and 1 is not judged there")]
    [InlineData("hhnn", "; at the bad end of the likely range, 2 hold, and 2 are not judged there")]
    [InlineData("lhn", "; at the bad end of the likely range, 1 of those met may not hold, and 1 is not judged there")]
    public void The_verdict_claims_the_bad_end_only_for_limits_that_were_judged_there(string limits, string ending)
    {
        static Limit At(double value) => Limit.AtMost("size", "Size", Dimension.None, value, allowed: 10, "Use less.");
        Limit[] all = [.. limits.Select(letter => At(5).WithBadEnd(letter == 'n' ? null : _ => At(letter == 'h' ? 9 : 11)))];
        all.ToVerdict().Should().Be($"{all.Length} of {all.Length} limits met{ending}");
    }

    [Fact]
    public void The_text_may_be_in_US_units() =>
        Solved.ToText(DisplayUnits.Us).Should().Contain("26.46 lb/s at x = 1 in").And.Contain("14.5 psia");

    [Fact]
    public void CSV_is_SI_and_holds_no_formula() => Solved.ToCsv().Should().Be("x_m,remark\n0.5,'=1+1 \n,\"a, \"\"b\"\"\"\n");

    [Fact]
    public void Another_table_is_picked_by_its_title()
    {
        Solved.ToCsv("other").Should().Be("count\n-1.5E-07\n");
        Solved.ToCsv("SUMMARY").Should().StartWith("total_flow_kg_s,inlet_Pa,title\n24,100000,");
        Solved.Invoking(result => result.ToCsv("stashions")).Should().Throw<InvalidInputException>().WithMessage("*Did you mean 'Stations'?*");
    }

    [Fact]
    public void JSON_holds_the_whole_result()
    {
        var root = JsonDocument.Parse(Solved.ToJson()).RootElement;
        root.GetProperty("name").GetString().Should().Be("=1+1\u001b");
        root.GetProperty("summary").GetProperty("total_flow_kg_s").GetDouble().Should().Be(24);
        root.GetProperty("limits")[1].GetProperty("margin").GetDouble().Should().Be(-0.2);
        root.GetProperty("tables")[0].GetProperty("columns").GetProperty("x_m").GetRawText().Should().Be("[0.5, null]");
        root.GetProperty("warnings")[0].GetProperty("kind").GetString().Should().Be("input");
    }
}
