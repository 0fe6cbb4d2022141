namespace Thermo.Validation;

/// <summary>What kind of thing an engine's published flux is.</summary>
internal enum Evidence
{
    Measured,
    /// <summary>Measured, and not looked at until the closure had been chosen.</summary>
    HeldOut,
    Simulated,
    HandCalculation,
    Unclassified,
}

/// <summary>What is known of an engine beyond its case and its table. An engine without notes is run all the same.</summary>
internal sealed record EngineNotes
{
    public Evidence Evidence { get; init; } = Evidence.Unclassified;

    /// <summary>The position, m, before which mixing and burning govern the flux, and it is not compared.</summary>
    public double From { get; init; } = double.NegativeInfinity;

    /// <summary>The position, m, beyond which the geometry is too uncertain to compare.</summary>
    public double To { get; init; } = double.PositiveInfinity;

    public string Data { get; init; } = "Not classified";

    public string? ShortTitle { get; init; }

    public string Publication { get; init; } = "";

    public string Digitiser { get; init; } = "";

    /// <summary>The coolant's rise from inlet to outlet, K, where it was measured and the table is a simulation.</summary>
    public double? MeasuredRise { get; init; }

    /// <summary>Measurements of the flux, where the table is a simulation.</summary>
    public IReadOnlyList<(double X, double Y)> MeasuredFlux { get; init; } = [];

    /// <summary>Whether the authors found the boundary layer to revert toward laminar flow.</summary>
    public bool IsRelaminarised { get; init; }

    public bool IsPressureTotal { get; init; }

    public static EngineNotes Of(string engine) => engine switch
    {
        "jpl-air-nozzle-test268" => new()
        {
            Evidence = Evidence.Measured,
            ShortTitle = "JPL 268",
            Data = "Flux and wall of a conical nozzle on air at 824 K, by test number. Neighbouring plugs differ by up to a quarter.",
            Publication = "Back, Massier and Gier, JPL TR 32-415 (1965)",
            Digitiser = "berketez/HRMA",
        },
        "msfc-40k-calorimeter" => new()
        {
            Evidence = Evidence.Measured,
            From = 0.09,
            ShortTitle = "MSFC 40k",
            Data = "Flux of test 024, LOX/hydrogen, 109 bar, from 90 mm on. The wall is derived, the contour fitted to a drawing.",
            Publication = "Dexter et al., Progress in Astronautics and Aeronautics 200 (2004); the contour from Ponomarenko, RPA: " +
                "Thermal Analysis of Thrust Chambers (2012)",
            Digitiser = "Sean Bowman (sean-bowman/NOVA)",
        },
        "pavli-1966" => new()
        {
            Evidence = Evidence.Measured,
            From = 0.10,
            ShortTitle = "Pavli",
            Data = "Flux and coolant of firing 9, oxygen/hydrogen, 7.9 bar, from 100 mm on. The wall is calculated.",
            Publication = "Pavli, Curley, Masters and Schwartz, NASA TN D-3532 (1966)",
            Digitiser = "Cambridge University Spaceflight (cuspaceflight/bamboo)",
        },
        "hyprob-demo" => new()
        {
            Evidence = Evidence.Simulated,
            ShortTitle = "HYPROB",
            Data = "Conjugate CFD without radiation, LOX/methane, 56 bar.",
            Publication = "Pizzarelli et al., AIAA 2014-4004",
            Digitiser = "Luka Denies (ldenies/OMECA)",
            IsPressureTotal = true,
        },
        "vulcain-chamber" => new()
        {
            Evidence = Evidence.Simulated,
            From = 0.05,
            ShortTitle = "Vulcain",
            Data = "The maker's simulation, LOX/hydrogen, 100 bar, from 50 mm on. The coolant's rise is measured.",
            Publication = "Kirner et al., Development Status of the Vulcain Thrust Chamber (1993); channels and pressure from LeBail " +
                "et al., AIAA 93-1829; flow and wall from Pizzarelli et al. (2013)",
            Digitiser = "Cambridge University Spaceflight (cuspaceflight/bamboo)",
            MeasuredRise = 98.6 - 36.2,
            MeasuredFlux = [(0.487, 44.8e6)],
        },
        "lewis-plug-calorimeter" => new()
        {
            Evidence = Evidence.HeldOut,
            ShortTitle = "Lewis calorimeter",
            Data = "Throat flux of 7 firings, LOX/hydrogen, 41 bar. A round contour stands in for the annulus.",
            Publication = "Quentmeyer and Roncace, NASA TP-3380 (1993)",
            Digitiser = "iavros/StanThrust",
        },
        "nal-lox-methane" => new()
        {
            Evidence = Evidence.HeldOut,
            From = 0.10,
            ShortTitle = "NAL",
            Data = "Flux of run 43, LOX/methane, 96 bar. Contour and wall are inferred.",
            Publication = "Tamura et al., AIAA 87-1856",
            Digitiser = "A model, from L. Denies' thesis",
        },
        "rocketdyne-lox-rp1" => new()
        {
            Evidence = Evidence.HeldOut,
            To = 0.25,
            ShortTitle = "Rocketdyne",
            Data = "Flux in the cylinder, fan injector, LOX/RP-1, about 155 bar.",
            Publication = "SECA-FR-93-18 (1993)",
            Digitiser = "Third-party notes",
        },
        "manual-example" => new()
        {
            Evidence = Evidence.HandCalculation,
            ShortTitle = "Voronezh example",
            Data = "Ievlev's second formula by hand, without radiation. It tests only that code.",
            Publication = "The Voronezh manual (2015)",
        },
        _ => new(),
    };
}

internal static class Evidences
{
    public static string Heading(this Evidence evidence) => evidence switch
    {
        Evidence.Measured => "Measured",
        Evidence.HeldOut => "Measured, held out",
        Evidence.Simulated => "Others' simulations",
        Evidence.HandCalculation => "A hand calculation",
        _ => "Not classified",
    };

    /// <summary>The legend's word for the published points.</summary>
    public static string Label(this Evidence evidence) => evidence switch
    {
        Evidence.Measured or Evidence.HeldOut => "Measured",
        Evidence.Simulated => "Published simulation",
        _ => "Published",
    };
}
