namespace Thermo.Apps;

/// <summary>A circuit's channels as they are to be drawn. Wall and height are laid off along the wall's normal.</summary>
internal sealed class ChannelGeometry(ThrustChamberResult analysis, int circuit)
{
    private readonly List<ChamberRow[]> passes =
        [.. analysis.Runs.Where(rows => rows[0].CircuitIndex == circuit).OrderBy(rows => rows[0].PassIndex)];

    public IEnumerable<Figure> Figures()
    {
        var rows = passes.SelectMany(pass => pass).ToList();
        return
        [
            .. passes.Select((pass, k) => k == 0
                ? new Figure("channel_count", "Channels", Dimension.None, pass.Max(Count))
                : new Figure($"pass_{k + 1}_channel_count", $"Channels in pass {k + 1}", Dimension.None, pass.Max(Count))),
            new("least_height", "Lowest passage", Dimension.Length, rows.Min(Height)),
            new("greatest_height", "Highest passage", Dimension.Length, rows.Max(Height)),
            new("least_width", "Narrowest channel", Dimension.Length, rows.Min(Width)),
            new("greatest_width", "Widest channel", Dimension.Length, rows.Max(Width)),
        ];
    }

    /// <summary>
    /// The sizes at each station; then, for each pass, the centre lines of one channel's floor and top as bare points in space.
    /// </summary>
    public IEnumerable<Table> Tables()
    {
        var rows = passes.SelectMany(pass => pass).ToList();
        var floors = passes.ConvertAll(pass => Offset(pass, WallThickness));
        var tops = passes.ConvertAll(pass => Offset(pass, row => WallThickness(row) + Height(row)));
        var twists = passes.ConvertAll(Twist);
        Column Cells(string key, string label, Dimension dimension, Func<ChamberRow, double?> cell) =>
            Column.Of(key, label, dimension, rows, cell);
        static IEnumerable<double?> Joined(List<double[]> parts) => parts.SelectMany(part => part).Select(value => (double?)value);
        yield return new("Channels",
            RowColumn.X.Of(rows),
            Cells("radius", "Gas-side radius", Dimension.Length, row => row.Radius),
            RowColumn.Pass.Of(rows),
            Cells("count", "Channels", Dimension.None, Count),
            Cells("width", "Width", Dimension.Length, Width),
            Cells("height", "Height", Dimension.Length, row => Height(row)),
            Cells("rib_thickness", "Rib at mid-height", Dimension.Length, Rib),
            Cells("rib_root", "Rib at its root", Dimension.Length, row =>
                row.Pass!.Channels.Kind == PassageKind.Ribs ? DesignRules.RibRoot(row) : null),
            Cells("wall_thickness", "Wall", Dimension.Length, row => WallThickness(row)),
            (RowColumn.FlowArea with { Label = "Flow area of all channels" }).Of(rows),
            new("floor_radius", "Radius of the floor", Dimension.Length, Joined(floors)),
            new("top_radius", "Radius of the top", Dimension.Length, Joined(tops)),
            new("twist", "Turn about the axis", Dimension.Angle, Joined(twists)),
            RowColumn.GasSide.Of(rows));
        for (int k = 0; k < passes.Count; k++)
        {
            yield return Curve($"Floor curve {k + 1}", passes[k], floors[k], twists[k]);
            yield return Curve($"Top curve {k + 1}", passes[k], tops[k], twists[k]);
        }
    }

    public Chart Chart()
    {
        IEnumerable<Series> Along(string label, Func<ChamberRow, double?> size) => passes.Where(rows => size(rows[0]) is not null)
            .Select(rows => new Series(label, rows.Select(row => row.X), rows.Select(row => size(row)!.Value)));
        return new("Channel sizes", new("Axial position", Dimension.Length), new("Size", Dimension.Length),
            [.. Along("Height", row => Height(row)), .. Along("Width", Width), .. Along("Rib", Rib),
                .. Along("Wall", row => WallThickness(row))]);
    }

    private static double Height(ChamberRow row) => row.Cooled!.Passage.Height[row.Row];

    private static double WallThickness(ChamberRow row) => row.Segment.Stack.Thickness[row.Row];

    private static double? Width(ChamberRow row) => row.HasRibs ? row.Cooled!.Passage.Width[row.Row] : null;

    private static double? Rib(ChamberRow row) => row.HasRibs ? row.Cooled!.Passage.Rib[row.Row] : null;

    private static double? Count(ChamberRow row) => row.HasRibs ? row.Cooled!.Passage.Count[row.Row] : null;

    private static Table Curve(string title, ChamberRow[] rows, double[] radius, double[] twist)
    {
        int[] points = [.. Enumerable.Range(0, rows.Length).DistinctBy(i => rows[i].X)];
        return new(title,
            Column.Of("x", "x", Dimension.Length, points, i => rows[i].X),
            Column.Of("y", "y", Dimension.Length, points, i => radius[i] * Math.Cos(twist[i])),
            Column.Of("z", "z", Dimension.Length, points, i => radius[i] * Math.Sin(twist[i])));
    }

    // The envelope of circles about the wall, which unlike points moved along their normals cannot cross itself at a tight throat.
    private static double[] Offset(ChamberRow[] rows, Func<ChamberRow, double> distance)
    {
        const int Steps = 200;
        var depth = Polyline.Through([.. rows.Select(row => row.X)], [.. rows.Select(distance)], "height");
        var contour = rows[0].Solution.Problem.Inputs.Contour;

        // Beyond its ends the wall runs straight on, so that the curves are not rounded off there.
        double Radius(double x) => x < contour.X[0] ? 2 * contour.Y[0] - contour.At(2 * contour.X[0] - x)
            : x > contour.X[^1] ? 2 * contour.Y[^1] - contour.At(2 * contour.X[^1] - x) : contour.At(x);
        return Array.ConvertAll(rows, row => Enumerable.Range(-Steps, 2 * Steps + 1).Max(step =>
        {
            double aside = depth.Max * step / Steps, reach = depth.At(row.X + aside);
            return reach > Math.Abs(aside) ? Radius(row.X + aside) + Math.Sqrt(reach * reach - aside * aside) : 0;
        }));
    }

    private static double[] Twist(ChamberRow[] rows)
    {
        double[] twist = rows[0].Cooled!.Passage.Twist();
        return Array.ConvertAll(rows, row => twist[row.Row]);
    }
}
