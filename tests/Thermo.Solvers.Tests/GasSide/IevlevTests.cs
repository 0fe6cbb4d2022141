using MathNet.Numerics.Integration;

namespace Thermo.Solvers.Tests;

/// <summary>The worked example of the Voronezh manual (2015): k = 1.2, 10 MPa, S = 7650, the wall at 1000 K.</summary>
public class IevlevTests
{
    private const double S = 7650, Wall = 1000, EnthalpyDifference = 9.919e6;

    private static readonly IevlevGas Gas = new(1.2, 1e7, 0.0662, 3712, 593.86, 1.112e-4);
    private static readonly double[] X = [0, 0.052, 0.206, 0.2625, 0.2955, 0.319, 0.3615, 0.386, 0.434, 0.506, 0.7095, 0.941, 1.22, 1.519, 1.854,
        2.4205, 3.205];
    private static readonly double[] D = [0.138, 0.138, 0.138, 0.122, 0.095, 0.073, 0.0662, 0.124, 0.18, 0.263, 0.479, 0.68, 0.87, 1.053, 1.221,
        1.444, 1.675];

    [Theory]
    [MemberData(nameof(VoronezhExample.Stations), MemberType = typeof(VoronezhExample))]
    public void The_worked_example_is_met(
        int number, double beta, double integral, double stanton, double shear, double exact, double first, double second)
    {
        var station = Station(number);
        station.Beta.Should().BeWithin(0.005, of: beta);
        station.Integral.Should().BeWithin(0.005, of: integral);
        Ievlev.Stanton(Gas, station).Should().BeWithin(0.005, of: stanton);
        Ievlev.WallShear(Gas, station).Should().BeApproximately(shear, Math.Max(0.005 * shear, 0.5));
        (Ievlev.ExactFlux(Gas, station, EnthalpyDifference) / 1e6).Should().BeApproximately(exact, Math.Max(0.005 * exact, 0.0005));
        (Ievlev.FirstFlux(Gas, station, S) / 1e6).Should().BeApproximately(first, Math.Max(0.005 * first, 0.0005));
        (Ievlev.SecondFlux(Gas, station, S) / 1e6).Should().BeApproximately(second, Math.Max(0.005 * second, 0.0005));
    }

    [Fact]
    public void The_exact_flux_falls_smoothly_as_the_layer_grows_through_the_pole_of_its_formula()
    {
        double[] fluxes =
            [.. Enumerable.Range(0, 700).Select(i => Ievlev.ExactFlux(Gas, new(2, 0.05, 1e-6 * Math.Pow(1.02, i), Wall), EnthalpyDifference))];
        fluxes.Zip(fluxes.Skip(1), (before, after) => after / before).Should().OnlyContain(ratio => ratio > 0.99 && ratio < 1);
        Ievlev.Covers(Gas, new(2, 0.05, 1e-3, Wall)).Should().BeFalse();
        Ievlev.Covers(Gas, new(2, 0.05, 1, Wall)).Should().BeTrue();
    }

    [Fact]
    public void The_injector_face_itself_is_refused() =>
        FluentActions.Invoking(() => Ievlev.FirstFlux(Gas, new(2, 0.05, 0, Wall), S)).Should().Throw<InvalidInputException>().Which.Field
            .Should().Be("Integral");

    private static IevlevStation Station(int number)
    {
        double integral = 0;
        for (int i = 1; i < number; i++)
        {
            int segment = i;
            double length = double.Hypot(X[i] - X[i - 1], (D[i] - D[i - 1]) / 2) / Gas.ThroatDiameter;
            integral += length * GaussLegendreRule.Integrate(t =>
            {
                double relative = double.Lerp(D[segment - 1], D[segment], t) / Gas.ThroatDiameter;
                return Ievlev.Phi3(RelativeSpeed.Beta(relative, 1.2, segment > 6), Wall / Gas.Temperature, relative);
            }, 0, 1, 32);
        }

        double diameter = D[number - 1] / Gas.ThroatDiameter;
        return new(diameter, RelativeSpeed.Beta(diameter, 1.2, number > 7), integral, Wall);
    }
}
