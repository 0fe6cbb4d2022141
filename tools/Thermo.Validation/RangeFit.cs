using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Thermo.Validation;

/// <summary>Finds the models' errors on each rig, and from those of any set of rigs the widths of the likely range.</summary>
internal sealed class RangeFit
{
    // The share of a further rig's points that each band is meant to hold.
    private const double Confidence = 0.8;

    // The logarithms of the factors on the coolant's coefficient between which the one that meets a published wall is sought.
    private static readonly double[] Ladder = Generate.LinearSpaced(7, Math.Log(0.3), -Math.Log(0.3));

    private readonly Dictionary<GasSideModel, List<FluxError>> flux;
    private readonly List<FluxError> calibrated;
    private readonly List<Error> byDefault, named, resolved;

    public RangeFit(IReadOnlyList<Engine> engines, IReadOnlyList<WallRig> rigs)
    {
        var measured = engines
            .Where(engine => engine is { Evidence: Evidence.Measured or Evidence.HeldOut, Notes.IsRelaminarised: false }).ToList();
        flux = Enum.GetValues<GasSideModel>()
            .ToDictionary(model => model, model => measured.SelectMany(engine => OfFlux(engine, model, false)).ToList());
        calibrated = [.. measured.Where(engine => engine.FluxPoints.Count() > 4)
            .SelectMany(engine => OfFlux(engine, GasSideModel.BoundaryLayer, true))];

        // Only a rig whose flux is known all along tells the coolant's error from the gas's.
        var heated = rigs.Where(rig => rig.Runs[0].Chamber.GasSide?.HeatFlux is not null).ToList();
        static ThrustChamber Plain(ThrustChamber chamber) => chamber.WithCircuit(circuit => circuit.Using(CoolantCorrelation.NusseltKraussold));
        byDefault = [.. heated.SelectMany(rig => OfCoefficient(rig, rig.ByDefault))];
        resolved = [.. heated.SelectMany(rig => OfCoefficient(rig, rig.Resolved))];
        named = [.. heated.SelectMany(rig =>
            OfCoefficient(rig, rig.Solve(Variations.ByTubeCorrelation)).Concat(OfCoefficient(rig, rig.Solve(Plain))))];
    }

    /// <summary>The widths that follow from all rigs but one, or from all.</summary>
    public ModelErrors Errors(string? leftOut = null)
    {
        ErrorBand Of(IEnumerable<Error> errors, bool isBiased = false) => Band(errors.Where(error => error.Rig != leftOut), isBiased);
        FluxErrors ByRegion(List<FluxError> errors)
        {
            IEnumerable<Error> In(int region) => errors.Where(each => each.Region == region).Select(each => each.Error);

            // Every model runs high in the nozzle.
            return new(Of(In(-1)), Of(In(0)), Of(In(1), isBiased: true));
        }

        return new(flux.ToDictionary(pair => pair.Key, pair => ByRegion(pair.Value)), ByRegion(calibrated), Of(byDefault), Of(named),
            Of(resolved), ModelErrors.Found.Friction);
    }

    // Student's interval for a further point. Each rig has one weight, whatever the number of its points, which share most of their error.
    private static ErrorBand Band(IEnumerable<Error> errors, bool isBiased)
    {
        var rigs = errors.GroupBy(error => error.Rig, error => error.Log).ToList();
        int n = rigs.Count;
        if (n < 2)
        {
            return ErrorBand.None;
        }

        double mean = rigs.Average(logs => logs.Average());
        double between = rigs.Sum(logs => Math.Pow(logs.Average() - mean, 2)) / (n - 1);
        double within = rigs.Average(logs => logs.Average(log => Math.Pow(log - logs.Average(), 2)));
        double t = StudentT.InvCDF(0, 1, n - 1, (1 + Confidence) / 2);
        double half = t * Math.Sqrt(between * (1 + 1.0 / n) + within);
        ErrorBand About(double centre) =>
            new(Math.Round(Math.Exp(Math.Min(centre - half, 0)), 2), Math.Round(Math.Exp(Math.Max(centre + half, 0)), 2));

        // A bias that so few rigs cannot tell from none must not narrow either side.
        return isBiased || Math.Abs(mean) > t * Math.Sqrt(between / n) ? About(mean) : About(mean).Or(About(0));
    }

    private static IEnumerable<FluxError> OfFlux(Engine engine, GasSideModel model, bool isCalibrated)
    {
        if (engine.GasSide(model) is not { } result)
        {
            return [];
        }

        var computed = RangeCheck.Along(result, row => row.Flux);
        var grid = result.Solution.March.Grid;
        var points = engine.FluxPoints.ToList();
        double factor = !isCalibrated ? 1
            : points.Sum(point => point.Y * grid.Contour.At(point.X)) / points.Sum(point => computed.At(point.X) * grid.Contour.At(point.X));
        int Region(double x) =>
            Math.Pow(grid.Contour.At(x) / grid.ThroatRadius, 2) <= FluxErrors.ThroatAreaRatio ? 0 : Math.Sign(x - grid.ThroatPosition);

        // A lone point at the throat is the peak, whose place is not known. The runs of one nozzle share a name up to their number.
        double Computed(double x) => points.Count == 1 && Region(x) == 0 ? computed.Max : factor * computed.At(x);
        string rig = engine.Name.TrimEnd("0123456789".ToCharArray());
        return points.Select(point => new FluxError(Region(point.X), new(rig, Math.Log(point.Y / Computed(point.X)))));
    }

    // The factor on the coefficient at which a solved run meets each of its points, with its resolved channel held.
    private static ParallelQuery<Error> OfCoefficient(WallRig rig, IReadOnlyList<ThrustChamberResult?> results) =>
        rig.Runs.Zip(results).Where(pair => pair.Second is not null).AsParallel().AsOrdered().SelectMany(pair =>
        {
            var (run, solution) = (pair.First, pair.Second!.Solution);
            Polyline? Wall(double log) =>
                Engine.TrySolve(new EndFactors(Polyline.Constant(1), [Math.Exp(log)], [1]).AppliedTo(solution)) is { } result
                    ? RangeCheck.Along(result, row => RangeCheck.Wall(run, row))
                    : null;
            var rungs = Ladder.Select(log => (Log: log, Wall: Wall(log))).Where(rung => rung.Wall is not null).ToList();
            return run.Points.Select(point => new Error(rig.Name,
                Curves.Through(rungs.Select(rung => (X: rung.Wall!.At(point.X), Y: rung.Log)).OrderBy(rung => rung.X)).At(point.Y)));
        });

    /// <summary>The logarithm of a true value over the computed one.</summary>
    private sealed record Error(string Rig, double Log);

    /// <summary>The region is −1 before the throat, 0 in it and 1 behind it.</summary>
    private sealed record FluxError(int Region, Error Error);
}
