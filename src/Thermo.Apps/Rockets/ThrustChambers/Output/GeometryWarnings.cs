namespace Thermo.Apps;

/// <summary>Finds where a circuit's channels are not the shape that their user is likely to have meant.</summary>
internal static class GeometryWarnings
{
    public static void Find(CooledWall wall, ChamberRow[] rows, List<Warning> warnings)
    {
        var (passage, field) = (wall.Passage, wall.Circuit.Field);
        warnings.AddWhere(WarningKind.Input, Harm.Doubt,
            $"{field}: width and ribThickness leave over a tenth of the pitch unfilled, which is taken as solid wall,", rows,
            row => row.Pass!.Channels is { Width: not null, Rib: not null } && ChamberSections.IsRectangular(row)
                && ChamberSections.Land(row) > passage.Rib[row.Row]);
        warnings.AddWhere(WarningKind.Input, Harm.Unsafe,
            $"{field}: channels of even width leave under half of the rib's thickness at its root, or none,", rows,
            row => row.Pass!.Channels is { Kind: PassageKind.Ribs, Rib: null }
                && row.FloorPitch - passage.Width[row.Row] < passage.Rib[row.Row] / 2);
    }
}
