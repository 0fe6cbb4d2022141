namespace Thermo.Apps.Tests;

/// <summary>How the random engine of a seed ends. Odd seeds are small engines.</summary>
internal sealed record EngineTrial(int Seed, string Outcome, string Detail)
{
    // The verdict, the table and the warnings take further solves, so they are read for two engines in so many.
    private const int WholeEvery = 50;

    public static ThrustChamber EngineOf(int seed) => new RandomEngine(seed, isSmall: seed % 2 == 1).Dressed();

    public static EngineTrial Of(int seed)
    {
        var engine = EngineOf(seed);
        try
        {
            var result = engine.Solve();
            double mismatch = result.EnergyMismatch();
            bool isSound = mismatch < 1e-3 && result.Solution.March.WallTemperature.All(double.IsFinite)
                && (seed % WholeEvery > 1 || IsWhole(result));
            bool boils = result.Solution.Circuit(0).TwoPhase is not null;
            return new(seed, !isSound ? "Wrong" : boils ? "SolvedBoiling" : "Solved", $"energy is off by {mismatch}");
        }
        catch (NoSolutionException error)
        {
            bool hasVapour = error.Reason == NoSolutionReason.PhaseChange && engine.Circuits[0].Coolant is RealFluid;
            return new(seed, error.Message.Contains("NaN") ? "Wrong"
                : error.Position is null ? "Unplaced"
                : hasVapour ? "RefusedForBoiling"
                : error.Reason.ToString(), error.Message);
        }
        catch (InvalidInputException error)
        {
            return new(seed, error.Field.EndsWith("channels", StringComparison.Ordinal) ? "DoNotFit" : "Refused", error.Message);
        }
    }

    // Tables, figures and limits refuse a number that is not finite as they are built.
    private static bool IsWhole(Result result) => result.Summary.Count > 0 && result.Tables.Count > 0 && result.WarningsWith("NaN") is [];
}
