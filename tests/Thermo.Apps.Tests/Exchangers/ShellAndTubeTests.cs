using static Thermo.Apps.Tests.ExchangerCases;

namespace Thermo.Apps.Tests;

public class ShellAndTubeTests
{
    private static readonly ExchangerTubes Brass = new()
    {
        InnerDiameter = Millimeters(16),
        WallThickness = Millimeters(1),
        Conductivity = ThermalConductivity.FromWattsPerMeterKelvin(112.3),
        Pitch = Millimeters(29),
    };

    // The worked example of the Voronezh manual (2015), with the properties that it states.
    private static ShellAndTube Example => ShellAndTube.Between(
        Stream(ManualWater(983.2, 4179, 0.659), null, 90, 30).WithFouling(ThermalResistance.FromSquareMeterKelvinsPerWatt(0.0007)),
        Stream(ManualWater(995.7, 4174, 0.618), 5, 10, 50),
        Brass).Retaining(0.96).AimingAt(Speed.FromMetersPerSecond(2), Speed.FromMetersPerSecond(1));

    [Fact]
    public void The_manuals_method_gives_its_heat_transfer()
    {
        var result = Example.By(ShellAndTubeMethod.Manual).Solve();
        (double Actual, double Expected)[] figures =
        [
            (result.Duty.InWatts(), 834800), (result.Hot.MassFlow.KilogramsPerSecond, 3.468), (result.MeanDifference.Kelvins, 28.85),
            (result.TubeSide.Reynolds, 66946), (result.ShellSide.Reynolds, 22360),
            (result.TubeSide.Nusselt, 240.6), (result.ShellSide.Nusselt, 115.1),
            (result.TubeSide.FilmCoefficient.WattsPerSquareMeterKelvin, 9909), (result.ShellSide.FilmCoefficient.WattsPerSquareMeterKelvin, 3951),
            (result.OverallCoefficient.WattsPerSquareMeterKelvin, 940.8), (result.RequiredArea.SquareMeters, 30.75),
            (result.TubeSide.WallTemperature.DegreesCelsius, 57.26), (result.ShellSide.WallTemperature.DegreesCelsius, 36.87),
            (result.TubeSide.PressureDrop.Pascals, 2.812e5), (result.TubeSide.PumpPower.InWatts(), 1417),
            (result.ShellSide.PressureDrop.Pascals, 3.590e4), (result.ShellSide.PumpPower.InWatts(), 257.5),
        ];
        figures.Should().AllSatisfy(figure => figure.Actual.Should().BeWithin(0.0015, of: figure.Expected));
    }

    [Fact] // As printed in the manual, whose rounding leaves up to 0.3 %.
    public void The_wall_iterations_are_the_manuals_two_rounds()
    {
        var rounds = Example.By(ShellAndTubeMethod.Manual).Solve().Tables.Single(table => table.Title == "Wall iterations");
        (string Column, double First, double Second)[] printed =
        [
            ("tube_wall_prandtl", 3.93, 3.14), ("shell_wall_prandtl", 3.93, 4.69), ("tube_nusselt", 227.34, 240.46),
            ("shell_nusselt", 120.05, 114.86), ("overall_coefficient_W_m2K", 945, 940), ("area_m2", 30.6, 30.7),
            ("heat_flux_W_m2", 27281, 27192),
        ];
        printed.Should().AllSatisfy(row => rounds[row.Column].Values.Take(2).Cast<double>().ShouldMatch(row.First, row.Second));
        (rounds["assumed_tube_wall_T_K"].Values[0] - 273.15).Should().BeApproximately(45, 1e-9);
        (rounds["tube_wall_T_K"].Values[0] - 273.15).Should().BeApproximately(57.09, 0.02);
        (rounds["shell_wall_T_K"].Values[1] - 273.15).Should().BeApproximately(36.90, 0.03);
    }

    [Fact]
    public void Liquid_metals_get_their_own_formulas_on_both_sides()
    {
        var metal = new ConstantFluid("metal", 850, 1270, 3e-4, 63.5);
        var tubes = ExchangerTubes.Of(ThermalConductivity.FromWattsPerMeterKelvin(20), Millimeters(16), Millimeters(1))
            .WithPitch(Millimeters(25));
        var result = ShellAndTube.Between(Stream(metal, 20, 500), Stream(metal, 20, 300), tubes)
            .WithBundle(tubes: 61, passes: 1, Length.FromMeters(3)).InShells(1, Millimeters(250)).WithBaffles(9)
            .AllowingDrops(Pressure.FromBars(1), Pressure.FromBars(1)).Solve();
        result.TubeSide.Nusselt.Should().BeWithin(1e-9, of: 5 + 0.025 * Math.Pow(0.006 * result.TubeSide.Reynolds, 0.8));
        result.ShellSide.Nusselt.Should().BeWithin(1e-9, of: 0.82 * (4.03 + 0.228 * Math.Pow(0.006 * result.ShellSide.Reynolds, 0.67)));
        result.Methods.Select(method => method.Subject).Should().Contain("Seban-Shimazaki").And.NotContainMatch("Mikheev*");
        result.Limits.Should().OnlyContain(limit => limit.Status == LimitStatus.Met);
    }

    [Fact]
    public void Tubes_that_are_short_and_a_gas_of_low_Prandtl_number_are_warned_of()
    {
        var mixture = new ConstantFluid("helium and xenon", 20, 520, 4e-5, 0.09);
        var result = ShellAndTube.Between(Stream(mixture, 1, 500, bar: 20), Stream(mixture, 1, 100, bar: 20), Brass)
            .WithBundle(tubes: 61, passes: 1, Millimeters(500)).WithBaffles(2).Solve();
        result.Warnings.Select(warning => warning.Message).Should()
            .ContainMatch("In the tubes*Pr = 0.23*outside*").And.ContainMatch("In the shell Pr = 0.23*")
                .And.ContainMatch("*31.* diameters long*");
    }

    [Fact]
    public void The_manuals_method_gives_its_layout_and_profile_and_says_what_is_wrong_with_them()
    {
        var result = Example.By(ShellAndTubeMethod.Manual).Solve();
        (result.Shells, result.TubeCount, result.Passes, result.Baffles).Should().Be((1, 108, 12, 15));
        result.ShellDiameter.Meters.Should().BeApproximately(0.4, 1e-12);
        foreach (var (row, hot, cold) in new[] { (10, 70.91, 37.27), (20, 54.85, 26.57), (30, 41.35, 17.57) })
        {
            result.Tables[0]["hot_T_K"].Values[row].Should().BeApproximately(hot + 273.15, 0.01);
            result.Tables[0]["cold_T_K"].Values[row].Should().BeApproximately(cold + 273.15, 0.01);
        }

        result.Limits.Single(limit => limit.Key == "correction").Status.Should().Be(LimitStatus.Broken);
        result.Warnings.Select(warning => warning.Message)
            .Should().ContainMatch("*no area does this duty*").And.ContainMatch("*give 0.088* m/s*");
        result.ShouldDescribeItself();
    }

    [Fact]
    public void The_corrected_method_takes_two_shells()
    {
        var result = Example.By(ShellAndTubeMethod.ManualCorrected).Solve();
        result.Shells.Should().Be(2);
        (double Actual, double Expected)[] figures =
        [
            (result.Correction, 0.8645), (result.TubeSide.Nusselt, 241.0), (result.ShellSide.Nusselt, 114.5),
            (result.OverallCoefficient.WattsPerSquareMeterKelvin, 939.7), (result.RequiredArea.SquareMeters, 35.61),
            (result.TubeSide.WallTemperature.DegreesCelsius, 57.64), (result.ShellSide.WallTemperature.DegreesCelsius, 35.97),
        ];
        figures.Should().AllSatisfy(figure => figure.Actual.Should().BeWithin(0.0015, of: figure.Expected));
        Example.WithShell(new() { Count = 3 }).By(ShellAndTubeMethod.ManualCorrected).Solve().Correction.Should().BeApproximately(0.9440, 5e-5);
    }

    [Theory]
    [InlineData(ShellAndTubeMethod.Consistent)]
    [InlineData(ShellAndTubeMethod.ManualCorrected)]
    public void One_shell_is_refused_with_its_limit(ShellAndTubeMethod method) =>
        Example.WithShell(new() { Count = 1 }).By(method).Invoking(each => each.Solve()).Should().Throw<NoSolutionException>()
            .WithMessage("*0.75*0.6972*");

    [Fact]
    public void The_default_design_agrees_with_its_own_geometry()
    {
        var result = Example.Solve();
        double spacing = result.TubeLength.Meters / (result.Baffles + 1), crossflowArea = spacing * result.ShellDiameter.Meters * (1 - 18.0 / 29);
        double boreArea = Math.PI * 0.008 * 0.008 * result.TubeCount / result.Passes;
        double inside = result.TubeSide.FilmCoefficient.WattsPerSquareMeterKelvin;
        double outside = result.ShellSide.FilmCoefficient.WattsPerSquareMeterKelvin;
        double length = result.TubeLength.Meters * result.TubeCount * result.Shells;
        double resistance =
            (1 / inside + 0.0007) / (Math.PI * 0.016) + Math.Log(18.0 / 16) / (2 * Math.PI * 112.3) + 1 / (outside * Math.PI * 0.018);

        result.Shells.Should().Be(2);
        result.TubeLength.Meters.Should().BeLessThanOrEqualTo(6);
        result.ShellSide.Speed.MetersPerSecond.Should().BeWithin(1e-9, of: 5 / 995.7 / crossflowArea);
        result.TubeSide.Speed.MetersPerSecond.Should().BeWithin(1e-9, of: result.Hot.MassFlow.KilogramsPerSecond / 983.2 / boreArea);
        (length / resistance * 0.8645 * 28.854).Should().BeWithin(1e-4, of: 834800);
        result.Limits.Should().NotContain(limit => limit.Status == LimitStatus.Broken);
    }

    [Fact]
    public void Rating_a_design_returns_its_duty()
    {
        var random = new Random(11);
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        for (int i = 0; i < 60; i++)
        {
            Fluid Any() => random.Next(3) switch { 0 => Fluids.Water, 1 => Fluids.Dodecane, _ => Liquid(2000, Between(3e-4, 3e-3)) };
            double hotInlet = Between(60, 150), coldInlet = Between(5, 30), span = hotInlet - coldInlet;
            var design = ShellAndTube.Between(
                Stream(Any(), Between(0.3, 60), hotInlet, hotInlet - span * Between(0.1, 0.7), bar: 80),
                Stream(Any(), null, coldInlet, coldInlet + span * Between(0.1, 0.7), bar: 80),
                Brass).WithTubeSide((ExchangerSide)(i % 2)).Retaining(Between(0.9, 1)).Solve();

            var rated = design.AsBuilt().Solve();
            rated.Duty.InWatts().Should().BeWithin(1e-5, of: design.Duty.InWatts());
            rated.ShellSide.PressureDrop.Pascals.Should().BeWithin(1e-4, of: design.ShellSide.PressureDrop.Pascals);
            design.TubeSide.Speed.MetersPerSecond.Should().BeLessThanOrEqualTo(2);
        }
    }

    [Theory] // The peak of cp is at 32 °C.
    [InlineData(20)]
    [InlineData(26)]
    public void Carbon_dioxide_near_its_peak_of_cp_rates_to_its_duty_and_warns(double outlet)
    {
        var design = ShellAndTube.Between(Stream(Fluids.CarbonDioxide, 1, 42, outlet, bar: 76), Stream(Liquid(), 5, 0), Brass).Solve();
        design.AsBuilt().Solve().Duty.InWatts().Should().BeWithin(1e-4, of: design.Duty.InWatts());
        design.Warnings.Select(warning => warning.Message).Should().ContainMatch("*vary strongly*");
    }

    [Fact]
    public void Tubes_of_a_fixed_length_have_area_to_spare_and_do_more()
    {
        var design = (Example with { Tubes = Brass with { Length = Length.FromMeters(4) } }).Solve();
        design.TubeLength.Meters.Should().Be(4);
        design.Limits.Single(limit => limit.Key == "area").Margin.Should().BeInRange(0, 0.35);
        design.AsBuilt().Solve().Duty.InWatts().Should().BeGreaterThan(834800);
    }

    [Fact]
    public void A_given_exchanger_is_checked_against_a_duty_and_solved_for_a_flow()
    {
        var built = Example.Solve().AsBuilt();
        var asked = built with { Hot = Example.Hot, Cold = Example.Cold };
        (asked with { Tubes = built.Tubes with { Length = built.Tubes.Length * 0.8 } }).Solve()
            .Limits.Single(limit => limit.Key == "area").Status.Should().Be(LimitStatus.Broken);
        (asked with { Cold = Example.Cold with { MassFlow = null } }).Solve().Cold.MassFlow.KilogramsPerSecond.Should().BeWithin(1e-5, of: 5);
    }

    [Fact] // Hagen-Poiseuille: Δp = 32 μ L w / d².
    public void A_viscous_oil_is_laminar_in_the_tubes()
    {
        var design = ShellAndTube.Between(Stream(Liquid(2000, 0.05), 2, 120, 100), Stream(Fluids.Water, 6, 20), Brass).Solve();
        double length = design.TubeLength.Meters * design.Passes * design.Shells;
        design.Tables[2]["tube_friction_Pa"].Values[0].Should()
            .BeApproximately(32 * 0.05 * length * design.TubeSide.Speed.MetersPerSecond / 256e-6, 1e-3);
        design.Methods.Should().Contain(Hausen.Source).And.NotContain(Mikheev.Source);
        design.AsBuilt().Solve().Duty.InWatts().Should().BeWithin(1e-5, of: 80e3);
    }

    [Fact]
    public void A_wall_above_the_boiling_point_breaks_a_limit() =>
        ShellAndTube.Between(Stream(Fluids.Water, 3, 250, 200, bar: 60), Stream(Fluids.Water, null, 20, 80, bar: 1.5), Brass).Solve()
            .Limits.Single(limit => limit.Key == "cold_wall_boiling").Status.Should().Be(LimitStatus.Broken);

    [Fact]
    public void A_stream_that_loses_all_its_pressure_is_refused() =>
        (Example with { Hot = Example.Hot.At(Pressure.FromBars(1.2)) }).Invoking(each => each.Solve())
            .Should().Throw<NoSolutionException>().Which.Reason.Should().Be(NoSolutionReason.OutOfPressure);

    [Theory]
    [InlineData(7, 1)]
    [InlineData(8, 2)]
    [InlineData(91, 5)]
    [InlineData(92, 6)]
    [InlineData(127, 6)]
    [InlineData(5000, 41)]
    public void The_tubes_stand_a_pitch_apart_inside_their_hexagons_circle(int count, int rings)
    {
        var centres = new TubeSize(0.016, 0.001, 0.029).Centres(count).ToList();
        TubeSize.Rings(count).Should().Be(rings);
        centres.Distinct().Count().Should().Be(count);
        centres.Max(centre => double.Hypot(centre.X, centre.Y)).Should().BeLessThanOrEqualTo(rings * 0.029 + 1e-12);
        centres.SkipLast(1).Min(centre => double.Hypot(centre.X - centres[^1].X, centre.Y - centres[^1].Y))
            .Should().BeApproximately(0.029, 1e-12);
    }

    [Fact]
    public void Bad_inputs_are_refused_by_their_field()
    {
        var built = Example.Solve().AsBuilt();
        (ShellAndTube Exchanger, string Field)[] cases =
        [
            (Example with { Tubes = Brass with { Pitch = Millimeters(17) } }, "tubes.pitch"),
            (Example with { Tubes = Brass with { Passes = 3 } }, "tubes.passes"),
            (Example with { Tubes = Brass with { Material = Solids.Copper } }, "tubes.conductivity"),
            (Example with { PumpEfficiency = 70 }, "pumpEfficiency"),
            (Example.Retaining(96), "heatRetention"),
            (built with { Shell = built.Shell with { Baffles = null } }, "shell.baffles"),
            (built with { Shell = built.Shell with { Diameter = Millimeters(150) } }, "shell.diameter"),
            (built.By(ShellAndTubeMethod.Manual), "method"),
        ];
        cases.Should().AllSatisfy(bad =>
            bad.Exchanger.Invoking(each => each.Solve()).Should().Throw<InvalidInputException>().Which.Field.Should().Be(bad.Field));
    }

    // Constant properties but for the viscosity, which gives the manual's Prandtl numbers between 30 and 60 °C.
    private static TabulatedFluid ManualWater(double density, double cp, double conductivity) => new(
        "water",
        Phase.Liquid,
        new[] { (5, 5.42), (30, 5.42), (40, 4.31), (50, 3.54), (60, 2.98), (95, 2.98) }.Select(row => new FluidRow(row.Item1 + 273.15)
        {
            Density = density,
            Cp = cp,
            Conductivity = conductivity,
            Viscosity = row.Item2 * conductivity / cp,
        }),
        Interpolation.Linear);

    [Fact] // Equal rates at E = 0.7: each of two passes has e = 0.7/1.3 and NTU = −ln(1 + ln(1 − e)) = 1.484, against 7/3 in counterflow.
    public void One_pass_with_too_few_baffles_for_counterflow_is_warned_of()
    {
        IEnumerable<string> Warnings(int baffles) => ShellAndTube
            .Between(Stream(Liquid(), 1, 100, 30), Stream(Liquid(), 1, 0).WithFilm(Coefficient(5000)),
                Brass with { Passes = 1, MaxLength = Millimeters(50_000) })
            .WithShell(new() { Count = 1, Baffles = baffles }).Solve().Warnings.Select(warning => warning.Message);
        Warnings(1).Should().ContainMatch("*only 2 times*F is 0.786*");
        Warnings(20).Should().NotContainMatch("*taken as counterflow*");
    }
}
