namespace Thermo.Apps;

/// <summary>The likely span of a true value over its computed one. It always holds 1.</summary>
internal readonly record struct ErrorBand(double Low, double High)
{
    public static ErrorBand None { get; } = new(1, 1);

    public ErrorBand Or(ErrorBand other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));
}

/// <summary>The errors of a flux before the throat, where the area is at most 1.5 times the least, and behind that.</summary>
internal sealed record FluxErrors(ErrorBand Chamber, ErrorBand Throat, ErrorBand Nozzle)
{
    public const double ThroatAreaRatio = 1.5;

    public static FluxErrors None { get; } = new(ErrorBand.None, ErrorBand.None, ErrorBand.None);

    public FluxErrors Or(FluxErrors other) => new(Chamber.Or(other.Chamber), Throat.Or(other.Throat), Nozzle.Or(other.Nozzle));
}

/// <summary>The errors of one circuit: the band of its coefficient, and the factors on its friction where that is low and high.</summary>
internal readonly record struct CircuitErrors(ErrorBand Coefficient, double HotFriction, double CoolFriction);

/// <summary>The models' errors, from which the likely range is found. The validation page derives them, and shows these beside them.</summary>
/// <param name="Flux">Of each gas-side model.</param>
/// <param name="CalibratedFlux">What is left of that once the heat into the whole wall is right.</param>
/// <param name="Default">Of the coolant's coefficient, by the default correlation.</param>
/// <param name="Named">By one that the case names, where the coolant is a gas at the wall, as it was in the rigs.</param>
/// <param name="Resolved">By the resolved channel.</param>
/// <param name="Friction">The most that the friction of a channel of known roughness is over the computed one.</param>
internal sealed record ModelErrors(
    IReadOnlyDictionary<GasSideModel, FluxErrors> Flux, FluxErrors CalibratedFlux, ErrorBand Default, ErrorBand Named,
    ErrorBand Resolved, double Friction)
{
    // A channel whose roughness is not stated is solved as smooth. It may have this much, as the pressure loss of HYPROB's milled ones implies.
    private const double UnstatedRoughness = 6e-6;

    public static ModelErrors Found { get; } = new(
        Flux: new Dictionary<GasSideModel, FluxErrors>
        {
            [GasSideModel.BoundaryLayer] = new(new(0.69, 1.61), new(0.7, 1.43), new(0.42, 1.45)),
            [GasSideModel.Ievlev] = new(new(0.52, 1.17), new(0.44, 1.17), new(0.32, 1.02)),
            [GasSideModel.IevlevFirst] = new(new(0.64, 1.41), new(0.5, 1.3), new(0.34, 1.16)),
            [GasSideModel.IevlevSecond] = new(new(0.55, 1.16), new(0.42, 1.26), new(0.33, 1.06)),
            [GasSideModel.Bartz] = new(new(0.54, 1.58), new(0.4, 1.27), new(0.28, 1)),
            [GasSideModel.EffectiveLength] = new(new(0.58, 1.51), new(0.53, 1.32), new(0.35, 1.38)),
            [GasSideModel.GukhmanIlyukhin] = new(new(0.9, 2.75), new(0.48, 2.75), new(0.55, 1.17)),
            [GasSideModel.Combined] = new(new(0.53, 1.24), new(0.42, 1.22), new(0.3, 1)),
        },
        CalibratedFlux: new(new(0.84, 1.42), new(0.73, 1.29), new(0.36, 1.71)),
        Default: new(0.75, 1.41),
        Named: new(0.27, 1.3),
        Resolved: new(0.79, 1.31),
        Friction: 1.15);

    /// <summary>An imposed flux is the user's, and has none. A model that was not validated has the widest of all.</summary>
    public FluxErrors OfFlux(GasSideSetup side, bool isCalibrated) =>
        side.IsImposed ? FluxErrors.None
        : isCalibrated ? CalibratedFlux
        : side.Model is { } model && Flux.TryGetValue(model, out var band) ? band
        : Flux.Values.Aggregate((one, other) => one.Or(other));

    public CircuitErrors OfCircuit(Circuit circuit, CooledWall wall)
    {
        bool isNamed = circuit.OwnCorrelation is not null || circuit.Correlation is not (null or CoolantCorrelation.MeanProperties);
        bool isGasAtWall = wall.ColdSide.Max() > wall.Circuit.Coolant.Critical?.Temperature;
        var band = circuit.Model == CircuitModel.Resolved ? Resolved : isNamed && isGasAtWall ? Named : Default;
        var spread = ChannelSurfaces.Errors(circuit);
        double unstated = wall.Circuit.Passes.All(pass => pass.Channels.Roughness is not null) ? 0 : UnstatedRoughness;
        var smoother = ScaledWall.Roughened(wall, roughness => spread.Low * roughness);
        var rougher = ScaledWall.Roughened(wall, roughness => Math.Max(spread.High * roughness, unstated));
        var coefficient = new ErrorBand(1 / InQuadrature(band.Low, smoother.Coefficient), InQuadrature(band.High, rougher.Coefficient));

        // Roughness cools the wall and costs pressure, so both come at the cool end.
        return new(coefficient, Friction, InQuadrature(Friction, rougher.Friction));
    }

    private static double InQuadrature(double one, double other) => Math.Exp(double.Hypot(Math.Log(one), Math.Log(other)));
}
