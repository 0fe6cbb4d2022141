namespace Thermo.Solvers.Tests;

/// <summary>The march against known boundary layers, in a perfect gas whose ρμ is constant.</summary>
public class LayerMarchTests
{
    private const double Cp = 1000, GasConstant = 287, Prandtl = 0.7, Pressure = 1e5, Stream = 300, Viscosity = 2e-5, Speed = 10;
    private const double Density = Pressure / (GasConstant * Stream), Nu = Viscosity / Density;

    // Blasius's f''(0), and Pohlhausen's Nu/√Re and recovery factor at Pr = 0.7.
    private const double BlasiusShear = 0.33206, PohlhausenNusselt = 0.2927, LaminarRecovery = 0.8357;

    private static readonly LayerGas Gas = new(
        (t, p) => new(t, Cp * t, p / (GasConstant * t), Viscosity * t / Stream, Prandtl), Pressure, Pressure, coldest: 30, hottest: 1200);

    [Fact]
    public void The_laminar_plate_is_that_of_Blasius_and_Pohlhausen()
    {
        const double Reynolds = 1e5;
        double length = Reynolds * Nu / Speed, root = Math.Sqrt(Reynolds);

        var end = March(length, turbulent: false, _ => 290);

        (end.Shear / (Density * Speed * Speed) * root).Should().BeWithin(0.01, of: BlasiusShear);
        (Stanton(end, 290) * Prandtl * root).Should().BeWithin(0.01, of: PohlhausenNusselt);
        (end.MomentumThickness / length * root).Should().BeWithin(0.01, of: 0.664);
    }

    [Fact]
    public void The_laminar_layer_at_the_stream_temperature_has_the_thicknesses_of_Blasius()
    {
        double length = 1e4 * Nu / Speed;

        var end = March(length, turbulent: false, _ => Stream);

        (100 * end.DisplacementThickness / length).Should().BeWithin(0.01, of: 1.721);
        (100 * end.Thickness / length).Should().BeWithin(0.04, of: 4.91);
    }

    [Fact]
    public void At_Mach_three_the_laminar_flux_is_driven_by_the_recovery_enthalpy()
    {
        const double Fast = 1040, Length = 0.005;
        double drive = Cp * (Stream - 150) + LaminarRecovery * Fast * Fast / 2;

        var end = March(Length, turbulent: false, _ => 150, speed: Fast);

        (end.HeatFlux / (Density * Fast * drive) * Prandtl * Math.Sqrt(Fast * Length / Nu)).Should().BeWithin(0.01, of: PohlhausenNusselt);
    }

    [Fact]
    public void A_cone_takes_root_three_times_the_laminar_flux_of_a_plate()
    {
        var plate = March(0.1, turbulent: false, _ => 290);
        var cone = March(0.1, turbulent: false, _ => 290, shape: edge => edge with { Radius = edge.Distance });

        (cone.HeatFlux / plate.HeatFlux).Should().BeWithin(0.01, of: Math.Sqrt(3));
    }

    [Fact]
    public void Accelerated_laminar_flow_is_that_of_Hiemenz()
    {
        double root = Math.Sqrt(Speed * 0.1 / Nu);

        var end = March(0.1, turbulent: false, _ => 298, shape: edge => edge with { Speed = Speed * edge.Distance / 0.1 });

        (end.Shear / (Density * Speed * Speed) * root).Should().BeWithin(0.01, of: 1.2326);
        (end.UniformCoefficient / (Density * Speed) * Prandtl * root).Should().BeWithin(0.01, of: 0.496);
    }

    [Theory] // Kays and Crawford's fit to measurements in air, and Schultz-Grunow's.
    [InlineData(1e6)]
    [InlineData(2e6)]
    [InlineData(4e6)]
    public void The_turbulent_plate_matches_measured_heat_transfer_and_friction(double reynolds)
    {
        var end = March(reynolds * Nu / Speed, turbulent: true, _ => 290);

        Stanton(end, 290).Should().BeWithin(0.05, of: 0.0287 * Math.Pow(reynolds, -0.2) * Math.Pow(Prandtl, -0.4));
        (end.Shear / (Density * Speed * Speed)).Should().BeWithin(0.05, of: 0.185 * Math.Pow(Math.Log10(reynolds), -2.584));
    }

    [Theory] // The Reynolds analogy in Petukhov's form, with White's friction.
    [InlineData(1e7)]
    [InlineData(5e7)]
    public void The_turbulent_plate_holds_at_the_Reynolds_numbers_of_large_engines(double reynolds)
    {
        double friction = 0.2275 / Math.Pow(Math.Log(0.06 * reynolds), 2);

        var end = March(reynolds * Nu / Speed, turbulent: true, _ => 290);

        Stanton(end, 290).Should().BeWithin(0.05, of: friction / (1 + 12.7 * (Math.Pow(Prandtl, 2.0 / 3) - 1) * Math.Sqrt(friction)));
    }

    [Fact] // Eckert's solution for the laminar plate.
    public void The_layer_remembers_an_uncooled_start()
    {
        double share = Math.Pow(1.05, -14.5);

        var cooled = March(0.1, turbulent: false, _ => 290);
        var partlyCooled = March(0.1, turbulent: false, distance => distance < 0.1 * share ? Stream : 290);

        (partlyCooled.HeatFlux / cooled.HeatFlux).Should().BeWithin(0.03, of: 1 / Math.Cbrt(1 - Math.Pow(share, 0.75)));
    }

    [Fact]
    public void A_convex_wall_takes_less_heat_and_a_concave_one_more()
    {
        var flat = March(3, turbulent: true, _ => 290);
        double Ratio(double curvature) =>
            March(3, turbulent: true, _ => 290, shape: edge => edge with { Curvature = curvature }).HeatFlux / flat.HeatFlux;

        Ratio(0.02 / flat.Thickness).Should().BeInRange(0.7, 0.95);
        Ratio(-0.02 / flat.Thickness).Should().BeInRange(1.05, 1.3);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    [InlineData(100)]
    public void A_layer_that_would_separate_is_flagged_and_keeps_its_flux(double length)
    {
        var end = March(length, turbulent: true, _ => 200,
            shape: edge => edge with { Speed = Speed * Math.Exp(-5 * Math.Max(0, edge.Distance / length - 0.8)) });

        end.Regime.Should().Be(LayerRegime.Separating);
        end.Shear.Should().BePositive();
        end.HeatFlux.Should().BePositive();
    }

    private static double Stanton(LayerPoint point, double wall) => point.HeatFlux / (Density * Speed * Cp * (Stream - wall));

    private static LayerPoint March(
        double length, bool turbulent, Func<double, double> wallTemperature, double speed = Speed, Func<EdgeStation, EdgeStation> shape = null)
    {
        var stations = Enumerable.Range(0, 120).Select(i => length * Math.Pow(1.05, i - 119))
            .Select(distance => new EdgeStation(distance, distance, 1, Pressure, speed)).Select(shape ?? (edge => edge)).ToArray();
        var points = new LayerPoint[stations.Length];
        new LayerMarch(new(stations, Gas, Cp * Stream + speed * speed / 2, turbulent))
            .Run(Array.ConvertAll(stations, station => Cp * wallTemperature(station.Distance)), points);
        return points[^1];
    }
}
