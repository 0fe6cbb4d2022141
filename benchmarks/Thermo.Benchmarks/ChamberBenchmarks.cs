using Thermo.Solvers;

namespace Thermo.Benchmarks;

/// <summary>
/// Vulcain with real hydrogen, converged to 0.01 K: at 200 stations with Ievlev's first formula, unless the name says otherwise.
/// </summary>
public class ChamberBenchmarks
{
    private readonly ThrustChamber fine = Engines.Vulcain.WithStations(2000), layer = Engines.Vulcain.Using(GasSideModel.BoundaryLayer);
    private readonly ThrustChamber plain = Engines.Vulcain, taylor = Engines.VulcainByTaylor;
    private readonly ScalarMarch scalar = new(Engines.VulcainByTaylor.Solve().Solution, 0.01);
    private readonly ChamberMarch march = Engines.VulcainMarch(), taylorMarch = MarchOf(new(Engines.VulcainByTaylor));

    [Benchmark(Baseline = true)]
    public void March() => march.Run();

    [Benchmark]
    public void MarchWithTaylor() => taylorMarch.Run();

    [Benchmark]
    public void ScalarMarch() => scalar.Run();

    [Benchmark]
    public Result Solve() => plain.Solve();

    [Benchmark]
    public Result SolveWithTaylor() => taylor.Solve();

    [Benchmark]
    public Result Solve2000Stations() => fine.Solve();

    [Benchmark]
    public Result SolveWithBoundaryLayer() => layer.At(ReleasedWork.NewPressure()).Solve();

    /// <summary>The same gas and contour, as when only the wall or the coolant has changed.</summary>
    [Benchmark]
    public Result SolveAgainWithBoundaryLayer() => layer.Solve();

    private static ChamberMarch MarchOf(ChamberProblem problem) => problem.Build(problem.Gas, 1, new());
}
