using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace Thermo.Benchmarks;

/// <summary>Times <c>thermo run</c> on Vulcain in fresh processes, by turns. The two arguments name two releases' Thermo.Cli.dll.</summary>
internal static class ColdRunBenchmarks
{
    public const string Command = "cold-run";

    private const int Turns = 21;

    public static void Run(string earlier, string later)
    {
        var turns = Enumerable.Range(0, Turns).Select(_ => (Then: Seconds(earlier), Now: Seconds(later))).ToList();
        double then = turns.Select(turn => turn.Then).Median(), now = turns.Select(turn => turn.Now).Median();
        double ratio = turns.Select(turn => turn.Now / turn.Then).Median();
        Console.WriteLine(FormattableString.Invariant($"From {then:F2} to {now:F2} s, {ratio:F2} times the time"));
    }

    private static double Seconds(string tool)
    {
        long start = Stopwatch.GetTimestamp();
        using var run = Process.Start(new ProcessStartInfo("dotnet", [tool, "run", ReleasedWork.VulcainFile]) { RedirectStandardOutput = true })!;
        run.StandardOutput.ReadToEnd();
        run.WaitForExit();
        return run.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalSeconds : throw new InvalidOperationException($"{tool} failed.");
    }
}
