namespace Thermo.Apps;

/// <summary>The thrust chamber that a sizing writes. What the sizing only passes on to it is checked here, under the sizing's keys.</summary>
internal sealed class SizedChamber
{
    private const double UncooledWall = 800;

    private static readonly ChamberLayer AnyLiner =
        new() { Conductivity = ThermalConductivity.FromWattsPerMeterKelvin(100), Thickness = Length.FromMillimeters(1) };

    private readonly EngineSizing sizing;
    private readonly EngineFlow flow;
    private readonly Contour contour;
    private readonly Circuit[] circuits;

    public SizedChamber(EngineSizing sizing, EngineFlow flow, EngineOutline outline)
    {
        (this.sizing, this.flow, contour) = (sizing, flow, outline.Contour);
        Placed = NamedPlaces.Resolve(sizing, contour.Line);
        InjectorPressure = flow.InjectorPressure(outline.ContractionRatio);
        circuits = sizing.FuelCooling is { } cooling ? [CircuitOf(cooling)] : [];
        CheckParts();
    }

    /// <summary>The sizing with positions for its named places.</summary>
    public EngineSizing Placed { get; }

    public double InjectorPressure { get; }

    public ThrustChamber Description => flow.Setup is null
        ? throw new InvalidInputException("gas",
            "names no propellants, and a thrust chamber cannot burn a perfect gas. Give an oxidizer and a fuel.")
        : new()
        {
            Name = sizing.Name,
            Gas = flow.Gas,
            Contour = contour,
            GasSide = sizing.GasSide,
            Wall = sizing.Wall,
            Circuits = circuits,
            Jacket = sizing.Jacket,
            Films = sizing.Films,
            Limits = sizing.Limits,
        };

    /// <summary>The chamber as it is saved. Without cooling, a wall of given temperature makes it one that runs.</summary>
    public ThrustChamber Case => (circuits.Length > 0 ? Description : Description.WithWallTemperature(Uncooled)).WithContour(Rounded());

    private Temperature Uncooled =>
        sizing.JacketSizing?.WallTemperature ?? Temperature.FromKelvins(Math.Min(UncooledWall, 0.6 * flow.Temperature));

    /// <summary>The key of a sizing from which a field of its chamber comes.</summary>
    public static string KeyOf(string field)
    {
        (string InChamber, string InSizing)[] moved =
        [
            ("circuits[0].passes[0]", "fuelCooling"), ("circuits[0].passes", "fuelCooling.channels"),
            ("circuits[0]", "fuelCooling"), ("contour", "shape"),
        ];
        return Array.Find(moved, each => field.StartsWith(each.InChamber, StringComparison.Ordinal)) is ({ } old, var key)
            ? key + field[old.Length..]
            : field;
    }

    /// <summary>A circuit of a sizing with its flow as a share of the fuel, so that it follows the films and the pressure.</summary>
    public static Circuit ByShare(Circuit circuit, FuelCooling cooling) => circuit with { Flow = null, FuelShare = cooling.Share ?? 1 };

    // Whatever is left for later, such as a liner or the sizes that a design is to find, has a stand-in.
    private void CheckParts()
    {
        var layers = ChamberInputs.Items(Placed.Wall, "wall", most: 20).Select(layer => layer.Resistance is not null ? layer : layer with
        {
            Conductivity = layer.Conductivity ?? (layer.Material is null ? AnyLiner.Conductivity : null),
            Thickness = layer.Thickness ?? AnyLiner.Thickness,
        }).ToList();
        if (layers is [] or [.., { Resistance: not null }])
        {
            layers.Add(AnyLiner);
        }

        var inputs = new ChamberInputs(contour.Line);
        WallSetup.Layers(layers, "wall", inputs, inputs.Start, inputs.End);
        if (ChamberInputs.Items(sizing.Films, "films").Count == 0 && sizing is { FuelCooling: null, Jacket: null, GasSide: null, Limits: null })
        {
            return;
        }

        var channels = (sizing.FuelCooling?.Channels ?? new() { Type = ChannelType.Ribs }).WithAnyMissingSizes();
        try
        {
            _ = new ChamberProblem(Description with
            {
                Wall = layers,
                Circuits = [.. circuits.Select(circuit => circuit with { Passes = [new() { Channels = channels }] })],
                WallTemperature = Uncooled,
            });
        }
        catch (InvalidInputException error)
        {
            throw error.At(KeyOf(error.Field));
        }
    }

    // A file is for people too, so its contour keeps five or six digits of the throat's radius.
    private Contour Rounded()
    {
        int digits = Math.Clamp(5 - (int)Math.Floor(Math.Log10(flow.ThroatRadius)), 0, 15);
        var points = contour.Points.Select(point => (X: Math.Round(point.X.Meters, digits), Radius: Math.Round(point.Radius.Meters, digits)))
            .DistinctBy(point => point.X).ToList();
        return Contour.Through([.. points.Select(point => point.X)], [.. points.Select(point => point.Radius)], "shape");
    }

    private Circuit CircuitOf(FuelCooling cooling)
    {
        var fuel = Check.Given(flow.Setup?.Fuel, "gas.fuel", "Name the fuel that cools, or leave fuelCooling out.");
        var coolant = CircuitSetup.Coolant(
            Check.Given(cooling.Coolant ?? fuel.Fluid, "fuelCooling.coolant", $"{fuel.Name} has no fluid of its own in the data, so name one."),
            "fuelCooling.coolant");
        double pressure = Check.Within(
            cooling.InletPressure.Pascals, 0, coolant.Range.MaxPressure, "fuelCooling.inletPressure", Dimension.Pressure);
        if (pressure < InjectorPressure)
        {
            throw SiInput.NotAbove("fuelCooling.inletPressure", pressure, "the injector face's", InjectorPressure, Dimension.Pressure);
        }

        var inlet = CircuitSetup.State(coolant, pressure, cooling.InletTemperature?.Kelvins ?? fuel.Temperature, "fuelCooling.inletTemperature");
        double share = Check.Within(cooling.Share ?? 1, 0.01, 1, "fuelCooling.share");
        var circuit = Circuit.Of(coolant, MassFlow.FromKilogramsPerSecond(share * flow.FuelFlow!.Value))
            .Entering(Temperature.FromKelvins(inlet.Temperature), cooling.InletPressure);
        circuit = sizing.Films is [_, ..] ? ByShare(circuit, cooling) : circuit;
        return cooling.Channels is { } channels ? circuit.Through(channels) : circuit;
    }
}
