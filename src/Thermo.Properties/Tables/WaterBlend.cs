using System.Collections.Concurrent;
using MathNet.Numerics.RootFinding;

namespace Thermo.Properties;

/// <summary>Tabulates an alcohol or peroxide in water from the two pure fluids and the measured departures from ideal mixing.</summary>
/// <remarks>
/// When cool, the two are mixed at the blend's own temperature. Towards its critical point, which is linear in the mass fraction, they
/// are mixed at corresponding states, so that neither turns critical before the blend does.
/// </remarks>
internal sealed class WaterBlend
{
    private const double Coldest = 273.16, Cool = 330, Step = 12.5, HighestPressure = 5e7;
    private const double Filippov = 0.72;

    // The temperature rise, K, over which the excess of ln μ falls by e beyond the measurements; it is that of ethanol's last two rows.
    private const double ViscosityFade = 90;

    // In shares of the critical pressure. Below it, the peak of cp is too sharp for a table, and the rows end short of the peak.
    private const double SmoothIsobar = 1.4;

    private const double Empty = double.NaN;

    private static readonly double[] ReducedIsobars = [0.2, 0.4, 0.6, 0.8, 1, 1.15, SmoothIsobar, 1.7, 2.2, 3, 4.5];
    private static readonly double[] ReducedTemperatures = [0.93, 0.95, 0.965, 0.977, 0.986, 0.993, 0.998, 1.01, 1.025, 1.04, 1.06, 1.08];
    private static readonly ConcurrentDictionary<string, TabulatedFluid> Made = [];

    private readonly DataNode measured;
    private readonly Fluid solute, water = Fluids.Water;
    private readonly double share, molarMass, excessVolume, excessCp;
    private readonly CriticalPoint critical;
    private readonly Spline excessViscosity;
    private readonly double[] viscosityTemperatures;

    private WaterBlend(BlendName name)
    {
        measured = DataFile.Read("Tables/WaterBlends")[name.Solute];
        solute = Fluids.Find(name.Solute);
        share = name.PerCent / 100;
        molarMass = 1 / Mix(pure => 1 / pure.MolarMass!.Value);
        critical = new(Mix(pure => pure.Critical!.Value.Temperature), Mix(pure => pure.Critical!.Value.Pressure));
        excessVolume = Excess(measured["density"], density => 1 / density);
        excessCp = Excess(measured["cp"], cp => cp);

        var viscosities = measured["viscosity"].Items;
        viscosityTemperatures = Array.ConvertAll(viscosities, row => row.Number("T"));
        excessViscosity = new(
            viscosityTemperatures, Array.ConvertAll(viscosities, row => Excess(row["values"], Math.Log)), Interpolation.ShapePreserving);
    }

    /// <summary>A round share gives the same instance each time, so that a case file can hold it by its name.</summary>
    public static TabulatedFluid Of(BlendName name) =>
        name.IsRound ? Made.GetOrAdd(name.FluidName, _ => new WaterBlend(name).Tabulate(name)) : new WaterBlend(name).Tabulate(name);

    // Beyond its critical point, a pure fluid's vapour pressure goes on as a straight line of ln p in 1/T.
    private static double VapourPressure(Fluid pure, double temperature)
    {
        var (hottest, highest) = pure.Critical!.Value;
        if (temperature > 0.9999 * hottest)
        {
            double slope = Math.Log(VapourPressure(pure, 0.999 * hottest) / highest) / (1 / 0.999 - 1);
            return highest * Math.Exp(slope * (hottest / temperature - 1));
        }

        return pure is RealFluid real ? real.VapourPressure(temperature) : Math.Exp(Brent.FindRoot(
            lnPressure => pure.SaturationTemperature(Math.Exp(lnPressure))!.Value - temperature, 0, Math.Log(0.99999 * highest)));
    }

    private TabulatedFluid Tabulate(BlendName name)
    {
        double[] isobars =
            [1e5, .. ReducedIsobars.Select(each => each * critical.Pressure).Where(each => each < 0.8 * HighestPressure), HighestPressure];
        List<double[]> rows = [];
        foreach (double temperature in Temperatures())
        {
            bool boils = temperature < critical.Temperature;
            double bubble = boils ? BubblePressure(temperature) : 0;
            if (boils)
            {
                rows.Add([Empty, Empty, Empty, Empty, temperature, Empty, bubble, Mix(pure => LatentHeat(pure, temperature)), Empty]);
            }

            rows.AddRange(isobars.Where(each => boils || each >= SmoothIsobar * critical.Pressure).Select(each => Row(each, temperature, bubble)));
        }

        var tension = measured["surfaceTension"];
        rows.Add([Empty, Empty, Empty, Empty, tension.Number("T"), Empty, Empty, Empty, Math.Exp(AtShare(tension["values"], Math.Log))]);
        string range = DataFile.Span(Coldest, rows[^2][FluidCells.Temperature]);
        return new(name.FluidName, Phase.Liquid, [.. rows], Interpolation.ShapePreserving, critical,
            () => [measured.Source($"{name.FluidName}, mixing", range), .. solute.Sources, .. water.Sources], molarMass, [0, HighestPressure])
        {
            Freezing = new(AtShare(measured["freezing"], each => each), IsRecalled: true),
        };
    }

    private IEnumerable<double> Temperatures()
    {
        double evenEnd = ReducedTemperatures[0] * critical.Temperature - Step / 2;
        var even = Enumerable.Range(0, (int)((evenEnd - Coldest) / Step) + 1).Select(i => Coldest + i * Step);
        return even.Concat(ReducedTemperatures.Select(each => each * critical.Temperature))
            .Where(each => solute is RealFluid || each <= solute.Range.MaxTemperature);
    }

    // Where the blend would have boiled, a row holds it at its bubble pressure and only serves the interpolation between isobars.
    private double[] Row(double pressure, double temperature, double bubble)
    {
        FluidState a = State(solute), w = State(water);
        double nearest = Math.Clamp(temperature, viscosityTemperatures[0], viscosityTemperatures[^1]);
        double thickening = excessViscosity.At(nearest) * Math.Exp((nearest - temperature) / ViscosityFade);
        double ofSolute = a.Conductivity!.Value, ofWater = w.Conductivity!.Value;
        return
        [
            1 / (Mix(1 / a.Density, 1 / w.Density) + excessVolume),
            Mix(a.Cp!.Value, w.Cp!.Value) + excessCp * (1 - Nearness(temperature)),
            Math.Exp(Mix(Math.Log(a.Viscosity!.Value), Math.Log(w.Viscosity!.Value)) + thickening),
            Mix(ofSolute, ofWater) - Filippov * share * (1 - share) * Math.Abs(ofWater - ofSolute),
            temperature, pressure, Empty, Empty, Empty,
        ];

        // Each is as far above its own vapour pressure as the blend is above its bubble pressure, and so stays liquid.
        FluidState State(Fluid pure)
        {
            double own = Corresponding(pure, temperature);
            double scale = Math.Pow(pure.Critical!.Value.Pressure / critical.Pressure, Nearness(temperature));
            double saturated = bubble > 0 ? 1.00001 * VapourPressure(pure, own) : 0;
            return pure.TrialAtPT(saturated + scale * Math.Max(pressure - bubble, 0), own);
        }
    }

    private double LatentHeat(Fluid pure, double temperature) =>
        pure.SaturationAtPressure(VapourPressure(pure, Corresponding(pure, temperature)))!.LatentHeat!.Value;

    // Van Laar's, bent to end in the critical point.
    private double BubblePressure(double temperature) =>
        VanLaar(temperature) * Math.Pow(critical.Pressure / VanLaar(critical.Temperature), Math.Pow(Nearness(temperature), 2));

    private double VanLaar(double temperature)
    {
        double[] constants = measured["activities"].Numbers();
        double x = share * molarMass / solute.MolarMass!.Value;
        double weight = constants[0] * x / (constants[0] * x + constants[1] * (1 - x));
        return x * Math.Exp(constants[0] * (1 - weight) * (1 - weight)) * VapourPressure(solute, temperature)
            + (1 - x) * Math.Exp(constants[1] * weight * weight) * VapourPressure(water, temperature);
    }

    // From 0 while the blend is cool, smoothly to 1 at its critical temperature.
    private double Nearness(double temperature)
    {
        double s = Math.Clamp((temperature - Cool) / (critical.Temperature - Cool), 0, 1);
        return s * s * (3 - 2 * s);
    }

    private double Corresponding(Fluid pure, double temperature) =>
        temperature * Math.Pow(pure.Critical!.Value.Temperature / critical.Temperature, Nearness(temperature));

    private double Mix(double ofSolute, double ofWater) => double.Lerp(ofWater, ofSolute, share);

    private double Mix(Func<Fluid, double> property) => Mix(property(solute), property(water));

    // The values run from water to the solute in equal steps of mass fraction. They are read in the form that mixes linearly.
    private double AtShare(DataNode values, Func<double, double> form)
    {
        double[] formed = [.. values.Numbers().Select(form)], steps = [.. formed.Select((_, i) => i + 1.0)];
        return new Spline(steps, formed, Interpolation.ShapePreserving).At(1 + share * (steps.Length - 1));
    }

    private double Excess(DataNode values, Func<double, double> form) =>
        AtShare(values, form) - Mix(form(values.Items[^1].Value), form(values.Items[0].Value));
}
