namespace Thermo.Solvers;

/// <summary>A temperature (K) and its place (m): x from the middle of the rib, y from the hot face.</summary>
public readonly record struct SectionPoint(double X, double Y, double Temperature);

/// <summary>A rectangle of the grid by its corners, in order around it, and the index of its layer.</summary>
internal readonly record struct SectionCell(SectionPoint A, SectionPoint B, SectionPoint C, SectionPoint D, int Layer)
{
    public double Temperature => 0.25 * (A.Temperature + B.Temperature + C.Temperature + D.Temperature);
}

/// <summary>The hottest points of a cross-section, as <see cref="SectionField"/> describes them.</summary>
internal interface ISectionPeaks
{
    SectionPoint HotFacePeak { get; }

    SectionPoint WettedPeak { get; }

    IReadOnlyList<SectionPoint> LayerPeaks { get; }
}

/// <summary>The temperatures in half a pitch of a ribbed wall, in SI. The other half is its mirror image.</summary>
public sealed class SectionField : ISectionPeaks
{
    private readonly SectionGrid grid;
    private readonly double[] excess, depths;
    private readonly double coolantTemperature;

    internal SectionField(ChannelSection section, SectionGrid grid, WallMap map, double[] excess)
    {
        (this.grid, this.excess, coolantTemperature) = (grid, excess, section.CoolantTemperature);
        depths = Array.ConvertAll(grid.Y, map.FromPlane);
        int last = grid.X.Length - 1;
        double wettedIntegral = Integral(grid.Wetted);
        HotFaceMean = coolantTemperature + Integral(grid.HotFace) / grid.X[last];
        WettedMean = coolantTemperature + wettedIntegral / grid.Wetted.Sum(node => node.Length);
        HeatPerLength = 2 * (section.CoolantCoefficient * wettedIntegral + section.FloorGain * Integral(grid.Floor));
        HotFacePeak = Hottest(0, last, 0, 0, default);

        var wetted = Hottest(grid.RibColumns, last, grid.FloorLine, grid.FloorLine, default);
        wetted = Hottest(grid.RibColumns, grid.RibColumns, grid.FloorLine, grid.RoofLine, wetted);
        WettedPeak = grid.HasJacket ? Hottest(grid.RibColumns, last, grid.RoofLine, grid.RoofLine, wetted) : wetted;

        var peaks = new SectionPoint[section.LayerCount];
        for (int row = 0; row < grid.RowLayers.Length; row++)
        {
            peaks[grid.RowLayers[row]] = Hottest(0, grid.CellsIn(row), row, row + 1, peaks[grid.RowLayers[row]]);
        }

        LayerPeaks = peaks;
    }

    /// <summary>The mean temperature of the hot face.</summary>
    public double HotFaceMean { get; }

    /// <summary>Its hottest point.</summary>
    public SectionPoint HotFacePeak { get; }

    /// <summary>The mean over the wetted faces.</summary>
    public double WettedMean { get; }

    /// <summary>Their hottest point.</summary>
    public SectionPoint WettedPeak { get; }

    /// <summary>The hottest point of each of the wall's layers (the rib counts with the last), then the jacket's.</summary>
    public IReadOnlyList<SectionPoint> LayerPeaks { get; }

    /// <summary>The heat that one whole channel takes up, W per metre of its length.</summary>
    public double HeatPerLength { get; }

    /// <summary>Every node of the grid, line by line from the hot face.</summary>
    public IEnumerable<SectionPoint> Points() =>
        from line in Enumerable.Range(0, grid.Y.Length)
        from column in Enumerable.Range(0, grid.Node(0, line + 1) - grid.Node(0, line))
        select Point(column, line);

    /// <summary>The field, for drawing.</summary>
    internal IEnumerable<SectionCell> Cells()
    {
        for (int row = 0; row < grid.RowLayers.Length; row++)
        {
            for (int i = 0; i < grid.CellsIn(row); i++)
            {
                yield return new(Point(i, row), Point(i + 1, row), Point(i + 1, row + 1), Point(i, row + 1), grid.RowLayers[row]);
            }
        }
    }

    private double Integral((int Node, double Length)[] face) => face.Sum(each => excess[each.Node] * each.Length);

    private SectionPoint Point(int column, int line) => new(grid.X[column], depths[line], coolantTemperature + excess[grid.Node(column, line)]);

    private SectionPoint Hottest(int firstColumn, int lastColumn, int firstLine, int lastLine, SectionPoint soFar)
    {
        for (int line = firstLine; line <= lastLine; line++)
        {
            for (int column = firstColumn; column <= lastColumn; column++)
            {
                var point = Point(column, line);
                soFar = point.Temperature > soFar.Temperature ? point : soFar;
            }
        }

        return soFar;
    }
}
