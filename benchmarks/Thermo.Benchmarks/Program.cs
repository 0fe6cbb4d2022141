using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Thermo.Benchmarks;

switch (args.Length > 0 ? args[0] : null)
{
    case ColdStartBenchmarks.ChildCommand:
        ColdStartBenchmarks.TimeFirstState(args);
        break;
    case ColdStartBenchmarks.Command:
        ColdStartBenchmarks.Run(args[1..]);
        break;
    case WorkbenchBenchmarks.Command:
        await WorkbenchBenchmarks.Run();
        break;
    case ReleaseBenchmarks.Command when args is [_, var path, .. var only]:
        ReleaseBenchmarks.Run(path, only);
        break;
    case ColdRunBenchmarks.Command when args is [_, var earlier, var later]:
        ColdRunBenchmarks.Run(earlier, later);
        break;
    default:
        RunWarm(args);
        break;
}

// In process, so that ours and the peers are timed in one run on one warm runtime.
static void RunWarm(string[] args)
{
    var config = DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(10).AsDefault())
        .AddColumn(new Bamboo())
        .AddDiagnoser(MemoryDiagnoser.Default);
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
}
