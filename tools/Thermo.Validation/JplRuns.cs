namespace Thermo.Validation;

/// <summary>
/// Four more runs of the JPL air nozzle, up to where the flow separated: Back, Massier and Gier, JPL TR 32-415 (1965), table B-3, as given
/// in berketez/HRMA. The units are the report's. The two plugs at z/L = 0.864 are averaged, and a zero stands for no reading.
/// </summary>
internal static class JplRuns
{
    private const double NozzleInlet = 0.4572, NozzleLength = 5.925 * 0.0254;

    /// <summary>psia. Below it the report finds the coefficient under the turbulent level.</summary>
    private const double LeastTurbulentPressure = 75;

    /// <summary>z/L of the plugs.</summary>
    private static readonly double[] Plugs =
        [0.133, 0.204, 0.276, 0.336, 0.385, 0.429, 0.469, 0.512, 0.573, 0.603, 0.634, 0.664, 0.693,
            0.717, 0.750, 0.782, 0.825, 0.864, 0.905, 0.938];

    /// <summary>Stagnation pressure, psia, and temperature, °R; flux, Btu/(in² s); wall temperature, °R.</summary>
    private static readonly (int Test, double Pressure, double Temperature, double[] Flux, double[] Wall)[] Runs =
    [
        (278, 250.7, 1517,
            [0.169, 0.204, 0.255, 0.258, 0.296, 0.376, 0.393, 0.419, 0.435, 0.354, 0.379, 0.366,
                0.292, 0.347, 0.351, 0.287, 0.309, 0.299, 0.231, 0.272],
            [840, 871, 954, 1014, 946, 1035, 1063, 1065, 1085, 1004, 1045, 1017, 940, 985, 942, 925, 917, 907.5, 847, 814]),
        (262, 75.2, 1518,
            [0.0834, 0.0864, 0.0801, 0.102, 0.134, 0.151, 0.216, 0.220, 0.262, 0.231, 0.206, 0.200,
                0.176, 0.169, 0.179, 0.154, 0.144, 0.143, 0.120],
            [674, 674, 682, 719, 718, 734, 792, 823, 756, 833, 799, 783, 777, 754, 728, 731, 704, 699.5, 682]),
        (266, 44.8, 1503,
            [0.0652, 0.0653, 0.0544, 0.0688, 0.0803, 0.0778, 0.104, 0.109, 0.120, 0.0930, 0.128, 0.0804, 0.0894, 0.113, 0.127, 0.0821],
            [636, 631, 630, 658, 639, 636, 659, 673, 668, 660, 678, 638, 653, 672, 663, 642]),
        (288, 30.1, 1511,
            [0, 0.0509, 0.0569, 0.0595, 0.0637, 0.0750, 0.0811, 0, 0.0800, 0.0733, 0.0648, 0.0532],
            [0, 622, 640, 650, 630, 635, 644, 0, 634, 625, 624, 624]),
    ];

    /// <summary>The runs, if this engine is their nozzle.</summary>
    public static IEnumerable<Engine> Beside(Engine engine) => Runs.Where(_ => engine.Name == "jpl-air-nozzle-test268").Select(run =>
    {
        var pressure = Pressure.FromPoundsForcePerSquareInch(run.Pressure);
        var chamber = engine.Case with
        {
            Name = $"JPL air nozzle, test {run.Test} at {Number(pressure.Bars, 1)} bar",
            Gas = engine.Case.Gas with { Pressure = pressure, Temperature = Temperature.FromDegreesRankine(run.Temperature) },
        };
        Dictionary<string, Polyline> published = new()
        {
            [Curves.Flux] = Along(run.Flux, HeatFlux.FromBtusPerSecondSquareInch(1).WattsPerSquareMeter),
            [Curves.Wall] = Along(run.Wall, 1 / 1.8),
        };
        var notes = engine.Notes with
        {
            ShortTitle = $"JPL {run.Test}, {Number(pressure.Bars, 1)} bar",
            Evidence = Evidence.HeldOut,
            IsRelaminarised = run.Pressure < LeastTurbulentPressure,
        };
        return new Engine($"jpl-air-nozzle-test{run.Test}", chamber, published, notes);
    });

    private static Polyline Along(double[] readings, double unit) =>
        Curves.Through(Plugs.Zip(readings).Where(plug => plug.Second > 0)
            .Select(plug => (NozzleInlet + plug.First * NozzleLength, plug.Second * unit)));
}
