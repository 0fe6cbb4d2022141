namespace Thermo.Apps;

/// <summary>A channel design's inputs, checked and in SI.</summary>
internal sealed class DesignBrief
{
    private const int MostSections = 9000;

    // Of the injector face's pressure. Sutton and Biblarz give 15 to 30 %.
    private const double InjectorDropShare = 0.2;

    private const double LeastFilm = 1e-3, MostFilm = 0.45;

    public DesignBrief(ChannelDesign design)
    {
        Design = design;
        Engine = design.Engine is { } sizing ? Sized(sizing) : null;
        var chamber = Engine is null ? Check.Given(design.Chamber, "chamber", "Give the thrust chamber, or an engine to size.") : ChamberOf(Engine);
        Goal = Check.Defined(design.Goal ?? DesignGoal.LeastPressureDrop, "goal");
        Circuit = ChamberInputs.Items(chamber.Circuits, "chamber.circuits").Count > 0
            ? Check.Within(design.Circuit ?? 0, 0, chamber.Circuits.Count - 1, "circuit")
            : throw new InvalidInputException("chamber.circuits", "is missing. Give the coolant with its flow and its inlet state.");
        Contour = Check.Given(chamber.Contour, "chamber.contour", "Give the wall's radius along the axis.").Line;
        Workshop = Goal == DesignGoal.HoldWallTemperature && design.Workshop is null ? null : new(design.Workshop ?? new(), Contour.Min);
        WallTemperature = design.WallTemperature?.On(Contour, "wallTemperature").Line;
        foreach (double value in WallTemperature is null ? [] : (double[])[WallTemperature.Min, WallTemperature.Max])
        {
            Check.Within(value, 10, 5000, "wallTemperature", Dimension.Temperature);
        }

        MaxDrop = design.MaxPressureDrop is { } drop ? Check.Positive(drop.Pascals, "maxPressureDrop", Dimension.PressureDifference) : null;
        MinReynolds = Goal == DesignGoal.HoldWallTemperature ? 0
            : Check.Within(design.MinReynolds ?? ShahLondon.TurbulentReynolds, 0, 1e8, "minReynolds");
        FilmShare = design.MaxFilmShare is { } most ? new(LeastFilm, Check.Within(most, LeastFilm, MostFilm, "maxFilmShare", Dimension.Share)) : null;
        Chamber = WithChannels(InChamber(() => WithFixedCalibration(chamber)));
        Chamber = FilmShare is null ? Chamber : WithFilm(Chamber, LeastFilm);
        Problem = InChamber(() => new ChamberProblem(Chamber));
        ControlPoints = Check.Within(design.ControlPoints ?? Math.Max(6, 20 / Passes.Length), 3, 40, "controlPoints");
        CheckGoal(design);
    }

    public ChannelDesign Design { get; }

    /// <summary>Null where a chamber is given.</summary>
    public EngineSizingResult? Engine { get; }

    public DesignGoal Goal { get; }

    /// <summary>Null where the films stay as they are.</summary>
    public SizeRange? FilmShare { get; }

    /// <summary>The chamber with a fixed calibration. For a search, its channels have stand-ins for the sizes that are sought.</summary>
    public ThrustChamber Chamber { get; }

    public ChamberProblem Problem { get; }

    public int Circuit { get; }

    public Polyline Contour { get; }

    public int ControlPoints { get; }

    public WorkshopSetup? Workshop { get; }

    public Polyline? WallTemperature { get; }

    public double? MaxDrop { get; }

    public double MinReynolds { get; }

    public PassSpec[] Passes => Problem.Layout.Circuits[Circuit].Passes;

    public bool IsResolved => Chamber.Circuits[Circuit].Model == CircuitModel.Resolved;

    public bool FeedsInjector => InjectorFeed.Carried(Chamber.Circuits[Circuit], Problem.Gas) is not null;

    /// <summary>The path in the design's case of one of the chamber's inputs.</summary>
    public string PathOf(string field) => Engine is null ? $"chamber.{field}" : $"engine.{SizedChamber.KeyOf(field)}";

    /// <summary>Runs something of the chamber's, whose faults are then blamed on the keys of the design's case.</summary>
    public T InChamber<T>(Func<T> run)
    {
        try
        {
            return run();
        }
        catch (InvalidInputException error)
        {
            throw error.At(PathOf(error.Field));
        }
    }

    /// <summary>The error for a chamber that fails whatever its channels, from the failure with one of them.</summary>
    public ThermoException NoStart(ThermoException failure) => failure switch
    {
        InvalidInputException input => input.At(PathOf(input.Field)),
        NoSolutionException none => new NoSolutionException(none.Reason,
            $"The chamber has no solution with any of the channels that were tried. {none.Message} " +
            "A film, a cooler wall layer, a coating, a skirt or a shorter chamber would put less heat into the coolant.", none.Position, none),
        _ => failure,
    };

    /// <summary>The fullest check of a variant that there is: its own models, and the cross-section at every station that has one.</summary>
    public ThrustChamberResult Analyse(ThrustChamber variant, CancellationToken cancellation)
    {
        var passes = Problem.Layout.Circuits.SelectMany(circuit => circuit.Passes);
        int sections = Problem.Grid.Count * passes.Count(pass => pass.Channels.Kind is PassageKind.Ribs or PassageKind.Tubes or PassageKind.Round);

        // Beyond that many the verdict's own choice of places must do.
        var wanted = sections is > 0 and < MostSections ? (variant.CrossSections ?? new()) with { All = true } : variant.CrossSections;
        return (variant with { CrossSections = wanted }).Solve(null, cancellation);
    }

    /// <summary>A test belongs to the channels that were tested, so its factor is found once and then kept.</summary>
    public static ThrustChamber WithFixedCalibration(ThrustChamber chamber) => chamber.GasSide is { CalibrateTo: not null } side
        ? chamber with { GasSide = side with { CalibrateTo = null, Calibration = ChamberSolver.Solve(chamber).Calibration } }
        : chamber;

    /// <summary>The first film's flow as a share of all the fuel; zero where there is none.</summary>
    public static double FilmShareOf(ChamberProblem problem) => problem is { Chamber.Films: [var first, ..] films, Gas.Fuel: not null }
        ? first.MassFlow.KilogramsPerSecond / FlowShares.Whole(films, problem.Gas, Propellant.Fuel, problem.Grid.ThroatRadius)
        : 0;

    /// <summary>The chamber with a share of the fuel in its first film.</summary>
    public static ThrustChamber WithFilm(ThrustChamber chamber, double share)
    {
        var films = ChamberInputs.Items(chamber.Films, "chamber.films");
        var first = films.Count > 0 ? films[0] : new() { Type = FilmType.Liquid, AtPlace = Place.Injector };
        return chamber with { Films = [first with { Flow = null, FuelShare = share, OxidizerShare = null }, .. films.Skip(1)] };
    }

    /// <summary>The chamber with other channels in each pass of the designed circuit.</summary>
    public ThrustChamber With(Func<int, Channels, Channels> change) => With(Chamber, Chamber.Circuits[Circuit].Passes, change);

    private EngineSizingResult Sized(EngineSizing sizing)
    {
        ChamberInputs.Unused(Design.Chamber, "chamber", "so is an engine, whose chamber is designed");
        Check.Given(sizing.FuelCooling, "engine.fuelCooling", "Give the inletPressure of the fuel that is to cool it.");
        try
        {
            return sizing.Solve();
        }
        catch (InvalidInputException error)
        {
            throw error.At($"engine.{error.Field}");
        }
    }

    private ThrustChamber ChamberOf(EngineSizingResult engine)
    {
        var chamber = ((IDesignsChamber)engine).Case;
        var limits = chamber.Limits ?? new();
        var kept = Pressure.FromPascals(1e3 * Math.Ceiling(InjectorDropShare * engine.InjectorPressure / 1e3));
        return chamber with
        {
            Name = Design.Name ?? chamber.Name,
            Circuits = [SizedChamber.ByShare(chamber.Circuits[0], Design.Engine!.FuelCooling!)],
            Limits = limits with { InjectorPressureDrop = limits.InjectorPressureDrop ?? kept },
        };
    }

    private ThrustChamber With(ThrustChamber chamber, IReadOnlyList<Pass> passes, Func<int, Channels, Channels> change)
    {
        Circuit[] circuits = [.. chamber.Circuits];
        circuits[Circuit] =
            circuits[Circuit] with { Passes = [.. passes.Select((pass, k) => pass with { Channels = change(k, pass.Channels) })] };
        return chamber with { Circuits = circuits };
    }

    private ThrustChamber WithChannels(ThrustChamber chamber)
    {
        string field = PathOf($"circuits[{Circuit}].passes");
        Profile<Length> size = Length.FromMillimeters(1);
        var passes = ChamberInputs.Items(chamber.Circuits[Circuit].Passes, field, most: 6) is [_, ..] given ? given
            : Goal != DesignGoal.HoldWallTemperature ? [new Pass { FromPlace = chamber.Skirt?.FromPlace, Channels = Channels.Ribbed(1, size) }]
            : throw new InvalidInputException(field,
                "is missing. To hold a wall temperature, give the channels' type, count, and width or rib. Or leave the goal out.");
        return With(chamber, passes, (k, channels) => Check.Given(channels, $"{field}[{k}].channels", "Give their type.").Type switch
        {
            ChannelType.Round when Goal == DesignGoal.HoldWallTemperature =>
                channels with { Height = channels.WithAnyMissingSizes().Height, Diameter = null, Width = null },
            _ when Goal == DesignGoal.HoldWallTemperature => channels with { Height = channels.Height ?? Length.FromMeters(Contour.Min / 10) },
            ChannelType.Round => channels with { Count = 1, Height = size, Diameter = null, Width = null },
            ChannelType.Slot => channels with { Height = size },
            ChannelType.Ribs => channels with { Count = 1, Height = size, Width = size, WidthAngle = null, RibThickness = null },
            _ => channels with { Count = 1, Height = size, Width = null, WidthAngle = null },
        });
    }

    private void CheckGoal(ChannelDesign design)
    {
        if (Goal == DesignGoal.HoldWallTemperature)
        {
            Check.Given(WallTemperature, "wallTemperature", "Give the gas-side temperature to hold.");
            ChamberInputs.Unused(design.ControlPoints, "controlPoints", "a wall temperature is held at every station");
            ChamberInputs.Unused(design.MinReynolds, "minReynolds", "the wall temperature alone sets the passage");
            ChamberInputs.Unused(design.MaxFilmShare, "maxFilmShare", "only the height changes to hold a wall temperature");
            ChamberInputs.Unused(design.Workshop?.MinWall, "workshop.minWall", "only the height changes to hold a wall temperature");
        }
        else if (Goal == DesignGoal.CoolestWall)
        {
            Check.Given(MaxDrop, "maxPressureDrop", "Give the drop that the coolest wall may cost.");
        }
        else if (WallTemperature is null && Chamber.Wall.All(layer => ChamberVerdict.Allowed(layer) is null))
        {
            throw new InvalidInputException("wallTemperature", "is missing, and nothing else limits the wall's temperature. " +
                "Give it, or give the wall a material or a maxTemperature.");
        }
    }
}

/// <summary>What a design arrived at.</summary>
/// <param name="Analysis">The full solve of the design.</param>
/// <param name="Binding">The limits that hold it back; where it breaks some, those that conflict.</param>
/// <param name="Warnings">What the way there gave to know.</param>
internal sealed record DesignOutcome(ThrustChamberResult Analysis, IReadOnlyList<string> Binding, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Where it breaks a limit, the single change of an input with which a feasible design was found.</summary>
    public string? Remedy { get; init; }
}
