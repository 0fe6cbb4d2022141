using System.Globalization;
using static Thermo.Apps.Tests.Designs.DesignCases;

namespace Thermo.Apps.Tests.Designs;

/// <summary>A design is judged by the fullest check there is, and gains nothing from the weaknesses of its model.</summary>
public class DesignVerdictTests
{
    private static readonly int Engines =
        int.Parse(Environment.GetEnvironmentVariable("THERMO_DESIGNS") ?? "5", CultureInfo.InvariantCulture);

    [Fact]
    public void A_feasible_design_breaks_nothing_in_two_dimensions_and_a_tighter_workshop_finds_none_that_a_looser_missed()
    {
        int feasible = 0;
        foreach (int seed in Enumerable.Range(5, Engines))
        {
            var random = new Random(seed);
            var loose = new Workshop { MinRib = Mm(0.6), MinWidth = Mm(0.6) };

            // Few of these engines can be cooled at all under their full flux.
            var chamber = new RandomEngine(seed).Chamber.WithStations(30).WithCircuit(circuit => circuit with { Passes = [] }) with
            {
                GasSide = new() { Model = GasSideModel.Bartz, Calibration = 0.15 + 0.4 * random.NextDouble(), Radiation = false },
                Limits = new() { YieldShare = 5 },
                Skirt = null,
                WallTemperature = null,
            };
            var tight = random.Next(3) switch
            {
                0 => loose with { MinCount = (int)(Math.Tau * chamber.Contour.Line.Min / (0.002 + 0.003 * random.NextDouble())) },
                1 => loose with { MinRib = Mm(0.9), MaxWidth = Mm(2.5) },
                _ => loose with { MinWidth = Mm(0.8), MaxAspectRatio = 4 },
            };
            var (wide, narrow) = (Find(chamber, loose), Find(chamber, tight));
            (narrow is not null && wide is null).Should().BeFalse($"of seed {seed}");
            foreach (var design in new[] { wide, narrow }.OfType<ThrustChamber>())
            {
                (design with { CrossSections = new() { All = true } }).Solve().Limits.Should()
                    .NotContain(limit => limit.Status == LimitStatus.Broken, $"of seed {seed}");
                feasible++;
            }
        }

        feasible.Should().BeGreaterThan(Engines / 2);
    }

    [Fact]
    public void Wide_channels_in_a_poor_conductor_are_judged_by_their_wetted_hot_spot()
    {
        var chamber = Ethanol(Solids.Inconel718, 0.5, inletBars: 55, flux: 0.25);
        var result = (ChannelDesign.For(chamber) with { ControlPoints = 4 }).Solve();
        result.IsFeasible.Should().BeTrue();
        var everywhere = (result.Chamber with { CrossSections = new() { All = true } }).Solve();
        everywhere.Limits.Min(limit => limit.Margin).Should().BeInRange(0, 0.01);
    }

    [Fact]
    public void No_pressure_is_thrown_away_to_raise_the_critical_flux()
    {
        var chamber = Ethanol(Solids.CuCrZr, 0.7, inletBars: 55, flux: 0.5) with
        {
            Limits = new() { BurnoutShare = 0.2, Superheat = TemperatureDelta.FromKelvins(50) },
        };
        var nearest = (ChannelDesign.For(chamber).MadeIn(new() { MinHeight = Mm(1), MaxSlope = 1 }) with { ControlPoints = 6 }).Solve();

        // The flux is least at the exit, where the coolant enters, so a pinch there could only serve to lose pressure.
        var stations = nearest.Analysis.Stations;
        nearest.IsFeasible.Should().BeFalse();
        stations[^1].CoolantSpeed.Value.Should().BeLessThan(0.8 * stations.MaxBy(station => station.HeatFlux).CoolantSpeed.Value);
    }

    [Fact]
    public void A_design_that_leaves_the_injector_no_drop_says_so()
    {
        var design = ChannelDesign.For(Ethanol(Solids.CuCrZr, 0.7, inletBars: 22, flux: 0.15)) with { ControlPoints = 3 };
        design.Solve().Warnings.Should().Contain(warning => warning.Message.Contains("for the injector"));
    }

    [Fact]
    public void Where_no_design_exists_the_remedy_gives_one()
    {
        var design = ChannelDesign.For(Methane).WithWallBelow(K(700)) with { ControlPoints = 4, MaxPressureDrop = Pressure.FromBars(3) };
        var nearest = design.Solve();
        nearest.IsFeasible.Should().BeFalse();
        nearest.Warnings[0].Message.Should().Contain(nearest.Remedy);

        string[] change = nearest.Remedy.Split([" = ", ", in place of "], StringSplitOptions.None);
        ((ChannelDesign)Sweep.Of(design).Varying(change[0], [change[1]]).Solve().Single().Design).Solve().IsFeasible.Should().BeTrue();
    }

    [Fact]
    public void Round_channels_are_designed_by_their_diameter()
    {
        var chamber = Ethanol(Solids.CuCrZr, 0.7, inletBars: 50, flux: 0.25).Through(new Channels { Type = ChannelType.Round });
        var result = (ChannelDesign.For(chamber) with { ControlPoints = 3 }).Solve();
        result.IsFeasible.Should().BeTrue();
        result.Tables[0].Cells("rib_thickness_m").Min().Should().BeGreaterThanOrEqualTo(1e-3);
        result.Tables[0].Cells("width_m").Should().Equal(result.Tables[0].Cells("height_m")).And.OnlyContain(size => size >= 1e-3);
    }

    [Fact]
    public void Round_channels_hold_a_wall_temperature_by_their_diameter_where_they_fit()
    {
        var chamber = Ethanol(Solids.CuCrZr, 0.7, inletBars: 50, flux: 0.25).Through(Channels.Round(40, Mm(2)));
        var held = ChannelDesign.For(chamber).Holding(K(450)).MadeIn(new()).Solve();
        held.IsFeasible.Should().BeTrue();
        held.Tables[0].Cells("wall_gas_side_T_K").Max().Should().BeInRange(449, 450);
        held.Tables[0].Cells("rib_thickness_m").Min().Should().BeGreaterThanOrEqualTo(1e-3);
    }

    [Fact]
    public void From_thrust_the_search_chooses_a_film_that_the_jacket_carries_and_keeps_room_for_the_injector()
    {
        var engine = EngineSizing.For(Force.FromKilonewtons(4)).AtSeaLevel().Burning(Oxidizers.Lox, Fuels.Ethanol, 1.2).At(Pressure.FromBars(20))
            .WithShape(EngineShape.Bell().WithChamberLength(Mm(150))).WithWall(Solids.CuCrZr, Mm(0.8)).CooledByFuel(Pressure.FromBars(36))
            .WithGasSide(new() { Model = GasSideModel.Bartz, Calibration = 0.8 });
        var design = ChannelDesign.ForEngine(engine) with { ControlPoints = 3 };
        var result = design.WithFilmUpTo(Ratio.FromPercent(30)).Solve();
        result.IsFeasible.Should().BeTrue();

        double film = result.Figure("film_share"), core = engine.Solve().FuelFlow.Value.KilogramsPerSecond;
        film.Should().BeInRange(0.01, 0.3);
        result.Analysis.Tables[0].Cells("coolant_mass_flow_kg_s")[0].Should().BeWithin(1e-3, of: core / (1 - film));
        result.Figure("coolant_outlet_p_Pa").Should().BeGreaterThan(1.2 * result.Figure("injector_p_Pa"));

        (design with { Chamber = Methane }).ShouldBeRefusedAt("chamber");
        (design with { Engine = engine with { Wall = [] } }).ShouldBeRefusedAt("engine.wall");
        (design with { Engine = engine with { FuelCooling = null } }).ShouldBeRefusedAt("engine.fuelCooling");
    }

    [Fact]
    public void A_held_temperature_names_the_default_limits_of_the_workshop_that_it_exceeds()
    {
        var design = ChannelDesign.For(Methane.Through(Channels.Ribbed(100, Mm(3), width: Mm(1)))).Holding(K(950));
        design.Solve().Warnings.Should().Contain(warning => warning.Kind == WarningKind.Input && warning.Message.Contains("aspect ratio"));
        design.MadeIn(new()).Solve().Limits.Single(limit => limit.Key == "aspect_ratio").Status.Should().Be(LimitStatus.Met);
    }

    [Fact]
    public void A_search_needs_no_sizes_reports_its_progress_and_stops_when_cancelled()
    {
        var stop = new StopAt(0.1);
        var design = ChannelDesign.For(Methane.Through(new Channels { Type = ChannelType.Ribs })) with { ControlPoints = 3 };
        design.Invoking(each => each.Solve(stop, stop.Token)).Should().Throw<OperationCanceledException>();
        stop.Last.Should().BeInRange(0.1, 0.5);
    }

    private static ThrustChamber Ethanol(Solid wall, double thickness, double inletBars, double flux)
    {
        var chamber = EngineSizing.For(Force.FromKilonewtons(8)).AtSeaLevel().Burning(Oxidizers.Lox, Fuels.Ethanol, 1.1).At(Pressure.FromBars(20))
            .WithWall(wall, Mm(thickness)).CooledByFuel(Pressure.FromBars(inletBars)).Solve().Chamber.WithStations(40);
        return chamber with { GasSide = new() { Model = GasSideModel.Bartz, Calibration = flux } };
    }

    private static ThrustChamber Find(ThrustChamber chamber, Workshop shop)
    {
        try
        {
            var result = (ChannelDesign.For(chamber).MadeIn(shop) with { ControlPoints = 4 }).Solve();
            return result.IsFeasible ? result.Chamber : null;
        }
        catch (ThermoException)
        {
            return null;
        }
    }
}
