using System.Runtime.CompilerServices;
using MathNet.Numerics.Interpolation;

namespace Thermo.Solvers;

/// <summary>A state of the expanding gas. Speed and density are shares of their sonic values.</summary>
/// <param name="Depth">√ln(p₀/p), in which the flow is smooth from rest to high Mach numbers.</param>
/// <param name="Speed">u/u*.</param>
/// <param name="Density">ρ/ρ*.</param>
/// <param name="Mach">By the sound speed of the isentrope itself, so in shifting equilibrium.</param>
/// <param name="Turning">The Prandtl-Meyer angle, rad; zero in subsonic flow.</param>
internal readonly record struct FlowState(double Depth, double Speed, double Density, double Mach, double Turning)
{
    /// <summary>ρu/(ρu)*.</summary>
    public double MassFlux => Speed * Density;
}

/// <summary>The expansion of a real gas from rest, as a fine table that can be entered by any of its columns.</summary>
/// <remarks>Look-ups beyond its end return the end.</remarks>
internal sealed class ExpansionTable
{
    private const double Step = 0.01;
    private const int BucketsPerRow = 3;

    /// <summary>The wall behind a sharp throat expands far beyond the section's mean, so the table always reaches this area ratio.</summary>
    private const double LeastAreaRatio = 60;

    private readonly double[] speed, density, mach, turning, choking;
    private readonly KnotIndex bySpeed, byTurning;
    private readonly int sonic;

    /// <param name="stagnationPressure">Pa.</param>
    /// <param name="densityAt">The density after expansion to a pressure.</param>
    /// <param name="areaRatio">The greatest of the nozzle.</param>
    public ExpansionTable(double stagnationPressure, Func<double, double> densityAt, double areaRatio)
    {
        StagnationPressure = stagnationPressure;
        var (logFlowWork, end) = Sample(stagnationPressure, densityAt, Math.Max(LeastAreaRatio, 4 * areaRatio));
        int count = (int)(Math.Sqrt(end) / Step) + 1;
        (speed, density, mach, turning, choking) =
            (new double[count], new double[count], new double[count], new double[count], new double[count]);

        // With e = ln(p0/p): d(u²/2) = (p/ρ) de, and a² = (p/ρ)/(1 + d ln(p/ρ)/de).
        double kinetic = 0, lastWork = 0, lastExpansion = 0;
        for (int i = 0; i < count; i++)
        {
            double expansion = i * Step * i * Step, work = Math.Exp(logFlowWork.Interpolate(expansion));
            kinetic += 0.5 * (work + lastWork) * (expansion - lastExpansion);
            (lastWork, lastExpansion) = (work, expansion);
            speed[i] = Math.Sqrt(2 * kinetic);
            density[i] = stagnationPressure * Math.Exp(-expansion) / work;
            mach[i] = speed[i] * Math.Sqrt((1 + logFlowWork.Differentiate(expansion)) / work);
        }

        var (row, share) = Locate(mach, 1);
        (sonic, SonicSpeed, SonicDensity) = (row, Between(speed, row, share), Between(density, row, share));
        for (int i = 0; i < count; i++)
        {
            speed[i] /= SonicSpeed;
            density[i] /= SonicDensity;
            choking[i] = Choking(speed[i] * density[i], supersonic: i > sonic);
            if (i > sonic)
            {
                var (lastMach, lastSpeed) = i == sonic + 1 ? (1, 1) : (mach[i - 1], speed[i - 1]);
                double middle = 0.5 * (mach[i] + lastMach);
                turning[i] = turning[i - 1] + Math.Sqrt(middle * middle - 1) * Math.Log(speed[i] / lastSpeed);
            }
        }

        (bySpeed, byTurning) = (new(speed[..^1], BucketsPerRow), new(turning[sonic..^1], BucketsPerRow));
    }

    public double StagnationPressure { get; }

    /// <summary>m/s.</summary>
    public double SonicSpeed { get; }

    /// <summary>kg/m³.</summary>
    public double SonicDensity { get; }

    public double Pressure(FlowState state) => StagnationPressure * Math.Exp(-state.Depth * state.Depth);

    public FlowState AtDepth(double depth)
    {
        double position = Math.Clamp(depth / Step, 0, speed.Length - 1);
        int row = Math.Min((int)position, speed.Length - 2);
        return At((row, position - row));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowState AtSpeed(double value) => At(Within(speed, bySpeed.Find(value), value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowState AtTurning(double angle) => At(Within(turning, sonic + byTurning.Find(angle), angle));

    /// <summary>One-dimensional flow.</summary>
    public FlowState AtAreaRatio(double ratio, bool supersonic) => At(Locate(choking, Choking(1 / ratio, supersonic)));

    /// <summary>A measure of the mass flux that rises steadily through the throat, where the flux itself has its maximum.</summary>
    private static double Choking(double massFlux, bool supersonic) => (supersonic ? 1 : -1) * Math.Sqrt(Math.Max(0, 1 - massFlux));

    /// <summary>ln(p/ρ) against ln(p₀/p), which is nearly straight, as far as the area ratio needs.</summary>
    private static (CubicSpline Curve, double End) Sample(double stagnationPressure, Func<double, double> densityAt, double areaRatio)
    {
        List<double> expansions = [], logWorks = [];
        double kinetic = 0, greatestFlux = 0;
        for (double expansion = 0; ; expansion += 0.5 + 0.15 * expansion)
        {
            double pressure = stagnationPressure * Math.Exp(-expansion), density = densityAt(pressure), work = pressure / density;
            kinetic += expansions.Count == 0 ? 0 : 0.5 * (work + Math.Exp(logWorks[^1])) * (expansion - expansions[^1]);
            expansions.Add(expansion);
            logWorks.Add(Math.Log(work));
            double flux = density * Math.Sqrt(2 * kinetic);
            greatestFlux = Math.Max(greatestFlux, flux);
            if (!(flux * areaRatio >= greatestFlux))
            {
                return (CubicSpline.InterpolateAkimaSorted([.. expansions], [.. logWorks]), expansion);
            }
        }
    }

    private static (int Row, double Share) Locate(double[] column, double value)
    {
        int low = 0;
        for (int length = column.Length - 1; length > 1; length -= length / 2)
        {
            low += column[low + length / 2] <= value ? length / 2 : 0;
        }

        return Within(column, low, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Row, double Share) Within(double[] column, int row, double value) =>
        (row, Math.Clamp((value - column[row]) / (column[row + 1] - column[row]), 0, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Between(double[] column, int row, double share) => column[row] + share * (column[row + 1] - column[row]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FlowState At((int Row, double Share) place)
    {
        var (row, share) = place;
        return new((row + share) * Step, Between(speed, row, share), Between(density, row, share), Between(mach, row, share),
            Between(turning, row, share));
    }
}
