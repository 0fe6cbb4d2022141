using UnitsNet;

namespace Thermo.Cli;

/// <summary>
/// Most of a single run is the runtime compiling code as it meets it. Where there is a second core, that core meets some of the code first.
/// Nothing here has a part in a result, and whatever fails here fails again where it is needed.
/// </summary>
internal static class SpareCore
{
    // With more, compiling is no longer the cost, and two cores at work would hold twice the memory.
    private const int MostStations = 2000;

    /// <summary>
    /// Solves and judges a small chamber, while the first core reads the case. It leaves out the boundary layer, which that core meets next.
    /// </summary>
    public static void CompileAChamber() => Start(() =>
    {
        static Length Mm(double size) => Length.FromMillimeters(size);
        var hydrogen = Circuit.Of(Fluids.ParaHydrogen, MassFlow.FromKilogramsPerSecond(2))
            .Entering(Temperature.FromKelvins(40), Pressure.FromBars(130))
            .Through(Channels.Ribbed(100, Mm(6), Mm(1)));
        var chamber = ThrustChamber.Burning(Oxidizers.Lox, Fuels.Lh2, mixtureRatio: 6)
            .At(Pressure.FromBars(50))
            .WithContour(Contour.Of((Mm(0), Mm(50)), (Mm(100), Mm(50)), (Mm(150), Mm(30)), (Mm(170), Mm(36))))
            .WithWall(ThermalConductivity.FromWattsPerMeterKelvin(300), Mm(1))
            .Using(GasSideModel.GukhmanIlyukhin)
            .CooledBy(hydrogen)
            .WithStations(103);
        var result = chamber.Solve();
        _ = result.Warnings;
        _ = result.ToText();
    });

    /// <summary>Finds a chamber's warnings, while the first core solves the ends of its range.</summary>
    public static void FindWarnings(Result result)
    {
        if (result is ThrustChamberResult { Solution.March.Grid.Count: <= MostStations })
        {
            Start(() => _ = result.Warnings);
        }
    }

    private static void Start(Action work)
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Run(work);
        }
    }
}
