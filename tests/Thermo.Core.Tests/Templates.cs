using System.Collections.Concurrent;

namespace Thermo.Core.Tests;

/// <summary>Each kind's template, solved once for all the tests that read its result.</summary>
internal static class Templates
{
    private static readonly ConcurrentDictionary<string, Lazy<Result>> Results = new();

    public static Result Solved(string kind) =>
        Results.GetOrAdd(kind, _ => new(() => CaseFile.Parse(CaseFile.Template(kind)).Solve())).Value;
}
