namespace Thermo.Benchmarks;

/// <summary>What Vulcain's likely range costs: solving and reading both its ends, against solving alone.</summary>
public class RangeBenchmarks
{
    private ThrustChamber chamber = null!;

    [Params(GasSideModel.IevlevFirst, GasSideModel.BoundaryLayer)]
    public GasSideModel Model { get; set; }

    [GlobalSetup]
    public void Choose() => chamber = Engines.Vulcain.Using(Model);

    [Benchmark(Baseline = true)]
    public Result Solve() => chamber.At(ReleasedWork.NewPressure()).Solve();

    /// <summary>The range's own cost is this ratio less 1.</summary>
    [Benchmark]
    public double SolveAndReadRange()
    {
        var result = chamber.At(ReleasedWork.NewPressure()).Solve();
        return result.PeakWallTemperatureHigh.Kelvins - result.PeakWallTemperatureLow.Kelvins;
    }
}
