namespace Thermo.Properties;

/// <summary>
/// The two-phase region. A pure fluid's is traced from its equation when it is loaded, and its bubble and dew temperatures are the same;
/// air's comes from the published bubble and dew pressures.
/// </summary>
internal sealed class SaturationDome
{
    // The points are even in (1 − T/Tc)^⅓. The last that is solved for lies about 2e-6 Tc below the top: nearer, rounding swamps the solve.
    private const int Points = 128;

    private readonly HelmholtzEquation equation;
    private readonly double coldest, lastSolvedPressure;

    public SaturationDome(DataNode fluid, HelmholtzEquation equation)
    {
        this.equation = equation;
        coldest = fluid.Number("minTemperature");
        double liquidDensity = fluid.Number("coldestLiquidDensity");
        if (fluid.Optional("mixture") is { } mixture)
        {
            Critical = new(mixture.Number("criticalTemperature"), mixture.Number("criticalPressure"));
            CriticalDensity = equation.ReducingDensity;
            TopPressure = lastSolvedPressure = mixture.Number("pressure");
            TraceMixture(Bubble, mixture.Rows("bubble"), mixture.Number("temperature"), liquidDensity);
            TraceMixture(Dew, mixture.Rows("dew"), mixture.Number("temperature"), null);
        }
        else
        {
            var top = equation.FindCriticalPoint();
            Critical = new(top.Temperature, top.Pressure);
            CriticalDensity = top.Density;
            TopPressure = top.Pressure;
            TracePure(top, liquidDensity);
            lastSolvedPressure = Bubble.LastSolvedPressure;
            IsPure = true;
        }

        BottomPressure = Bubble.Pressure(coldest);
    }

    public PhaseBoundary Bubble { get; } = new(Points);

    public PhaseBoundary Dew { get; } = new(Points);

    public CriticalPoint Critical { get; }

    public double CriticalDensity { get; }

    public bool IsPure { get; }

    public double BottomPressure { get; }

    public double TopPressure { get; }

    public bool Spans(double pressure) => pressure >= BottomPressure && pressure < TopPressure;

    /// <summary>The saturated state on <see cref="Bubble"/> or <see cref="Dew"/> at a pressure that the dome spans.</summary>
    public EquationState At(PhaseBoundary side, double pressure)
    {
        double temperature = side.Temperature(pressure), guess = side.Density(temperature);
        return pressure > lastSolvedPressure ? equation.At(temperature, guess) : equation.AtPressure(pressure, temperature, guess);
    }

    private double TemperatureOfPoint(int i, double top) => top - (top - coldest) * Math.Pow(1 - (double)i / Points, 3);

    private void TracePure(in EquationState top, double liquidDensity)
    {
        double[] liquid = new double[Points], lnVapour = new double[Points];

        // The coldest liquid has next to no pressure, and its vapour is next to ideal.
        liquid[0] = equation.AtPressure(1, coldest, liquidDensity).Density;
        var start = equation.ResidualAt(coldest, liquid[0]);
        lnVapour[0] = Math.Log(liquid[0]) + start.Value + start.D;

        for (int i = 0; i < Points - 1; i++)
        {
            double temperature = TemperatureOfPoint(i, top.Temperature);
            liquid[i] = Continue(liquid, i);
            lnVapour[i] = Continue(lnVapour, i);
            Equilibrate(temperature, ref liquid[i], ref lnVapour[i]);

            // The slope is Clapeyron's.
            EquationState wet = equation.At(temperature, liquid[i]), dry = equation.At(temperature, Math.Exp(lnVapour[i]));
            double slope = dry.Pressure * (1 / dry.Density - 1 / wet.Density) / (dry.Entropy - wet.Entropy);
            Bubble.Set(i, temperature, dry.Pressure, slope, wet.Density);
            Dew.Set(i, temperature, dry.Pressure, slope, dry.Density);
        }

        Bubble.Set(Points - 1, top.Temperature, top.Pressure, top.Pressure / top.DpDT, top.Density);
        Dew.Set(Points - 1, top.Temperature, top.Pressure, top.Pressure / top.DpDT, top.Density);
    }

    private static double Continue(double[] values, int i) =>
        i < 3 ? values[Math.Max(i - 1, 0)] : 3 * (values[i - 1] - values[i - 2]) + values[i - 3];

    // Newton's method for equal pressure and Gibbs energy in both phases.
    private void Equilibrate(double temperature, ref double liquid, ref double lnVapour)
    {
        for (int pass = 0; pass < 50; pass++)
        {
            double vapour = Math.Exp(lnVapour);
            Residual wet = equation.ResidualAt(temperature, liquid), dry = equation.ResidualAt(temperature, vapour);
            double pressureGap = vapour * dry.Z - liquid * wet.Z;
            double gibbsGap = lnVapour + dry.Value + dry.D - Math.Log(liquid) - wet.Value - wet.D;
            double liquidStep = (pressureGap - vapour * gibbsGap) / ((liquid - vapour) * wet.Stiffness);
            double vapourStep = (pressureGap - liquid * gibbsGap) / ((liquid - vapour) * dry.Stiffness);
            liquid *= 1 + liquidStep;
            lnVapour += vapourStep;
            if (Math.Abs(liquidStep) + Math.Abs(vapourStep) < 1e-6 && wet.Stiffness > 0 && dry.Stiffness > 0)
            {
                return;
            }
        }

        throw new InvalidOperationException("The fluid's data gives no saturation line.");
    }

    // ln(p/pj) = (Tj/T) Σ n (1 − T/Tj)^t, up to where it first reaches pj.
    private void TraceMixture(PhaseBoundary side, double[][] terms, double reducing, double? liquidDensity)
    {
        double LnPressure(double temperature)
        {
            double sum = 0;
            foreach (double[] term in terms)
            {
                sum += term[0] * Math.Pow(1 - temperature / reducing, term[1]);
            }

            return sum * reducing / temperature;
        }

        double top = coldest;
        for (double step = (reducing - coldest) / 2; step > 1e-12; step /= 2)
        {
            top += LnPressure(top + step) < 0 ? step : 0;
        }

        for (int i = 0; i < Points; i++)
        {
            double temperature = i == Points - 1 ? top : TemperatureOfPoint(i, top), pressure = TopPressure * Math.Exp(LnPressure(temperature));
            double guess = liquidDensity ?? pressure / (equation.GasConstant * temperature);
            double density = equation.AtPressure(pressure, temperature, guess).Density;
            side.Set(i, temperature, pressure, 1e-6 / (LnPressure(temperature) - LnPressure(temperature - 1e-6)), density);
            liquidDensity = liquidDensity is null ? null : density;
        }
    }
}
