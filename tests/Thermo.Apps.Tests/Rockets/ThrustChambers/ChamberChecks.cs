namespace Thermo.Apps.Tests;

/// <summary>Reads a chamber's result.</summary>
internal static class ChamberChecks
{
    public static double[] Column(this Result result, string name) => [.. result.Tables[0][name].Values.Select(value => value ?? double.NaN)];

    public static double? Figure(this Result result, string name) => result.Summary.Single(figure => figure.Name == name).Value;

    public static Limit Limit(this Result result, string key) => result.Limits.Single(limit => limit.Key == key);

    public static string[] WarningsWith(this Result result, string words) =>
        [.. result.Warnings.Select(warning => warning.Message).Where(message => message.Contains(words, StringComparison.Ordinal))];

    /// <summary>The result, or null where the engine fails for a physical reason.</summary>
    public static ThrustChamberResult SolveOrNull(this ThrustChamber chamber)
    {
        try
        {
            return chamber.Solve();
        }
        catch (NoSolutionException error) when (error.Reason != NoSolutionReason.NotConverged)
        {
            return null;
        }
    }

    /// <summary>
    /// The worst mismatch over the passes between the flux on the wall and the coolant's gain in h(p, T) + u²/2, as a share of the heat.
    /// It reads the rows behind the table, since the table would also solve both ends of the range.
    /// </summary>
    public static double EnergyMismatch(this ThrustChamberResult result) => result.Runs.Where(rows => rows[0].Cooled is not null).Max(rows =>
    {
        var wall = rows[0].Cooled;
        FluidState State(ChamberRow row) => row.Coolant.Value.Quality is { } quality
            ? ((RealFluid)wall.Circuit.Coolant).AtPX(row.CoolantPressure.Value, quality)
            : wall.Circuit.Coolant.AtPT(row.CoolantPressure.Value, row.CoolantTemperature.Value);
        double Total(ChamberRow row) => State(row).Enthalpy + wall.Stream.Speed[row.Row] * wall.Stream.Speed[row.Row] / 2;
        double Ring(ChamberRow row) => Math.Tau * row.Radius * row.Share * row.Flux;
        double heat = rows.Zip(rows.Skip(1), (a, b) => (Ring(a) + Ring(b)) / 2 * double.Hypot(b.X - a.X, b.Radius - a.Radius)).Sum();
        double flow = rows[0].Pass.MassFlow, gain = flow * (Total(rows.MaxBy(row => row.Row)) - Total(rows.MinBy(row => row.Row)));

        // The look-up's own error in temperature is a floor that a tiny rise cannot get under.
        return Math.Abs(gain - heat) / Math.Max(Math.Abs(heat), flow * (State(rows[^1]).Cp ?? 0) * 0.05 * rows[^1].CoolantTemperature.Value);
    });
}
