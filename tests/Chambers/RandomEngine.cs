using static Thermo.Apps.Engines;

namespace Thermo.Apps;

/// <summary>
/// A plausible engine from a seed: any propellants, size, passage and scheme, sized by rules of thumb and so often a bad design.
/// </summary>
internal sealed class RandomEngine
{
    private static readonly Mixture[] Classic =
    [
        new(Oxidizers.Lox, Fuels.Lh2, 5.5, Fluids.ParaHydrogen, 40, 120),
        new(Oxidizers.Lox, Fuels.Lch4, 3.2, Fluids.Methane, 120, 35),
        new(Oxidizers.Lox, Fuels.Rp1, 2.3, Fluids.Rp1, 295, 35),
        new(Oxidizers.Lox, Fuels.Ethanol, 1.5, Fluids.Ethanol, 295, 25),
        new(Oxidizers.N2O4, Fuels.Mmh, 1.8, Fluids.Mmh, 295, 25),
        new(Oxidizers.Lox, Fuels.Rp1, 2.3, Fluids.Water, 295, 20, Share: 5),
    ];

    private static readonly Mixture[] OfTeams =
    [
        new(Oxidizers.N2OLiquid, Fuels.Ipa, 3.5, Fluids.Ipa, 290, 15),
        new(Oxidizers.N2OLiquid, Fuels.Ipa, 3.5, Fluids.NitrousOxide, 250, 15, Share: 3.5),
        new(Oxidizers.Lox, Fuels.Methanol, 1.3, Fluids.Methanol, 290, 15),
        new(Oxidizers.Lox, Fuels.Ethanol, 1.5, Fluids.Ethanol, 290, 15),
        new(Oxidizers.Lox, Fuels.Ethanol75, 1.3, Fuels.Ethanol75.Fluid!, 290, 15),
        new(Oxidizers.Lox, Fuels.JetA, 2.3, Fluids.JetA, 290, 25),
        new(Oxidizers.Peroxide90, Fuels.JetA, 7.5, Oxidizers.Peroxide90.Fluid!, 290, 15, Share: 7.5),
        new(Oxidizers.Lox, Fuels.Propane, 2.6, Fluids.Propane, 200, 20),
        new(Oxidizers.Lox, Fuels.Lch4, 3.2, Fluids.Methane, 115, 10),
        new(Oxidizers.Lox, Fuels.Lch4, 3.2, Fluids.Oxygen, 95, 10, Share: 3.2),
    ];

    private readonly Random random;
    private readonly bool isSmall;
    private readonly double throat, length, throatAt, coolantFlow, density;

    /// <param name="seed">Any number.</param>
    /// <param name="isSmall">Whether it is a team's: small, at a pressure at which its coolant may boil, and often printed.</param>
    public RandomEngine(int seed, bool isSmall = false)
    {
        (random, this.isSmall) = (new(seed), isSmall);
        var (oxidizer, fuel, ratio, coolant, inlet, speed, share) = Pick(isSmall ? OfTeams : Classic);
        double pressure = isSmall ? Spread(8, 50) : Spread(10, 160);
        double cone = Math.Tan(Between(20, 45) * Math.PI / 180), bell = Math.Tan(Between(12, 28) * Math.PI / 180);
        throat = isSmall ? Spread(12, 60) : Spread(15, 200);
        double chamber = throat * Between(1.4, 3), exit = throat * Spread(1.5, isSmall ? 3 : 7), cylinder = Between(80, 300);
        throatAt = cylinder + (chamber - throat) / cone + 0.2 * throat;
        length = throatAt + 0.15 * throat + (exit - throat) / bell;
        ratio *= Between(0.8, 1.15);
        FuelFlow = pressure * 1e5 * Math.PI * throat * throat * 1e-6 / Combustion.Burn(oxidizer, fuel, ratio, pressure * 1e5).CStar / (1 + ratio);
        coolantFlow = FuelFlow * share * Between(0.7, 1.5);
        var circuit = Circuit.Of(coolant, KgPerS(coolantFlow))
            .Entering(Kelvin(inlet * Between(0.97, 1.1)), Bar(pressure * Between(1.4, 2.2) + Between(10, 30)));
        density = coolant.AtPT(circuit.InletPressure!.Value.Pascals, circuit.InletTemperature!.Value.Kelvins).Density;
        var metal = isSmall
            ? Pick(Solids.AlSi10Mg, Solids.Aluminium6061, Solids.CuCrZr, Solids.C110, Solids.Inconel718, Solids.MildSteel)
            : Pick(Solids.NarloyZ, Solids.GrCop42, Solids.Copper, Solids.Inconel718, Solids.StainlessSteel);
        Chamber = ThrustChamber.Burning(oxidizer, fuel, ratio).At(Bar(pressure))
            .WithContour(ContourOf((0, chamber), (cylinder, chamber), (throatAt - 0.2 * throat, 1.03 * throat), (throatAt, throat),
                (throatAt + 0.15 * throat, 1.02 * throat), (length, exit)))
            .WithWall(metal, Mm(Between(0.4, 1.5)))
            .Using(Chance(0.04) ? GasSideModel.BoundaryLayer : Pick(
                [.. Enum.GetValues<GasSideModel>().Where(model => model != GasSideModel.BoundaryLayer)]))
            .WithStations(random.Next(40, 160));
        Chamber = Chance(0.3) ? Chamber.WithJacket(Solids.Nickel, Mm(Between(1, 4))) : Chamber;
        Chamber = Scheme(Chamber, circuit, speed * Spread(0.5, 1.8));
    }

    public ThrustChamber Chamber { get; }

    public double FuelFlow { get; }

    /// <summary>The engine with some of a coating, a wall layer, a film and feeding the injector.</summary>
    public ThrustChamber Dressed()
    {
        var engine = Chamber;
        engine = Chance(0.2)
            ? engine with { Wall = [new() { Material = Solids.Zirconia, Thickness = Mm(Between(0.02, 0.2)) }, .. engine.Wall] } : engine;
        engine = Chance(0.2) ? engine with { Gas = engine.Gas with { WallMixtureRatio = engine.Gas.MixtureRatio * Between(0.5, 0.9) } } : engine;
        engine = Chance(0.25) ? engine.CooledBy(FilmOf(Between(0.005, 0.1))) : engine;
        return Chance(0.1) && engine.Circuits[0].Coolant != Fluids.Water
            ? engine.WithCircuit(circuit => circuit with { Outlet = CircuitOutlet.Injector }) : engine;
    }

    /// <summary>A film at a third of the way to the throat, with a share of the fuel's flow.</summary>
    public Film FilmOf(double share) => Chamber.Gas.Fuel!.Equals(Fuels.Lh2)
        ? Film.Gaseous(Mm(throatAt / 3), KgPerS(share * FuelFlow), Fluids.ParaHydrogen, Kelvin(100))
        : Film.Liquid(Mm(throatAt / 3), KgPerS(share * FuelFlow));

    private ThrustChamber Scheme(ThrustChamber engine, Circuit circuit, double speed)
    {
        double split = Between(throatAt + 0.4 * (length - throatAt), length - 0.1 * (length - throatAt));
        Channels Ribs(double share = 1) => Passage(ChannelType.Ribs, speed, share);
        return random.Next(10) switch
        {
            0 => engine.CooledBy(circuit.Through(Passage(Pick(ChannelType.Slot, ChannelType.Corrugated, ChannelType.Tubes), speed, 1))),
            1 => engine.CooledBy(circuit.Through(Ribs(), Mm(0), Mm(length))),
            2 => engine.CooledBy(circuit.Through(Ribs(0.5), Mm(0), Mm(length)).Through(new Pass { Channels = Ribs(0.5), InletLoss = 1 })),
            3 => engine.CooledBy(circuit.Through(Ribs(), Mm(split))).CooledBy(
                new RadiationSkirt { From = Mm(split), Emissivity = 0.85, Wall = [new() { Material = Solids.C103, Thickness = Mm(1) }] }),
            4 => engine.CooledBy(circuit.Through(Ribs(), to: Mm(split))
                .Through(new Pass { Channels = Ribs(), AddedFlow = KgPerS(coolantFlow * Between(-0.3, 0.3)) })),
            5 => engine.CooledBy(circuit.Through(Ribs(), Mm(split))).WithWallTemperature(Kelvin(900)),
            6 => engine.CooledBy(circuit.Through(Ribs(0.7).WithHelix(Angle.FromDegrees(Between(10, 45))))),
            _ => engine.CooledBy(circuit.Through(Ribs())),
        };
    }

    // Sized for a speed at the throat, on a share of the circumference.
    private Channels Passage(ChannelType type, double speed, double share)
    {
        double area = coolantFlow / (density * speed) * 1e6, circumference = Math.Tau * throat * share;
        double rib = Between(0.5, 1.2), width = Between(1, 3);
        int count = Math.Max(4, (int)(circumference / (type == ChannelType.Tubes ? width + 3 : width + rib)));
        double height = Math.Max(
            type == ChannelType.Slot ? area / circumference : area / (count * width), type == ChannelType.Corrugated ? 1.2 : 0.3);
        var channels = type switch
        {
            ChannelType.Slot => Channels.Slot(Mm(height)),
            ChannelType.Tubes => Channels.Tubes(count, Mm(height)),
            ChannelType.Corrugated => Channels.Corrugated(count, Mm(height), Mm(0.4)),
            _ when isSmall && Chance(0.25) => Round(area, circumference),
            _ when Chance(0.5) => Channels.Ribbed(count, Mm(height), Mm(rib)),
            _ => Channels.Ribbed(count, Mm(height), width: Mm(Math.Min(width, 0.8 * circumference / count))),
        };
        if (isSmall && Chance(0.5))
        {
            return channels.WithSurface(Pick(Enum.GetValues<ChannelSurface>()));
        }

        return Chance(0.4) ? channels.WithRoughness(Mm(Spread(0.001, 0.03))) : channels;
    }

    // Holes that fill two thirds of the circumference, and give the area if they can.
    private static Channels Round(double area, double circumference)
    {
        double diameter = Math.Clamp(6 * area / (Math.PI * circumference), 0.6, circumference / 6);
        return Channels.Round((int)(circumference / (1.5 * diameter)), Mm(diameter));
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());

    private double Spread(double least, double most) => Math.Exp(Between(Math.Log(least), Math.Log(most)));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Propellants at a ratio, and a coolant with its usual temperature, speed and flow as a multiple of the fuel's.</summary>
    private sealed record Mixture(Reactant Oxidizer, Reactant Fuel, double Ratio, Fluid Coolant, double Inlet, double Speed, double Share = 1);
}
