using Thermo.Solvers;

namespace Thermo.Apps;

/// <summary>Engines and shorthands for the tests and benchmarks.</summary>
internal static class Engines
{
    /// <summary>The engine of samples/cases/vulcain.json, with Ievlev's first formula at 200 stations.</summary>
    public static ThrustChamber Vulcain { get; } = ThrustChamber
        .Burning(Oxidizers.Lox, Fuels.Lh2, mixtureRatio: 5.6)
        .At(Bar(100))
        .WithContour(ContourOf(
            (0, 209), (95, 209), (130, 205.6), (170, 198.1), (210, 188.1), (280, 169), (340, 153.1), (360, 146.6), (380, 138.3), (395, 132),
            (405, 128.6), (413, 126.9), (420, 126.4), (427, 127.1), (435, 129.8), (445, 135.2), (470, 151.2), (520, 184.6), (590, 231.8),
            (640, 264.7), (670, 282.3), (690, 291.7)))
        .WithWall(ThermalConductivity.FromWattsPerMeterKelvin(295), Mm(1))
        .CooledBy(Circuit.Of(Fluids.ParaHydrogen, KgPerS(33.42))
            .Entering(Kelvin(36.2), Bar(137.9))
            .Through(Channels.Ribbed(360, Along((0, 9.5), (420, 11), (690, 12)), Along((0, 2), (420, 1.3), (690, 2.6)))))
        .Using(GasSideModel.IevlevFirst)
        .WithStations(200);

    /// <summary>The march of <see cref="Vulcain"/>, built through the solvers' public face alone.</summary>
    public static ChamberMarch VulcainMarch()
    {
        var points = Vulcain.Contour!.Points;
        var stations = Vulcain.Solve().Stations;
        var contour = Polyline.Of([.. points.Select(point => point.X.Meters)], [.. points.Select(point => point.Radius.Meters)]);
        var radiation = Polyline.Of(
            [.. stations.Select(station => station.X.Meters)], [.. stations.Select(station => station.RadiativeFlux!.Value.WattsPerSquareMeter)]);
        var channels = ChannelSpec.Ribbed(
            360, Polyline.Of([0, 0.42, 0.69], [9.5e-3, 11e-3, 12e-3]), Polyline.Of([0, 0.42, 0.69], [2e-3, 1.3e-3, 2.6e-3]));
        var circuit = new CircuitSpec(Fluids.ParaHydrogen, Fluids.ParaHydrogen.AtPT(137.9e5, 36.2), [new(0.69, 0, 33.42, channels)]);
        var wall = new WallSpec([new(Solid.OfConductivity(295), 1e-3)], [circuit]);
        var gas = StagnationGas.Burn(Oxidizers.Lox, Fuels.Lh2, 5.6, 100e5);
        return new(new(contour, wall, 200), wall, HeatSource.IevlevFirst(gas, radiation));
    }

    /// <summary>The same with the coolant correlation that <see cref="ScalarMarch"/> has.</summary>
    public static ThrustChamber VulcainByTaylor => Vulcain.WithCircuit(circuit => circuit.Using(CoolantCorrelation.Taylor));

    public static Length Mm(double value) => Length.FromMeters(value / 1000);

    public static Pressure Bar(double value) => Pressure.FromPascals(value * 1e5);

    public static Temperature Kelvin(double value) => Temperature.FromKelvins(value);

    public static MassFlow KgPerS(double value) => MassFlow.FromKilogramsPerSecond(value);

    /// <summary>From positions and radii in millimetres.</summary>
    public static Contour ContourOf(params (double X, double Radius)[] points) =>
        Contour.Of(points.Select(point => (Mm(point.X), Mm(point.Radius))));

    /// <summary>From positions and sizes in millimetres.</summary>
    public static Profile<Length> Along(params (double X, double Size)[] points) =>
        Profile.Of(points.Select(point => (Mm(point.X), Mm(point.Size))));

    public static ThrustChamber WithCircuit(this ThrustChamber chamber, Func<Circuit, Circuit> change) =>
        chamber with { Circuits = [change(chamber.Circuits[0]), .. chamber.Circuits.Skip(1)] };

    public static ThrustChamber WithChannels(this ThrustChamber chamber, Func<Channels, Channels> change) =>
        chamber.WithCircuit(
            circuit => circuit with { Passes = [.. circuit.Passes.Select(pass => pass with { Channels = change(pass.Channels) })] });
}
