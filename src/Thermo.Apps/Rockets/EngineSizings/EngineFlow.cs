using MathNet.Numerics.Optimization;

namespace Thermo.Apps;

/// <summary>An engine's one-dimensional flow, checked and in SI: from its thrust and its gas to the flow and the throat.</summary>
internal sealed class EngineFlow
{
    private const double WidestRatio = 5000, SeparationShare = 0.4;

    private readonly double? givenRatio, givenExit;
    private readonly double efficiency;

    // The loss ratio is the injector face's pressure over the stagnation pressure.
    private EngineFlow(EngineSizing sizing, double lossRatio)
    {
        Thrust = Check.Within(sizing.Thrust.Newtons, 1e-3, 1e9, "thrust", Dimension.Force);
        Gas = Check.Given(sizing.Gas, "gas", "Give the chamber's pressure and the propellants.");
        Pressure = Check.Within(GasSetup.GivenPressure(Gas) / lossRatio, 1e3, 1e8, "gas.pressure", Dimension.Pressure);
        Ambient = Check.Within(sizing.AmbientPressure?.Pascals ?? 0, 0, Pressure, "ambientPressure", Dimension.Pressure);
        efficiency = Check.Within(sizing.NozzleEfficiency ?? 1, 0.5, 1, "nozzleEfficiency");
        (givenRatio, givenExit) = Expansion(sizing);
        if (sizing.PerfectGas is null && Gas.Fluid is null)
        {
            Gas = Gas.MixtureRatio is null ? Gas with { MixtureRatio = BestRatio() } : Gas;
            Setup = SetupOf(Gas);
            Burn(Setup);
        }
        else
        {
            Setup = (Gas.Fluid ?? Gas.Oxidizer ?? (object?)Gas.Fuel) is null ? null : SetupOf(Gas);
            Expand(sizing.PerfectGas);
        }

        VacuumImpulse *= efficiency;
        Impulse = VacuumImpulse - Ambient * AreaRatio * CStar / Pressure;
        if (Impulse < 0.05 * VacuumImpulse)
        {
            throw new NoSolutionException(NoSolutionReason.Infeasible,
                $"A nozzle of area ratio {Dimension.None.Format(AreaRatio)} gives next to no thrust " +
                $"against {Dimension.Pressure.Format(Ambient)}. Expand less, or use a higher chamber pressure.");
        }

        MassFlow = Thrust / Impulse;
        ThroatRadius = Math.Sqrt(MassFlow * CStar / (Math.PI * Pressure));
    }

    /// <summary>The gas as described, with the mixture ratio that was found.</summary>
    public ChamberGas Gas { get; }

    /// <summary>Null where only a perfect gas is given.</summary>
    public GasSetup? Setup { get; }

    public double Thrust { get; }

    public double Pressure { get; }

    public double Ambient { get; }

    public double Temperature { get; private set; }

    public double MolarMass { get; private set; }

    /// <summary>The isentropic exponent in the chamber.</summary>
    public double Gamma { get; private set; }

    public double CStar { get; private set; }

    public double AreaRatio { get; private set; }

    public (double Pressure, double Temperature, double Speed, double Mach) Exit { get; private set; }

    public double VacuumImpulse { get; private set; }

    public double Impulse { get; }

    public double MassFlow { get; }

    public double ThroatRadius { get; }

    public double? FuelFlow => MassFlow / (1 + Gas.MixtureRatio);

    public double? OxidizerFlow => MassFlow - FuelFlow;

    public double VacuumThrust => MassFlow * VacuumImpulse;

    public double ThrustCoefficient => Impulse / CStar;

    public IReadOnlyList<Provenance> Sources { get; private set; } = [];

    public bool MaySeparate => Exit.Pressure < SeparationShare * Ambient;

    /// <summary>Whether a gas that does not react leaves colder than it boils, or than its data goes.</summary>
    public bool MayCondense => Gas.Fluid is { } fluid
        && Exit.Temperature < (fluid.SaturationTemperature(Exit.Pressure) ?? fluid.Range.MinTemperature);

    /// <summary>
    /// The flow of a sizing. Where the injector face's pressure is given, the stagnation pressure follows from the contraction, whose
    /// default follows from the throat; each round gains two digits.
    /// </summary>
    public static EngineFlow Of(EngineSizing sizing)
    {
        var flow = new EngineFlow(sizing, 1);
        for (int round = 0; flow.Gas.InjectorPressure is not null && round < 3; round++)
        {
            double contraction = EngineOutline.Contraction(sizing.Shape ?? new(), flow.ThroatRadius);
            flow = new(sizing with { Gas = flow.Gas }, flow.LossRatio(contraction));
        }

        return flow;
    }

    /// <summary>The pressure at the injector face of a chamber with this area over the throat's.</summary>
    public double InjectorPressure(double contraction) => Gas.InjectorPressure?.Pascals ?? Pressure * LossRatio(contraction);

    /// <summary>The perfect gas at a diameter, as a multiple of the throat's.</summary>
    public (double Pressure, double Temperature, double Speed, double Mach) At(double relativeDiameter, bool supersonic) =>
        AtMach(RelativeSpeed.Mach(Math.Max(relativeDiameter, 1), Gamma, supersonic));

    private (double Pressure, double Temperature, double Speed, double Mach) AtMach(double mach)
    {
        double cooled = 1 / (1 + (Gamma - 1) / 2 * mach * mach);
        return (Pressure * Math.Pow(cooled, Gamma / (Gamma - 1)), Temperature * cooled,
            mach * Math.Sqrt(Gamma * Constants.MolarGasConstant / MolarMass * Temperature * cooled), mach);
    }

    // A gas that does not burn loses no stagnation pressure.
    private double LossRatio(double contraction) => Gas.Fluid is null ? FiniteChamber.PressureRatio(contraction, Gamma) : 1;

    private GasSetup SetupOf(ChamberGas gas) => new(gas with { Pressure = UnitsNet.Pressure.FromPascals(Pressure), InjectorPressure = null });

    private (double? Ratio, double? Exit) Expansion(EngineSizing sizing)
    {
        if (sizing.ExitPressure is not null)
        {
            ChamberInputs.Unused(sizing.PressureRatio, "pressureRatio", "so is exitPressure");
        }

        string field = sizing.PressureRatio is not null ? "pressureRatio"
            : sizing.ExitPressure is null && Ambient > 0 ? "ambientPressure"
            : "exitPressure";
        double? exit = sizing.PressureRatio is { } ratio ? Pressure / Check.Within(ratio, 2.5, 1e7, field) : sizing.ExitPressure?.Pascals;

        // Combustion tables give the area ratio that goes with a pressure ratio, so with them both may stand.
        if (sizing.AreaRatio is not null && sizing.PerfectGas?.VacuumImpulse is null)
        {
            ChamberInputs.Unused(exit, field, "so is areaRatio, which sets it");
        }

        if (exit is null && sizing.AreaRatio is null && Ambient > Pressure / 2.5)
        {
            throw new InvalidInputException("gas.pressure", $"{Dimension.Pressure.Format(Pressure)} is less than 2.5 times the ambient " +
                $"{Dimension.Pressure.Format(Ambient)}, too little for a supersonic nozzle. Use more.");
        }

        exit ??= sizing.AreaRatio is not null ? null : Ambient > 0 ? Ambient
            : throw new InvalidInputException("areaRatio", "is missing. In a vacuum, give it or an exitPressure.");
        return (sizing.AreaRatio is { } area ? Check.Within(area, 1.01, WidestRatio, "areaRatio") : null,
            exit is { } given ? Check.Within(given, 1e-7 * Pressure, Pressure / 2.5, field, Dimension.Pressure) : null);
    }

    private (CombustionChamber Chamber, ExpansionStation Exit) Equilibrium(GasSetup setup)
    {
        var chamber = Combustion.Burn(setup.Oxidizer!, setup.Fuel!, setup.MixtureRatio, Pressure, Gas.Temperature?.Kelvins, Gas.CStarEfficiency);
        return (chamber, givenRatio is { } ratio ? chamber.AtAreaRatio(ratio) : chamber.AtPressure(givenExit!.Value));
    }

    private void Burn(GasSetup setup)
    {
        var (chamber, exit) = Equilibrium(setup);
        (Temperature, MolarMass, Gamma, CStar, Sources) =
            (chamber.Temperature, chamber.MolarMass, chamber.GammaS, chamber.CStar, chamber.Sources);
        (AreaRatio, VacuumImpulse, Exit) = (Narrow(exit.AreaRatio), exit.VacuumImpulse, (exit.Pressure, exit.Temperature, exit.Speed, exit.Mach));
    }

    private void Expand(PerfectExhaust? given)
    {
        Gamma = given is null ? Setup!.Core.GammaFrozen : Check.Within(given.Gamma, 1.05, 1.67, "perfectGas.gamma");
        Temperature = given is null
            ? Setup!.Core.Temperature
            : Check.Within(given.Temperature.Kelvins, 50, 6000, "perfectGas.temperature", Dimension.Temperature);
        MolarMass = given is null ? Constants.MolarGasConstant / Setup!.Core.GasConstant
            : Check.Within(given.MolarMass.KilogramsPerMole, 1e-3, 0.5, "perfectGas.molarMass", Dimension.MolarMass);
        Sources = given is null ? Setup!.Core.Sources : [];
        double MassFlux((double Pressure, double Temperature, double Speed, double Mach) gas) =>
            gas.Pressure * MolarMass / (Constants.MolarGasConstant * gas.Temperature) * gas.Speed;
        Exit = givenExit is { } exit
            ? AtMach(Math.Sqrt(2 / (Gamma - 1) * (Math.Pow(Pressure / exit, (Gamma - 1) / Gamma) - 1)))
            : At(Math.Sqrt(givenRatio!.Value), supersonic: true);
        double Tabulated(Speed? figure, double own, string key) =>
            figure is { } speed ? Check.Within(speed.MetersPerSecond, 0.6 * own, 1.4 * own, $"perfectGas.{key}", Dimension.Speed) : own;
        AreaRatio = givenRatio ?? Narrow(MassFlux(AtMach(1)) / MassFlux(Exit));
        CStar = Tabulated(given?.CStar, Pressure / MassFlux(AtMach(1)), "cStar");
        VacuumImpulse = Tabulated(given?.VacuumImpulse, Exit.Speed + AreaRatio * CStar * Exit.Pressure / Pressure, "vacuumImpulse");
        Check.Positive(Gas.MixtureRatio ?? 1, "gas.mixtureRatio");
    }

    private static double Narrow(double areaRatio) => areaRatio <= WidestRatio ? areaRatio : throw new InvalidInputException("exitPressure",
        $"needs an area ratio of {Dimension.None.Format(areaRatio)}. Use a pressure that needs at most {Dimension.None.Format(WidestRatio)}.");

    // The impulse has one summit, on the rich side of stoichiometry. Three digits are all that its flatness deserves.
    private double BestRatio()
    {
        ChamberInputs.Unused(Gas.Temperature, "gas.temperature", "the mixture ratio that it belongs to is not");
        var (oxidizer, fuel) = (Check.Given(Gas.Oxidizer, "gas.oxidizer", "Give an oxidizer, such as LOX."),
            Check.Given(Gas.Fuel, "gas.fuel", "Give a fuel, such as LH2."));
        double stoichiometric;
        try
        {
            stoichiometric = Combustion.StoichiometricRatio(oxidizer, fuel);
        }
        catch (InvalidInputException error)
        {
            throw error.At($"gas.{error.Field}");
        }

        double Loss(double share)
        {
            try
            {
                return -Equilibrium(SetupOf(Gas with { MixtureRatio = share * stoichiometric })).Exit.Impulse(Ambient);
            }
            catch (NoSolutionException)
            {
                return 0;
            }
        }

        const int Richest = 3, Leanest = 24;
        int twentieths = Enumerable.Range(Richest, Leanest - Richest + 1).MinBy(i => Loss(i / 20.0));
        double rough = twentieths is > Richest and < Leanest ? twentieths / 20.0 : throw new InvalidInputException("gas.mixtureRatio",
            $"is missing, and the impulse has no summit between {Dimension.None.Format(Richest * stoichiometric / 20)} and " +
            $"{Dimension.None.Format(Leanest * stoichiometric / 20)}. Give it.");
        double best = GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(Loss), rough - 0.05, rough + 0.05, 1e-3)
            .MinimizingPoint * stoichiometric;
        return Math.Round(best, Math.Clamp(2 - (int)Math.Floor(Math.Log10(best)), 0, 10));
    }
}
