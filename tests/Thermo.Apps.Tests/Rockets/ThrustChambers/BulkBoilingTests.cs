using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests;

public class BulkBoilingTests
{
    private const double Area = Math.PI * 0.1 * 0.3;

    // A hundred round channels of 1.5 mm along 300 mm, with the flow in the direction of x.
    private static ThrustChamber Tube(Fluid coolant, double massFlux, double kelvins, double bars, double kilowatts) =>
        ThrustChamber.Expanding(Fluids.Air, Kelvin(2000)).At(Bar(10)).WithContour(ContourOf((0, 50), (300, 50)))
            .WithWall(Solids.Copper, Mm(1)).WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(kilowatts * 1e3))
            .CooledBy(Circuit.Of(coolant, KgPerS(Flow(massFlux))).Entering(Kelvin(kelvins), Bar(bars))
                .Through(Channels.Round(100, Mm(1.5)), Mm(0), Mm(300)));

    private static double Flow(double massFlux) => massFlux * 100 * Math.PI / 4 * 1.5e-3 * 1.5e-3;

    private static ThrustChamber Nitrous(double kilowatts, double massFlux = 3000) => Tube(Fluids.NitrousOxide, massFlux, 275, 40, kilowatts);

    [Fact]
    public void A_liquid_that_flashes_in_its_inlet_breaks_the_limit_on_boiling()
    {
        var result = Tube(Fluids.Water, 300, 393, 2, 20)
            .WithCircuit(circuit => circuit with { Passes = [circuit.Passes[0] with { InletLoss = 550 }] }).Solve();
        result.Column("coolant_quality")[0].Should().BePositive();
        result.Limit("boiling").Status.Should().Be(LimitStatus.Broken);
    }

    [Theory]
    [InlineData(300, false)]
    [InlineData(800, true)]
    [InlineData(1500, true)]
    public void The_energy_closes_through_the_dome_and_dry_out_breaks_its_limit(double kilowatts, bool dries)
    {
        var result = Nitrous(kilowatts).Solve();
        var (pressure, enthalpy) = (result.Column("coolant_p_Pa")[^1], result.Column("coolant_enthalpy_J_kg")[^1]);
        var outlet = Fluids.NitrousOxide.AtPH(pressure, enthalpy);
        double speed = 3000 / outlet.Density, inletSpeed = 3000 / Fluids.NitrousOxide.AtPT(40e5, 275).Density;
        double gain = enthalpy + speed * speed / 2 - Fluids.NitrousOxide.AtPT(40e5, 275).Enthalpy - inletSpeed * inletSpeed / 2;
        (Flow(3000) * gain).Should().BeWithin(1e-4, of: kilowatts * 1e3 * Area);
        result.EnergyMismatch().Should().BeLessThan(1e-3);
        result.Circuits[0].OutletTemperature.Kelvins.Should().BeApproximately(outlet.Temperature, 0.15);
        (result.Tables[0]["coolant_quality"].Values[^1] ?? 1).Should().BeApproximately(outlet.Quality ?? 1, 1e-3);

        result.Limit("dry_out").Status.Should().Be(dries ? LimitStatus.Broken : LimitStatus.Met);
        result.WarningsWith("dried out").Should().HaveCount(dries ? 1 : 0);
        result.WarningsWith("checked on water alone").Should().ContainSingle();
        (result.PeakWallTemperature.Kelvins > 400).Should().Be(dries);
    }

    [Fact]
    public void Without_friction_the_pressure_pays_for_the_acceleration_alone()
    {
        var result = Nitrous(700).WithCircuit(circuit => circuit with { FrictionFactor = 0 }).Solve();
        double[] density = result.Column("coolant_density_kg_m3");
        result.Circuits[0].PressureDrop.Pascals.Should().BeWithin(1e-3, of: 3000.0 * 3000 * (1 / density[^1] - 1 / density[0]));
    }

    [Fact]
    public void The_wall_dries_where_its_flux_meets_the_critical_one_and_stays_dry()
    {
        var result = Nitrous(550).WithStations(1000).Solve();
        double[] flux = result.Column("wetted_flux_W_m2"), critical = result.Column("critical_heat_flux_W_m2"), wall = result.Column("wall_gas_side_T_K");
        int front = Array.FindIndex(wall, temperature => temperature > 350);
        result.Column("coolant_quality")[front].Should().BeInRange(0.05, 0.4);
        flux[front - 1].Should().BeWithin(0.01, of: critical[front - 1]);
        wall[front..].Should().OnlyContain(temperature => temperature > 350);
    }

    [Theory] // Under a flux that the wall bears wet, and under one that dries it at once.
    [InlineData(150)]
    [InlineData(1500)]
    public void Pressure_and_heat_have_no_step_where_boiling_begins(double coefficient)
    {
        (double Drop, double Heat, bool Boils) Solve(double kelvins)
        {
            var chamber = Tube(Fluids.NitrousOxide, 3000, kelvins, 50, 0).WithStations(60) with { GasSide = new() { Radiation = false } };
            var result = chamber.WithContour(ContourOf((0, 51), (20, 50), (40, 51))).Using(new EvenGas(coefficient))
                .WithCircuit(circuit => circuit with { Passes = [circuit.Passes[0] with { To = Mm(40) }] }).Solve();
            return (result.Circuits[0].PressureDrop.Pascals, (double)result.Heat.Watts, result.Column("coolant_quality")[^1] >= 0);
        }

        double liquid = 230, boiling = 292;
        while (boiling - liquid > 0.002)
        {
            double middle = (liquid + boiling) / 2;
            (liquid, boiling) = Solve(middle).Boils ? (liquid, middle) : (middle, boiling);
        }

        var (before, after) = (Solve(liquid), Solve(boiling));
        (before.Boils, after.Boils).Should().Be((false, true));
        after.Drop.Should().BeWithin(2e-3, of: before.Drop);
        after.Heat.Should().BeWithin(1e-4, of: before.Heat);
    }

    [Fact]
    public void Friction_and_the_wall_pass_into_the_vapours_without_a_step()
    {
        var result = Nitrous(1500).WithStations(4000).Solve();
        int vapour = Array.FindLastIndex(result.Column("coolant_quality"), quality => quality >= 0) + 1;
        result.Column("coolant_coefficient_W_m2K")[vapour].Should().BeWithin(0.01, of: result.Column("coolant_coefficient_W_m2K")[vapour - 1]);

        // The correlation's cube root is steep there.
        result.Column("darcy_factor")[vapour].Should().BeWithin(0.15, of: result.Column("darcy_factor")[vapour - 1]);
        result.Stations[^1].CoolantTemperature.Value.Kelvins.Should().BeGreaterThan(290);
    }

    [Fact]
    public void The_row_by_row_march_finds_the_boiling_solution_of_the_sweeps()
    {
        var problem = new ChamberProblem(Nitrous(1500));
        using var workspace = Workspace.Rent();
        var march = problem.Build(problem.Gas, 1, workspace);
        march.Run(problem.FirstGuess, 1e-3);
        var wall = (CooledWall)march.Segments[0];
        double[] swept = [.. wall.GasSide];
        wall.SolvesAtOnce.Should().BeFalse();
        new RowMarch(wall).Run(1e-3).Should().BeNull();
        wall.GasSide.Should().Equal(swept, (a, b) => Math.Abs(a - b) < 0.3);
    }

    [Fact]
    public void A_boiling_mixture_chokes_near_its_own_speed_of_sound()
    {
        var error = FluentActions.Invoking(Tube(Fluids.Ethanol, 4000, 400, 12, 2000).Solve).Should().Throw<NoSolutionException>().Which;
        error.Reason.Should().Be(NoSolutionReason.Choked);
        error.Message.Should().Contain("boiling mixture");
        error.Position.Should().BeInRange(0.01, 0.3);
    }

    [Fact]
    public void A_liquid_without_vapour_data_is_refused_by_name_where_it_reaches_saturation()
    {
        var error = FluentActions.Invoking(Tube(Fluids.Mmh, 500, 300, 3, 400).Solve).Should().Throw<NoSolutionException>().Which;
        error.Reason.Should().Be(NoSolutionReason.PhaseChange);
        error.Message.Should().Contain("circuits[0].passes[0]").And.Contain($"{Fluids.Mmh.Name} has no data for liquid and vapour");
    }

    [Fact]
    public void A_coolant_that_stays_in_one_phase_has_no_quality_and_no_dry_out()
    {
        var result = Nitrous(20).Solve();
        result.Tables[0]["coolant_quality"].Values.Should().OnlyContain(quality => quality == null);
        result.Limits.Should().NotContain(limit => limit.Key == "dry_out");
    }

    private sealed class EvenGas(double coefficient) : IGasSideModel
    {
        public Provenance Source => new("An even coefficient", "This test");

        public double Coefficient(GasStation station) => coefficient;
    }
}
