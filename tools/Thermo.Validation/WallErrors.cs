namespace Thermo.Validation;

/// <summary>The walls and pressure drops of the rigs, by the default correlation and resolved.</summary>
internal static class WallErrors
{
    public static double Rms(this IEnumerable<double> errors) => Math.Sqrt(errors.Average(error => error * error));

    public static string Table(IReadOnlyList<WallRig> rigs)
    {
        string[] header = ["Bias / RMS, K", "Points", "Published peak, K", "Default", "`resolved`", "A tube's correlation"];
        string[] Row(WallRig rig)
        {
            string Cell(IReadOnlyList<ThrustChamberResult?> results) =>
                rig.Errors(results) is { } errors ? $"{Signed(errors.Average())} / {Number(errors.Rms())}" : Number(null);

            var points = rig.Runs.SelectMany(run => run.Points).ToList();
            return
            [
                rig.Title, Number(points.Count), Number(points.Max(point => point.Y)), Cell(rig.ByDefault), Cell(rig.Resolved),
                Cell(rig.Solve(Variations.ByTubeCorrelation)),
            ];
        }

        return Grid(header, rigs.GroupBy(rig => rig.Evidence).SelectMany(
            group => group.AsParallel().AsOrdered().Select(Row).ToList().Prepend(Heading(group.Key.Heading()))));
    }

    /// <summary>A chart for each rig that has a wall temperature along its length.</summary>
    public static Chart[] Charts(IReadOnlyList<WallRig> rigs) =>
    [
        .. rigs.Where(rig => rig.Runs is [{ Points.Count: > 1 }]).Select(rig =>
        {
            Series Line(string label, ThrustChamberResult? result) =>
                (result?.Curve(rig.Runs[0].Column).Points() ?? []).Draw(label, SeriesStyle.Line);

            return Curves.Chart(rig.Title, "Wall temperature", Dimension.Temperature,
            [
                Line("Default", rig.ByDefault[0]), Line("Resolved", rig.Resolved[0]),
                rig.Runs[0].Points.Draw(rig.Evidence.Label(), SeriesStyle.Points),
            ]);
        }),
    ];

    /// <summary>The rigs' drops, and the simulated engines' between their first and last published stations, with the published flux imposed.</summary>
    public static string Drops(IReadOnlyList<WallRig> rigs, IReadOnlyList<Engine> engines)
    {
        string[] OfEngine(Engine engine)
        {
            var rig = rigs.FirstOrDefault(each => each.Name == engine.Name);
            string Drop(ThrustChamberResult? result) => Bars(-engine.Change(Curves.CoolantPressure, result));
            return
            [
                rig is null ? $"{engine.ShortTitle}, smooth" : $"{rig.Rig}, total pressure", Bars(-engine.Change(Curves.CoolantPressure)),
                Drop(rig is null ? Engine.TrySolve(engine.FluxImposed) : rig.ByDefault[0]),
                Drop(rig is null ? Engine.TrySolve(engine.FluxImposed.Resolved()) : rig.Resolved[0]),
            ];
        }

        string[] OfRig(WallRig rig) =>
        [
            rig.Rig, Bars(rig.PublishedDrop), Bars(rig.ByDefault[0]?.Circuits[0].PressureDrop.Pascals),
            Bars(rig.Resolved[0]?.Circuits[0].PressureDrop.Pascals),
        ];

        return Grid(["Drop, bar", "Published", "Default", "`resolved`"],
        [
            .. rigs.Where(rig => rig.PublishedDrop is not null).Select(OfRig),
            .. engines.Where(engine => engine.HasOnePass && engine.Published.ContainsKey(Curves.CoolantPressure)
                && engine.Evidence == Evidence.Simulated)
                .AsParallel().AsOrdered().Select(OfEngine),
        ]);
    }

    /// <summary>The error of the coolant's rise in temperature with both sides coupled, which tests the whole heat.</summary>
    public static string Rises(IReadOnlyList<Engine> engines)
    {
        double? Error(Engine engine) => engine.Notes.MeasuredRise is { } rise
            ? engine.Coupled()?.Circuits[0].TemperatureRise.Kelvins / rise - 1
            : engine.Change(Curves.CoolantTemperature, engine.Coupled()) / engine.Change(Curves.CoolantTemperature) - 1;
        var cooled = engines.Where(engine => engine.HasOnePass).ToList();
        return Grid(["", .. cooled.Select(engine => engine.ShortTitle)],
            [["Error of the coolant's rise, coupled, %", .. cooled.Select(engine => Percent(Error(engine)))]]);
    }

    private static string Bars(double? pascals) => Number(pascals / 1e5, 1);
}
