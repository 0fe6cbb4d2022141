using System.Globalization;
using System.Reflection;
using System.Xml.Linq;

namespace Thermo.Core.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Kinds => [.. CaseFile.Kinds];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_kind_has_a_self_contained_page_with_all_that_it_describes(string kind)
    {
        var result = Templates.Solved(kind);
        string html = result.ToHtml();
        var page = Parse(html);
        html.Should().NotContainAny("NaN", "Infinity", "<script", " src=", " href=", "url(", "@import", " id=");
        page.Descendants().Count(each => each.Name.LocalName == "svg").Should().Be(result.Charts.Count);
        result.Charts.Where(chart => chart.Series.All(series => series.X.Count == 0)).Should().BeEmpty();
        page.Value.Should().ContainAll(result.Warnings.Select(warning => warning.Message).Concat(result.Limits.Select(limit => limit.Label))
            .Concat(result.Methods.Select(method => method.Source.TrimEnd('.'))));
        WithClass(page, "recalled").Should().HaveCount(result.Methods.Count(method => method.IsRecalled));
    }

    [Fact]
    public void The_verdict_comes_first_and_the_units_are_those_asked_for()
    {
        var page = Parse((Duct.Of(45.359237) with { Model = flow => flow }).Solve().ToHtml(DisplayUnits.Us));
        WithClass(page, "verdict broken").Single().Value.Should().StartWith("Verdict: 1 of 1 limits broken, 1 not assessed.");
        WithClass(page, "limit broken").Single().Value.Should().Contain("100 lb/s at x = 1 in").And.EndWith("Use less.");
        page.Descendants("h2").Select(heading => heading.Value)
            .Should().Equal("Summary", "Inputs", "Tables", "Warnings", "Methods and sources");
        page.Descendants("dl").Elements().Select(input => input.Value)
            .Should().Contain(["massFlow100\u00A0lb/s", "modelsupplied as code"]);
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Name = "</title></pre><b>'&amp;{0}\"";
        var page = Parse((Duct.Of(1) with { Name = Name, Shares = new Dictionary<string, double> { [Name] = 1 } }).Solve().ToHtml());
        foreach (string element in new[] { "h1", "dt", "dd", "td" })
        {
            page.Descendants(element).Select(each => each.Value).Should().Contain(Name);
        }
    }

    [Fact]
    public void Where_passes_share_the_wall_the_contour_shows_the_hotter()
    {
        var result = Sample("two-pass").Solve();
        var rows = result.Tables[0]["x_m"].Values.Zip(result.Tables[0]["wall_gas_side_T_K"].Values).ToLookup(row => row.First);
        rows.Should().Contain(passes => passes.Count() == 2);
        result.Charts[0].Series.Should().OnlyContain(series => series.Values.SequenceEqual(
            series.X.Select(x => rows[x].Max(row => row.Second.Value))));
    }

    [Fact]
    public void A_porous_stretch_is_drawn_against_the_limit_of_its_own_material()
    {
        var limits = Sample("porous-throat").Solve().Charts.Single(chart => chart.Title == "Temperatures").Series
            .Where(series => series.Style == SeriesStyle.Limit && series.X[0] < 0.3 && series.X[^1] > 0.3);
        limits.Should().ContainSingle().Which.Y.Should().AllBeEquivalentTo(Solids.StainlessSteel.AllowableTemperature);
    }

    [Theory]
    [InlineData(ChannelType.Corrugated)]
    [InlineData(ChannelType.Slot)]
    public void A_wall_without_ribs_is_drawn_to_scale_with_its_temperatures(ChannelType type)
    {
        var channels = type == ChannelType.Slot ? Channels.Slot(Length.FromMillimeters(1))
            : Channels.Corrugated(160, Length.FromMillimeters(1), Length.FromMillimeters(0.3));
        var chamber = Sample("corrugated");
        var circuit = chamber.Circuits[0] with { Passes = [chamber.Circuits[0].Passes[0] with { Channels = channels }] };
        var result = (chamber with { Circuits = [circuit] }).Solve();
        var drawing = result.Charts.Single(chart => chart.Title.StartsWith("Cross-section", StringComparison.Ordinal)).Series;

        // A liner of 0.7 mm, a gap of 1 mm and a jacket of 2 mm.
        drawing.Select(series => Math.Round(series.Y.Max() * 1e3, 6))
            .Should().Equal(type == ChannelType.Slot ? [0.7, 3.7] : [0.7, 3.7, 1.7]);
        drawing[0].Values.Max().Should().BeWithin(0.01, of: result.PeakWallTemperature.Kelvins);
    }

    [Fact]
    public void A_table_shows_what_rounding_leaves_of_a_zero_as_zero()
    {
        var page = Parse(CaseFile.Parse(CaseFile.Template("fuel-element")).Solve().ToHtml());
        page.Descendants("td").Take(3).Select(cell => cell.Value).Should().Equal("0", "0", "0");
    }

    [Fact]
    public void A_page_is_the_same_under_any_culture()
    {
        var (result, before) = (CaseFile.Parse(CaseFile.Template("exchanger")).Solve(), CultureInfo.CurrentCulture);
        string html = result.ToHtml();
        try
        {
            CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
            result.ToHtml().Should().Be(html);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(10, 20, 3, 30, 0)]
    [InlineData(200, 40, 1, 15, 200)]
    [InlineData(5000, 2, 1, 15, 1000)]
    public void A_large_table_is_cut_to_fit_paper(int rows, int columns, int blocks, int printedRows, int foldedRows)
    {
        var table = new Table("T", Enumerable.Range(0, columns)
            .Select(i => Column.Of("c", $"Column {i}", Dimension.None, Enumerable.Range(1, rows), row => row)));
        var page = XElement.Parse($"<div>{TableHtml.Of(table, DisplayUnits.Engineering)}</div>");
        var printed = page.Elements("div").Descendants("tbody").ToList();
        printed.Should().HaveCount(blocks).And.OnlyContain(body => body.Elements().First().Elements().Count() <= 8);
        printed.Elements().Should().HaveCount(printedRows);
        printed.Elements().Last().Elements().First().Value.Should().Be($"{rows}");
        page.Elements("details").Descendants("tbody").Elements().Should().HaveCount(foldedRows);
    }

    [Fact]
    public void The_command_writes_the_report_beside_its_output_and_never_over_an_input()
    {
        string template = CaseFile.Template("exchanger"), file = folder.Write("case.json", template), page = folder.PathOf("report.html");
        Run.Thermo("run", file, "--csv", "--report", page, "--units", "us").Output.Should().Be(Run.Thermo("run", file, "--csv").Output);
        File.ReadAllText(page).Should().Be(CaseFile.Load(file).Solve().ToHtml(DisplayUnits.Us));

        Run.Thermo("run", file, "--report", file).Code.Should().Be(2);
        Run.Thermo("run", file, "--report", page, "--output", page).Code.Should().Be(2);
        CaseFile.Load(file).Solve().Invoking(result => result.SaveReport(file)).Should().Throw<InvalidInputException>();
        File.ReadAllText(file).Should().Be(template);
        Directory.GetFiles(folder.Root).Should().HaveCount(2);
    }

    [Fact]
    public void A_sweep_maps_each_figure_that_changes_and_marks_what_failed()
    {
        var sweep = Sweep.Of(Duct.Of(1))
            .Varying("legs[0].massFlow", MassFlow.FromKilogramsPerSecond(30), MassFlow.FromKilogramsPerSecond(150), 5)
            .Varying("legs[0].count", 1, 4, 4);
        var (maps, rows) = (new SweepMaps(sweep), sweep.Solve().ToList());
        rows.ForEach(maps.Add);
        var map = maps.Charts(rows[0].Summary, DisplayUnits.Engineering).Should().ContainSingle().Subject;
        foreach (var (i, total) in map.Series[0].Values.Index())
        {
            double Centre(IReadOnlyList<double> corners) => corners.Skip(4 * i).Take(4).Average();
            total.Should().BeWithin(1e-12, of: Centre(map.Series[0].X) * Centre(map.Series[0].Y));
        }

        map.Series.Select(series => series.X.Count).Should().Equal(4 * 12, 12, 8);
        sweep.SaveReport(folder.PathOf("sweep.html"));
        Parse(File.ReadAllText(folder.PathOf("sweep.html"))).Value
            .Should().ContainAll("12 of 20 designs solved", "360 kg/s90 kg/s, 4", "It chokes.");
    }

    [Fact]
    public void A_large_sweep_keeps_only_what_it_draws()
    {
        var sweep = Sweep.Of(Duct.Of(1)).Varying("name", ["a", "b", "c"]).Varying("legs[0].count", 1, 100, 100)
            .Varying("legs[0].massFlow", MassFlow.FromKilogramsPerSecond(1), MassFlow.FromKilogramsPerSecond(4), 4);
        var maps = new SweepMaps(sweep);
        sweep.Solve().ToList().ForEach(maps.Add);
        maps.Rows.Should().HaveCount(48 * 4).And.OnlyContain(row => row.Design.Name == "b");
        SweepMaps.Describe(maps.Held, DisplayUnits.Engineering).Should().Be("name = b");
    }

    [Fact]
    public void The_sweep_command_prints_the_same_rows_with_a_report()
    {
        string[] sweep = ["sweep", folder.Write("case.json", CaseFile.Template("exchanger")), "--vary", "name=a;b"];
        Run.Thermo([.. sweep, "--report", folder.PathOf("sweep.html")]).Should().Be(Run.Thermo(sweep));
        File.ReadAllText(folder.PathOf("sweep.html")).Should().Contain("2 of 2 designs solved");
        Run.Thermo([.. sweep, "--units", "us"]).Code.Should().Be(2);
    }

    [Fact]
    public void A_notebook_finds_the_display_of_a_result_a_chart_and_a_table()
    {
        var result = CaseFile.Parse(CaseFile.Template("exchanger")).Solve();
        (object, string)[] cells = [(result, "Summary"), (result.Charts[0], "<svg"), (result.Tables[0], "<table")];
        foreach (var (shown, text) in cells)
        {
            var source = shown.GetType().GetCustomAttribute<TypeFormatterSourceAttribute>().FormatterSourceType;
            var writer = new StringWriter();
            ((NotebookDisplay)Activator.CreateInstance(source)).Format(shown, writer).Should().BeTrue();
            writer.ToString().Should().Contain(text);
        }
    }

    // The body is written as well-formed XML, so that an unescaped text or an unclosed element fails here.
    private static ThrustChamber Sample(string name) =>
        CaseFile.Load<ThrustChamber>(Path.Combine(Repository.Root, "samples", "cases", name + ".json")).Using(GasSideModel.IevlevFirst);

    private static XElement Parse(string html) =>
        XElement.Parse(html[html.IndexOf("<body", StringComparison.Ordinal)..html.IndexOf("</html>", StringComparison.Ordinal)]);

    private static IEnumerable<XElement> WithClass(XElement page, string name) =>
        page.Descendants().Where(each => (string)each.Attribute("class") == name);
}
