namespace Thermo.Benchmarks;

/// <summary>
/// Vulcain at 200 stations, through nothing but what version 1.0.0 made public, so that the same code runs on any release's libraries.
/// </summary>
internal static class ReleasedWork
{
    private const string Pressure = "gas.pressure", Flow = "circuits[0].massFlow";

    private static int calls;

    /// <summary>Each solve is at a pressure of its own, so that none gains from the one before.</summary>
    public static Action Solve(string model)
    {
        var chamber = Vulcain(model);
        return () => chamber.At(UnitsNet.Pressure.FromBars(Highest())).Solve();
    }

    /// <summary>A square grid over the chamber's pressure and the coolant's flow, as CSV. No two grids share a pressure.</summary>
    public static Action Sweep(string model, int side, int threads)
    {
        var chamber = Vulcain(model);
        return () => Apps.Sweep.Of(chamber)
            .Varying(Pressure, UnitsNet.Pressure.FromBars(Highest() - 10), UnitsNet.Pressure.FromBars(Highest()), side)
            .Varying(Flow, MassFlow.FromKilogramsPerSecond(30), MassFlow.FromKilogramsPerSecond(33.42), side)
            .WithThreads(threads)
            .WriteCsv(TextWriter.Null);
    }

    private static double Highest() => 100 - 1e-6 * calls++;

    private static ThrustChamber Vulcain(string model) =>
        CaseFile.Load<ThrustChamber>(Path.Combine(AppContext.BaseDirectory, "cases", "vulcain.json"))
            .Using(Enum.Parse<GasSideModel>(model))
            .WithStations(200);
}
