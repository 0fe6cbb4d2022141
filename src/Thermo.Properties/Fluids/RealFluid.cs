namespace Thermo.Properties;

/// <summary>
/// A fluid described by its reference equation of state, explicit in the Helmholtz energy, with correlations for viscosity, conductivity
/// and surface tension. It covers liquid, gas, wet and supercritical states.
/// </summary>
public sealed partial class RealFluid : Fluid
{
    /// <summary>The temperature, K, at which even extrapolation ends.</summary>
    private const double Hottest = 10_000;

    /// <summary>The pressure, Pa, at which the range starts: below every triple point, and far above where densities underflow.</summary>
    private const double LeastPressure = 1e-5;

    private readonly SaturationDome dome;
    private readonly StateSolver solver;
    private readonly double[][] melting, surfaceTension;
    private readonly double surfaceTensionTemperature;

    internal RealFluid(string name)
    {
        var data = DataFile.Read("Fluids/" + name);
        Name = name;
        Range = new(data.Number("minTemperature"), data.Number("maxTemperature"), LeastPressure, data.Number("maxPressure"));
        MaxTransportPressure = data.Number("maxTransportPressure");
        Equation = new(data["equation"], data.Number("molarMass"));
        dome = new(data, Equation);
        solver = new(Equation, dome);
        Transport = new(data, Equation, dome);
        melting = data.Has("melting") ? data["melting"].Rows("segments", width: 5) : [];
        surfaceTension = data.Has("surfaceTension") ? data["surfaceTension"].Rows("terms") : [];
        surfaceTensionTemperature = surfaceTension.Length > 0 ? data["surfaceTension"].Number("temperature") : 0;
        freezingTemperature = data.Optional("freezingTemperature")?.Value;
        bulkTable = new(new BulkSource(this));
        wallTable = new(new WallSource(this));
    }

    /// <inheritdoc/>
    public override string Name { get; }

    /// <summary>The states that the equation covers. Where the melting line is known, those below it are outside too.</summary>
    public override FluidRange Range { get; }

    /// <summary>The pressure, Pa, above which a state has viscosity and conductivity only if extrapolation is allowed.</summary>
    public double MaxTransportPressure { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Provenance> Sources => field ??= ReadSources();

    /// <inheritdoc/>
    public override CriticalPoint? Critical => dome.Critical;

    /// <summary>Below the critical temperature, what is denser is a liquid.</summary>
    internal double CriticalDensity => dome.CriticalDensity;

    /// <inheritdoc/>
    public override double? MolarMass => Equation.MolarMass;

    internal HelmholtzEquation Equation { get; }

    internal TransportModel Transport { get; }

    /// <inheritdoc/>
    public override FluidState AtPT(double pressure, double temperature, Extrapolation extrapolation = Extrapolation.Refuse)
    {
        CheckPressure(pressure, extrapolation);
        double coldest = LowestTemperature(pressure);
        if (!(temperature > 0 && temperature <= HighestTemperature(extrapolation))
            || (temperature < coldest && (extrapolation != Extrapolation.Allow || temperature < FreezingTemperature(pressure))))
        {
            throw OutOfRange(nameof(temperature), Dimension.Temperature.Format(temperature), pressure, extrapolation);
        }

        if (temperature < coldest)
        {
            return BelowTheRange(pressure, temperature);
        }

        bool liquid = IsLiquid(pressure, temperature);
        if (!liquid && !dome.IsPure && dome.Spans(pressure) && temperature < dome.Dew.Temperature(pressure))
        {
            throw Wet(pressure, temperature);
        }

        return Describe(solver.At(pressure, temperature, liquid), pressure, liquid, extrapolation);
    }

    /// <inheritdoc/>
    public override FluidState AtPH(double pressure, double enthalpy, Extrapolation extrapolation = Extrapolation.Refuse) =>
        AtCaloric(pressure, Caloric.Enthalpy, enthalpy, extrapolation, mayBeSolid: false);

    /// <summary>The state at a pressure (Pa) and entropy (J/(kg K)), which may be wet.</summary>
    /// <exception cref="InvalidInputException">The state is outside <see cref="Range"/> and extrapolation is refused.</exception>
    public FluidState AtPS(double pressure, double entropy, Extrapolation extrapolation = Extrapolation.Refuse) =>
        AtCaloric(pressure, Caloric.Entropy, entropy, extrapolation, mayBeSolid: false);

    /// <summary>The states at many pressures (Pa) and entropies (J/(kg K)). The three spans have one length.</summary>
    /// <exception cref="InvalidInputException">A state is refused; the field gives its index.</exception>
    public void AtEachPS(
        ReadOnlySpan<double> pressures, ReadOnlySpan<double> entropies, Span<FluidState> states,
        Extrapolation extrapolation = Extrapolation.Refuse) =>
        ForEach(pressures, entropies, states, (Fluid: this, extrapolation), static (with, p, s) => with.Fluid.AtPS(p, s, with.extrapolation));

    /// <summary>The lowest temperature in range at a pressure: the melting point where that is known and is the higher.</summary>
    internal double LowestTemperature(double pressure)
    {
        if (pressure < dome.BottomPressure)
        {
            return dome.IsPure ? Range.MinTemperature : Math.Max(Range.MinTemperature, dome.Dew.Temperature(pressure));
        }

        // Simon's equation, p = p₀ + a [(T/T₀)^c − 1]. A row holds T₀, p₀, a, c and the temperature from which it applies.
        double melts = 0;
        foreach (double[] row in melting)
        {
            melts = melts >= row[4] ? row[0] * Math.Pow(1 + (pressure - row[1]) / row[2], 1 / row[3]) : melts;
        }

        // A melting line may miss the equation's triple point by a hair.
        melts = pressure < 2 * dome.BottomPressure ? Math.Min(melts, dome.Bubble.Temperature(pressure)) : melts;
        return Math.Max(Range.MinTemperature, melts);
    }

    private double HighestTemperature(Extrapolation extrapolation) => extrapolation == Extrapolation.Allow ? Hottest : Range.MaxTemperature;

    // Above the critical pressure every state counts as on the liquid's branch.
    private bool IsLiquid(double pressure, double temperature) =>
        pressure >= dome.TopPressure || (pressure >= dome.BottomPressure && temperature <= dome.Bubble.Temperature(pressure));

    private void CheckPressure(double pressure, Extrapolation extrapolation)
    {
        bool extend = extrapolation == Extrapolation.Allow;
        double least = extend ? 1e-30 : Range.MinPressure, most = extend ? 2 * Range.MaxPressure : Range.MaxPressure;
        if (!(pressure >= least && pressure <= most))
        {
            throw PressureOutOfRange(pressure, least, most, extend);
        }
    }

    private InvalidInputException PressureOutOfRange(double pressure, double least, double most, bool extend) => new(nameof(pressure),
        $"{Dimension.Pressure.Format(pressure)} is outside the range of {Name}{(extend ? ", even extrapolated" : "")}. "
        + $"Use an absolute pressure from {Dimension.Pressure.Format(least)} to {Dimension.Pressure.Format(most)}.");

    private InvalidInputException Wet(double pressure, double temperature) => new(nameof(temperature),
        $"{Name} is wet at {Dimension.Pressure.Format(pressure)} and {Dimension.Temperature.Format(temperature)}: it boils from "
        + $"{Dimension.Temperature.Format(dome.Bubble.Temperature(pressure))} to {Dimension.Temperature.Format(dome.Dew.Temperature(pressure))}. "
        + "Give the state by its enthalpy or quality.");

    private InvalidInputException OutOfRange(string field, string value, double pressure, Extrapolation extrapolation)
    {
        double coldest = LowestTemperature(pressure);
        string from = Dimension.Temperature.FormatLimit(coldest) + (coldest > Range.MinTemperature ? ", where it freezes," : "");
        return new(field, $"{value} is outside the range of {Name}, which at {Dimension.Pressure.Format(pressure)} runs from {from} to "
            + $"{Dimension.Temperature.FormatLimit(Range.MaxTemperature)}. " + (extrapolation == Extrapolation.Allow
                ? $"Even extrapolated, it holds only from {Dimension.Temperature.FormatLimit(FreezingTemperature(pressure))}, "
                    + $"below which it may be wholly or partly solid, to {Dimension.Temperature.Format(Hottest)}."
                : "Use a state within it."));
    }

    private FluidState AtCaloric(double pressure, Caloric property, double target, Extrapolation extrapolation, bool mayBeSolid)
    {
        CheckPressure(pressure, extrapolation);
        string field = property == Caloric.Enthalpy ? "enthalpy" : "entropy";
        var dimension = property == Caloric.Enthalpy ? Dimension.SpecificEnergy : Dimension.SpecificHeat;
        return OnIsobar(pressure, property, Check.Finite(target, field, dimension), extrapolation) is { } state
            && (mayBeSolid || !state.IsExtrapolated || state.Temperature >= FreezingTemperature(pressure))
            ? state
            : throw OutOfRange(field, dimension.Format(target), pressure, extrapolation);
    }

    /// <summary>The state of an enthalpy or entropy at a valid pressure; null if it is out of range.</summary>
    private FluidState? OnIsobar(double pressure, Caloric property, double target, Extrapolation extrapolation)
    {
        double coldest = LowestTemperature(pressure), hottest = HighestTemperature(extrapolation);
        bool liquid = pressure >= dome.BottomPressure;
        EquationState state;
        if (dome.Spans(pressure))
        {
            state = dome.At(dome.Bubble, pressure);
            double bubble = StateSolver.ValueOf(state, property);
            if (target <= bubble)
            {
                hottest = Math.Max(coldest, state.Temperature);
            }
            else
            {
                var vapour = dome.At(dome.Dew, pressure);
                double dew = StateSolver.ValueOf(vapour, property);
                if (target < dew)
                {
                    return Mix(state, vapour, pressure, (target - bubble) / (dew - bubble));
                }

                (state, coldest, liquid) = (vapour, vapour.Temperature, false);
            }
        }
        else
        {
            state = solver.At(pressure, Math.Clamp(1.5 * dome.Critical.Temperature, coldest, Math.Max(coldest, Range.MaxTemperature)), liquid);
        }

        if (solver.TryReach(pressure, property, target, liquid, coldest, hottest, ref state))
        {
            var found = Describe(state, pressure, liquid, extrapolation);
            return property == Caloric.Enthalpy ? found with { Enthalpy = target } : found with { Entropy = target };
        }

        if (extrapolation != Extrapolation.Allow || state.Temperature > coldest)
        {
            return null;
        }

        var edge = solver.At(pressure, coldest, liquid);
        double temperature = StateSolver.TemperatureAfter(edge, property, target - StateSolver.ValueOf(edge, property));
        return temperature > 0 ? BelowTheRange(pressure, temperature) : null;
    }

    private FluidState Describe(in EquationState state, double pressure, bool liquid, Extrapolation extrapolation)
    {
        bool beyondTransport = pressure > MaxTransportPressure, extend = extrapolation == Extrapolation.Allow;
        var (viscosity, conductivity) = beyondTransport && !extend ? default : Transport.At(state);
        bool hot = state.Temperature >= dome.Critical.Temperature;
        return new()
        {
            Pressure = pressure,
            Temperature = state.Temperature,
            Density = state.Density,
            Enthalpy = state.Enthalpy,
            Entropy = state.Entropy,
            Cp = IfPhysical(state.Cp),
            Cv = IfPhysical(state.Cv),
            SoundSpeed = IfPhysical(state.SoundSpeed),
            Expansion = state.Expansion,
            Viscosity = IfPhysical(viscosity),
            Conductivity = IfPhysical(conductivity),
            Phase = pressure >= dome.Critical.Pressure ? hot ? Phase.Supercritical : Phase.SupercriticalLiquid
                : hot ? Phase.SupercriticalGas : liquid ? Phase.Liquid : Phase.Gas,
            IsExtrapolated = extend && (beyondTransport || pressure < Range.MinPressure || state.Temperature > Range.MaxTemperature),
        };
    }

    private static double? IfPhysical(double value) => value is > 0 and < double.PositiveInfinity ? value : null;

    private Provenance[] ReadSources()
    {
        var data = DataFile.Read("Fluids/" + Name);
        string temperatures = DataFile.Span(Range.MinTemperature, Range.MaxTemperature);
        string transport = $"Used from {temperatures}, up to {Dimension.Pressure.Format(MaxTransportPressure)}";
        (string Key, string Subject, string? Range)[] parts =
        [
            ("equation", "equation of state", $"{temperatures}, up to {Dimension.Pressure.Format(Range.MaxPressure)}"),
            ("viscosity", "viscosity", transport),
            ("conductivity", "conductivity", transport),
            ("surfaceTension", "surface tension", "The saturation line"),
            ("melting", "melting line", "Used only as the lower end of the range"),
        ];
        return [.. parts.Where(part => data.Has(part.Key)).Select(part => Source(data[part.Key], part.Subject, part.Range))];

        Provenance Source(DataNode part, string subject, string? range) => part.Source($"{data.Text("title")}, {subject}", range) with
        {
            Source = part.Text("source") + (data.Has("isOwnFit") ? "" : "; coefficients as given in CoolProp"),
        };
    }
}
