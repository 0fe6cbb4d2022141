namespace Thermo.Apps;

/// <summary>
/// A rocket thrust chamber with its cooling. Positions are axial, on the contour's own x, whose first point is the injector face.
/// </summary>
/// <example><code>
/// var result = ThrustChamber
///     .Burning(Oxidizers.Lox, Fuels.Lh2, mixtureRatio: 5.6)
///     .At(Pressure.FromBars(100))
///     .WithContour(Contour.Read("contour.csv"))
///     .WithWall(Solids.NarloyZ, Length.FromMillimeters(1))
///     .CooledBy(Circuit.Of(Fluids.ParaHydrogen, MassFlow.FromKilogramsPerSecond(33.4))
///         .Entering(Temperature.FromKelvins(36), Pressure.FromBars(138))
///         .Through(Channels.Ribbed(count: 360, height, ribThickness)))
///     .Solve();
/// </code></example>
[Kind("thrust-chamber")]
public sealed record ThrustChamber : Calculation
{
    /// <summary>The hot gas.</summary>
    [JsonPropertyName("gas")]
    public required ChamberGas Gas { get; init; }

    /// <summary>The gas-side wall, from the injector face through the throat.</summary>
    [JsonPropertyName("contour")]
    public Contour? Contour { get; init; }

    /// <summary>How the heat flux from the gas is found.</summary>
    [JsonPropertyName("gasSide")]
    public GasSide? GasSide { get; init; }

    /// <summary>The wall's layers from the gas outward. Ribs are of the last one's material.</summary>
    [JsonPropertyName("wall")]
    public IReadOnlyList<ChamberLayer> Wall { get; init; } = [];

    /// <summary>The coolant circuits.</summary>
    [JsonPropertyName("circuits")]
    public IReadOnlyList<Circuit> Circuits { get; init; } = [];

    /// <summary>The outer shell. Without it the ribs' tips are insulated.</summary>
    [JsonPropertyName("jacket")]
    public ChamberLayer? Jacket { get; init; }

    /// <summary>The gas-side wall temperature wherever nothing else cools the wall.</summary>
    [JsonPropertyName("wallTemperature")]
    public Profile<Temperature>? WallTemperature { get; init; }

    /// <summary>Belts of film cooling.</summary>
    [JsonPropertyName("films")]
    public IReadOnlyList<Film> Films { get; init; } = [];

    /// <summary>A stretch that is cooled by radiating to its surroundings.</summary>
    [JsonPropertyName("skirt")]
    public RadiationSkirt? Skirt { get; init; }

    /// <summary>Stretches that are cooled by transpiration.</summary>
    [JsonPropertyName("porous")]
    public IReadOnlyList<PorousStretch> Porous { get; init; } = [];

    /// <summary>Whether the wall's layers also conduct along the axis. It matters in thick copper and at a skirt's joint.</summary>
    [JsonPropertyName("axialConduction")]
    public bool? AxialConduction { get; init; }

    /// <summary>Limits of the verdict in place of the defaults.</summary>
    [JsonPropertyName("limits")]
    public ChamberLimits? Limits { get; init; }

    /// <summary>Where to solve the two-dimensional temperature field of wall, rib and jacket.</summary>
    [JsonPropertyName("crossSections")]
    public CrossSections? CrossSections { get; init; }

    /// <summary>Test data to draw beside the result.</summary>
    [JsonPropertyName("measured")]
    public ChamberMeasurements? Measured { get; init; }

    /// <summary>The number of stations. By default there are 40 for each local radius of wall, and from 200 to 1000 in all.</summary>
    [JsonPropertyName("stations")]
    public int? Stations { get; init; }

    /// <summary>Whether the stations are the contour's own points, as in a hand calculation, unless their number is given.</summary>
    [JsonPropertyName("stationsAtContour")]
    public bool? StationsAtContour { get; init; }

    /// <summary>The error that the iteration may leave in any temperature; 0.01 K by default.</summary>
    [JsonPropertyName("tolerance")]
    public TemperatureDelta? Tolerance { get; init; }

    /// <summary>Starts a chamber from its propellants and their ratio by mass.</summary>
    public static ThrustChamber Burning(Reactant oxidizer, Reactant fuel, double mixtureRatio) =>
        new() { Gas = new() { Oxidizer = oxidizer, Fuel = fuel, MixtureRatio = mixtureRatio } };

    /// <summary>Starts a nozzle from a hot gas that does not react, and its stagnation temperature.</summary>
    public static ThrustChamber Expanding(Fluid gas, Temperature temperature) => new() { Gas = new() { Fluid = gas, Temperature = temperature } };

    /// <summary>Sets the chamber's stagnation pressure.</summary>
    public ThrustChamber At(Pressure pressure) => this with { Gas = Gas with { Pressure = pressure, InjectorPressure = null } };

    /// <summary>Sets the pressure at the injector face, in place of the stagnation pressure.</summary>
    public ThrustChamber WithInjectorPressure(Pressure pressure) =>
        this with { Gas = Gas with { Pressure = null, InjectorPressure = pressure } };

    /// <summary>Sets the share of the ideal c* that incomplete combustion reaches, such as 0.96.</summary>
    public ThrustChamber WithCStarEfficiency(double efficiency) => this with { Gas = Gas with { CStarEfficiency = efficiency } };

    /// <summary>Sets the share of the ideal c* that incomplete combustion reaches.</summary>
    public ThrustChamber WithCStarEfficiency(Ratio efficiency) => WithCStarEfficiency(efficiency.DecimalFractions);

    /// <summary>Sets the contour.</summary>
    public ThrustChamber WithContour(Contour contour) => this with { Contour = contour };

    /// <summary>Adds a layer outside those so far. The last is the liner.</summary>
    public ThrustChamber WithWall(Solid material, Profile<Length> thickness) => WithWall(new() { Material = material, Thickness = thickness });

    /// <summary>Adds a layer of constant conductivity outside those so far.</summary>
    public ThrustChamber WithWall(ThermalConductivity conductivity, Profile<Length> thickness) =>
        WithWall(new() { Conductivity = conductivity, Thickness = thickness });

    /// <summary>Adds a layer outside those so far.</summary>
    public ThrustChamber WithWall(ChamberLayer layer) => this with { Wall = [.. Wall, layer] };

    /// <summary>Adds a layer on the gas side of those so far.</summary>
    public ThrustChamber WithCoating(Solid material, Profile<Length> thickness) =>
        this with { Wall = [new() { Material = material, Thickness = thickness }, .. Wall] };

    /// <summary>Adds a layer of constant conductivity on the gas side of those so far.</summary>
    public ThrustChamber WithCoating(ThermalConductivity conductivity, Profile<Length> thickness) =>
        this with { Wall = [new() { Conductivity = conductivity, Thickness = thickness }, .. Wall] };

    /// <summary>Sets the outer shell.</summary>
    public ThrustChamber WithJacket(Solid material, Profile<Length> thickness) =>
        this with { Jacket = new() { Material = material, Thickness = thickness } };

    /// <summary>Adds a coolant circuit.</summary>
    public ThrustChamber CooledBy(Circuit circuit) => this with { Circuits = [.. Circuits, circuit] };

    /// <summary>Adds a belt of film cooling.</summary>
    public ThrustChamber CooledBy(Film film) => this with { Films = [.. Films, film] };

    /// <summary>Adds a transpiration-cooled stretch.</summary>
    public ThrustChamber CooledBy(PorousStretch stretch) => this with { Porous = [.. Porous, stretch] };

    /// <summary>Sets the radiation-cooled skirt.</summary>
    public ThrustChamber CooledBy(RadiationSkirt skirt) => this with { Skirt = skirt };

    /// <summary>Imposes the gas-side wall temperature wherever nothing else cools the wall.</summary>
    public ThrustChamber WithWallTemperature(Profile<Temperature> temperature) => this with { WallTemperature = temperature };

    /// <summary>Chooses the gas-side model.</summary>
    public ThrustChamber Using(GasSideModel model) => this with { GasSide = (GasSide ?? new()) with { Model = model } };

    /// <summary>Uses your own gas-side model.</summary>
    public ThrustChamber Using(IGasSideModel model) => this with { GasSide = (GasSide ?? new()) with { Model = null, OwnModel = model } };

    /// <summary>Says how the wall's gas side is made, which gives it a likely roughness.</summary>
    public ThrustChamber WithHotWallSurface(ChannelSurface surface) => this with { GasSide = (GasSide ?? new()) with { Surface = surface } };

    /// <summary>Sets the equivalent sand roughness of the wall's gas side.</summary>
    public ThrustChamber WithHotWallRoughness(Profile<Length> roughness) =>
        this with { GasSide = (GasSide ?? new()) with { Roughness = roughness } };

    /// <summary>Gives Ievlev's formulas a manual's own figures. Choose one of them as the model too.</summary>
    public ThrustChamber WithIevlevInputs(IevlevInputs inputs) => this with { GasSide = (GasSide ?? new()) with { Ievlev = inputs } };

    /// <summary>Imposes the total heat flux in place of the gas side.</summary>
    public ThrustChamber WithHeatFlux(Profile<HeatFlux> flux) =>
        this with { GasSide = (GasSide ?? new()) with { Model = null, HeatFlux = flux } };

    /// <summary>Finds the factor on the gas side that reproduces a test.</summary>
    public ThrustChamber CalibratedTo(CalibrationTarget target) => this with { GasSide = (GasSide ?? new()) with { CalibrateTo = target } };

    /// <summary>Makes it a limit that the liner survives so many firings.</summary>
    public ThrustChamber Lasting(int cycles) => this with { Limits = (Limits ?? new()) with { Cycles = cycles } };

    /// <summary>Lets the wall's layers conduct along the axis too.</summary>
    public ThrustChamber WithAxialConduction() => this with { AxialConduction = true };

    /// <summary>Sets the number of stations.</summary>
    public ThrustChamber WithStations(int count) => this with { Stations = count };

    /// <summary>Puts the stations at the contour's own points.</summary>
    public ThrustChamber WithStationsAtContour() => this with { Stations = null, StationsAtContour = true };

    /// <inheritdoc/>
    public override ThrustChamberResult Solve() => new(this, ChamberSolver.Solve(this));

    /// <inheritdoc/>
    public override ThrustChamberResult Solve(IProgress<double>? progress, CancellationToken cancellation) =>
        SolveWatch.Run(watch => new ThrustChamberResult(this, ChamberSolver.Solve(this, watch: watch)), progress, cancellation);

    internal override Result SolveFleeting(CancellationToken cancellation) =>
        SolveWatch.Run(watch => new ThrustChamberResult(this, ChamberSolver.Solve(this, isFleeting: true, watch)), null, cancellation);

    internal override Calculation StandIn() => ResolvedChamber.IsNeeded(this)
        ? this with { Circuits = [.. Circuits.Select(circuit => circuit?.Using(CircuitModel.Correlation)!)] }
        : this;
}
