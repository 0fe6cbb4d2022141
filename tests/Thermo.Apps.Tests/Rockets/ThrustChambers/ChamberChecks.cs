namespace Thermo.Apps.Tests;

/// <summary>Reads a chamber's result through its public table alone.</summary>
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
    /// The worst mismatch over the passes between the table's flux on the wall and the coolant's gain in h(p, T) + u²/2, as a share of the
    /// heat.
    /// </summary>
    public static double EnergyMismatch(this ThrustChamberResult result)
    {
        var chamber = (ThrustChamber)result.Calculation;
        double[] x = result.Column("x_m"), r = result.Column("radius_m");
        double[] q = result.Column("heat_flux_W_m2"), share = result.Column("circumference_share");
        double[] p = result.Column("coolant_p_Pa"), t = result.Column("coolant_T_K");
        double[] u = result.Column("coolant_speed_m_s"), flow = result.Column("coolant_mass_flow_kg_s");
        double[] way = result.Column("channel_distance_m"), quality = result.Column("coolant_quality");
        return Enumerable.Range(0, x.Length)
            .Where(i => result.Stations[i].Circuit is not null).GroupBy(i => (result.Stations[i].Circuit, result.Stations[i].Pass)).Max(pass =>
        {
            var fluid = chamber.Circuits[pass.Key.Circuit.Value].Coolant;
            FluidState State(int i) => quality[i] >= 0 ? ((RealFluid)fluid).AtPX(p[i], quality[i]) : fluid.AtPT(p[i], t[i]);
            double Total(int i) => State(i).Enthalpy + u[i] * u[i] / 2;
            double Ring(int i) => Math.Tau * r[i] * share[i] * q[i];
            double heat = pass.Skip(1).Sum(i => (Ring(i - 1) + Ring(i)) / 2 * double.Hypot(x[i] - x[i - 1], r[i] - r[i - 1]));
            double gain = flow[pass.First()] * (Total(pass.MaxBy(i => way[i])) - Total(pass.MinBy(i => way[i])));

            // The look-up's own error in temperature is a floor that a tiny rise cannot get under.
            return Math.Abs(gain - heat) / Math.Max(Math.Abs(heat),
                flow[pass.First()] * (State(pass.Last()).Cp ?? 0) * 0.05 * t[pass.Last()]);
        });
    }
}
