using Thermo.Solvers;

namespace Thermo.Benchmarks;

/// <summary>The gas side alone, at 200 stations: what is done once for a chamber, and what is done for each wall temperature.</summary>
public class BoundaryLayerBenchmarks
{
    private const int Stations = 200;

    private readonly HotGas gas = HotGas.Burn(Oxidizers.Lox, Fuels.Lh2, 5.6, 10e6);
    private Polyline contour = null!;
    private BoundaryLayerSolver solver = null!;
    private double[] x = [], wallTemperature = [];

    [Params(5, 400)]
    public double AreaRatio { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        // A cylinder, a cone and a parabolic bell that turns from 35° to 10°.
        const double Throat = 0.13, ThroatPosition = 0.42, First = 0.7, Last = 0.176;
        double length = 2 * Throat * (Math.Sqrt(AreaRatio) - 1) / (First + Last);
        double[] bell = [.. Enumerable.Range(0, 41).Select(i => length * i / 40)];
        contour = Polyline.Through(
            [0, 0.15, .. bell.Select(along => ThroatPosition + along)],
            [0.21, 0.21, .. bell.Select(along => Throat + along * (First + (Last - First) * along / (2 * length)))], "contour");
        x = [.. Enumerable.Range(0, Stations).Select(i => contour.X[^1] * i / (Stations - 1))];
        wallTemperature = Array.ConvertAll(x, at => 400 + 400 * Throat / contour.At(at));
        solver = new(new LayerSetup(gas, contour));
    }

    [Benchmark(Baseline = true)]
    public double March()
    {
        solver.Solve(x, wallTemperature);
        return solver.HeatFlux[0];
    }

    [Benchmark]
    public object EdgeFlowAndTables() => new LayerSetup(gas, contour);
}
