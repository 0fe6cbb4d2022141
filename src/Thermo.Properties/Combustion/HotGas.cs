using System.Runtime.CompilerServices;

namespace Thermo.Properties;

/// <summary>A state of a <see cref="HotGas"/>, in SI. Soot counts in its mass, but not in its viscosity and Prandtl number.</summary>
internal readonly record struct GasPoint(
    double Temperature, double Pressure, double Enthalpy, double Density,
    double Viscosity, double CpFrozen, double PrandtlFrozen, double SoundSpeed);

/// <summary>The gas that heats a wall: its stagnation state, its expansion, and the states that it takes in a boundary layer.</summary>
internal sealed class HotGas
{
    // Reactions are taken to stop here, or at the stagnation temperature if that is lower.
    private const double FreezingTemperature = 1200;

    private readonly ProductState state;
    private readonly Reactant? oxidizer, fuel;
    private readonly FluidGas? inert;

    private HotGas(ProductState state, Reactant? oxidizer, Reactant? fuel, FluidGas? inert) =>
        (this.state, this.oxidizer, this.fuel, this.inert) = (state, oxidizer, fuel, inert);

    public double Pressure => state.Pressure;

    public double Temperature => state.Temperature;

    public double Enthalpy => state.Enthalpy;

    public double GasConstant => state.GasConstant;

    public double CpFrozen => state.CpFrozen;

    public double GammaFrozen => state.GammaFrozen;

    public double GammaS => state.GammaS;

    public double Viscosity => Transport.Value.Viscosity;

    public double PrandtlFrozen => Transport.Value.Prandtl;

    public double XH2O => inert?.XH2O ?? state.GasFraction(MajorProducts.Steam);

    public double XCO2 => inert?.XCO2 ?? state.GasFraction(MajorProducts.CarbonDioxide);

    /// <summary>In shifting equilibrium.</summary>
    public double CStar => Flow.CStar;

    public IReadOnlyList<Provenance> Sources => inert?.Sources ?? Propellants.Sources(oxidizer!, fuel!);

    /// <summary>The same elements and enthalpy, undissociated.</summary>
    public WallGas Wall => field ??= inert is null ? WallGas.Of(new(state.Elements, Enthalpy), Pressure, fuel!.Temperature) : new(state, inert);

    private StrongBox<GasTransport> Transport => field ??= new(state.Transport());

    private Isentrope Flow => field ??= new(state, frozen: inert is not null);

    // The last state in equilibrium on the way to the wall, at the stagnation pressure.
    private ProductState Freezing => field ??= Layer(state, Math.Min(FreezingTemperature, Temperature), Pressure);

    /// <summary>Burns in equilibrium. With a temperature or a share of c*, state and enthalpy are those of incomplete burning.</summary>
    public static HotGas Burn(
        Reactant oxidizer, Reactant fuel, double mixtureRatio, double pressure, double? temperature = null, double? cStarEfficiency = null)
    {
        var burnt = Propellants.MixAtWall(oxidizer, fuel, mixtureRatio, pressure).Burn(pressure, temperature, cStarEfficiency);
        if (burnt.Elements[ChemicalElements.C] > burnt.Elements[ChemicalElements.O] && burnt.Temperature > 2700)
        {
            throw new NoSolutionException(NoSolutionReason.OutOfRange,
                $"At {Dimension.Temperature.Format(burnt.Temperature)} with more carbon than oxygen, the flame holds carbon vapour, " +
                "which the models of heat transfer leave out. Use a mixture with more oxygen than carbon.");
        }

        return burnt.IsExtrapolated ? throw CombustionGas.OutOfRange(burnt, "Check the mixture ratio.") : new(burnt, oxidizer, fuel, null);
    }

    /// <summary>A gas that does not react, taken as ideal.</summary>
    public static HotGas Of(Fluid fluid, double temperature, double pressure)
    {
        var gas = new FluidGas(fluid, temperature, pressure);
        return new(gas.State, null, null, gas);
    }

    /// <summary>By <see cref="FourGreyGases"/>, also where <see cref="EmissivityCovers"/> is false.</summary>
    public double Emissivity(double beamLength) => FourGreyGases.Emissivity(Temperature, Pressure, XH2O, XCO2, beamLength, Extrapolation.Allow);

    /// <summary>False outside the model's range, and where soot or hydrogen fluoride, which it leaves out, would radiate.</summary>
    public bool EmissivityCovers(double beamLength) => FourGreyGases.Covers(Temperature, Pressure, XH2O, XCO2, beamLength)
        && state.GasFraction(MajorProducts.Soot) == 0 && state.GasFraction(MajorProducts.HydrogenFluoride) < 0.02;

    /// <summary>For the states in a boundary layer.</summary>
    public IsobarSampler Sampler() => new(this);

    /// <summary>Whether every state of the two is the same to the last bit.</summary>
    public bool IsSameAs(HotGas other) => this == other
        || (Pressure == other.Pressure && Temperature == other.Temperature && Enthalpy == other.Enthalpy && state.System == other.state.System
            && state.Moles.SequenceEqual(other.state.Moles) && state.Elements.SequenceEqual(other.state.Elements));

    /// <summary>The state on the isentrope, in shifting equilibrium.</summary>
    public GasPoint Expanded(double pressure) => Point(OnIsentrope(pressure));

    public double ExpandedDensity(double pressure) => OnIsentrope(pressure).Density;

    private static ProductState Layer(ProductState near, double temperature, double pressure) =>
        ChemicalEquilibrium.Shift(near, new(Assigned.Temperature, temperature, pressure, FastOnly: true));

    private static GasPoint Point(ProductState at)
    {
        var transport = at.Transport();
        return new(at.Temperature, at.Pressure, at.Enthalpy, at.Density, transport.Viscosity, at.CpFrozen, transport.Prandtl, at.SoundSpeed);
    }

    private ProductState OnIsentrope(double pressure) => pressure == Pressure ? state : Flow.At(pressure);

    /// <summary>
    /// The states in a boundary layer: in equilibrium down to 1200 K and frozen below. Nothing condenses, and soot and the slow species
    /// (methane, acetylene, ammonia, HCN) keep their stagnation amounts. Along an isobar each starts from the one before, on one thread.
    /// </summary>
    internal sealed class IsobarSampler(HotGas gas)
    {
        private ProductState? last;

        public GasPoint AtTP(double temperature, double pressure)
        {
            if (gas.inert is not null)
            {
                return Point(gas.state.FrozenAt(temperature, pressure));
            }

            double reacting = Math.Max(temperature, gas.Freezing.Temperature);
            if (last?.Pressure != pressure)
            {
                last = Layer(reacting > Math.Max(0.6 * gas.Temperature, gas.Freezing.Temperature) ? gas.state : gas.Freezing, reacting, pressure);
            }
            else if (last.Temperature != reacting)
            {
                last = Layer(last, reacting, pressure);
            }

            return Point(temperature < reacting ? last.FrozenAt(temperature, pressure) : last);
        }
    }
}
