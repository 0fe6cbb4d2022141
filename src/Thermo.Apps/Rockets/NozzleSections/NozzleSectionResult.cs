namespace Thermo.Apps;

/// <summary>A solved section of a nozzle. Its summary has every step of the hand calculation.</summary>
public sealed class NozzleSectionResult : Result
{
    private static readonly Provenance Method = new("The cooling of one section of a nozzle", "The Kyiv manual (2016)")
    {
        Range = "A frozen gas, a flat wall, and an annular gap with Nu = 0.021 Re^0.8 Pr^0.4 at the coolant's inlet temperature",
        Uncertainty = "Its mass-weighted conductivity is 25 to 40 % below that of Wilke's rule for gases with hydrogen",
    };

    private readonly NozzleSection section;
    private readonly NozzleBalance balance;
    private readonly NozzleState state;
    private readonly GapFlow gap;

    internal NozzleSectionResult(NozzleSection section, NozzleBalance balance, NozzleState state) : base(section) =>
        (this.section, this.balance, this.state, gap) = (section, balance, state, balance.Gap(state));

    /// <summary>The height of the annular gap.</summary>
    public Length Gap => Length.FromMeters(gap.Height);

    /// <summary>The coating's thickness, as given or found; zero for a bare wall.</summary>
    public Length CoatingThickness => Length.FromMeters(state.CoatingThickness);

    /// <summary>The total flux into the wall.</summary>
    public HeatFlux HeatFlux => HeatFlux.FromWattsPerSquareMeter(state.Heating.Flux);

    /// <summary>The temperature of the gas-side surface.</summary>
    public Temperature SurfaceTemperature => Temperature.FromKelvins(state.Surface);

    /// <summary>The temperature of the metal's hot face.</summary>
    public Temperature MetalTemperature => Temperature.FromKelvins(state.Metal);

    /// <summary>The temperature of the wall's coolant side.</summary>
    public Temperature CoolantSideTemperature => Temperature.FromKelvins(state.CoolantSide);

    /// <summary>The coolant's mean speed in the gap.</summary>
    public Speed CoolantSpeed => Speed.FromMetersPerSecond(gap.Speed);

    /// <summary>How much the coolant warms over the section.</summary>
    public TemperatureDelta CoolantRise => TemperatureDelta.FromKelvins(gap.Rise);

    private protected override IEnumerable<Figure> DescribeSummary()
    {
        var (gas, heating) = (balance.Stream, state.Heating);
        return
        [
            new("gap", "Gap", Dimension.Length, Gap.Meters),
            new("coating_thickness", "Coating", Dimension.Length, balance.Coating is null ? null : state.CoatingThickness),
            new("surface_T", "Surface", Dimension.Temperature, state.Surface),
            new("metal_T", "Hot face of the metal", Dimension.Temperature, state.Metal),
            new("wall_coolant_side_T", "Wall, coolant side", Dimension.Temperature, state.CoolantSide),
            new("heat_flux", "Heat flux", Dimension.HeatFlux, heating.Flux),
            new("convective_flux", "Convective flux", Dimension.HeatFlux, heating.Convective),
            new("radiative_flux", "Radiative flux", Dimension.HeatFlux, heating.Radiative),
            new("gas_molar_mass", "Gas: molar mass", Dimension.MolarMass, gas.MolarMass),
            new("gas_density", "Gas: density", Dimension.Density, gas.Density),
            new("gas_speed", "Gas: speed", Dimension.Speed, gas.Speed),
            new("gas_mach", "Gas: Mach number", Dimension.None, gas.Mach),
            new("stagnation_T", "Gas: stagnation temperature", Dimension.Temperature, gas.Stagnation),
            new("recovery_T", "Gas: recovery temperature", Dimension.Temperature, gas.Recovery),
            new("gas_cp", "Gas at the surface: cp", Dimension.SpecificHeat, heating.Cp),
            new("gas_viscosity", "Gas at the surface: viscosity", Dimension.Viscosity, heating.Viscosity),
            new("gas_conductivity", "Gas at the surface: conductivity", Dimension.Conductivity, heating.Conductivity),
            new("gas_prandtl", "Gas at the surface: Prandtl number", Dimension.None, heating.Prandtl),
            new("gas_reynolds", "Gas at the surface: Reynolds number", Dimension.None, heating.Reynolds),
            new("gas_nusselt", "Gas at the surface: Nusselt number", Dimension.None, heating.Nusselt),
            new("gas_coefficient", "Gas-side coefficient", Dimension.HeatTransferCoefficient, heating.Coefficient),
            new("gas_emissivity", "Gas's emissivity", Dimension.None, gas.Emissivity.Total),
            new("gas_absorptivity", "Gas's absorptivity", Dimension.None, heating.Absorptivity.Total),
            new("effective_emissivity", "Wall's effective emissivity", Dimension.None, gas.EffectiveEmissivity),
            new("coolant_coefficient", "Coolant-side coefficient", Dimension.HeatTransferCoefficient, balance.CoolantCoefficient(state)),
            new("outer_diameter", "Wall's outer diameter", Dimension.Length, balance.OuterDiameter(state)),
            new("flow_area", "Coolant: flow area", Dimension.Area, gap.Area),
            new("coolant_reynolds", "Coolant: Reynolds number", Dimension.None, balance.CoolantReynolds(state)),
            new("coolant_nusselt", "Coolant: Nusselt number", Dimension.None, balance.CoolantNusselt(state)),
            new("coolant_speed", "Coolant: speed", Dimension.Speed, CoolantSpeed.MetersPerSecond),
            new("heat", "Heat", Dimension.Power, gap.Heat),
            new("coolant_T_rise", "Coolant: temperature rise", Dimension.TemperatureDifference, CoolantRise.Kelvins),
            new("coolant_outlet_T", "Coolant: outlet temperature", Dimension.Temperature,
                balance.Coolant.Inlet.Temperature + CoolantRise.Kelvins),
            new("co2_emissivity", "Emissivity of the carbon dioxide", Dimension.None, gas.Emissivity.CarbonDioxide),
            new("h2o_emissivity", "Emissivity of the steam", Dimension.None, gas.Emissivity.Steam),
            new("co2_absorptivity", "Absorptivity of the carbon dioxide", Dimension.None, heating.Absorptivity.CarbonDioxide),
            new("h2o_absorptivity", "Absorptivity of the steam", Dimension.None, heating.Absorptivity.Steam),
        ];
    }

    private protected override IEnumerable<Chart> DescribeCharts()
    {
        double metal = state.CoatingThickness, cold = metal + balance.Wall.Thickness!.Value, inlet = balance.Coolant.Inlet.Temperature;
        yield return new("Temperature through the wall", new("Depth from the surface", Dimension.Length),
            new("Temperature", Dimension.Temperature),
            new Series("Wall", [0, metal, cold], [state.Surface, state.Metal, state.CoolantSide]),
            new Series("Coolant", [cold, cold + Gap.Meters], [inlet, inlet], SeriesStyle.Secondary));
    }

    private protected override IEnumerable<Limit> DescribeLimits()
    {
        static string? OnlyMelts(NozzleLayer? layer) =>
            DataWarnings.OnlyMelts(layer?.Material, layer?.MaxTemperature?.Kelvins ?? layer?.Material?.ManualTemperature);
        if (balance.Coating is { } coating)
        {
            yield return DataWarnings.Hottest("coating_temperature", $"Temperature of {coating.Name}", state.Surface, coating.Allowed,
                "Use a narrower gap or a thinner coating.", "Give the coating a maxTemperature.").InDoubt(OnlyMelts(section.Coating));
        }

        yield return DataWarnings.Hottest("metal_temperature", $"Temperature of {balance.Wall.Name}", state.Metal, balance.Wall.Allowed,
            "Use a cooler surface, and so a narrower gap, or more coating.", "Give the wall a maxTemperature.")
            .InDoubt(OnlyMelts(section.Wall));
        yield return DataWarnings.Hottest("boiling", "Wetted wall against boiling", state.CoolantSide, balance.Coolant.Boiling,
            "Use a cooler surface or more coating; leave the temperatures and the gap out to find the hottest that does not boil.",
            "The coolant has no boiling point at this pressure; give coolant.boilingPoint.");

        // The method keeps the coolant at its inlet state, so nothing else shows a flow that is too small, or too fast, to exist.
        yield return Limit.AtMost("coolant_temperature", "Coolant's outlet against the wetted wall", Dimension.Temperature,
            balance.Coolant.Inlet.Temperature + CoolantRise.Kelvins, state.CoolantSide, "Use more coolant or a shorter section.");
        if (balance.Coolant.Inlet.InverseSoundSpeed is > 0 and var slowness)
        {
            yield return Limit.AtMost("coolant_mach", "Coolant Mach number", Dimension.None, CoolantSpeed.MetersPerSecond * slowness,
                CoolantLimits.GreatestMach.Value, "Use a denser coolant or more pressure, or a hotter surface and so a wider gap.");
        }

        if (balance.Coolant.Coking is { } coking)
        {
            yield return Limit.AtMost("coking", "Wetted wall against coking or decomposition", Dimension.Temperature, state.CoolantSide,
                coking, "Use a cooler surface or more coating.");
        }

        yield return Limit.AtMost("coolant_pressure", "Pressure that the coolant's speed and friction take", Dimension.PressureDifference,
            gap.Drop, balance.Coolant.Pressure, "Use more pressure, or a thinner wall and so a wider gap.");
    }

    private protected override IEnumerable<Warning> DescribeWarnings() => NozzleWarnings.Of(section, balance, state, gap);

    private protected override IEnumerable<Provenance> DescribeMethods() => new[]
    {
        Method,
        LiquidMetal.Is(balance.Coolant.Prandtl) ? LiquidMetal.Source : null,
        balance.Coolant.IsGas ? HeatedWall.Source : null,
        CoolantLimits.For(balance.Coolant.Fluid.Name)?.Wall.Source,
        balance.Coating?.Conductivity.Source,
        balance.Wall.Conductivity.Source,
        NozzleSetup.ManualLimit(section.Coating),
        NozzleSetup.ManualLimit(section.Wall),
    }.OfType<Provenance>().Concat(balance.Stream.Sources).Concat(balance.Coolant.Fluid.Sources);
}
