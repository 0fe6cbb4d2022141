using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// The gas, the distances and the turbulence at the faces across the layer, for its present profiles. Each conductance is a mass flux.
/// </summary>
internal sealed class LayerTransport(LayerGrid grid, LayerProfile speed, LayerProfile enthalpy)
{
    private readonly int n = grid.Faces;

    // The place in the gas's table; μ and μ/Pr; the distance of the node below from the wall; and μₜ per difference in u/uₑ.
    private readonly double[] place = grid.NewColumn(), viscosity = grid.NewColumn(), diffusivity = grid.NewColumn();
    private readonly double[] height = grid.NewColumn(), mixing = grid.NewColumn();

    // μ/Pr over the gap.
    private readonly double[] molecular = grid.NewColumn();

    private EdgeStation edge;
    private LayerStride stride;
    private LayerGas.Isobar gas;

    // The pressure gradient p⁺, the wall's curvature and the gas's dilatation, as far as the turbulence has answered them.
    private Lagging gradient, curvature, dilatation;

    /// <summary>1/ρ.</summary>
    public double[] Volume { get; } = grid.NewColumn();

    /// <summary>The distance between a face's two nodes.</summary>
    public double[] Gap { get; } = grid.NewColumn();

    /// <summary>μ over the gap.</summary>
    public double[] Viscous { get; } = grid.NewColumn();

    /// <summary>μₜ over the gap.</summary>
    public double[] Eddy { get; } = grid.NewColumn();

    /// <summary>μ/Pr + μₜ/Prₜ over the gap.</summary>
    public double[] Thermal { get; } = grid.NewColumn();

    /// <summary>The gas at the layer's edge.</summary>
    public LayerGas.Point Stream { get; private set; }

    /// <summary>The gas at the wall.</summary>
    public LayerGas.Point Wall { get; private set; }

    /// <summary>On the wall, by viscosity alone.</summary>
    public double Shear { get; private set; }

    /// <summary>Where the speed first reaches 99 % of the edge's.</summary>
    public double Thickness { get; private set; }

    public void Restart() => gradient = curvature = dilatation = default;

    public void Advance(int station, double wallEnthalpy, in LayerStride step)
    {
        (edge, gas, stride) = (grid.Stations[station], grid.Gas[station], step);
        gradient.Advance();
        curvature.Advance();
        dilatation.Advance();
        Wall = gas.At(wallEnthalpy);
        Stream = grid.Stream[station];
    }

    /// <summary>p⁺ over −d ln uₑ/ds, in the wall units of one of the gases.</summary>
    public double GradientPerDeceleration(double unit) => 2 * edge.Kinetic * unit / (Stream.Volume * Shear * Math.Sqrt(Shear));

    /// <summary>Finds all but <see cref="Thermal"/>.</summary>
    public void Close()
    {
        Place();
        gas.LookUp(place, n, Volume, viscosity, diffusivity);
        Measure();
        Thickness = FindThickness();
        Shear = viscosity[0] * speed.Now[1] * edge.Speed / Gap[0];
        double rootShear = Math.Sqrt(Shear), wallUnit = Wall.Unit, acceleration = stride.Acceleration;
        double imposed = -acceleration * GradientPerDeceleration(wallUnit);
        double felt = gradient.Follow(imposed, rootShear / (MixingLength.SublayerLag * wallUnit), stride);
        double answering = 1 / (MixingLength.StrainLag * Thickness);
        double strain = MixingLength.ExtraStrain(
            curvature.Follow(edge.Curvature, answering, stride),
            dilatation.Follow(MixingLength.Dilatation(edge.Mach, acceleration), answering, stride));
        Mix(grid.IsTurbulent ? rootShear * MixingLength.DampingRate(felt) : 0, strain);
    }

    /// <summary>Finds <see cref="Eddy"/> and <see cref="Thermal"/> for speeds that have changed since <see cref="Close"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Conduct()
    {
        int count = n / Wide.Count;
        Span<Wide> below = Wide.Over(speed.Now, 0, count), above = Wide.Over(speed.Now, 1, count);
        Span<Wide> perRise = Wide.Over(mixing, 0, count), conduction = Wide.Over(molecular, 0, count);
        Span<Wide> eddy = Wide.Over(Eddy, 0, count), thermal = Wide.Over(Thermal, 0, count);
        for (int k = 0; k < count; k++)
        {
            Wide turbulence = perRise[k] * Wide.Abs(above[k] - below[k]);
            eddy[k] = turbulence;
            thermal[k] = conduction[k] + MixingLength.EddyDiffusivity(turbulence, conduction[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place()
    {
        int count = n / Wide.Count;
        Span<Wide> f0 = Wide.Over(speed.Now, 0, count), f1 = Wide.Over(speed.Now, 1, count);
        Span<Wide> h0 = Wide.Over(enthalpy.Now, 0, count), h1 = Wide.Over(enthalpy.Now, 1, count), places = Wide.Over(place, 0, count);
        Wide total = grid.TotalEnthalpy, kinetic = edge.Kinetic;
        var isobar = gas;
        for (int k = 0; k < count; k++)
        {
            places[k] = isobar.Place(total + 0.5 * (h0[k] + h1[k] - kinetic * (f0[k] * f0[k] + f1[k] * f1[k])));
        }
    }

    private void Measure()
    {
        int count = n;
        ReadOnlySpan<double> etaGap = LaneMath.First(grid.Gap, count), volume = LaneMath.First(Volume, count);
        Span<double> gap = LaneMath.First(Gap, count), heights = LaneMath.First(height, count);
        double lengthPerVolume = stride.Scale / (edge.Radius * edge.Speed), y = 0;
        for (int j = 0; j < count; j++)
        {
            heights[j] = y;
            y += gap[j] = lengthPerVolume * etaGap[j] * volume[j];
        }
    }

    // Two loops, since each is then short enough for the processor to work on several of its rounds at once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(Wide dampingRate, double strain)
    {
        int count = n / Wide.Count;
        Span<Wide> volume = Wide.Over(Volume, 0, count), mu = Wide.Over(viscosity, 0, count), gap = Wide.Over(Gap, 0, count);
        Span<Wide> heights = Wide.Over(height, 0, count), lower = Wide.Over(grid.Lower, 0, count), perRise = Wide.Over(mixing, 0, count);
        double thickness = Thickness;
        for (int k = 0; k < count; k++)
        {
            // This leaves l √ρ.
            Wide at = heights[k] + lower[k] * gap[k], perUnit = 1 / (mu[k] * Wide.Sqrt(volume[k]));
            perRise[k] = mu[k] * perUnit * MixingLength.Length(at, at * dampingRate * perUnit, thickness);
        }

        Span<Wide> below = Wide.Over(speed.Now, 0, count), above = Wide.Over(speed.Now, 1, count), gamma = Wide.Over(diffusivity, 0, count);
        Span<Wide> viscous = Wide.Over(Viscous, 0, count), eddy = Wide.Over(Eddy, 0, count), conduction = Wide.Over(molecular, 0, count);
        Wide edgeSpeed = edge.Speed;
        for (int k = 0; k < count; k++)
        {
            Wide perGap = 1 / gap[k], rise = Wide.Abs(above[k] - below[k]);
            Wide root = perRise[k] * perGap * MixingLength.StrainFactor(strain, 0.5 * (above[k] + below[k]) * gap[k], rise);
            Wide factor = root * root * edgeSpeed;
            perRise[k] = factor;
            eddy[k] = factor * rise;
            viscous[k] = mu[k] * perGap;
            conduction[k] = gamma[k] * perGap;
        }
    }

    // The mean over 98.5 to 99.5 % of the edge's speed, which an overshoot cannot make jump.
    private double FindThickness()
    {
        const double Low = 0.985, High = 0.995;
        double[] f = speed.Now;
        int j = 0;
        while (j < n && Wide.Load(f, j + 1).IsBelow(Low))
        {
            j += Wide.Count;
        }

        double sum = 0, reached = Low;
        for (; j < n && reached < High; j++)
        {
            if (f[j + 1] > reached)
            {
                double next = double.MinNative(f[j + 1], High);
                sum += (next - reached) * (height[j] + Gap[j] * (0.5 * (reached + next) - f[j]) / (f[j + 1] - f[j]));
                reached = next;
            }
        }

        return sum / (High - Low);
    }

    /// <summary>A quantity that relaxes toward a target along the wall.</summary>
    private struct Lagging
    {
        private double now, last, earlier;

        public void Advance() => (earlier, last) = (last, now);

        public double Follow(double target, double ratePerLength, in LayerStride stride) =>
            now = (ratePerLength * target + stride.Last * last + stride.Earlier * earlier) / (ratePerLength + stride.Now);
    }
}
