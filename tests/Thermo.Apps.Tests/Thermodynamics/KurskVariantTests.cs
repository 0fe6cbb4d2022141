using static Thermo.Apps.Tests.ProblemCases;

namespace Thermo.Apps.Tests;

/// <summary>
/// Every variant of the ten problems in the Kursk manual (2011), chosen by the last (a) and second-last (b) digit of a student's code. Each
/// is held against the manual's own formulas with its rounded constants.
/// </summary>
public class KurskVariantTests
{
    private static IEnumerable<int> Digits => Enumerable.Range(0, 10);

    private static IEnumerable<(int A, int B)> Codes => Digits.SelectMany(a => Digits.Select(b => (a, b)));

    [Fact]
    public void Problem_1_mass_flow()
    {
        string[] gas = ["CO", "CO2", "N2", "Air", "O2", "CO2", "CH4", "Air", "O2", "N2"];
        double[] molarMass = [28, 44, 28, 29, 32, 44, 16, 29, 32, 28], flow = [0.4, 0.5, 0.6, 0.1, 0.5, 0.4, 0.2, 0.3, 0.4, 0.2];
        double[] t = [80, 65, 70, 75, 85, 80, 70, 75, 65, 85], gauge = [40, 42, 50, 70, 45, 50, 60, 72, 80, 55];
        foreach (var (a, b) in Codes)
        {
            GasState.Of(gas[a]).AtGauge(Bar(gauge[b] / 100), Celsius(t[b]), Bar(0.981))
                .Flowing(VolumeFlow.FromCubicMetersPerMinute(flow[a])).Solve()
                .ShouldHave(("mass_flow_kg_s", (98100 + 1000 * gauge[b]) * flow[a] / 60 * molarMass[a] / (8314 * (t[b] + 273))));
        }
    }

    [Fact]
    public void Problem_2_mixture()
    {
        double[] p = [748, 750, 760, 740, 752, 758, 760, 768, 770, 768], t = [150, 250, 350, 450, 150, 250, 150, 100, 100, 200];
        double[] n2 = [40, 50, 60, 70, 80, 85, 75, 65, 55, 45], o2 = [20, 25, 30, 25, 10, 11, 17, 23, 27, 22];
        double[] co2 = [30, 13, 2, 1, 5, 3, 4, 4, 8, 18], h2o = [10, 12, 8, 4, 5, 1, 4, 8, 10, 15];
        foreach (var (a, b) in Codes)
        {
            double molarMass = (28 * n2[b] + 32 * o2[b] + 44 * co2[b] + 18 * h2o[b]) / 100;
            GasState.Mixing(MixtureBasis.Volume, ("N2", n2[b] / 100), ("O2", o2[b] / 100), ("CO2", co2[b] / 100), ("H2O", h2o[b] / 100))
                .At(Pressure.FromMillimetersOfMercury(p[a]), Celsius(t[a])).Solve()
                .ShouldHave(("density_kg_m3", 133.3 * p[a] * molarMass / (8314 * (t[a] + 273))));
        }
    }

    [Fact]
    public void Problem_3_compressor()
    {
        double[] p = [1, 0.8, 0.9, 0.98, 1, 0.89, 0.9, 1, 1, 0.98], t = [10, 15, 20, 25, 30, 5, 0, 15, 25, 35];
        double[] flow = [3, 10, 8.5, 3.5, 10, 4, 4.5, 9, 6, 10], final = [8, 25, 9, 36, 36, 15, 20, 14, 8, 10],
            rise = [13, 8, 10, 12, 20, 18, 15, 16, 12, 25];
        foreach (var (a, b) in Codes)
        {
            double power = 2 * 3.5 * p[a] * 1e5 * flow[b] / 60 * (Math.Pow(final[b] / p[a], 1 / 7.0) - 1);
            Compressor.Drawing(VolumeFlow.FromCubicMetersPerMinute(flow[b]), Bar(p[a]), Celsius(t[a])).To(Bar(final[b]), 2)
                .CooledByWater(TemperatureDelta.FromKelvins(rise[b])).Solve()
                .ShouldHave(("power_W", power), ("water_flow_kg_s", power / (4186 * rise[b])));
        }
    }

    [Fact]
    public void Problem_4_steam()
    {
        Steam[] variants =
        [
            Steam.At(Bar(5), Celsius(200)), Steam.Saturated(Bar(10), 0.9), Steam.Saturated(Celsius(200)), Steam.Saturated(Bar(15)),
            Steam.At(Bar(10), Celsius(250)),
            Steam.Saturated(Bar(5), 0.8), Steam.Saturated(Bar(15), 0.85), Steam.At(Bar(15), Celsius(250)), Steam.Saturated(Bar(10)),
            Steam.At(Bar(20), Celsius(300)),
        ];
        variants.Select(steam => steam.Solve().Summary[0].Text.Split(' ')[0]).Should()
            .Equal("superheated", "wet", "dry", "dry", "superheated", "wet", "wet", "superheated", "dry", "superheated");
    }

    [Fact]
    public void Problem_5_furnace_wall()
    {
        double[] fireclay = [80, 90, 80, 100, 120, 120, 80, 90, 80, 120], hot = [1050, 980, 1070, 950, 1030, 945, 1020, 990, 1140, 1135];
        double[] brick = [60, 60, 120, 60, 125, 125, 125, 60, 120, 60], cold = [90, 85, 93, 97, 86, 82, 94, 78, 89, 91];
        (string Name, double AtZero, double Slope)[] fills =
        [
            ("Sovelite", 0.0901, 87e-6), ("Novoasbozurite", 0.144, 140e-6), ("Diatomite", 0.091, 280e-6), ("Vermiculite", 0.072, 362e-6),
            ("Asbomica", 0.120, 148e-6), ("Asbothermite", 0.109, 145e-6), ("Asbozonolite", 0.143, 190e-6), ("Asbozurite", 0.1622, 169e-6),
            ("Diatomite", 0.091, 280e-6), ("SlagWool", 0.05, 145e-6),
        ];
        foreach (var (a, b) in Codes)
        {
            var wall = LayeredWall.Between(Celsius(hot[a]), Celsius(cold[b])).WithLayer(Solids.Find("Fireclay"), Mm(fireclay[a]))
                .WithLayer(Solids.Find(fills[b].Name), Mm(250)).WithLayer(Solids.Find("RedBrick"), Mm(brick[b])).Substituting(1, 2, Mm(60));
            double fill = 0.25 / (fills[b].AtZero + fills[b].Slope * (hot[a] + cold[b]) / 2),
                flux = (hot[a] - cold[b]) / (fireclay[a] / 1140 + fill + brick[b] / 760);
            wall.By(LayeredWallMethod.Manual).Solve()
                .ShouldHave(("heat_flux_W_m2", flux), ("found_thickness_m", 0.76 * fill + brick[b] / 1000));
            wall.Solve().HeatFlux.WattsPerSquareMeter.Should().BeWithin(0.05, of: flux);
        }
    }

    [Fact] // The row for b = 5 is printed as a copy of the one above; the series of the others gives 450 and 45 °C.
    public void Problem_6_radiation_shield()
    {
        double[] first = [0.5, 0.55, 0.6, 0.52, 0.58, 0.58, 0.7, 0.65, 0.75, 0.8],
            second = [0.6, 0.52, 0.7, 0.72, 0.74, 0.74, 0.58, 0.62, 0.73, 0.77];
        double[] cold = [30, 35, 25, 20, 40, 45, 50, 55, 60, 65];
        (string Name, double Emissivity)[] shields =
        [
            ("Polished aluminium", 0.05), ("Polished brass", 0.03), ("Polished chromium", 0.17), ("Rough aluminium", 0.065),
            ("Rolled brass", 0.06),
            ("Polished chromium", 0.17), ("Polished copper", 0.02), ("Rough aluminium", 0.065), ("Polished brass", 0.03),
            ("Polished steel", 0.54),
        ];
        foreach (var (a, b) in Codes)
        {
            double hot = 200 + 50 * b, black = 5.67e-8 * (Math.Pow(hot + 273, 4) - Math.Pow(cold[b] + 273, 4));
            var bare = RadiationShields.Between(Celsius(hot), first[a], Celsius(cold[b]), second[a]);
            (bare with { Shields = [new() { Surface = shields[a].Name }] }).Solve()
                .ShouldHave(("heat_flux_W_m2", black / (1 / first[a] + 1 / second[a] + 2 / shields[a].Emissivity - 2)));
        }
    }

    [Fact] // The temperature for b = 7 is printed as "18-".
    public void Problem_7_bare_pipe()
    {
        double[] diameter = [230, 220, 250, 240, 210, 270, 340, 320, 360, 300], length = [3, 5, 7, 9, 11, 6, 4, 12, 8, 10];
        double[] wall = [150, 140, 130, 120, 110, 100, 190, 180, 170, 160], air = [15, 20, 25, 35, 25, 20, 15, 10, 5, 0];
        (string Name, double Emissivity)[] surfaces =
        [
            ("Old tinplate", 0.28), ("Asbestos board", 0.96), ("White lacquer", 0.875), ("Matt black lacquer", 0.97), ("Galvanised iron", 0.23),
            ("Oil paint", 0.94), ("Rough steel", 0.56), ("Aluminium paint", 0.5), ("Oxidised steel", 0.8), ("Rough cast iron", 0.96),
        ];
        foreach (var (a, b) in Codes)
        {
            var pipe = PipeLoss.Of(Mm(diameter[a]), Mm(1000 * length[a]), Celsius(wall[b])).WithSurface(surfaces[b].Name);
            var result = pipe.In(Celsius(air[b]), Fluids.HandbookAir).By(PipeLossMethod.Manual).Solve();
            double black = 5.67e-8 * (Math.Pow(wall[b] + 273, 4) - Math.Pow(air[b] + 273, 4));
            result.ShouldHave(("radiation_W", surfaces[b].Emissivity * black * Math.PI * diameter[a] / 1000 * length[a]));
            result.Convection.InWatts().Should().BeWithin(0.2, of: pipe.In(Celsius(air[b])).Solve().Convection.InWatts());
        }
    }

    [Fact] // The manual gives no pressure; at 25 bar the water of every variant stays liquid.
    public void Problem_8_air_heater()
    {
        double[] tube = [109, 209, 15.1, 109, 390, 51, 16.3, 109, 390, 47.8];
        double[] airIn = [340, 350, 380, 400, 420, 450, 270, 360, 500, 300], airOut = [280, 250, 200, 300, 280, 280, 200, 220, 350, 190];
        double[] waterIn = [20, 30, 40, 50, 55, 60, 65, 70, 80, 75], waterOut = [150, 200, 150, 120, 180, 190, 140, 170, 215, 160];
        double[] flow = [1.8, 2, 4, 6, 8, 2.5, 5, 3.5, 3, 3.2], outer = [45, 30, 40, 50, 60, 65, 35, 45, 55, 36];
        double[] inner = [2400, 2200, 3400, 4100, 5500, 6300, 3500, 2500, 4500, 3200];
        foreach (var (a, b) in Codes)
        {
            var heater = Exchanger.Between(
                    ExchangerStream.Of(Fluids.Air).At(Bar(1)).Entering(Celsius(airIn[a])).Leaving(Celsius(airOut[a])).WithFilm(Alpha(outer[b])),
                    ExchangerStream.Of(Fluids.Water, MassFlow.FromTonnesPerHour(flow[b])).At(Bar(25))
                        .Entering(Celsius(waterIn[a])).Leaving(Celsius(waterOut[a])).WithFilm(Alpha(inner[b])))
                .WithWall(Lambda(0.15), Mm(0.1)).WithWall(Lambda(tube[a]), Mm(3)).WithWall(Lambda(1.75), Mm(0.5)).WithHeatLoss(0.05)
                .By(ExchangerMethod.Manual);
            var (counter, parallel) = (heater.Solve(), heater.In(FlowArrangement.Parallel).Solve());
            counter.OverallCoefficient.Value.Value.Should()
                .BeWithin(1e-9, of: 1 / (1 / outer[b] + 1e-4 / 0.15 + 0.003 / tube[a] + 5e-4 / 1.75 + 1 / inner[b]));

            // Where both arrangements take the arithmetic mean, their areas are the same.
            (parallel.Area.Value / counter.Area.Value).Should().BeInRange(1 - 1e-9, 1.5);
        }
    }

    [Fact]
    public void Problem_9_fuel_whose_variant_7_is_misprinted()
    {
        double[][] rows =
        [
            [75, 5.5, 1.6, 12, 5.9, 19.6, 13], [80.5, 5.4, 1.5, 8.3, 4.3, 15.8, 7], [88.5, 4.2, 1.5, 2.5, 3.3, 15.2, 5],
            [93, 1.8, 1, 1.9, 2.3, 16.9, 6],
            [92.5, 1.8, 1, 2.5, 2.2, 16.7, 7], [79, 5.5, 2.4, 12.6, 0.5, 5, 10], [82.5, 5.8, 2.7, 8.3, 0.7, 10.9, 9],
            [67.5, 5, 1.3, 20.1, 6.6, 23.5, 33],
            [72, 5.2, 1.7, 19.1, 2, 24.9, 17], [74, 9.5, 0.3, 11.7, 4.5, 37.4, 15],
        ];
        static FuelAnalysis Fuel(double[] row) =>
            FuelAnalysis.Of(FuelBasis.DryAshFree, row[0] / 100, row[1] / 100, row[2] / 100, row[3] / 100, row[4] / 100)
            .WithAsh(row[5] / 100).WithMoisture(row[6] / 100).By(FuelMethod.Manual);
        Fuel(rows[7]).ShouldBeRefused("basis", "sum to 100.5 %");
        foreach (double[] row in rows.Where((_, a) => a != 7))
        {
            double kilojoules = (1 - (row[5] + row[6]) / 100) * (340 * row[0] + 1035 * row[1] - 104 * (row[3] - row[4])) - 25 * row[6];
            Fuel(row).Solve().ShouldHave(("lower_heating_value_J_kg", 1000 * kilojoules));
        }
    }

    [Fact] // The initial state follows the student's place n in the register.
    public void Problem_10_engine_cycle()
    {
        double[] compression = [16, 18, 15, 12, 14, 17, 16, 14, 18, 15], rise = [1.51, 3.22, 1.57, 1.65, 3.31, 3.34, 1.57, 1.59, 1.58, 3.56];
        double[] cutoff = [1.58, 1, 1.59, 1.62, 1, 1, 1.67, 1.75, 1.78, 1], bore = [120, 96, 134, 122, 96, 108, 154, 159, 180, 110];
        int[] cylinders = [4, 6, 6, 8, 4, 6, 8, 12, 12, 6], strokeStep = [1, -1, 2, 2, -1, 1, 2, 2, 1, 1];
        foreach (var (a, n) in Digits.SelectMany(a => Enumerable.Range(1, 30).Select(n => (a, n))))
        {
            var (mechanical, speed) = cutoff[a] == 1 ? (0.78, 3000) : (0.7, 1500);
            double efficiency = 1 - (rise[a] * Math.Pow(cutoff[a], 1.4) - 1)
                / (Math.Pow(compression[a], 0.4) * (rise[a] - 1 + 1.4 * rise[a] * (cutoff[a] - 1)));
            EngineCycle.Dual(compression[a], rise[a], cutoff[a]).From(Pressure.FromPascals(1e5 - 100 * n), K(320 + n))
                .WithEfficiencies(0.95, mechanical)
                .InEngine(cylinders[a], Mm(bore[a]), Mm(bore[a] + strokeStep[a] * a), RotationalSpeed.FromRevolutionsPerMinute(speed)).Solve()
                .HeatRate.Should().BeWithin(1e-9, of: 3600 / (efficiency * 0.95 * mechanical));
        }
    }
}
