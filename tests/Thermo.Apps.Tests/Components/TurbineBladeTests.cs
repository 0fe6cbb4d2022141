using static Thermo.Apps.Tests.ProblemCases;

namespace Thermo.Apps.Tests;

public class TurbineBladeTests
{
    private static TurbineBlade Blade(BladeScheme scheme, BladeMethod method) => TurbineBlade
        .In(
            new()
            {
                MeanDiameter = Mm(550),
                Count = 71,
                Height = Mm(60),
                Chord = Mm(35),
                AxialWidth = Mm(30),
                InletAngle = Angle.FromDegrees(45),
                OutletAngle = Angle.FromDegrees(28),
                Speed = RotationalSpeed.FromRevolutionsPerMinute(12000),
            },
            new()
            {
                Fluid = StatedGas.Air(1156.7),
                MassFlow = MassFlow.FromKilogramsPerSecond(42),
                Temperature = K(1400),
                InletPressure = Bar(7.5),
                OutletPressure = Bar(5.2),
                InletSpeed = Speed.FromMetersPerSecond(250),
                OutletSpeed = Speed.FromMetersPerSecond(600),
            })
        .WithWall(new()
        {
            EdgeDiameter = Mm(4),
            ConvexLength = Mm(42),
            ConcaveLength = Mm(34),
            Thickness = Mm(1),
            Gap = Mm(0.8),
            Conductivity = Lambda(22)
        })
        .WithJets(20, Mm(1), Mm(1.5)).KeptBelow(K(1150)).By(method)
        with
    { Scheme = scheme, Coolant = new() { Fluid = StatedGas.Air(1080), Temperature = K(650) } };

    private static TurbineBlade Rated(TurbineBlade blade, double flow, double? edgeShare = null) =>
        blade with { Coolant = blade.Coolant with { MassFlow = MassFlow.FromKilogramsPerSecond(flow), EdgeShare = edgeShare } };

    private static TurbineBlade Across(TurbineBlade blade) => blade with { Wall = blade.Wall with { ConductsAlong = false } };

    [Fact]
    public void The_longitudinal_scheme_meets_its_worked_case_and_reports_the_hot_edge()
    {
        var result = Blade(BladeScheme.Longitudinal, BladeMethod.Manual).Solve();
        result.ShouldHave(
            ("air_flow_kg_s", 0.03876), ("air_share", 0.06553), ("edge_gas_coefficient_W_m2K", 2867), ("main_gas_coefficient_W_m2K", 2688));
        result.Cells("air_T_K").ShouldMatchWithin(5e-4, 679.8, 708.8, 737.0, 679.2, 707.6, 735.3);
        result.Cells("wall_T_K").ShouldMatchWithin(5e-4, 1141, 1148, 1155, 1129, 1136, 1143);
        new[] { result.Cells("air_reynolds")[3], result.Cells("air_coefficient_W_m2K")[3],
            result.Cells("overall_coefficient_W_m2K")[3] }.ShouldMatch(2.965e4, 1744, 1009);
        result.Limits[0].Status.Should().Be(LimitStatus.Broken);
    }

    [Fact]
    public void The_transverse_scheme_meets_its_worked_case_whose_jets_choke_at_the_gas_pressure()
    {
        var result = Blade(BladeScheme.Transverse, BladeMethod.Manual).Solve();
        result.ShouldHave(("air_flow_kg_s", 0.03525), ("air_share", 0.05960), ("heat_W", 3802), ("effectiveness", 0.3333));
        result.Cells("air_T_K").ShouldMatchWithin(5e-4, 664.2, 693.9, 722.5, 749.9);
        result.Cells("wall_T_K").ShouldMatchWithin(5e-4, 904.8, 1128, 1139, 1150);
        result.Cells("air_reynolds")[..2].ShouldMatch(3.698e4, 1.641e4);
        result.Cells("air_coefficient_W_m2K")[..2].ShouldMatch(8064, 1818);
        result.Cells("overall_coefficient_W_m2K")[..2].ShouldMatch(1930, 1034);

        // Choked air passes 0.0404 p/√T for each square metre, here within 1 % for its ratio of heat capacities.
        result.Limits[1].Value.Value.Should().BeWithin(0.015, of: 0.03525 / (20 * Math.PI / 4 * 1e-6) / (0.0404 * 7.5e5 / Math.Sqrt(650)));
        result.Limits.Select(limit => limit.Status).Should().Equal(LimitStatus.Met, LimitStatus.Broken, LimitStatus.Broken);
    }

    [Fact]
    public void The_jet_cooled_edge_meets_its_worked_case_by_both_balances()
    {
        var result = Blade(BladeScheme.JetCooledEdge, BladeMethod.Manual).Solve();
        result.ShouldHave(("air_flow_kg_s", 0.03580 + 0.003137), ("edge_air_flow_kg_s", 0.003137), ("air_share", 0.06583));
        result.Cells("air_T_K").ShouldMatchWithin(5e-4, 720.3, 720.3, 720.3, 679.2, 707.6, 735.3);
        result.Cells("wall_T_K").ShouldMatchWithin(5e-4, 1150, 1150, 1150, 1129, 1136, 1143);
        new[] { result.Cells("air_reynolds")[0], result.Cells("air_coefficient_W_m2K")[0] }.ShouldMatch(3291, 1805);

        var exact = Rated(Across(Blade(BladeScheme.JetCooledEdge, BladeMethod.Local)), 0.038937, 0.003137 / 0.038937).Solve().Points[0];
        new[] { exact.Air.Kelvins, exact.Wall.Kelvins }.ShouldMatchWithin(5e-4, 728.8, 1153);
    }

    [Fact]
    public void Local_coefficients_give_the_tip_walls_of_the_integrated_equations() =>
        Rated(Across(Blade(BladeScheme.Longitudinal, BladeMethod.Local)), 0.03876).Solve().Points.GroupBy(point => point.Part)
            .Select(part => part.Last().Wall.Kelvins).ShouldMatchWithin(5e-4, 1152, 1140);

    [Theory]
    [InlineData(BladeScheme.Longitudinal)]
    [InlineData(BladeScheme.Transverse)]
    [InlineData(BladeScheme.JetCooledEdge)]
    public void In_real_air_the_gas_gives_what_the_air_takes_and_rating_undoes_sizing(BladeScheme scheme)
    {
        var blade = Blade(scheme, BladeMethod.Local).CooledBy(scheme, K(650), Bar(20));
        blade = blade with
        {
            Gas = blade.Gas with { Fluid = null },
            Wall = blade.Wall with { Conductivity = null, Material = Solids.Inconel718 }
        };
        var result = blade.Solve();
        double Width(string part) =>
            scheme == BladeScheme.Transverse ? part == "leading edge" ? 0.12 : 0.06 : part == "leading edge" ? Math.PI * 0.002 : 0.076;
        double fromGas = result.Points.GroupBy(point => point.Part).Sum(part => Width(part.Key) * Trapezoid(
            [.. part.Select(point => point.Position.Meters)],
            [.. part.Select(point => point.GasCoefficient.WattsPerSquareMeterKelvin * (1400 - point.Wall.Kelvins))]));
        fromGas.Should().BeWithin(0.002, of: result.Heat.InWatts());
        result.PeakWallTemperature.Kelvins.Should().BeApproximately(1150, 1e-3);
        result.Limits[0].Status.Should().Be(LimitStatus.Met);
        Rated(blade, result.AirFlow.KilogramsPerSecond).Solve().PeakWallTemperature.Kelvins.Should().BeApproximately(1150, 1e-3);
    }

    [Fact] // Two fins joined at their roots: Incropera and DeWitt, section 3.6, with insulated tips.
    public void A_starved_edge_is_cooled_through_the_wall_as_a_fin_is()
    {
        var blade = Rated(Blade(BladeScheme.JetCooledEdge, BladeMethod.Local), 0.04, 0.02);
        var points = (blade with { Jets = blade.Jets with { Coefficient = Alpha(300) } }).Solve().Points;
        (double Gas, double Free, double Rate) Fin(BladePoint point)
        {
            double gas = 1 / (1 / point.GasCoefficient.Value + 0.0005 / 22), air = 1 / (1 / point.AirCoefficient.Value + 0.0005 / 22);
            return (gas, (gas * 1400 + air * point.Air.Kelvins) / (gas + air), Math.Sqrt((gas + air) / 0.022));
        }

        var tip = points.Last(point => point.Part == "leading edge");
        var (edge, main) = (Fin(tip), Fin(points[^1]));
        double toEdge = edge.Rate * Math.Tanh(edge.Rate * Math.PI * 0.001), toMain = main.Rate * Math.Tanh(main.Rate * 0.038);
        double relief = (edge.Free - main.Free) * toMain / (toEdge + toMain) / Math.Cosh(edge.Rate * Math.PI * 0.001);
        relief.Should().BeGreaterThan(30);
        tip.Wall.Kelvins.Should().BeApproximately(1400 - edge.Gas * (1400 - edge.Free + relief) / tip.GasCoefficient.Value, 1e-3);
    }

    [Theory]
    [InlineData(BladeScheme.Longitudinal)]
    [InlineData(BladeScheme.Transverse)]
    [InlineData(BladeScheme.JetCooledEdge)]
    public void A_perfect_conductor_is_at_one_temperature_round_the_profile(BladeScheme scheme)
    {
        var blade = Rated(Blade(scheme, BladeMethod.Local), 0.04, scheme == BladeScheme.JetCooledEdge ? 0.3 : null);
        var result = (blade with { Wall = blade.Wall with { Conductivity = Lambda(1e8) } }).Solve();
        var ring = result.Points.Where(point => scheme == BladeScheme.Transverse || point.Position.Millimeters > 59.9);
        ring.Should().HaveCountGreaterThan(1).And.OnlyContain(point => result.PeakWallTemperature.Kelvins - point.Wall.Kelvins < 0.1);
    }

    [Fact]
    public void Holes_that_were_measured_take_their_own_correlation_and_spent_air_weakens_them()
    {
        static TurbineBladeResult Solve(BladeScheme scheme, BladeMethod method) => Blade(scheme, method).WithJets(10, Mm(1), Mm(2)).Solve();
        static string Jets(Result result) => result.Methods.Single(method => method.Subject.Contains(" jet")).Subject.Split('\'')[0];
        var edge = Solve(BladeScheme.JetCooledEdge, BladeMethod.Local);
        new[] { edge, Solve(BladeScheme.Transverse, BladeMethod.Local), Solve(BladeScheme.JetCooledEdge, BladeMethod.Manual) }
            .Select(Jets).Should().Equal("Florschuetz", "Chupp", "Martin");

        // Nine holes of 0.785 mm² discharge past the last one, through 2 mm by 6.28 mm.
        double[] films = [.. edge.Points.Where(point => point.Part == "leading edge").Select(point => point.AirCoefficient.Value)];
        double Nusselt(double crossflow) => Florschuetz.Nusselt(1e4, 0.7, 6, 2 * Math.PI, 2, crossflow);
        (films[^1] / films[0]).Should().BeWithin(1e-9, of: Nusselt(0.5625) / Nusselt(0));
        edge.PeakWallTemperature.Kelvins.Should().BeApproximately(1150, 1e-3);
    }

    [Fact]
    public void Any_blade_is_sized_to_its_limit_or_is_out_of_reach()
    {
        var random = new Random(8);
        double Any(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        for (int trial = 0; trial < 60; trial++)
        {
            var blade = Blade((BladeScheme)(trial % 3), BladeMethod.Local).WithJets(random.Next(1, 30), Mm(Any(0.3, 2)), Mm(Any(0.5, 5)));
            double limit = 1400 - Any(2, 650);
            blade = blade.KeptBelow(K(limit)) with
            {
                Wall = blade.Wall with { Conductivity = Lambda(Any(2, 400)), Thickness = Mm(Any(0.1, 1.8)), Gap = Mm(Any(0.2, 3)) },
                Jets = blade.Jets with { Coefficient = trial % 4 == 0 ? Alpha(Any(100, 1e5)) : null },
            };
            try
            {
                blade.Solve().PeakWallTemperature.Kelvins.Should().BeInRange(limit - 1e-3, limit);
            }
            catch (NoSolutionException error) when (error.Reason == NoSolutionReason.Infeasible)
            {
                Rated(blade, 42.0 / 71).Solve().PeakWallTemperature.Kelvins.Should().BeGreaterThan(limit);
            }
        }
    }

    [Fact]
    public void The_schemes_stand_side_by_side_with_a_reason_where_one_has_no_result()
    {
        var blade = Blade(BladeScheme.Longitudinal, BladeMethod.Manual);
        blade.Solve().Schemes.Select(each => each.Result.AirShare).ShouldMatch(0.06553, 0.05960, 0.06583);
        (blade with { Jets = null }).Solve().Schemes.Select(each => each.Reason?[..4]).Should().Equal(null, "jets", "jets");
    }

    [Fact]
    public void The_jets_take_a_coefficient_or_Chupps_correlation_and_say_when_it_is_out_of_range()
    {
        var blade = Rated(Blade(BladeScheme.Transverse, BladeMethod.Manual), 0.03525);
        (blade with { Jets = blade.Jets with { Coefficient = Alpha(5000) } }).Solve().Points[0].AirCoefficient.Value.Should().Be(5000);
        var chupp = (blade with { Jets = blade.Jets with { Correlation = JetCorrelation.Chupp } }).Solve();
        (chupp.Points[0].AirCoefficient.Value / 8064).Should().BeApproximately(2.2, 0.05);
        chupp.Warnings.Should().Contain(warning => warning.Kind == WarningKind.OutsideRange && warning.Message.StartsWith("Chupp"));
    }

    [Fact]
    public void Unreachable_and_inconsistent_cases_are_refused()
    {
        var blade = Blade(BladeScheme.Transverse, BladeMethod.Local);
        blade.KeptBelow(K(730)).ShouldFail(NoSolutionReason.Infeasible);
        blade.KeptBelow(K(600)).ShouldBeRefused("maxWallTemperature", "coolant");
        blade.KeptBelow(K(1500)).ShouldBeRefused("maxWallTemperature", "needs no cooling");
        (blade with { MaxWallTemperature = null }).ShouldBeRefused("maxWallTemperature", "missing");
        var crowded = blade.Jets with { Count = 55, Distance = Mm(2), Correlation = JetCorrelation.Florschuetz };
        (blade with { Scheme = BladeScheme.JetCooledEdge, Jets = crowded }).ShouldBeRefused("jets.count", "spent air");
        (blade with { Method = BladeMethod.Manual, Wall = blade.Wall with { ConductsAlong = true } }).ShouldBeRefused("wall.conductsAlong");
        blade.WithJets(100, Mm(1), Mm(2)).ShouldBeRefused("jets.count", "at most 60");
        (blade with { Cascade = blade.Cascade with { AxialWidth = Mm(5) } }).ShouldBeRefused("cascade.axialWidth", "wider blades");
        (blade with { Cascade = blade.Cascade with { InletAngle = Angle.FromDegrees(160) } })
            .ShouldBeRefused("cascade.inletAngle", "plane of rotation");
        (blade with { Coolant = new() { Fluid = Fluids.Water, Temperature = K(300) } }).ShouldBeRefused("coolant.fluid", "liquid");
    }

    [Theory] // 10 g/s through the slot of 0.8 by 82.3 mm need the gas's 5.2 bar, one dynamic head, and Blasius' friction over 37.5 diameters.
    [InlineData(4, LimitStatus.Broken)]
    [InlineData(5.3, LimitStatus.Broken)]
    [InlineData(5.32, LimitStatus.Met)]
    public void Air_that_cannot_get_out_into_the_gas_breaks_a_limit(double bar, LimitStatus status)
    {
        var blade = Rated(Blade(BladeScheme.Longitudinal, BladeMethod.Local), 0.01);
        var result = (blade with { Coolant = blade.Coolant with { Pressure = Bar(bar) } }).Solve();
        double flux = 0.01 / (0.8e-3 * 82.28e-3), density = 5.2e5 / (287 * result.Cells("air_T_K").Max());
        var limit = result.Limits.Single(each => each.Key == "air_pressure");
        double friction = result.Cells("air_reynolds").Zip(result.Cells("air_T_K"))
            .Average(at => 37.5 * Blasius.DarcyFactor(at.First) * 287 * at.Second / 5.2e5);
        (limit.Allowed.Value - 5.2e5).Should().BeWithin(0.03, of: flux * flux / 2 * (1 / density + friction));
        (result.Limits[1].Status, limit.Status).Should().Be((LimitStatus.Met, status));
    }
}
