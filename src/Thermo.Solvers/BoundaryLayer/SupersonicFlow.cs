using System.Numerics;
using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// Axisymmetric supersonic flow, marched along the axis by the characteristic relations on a fixed grid. With the flow angle θ, the
/// Prandtl-Meyer angle ν and the Mach angle μ, the invariant ν − θ travels at the angle θ + μ and gains sin μ sin θ / r per unit length.
/// Across a whole diameter that one invariant is both families of characteristics. Shocks are taken as isentropic compressions.
/// </summary>
internal sealed class SupersonicFlow
{
    private const double Courant = 0.7;

    /// <summary>The cosine of the steepest Mach line that can be marched along the axis.</summary>
    private const double LeastCosine = 0.05;

    /// <summary>Draws the nodes toward the wall, where a bell's compression lies in a thin zone at high Mach numbers.</summary>
    private const double Clustering = 0.35;

    private readonly ExpansionTable gas;
    private readonly int last;
    private readonly double[] invariant, trial, rate, drift, slopes, shares, nodesPerShare, sines, cosines;

    /// <param name="gas">The gas.</param>
    /// <param name="nodes">The number of nodes on a radius. The outermost is on the wall, and none is on the axis.</param>
    /// <param name="start">The Prandtl-Meyer angle and the flow angle at a share of the wall's radius.</param>
    public SupersonicFlow(ExpansionTable gas, int nodes, Func<double, (double Turning, double Angle)> start)
    {
        (this.gas, last) = (gas, 2 * nodes - 1);
        (invariant, trial, rate) = (new double[last + 1], new double[last + 1], new double[last + 1]);
        (drift, slopes) = (new double[last + 1], new double[last + 1]);
        (shares, nodesPerShare) = (new double[last + 1], new double[last + 1]);
        (sines, cosines) = (new double[last + Wide.Count], new double[last + Wide.Count]);
        for (int j = nodes; j <= last; j++)
        {
            double even = 2.0 * j / last - 1;
            shares[j] = even * (1 + Clustering * (1 - even * even));
            nodesPerShare[j] = 0.5 * last / (1 + Clustering * (1 - 3 * even * even));
            var (turning, angle) = start(shares[j]);
            (invariant[j], invariant[last - j]) = (turning - angle, turning + angle);
        }
    }

    public FlowState Wall => gas.AtTurning(0.5 * (invariant[0] + invariant[last]));

    /// <summary>Advances between two sections. Returns false if the flow does not stay supersonic along the axis.</summary>
    public bool Advance(WallSection from, WallSection to)
    {
        double length = to.X - from.X;
        for (double done = 0; done < 1;)
        {
            double fastest = Rates(invariant, WallSection.Between(from, to, done));
            if (!double.IsFinite(fastest))
            {
                return false;
            }

            // Heun's method, in equal steps as long as the waves allow.
            double steps = Math.Ceiling((1 - done) * length * fastest / Courant), step = (1 - done) / steps;
            done = steps <= 1 ? 1 : done + step;
            var section = WallSection.Between(from, to, done);
            invariant.CopyTo(trial, 0);
            SpanMath.Subtract(-step * length, rate, trial);
            SpanMath.Subtract(-0.5 * step * length, rate, invariant);
            if (!double.IsFinite(Rates(trial, section)))
            {
                return false;
            }

            SpanMath.Subtract(-0.5 * step * length, rate, invariant);
            Reflect(invariant, section);
        }

        return true;
    }

    /// <summary>The mass flow through a section of this radius, over that of a sonic throat. The march does not enforce it.</summary>
    public double MassFlow(double radius)
    {
        Turn(invariant);
        double sum = 0;
        for (int j = (last + 1) / 2; j <= last; j++)
        {
            double flux = gas.AtTurning(0.5 * (invariant[j] + invariant[last - j])).MassFlux * cosines[j];
            sum += (j == last ? 1 : 2) * flux * shares[j] / nodesPerShare[j];
        }

        return sum * radius * radius;
    }

    // The sine and cosine of the flow's angle at the nodes of a radius.
    private void Turn(double[] values)
    {
        for (int j = (last + 1) / 2; j <= last; j++)
        {
            sines[j] = 0.5 * (values[last - j] - values[j]);
        }

        for (int j = (last + 1) / 2; j <= last; j += Wide.Count)
        {
            var (sin, cos) = Vector.SinCos(Wide.Load(sines, j).Value);
            sin.CopyTo(sines, j);
            cos.CopyTo(cosines, j);
        }
    }

    private void Reflect(double[] values, WallSection section) => values[0] = values[last] + 2 * Math.Atan(section.Slope);

    /// <summary>Fills the rates of change along the axis, and returns the fastest wave's speed in nodes per unit length.</summary>
    private double Rates(double[] values, WallSection section)
    {
        Reflect(values, section);
        Turn(values);
        double fastest = 0, perRadius = 1 / section.Radius;
        for (int j = (last + 1) / 2; j <= last; j++)
        {
            double turning = 0.5 * (values[j] + values[last - j]), share = shares[j], perNode = nodesPerShare[j] * perRadius;
            var (sin, cos) = (sines[j], cosines[j]);
            double sinMach = 1 / gas.AtTurning(turning).Mach, cosMach = Math.Sqrt(1 - sinMach * sinMach);
            double outward = cos * cosMach - sin * sinMach, inward = cos * cosMach + sin * sinMach;
            if (!(turning > 0 && outward > LeastCosine && inward > LeastCosine))
            {
                return double.NaN;
            }

            // One division serves for three.
            double all = 1 / (outward * inward * share), source = sinMach * sin * perRadius * all;
            (rate[j], rate[last - j]) = (source * inward, source * outward);
            drift[j] = perNode * share * ((sinMach * cos + sin * cosMach) * inward * all - section.Slope);
            drift[last - j] = perNode * share * ((sinMach * cos - sin * cosMach) * outward * all + section.Slope);
            fastest = double.MaxNative(fastest, double.MaxNative(Math.Abs(drift[j]), Math.Abs(drift[last - j])));
        }

        LaneLoop.Run(new SlopeKernel(values, slopes), 1, last);
        slopes[0] = values[1] - values[0];
        slopes[last] = 2 * (values[last] - values[last - 1]) - slopes[last - 1];
        LaneLoop.Run(new UpwindKernel(values, slopes, drift, rate), 1, last);
        rate[last] -= drift[last] * UpwindKernel.Backward<Scalar>(values, slopes, last).Value;
        return fastest;
    }

    // Van Leer's limiter.
    private readonly struct SlopeKernel(double[] values, double[] slopes) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T below = T.Load(values, i) - T.Load(values, i - 1), above = T.Load(values, i + 1) - T.Load(values, i);
            T.IfLess(0, below * above, 2 * below * above / (below + above), 0).Store(slopes, i);
        }
    }

    // Differences of second order.
    private readonly struct UpwindKernel(double[] values, double[] slopes, double[] drifts, double[] rate) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Backward<T>(double[] values, double[] slopes, int i) where T : struct, ILanes<T> =>
            T.Load(values, i) - T.Load(values, i - 1) + 0.5 * (T.Load(slopes, i) - T.Load(slopes, i - 1));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T drift = T.Load(drifts, i), forward = T.Load(values, i + 1) - T.Load(values, i) - 0.5 * (T.Load(slopes, i + 1) - T.Load(slopes, i));
            (T.Load(rate, i) - drift * T.IfLess(0, drift, Backward<T>(values, slopes, i), forward)).Store(rate, i);
        }
    }
}
