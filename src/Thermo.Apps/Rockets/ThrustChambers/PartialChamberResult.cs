namespace Thermo.Apps;

/// <summary>What a failed solve carries.</summary>
public static class NoSolutionExtensions
{
    /// <summary>The stations of a chamber that were solved before its coolant failed; null for a failure of any other kind.</summary>
    public static PartialChamberResult? PartialResult(this NoSolutionException error) =>
        Check.Given(error, nameof(error), "Give the exception.").Solved as PartialChamberResult;
}

/// <summary>A thrust chamber as far as it was solved before a circuit failed. It has one limit, which is broken, and judges no other.</summary>
public sealed class PartialChamberResult : Result
{
    private static readonly Axis Position = new("Axial position", Dimension.Length);

    private readonly ChamberSolution solution;
    private readonly NoSolutionException failure;

    internal PartialChamberResult(ChamberSolution solution, NoSolutionException failure) : base(solution.Problem.Chamber) =>
        (this.solution, this.failure) = (solution, failure);

    internal ChamberSolution Solution => solution;

    /// <summary>The solved stations of every pass and uncooled stretch, each by rising x. There are none if the inlet fails.</summary>
    public IReadOnlyList<ChamberStation> Stations => field ??= [.. Rows.Select(row => new ChamberStation(row))];

    private List<ChamberRow[]> Runs => field ??=
    [
        .. ChamberRow.Runs(solution).Select(run => Array.FindAll(run, row => row.Row < solution.March.SolvedRows(row.Segment)))
            .Where(run => run.Length > 0),
    ];

    private ChamberRow[] Rows => field ??= [.. Runs.SelectMany(run => run)];

    private protected override IEnumerable<Figure> DescribeSummary() =>
    [
        new("failure_x", "Fails at x", Dimension.Length, failure.Position),
        new("solved_stations", "Stations solved", Dimension.None, Rows.Length),
        new("unsolved_stations", "Stations not solved", Dimension.None, solution.March.Segments.Sum(segment => segment.Count) - Rows.Length),
        new("peak_solved_wall_T", "Hottest wall among those solved", Dimension.Temperature, Rows.Max(row => (double?)row.GasSide)),
    ];

    private protected override IEnumerable<Table> DescribeTables() => [ChamberTable.Of(Rows, result: null)];

    private protected override IEnumerable<Limit> DescribeLimits() =>
    [
        Limit.AtMost("failed_circuits", "Circuits that fail", Dimension.None, solution.March.Segments.Count(segment => segment.Failure is not null),
            allowed: 0, failure.Message, failure.Position),
    ];

    private protected override IEnumerable<Chart> DescribeCharts() => new Chart[]
    {
        new("Temperatures, as far as solved", Position, new("Temperature", Dimension.Temperature),
        [
            .. Along("Wall, gas side", row => row.GasSide),
            .. Along("Wall, coolant side", row => row.CoolantSide),
            .. Along("Coolant", row => row.CoolantTemperature),
            .. Along("Boiling point", row => row.Saturation, SeriesStyle.Limit),
        ]),
        new("Coolant pressure, as far as solved", Position, new("Pressure", Dimension.Pressure), Along("Static", row => row.CoolantPressure)),
        new("Coolant Mach number, as far as solved", Position, new("Mach number", Dimension.None), Along("Coolant", row => row.CoolantMach)),
        new("Heat flux, as far as solved", Position, new("Heat flux", Dimension.HeatFlux), Along("Total", row => row.Flux)),
    }.Where(chart => chart.Series.Count > 0);

    private protected override IEnumerable<Warning> DescribeWarnings() =>
    [
        new(WarningKind.Assumption, Harm.Invalid, "This is no solution. It has only the stations before the failure, and no limit is judged " +
            "on them. The wall behind it is taken at the last solved temperature, which makes the gas's flux rough."),
        .. solution.March.FindWarnings().Select(message => new Warning(WarningKind.OutsideRange, message)),
        .. solution.Problem.Inputs.Warnings,
    ];

    private protected override IEnumerable<Provenance> DescribeMethods() =>
    [
        .. solution.March.Load.Convection?.Sources ?? [],
        .. solution.Circuits.SelectMany(wall => wall.Circuit.Coolant.Sources.Prepend(wall.Circuit.Model.Source)),
    ];

    private IEnumerable<Series> Along(string label, Func<ChamberRow, double?> value, SeriesStyle style = SeriesStyle.Line) =>
        ChamberCharts.Along(Runs, label, value, style);
}
