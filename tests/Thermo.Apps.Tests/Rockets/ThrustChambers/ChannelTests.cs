using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class ChannelTests
{
    private static readonly Fluid Liquid = new ConstantFluid("liquid", density: 800, cp: 2000, viscosity: 1e-3, conductivity: 0.12);

    private static ThrustChamber Tube(Circuit circuit, double megawatts = 1) => ThrustChamber.Expanding(Fluids.Air, Kelvin(800)).At(Bar(10))
        .WithContour(ContourOf((0, 50), (200, 50))).WithWall(ThermalConductivity.FromWattsPerMeterKelvin(350), Mm(1))
        .WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(megawatts * 1e6)).CooledBy(circuit);

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(30, 0.23094)]
    [InlineData(60, 0.4)]
    public void A_helical_channel_is_longer_and_takes_the_same_heat(double degrees, double length)
    {
        var channels = Channels.Ribbed(20, Mm(3), Mm(1)).WithHelix(Angle.FromDegrees(degrees));
        var result = Tube(Circuit.Of(Fluids.Water, KgPerS(3)).Entering(Kelvin(300), Bar(40)).Through(channels), 5).Solve();
        result.Column("channel_distance_m").Max().Should().BeWithin(1e-5, of: length);
        double[] total = result.Column("coolant_total_enthalpy_J_kg");
        (3 * (total[0] - total[^1])).Should().BeWithin(1e-9, of: 5e6 * Math.PI * 0.1 * 0.2);
        result.EnergyMismatch().Should().BeLessThan(1e-3);
    }

    [Fact]
    public void A_liquid_sped_from_10_to_40_m_s_without_friction_loses_6_bar_of_static_pressure_and_none_of_total()
    {
        var channels = Channels.Ribbed(10, Along((0, 1), (200, 4)), width: Mm(5));
        var result = Tube(
            Circuit.Of(Liquid, KgPerS(1.6)).Entering(Kelvin(300), Bar(30)).Through(channels) with { FrictionFactor = 0 }, 0).Solve();
        result.Stations[^1].CoolantSpeed.Value.MetersPerSecond.Should().BeApproximately(10, 1e-9);
        result.Stations[0].CoolantSpeed.Value.MetersPerSecond.Should().BeApproximately(40, 1e-9);
        result.Circuits[0].PressureDrop.Bars.Should().BeApproximately(6, 1e-6);
        result.Column("coolant_total_p_Pa").Should().OnlyContain(total => Math.Abs(total - 30.4e5) < 1);
    }

    [Fact]
    public void A_slot_follows_the_hand_calculation()
    {
        var circuit = Circuit.Of(Liquid, KgPerS(8)).Entering(Kelvin(300), Bar(30)).Using(CoolantCorrelation.NusseltKraussold)
            .Through(new Pass { Channels = Channels.Slot(Mm(2)), InletLoss = 0.5, OutletLoss = 1 }) with
        { Entrance = false };
        var result = Tube(circuit).Solve();
        double massFlux = 8 / (Math.PI * 0.104 * 2e-3), reynolds = massFlux * 4e-3 / 1e-3;
        double alpha = 0.023 * Math.Pow(reynolds, 0.8) * Math.Pow(2000 * 1e-3 / 0.12, 0.4) * 0.12 / 4e-3;
        var station = result.Stations[50];
        (station.WallCoolantSideTemperature.Value.Kelvins - station.CoolantTemperature.Value.Kelvins)
            .Should().BeWithin(1e-3, of: 1e6 * 50 / 51 / alpha);
        result.Circuits[0].PressureDrop.Pascals
            .Should().BeWithin(1e-4, of: (Colebrook.DarcyFactor(reynolds) * 0.2 / 4e-3 + 1.5) * massFlux * massFlux / 1600);
    }

    [Fact]
    public void A_slot_may_be_called_one_straight_channel()
    {
        var circuit = Circuit.Of(Liquid, KgPerS(8)).Entering(Kelvin(300), Bar(30));
        Tube(circuit.Through(Channels.Slot(Mm(2)).WithHelix(Angle.Zero) with { Count = 1 })).Solve().Column("flow_area_m2")[0]
            .Should().BeWithin(1e-9, of: Math.PI * 0.104 * 2e-3);
    }

    [Fact]
    public void Laminar_flow_between_plates_with_one_heated_has_Nu_5_385_and_warns()
    {
        var result = Tube(Circuit.Of(Liquid, KgPerS(0.1)).Entering(Kelvin(300), Bar(30)).Through(Channels.Slot(Mm(0.2))), 0.05).Solve();
        result.Stations[50].CoolantCoefficient.Value.WattsPerSquareMeterKelvin.Should().BeWithin(0.002, of: 5.385 * 0.12 / 0.4e-3);
        result.Warnings.Should().Contain(warning => warning.Kind == WarningKind.OutsideRange && warning.Message.Contains("laminar"));
    }

    [Fact]
    public void Water_at_20_bar_against_a_520_K_wall_is_34_5_K_above_saturation_with_a_burnout_margin()
    {
        var circuit = Circuit.Of(Fluids.Water, KgPerS(5)).Entering(Kelvin(300), Bar(20)).Through(Channels.Slot(Mm(2)));
        circuit = circuit with { FrictionFactor = 0, Entrance = false };
        double megawatts = MathNet.Numerics.RootFinding.Brent.FindRoot(
            flux => Tube(circuit, flux).Solve().Column("wall_coolant_side_T_K").Max() - 520, 1, 40, 1e-3);
        var result = Tube(circuit, megawatts).Solve();
        result.Figure("coolant_wall_superheat_K").Should().BeApproximately(34.5, 0.1);
        result.Limit("boiling").Status.Should().Be(LimitStatus.Broken);
        result.Limit("burnout").Margin.Should().NotBeNull();
        result.Warnings.Should().Contain(warning => warning.Message.Contains("above saturation and boils"));

        // The floor lies on the published boiling curve.
        var hottest = result.Stations.MaxBy(station => station.WallCoolantSideTemperature);
        int row = result.Stations.ToList().IndexOf(hottest);
        double bulk = hottest.CoolantTemperature.Value.Kelvins;
        LiuWinterton.HeatFlux(520 - bulk, hottest.CoolantCoefficient.Value.WattsPerSquareMeterKelvin, result.Column("saturation_T_K")[row] - bulk,
            result.Column("coolant_reynolds")[row], 20 / 220.64, 0.018015).Should().BeWithin(0.002, of: megawatts * 1e6 * 50 / 51);
    }

    [Fact]
    public void A_liquid_that_loses_its_pressure_is_refused_with_the_place()
    {
        var circuit = Circuit.Of(Fluids.Water, KgPerS(10)).Entering(Kelvin(300), Bar(10)).Through(Channels.Slot(Mm(0.5)));
        var error = FluentActions.Invoking(Tube(circuit, 0.1).Solve).Should().Throw<NoSolutionException>().Which;
        error.Reason.Should().Be(NoSolutionReason.OutOfPressure);
        error.Position.Should().BeInRange(0.1, 0.2);
    }

    [Fact]
    public void Added_flow_mixes_by_enthalpy_and_a_bleed_leaves_it_unchanged()
    {
        var slot = Channels.Slot(Mm(20));
        double Outlet(double added) => Tube(Circuit.Of(Liquid, KgPerS(2)).Entering(Kelvin(300), Bar(30)).Through(slot, to: Mm(100))
            .Through(new Pass { Channels = slot, AddedFlow = KgPerS(added), AddedTemperature = added > 0 ? Kelvin(360) : null }),
                0).Solve().Circuits[0].OutletTemperature.Kelvins;
        Outlet(1).Should().BeApproximately(320, 0.01);
        Outlet(-1).Should().BeApproximately(300, 0.01);
    }

    [Fact]
    public void Down_and_up_passes_share_the_wall_by_their_counts()
    {
        var circuit = Circuit.Of(Fluids.Water, KgPerS(2)).Entering(Kelvin(300), Bar(40))
            .Through(Channels.Tubes(20, Mm(3)), Mm(0), Mm(200)).Through(Channels.Tubes(40, Mm(3)));
        var result = Tube(circuit, 2).Solve();
        result.Stations.Should().OnlyContain(station => Math.Abs(station.Share - (station.Pass == 0 ? 1.0 / 3 : 2.0 / 3)) < 1e-12);
        result.Heat.Watts.Should().BeApproximately((decimal)(2e6 * Math.PI * 0.02), 1);
        result.Column("channel_width_m").Should().OnlyContain(width => Math.Abs(width - (Math.PI * 0.105 / 60 - 2e-3)) < 1e-12);
        result.EnergyMismatch().Should().BeLessThan(1e-3);
    }

    [Fact]
    public void A_step_in_the_channel_count_gets_a_row_on_either_side()
    {
        var count = Profile.Of((Mm(0), 30), (Mm(80), 30), (Mm(80), 60), (Mm(200), 60));
        var result = Tube(
            Circuit.Of(Fluids.Water, KgPerS(5)).Entering(Kelvin(300), Bar(40)).Through(Channels.Ribbed(count, Mm(3), Mm(1)))).Solve();
        result.Column("channel_count").Where((_, i) => Math.Abs(result.Stations[i].X.Meters - 0.08) < 1e-9).Should().Equal(30, 60);
    }

    [Fact]
    public void A_step_on_a_passes_end_stays_on_it_whatever_the_units()
    {
        var joint = Length.FromMeters(0.1 + 0.2 - 0.23);
        var channels = Channels.Ribbed(30, Profile.Of((joint, Mm(2)), (joint, Mm(4))), Mm(1));
        var circuit = Circuit.Of(Fluids.Water, KgPerS(5)).Entering(Kelvin(300), Bar(40));
        var result = Tube(circuit.Through(Channels.Slot(Mm(2)), Mm(0), Mm(70)).Through(channels, to: Mm(200))).Solve();
        result.Column("channel_height_m").Where((_, i) => result.Stations[i].Pass == 1).Should().OnlyContain(height => height == 0.004);
    }

    [Fact]
    public void Roughness_and_a_jacket_cool_the_wall_and_fouling_heats_it()
    {
        var engine = Tube(Circuit.Of(Fluids.Water, KgPerS(5)).Entering(Kelvin(300), Bar(80)).Through(Channels.Ribbed(60, Mm(1.5), Mm(2))), 8);
        var (plain, rough) = (engine.Solve(), engine.WithChannels(channels => channels.WithRoughness(Mm(0.01))).Solve());
        rough.PeakWallTemperature.Should().BeLessThan(plain.PeakWallTemperature);
        rough.Circuits[0].PressureDrop.Should().BeGreaterThan(plain.Circuits[0].PressureDrop);
        engine.WithJacket(Solids.Copper, Mm(2)).Solve().PeakWallTemperature.Should().BeLessThan(plain.PeakWallTemperature);
        engine.WithCircuit(circuit => circuit with { Fouling = ThermalResistance.FromSquareMeterKelvinsPerWatt(1e-5) }).Solve()
            .PeakWallTemperature.Should().BeGreaterThan(plain.PeakWallTemperature);
    }

    [Fact]
    public void The_rib_formula_agrees_with_the_cross_section_where_ribs_and_wall_are_thin()
    {
        var engine = Tube(Circuit.Of(Liquid, KgPerS(6)).Entering(Kelvin(300), Bar(80)).Through(Channels.Ribbed(160, Mm(3), Mm(0.6))), 3)
            .WithJacket(Solids.Copper, Mm(1));
        var result = (engine with { CrossSections = new() { At = [Mm(0)] } }).Solve();
        double bulk = result.Stations[0].CoolantTemperature.Value.Kelvins;
        (result.HotSpotTemperature.Value.Kelvins - bulk).Should().BeWithin(0.05, of: result.Stations[0].WallGasSideTemperature.Kelvins - bulk);
    }

    [Fact]
    public void Every_coolant_correlation_solves_and_is_named_among_the_methods()
    {
        var peaks = Enum.GetValues<CoolantCorrelation>()
            .Select(correlation => Vulcain.WithStations(60).WithCircuit(circuit => circuit.Using(correlation)).Solve()).ToList();
        peaks.Should().OnlyContain(result => result.EnergyMismatch() < 1e-3
            && result.Methods.Contains(result.Solution.Circuit(0).Circuit.Model.Source));
        peaks.Select(result => result.PeakWallTemperature).Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void Models_of_your_own_give_what_their_built_in_twins_give()
    {
        var builtIn = Vulcain.Using(GasSideModel.Bartz).WithCircuit(circuit => circuit.Using(CoolantCorrelation.NusseltKraussold)).Solve();
        var own = Vulcain.Using(new Twin()).WithCircuit(circuit => circuit.Using(new Twin())).Solve();
        own.PeakWallTemperature.Kelvins.Should().BeApproximately(builtIn.PeakWallTemperature.Kelvins, 0.02);
        own.Methods.Should().Contain(new Twin().Source);
    }

    private sealed class Twin : IGasSideModel, ICoolantCorrelation
    {
        public Provenance Source => new("A twin", "This test");

        public double Coefficient(GasStation station) =>
            Bartz.Coefficient(
                station.Chamber, Math.Pow(station.Diameter / station.Chamber.ThroatDiameter, 2), station.Mach, station.WallTemperature);

        public double Nusselt(CoolantStation station) => DittusBoelter.Nusselt(station.Reynolds, station.Bulk.Prandtl);
    }
}
