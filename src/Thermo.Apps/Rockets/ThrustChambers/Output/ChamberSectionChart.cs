namespace Thermo.Apps;

/// <summary>The drawing of a cooled station's cross-section, with the gas at the bottom.</summary>
internal static class ChamberSectionChart
{
    // The solver's cells are few, so they are drawn in strips that each span at most this share of the range of temperature.
    private const double StripShare = 1.0 / 32;

    public static Chart? At(ThrustChamberResult result, double x)
    {
        var nearest = result.Runs.SelectMany(rows => rows).MinBy(row => (Math.Abs(row.X - x), -row.GasSide));
        return nearest.Cooled is null ? null : Of(result, nearest);
    }

    public static Chart Of(ThrustChamberResult result, ChamberRow row)
    {
        if (row.Cooled!.Circuit.Model is ResolvedCircuit resolved)
        {
            return Resolved(resolved, row);
        }

        var section = ChamberSections.Of(row);
        var solved = result.Sections.GetValueOrDefault((row.Segment, row.Row)) as SectionField;
        return ChamberSections.IsRectangular(row)
            ? Drawing(row.X, "", [Ribbed(section, solved ?? new SectionSolver().Solve(section))])
            : Drawing(row.X, ", with the wall's temperatures in one dimension", Plain(section, row));
    }

    private static Chart Drawing(double x, string remark, Series[] series) => new($"Cross-section at x = {Dimension.Length.Format(x)}{remark}",
        new("Around the wall", Dimension.Length), new("From the gas side", Dimension.Length), series)
    {
        Colour = new("Temperature", Dimension.Temperature),
        IsToScale = true,
    };

    // One pitch with its channel in the middle, or a stretch of a slot as wide as it is deep. The wall was solved as a plane one that
    // conducts alike, and gets its true thickness back.
    private static Chart Resolved(ResolvedCircuit resolved, ChamberRow row)
    {
        var (run, section) = resolved.Nearest(row.Row);
        var station = run.Channel.Stations[section.Station];
        List<SectionCell> cells = [.. run.Cells(section)];
        double half = cells.Max(cell => Math.Max(cell.B.X, cell.C.X)), breadth = run.Channel.Shape == DuctShape.Slot ? station.Height / half : 1;
        double plane = station.Wall.Sum(layer => layer.Thickness), thinner = plane - row.Segment.Stack.Thickness[row.Row];
        SectionPoint True(SectionPoint point) => point with { Y = point.Y - thinner * Math.Min(point.Y / plane, 1) };
        cells = cells.ConvertAll(cell => new SectionCell(True(cell.A), True(cell.B), True(cell.C), True(cell.D), cell.Layer));
        var field = Field(cells, (breadth * half, breadth), (breadth * half, -breadth));
        return Drawing(station.X, ", metal and coolant", [field, Outline(run.Channel.Shape, station, breadth * half, plane - thinner)]);
    }

    // Where a rib has cooled to the coolant's temperature, nothing else tells them apart.
    private static Series Outline(DuctShape shape, DuctStation station, double middle, double floor)
    {
        const int Sides = 48;
        double across = shape == DuctShape.Slot ? middle : station.Width / 2, up = station.Height / 2;
        (double X, double Y)[] unit = shape == DuctShape.Round
            ? [.. Enumerable.Range(0, Sides + 1).Select(k => double.SinCos(Math.Tau * k / Sides))]
            : [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)];
        return new("", unit.Select(point => middle + across * point.X), unit.Select(point => floor + up * (1 + point.Y)), SeriesStyle.Secondary);
    }

    // Two whole pitches, mirrored from the half that is solved.
    private static Series Ribbed(ChannelSection section, SectionField field)
    {
        double pitch = section.ChannelWidth + section.RibThickness;
        return Field([.. field.Cells()], (0, 1), (pitch, -1), (pitch, 1), (2 * pitch, -1));
    }

    // A slot or a corrugation has no field in two dimensions, so its layers get the march's temperatures and the rest an outline.
    private static Series[] Plain(ChannelSection section, ChamberRow row)
    {
        var wall = row.Cooled!;
        bool isSlot = row.Pass!.Channels.Kind == PassageKind.Slot;
        double pitch = section.ChannelWidth + section.RibThickness, floor = section.Wall.Sum(layer => layer.Thickness);
        double roof = floor + section.ChannelHeight, top = roof + (wall.Jacket is { } jacket ? row.ValueOf(jacket.Thickness) : 0);
        double width = 2 * (isSlot ? top : pitch), y = 0;
        double[] faces = [.. wall.Stack.Layers.Select((_, j) => row.Face(j)).OfType<double>(), row.CoolantSide!.Value];
        List<SectionCell> cells = [];
        foreach (var (j, layer) in section.Wall.Index())
        {
            double next = y + layer.Thickness;
            cells.Add(new(new(0, y, faces[j]), new(width, y, faces[j]), new(width, next, faces[j + 1]), new(0, next, faces[j + 1]), j));
            y = next;
        }

        string label = isSlot ? "Jacket" : "Corrugated sheet and jacket";
        Series[] outer = [Field(cells, (0, 1)), new(label, [0, width, width, 0], [roof, roof, top, top], SeriesStyle.Shape)];
        double bond = row.Pass.Channels.Bond is { } given ? row.ValueOf(given) : Passage.DefaultBond * pitch;
        return isSlot ? outer : [.. outer, Wave(label, pitch, bond, section.RibThickness, floor, roof)];
    }

    private static Series Wave(string label, double pitch, double bond, double sheet, double floor, double roof)
    {
        // Mitred corners keep the legs as thick as the flats.
        double mitre = sheet / 2 * Math.Tan(Math.Atan2(roof - floor - sheet, pitch - bond) / 2);
        (double X, double Y)[] Edge(double shift, double low, double high)
        {
            (double X, double Y)[] half = [(0, low), (Math.Max(0, bond / 2 + shift), low), (Math.Min(pitch, pitch - bond / 2 + shift), high)];
            return [.. half, .. half.Select(point => (2 * pitch - point.X, point.Y)).Reverse()];
        }

        (double X, double Y)[] outline = [.. Edge(mitre, floor, roof - sheet), .. Edge(-mitre, floor + sheet, roof).Reverse()];
        return new(label, outline.Select(point => point.X), outline.Select(point => point.Y), SeriesStyle.Shape);
    }

    private static Series Field(List<SectionCell> cells, params (double Origin, double Sign)[] copies)
    {
        double step = StripShare * (cells.Max(cell => cell.A.Temperature) - cells.Min(cell => cell.C.Temperature));
        var strips = cells.SelectMany(cell => Strips(cell, step)).SelectMany(_ => copies, (cell, copy) => (cell, copy)).ToList();
        var corners = strips.SelectMany(each => (SectionPoint[])[each.cell.A, each.cell.B, each.cell.C, each.cell.D],
            (each, corner) => (X: each.copy.Origin + each.copy.Sign * corner.X, corner.Y)).ToList();
        return new("", corners.Select(corner => corner.X), corners.Select(corner => corner.Y), SeriesStyle.Cells)
        {
            Values = [.. strips.Select(each => each.cell.Temperature)],
        };
    }

    private static IEnumerable<SectionCell> Strips(SectionCell cell, double step)
    {
        int count = step == 0 ? 1 : (int)Math.Clamp(Math.Ceiling(Math.Abs((cell.A.Temperature - cell.D.Temperature) / step)), 1, 1 / StripShare);
        SectionPoint Between(SectionPoint low, SectionPoint high, double i) =>
            new(double.Lerp(low.X, high.X, i / count), double.Lerp(low.Y, high.Y, i / count),
                double.Lerp(low.Temperature, high.Temperature, i / count));
        return Enumerable.Range(0, count).Select(i => new SectionCell(
            Between(cell.A, cell.D, i), Between(cell.B, cell.C, i), Between(cell.B, cell.C, i + 1), Between(cell.A, cell.D, i + 1), cell.Layer));
    }
}
