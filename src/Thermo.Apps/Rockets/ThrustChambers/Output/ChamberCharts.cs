namespace Thermo.Apps;

/// <summary>A chamber's charts.</summary>
internal sealed class ChamberCharts(ThrustChamberResult result)
{
    private static readonly Axis Position = new("Axial position", Dimension.Length), Temperature = new("Temperature", Dimension.Temperature);
    private static readonly Axis Flux = new("Heat flux", Dimension.HeatFlux);

    private readonly ChamberSolution solution = result.Solution;
    private readonly ThrustChamber chamber = result.Solution.Problem.Chamber;

    public IEnumerable<Chart> All()
    {
        yield return new("Contour and wall temperature", Position, new("Radius", Dimension.Length), Outlines())
        {
            Colour = new("Gas-side wall temperature", Dimension.Temperature),
            IsToScale = true,
        };
        yield return new("Heat flux", Position, Flux,
            [.. Along("Total", row => row.Flux), .. Along("Radiative part", row => solution.Problem.GasSide.Radiates ? row.Radiative : null),
                .. Measured("Measured", chamber.Measured?.HeatFlux)]);
        yield return new("Temperatures", Position, Temperature, Temperatures());
        if (solution.Circuits.Any())
        {
            yield return new("Coolant pressure", Position, new("Pressure", Dimension.Pressure),
            [
                .. Along("Static", row => row.CoolantPressure),
                .. Along("Total", row => row.CoolantTotalPressure, SeriesStyle.Secondary),
                .. Level("outlet_pressure", "Least at the outlet"),
                .. Measured("Measured", chamber.Measured?.CoolantPressure),
            ]);
            var hottest = result.Runs.SelectMany(rows => rows).Where(row => row.Cooled is not null).MaxBy(row => row.GasSide);
            yield return ChamberSectionChart.Of(result, hottest);
        }

        if (!solution.Problem.GasSide.IsImposed)
        {
            yield return new("Second opinions: the flux by each gas-side model", Position, Flux,
                [.. SecondOpinions(), .. Measured("Measured", chamber.Measured?.HeatFlux)]);
        }
    }

    public static string NameOf(GasSideModel model) => model switch
    {
        GasSideModel.BoundaryLayer => "Boundary layer",
        GasSideModel.Ievlev => "Ievlev, exact",
        GasSideModel.IevlevFirst => "Ievlev, first",
        GasSideModel.IevlevSecond => "Ievlev, second",
        GasSideModel.EffectiveLength => "Effective length",
        GasSideModel.GukhmanIlyukhin => "Gukhman-Ilyukhin",
        _ => model.ToString(),
    };

    // Passes that share a stretch of wall are drawn over each other, so each shows the hottest of them.
    private IEnumerable<Series> Outlines()
    {
        var temperatures = result.Runs.SelectMany(rows => rows).ToLookup(row => row.X, row => row.GasSide);
        return result.Runs.SelectMany(_ => (double[])[1, -1], (rows, side) =>
            new Series("", rows.Select(row => row.X), rows.Select(row => side * row.Radius))
            {
                Values = [.. rows.Select(row => temperatures[row.X].Max())],
            });
    }

    private IEnumerable<Series> Temperatures() =>
    [
        .. result.Runs.Select(rows =>
            new Series("Wall, gas side, in its likely range", rows.Select(row => row.X), rows.Select(row => row.GasSide), SeriesStyle.Band)
            {
                Low = Array.ConvertAll(rows, result.Range.Low),
                High = Array.ConvertAll(rows, result.Range.High),
            }),
        .. Enumerable.Range(1, Math.Max(0, chamber.Wall.Count - 1)).SelectMany(j =>
            Along($"{chamber.Wall[j].Material?.Name ?? $"Layer {j + 1}"}, gas side", row => row.Cooled is null ? null : row.Face(j))),
        .. Along("Wall, coolant side", row => row.CoolantSide),
        .. Along("Coolant", row => row.CoolantTemperature),
        .. Along("Boiling point", row => row.Saturation, SeriesStyle.Limit),
        .. LayerLimits(),
        .. Level("coking", "Coking or decomposition"),
        .. Measured("Measured wall", chamber.Measured?.WallTemperature),
        .. Measured("Measured coolant", chamber.Measured?.CoolantTemperature),
    ];

    // Each model is solved with the same wall and cooling, and without the calibration that belongs to the chosen one.
    private List<Series> SecondOpinions()
    {
        var own = solution.Problem.GasSide.Model;
        List<Series> series = [.. Along($"{(own is { } chosen ? NameOf(chosen) : "Own model")} (this result)", row => row.Flux)];
        foreach (var model in Enum.GetValues<GasSideModel>().Where(model => model != own && model != GasSideModel.Combined))
        {
            try
            {
                var side = (chamber.GasSide ?? new()) with { Model = model, OwnModel = null, Calibration = null, CalibrateTo = null };
                var other = ChamberRow.Runs(ChamberSolver.Solve(chamber with { GasSide = side, Stations = ChamberSolver.StationsBeside(chamber) }));
                series.AddRange(Along(other, NameOf(model), row => row.Flux, SeriesStyle.Secondary));
            }
            catch (ThermoException)
            {
                series.Add(new($"{NameOf(model)} (no solution)", [], [], SeriesStyle.Secondary));
            }
        }

        return series;
    }

    // A skirt and a porous stretch may have layers of their own.
    private IReadOnlyList<ChamberLayer> LayersOf(WallSegment segment) => segment switch
    {
        RadiatingWall => chamber.Skirt!.Wall,
        PorousWall porous => chamber.Porous[solution.March.Segments.OfType<PorousWall>().ToList().IndexOf(porous)].Wall,
        _ => [],
    } is [_, ..] own ? own : chamber.Wall;

    private IEnumerable<Series> LayerLimits() => result.Runs.SelectMany(rows => LayersOf(rows[0].Segment).SelectMany((layer, j) =>
        Along([rows], $"Limit of {layer.Material?.Name ?? $"layer {j + 1}"}", _ => ChamberVerdict.Allowed(layer), SeriesStyle.Limit)));

    private IEnumerable<Series> Level(string key, string label) => result.Limits.FirstOrDefault(limit => limit.Key == key)?.Allowed is { } allowed
        ? Along(label, row => row.Cooled is null ? null : allowed, SeriesStyle.Limit)
        : [];

    private IEnumerable<Series> Along(string label, Func<ChamberRow, double?> value, SeriesStyle style = SeriesStyle.Line) =>
        Along(result.Runs, label, value, style);

    public static IEnumerable<Series> Along(List<ChamberRow[]> runs, string label, Func<ChamberRow, double?> value, SeriesStyle style) => runs
        .Select(rows => Array.FindAll(rows, row => value(row) is not null))
        .Where(rows => rows.Length > 0)
        .Select(rows => new Series(label, rows.Select(row => row.X), rows.Select(row => value(row)!.Value), style));

    private static IEnumerable<Series> Measured(string label, IProfile? points) =>
        points is { Line: { IsConstant: false } line } ? [new(label, line.X.ToArray(), line.Y.ToArray(), SeriesStyle.Points)] : [];
}
