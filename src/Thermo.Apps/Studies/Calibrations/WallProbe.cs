namespace Thermo.Apps;

/// <summary>Reads a solved wall where a thermocouple sits.</summary>
internal static class WallProbe
{
    // A depth may pass the wall's outside by this share, which is rounding.
    private const double Slack = 1.01;

    /// <summary>The temperature at a position and a depth from the gas-side face. Passes that share the place count by their shares.</summary>
    public static double At(ThrustChamberResult result, double x, double depth, string field)
    {
        double sum = 0, shares = 0;
        foreach (var rows in result.Runs.Where(rows => rows[0].X <= x && x <= rows[^1].X && rows[0].Segment is not ImposedWall))
        {
            int next = Math.Max(Array.FindIndex(rows, row => row.X >= x), 1);
            var (before, after) = (rows[next - 1], rows[next]);
            double along = after.X > before.X ? (x - before.X) / (after.X - before.X) : 0;
            sum += after.Share * double.Lerp(At(before, depth, field), At(after, depth, field), along);
            shares += after.Share;
        }

        return shares > 0 ? sum / shares
            : throw new InvalidInputException($"{field}.at",
                $"{Dimension.Length.Format(x)} is where the wall's temperature is given, not computed. Leave that reading out.");
    }

    private static double At(ChamberRow row, double depth, string field)
    {
        if (depth == 0)
        {
            return row.GasSide;
        }

        var line = ChamberSections.IsRectangular(row) ? ThroughRib(row) : ThroughLayers(row);
        if (depth > Slack * line[^1].Depth)
        {
            throw new InvalidInputException($"{field}.depth", $"{Dimension.Length.Format(depth)} is beyond the metal that is solved there. " +
                $"Use at most {Dimension.Length.Format(line[^1].Depth)}{(row.HasRibs ? ", or give the jacket" : "")}.");
        }

        int below = line.FindIndex(point => point.Depth >= depth);
        return below < 0 ? line[^1].Temperature
            : double.Lerp(line[below - 1].Temperature, line[below].Temperature,
                (depth - line[below - 1].Depth) / (line[below].Depth - line[below - 1].Depth));
    }

    private static List<(double Depth, double Temperature)> ThroughRib(ChamberRow row) =>
        [.. new SectionSolver().Solve(ChamberSections.WithBoiling(row)).Points().Where(point => point.X == 0)
            .Select(point => (point.Y, point.Temperature))];

    private static List<(double Depth, double Temperature)> ThroughLayers(ChamberRow row)
    {
        var stack = row.Segment.Stack;
        List<(double Depth, double Temperature)> line = [(0, row.GasSide)];
        for (int j = 0; j < stack.Layers.Count; j++)
        {
            double thickness = stack.Layers[j].Material is null ? 0 : row.ValueOf(stack.Layers[j].Extent);
            line.Add((line[^1].Depth + thickness, stack.Face(j + 1, row.Row, row.GasSide, row.Segment.ColdSide[row.Row])));
        }

        return line;
    }
}
