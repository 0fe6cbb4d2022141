namespace Thermo.Solvers;

/// <summary>
/// The thin-layer equations of mass, momentum and total enthalpy, marched along the wall: finite volumes across the layer, and backward
/// differences of second order along it, so that what the wall takes is exactly what the layer loses.
/// </summary>
internal sealed class LayerMarch(LayerGrid grid)
{
    private const int MostIterations = 200, UndampedIterations = 8;
    private const double Tolerance = 3e-3;

    /// <summary>The share of its edge speed that the layer is made to lose in one step, at most.</summary>
    private const double GreatestSlowing = 0.04;

    /// <summary>Re_θ below which turbulence does not sustain itself.</summary>
    private const double LeastTurbulentReynolds = 320;

    /// <summary>The acceleration K = (ν/u²) du/ds above which turbulence dies out.</summary>
    private const double RelaminarisingAcceleration = 3e-6;

    private readonly EdgeStation[] stations = grid.Stations;
    private readonly LayerSection section = new(grid);

    /// <summary>Solves the layer for the wall's enthalpy at each station.</summary>
    public void Run(ReadOnlySpan<double> wallEnthalpy, Span<LayerPoint> results)
    {
        section.Restart(wallEnthalpy[0]);
        double lastSlowing = 1, bearable = 0;
        for (int i = 0; i < stations.Length; i++)
        {
            var edge = stations[i];
            double step = edge.Distance - Distance(i - 1), ratio = i < 2 ? 0 : step / (Distance(i - 1) - Distance(i - 2));

            // The speed one station back, as a share of this one's: as it is, and as the layer can bear it.
            double slowing = i == 0 ? 1 : stations[i - 1].Speed / edge.Speed;
            double borne = Math.Min(slowing, 1 + Math.Min(bearable * step, GreatestSlowing));
            var stride = new LayerStride(step, ratio, Scale(i), Scale(i - 1), Scale(i - 2), borne, borne * lastSlowing);
            section.Advance(i, wallEnthalpy[i], stride, extrapolate: i > 2);
            Converge(edge);
            var point = section.Finish();
            var regime = borne < slowing ? LayerRegime.Separating
                : point.Acceleration > RelaminarisingAcceleration ? LayerRegime.Relaminarising
                : point.Reynolds < LeastTurbulentReynolds ? LayerRegime.Laminar : LayerRegime.Turbulent;
            results[i] = point with { Regime = regime };
            (lastSlowing, bearable) = (borne, section.BearableDeceleration());
        }
    }

    private double Distance(int station) => station < 0 ? 0 : stations[station].Distance;

    private double Scale(int station) => station < 0 ? 0 : grid.Scale[station];

    /// <summary>
    /// The last iteration is applied only in part, fading out as the one before it reaches the tolerance. The result is then continuous
    /// in the wall temperature, where stopping after a whole number of iterations would make it jump.
    /// </summary>
    private void Converge(EdgeStation edge)
    {
        double share = 1;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double damping = iteration < UndampedIterations ? 1 : 0.5, change = share * section.Iterate(share * damping);
            if (change <= Tolerance)
            {
                return;
            }

            if (!double.IsFinite(change))
            {
                break;
            }

            share = Math.Min(1, change / Tolerance - 1);
        }

        throw new NoSolutionException(NoSolutionReason.NotConverged,
            $"The gas-side boundary layer did not converge at x = {Dimension.Length.Format(edge.Position)}. " +
            "Check the contour and the wall temperature there, or choose a closed-form model of the gas side.", edge.Position);
    }
}
