using static Thermo.Apps.Tests.ProblemCases;

namespace Thermo.Apps.Tests;

public class FuelElementTests
{
    private static readonly Solid Graphite = Solid.OfConductivity(30);

    private static FuelElement Element => FuelElement
        .Of(FuelElementCell.Channel(Graphite, Mm(5), Mm(12)), new StatedGas(2077, 5193, 4.1e-5 * 5193 / 0.32, _ => 4.1e-5))
        .Entering(K(500), Bar(40)).Leaving(K(1200), Bar(39)).KeptBelow(K(1400)).InCore(Power.FromMegawatts(25));

    [Fact]
    public void The_manuals_method_meets_its_worked_case()
    {
        var result = Element.By(FuelElementMethod.Manual).Solve();
        result.ShouldHave(
            ("channel_flow_kg_s", 0.004768), ("length_m", 0.8647), ("outlet_mach", 0.07614), ("friction_loss_Pa", 5.496e4),
            ("acceleration_loss_Pa", 2.237e4),
            ("end_loss_Pa", 2.267e4), ("peak_release_W_m3", 3.368e8), ("peak_heat_flux_W_m2", 2.004e6), ("peak_wall_T_K", 1400),
            ("peak_wall_share", 0.7196),
            ("peak_material_T_K", 1475), ("peak_material_share", 0.6892), ("total_flow_kg_s", 6.877), ("core_diameter_m", 0.4558));
        result.ChannelCount.Should().Be(1443);
        IEnumerable<double> Quarters(string column) => result.Cells(column).Where((_, i) => i % 25 == 0);
        Quarters("gas_T_K").ShouldMatchWithin(5e-4, 500, 602.5, 850, 1097, 1200);
        Quarters("wall_T_K").ShouldMatchWithin(5e-4, 500, 902.5, 1274, 1397, 1200);
        Quarters("material_T_K").ShouldMatchWithin(5e-4, 500, 968.6, 1368, 1464, 1200);
        new[] { result.Cells("reynolds")[0], result.Cells("coefficient_W_m2K")[0] }.ShouldMatch(2.961e4, 4724);
    }

    [Fact]
    public void The_march_conserves_energy_meets_both_plenums_and_is_undone_by_rating()
    {
        var element = Element with { Coolant = Fluids.Helium };
        var result = element.Solve();
        double rise = Fluids.Helium.AtPT(39e5, 1200).Enthalpy - Fluids.Helium.AtPT(40e5, 500).Enthalpy,
            flow = result.ChannelFlow.KilogramsPerSecond;
        (Math.PI * 0.005 * Trapezoid(result.Cells("x_m"), result.Cells("heat_flux_W_m2"))).Should().BeWithin(2e-4, of: flow * rise);

        // The gas enters with the loss of a sharp edge, and leaves as a free jet at the plenum's pressure.
        double[] pressure = result.Cells("gas_p_Pa");
        double head = Math.Pow(flow / (Math.PI / 4 * 25e-6), 2) / (2 * Fluids.Helium.AtPT(pressure[0], 500).Density);
        (40e5 - pressure[0]).Should().BeWithin(0.002, of: 1.5 * head);
        pressure[^1].Should().BeApproximately(39e5, 0.1);
        result.Points[^1].GasTemperature.Kelvins.Should().BeApproximately(1200, 0.01);
        result.PeakWallTemperature.Kelvins.Should().BeApproximately(1400, 0.01);
        result.Limits[0].Status.Should().Be(LimitStatus.Met);
        result.ShouldDescribeItself();

        var rated = (element.WithLength(result.Length) with { MaxWallTemperature = null }).Solve();
        rated.ChannelFlow.KilogramsPerSecond.Should().BeWithin(1e-6, of: flow);
        element.WithLength(0.8 * result.Length).Solve().Limits[0].Status.Should().Be(LimitStatus.Broken);
        result.Length.Should().BeGreaterThan(element.By(FuelElementMethod.Manual).Solve().Length, "a hot wall lowers the coefficient");
    }

    [Fact]
    public void With_little_heating_the_march_is_pipe_flow_by_Colebrook()
    {
        var result = Element.Leaving(K(500.01), Bar(39.99)).WithLength(Mm(500)).Solve();
        double flux = result.ChannelFlow.KilogramsPerSecond / (Math.PI / 4 * 25e-6), density = 39.995e5 / (2077 * 500);
        ((1.5 + Colebrook.DarcyFactor(flux * 0.005 / 4.1e-5) * 100) * flux * flux / (2 * density)).Should().BeWithin(0.001, of: 1000);
    }

    [Fact]
    public void A_table_of_a_sine_gives_the_sine_and_a_flat_one_is_hottest_at_the_outlet()
    {
        var sine = Element.Solve();
        var table = Element.Releasing(Enumerable.Range(0, 65).Select(i => (i / 64.0, 7 * Math.Abs(Math.Sin(Math.PI * i / 64))))).Solve();
        table.Length.Meters.Should().BeWithin(0.001, of: sine.Length.Meters);
        var flat = Element.Releasing((0, 1), (1, 1)).Solve();
        flat.Points[^1].WallTemperature.Kelvins.Should().BeApproximately(1400, 1e-3);
        (Element with { EndRatio = 1 }).Solve().Length.Meters.Should().BeWithin(1e-6, of: flat.Length.Meters);
        var chopped = (Element with { EndRatio = 0.4 }).Solve();
        (chopped.Points[0].HeatFlux / chopped.Points[50].HeatFlux).Should().BeApproximately(0.4, 1e-9);
    }

    [Fact]
    public void Rods_and_plates_have_the_textbook_rise_over_their_cladding()
    {
        var cell = FuelElementCell.Rod(Graphite, Mm(10), Mm(12)).WithCladding(ThermalResistance.FromSquareMeterKelvinsPerWatt(1e-4));
        var rod = (Element with { Cell = cell }).Solve().Points[50];
        (rod.MaterialTemperature.Kelvins - rod.WallTemperature.Kelvins).Should()
            .BeWithin(1e-9, of: rod.HeatFlux.WattsPerSquareMeter * (1e-4 + 0.005 / (2 * 30)));

        // With λ = 0.02 T the integral of λ is 0.01 T², and across half a plate it is q s/2.
        var rising = new Solid("rising", new([300, 3000], [6, 60]));
        var plate = (Element with { Cell = FuelElementCell.Plate(rising, Mm(4), Mm(50), Mm(6)) }).Solve().Points[50];
        (0.01 * (Math.Pow(plate.MaterialTemperature.Kelvins, 2) - Math.Pow(plate.WallTemperature.Kelvins, 2))).Should()
            .BeWithin(1e-8, of: plate.HeatFlux.WattsPerSquareMeter * 0.001);
    }

    [Fact]
    public void A_pitch_stands_for_its_circle_and_peaking_adds_channels()
    {
        var lattice = Element with { Cell = Element.Cell with { OuterDiameter = null, Pitch = Mm(6 / 0.5250) } };
        lattice.By(FuelElementMethod.Manual).InCore(Power.FromMegawatts(25), 1.5).Solve()
            .ShouldHave(("peak_material_T_K", 1475), ("channels", 1.5 * 1443), ("total_flow_kg_s", 6.877));
    }

    [Fact]
    public void Hot_hydrogen_fast_flow_and_laminar_flow_are_solved_with_a_warning()
    {
        var rocket = (Element with { Coolant = Fluids.ParaHydrogen }).Entering(K(150), Bar(40)).Leaving(K(2200), Bar(28)).KeptBelow(K(2600))
            .Solve();
        rocket.Warnings.Select(warning => warning.Kind).Should().Contain(WarningKind.Extrapolated);
        Element.Leaving(K(1200), Bar(25)).Solve().Warnings.Should().Contain(warning => warning.Message.Contains("Mach"));
        Element.Leaving(K(1200), Bar(39.999)).Solve().Warnings.Should().Contain(warning => warning.Message.Contains("laminar"));
    }

    [Fact]
    public void Unreachable_and_inconsistent_cases_are_refused()
    {
        Element.KeptBelow(K(1200)).ShouldBeRefused("maxWallTemperature", "outlet temperature");
        Element.Leaving(K(400), Bar(39)).ShouldBeRefused("outletTemperature");
        Element.Leaving(K(1200), Bar(41)).ShouldBeRefused("inletPressure");
        Element.Leaving(K(1200), Bar(39.999)).By(FuelElementMethod.Manual).ShouldFail(NoSolutionReason.Infeasible);
        Element.Leaving(K(1200), Bar(2)).ShouldFail(NoSolutionReason.Choked);
        Element.Leaving(K(1200), Bar(2)).By(FuelElementMethod.Manual).ShouldFail(NoSolutionReason.Choked);
        Element.Releasing((0, 1), (0.5, 1)).ShouldBeRefused("heatRelease[1].position");
        Element.Releasing((0, 0), (1, 0)).ShouldBeRefused("heatRelease", "zero");
        (Element with { Cell = FuelElementCell.Rod(Graphite, Mm(10), Mm(9)) }).ShouldBeRefused("cell.pitch");
        (Element with { Cell = Element.Cell with { Width = Mm(1) } }).ShouldBeRefused("cell.width", "shape");
    }

    [Fact] // Throttled helium warms by about 0.06 K for each bar.
    public void An_outlet_that_throttling_alone_reaches_is_refused() =>
        (Element with { Coolant = Fluids.Helium }).Leaving(K(500.2), Bar(34)).WithLength(Mm(1000))
            .ShouldBeRefused("outletTemperature", "brings the gas to 500.4 K");

    [Theory] // Water's critical point is at 220.64 bar and 647.1 K (IAPWS).
    [InlineData(550, true)]
    [InlineData(900, false)]
    public void A_dense_supercritical_coolant_is_warned_of(double inlet, bool warns) =>
        (Element with { Coolant = Fluids.Water }).Entering(K(inlet), Bar(250)).Leaving(K(1000), Bar(249)).KeptBelow(K(1100)).Solve()
            .Warnings.Any(warning => warning.Message.Contains("critical 647.1 K")).Should().Be(warns);

    [Fact]
    public void Peaking_without_a_core_is_refused() => (Element with { Power = null, RadialPeaking = 1.4 }).ShouldBeRefused("radialPeaking");

    [Fact]
    public void A_channel_sized_for_a_wall_barely_above_its_outlet_meets_that_limit()
    {
        foreach (double limit in Enumerable.Range(0, 30).Select(i => 2000.3 + 0.1 * i))
        {
            var result = Element.Entering(K(300), Bar(40)).Leaving(K(2000), Bar(39)).KeptBelow(K(limit)).Solve();
            result.PeakWallTemperature.Kelvins.Should().BeInRange(limit - 0.1, limit + 0.011);
            result.Limits[0].Status.Should().Be(LimitStatus.Met);
        }
    }

    [Fact] // By the manual's formulas, the trial flow of 4 g/s has lengths of 0.8349 and 1.461 m.
    public void The_two_lengths_cross_at_the_solution()
    {
        var result = Element.By(FuelElementMethod.Manual).Solve();
        var table = result.Tables.Single(each => each.Title == "Length against flow");
        double At(string column, double flow) => MathNet.Numerics.Interpolate
            .CubicSpline(table["channel_flow_kg_s"].Values.Cast<double>(), table[column].Values.Cast<double>()).Interpolate(flow);
        new[] { At("thermal_length_m", 0.004), At("hydraulic_length_m", 0.004) }.ShouldMatch(0.8349, 1.461);
        new[] { At("thermal_length_m", 0.004768), At("hydraulic_length_m", 0.004768) }.ShouldMatch(0.8647, 0.8647);
        result.Charts.Single(chart => chart.Title.StartsWith("Heat release", StringComparison.Ordinal)).Series[0].Y.Max()
            .Should().BeWithin(Worked, of: 3.368e8);
    }

    [Theory] // Developed laminar flow under an even flux. That of the rods' annulus is from a separate integration of its profiles.
    [InlineData(FuelCellShape.Channel, 0.002, 4.364)]
    [InlineData(FuelCellShape.Plate, 0.002, 8.235)]
    [InlineData(FuelCellShape.Rod, 0.003411, 15.455)]
    public void Each_shape_has_its_own_laminar_coefficient(FuelCellShape shape, double hydraulicDiameter, double nusselt)
    {
        var cell = shape switch
        {
            FuelCellShape.Channel => FuelElementCell.Channel(Lambda(30), Mm(2), Mm(4)),
            FuelCellShape.Plate => FuelElementCell.Plate(Lambda(30), Mm(1), Mm(100), Mm(2)),
            _ => FuelElementCell.Rod(Lambda(30), Mm(1), Mm(2)),
        };
        var result = (Element with { Cell = cell, Power = null }).Leaving(K(501), Bar(39.999)).WithLength(Mm(3000)).Solve();
        result.Cells("reynolds")[0].Should().BeLessThan(2300);
        (result.Cells("coefficient_W_m2K")[0] * hydraulicDiameter / 0.32).Should().BeWithin(0.004, of: nusselt);
    }

    [Theory] // Mikityuk's formula at a pitch of 1.25, whose hydraulic diameter is 5.783 mm. Sodium boils near 1200 K at 1.5 bar.
    [InlineData(2000, LimitStatus.Met)]
    [InlineData(10, LimitStatus.Broken)]
    public void Sodium_cools_a_lattice_of_rods_and_may_boil(double length, LimitStatus boiling)
    {
        var sodium = Fluids.Find("Sodium");
        var element = FuelElement.Of(FuelElementCell.Rod(Lambda(20), Mm(8), Mm(10)), sodium)
            .Entering(K(600), Bar(3)).Leaving(K(750), Bar(1.5)).WithLength(Mm(length));
        var result = element.Solve();
        var inlet = sodium.PropertiesOf(sodium.AtPT(3e5, 600));
        double peclet = result.Cells("reynolds")[0] * inlet.Prandtl;
        (result.Cells("coefficient_W_m2K")[0] * 0.005783 / inlet.Conductivity).Should()
            .BeWithin(0.002, of: 0.047 * (1 - Math.Exp(-0.95)) * (Math.Pow(peclet, 0.77) + 250));
        result.Limits.Single(limit => limit.Key == "boiling").Status.Should().Be(boiling);
        element.By(FuelElementMethod.Manual).ShouldBeRefused("method", "for a gas");
    }

    [Theory]
    [InlineData(9000, LimitStatus.NotAssessed)]
    [InlineData(400, LimitStatus.Broken)]
    public void A_melting_point_alone_meets_no_limit(double melting, LimitStatus status)
    {
        var fuel = new Solid("Fuel", PropertyCurve.Constant(50)) { MeltingTemperature = melting };
        var element = Element with { Cell = FuelElementCell.Channel(fuel, Mm(5), Mm(12)), MaxMaterialTemperature = null };
        element.Solve().Limits.Single(limit => limit.Key == "material_temperature").Status.Should().Be(status);
    }

    [Fact]
    public void No_limit_is_met_above_the_melting_point()
    {
        var element = Element with { Cell = FuelElementCell.Channel(Solids.Copper, Mm(5), Mm(12)), MaxMaterialTemperature = K(2000) };
        element.Solve().Limits.Single(limit => limit.Key == "material_temperature").Status.Should().Be(LimitStatus.Broken);
    }
}
