namespace Thermo.Apps;

/// <summary>The coolant at one station: in a jacket, or bled through the porous wall. What does not apply is null.</summary>
internal readonly record struct CooledStation(HeatedStation Gas, double Flux, double Coolant, double? CoolantSide, double? Gap, double? Blowing)
{
    public double? Bleed => Blowing * Gas.Coefficient;
}

/// <summary>
/// The Moscow manual's heat balances: the coolant's flow, its bleed through the porous throat, and the jacket's gap. All is SI.
/// </summary>
internal sealed class JacketBalance
{
    private const string Field = "jacketSizing";

    // The manual starts with the coolant leaving the nozzle's jacket at 0.8 of its limit, in twentieths, and lowers that as needed.
    private const int FirstShare = 16;

    // At this share of the radius a flat wall's resistance and a slot's flow area are off by about 5 %.
    private const double ThinShare = 0.1;

    private readonly JacketSizing jacket;
    private readonly double pressure;

    public JacketBalance(EngineSizing sizing, EngineFlow flow, EngineOutline outline)
    {
        jacket = sizing.JacketSizing!;
        Layers = WallSetup.Layers(ChamberInputs.Items(sizing.Wall, "wall", most: 20), "wall",
            new(outline.Contour.Line), 0, outline.Contour.Line.X[^1]);
        Faces = [.. Enumerable.Range(0, Layers.Length + 1).Select(_ => new List<double>())];
        Heating = new(jacket, flow, outline);
        Coolant = CircuitSetup.Coolant(jacket.Coolant, $"{Field}.coolant");
        pressure = Check.Within(jacket.CoolantPressure?.Pascals ?? flow.Pressure,
            Math.Max(1, Coolant.Range.MinPressure), Coolant.Range.MaxPressure, $"{Field}.coolantPressure", Dimension.Pressure);
        var inlet = CircuitSetup.State(Coolant, pressure, jacket.InletTemperature.Kelvins, $"{Field}.inletTemperature");
        double? boiling = Coolant.SaturationTemperature(pressure) is { } point && point > inlet.Temperature ? point : null;
        Limit = Check.Within(jacket.LimitTemperature?.Kelvins
            ?? Check.Given(boiling, $"{Field}.limitTemperature", "The coolant has no boiling point at its pressure, so give it."),
            inlet.Temperature, boiling ?? 3000, $"{Field}.limitTemperature", Dimension.Temperature);
        Slope = Transpiration.Slope(flow.MolarMass, Check.Within(
            Check.Given(jacket.CoolantMolarMass?.KilogramsPerMole ?? Coolant.MolarMass, $"{Field}.coolantMolarMass",
                $"{Coolant.Name} has none in its data, so give it."),
            1e-3, 1, $"{Field}.coolantMolarMass", Dimension.MolarMass));
        Balance(inlet);
        Stations = [.. Heating.Stations.Where(station => station.Stretch == WallStretch.Chamber).Select(station =>
            InJacket(station, Outlet, Flow - Bleed, (AfterNozzle + Outlet) / 2)), .. PorousWall(), .. NozzleJacket(inlet)];
    }

    public EngineHeating Heating { get; }

    public Fluid Coolant { get; }

    public LayerSpec[] Layers { get; }

    public double Limit { get; }

    /// <summary>b of the blowing law.</summary>
    public double Slope { get; }

    /// <summary>φ, the temperature after the nozzle's jacket over the limit.</summary>
    public double Share { get; private set; }

    public double AfterNozzle => Share * Limit;

    public double Outlet { get; private set; }

    public double Flow { get; private set; }

    public double Bleed { get; private set; }

    public CooledStation[] Stations { get; }

    public bool IsExtrapolated { get; private set; }

    /// <summary>The coolant's correlation.</summary>
    public Provenance Formula { get; private set; } = DittusBoelter.Source;

    /// <summary>Whether the coolant's correlation applies throughout.</summary>
    public bool IsCovered { get; private set; } = true;

    /// <summary>The least share of a solid wall's flux that the bleed leaves.</summary>
    public double LeastFluxRatio => Stations.Min(station => station.Flux / station.Gas.Flux);

    public double HottestWetted => Faces[^1].Max();

    /// <summary>Whether wall and gap are thin against the radius everywhere, as the manual's flat wall and slot take them.</summary>
    public bool IsThin => Stations.All(station => station.Gap is not { } gap
        || gap + Layers.Sum(layer => layer.Material is null ? 0 : layer.Extent.At(station.Gas.X)) <= ThinShare * station.Gas.Diameter / 2);

    /// <summary>Whether the wetted wall passes the critical temperature of a coolant that is a dense fluid above its critical pressure.</summary>
    public bool MayDeteriorate => Coolant.Critical is { } critical && pressure >= critical.Pressure
        && Stations.Any(station => station.CoolantSide > critical.Temperature && station.Coolant < 1.1 * critical.Temperature);

    /// <summary>The temperatures that each layer's gas-side face takes along the jacket, and last those of the wetted face.</summary>
    public List<double>[] Faces { get; }

    private FluidState State(double temperature) => Coolant.AtPT(pressure, temperature, Extrapolation.Allow);

    private double TemperatureOf(double enthalpy) => Coolant.AtPH(pressure, enthalpy, Extrapolation.Allow).Temperature;

    private void Balance(in FluidState inlet)
    {
        double most = State(Limit * (1 - 1e-5)).Enthalpy;
        for (int share = FirstShare; share / 20.0 * Limit > inlet.Temperature; share--)
        {
            Share = share / 20.0;
            if (AfterNozzle >= Heating.Wall)
            {
                continue;
            }

            double warmed = State(AfterNozzle).Enthalpy;
            Flow = Heating.Heat(WallStretch.Nozzle) / (warmed - inlet.Enthalpy);
            Bleed = PorousWall().Sum(station => station.Bleed!.Value * station.Gas.Area);
            if (Flow > Bleed && warmed + Heating.Heat(WallStretch.Chamber) / (Flow - Bleed) is var leaving && leaving < most)
            {
                Outlet = TemperatureOf(leaving);
                IsExtrapolated |= State(Outlet).IsExtrapolated;
                return;
            }
        }

        throw new NoSolutionException(NoSolutionReason.Infeasible,
            $"The coolant cannot stay below {Dimension.Temperature.Format(Limit)} if it is to leave the nozzle's jacket at 0.8 of that, " +
            $"or at any twentieth less that is above its inlet's {Dimension.Temperature.Format(inlet.Temperature)}. " +
            "Use a colder coolant, a higher limit, a longer nozzle or a shorter chamber.");
    }

    // The bleed takes all the heat that reaches the porous wall: q₀ (1 − b F) = F h ΔJ.
    private IEnumerable<CooledStation> PorousWall()
    {
        var entering = State(AfterNozzle);
        double latent = Check.NotNegative(jacket.LatentHeat?.JoulesPerKilogram ?? 0, $"{Field}.latentHeat", Dimension.SpecificEnergy);
        var leaving = jacket.LatentHeat is null && Coolant is RealFluid ? State(Heating.Wall) : (FluidState?)null;
        double taken = leaving?.Enthalpy - entering.Enthalpy ?? entering.Cp!.Value * (Heating.Wall - AfterNozzle) + latent;
        IsExtrapolated |= leaving?.IsExtrapolated ?? false;
        return [.. Heating.Stations.Where(station => station.Stretch == WallStretch.Porous).Select(station =>
        {
            double blowing = 1 / (Slope + taken / (station.RecoveryEnthalpy - Heating.WallEnthalpy));
            return new CooledStation(station, station.Flux * (1 - Slope * blowing), AfterNozzle, null, null, blowing);
        })];
    }

    private CooledStation[] NozzleJacket(in FluidState inlet)
    {
        HeatedStation[] gas = [.. Heating.Stations.Where(station => station.Stretch == WallStretch.Nozzle)];
        var stations = new CooledStation[gas.Length];
        double enthalpy = inlet.Enthalpy;
        for (int i = gas.Length - 1; i >= 0; i--)
        {
            enthalpy += i + 1 == gas.Length ? 0
                : Math.PI * (gas[i + 1].Arc - gas[i].Arc) * (gas[i].Flux * gas[i].Diameter + gas[i + 1].Flux * gas[i + 1].Diameter) / (2 * Flow);
            stations[i] = InJacket(gas[i], TemperatureOf(enthalpy), Flow, (inlet.Temperature + AfterNozzle) / 2);
        }

        return stations;
    }

    private CooledStation InJacket(HeatedStation gas, double coolant, double flow, double meanTemperature)
    {
        double cold = Heating.Wall;
        foreach (var (j, layer) in Layers.Index())
        {
            Faces[j].Add(cold);
            cold = layer.Material is { } material
                ? LayerStack.Across(material.Conductivity, cold, -gas.Flux * layer.Extent.At(gas.X))
                : cold - gas.Flux * layer.Extent.At(gas.X);
        }

        Faces[^1].Add(cold);
        if (cold <= coolant)
        {
            throw new NoSolutionException(NoSolutionReason.Infeasible,
                $"At x = {Dimension.Length.Format(gas.X)} the wall passes its {Dimension.HeatFlux.Format(gas.Flux)} " +
                $"only if its cold face is {Dimension.TemperatureDifference.Format(coolant - cold)} below the coolant, so no gap will do. " +
                "Use a thinner wall, one that conducts better, a hotter gas side or a longer porous stretch.", gas.X);
        }

        var mean = Coolant.PropertiesOf(State(meanTemperature));
        double reynolds = 2 * flow / (Math.PI * gas.Diameter * mean.Viscosity);
        return new(gas, gas.Flux, coolant, cold, Nusselt(reynolds, mean.Prandtl) * mean.Conductivity * (cold - coolant) / (2 * gas.Flux), null);
    }

    // The manual's formula, except where it would overrate the coolant: in a liquid metal, and in flow that is not yet turbulent.
    private double Nusselt(double reynolds, double prandtl)
    {
        bool isMetal = LiquidMetal.Is(prandtl);
        Formula = isMetal ? LiquidMetal.Source : DittusBoelter.Source;
        IsCovered &= isMetal ? LiquidMetal.Covers(reynolds, prandtl) : DittusBoelter.Covers(reynolds, prandtl);
        double turbulent = isMetal ? LiquidMetal.SlotNusselt(reynolds * prandtl) : DittusBoelter.Nusselt(reynolds, prandtl);
        double laminar = UnheatedRoof.LaminarNusselt<Correlations.Scalar>(1).Value;
        return double.Lerp(laminar, turbulent, ShahLondon.TurbulentShare<Correlations.Scalar>(reynolds).Value);
    }
}
