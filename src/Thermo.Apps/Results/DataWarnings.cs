namespace Thermo.Apps;

/// <summary>The warnings for data that was extended and for correlations that were used outside their range.</summary>
internal static class DataWarnings
{
    public static IEnumerable<Warning> Beyond(string what, PropertyCurve curve, params double[] temperatures) =>
        Beyond(what, curve.MinTemperature, curve.MaxTemperature, temperatures);

    public static IEnumerable<Warning> Beyond(Fluid fluid, double pressure, double one, double other)
    {
        var range = fluid.Range;
        var temperatures = Beyond($"The data of {fluid.Name}", range.MinTemperature, range.MaxTemperature, one, other);
        return pressure >= range.MinPressure && pressure <= range.MaxPressure ? temperatures : temperatures.Append(new(WarningKind.Extrapolated,
            $"The data of {fluid.Name} covers {Dimension.Pressure.Format(range.MinPressure)} to {Dimension.Pressure.Format(range.MaxPressure)}; "
            + $"it was extended to {Dimension.Pressure.Format(pressure)}."));
    }

    /// <summary>The warning that a correlation was used at such a place: "Re = 2400".</summary>
    public static Warning Outside(Provenance correlation, string where) =>
        new(WarningKind.OutsideRange, $"{correlation.Subject}: used at {where}, outside the range ({correlation.Range}).");

    /// <summary>The highest temperature of a solid: the one given or its own, and never above its melting point.</summary>
    public static double? Allowed(Solid? solid, double? given = null) =>
        new[] { given ?? solid?.AllowableTemperature, solid?.MeltingTemperature }.Min();

    /// <summary>Why a solid's limit cannot be met, if it is only the melting point, which can break it but shows no wall safe.</summary>
    public static string? OnlyMelts(Solid? solid, double? given = null) => (given ?? solid?.AllowableTemperature) is null
        ? $"Only the melting point of {solid?.Name} is known. Give a highest temperature, or the material an allowableTemperature."
        : null;

    /// <summary>The limit on a solid's temperature, which is not assessed where none is known.</summary>
    public static Limit Hottest(string key, string label, double temperature, double? allowed, string advice, string needs) =>
        allowed is { } most
        ? Limit.AtMost(key, label, Dimension.Temperature, temperature, most, advice)
        : Limit.NotAssessed(key, label, Dimension.Temperature, needs);

    private static IEnumerable<Warning> Beyond(string what, double least, double most, params double[] temperatures) => temperatures
        .Where(temperature => temperature < least * (1 - 1e-9) || temperature > most * (1 + 1e-9))
        .Select(temperature => new Warning(WarningKind.Extrapolated, $"{what} covers {Dimension.Temperature.Format(least)} to "
            + $"{Dimension.Temperature.Format(most)}; it was extended to {Dimension.Temperature.Format(temperature)}."));
}
