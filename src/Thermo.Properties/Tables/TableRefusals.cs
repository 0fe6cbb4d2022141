namespace Thermo.Properties;

/// <summary>The states that tabulated and constant fluids refuse, in the same words.</summary>
internal static class TableRefusals
{
    /// <summary>A temperature found from an enthalpy may pass a limit by this much, K, through rounding alone.</summary>
    public const double RoundOff = 1e-9;

    /// <summary>Whether a state is outside a range; throws instead where extrapolation is refused.</summary>
    public static bool IsOutside(string name, FluidRange range, double pressure, double temperature, Extrapolation extrapolation)
    {
        bool temperatureFits = temperature >= range.MinTemperature - RoundOff && temperature <= range.MaxTemperature + RoundOff;
        bool fits = temperatureFits && pressure >= range.MinPressure && pressure <= range.MaxPressure;
        if (fits || extrapolation == Extrapolation.Allow)
        {
            return !fits;
        }

        throw temperatureFits
            ? Outside(nameof(pressure), pressure, range.MinPressure, range.MaxPressure, Dimension.Pressure, "")
            : Outside(nameof(temperature), temperature, range.MinTemperature, range.MaxTemperature, Dimension.Temperature,
                $" at {Dimension.Pressure.Format(pressure)}");

        InvalidInputException Outside(string field, double value, double least, double most, Dimension dimension, string place) => new(field,
            $"{dimension.Format(value)} is outside the data of {name}{place}. " +
            $"Use {dimension.FormatLimit(least)} to {dimension.FormatLimit(most)}.");
    }

    public static InvalidInputException Boils(string name, double pressure, double temperature, double boilingPoint) => new(nameof(temperature),
        $"{name} boils at {Dimension.Temperature.Format(boilingPoint)} under {Dimension.Pressure.Format(pressure)}, and its data is for " +
        $"the liquid alone, so {Dimension.Temperature.Format(temperature)} is too hot. Use a lower temperature or a higher pressure.");

    public static InvalidInputException Freezes(string name, string field, FreezingPoint point) => new(field,
        $"puts {name} below {Dimension.Temperature.FormatLimit(point.Temperature)}{(point.IsRecalled ? " (a recalled figure)" : "")}, " +
        "where it may be wholly or partly solid. No extrapolation describes that. Use a warmer state.");

    public static InvalidInputException Condenses(string name, double pressure, double temperature, double dewPoint) => new(nameof(temperature),
        $"{name} condenses at {Dimension.Temperature.Format(dewPoint)} under {Dimension.Pressure.Format(pressure)}, and its data is for " +
        $"the gas alone, so {Dimension.Temperature.Format(temperature)} is too cold. Use a higher temperature or a lower pressure.");
}

/// <summary>The temperature below which a fluid may be solid, and whether it was entered from memory.</summary>
internal readonly record struct FreezingPoint(double Temperature, bool IsRecalled);
