namespace Thermo.Properties;

public sealed partial class TabulatedFluid
{
    internal override FluidState TrialAtPT(double pressure, double temperature) => AtTemperature(pressure, temperature, Extrapolation.Allow);

    internal override FluidState TrialAtPH(double pressure, double enthalpy) => AtEnthalpy(pressure, enthalpy, Extrapolation.Allow);

    private FluidState Unfrozen(in FluidState state, string field) => state.IsExtrapolated && state.Temperature < Freezing.Temperature
        ? throw TableRefusals.Freezes(Name, field, Freezing)
        : state;

    private FluidState AtTemperature(double pressure, double temperature, Extrapolation extrapolation)
    {
        // Asked first, so that a good state does not wait for the table of dimensions.
        if (!(pressure > 0 && temperature > 0 && pressure + temperature < double.PositiveInfinity))
        {
            Check.Positive(pressure, nameof(pressure), Dimension.Pressure);
            Check.Positive(temperature, nameof(temperature), Dimension.Temperature);
        }

        if (!IsOwnPhase(pressure, temperature))
        {
            throw isGas
                ? TableRefusals.Condenses(Name, pressure, temperature, boiling!.Temperature(pressure))
                : TableRefusals.Boils(Name, pressure, temperature, boiling!.Temperature(pressure));
        }

        return State(pressure, temperature) with { IsExtrapolated = IsOutside(pressure, temperature, extrapolation) };
    }

    private FluidState AtEnthalpy(double pressure, double enthalpy, Extrapolation extrapolation)
    {
        Check.Positive(pressure, nameof(pressure), Dimension.Pressure);
        Check.Finite(enthalpy, nameof(enthalpy), Dimension.SpecificEnergy);
        grid.AtEnthalpy(pressure, enthalpy - PressureTerm(pressure), out double temperature);
        return temperature > 0
            ? AtTemperature(pressure, temperature, extrapolation) with { Enthalpy = enthalpy }
            : throw new InvalidInputException(nameof(enthalpy),
                $"{Dimension.SpecificEnergy.Format(enthalpy)} puts {Name} below absolute zero. Use a higher enthalpy.");
    }

    private FluidState State(double pressure, double temperature)
    {
        var values = grid.At(pressure, temperature, out double enthalpy);
        var found = Properties(pressure, temperature, enthalpy, values);
        double relativeSlope = grid.Slopes(pressure, temperature)[PropertyGrid.Density] / values[PropertyGrid.Density];
        return new()
        {
            Pressure = pressure,
            Temperature = temperature,
            Enthalpy = enthalpy + PressureTerm(pressure),
            Density = found.Density,
            Cp = found.Cp,
            Viscosity = isComplete || !missing.Contains("viscosity") ? Viscosity(found.Viscosity) : null,
            Conductivity = isComplete || !missing.Contains("conductivity") ? found.Conductivity : null,
            SoundSpeed = isIdealGas ? 1 / found.InverseSoundSpeed : null,
            Expansion = isGas ? relativeSlope : -relativeSlope,
            Phase = (pressure >= Critical?.Pressure, temperature >= Critical?.Temperature) switch
            {
                (true, true) => Phase.Supercritical,
                (true, false) => Phase.SupercriticalLiquid,
                (false, true) => Phase.SupercriticalGas,
                _ => Phase,
            },
        };
    }

    private FluidState VapourOver(in FluidState liquid, double latentHeat) => new()
    {
        Pressure = liquid.Pressure,
        Temperature = liquid.Temperature,
        Enthalpy = liquid.Enthalpy + latentHeat,
        Density = 1 / (1 / liquid.Density + latentHeat / (liquid.Temperature * boiling!.Slope(liquid.Pressure, liquid.Temperature))),
        Phase = Phase.Gas,
        Quality = 1,
        IsExtrapolated = liquid.IsExtrapolated,
    };
}
