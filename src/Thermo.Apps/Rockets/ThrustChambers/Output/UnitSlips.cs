namespace Thermo.Apps;

/// <summary>
/// Finds inputs of a size that no chamber has, as a wrong unit gives. None is refused, since the bounds are those of practice and not
/// of physics. Each value is shown in quotes, so that it stays in the unit that the message speaks of.
/// </summary>
internal sealed class UnitSlips(ThrustChamber chamber)
{
    private const string AsCelsius = "Is it in °C?", AsBar = "Is it in bar, kPa or psi?", CheckUnit = "Check its unit.";

    // The throat of the largest solid motors is about 1.1 m in radius. Diamond conducts about 2000 W/(m K).
    private const double WidestThroat = 1.2, NarrowestThroat = 3e-4, Thinnest = 3e-5, Roughest = 1e-3, BestConductor = 2500;
    private const double LeastChamberPressure = 5e3, MostChamberPressure = 6e7, MostCoolantPressure = 1.5e8, UsualCStar = 1700;

    private readonly Polyline contour = chamber.Contour!.Line;
    private readonly List<Warning> warnings = [];

    private double Length => contour.X[^1] - contour.X[0];

    private double ChamberRadius { get; } = WidestBeforeThroat(chamber.Contour!.Line);

    private double? ChamberPressure => (chamber.Gas.Pressure ?? chamber.Gas.InjectorPressure)?.Pascals;

    private string OnThisChamber => field ??= $"on a chamber of radius {Dimension.Length.Format(ChamberRadius)}";

    // An insert may fill the whole throat, and a heat sink is a block.
    private double ThickestWall => Math.Clamp(3 * ChamberRadius, 0.05, 0.3);

    public static IReadOnlyList<Warning> Of(ThrustChamber chamber) => chamber.Contour is null ? [] : new UnitSlips(chamber).Find();

    private static double WidestBeforeThroat(Polyline line) => line.Y[..(line.Y.IndexOf(line.Min) + 1)].ToArray().Max();

    // A description that failed to solve may still have names in place of its positions.
    private static double? Greatest(IProfile? profile) => profile?.Line.Max;

    private List<Warning> Find()
    {
        Doubt("contour (least radius)", contour.Min, Dimension.Length, NarrowestThroat, WidestThroat, "for a throat", CheckUnit);
        if (chamber.GasSide?.HeatFlux is null)
        {
            Doubt("contour (length)", Length, Dimension.Length, contour.Min / 2, 300 * contour.Min, "for its throat",
                "Are x and the radius in the same unit?");
        }

        Gas(chamber.Gas);
        Layers(chamber.Wall, "wall");
        Layers(chamber.Skirt?.Wall ?? [], "skirt.wall");
        Size("jacket.thickness", chamber.Jacket?.Thickness, Thinnest, ThickestWall);
        Positions("wallTemperature", chamber.WallTemperature);
        Positions("gasSide.heatFlux", chamber.GasSide?.HeatFlux);
        Positions("measured.heatFlux", chamber.Measured?.HeatFlux);
        Positions("measured.wallTemperature", chamber.Measured?.WallTemperature);
        Positions("measured.coolantTemperature", chamber.Measured?.CoolantTemperature);
        Positions("measured.coolantPressure", chamber.Measured?.CoolantPressure);
        Doubt("wallTemperature", Greatest(chamber.WallTemperature), Dimension.Temperature, 150, null, "for a wall", AsCelsius);
        if (Greatest(chamber.GasSide?.HeatFlux) is > 0 and var flux)
        {
            Doubt("gasSide.heatFlux", flux, Dimension.HeatFlux, 500, 4e8, "for a chamber", "Is it in kW/m² or MW/m²?");
        }

        foreach (var (i, circuit) in chamber.Circuits.Index())
        {
            Circuit(circuit, $"circuits[{i}]");
        }

        return warnings;
    }

    private void Gas(ChamberGas gas)
    {
        Doubt(gas.Pressure is null ? "gas.injectorPressure" : "gas.pressure", ChamberPressure, Dimension.Pressure,
            LeastChamberPressure, MostChamberPressure, "for a chamber", AsBar);
        Doubt("gas.temperature", gas.Temperature?.Kelvins, Dimension.Temperature, 200, null, "for a hot gas", AsCelsius);
        Inlet("gas.oxidizerTemperature", gas.OxidizerTemperature, gas.Oxidizer);
        Inlet("gas.fuelTemperature", gas.FuelTemperature, gas.Fuel);
    }

    // Where a reactant's own state is at room temperature, one far below it is none that a tank has.
    private void Inlet(string field, Temperature? given, Reactant? reactant) =>
        Doubt(field, reactant?.Temperature > 250 && given?.Kelvins < 0.4 * reactant.Temperature ? given?.Kelvins : null,
            Dimension.Temperature, 120, null, $"for {reactant?.Name}", AsCelsius);

    private void Layers(IReadOnlyList<ChamberLayer> layers, string field)
    {
        foreach (var (j, layer) in layers.Index())
        {
            // A coating may be a few micrometres thin, and a wall that is not cooled may insulate.
            bool isOutermost = j == layers.Count - 1, isCooled = isOutermost && field == "wall" && chamber.Circuits.Count > 0;
            Size($"{field}[{j}].thickness", layer.Thickness, isOutermost ? Thinnest : 0, ThickestWall);
            Doubt($"{field}[{j}].conductivity", layer.Conductivity?.WattsPerMeterKelvin, Dimension.Conductivity,
                isCooled ? 1 : 0, BestConductor, "for a wall", CheckUnit);
            Doubt($"{field}[{j}].maxTemperature", layer.MaxTemperature?.Kelvins, Dimension.Temperature,
                300, null, "for a limit", AsCelsius);
        }
    }

    private void Circuit(Circuit circuit, string field)
    {
        Doubt($"{field}.inletPressure", circuit.InletPressure?.Pascals, Dimension.Pressure, 2e4,
            MostCoolantPressure, "for a coolant", AsBar);
        if (circuit.InletTemperature?.Kelvins + Constants.IcePoint < circuit.Coolant.Range.MaxTemperature)
        {
            Doubt($"{field}.inletTemperature", circuit.InletTemperature?.Kelvins, Dimension.Temperature,
                0.7 * circuit.Coolant.Range.MinTemperature, null, $"for {circuit.Coolant.Name}", AsCelsius);
        }

        if (chamber.GasSide?.HeatFlux is null && circuit.MassFlow.KilogramsPerSecond > 0
            && ChamberPressure is { } pressure and >= LeastChamberPressure)
        {
            double engineFlow = pressure * Math.PI * contour.Min * contour.Min / UsualCStar;
            Doubt($"{field}.massFlow", circuit.MassFlow.KilogramsPerSecond, Dimension.MassFlow, engineFlow / 500, 300 * engineFlow,
                "for this throat and pressure", "Is it in g/s or kg/s?");
        }

        foreach (var (k, pass) in circuit.Passes.Index())
        {
            var (channels, at) = (pass.Channels, $"{field}.passes[{k}].channels");
            Size($"{at}.height", channels.Height, Thinnest, ChamberRadius);
            Size($"{at}.diameter", channels.Diameter, Thinnest, ChamberRadius);
            Size($"{at}.width", channels.Width, Thinnest, null);
            Size($"{at}.ribThickness", channels.RibThickness, Thinnest, null);
            Positions($"{at}.count", channels.Count);
            Positions($"{at}.helixAngle", channels.HelixAngle);
            Positions($"{at}.roughness", channels.Roughness);
            Doubt($"{at}.roughness", Greatest(channels.Roughness), Dimension.Length, 0,
                Math.Min(Roughest, Greatest(channels.Height ?? channels.Diameter) / 2 ?? Roughest), "for a roughness", "Is it in µm?");
        }
    }

    private void Size(string field, Profile<Length>? size, double least, double? most)
    {
        Doubt(field, Greatest(size), Dimension.Length, least, most, OnThisChamber, CheckUnit);
        Positions(field, size);
    }

    // A profile may run on beyond the wall or cover a part of it, but not by the factor between two units.
    private void Positions(string field, IProfile? profile)
    {
        if (profile is not { Places: null, Line: { IsConstant: false } line })
        {
            return;
        }

        double span = line.X[^1] - line.X[0];
        bool isShrunk = span > 0 && span < Length / 20 && Math.Max(Math.Abs(line.X[0]), Math.Abs(line.X[^1])) < Length / 20;
        if (span > 8 * Length || (isShrunk && line.X.Length > 2) || (isShrunk && span < Length / 500))
        {
            Add($"{field} is given {ChamberInputs.Span(line.X[0], line.X[^1])}, on a contour that runs " +
                $"{ChamberInputs.Span(contour.X[0], contour.X[^1])}. Check the unit of its positions.");
        }
    }

    private void Doubt(string field, double? given, Dimension dimension, double least, double? most, string where, string question)
    {
        if (given is { } value && (value < least || value > most))
        {
            string shown = Math.Abs(dimension.Engineering.FromSi(value)) < 0.01 && dimension.Engineering.Scale > 1
                ? new DisplayUnit(dimension.SiUnit, 1).Format(value)
                : dimension.Format(value);
            Add($"{field} is '{shown}', which is too {(value < least ? "little" : "much")} {where}. {question}");
        }
    }

    private void Add(string message) => warnings.Add(new(WarningKind.Input, Harm.Unsafe, message));
}
