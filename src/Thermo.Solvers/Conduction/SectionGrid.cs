namespace Thermo.Solvers;

/// <summary>
/// The grid over half a pitch: x runs from the middle of the rib to the middle of the channel, y from the hot face outward. Cells
/// shrink toward the channel's corners, where the flux is singular. Their number does not depend on the dimensions, so results vary
/// smoothly with them.
/// </summary>
/// <remarks>
/// An element is two cells by two, with nodes at its corners, mid-sides and centre. Nodes are numbered along x, line by line; the lines
/// that cross the channel hold only the rib's nodes.
/// </remarks>
internal sealed class SectionGrid
{
    // Numbers of cells, all even.
    private const int AcrossRib = 6, AcrossChannel = 6, ThroughLiner = 6, ThroughOtherLayer = 2, LowerRib = 12, UpperRib = 4, ThroughJacket = 4;

    // The element at a corner scales with this share of the smallest length that shapes the field there.
    private const double CornerShare = 0.1;

    private readonly int[] lineStarts;

    public SectionGrid(ChannelSection section, int refinement)
    {
        double halfRib = section.RibThickness / 2, halfChannel = section.ChannelWidth / 2, height = section.ChannelHeight;
        int liner = section.Wall.Count - 1;
        double depth = 0;
        for (int i = 0; i <= liner; i++)
        {
            depth += section.Wall[i].Thickness;
        }

        double filmLength = section.Wall[liner].Conductivity(section.CoolantTemperature) / section.CoolantCoefficient;
        Check.Positive(filmLength, "wall.conductivity");
        double corner = CornerShare * Math.Min(Math.Min(halfRib, halfChannel), Math.Min(depth, filmLength));

        RibColumns = AcrossRib * refinement;
        X = new double[RibColumns + AcrossChannel * refinement + 1];
        Grade(X.AsSpan(0, RibColumns + 1), halfRib, -halfRib, 0, corner);
        Grade(X.AsSpan(RibColumns), halfRib, 0, halfChannel, corner);

        FloorLine = (liner * ThroughOtherLayer + ThroughLiner) * refinement;
        RoofLine = FloorLine + (LowerRib + UpperRib) * refinement;
        HasJacket = section.Jacket is not null;
        Y = new double[RoofLine + (HasJacket ? ThroughJacket * refinement : 0) + 1];
        RowLayers = new int[Y.Length - 1];
        int line = FloorLine;
        double below = 0;
        for (int layer = liner; layer >= 0; layer--)
        {
            int rows = (layer == liner ? ThroughLiner : ThroughOtherLayer) * refinement;
            double above = below - section.Wall[layer].Thickness;
            line -= rows;
            Grade(Y.AsSpan(line, rows + 1), depth, above, below, corner);
            RowLayers.AsSpan(line, rows).Fill(layer);
            below = above;
        }

        X[0] = Y[0] = 0;
        RowLayers.AsSpan(FloorLine..RoofLine).Fill(liner);
        if (section.Jacket is { } jacket)
        {
            // Less heat turns the roof's corner than the floor's, so its cells can be larger.
            const double UpperShare = 0.35, RoofCoarsening = 4;
            int middle = FloorLine + LowerRib * refinement;
            Grade(Y.AsSpan(FloorLine..(middle + 1)), depth, 0, (1 - UpperShare) * height, corner);
            Grade(Y.AsSpan(middle..(RoofLine + 1)), depth + height, -UpperShare * height, 0, RoofCoarsening * corner);
            Grade(Y.AsSpan(RoofLine), depth + height, 0, jacket.Thickness, RoofCoarsening * corner);
            RowLayers.AsSpan(RoofLine).Fill(liner + 1);
        }
        else
        {
            Grade(Y.AsSpan(FloorLine), depth, 0, height, corner);
        }

        lineStarts = new int[Y.Length + 1];
        for (int j = 0; j < Y.Length; j++)
        {
            lineStarts[j + 1] = lineStarts[j] + (j <= FloorLine || (HasJacket && j >= RoofLine) ? X.Length : RibColumns + 1);
        }

        int last = X.Length - 1;
        HotFace = Face(X, 0, last, i => Node(i, 0));
        Floor = Face(X, RibColumns, last, i => Node(i, FloorLine));
        Wetted =
        [
            .. Floor,
            .. Face(Y, FloorLine, RoofLine, j => Node(RibColumns, j)),
            .. HasJacket ? Face(X, RibColumns, last, i => Node(i, RoofLine)) : [],
        ];
    }

    public double[] X { get; }

    public double[] Y { get; }

    /// <summary>The layer of each row of cells. The rib's rows belong to the wall's last layer.</summary>
    public int[] RowLayers { get; }

    /// <summary>The number of cells across the half rib, and so the index in <see cref="X"/> of its wetted side.</summary>
    public int RibColumns { get; }

    /// <summary>The index in <see cref="Y"/> of the channel's floor.</summary>
    public int FloorLine { get; }

    /// <summary>The index in <see cref="Y"/> of the channel's roof.</summary>
    public int RoofLine { get; }

    public bool HasJacket { get; }

    /// <summary>The hot face's nodes, each with the length that it stands for.</summary>
    public (int Node, double Length)[] HotFace { get; }

    /// <summary>The same for the channel's floor.</summary>
    public (int Node, double Length)[] Floor { get; }

    /// <summary>The same for the wetted faces: the floor, the rib's side, and the roof if there is a jacket. A corner comes twice.</summary>
    public (int Node, double Length)[] Wetted { get; }

    public int NodeCount => lineStarts[^1];

    public int Node(int column, int line) => lineStarts[line] + column;

    /// <summary>The number of cells in the row between a line and the next.</summary>
    public int CellsIn(int row) => row >= FloorLine && row < RoofLine ? RibColumns : X.Length - 1;

    // Simpson's rule over the elements between two indices of a coordinate.
    private static (int Node, double Length)[] Face(double[] points, int first, int last, Func<int, int> node)
    {
        var face = new (int Node, double Length)[last - first + 1];
        for (int k = first; k <= last; k++)
        {
            double around = points[Math.Min(k + 1, last)] - points[Math.Max(k - 1, first)];
            face[k - first] = (node(k), around * (k % 2 == 1 ? 2.0 / 3 : 1.0 / 3));
        }

        return face;
    }

    // Elements between two offsets on one side of a corner, evenly spaced in the logarithm of (scale + distance from it).
    private static void Grade(Span<double> points, double corner, double from, double to, double scale)
    {
        double side = from < 0 ? -1 : 1, reach = scale + Math.Abs(from);
        double growth = Math.Pow((scale + Math.Abs(to)) / reach, 2.0 / (points.Length - 1));
        points[0] = corner + from;
        for (int k = 2; k < points.Length; k += 2)
        {
            reach *= growth;
            points[k] = corner + side * (reach - scale);
            points[k - 1] = 0.5 * (points[k - 2] + points[k]);
        }
    }
}
