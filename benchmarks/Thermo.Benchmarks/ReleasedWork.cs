namespace Thermo.Benchmarks;

/// <summary>
/// Vulcain at 200 stations, through nothing but what version 1.0.0 made public, so that the same code runs on any release's libraries.
/// </summary>
internal static class ReleasedWork
{
    private static int calls;

    public static string VulcainFile => Path.Combine(AppContext.BaseDirectory, "cases", "vulcain.json");

    /// <summary>Just below Vulcain's, and never the same, so that no solve gains from the one before.</summary>
    public static Pressure NewPressure() => Pressure.FromBars(100 - 1e-6 * calls++);

    public static Action Solve(string model)
    {
        var chamber = Vulcain(model);
        return () => chamber.At(NewPressure()).Solve();
    }

    /// <summary>A square grid over the chamber's pressure and the coolant's flow, as CSV. No two grids share a pressure.</summary>
    public static Action Sweep(string model, int side, int threads)
    {
        var chamber = Vulcain(model);
        return () => Apps.Sweep.Of(chamber)
            .Varying("gas.pressure", 0.9 * NewPressure(), NewPressure(), side)
            .Varying("circuits[0].massFlow", MassFlow.FromKilogramsPerSecond(30), MassFlow.FromKilogramsPerSecond(33.42), side)
            .WithThreads(threads)
            .WriteCsv(TextWriter.Null);
    }

    private static ThrustChamber Vulcain(string model) =>
        CaseFile.Load<ThrustChamber>(VulcainFile).Using(Enum.Parse<GasSideModel>(model)).WithStations(200);
}
