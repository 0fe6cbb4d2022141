using static Thermo.Apps.Tests.Designs.DesignCases;

namespace Thermo.Apps.Tests.Designs;

public class ChannelDesignTests
{
    private static readonly Workshop Shop = new() { MinRib = Mm(0.8), MinWidth = Mm(0.8), MaxAspectRatio = 5 };
    private static readonly ChannelDesign Design = ChannelDesign.For(Methane).MadeIn(Shop).WithWallBelow(K(850)) with { ControlPoints = 5 };
    private static readonly Lazy<ChannelDesignResult> Best = new(Design.Solve);

    [Fact]
    public void The_design_meets_its_limits_when_solved_anew_and_uses_them_up()
    {
        var again = Best.Value.Chamber.Solve();
        var table = again.Tables[0];
        Best.Value.IsFeasible.Should().BeTrue();
        again.Limits.Should().NotContain(limit => limit.Status == LimitStatus.Broken);
        (Best.Value.Chamber with { CrossSections = new() { All = true } }).Solve().HotSpotTemperature.Value.Kelvins.Should().BeInRange(848, 850);
        table.Cells("rib_thickness_m").Concat(table.Cells("channel_width_m")).Should().OnlyContain(size => size >= 0.8e-3);
        table.Cells("channel_height_m").Zip(table.Cells("channel_width_m"), (height, width) => height / width).Max().Should().BeInRange(4.99, 5);
        Best.Value.BindingLimits.Should().Contain(["Gas-side wall temperature", "Aspect ratio"]);
        Design.Solve().PressureDrop.Should().Be(Best.Value.PressureDrop);
    }

    [Fact]
    public void Its_own_limits_are_judged_at_the_bad_end_and_the_workshop_s_are_not()
    {
        Limit Limit(string key) => Best.Value.Limits.Single(limit => limit.Key == key);
        Limit("wall_temperature").AtBadEnd.Status.Should().Be(LimitStatus.Broken);
        Limit("wall_temperature").AtBadEnd.Value.Should().BeGreaterThan(Best.Value.Analysis.PeakWallTemperatureHigh.Kelvins);
        Limit("coolant_reynolds").AtBadEnd.Value.Should().BeLessThanOrEqualTo(Limit("coolant_reynolds").Value.Value);
        Limit("aspect_ratio").AtBadEnd.Should().BeNull();
        Best.Value.Figure("limits_lost_at_bad_end").Should().Be(Best.Value.Analysis.Figure("limits_lost_at_bad_end") + 1);
    }

    [Theory]
    [InlineData(0.85)]
    [InlineData(1.05)]
    public void No_other_count_does_better(double factor)
    {
        int count = (int)(factor * Best.Value.Figure("channel_count"));
        var other = Design.MadeIn(Shop with { MinCount = count, MaxCount = count }).Solve();
        other.Figure("channel_count").Should().Be(count);
        (other.IsFeasible && other.PressureDrop < 0.995 * Best.Value.PressureDrop).Should().BeFalse();
    }

    [Fact]
    public void The_coolest_wall_for_the_least_drop_is_the_wall_that_it_was_found_for()
    {
        var coolest = (Design with { WallTemperature = null }).CoolestWithin(Best.Value.PressureDrop).Solve();
        coolest.PressureDrop.Should().BeLessThanOrEqualTo(Best.Value.PressureDrop);
        coolest.Analysis.HotSpotTemperature.Value.Kelvins.Should().BeWithin(0.005, of: 850);
    }

    [Fact]
    public void An_impossible_wall_names_the_conflict_and_gives_a_design_that_can_be_made()
    {
        var nearest = (Design.WithWallBelow(K(600)) with { MaxPressureDrop = Pressure.FromBars(10) }).Solve();
        nearest.IsFeasible.Should().BeFalse();
        nearest.BindingLimits.Should().Contain(["Gas-side wall temperature", "Pressure drop, total to static"]);
        nearest.Limits.Where(limit => limit.Status == LimitStatus.Broken).Select(limit => limit.Key).Should().Equal("wall_temperature");
        nearest.Analysis.PeakWallTemperature.Kelvins.Should().BeInRange(600, 850);
        nearest.Analysis.Stations.Max(station => station.CoolantPressure.Value.Bars).Should().BeLessThan(101.1);
        nearest.Warnings.Should().Contain(warning => warning.Message.Contains("In conflict"));
        nearest.Figure("least_margin").Should().BeNegative();
        ((IDesignsChamber)nearest).Case.Notes.Should().Contain("In conflict");
    }

    [Fact]
    public void The_boundary_layer_and_the_hot_spot_decide_the_design_that_is_returned()
    {
        var chamber = Methane.Using(GasSideModel.BoundaryLayer) with
        {
            Wall = [Methane.Wall[0] with { MaxTemperature = K(800) }],
            CrossSections = new() { At = [Mm(100), Mm(260)] },
        };
        var result = (Design with { Chamber = chamber, WallTemperature = null }).Solve();
        result.Chamber.GasSide.Should().Be(chamber.GasSide);
        result.Chamber.CrossSections.Should().Be(chamber.CrossSections);
        result.Limits.Single(limit => limit.Key == "layer_1_temperature").Value.Should().BeInRange(798, 800);
    }

    [Fact]
    public void Several_passes_other_passages_and_the_liner_are_designed_too()
    {
        var passes = Methane.Through(
            new Pass { To = Mm(330), Channels = Channels.Corrugated(1, Mm(1), Mm(0.3)) },
            new Pass { Channels = Channels.Ribbed(1, Mm(1)).WithHelix(Angle.FromDegrees(20)) });
        var result = (Design with { Chamber = passes, ControlPoints = 4, Workshop = Shop with { MinWall = Mm(0.5) }, WallTemperature = K(950) })
            .Solve();
        result.Limits.Should().NotContain(limit => limit.Status == LimitStatus.Broken);
        result.Tables[0].Cells("wall_thickness_m").Should().OnlyContain(wall => wall >= 0.5e-3 && wall <= 1.5e-3)
            .And.Contain(wall => Math.Abs(wall - 0.6e-3) > 5e-5);
    }

    [Fact] // For a slot under a given flux the Voronezh manual's area is closed: α = q/(T_wall − T_coolant) = 0.023 (λ/2δ) Re^0.8 Pr^0.4.
    public void The_passage_that_holds_a_wall_temperature_is_the_manual_s()
    {
        const double Flux = 5e6, Flow = 4;
        var water = Circuit.Of(new ConstantFluid("water", 1000, 4200, 1e-3, 0.6), MassFlow.FromKilogramsPerSecond(Flow))
            .Entering(K(300), Pressure.FromBars(60))
            .Through(Channels.Slot(Mm(3)))
            .Using(CoolantCorrelation.NusseltKraussold);
        water = water with { Entrance = false, Curvature = false, FrictionFactor = 0 };
        var tube = Methane.WithContour(Contour.Of((Mm(0), Mm(100)), (Mm(200), Mm(100)))).WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(Flux)) with
        {
            Wall = [new() { Conductivity = ThermalConductivity.FromWattsPerMeterKelvin(50), Thickness = Mm(0.5) }],
            Circuits = [water],
        };
        var table = ChannelDesign.For(tube).Holding(K(600)).Solve().Tables[0];
        table.Cells("wall_gas_side_T_K").Should().OnlyContain(wall => wall > 599.4 && wall <= 600);
        foreach (var (x, gap) in table.Cells("x_m").Zip(table.Cells("height_m")))
        {
            double coolant = 300 + Flux * Math.PI * 0.2 * (0.2 - x) / (Flow * 4200);
            double alpha = Flux * 0.2 / 0.201 / (600 - Flux * 0.5e-3 / 50 - coolant);
            gap.Should().BeWithin(0.01, of: 0.023 * 0.6 / (2 * alpha) * Math.Pow(2 * Flow / (Math.PI * 0.201 * 1e-3), 0.8) * Math.Pow(7, 0.4));
        }
    }

    [Fact]
    public void A_wall_temperature_is_held_through_the_change_from_laminar_to_turbulent_flow()
    {
        var oil = Circuit.Of(new ConstantFluid("oil", 800, 2000, 2e-3, 0.12), MassFlow.FromKilogramsPerSecond(3))
            .Entering(K(300), Pressure.FromBars(60)).Through(Channels.Ribbed(100, Mm(3), width: Mm(1.5)));
        var tube = Methane.WithContour(Contour.Of((Mm(0), Mm(100)), (Mm(200), Mm(100))))
            .WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(0.7e6));
        var table = ChannelDesign.For(tube with { Circuits = [oil] }).Holding(K(700)).Solve().Analysis.Tables[0];
        table.Cells("coolant_reynolds").Should().Contain(reynolds => reynolds > 2300 && reynolds < 4000);
        table.Cells("wall_gas_side_T_K").Should().OnlyContain(wall => wall > 699.4 && wall <= 700);
    }

    [Fact]
    public void A_search_keeps_the_coolant_turbulent_unless_told_otherwise()
    {
        var oil = Circuit.Of(new ConstantFluid("oil", 800, 2000, 2e-3, 0.12), MassFlow.FromKilogramsPerSecond(3))
            .Entering(K(300), Pressure.FromBars(60));
        var design = Design with { Chamber = Methane.WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(0.3e6)) with { Circuits = [oil] } };
        static double Least(ChannelDesign each) => each.Solve().Analysis.Tables[0].Cells("coolant_reynolds").Min();
        Least(design).Should().BeInRange(4000, 4100);
        Least(design with { MinReynolds = 0 }).Should().BeLessThan(3900);
    }

    [Fact]
    public void A_circuit_without_passes_starts_where_the_skirt_does()
    {
        var skirted = Methane.CooledBy(new RadiationSkirt { From = Mm(400), Emissivity = 0.8 });
        (Design with { Chamber = skirted, ControlPoints = 3 }).Solve().Tables[0].Cells("x_m").Max().Should().BeApproximately(0.4, 1e-9);
    }

    [Fact]
    public void The_drawn_floor_and_top_stand_off_the_wall_along_its_normal()
    {
        var result = Best.Value;
        var (channels, top) = (result.Tables[0], result.Tables.Single(table => table.Title == "Top curve 1"));
        double[] x = channels.Cells("x_m"), depth = [.. channels.Cells("height_m").Select(height => height + 0.6e-3)];
        foreach (var (along, radius) in top.Cells("x_m").Zip(top.Cells("y_m")).Where(point => point.First < x[^1] - 0.01))
        {
            var (distance, foot) = Enumerable.Range(0, 2001).Select(i => x[^1] * i / 2000)
                .Min(s => (double.Hypot(s - along, result.Chamber.Contour.Line.At(s) - radius), s));
            distance.Should().BeWithin(0.01, of: Polyline.Through(x, depth, "").At(foot));
        }
    }

    [Fact]
    public void Faults_are_blamed_on_their_keys()
    {
        (Design with { Goal = DesignGoal.CoolestWall }).ShouldBeRefusedAt("maxPressureDrop");
        (Design with { Circuit = 1 }).ShouldBeRefusedAt("circuit");
        Design.MadeIn(Shop with { MinCount = 400 }).ShouldBeRefusedAt("workshop.minCount");
        Design.MadeIn(Shop with { MaxWidth = Mm(0.5) }).ShouldBeRefusedAt("workshop.maxWidth");
        (Design with { Chamber = Methane with { Wall = [] } }).ShouldBeRefusedAt("chamber.wall");
        ChannelDesign.For((Methane with { Wall = [] }).WithWall(ThermalConductivity.FromWattsPerMeterKelvin(300), Mm(1)))
            .ShouldBeRefusedAt("wallTemperature");
        var trickle = Circuit.Of(Fluids.Mmh, MassFlow.FromKilogramsPerSecond(0.1)).Entering(K(290), Pressure.FromBars(10));
        (Design with { Chamber = Methane with { Circuits = [trickle] } }).Invoking(design => design.Solve())
            .Should().Throw<NoSolutionException>().WithMessage("*any of the channels*");
    }
}
