namespace Thermo.Validation;

/// <summary>One run of a rig: its case, and the wall temperatures that were published along it.</summary>
internal sealed record WallRun(ThrustChamber Chamber, string Column, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>Computed less published at each point; null if there is no solution.</summary>
    public double[]? Errors(ThrustChamberResult? result) =>
        result?.Curve(Column) is { } wall ? [.. Points.Select(point => wall.At(point.X) - point.Y)] : null;
}

/// <summary>A rig with a published wall temperature. Its runs are solved on first use.</summary>
/// <param name="Name">Its folder's name, with a suffix where one folder gives two.</param>
/// <param name="Title">For the page.</param>
/// <param name="Evidence">Whether the wall was measured.</param>
/// <param name="Runs">Its runs.</param>
internal sealed record WallRig(string Name, string Title, Evidence Evidence, IReadOnlyList<WallRun> Runs)
{
    public const string CoupledSuffix = "/coupled";

    private const string FlowColumn = "coolant_mass_flow_kg_s";

    // K. The flux of the three chambers of Carlile and Quentmeyer is not their own, but that of the rig's calorimeter on this wall.
    private const double LewisCalorimeterWall = 728;

    private static readonly (string Name, string Title, Evidence Evidence)[] Known =
    [
        ("hendricks-hydrogen-tube", "Hendricks' tube: hydrogen, 46 bar", Evidence.Measured),
        ("cira-mtp-tc24", "MTP channel: methane, 110 bar, 14.5 µm rough", Evidence.Measured),
        ("lewis-fatigue-cylinder", "Lewis cylinder 34", Evidence.Measured),
        ("lewis-harcc-72", "Lewis, 72 channels", Evidence.Measured),
        ("lewis-harcc-100", "Lewis, 100 channels", Evidence.Measured),
        ("lewis-harcc-400", "Lewis, 400 deep channels", Evidence.Measured),
        ("methane-channel-cfd", "Methane channel: 55 bar, deteriorated", Evidence.Simulated),
    ];

    /// <summary>The title without its details.</summary>
    public string Rig => Title.Split(':')[0];

    /// <summary>The static pressure's drop in its first run, where that was measured.</summary>
    public double? PublishedDrop { get; init; }

    public IReadOnlyList<ThrustChamberResult?> ByDefault => field ??= Solve(chamber => chamber);

    public IReadOnlyList<ThrustChamberResult?> Resolved => field ??= Solve(Variations.Resolved);

    /// <summary>The rigs in a folder that have a circuit and a wall temperature, and HYPROB if it is among the engines.</summary>
    public static List<WallRig> All(string folder, IReadOnlyList<Engine> engines) =>
    [
        .. (Directory.Exists(folder) ? Directory.GetDirectories(folder) : []).Order(StringComparer.Ordinal).SelectMany(Read)
            .Concat(engines.Where(engine => engine.Name == "hyprob-demo").Select(Hyprob))
            .OrderBy(rig => rig.Evidence).ThenBy(rig => rig.Name.EndsWith(CoupledSuffix, StringComparison.Ordinal))
            .ThenBy(rig => (uint)Array.FindIndex(Known, known => rig.Name.StartsWith(known.Name, StringComparison.Ordinal))),
    ];

    public ThrustChamberResult?[] Solve(Func<ThrustChamber, ThrustChamber> change) =>
        [.. Runs.AsParallel().AsOrdered().Select(run => Engine.TrySolve(change(run.Chamber)))];

    /// <summary>The errors of all its runs; null if one has no solution.</summary>
    public double[]? Errors(IReadOnlyList<ThrustChamberResult?> results) =>
        results.Contains(null) ? null : [.. Runs.Zip(results).SelectMany(pair => pair.First.Errors(pair.Second)!)];

    private static WallRig Hyprob(Engine engine) => new(engine.Name, "HYPROB: its published flux, 6 µm rough", Evidence.Simulated,
        [new(engine.FluxImposed.Roughened(Length.FromMicrometers(6)), Curves.Wall, [.. engine.Published[Curves.Wall].Points()])]);

    private static IEnumerable<WallRig> Read(string folder)
    {
        string name = Path.GetFileName(folder);
        if (name == "nemati-co2-dns")
        {
            return [CarbonDioxideTube(name, TableFile.Read(Path.Combine(folder, "data.csv")))];
        }

        if (!File.Exists(Path.Combine(folder, "case.json")) || CaseFile.Load(Path.Combine(folder, "case.json")) is not ThrustChamber
            { Circuits.Count: 1 } chamber)
        {
            return [];
        }

        var table = TableFile.Read(Path.Combine(folder, "expected.csv"));
        if (new[] { Curves.Wall, Curves.WettedWall }.FirstOrDefault(table.Headers.Contains) is not { } column)
        {
            return [];
        }

        var (_, title, evidence) = Known.FirstOrDefault(known => known.Name == name, (Name: name, chamber.Name ?? name, Evidence.Unclassified));
        WallRun run = new(chamber, column, [.. Profile.LineOf(table, column, Dimension.Temperature).Points()]);
        if (chamber.GasSide?.HeatFlux is not null || run.Points.Count > 1 || !table.Headers.Contains(Curves.Flux))
        {
            var pressure = table.Headers.Contains(Curves.CoolantPressure) ? Profile.LineOf(table, Curves.CoolantPressure, Dimension.Pressure) : null;
            return [new(name, title, evidence, [run]) { PublishedDrop = pressure?.Max - pressure?.Min }];
        }

        // A fired chamber with one station: calibrated to its flux it tests the coolant side, and as it stands the whole.
        var (x, flux) = Profile.LineOf(table, Curves.Flux, Dimension.HeatFlux).Points().First();
        double wall = name.StartsWith("lewis-harcc", StringComparison.Ordinal) ? LewisCalorimeterWall : run.Points[0].Y;
        return
        [
            new(name, $"{title}: calibrated", evidence, [.. AtEachFlow(run with { Chamber = Calibrated(chamber, x, flux, wall) }, folder)]),
            new(name + CoupledSuffix, $"{title}: coupled", evidence, [run]),
        ];
    }

    // A flux holds only for the wall on which it was measured: a colder one takes in more.
    private static ThrustChamber Calibrated(ThrustChamber chamber, double x, double flux, double wall)
    {
        var calorimeter = chamber with { Wall = [], Circuits = [], Jacket = null, WallTemperature = Temperature.FromKelvins(wall) };
        var target = new CalibrationTarget { HeatFlux = HeatFlux.FromWattsPerSquareMeter(flux), At = Length.FromMeters(x) };
        return chamber with { GasSide = (chamber.GasSide ?? new()) with { Calibration = calorimeter.CalibratedTo(target).Solve().Calibration } };
    }

    private static IEnumerable<WallRun> AtEachFlow(WallRun run, string folder) =>
        Path.Combine(folder, "runs.csv") is var path && File.Exists(path) && TableFile.Read(path) is var runs && runs.Headers.Contains(FlowColumn)
            ? runs.Numbers(FlowColumn).Zip(runs.Numbers(run.Column), (flow, wall) => run with
            {
                Chamber = run.Chamber.WithCircuit(circuit => circuit with { MassFlow = MassFlow.FromKilogramsPerSecond(flow) }),
                Points = [(run.Points[0].X, wall)],
            })
            : [run];

    // A tube is a round channel in a metal that conducts so well that it is heated evenly. Each flux is a run.
    private static WallRig CarbonDioxideTube(string name, TableFile table)
    {
        const int Count = 100;
        double Of(string column, int row) => table.Numbers(column)[row];
        WallRun Run(int[] rows)
        {
            double bore = Of("diameter_m", rows[0]), flow = Count * Of("mass_flux_kg_m2s", rows[0]) * Math.PI * bore * bore / 4;
            var (radius, metal) = (Length.FromMeters(Count * bore / 2), ThermalConductivity.FromWattsPerMeterKelvin(1e5));
            var circuit = Circuit.Of(Fluids.CarbonDioxide, MassFlow.FromKilogramsPerSecond(flow))
                .Entering(Temperature.FromKelvins(Of("inlet_T_K", rows[0])), Pressure.FromPascals(Of("pressure_Pa", rows[0])))
                .Through(Channels.Round(Count, Length.FromMeters(bore)), from: Length.Zero);
            var chamber = ThrustChamber.Expanding(Fluids.Nitrogen, Temperature.FromKelvins(1000)).At(Pressure.FromBars(1))
                .WithContour(Contour.Of([(Length.Zero, radius), (Length.FromMeters(Of("x_m", rows[^1])), radius)]))
                .WithWall(metal, Length.FromMeters(bore))
                .WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(Of(Curves.Flux, rows[0])))
                .CooledBy(circuit);
            return new(chamber, Curves.WettedWall, [.. rows.Select(row => (Of("x_m", row), Of("wall_T_K", row)))]);
        }

        return new(name, "Carbon dioxide tube: 80 bar, Re 5300", Evidence.Simulated,
            [.. table.Numbers(Curves.Flux).Index().GroupBy(each => each.Item, each => each.Index).Select(rows => Run([.. rows]))]);
    }
}
