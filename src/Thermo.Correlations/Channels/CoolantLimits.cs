namespace Thermo.Correlations;

/// <summary>A limit and where it comes from.</summary>
internal sealed record SourcedLimit(double Value, Provenance Source);

/// <summary>
/// The temperatures (K) up to which a coolant neither cokes nor decomposes; boiling is a separate limit. Where sources differ the lower
/// figure stands, and one at which a propellant explodes gets a margin.
/// </summary>
/// <param name="Wall">The highest temperature of the wetted wall.</param>
/// <param name="Bulk">The highest bulk temperature. None is published, so it is the lowest at which a wall has shown harm.</param>
internal sealed record CoolantLimits(SourcedLimit Wall, SourcedLimit Bulk)
{
    private const string Sp8087 =
        "NASA SP-8087, Liquid Rocket Engine Fluid-Cooled Combustion Chambers (1972), as given in an open-source engine code";
    private const string Roback = "Roback, Szetela and Spadaccini, Deposit Formation in Hydrocarbon Rocket Fuels, NASA CR-165405 (1981)";
    private const string Handbook = "Marsh and Knox, USAF Propellant Handbooks: Hydrazine Fuels, AFRPL-TR-69-149 (1970), read in a summary";

    // The handbook keeps hydrazine 150 °F below its explosive decomposition.
    private const double SixHundredFahrenheit = 589, ExplosionMargin = 83;

    private static readonly CoolantLimits KeroseneOnCopper = Both(600,
        new("Deposits from kerosene", $"{Roback}, as given in an open-source engine code")
        {
            Range = "The wall temperature from which deposits were substantial in copper tubes",
        });

    private static readonly CoolantLimits KeroseneOnSteel = KeroseneOnCopper with
    {
        Wall = new(728, new("Coking of RP-1 on the wall", Sp8087) { Range = "Short firings, on steel and nickel alloys" }),
    };

    private static readonly (string[] Keys, CoolantLimits Limits)[] Table =
    [
        (["METHANE", "LCH4"], Recalled(950, "Coking of methane", "Liang, Yang and Zhang, J. Propulsion and Power 14 (1998)",
            "Pure methane; traces of sulphur attack copper far below it")),
        (["PROPANE"], Recalled(422, "Coking of propane", Roback, "The coolest wall tested, on which it already fouled")),
        (["ETHANOL", "ALCOHOL", "METHANOL", "IPA", "ISOPROP"], Both(SixHundredFahrenheit, new("Residue from an alcohol on the wall", Sp8087)
        {
            Range = "Published for furfuryl alcohol; applied to ethanol, methanol and isopropanol by analogy",
        })),
        (["AEROZINE", "MMH", "UDMH", "MONOMETHYLHYDRAZINE"], Both(SixHundredFahrenheit - ExplosionMargin,
            new("Decomposition of a methylhydrazine", $"{Sp8087}; the margin from {Handbook}")
            {
                Range = "Aerozine 50 explodes from 589 K, and gets hydrazine's margin; applied to MMH and UDMH by analogy",
            })),
        (["HYDRAZINE", "N2H4"], Both(450, new("Decomposition of hydrazine", Handbook)
        {
            Range = "The safe limit on clean, compatible metal; it explodes from 533 K",
        }) with { AttacksCopper = true }),
        (["HYDROGENPEROXIDE", "PEROXIDE", "H2O2", "HTP"], Recalled(394, "Decomposition of hydrogen peroxide", "Handling practice",
            "In passivated steel; 98 % peroxide has exploded in channels at 423 K") with { AttacksCopper = true }),
        (["NITROUSOXIDE"], Recalled(423, "Decomposition of nitrous oxide", "EIGA's handling practice",
            "Under pressure it can run away from 573 K, and sooner on metal oxides or with fuel residues")),
        (["AMMONIA"], Recalled(720, "Dissociation of ammonia", "Handling practice", "On steel and nickel alloys, which it also nitrides")
            with { AttacksCopper = true }),
    ];

    private static readonly HashSet<string> Stable =
    [
        "PARAHYDROGEN", "HYDROGEN", "HELIUM", "NITROGEN", "AIR", "CARBONDIOXIDE", "WATER", "HANDBOOKWATER", "HANDBOOKWATERLAB",
        "HANDBOOKWATERKYIV", "HANDBOOKAIR", "SODIUM", "NAK", "LITHIUM", "MERCURY", "TIN", "BISMUTH", "LEADBISMUTH",
    ];

    /// <summary>The Mach number beyond which a gaseous coolant may choke in a bend.</summary>
    public static SourcedLimit GreatestMach { get; } = new(0.5, new("Greatest Mach number of a gaseous coolant", Sp8087));

    /// <summary>The highest speed of a liquid coolant, m/s (200 ft/s).</summary>
    public static SourcedLimit LiquidSpeed { get; } = new(61, new("Greatest speed of a liquid coolant", Sp8087));

    /// <summary>The share of the critical heat flux that a design may use.</summary>
    public static SourcedLimit BurnoutShare { get; } = new(0.8, new("Margin to burnout", Sp8087));

    /// <summary>Whether it corrodes copper, or decomposes on it far below these limits.</summary>
    public bool AttacksCopper { get; private init; }

    /// <summary>A fluid's limits on a wall, which is taken as copper if it is not given; null for a fluid that is not in the table.</summary>
    public static CoolantLimits? For(string fluidName, Solid? wall = null)
    {
        if (CoolantNames.IsKerosene(fluidName))
        {
            return wall is null || MayBeCopper(wall) ? KeroseneOnCopper : KeroseneOnSteel;
        }

        string key = Names.Key(fluidName);
        return Array.Find(Table, row => CoolantNames.IsOneOf(key, row.Keys)).Limits;
    }

    /// <summary>Whether the fluid is known to need no such limit.</summary>
    public static bool IsStable(string fluidName) => Stable.Contains(Names.Key(fluidName));

    /// <summary>By its name, or by a conductivity that no steel or nickel has, unless it is named as an aluminium.</summary>
    public static bool MayBeCopper(Solid wall) =>
        CoolantNames.IsOneOf(wall.Name, "Cu", "Copper", "Bronze", "Brass", "Gunmetal", "PhosphorBronze", "AluminiumBronze")
        || (wall.Conductivity.Mean(400, 400) > 100 && !CoolantNames.IsOneOf(wall.Name, "AlSi", "6061", "Aluminium", "Aluminum", "Duralumin"));

    private static CoolantLimits Both(double temperature, Provenance source) => new(new(temperature, source), new(temperature, source));

    private static CoolantLimits Recalled(double temperature, string subject, string source, string range) =>
        Both(temperature, new(subject, source) { Range = range, IsRecalled = true });
}
