using System.Diagnostics;
using System.Reflection;
using System.Runtime;
using System.Runtime.Loader;
using MathNet.Numerics.Statistics;

namespace Thermo.Benchmarks;

/// <summary>
/// Times today's chamber against an earlier release's in one process. The argument names that release's built Thermo.Benchmarks.dll,
/// and any further ones the pairs to run.
/// The two take short turns, and the medians count, so that other work on the machine disturbs both alike.
/// </summary>
internal static class ReleaseBenchmarks
{
    public const string Command = "release";

    private const string Layer = nameof(GasSideModel.BoundaryLayer), Ievlev = nameof(GasSideModel.IevlevFirst);
    private const int Side = 20, WideSide = 50;

    private static readonly TimeSpan Spell = TimeSpan.FromSeconds(0.7);

    public static void Run(string path, string[] only)
    {
        path = Path.GetFullPath(path);
        var now = typeof(ReleaseBenchmarks).Assembly;
        var itsOwn = new ReleaseContext(path).LoadFromAssemblyPath(path);
        var then = new ReleaseContext(path).LoadFromAssemblyPath(now.Location);
        Pair[] pairs =
        [
            new("march", 1000, 1, () => March(itsOwn), () => March(now)),
            new("solve-layer", 100, 1, () => Solve(then, Layer), () => Solve(now, Layer)),
            new("solve-ievlev", 2000, 1, () => Solve(then, Ievlev), () => Solve(now, Ievlev)),
            new("sweep-layer", 3, Side * Side, () => Sweep(then, Layer, Side, 1), () => Sweep(now, Layer, Side, 1)),
            new("sweep-ievlev", 15, Side * Side, () => Sweep(then, Ievlev, Side, 1), () => Sweep(now, Ievlev, Side, 1)),

            // These two set today's two threads against today's one.
            new("threads-layer", 5, Side * Side, () => Sweep(now, Layer, Side, 1), () => Sweep(now, Layer, Side, 2)),
            new("threads-ievlev", 5, WideSide * WideSide, () => Sweep(now, Ievlev, WideSide, 1), () => Sweep(now, Ievlev, WideSide, 2)),
        ];
        foreach (var pair in pairs.Where(pair => only.Length == 0 || only.Contains(pair.Name)))
        {
            Compare(pair);
        }
    }

    private static void Compare(Pair pair)
    {
        Action first = Warm(pair.First()), second = Warm(pair.Second());
        var turns = Enumerable.Range(0, pair.Turns).Select(_ => (First: Microseconds(first, pair), Second: Microseconds(second, pair))).ToList();
        double before = turns.Select(turn => turn.First).Median(), after = turns.Select(turn => turn.Second).Median();
        double gain = turns.Select(turn => turn.First / turn.Second).Median();
        Console.WriteLine(FormattableString.Invariant($"{pair.Name}: from {before:F0} to {after:F0} µs a design, {gain:F2} times as fast"));
    }

    private static Action March(Assembly assembly)
    {
        var type = assembly.GetType(typeof(ChamberBenchmarks).FullName!, throwOnError: true)!;
        return type.GetMethod(nameof(ChamberBenchmarks.March))!.CreateDelegate<Action>(Activator.CreateInstance(type));
    }

    private static Action Solve(Assembly assembly, string model) => Work(assembly, nameof(ReleasedWork.Solve), model);

    private static Action Sweep(Assembly assembly, string model, int side, int threads) =>
        Work(assembly, nameof(ReleasedWork.Sweep), model, side, threads);

    private static Action Work(Assembly assembly, string method, params object[] arguments) =>
        (Action)assembly.GetType(typeof(ReleasedWork).FullName!, throwOnError: true)!.GetMethod(method)!.Invoke(null, arguments)!;

    // Until a whole spell passes in which next to nothing is compiled: the runtime optimises in stages, which takes seconds.
    private static Action Warm(Action work)
    {
        for (long compiled = long.MinValue; JitInfo.GetCompiledMethodCount() > compiled + 10;)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < Spell;)
            {
                work();
            }
        }

        return work;
    }

    // A single design is run once beforehand, to fill the processor's caches again.
    private static double Microseconds(Action work, Pair pair)
    {
        if (pair.Designs == 1)
        {
            work();
        }

        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / pair.Designs;
    }

    private sealed record Pair(string Name, int Turns, int Designs, Func<Action> First, Func<Action> Second);

    private sealed class ReleaseContext(string path) : AssemblyLoadContext
    {
        private readonly AssemblyDependencyResolver resolver = new(path);

        protected override Assembly? Load(AssemblyName name) =>
            resolver.ResolveAssemblyToPath(name) is { } own ? LoadFromAssemblyPath(own) : null;
    }
}
