using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>The profiles across the layer at the station being solved: their prediction, their iteration and their integrals.</summary>
/// <remarks>The vector loops here and below are optimised at their first call: a single run would end before the runtime got to them.</remarks>
internal sealed class LayerSection
{
    // The steepest rise of pressure that is put on the layer, as p⁺ and as Clauser's (δ*/τ) dp/ds. Beyond them it is close to separating.
    private const double SeparatingGradient = 0.09, SeparatingClauser = 3;

    private readonly LayerGrid grid;
    private readonly int n;
    private readonly LayerTransport transport;
    private readonly LayerBalances balances;

    // u/uₑ; H − H₀; and the enthalpy of a like layer whose wall is one unit above the stream all along.
    private readonly LayerProfile speed, enthalpy, uniform;

    private EdgeStation edge;
    private LayerStride stride;

    public LayerSection(LayerGrid grid)
    {
        (this.grid, n) = (grid, grid.Faces);
        (speed, enthalpy, uniform) = (new(n), new(n), new(n));
        transport = new(grid, speed, enthalpy);
        balances = new(grid, speed, transport);
    }

    /// <summary>Forgets the last march, and guesses the profiles at the first station.</summary>
    public void Restart(double wallEnthalpy)
    {
        double eta = 0;
        for (int j = 0; j <= n; j++)
        {
            double share = j == n ? 1 : Math.Tanh(3 * eta);
            speed.Fill(j, share);
            enthalpy.Fill(j, (wallEnthalpy - grid.TotalEnthalpy) * (1 - share));
            uniform.Fill(j, 1 - share);
            eta += grid.Gap[j];
        }

        transport.Restart();
    }

    /// <summary>Moves on to the next station, and predicts its profiles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int station, double wallEnthalpy, in LayerStride step, bool extrapolate)
    {
        (edge, stride) = (grid.Stations[station], step);
        speed.Advance(extrapolate ? step.Ratio : 0);
        enthalpy.Advance(extrapolate ? step.Ratio : 0);
        uniform.Advance(0);
        int count = n / Wide.Count;
        Span<Wide> f = Wide.Over(speed.Now, 0, count), last = Wide.Over(speed.Last, 0, count);
        Span<Wide> h = Wide.Over(enthalpy.Now, 0, count), unit = Wide.Over(uniform.Now, 0, count);
        Wide wallChange = wallEnthalpy - grid.TotalEnthalpy - enthalpy.Now[0];
        for (int k = 0; k < count; k++)
        {
            f[k] = Wide.Max(f[k], 0.5 * last[k]);
            h[k] += wallChange * unit[k];
        }

        balances.Advance(edge, step);
        transport.Advance(station, wallEnthalpy, step);
        transport.Close();
    }

    /// <summary>Solves both balances once and applies a share of the change. Returns the size of the whole change.</summary>
    public double Iterate(double share)
    {
        double ofSpeed = balances.SolveMomentum(share), ofEnthalpy = balances.SolveEnergy(enthalpy, work: 1, share);
        transport.Close();

        // The enthalpy acts back only through the properties, so its change counts against the scale on which they change.
        return Math.Max(ofSpeed, ofEnthalpy / (Math.Abs(enthalpy.Now[0]) + edge.Kinetic + edge.Pressure * transport.Stream.Volume));
    }

    /// <summary>The greatest −d ln uₑ/ds that the layer can take in its next step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double BearableDeceleration()
    {
        int count = n / Wide.Count;
        Span<Wide> below = Wide.Over(speed.Now, 0, count), above = Wide.Over(speed.Now, 1, count), gap = Wide.Over(transport.Gap, 0, count);
        Wide defect = 0;
        for (int k = 0; k < count; k++)
        {
            defect += gap[k] * Wide.Abs(1 - 0.5 * (below[k] + above[k]));
        }

        return Math.Min(SeparatingGradient / transport.GradientPerDeceleration(Math.Max(transport.Wall.Unit, transport.Stream.Unit)),
            SeparatingClauser * transport.Shear * transport.Stream.Volume / (2 * edge.Kinetic * defect.Sum()));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LayerPoint Finish()
    {
        balances.SolveEnergy(uniform, work: 0, share: 1);
        int count = n / Wide.Count;
        Span<Wide> f = Wide.Over(speed.Now, 1, count), h = Wide.Over(enthalpy.Now, 1, count), width = Wide.Over(grid.Width, 1, count);
        Span<Wide> below = Wide.Over(transport.Volume, 0, count), above = Wide.Over(transport.Volume, 1, count);
        var stream = transport.Stream;
        Wide displaced = 0, lost = 0, cooled = 0, halfDensity = 0.5 / stream.Volume;
        for (int k = 0; k < count; k++)
        {
            displaced += width[k] * ((below[k] + above[k]) * halfDensity - f[k]);
            lost += width[k] * f[k] * (1 - f[k]);
            cooled -= width[k] * f[k] * h[k];
        }

        double massPerEta = stride.Scale / edge.Radius, lengthPerEta = massPerEta * stream.Volume / edge.Speed, momentum = lost.Sum();
        return new()
        {
            HeatFlux = transport.Thermal[0] * (enthalpy.Now[1] - enthalpy.Now[0]) + balances.WorkAtWall,
            UniformCoefficient = transport.Thermal[0] * (uniform.Now[0] - uniform.Now[1]),
            Shear = (transport.Viscous[0] + transport.Eddy[0]) * speed.Now[1] * edge.Speed,
            Thickness = transport.Thickness,
            DisplacementThickness = (displaced.Sum() + grid.Width[0] * transport.Volume[0] / stream.Volume) * lengthPerEta,
            MomentumThickness = momentum * lengthPerEta,
            EnthalpyDeficit = cooled.Sum() * massPerEta,
            Reynolds = momentum * massPerEta / stream.Viscosity,
            Acceleration = stride.Acceleration * stream.Viscosity * stream.Volume / edge.Speed,
        };
    }
}
