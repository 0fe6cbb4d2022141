namespace Thermo.Solvers;

/// <summary>
/// Steady two-dimensional conduction in half a pitch of a ribbed wall, by biquadratic elements integrated with Simpson's rule. It is a
/// workspace: reuse it from section to section, on one thread. No result depends on an earlier call.
/// </summary>
public sealed class SectionSolver
{
    // Of the greatest excess over the coolant's temperature.
    private const double Tolerance = 5e-4;
    private const int UndampedPasses = 8, MostPasses = 200;

    private readonly SymmetricBand matrix = new();
    private double[] assumed = [];

    /// <summary>Finds the temperature field.</summary>
    /// <param name="section">The geometry and the loads.</param>
    /// <param name="refinement">Multiplies the number of cells in each direction.</param>
    /// <exception cref="NoSolutionException">The conductivities and the temperatures did not settle.</exception>
    public SectionField Solve(ChannelSection section, int refinement = 1)
    {
        Check.Given(section, nameof(section), "Describe it.").Validate();
        var map = new WallMap(section);
        section = map.Flatten(section);
        var grid = new SectionGrid(section, Check.Within(refinement, 1, 16, nameof(refinement)));
        if (assumed.Length < grid.NodeCount)
        {
            assumed = new double[grid.NodeCount];
        }

        // The unknown is the excess over the coolant's temperature. Each pass takes the conductivities at the last one's.
        double[] excess = new double[grid.NodeCount];
        Array.Clear(assumed);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            matrix.Reset(grid.NodeCount, 2 * grid.X.Length);
            AddElements(section, grid);
            AddFaces(section, grid, excess);
            matrix.Solve(excess);
            if (HasSettled(excess, weight: pass < UndampedPasses ? 1 : 0.3))
            {
                return new SectionField(section, grid, map, excess);
            }
        }

        throw new NoSolutionException(
            NoSolutionReason.NotConverged,
            "The temperatures in the wall's cross-section did not settle. Check that each conductivity varies smoothly with temperature.");
    }

    // Also moves the assumed field toward the one found.
    private bool HasSettled(double[] excess, double weight)
    {
        double greatestChange = 0, greatest = 0;
        for (int i = 0; i < excess.Length; i++)
        {
            double change = excess[i] - assumed[i];
            greatestChange = Math.Max(greatestChange, Math.Abs(change));
            greatest = Math.Max(greatest, Math.Abs(excess[i]));
            assumed[i] += weight * change;
        }

        return greatestChange <= Tolerance * greatest;
    }

    // With the nodes as quadrature points, an element is three conducting strips along x and three along y.
    private void AddElements(ChannelSection section, SectionGrid grid)
    {
        ReadOnlySpan<double> simpson = [1.0 / 6, 4.0 / 6, 1.0 / 6];
        Span<int> nodes = stackalloc int[9];
        Span<double> lambda = stackalloc double[9];
        for (int row = 0; row < grid.RowLayers.Length; row += 2)
        {
            var conductivity = section.Layer(grid.RowLayers[row]).Conductivity;
            string field = grid.RowLayers[row] < section.Wall.Count ? "wall.conductivity" : "jacket.conductivity";
            for (int column = 0; column < grid.CellsIn(row); column += 2)
            {
                for (int k = 0; k < 9; k++)
                {
                    nodes[k] = grid.Node(column + k % 3, row + k / 3);
                    lambda[k] = column > 0 && k % 3 == 0
                        ? lambda[k + 2]
                        : Check.Positive(conductivity(section.CoolantTemperature + assumed[nodes[k]]), field, Dimension.Conductivity);
                }

                double shape = (grid.Y[row + 2] - grid.Y[row]) / (grid.X[column + 2] - grid.X[column]);
                for (int k = 0; k < 3; k++)
                {
                    AddStrip(nodes, lambda, first: 3 * k, step: 1, simpson[k] * shape);
                    AddStrip(nodes, lambda, first: k, step: 3, simpson[k] / shape);
                }
            }
        }
    }

    // The three shape functions' slopes are (−3, 4, −1) at the first node, (−1, 0, 1) at the middle one and (1, −4, 3) at the last.
    private void AddStrip(ReadOnlySpan<int> nodes, ReadOnlySpan<double> lambda, int first, int step, double widthOverLength)
    {
        int a = nodes[first], b = nodes[first + step], c = nodes[first + 2 * step];
        double sixth = widthOverLength * (1.0 / 6);
        double start = sixth * lambda[first], middle = 4 * sixth * lambda[first + step], end = sixth * lambda[first + 2 * step];
        matrix.Connect(a, b, 12 * start + 4 * end);
        matrix.Connect(b, c, 4 * start + 12 * end);
        matrix.Connect(a, c, middle - 3 * (start + end));
    }

    private void AddFaces(ChannelSection section, SectionGrid grid, double[] load)
    {
        Array.Clear(load);
        double fluxAtNoExcess = section.GasCoefficient * (section.RecoveryTemperature - section.CoolantTemperature) + section.ExtraFlux;
        foreach (var (node, length) in grid.HotFace)
        {
            matrix.Ground(node, section.GasCoefficient * length);
            load[node] = fluxAtNoExcess * length;
        }

        foreach (var (node, length) in grid.Wetted)
        {
            matrix.Ground(node, section.CoolantCoefficient * length);
        }

        foreach (var (node, length) in grid.Floor)
        {
            matrix.Ground(node, section.FloorGain * length);
        }
    }
}
