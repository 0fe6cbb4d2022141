using System.Collections.ObjectModel;

namespace Thermo.Apps;

/// <summary>The two-dimensional temperature fields of a solution, under the march's own coefficients and temperatures.</summary>
internal static class ChamberSections
{
    // A deposit is known by its resistance alone; it is drawn this thick.
    private const double DepositThickness = 1e-5;
    private const int MostSections = 10_000;

    public static IReadOnlyDictionary<(WallSegment, int), ISectionPeaks> Requested(ChamberSolution solution)
    {
        if (solution.Problem.Chamber.CrossSections is not { } wanted)
        {
            return ReadOnlyDictionary<(WallSegment, int), ISectionPeaks>.Empty;
        }

        var rows = ChamberRow.Runs(solution).SelectMany(run => run)
            .Where(row => IsRectangular(row) || row.Cooled?.Circuit.Model is ResolvedCircuit).ToList();
        var inputs = solution.Problem.Inputs;
        bool IsAt(ChamberRow row, Length x) => Math.Abs(row.X - inputs.Met(x.Meters)) <= 2 * inputs.Tolerance;
        for (int i = 0; i < wanted.At.Count; i++)
        {
            if (!rows.Any(row => IsAt(row, wanted.At[i])))
            {
                throw new InvalidInputException($"crossSections.at[{i}]",
                    $"there are no ribbed channels or tubes at {Dimension.Length.Format(wanted.At[i].Meters)}. " +
                    "Choose a position where there are.");
            }
        }

        if (wanted.All && rows.Count == 0)
        {
            throw new InvalidInputException("crossSections.all", "is true, but the chamber has no ribbed channels or tubes. Leave it out.");
        }

        Check.Within(wanted.All ? rows.Count : 0, 0, MostSections, "crossSections.all (the number of stations)");
        var solver = new SectionSolver();
        return rows.Where(row => wanted.All || wanted.At.Any(x => IsAt(row, x))).ToDictionary(
            row => (row.Segment, row.Row), row => ResolvedPeaks.At(row.Cooled, row.Row) ?? (ISectionPeaks)solver.Solve(Of(row)));
    }

    /// <summary>Whether its section is solved as a rectangle, which a round one is too.</summary>
    public static bool IsRectangular(ChamberRow row) => row.Pass?.Channels.Kind is PassageKind.Ribs or PassageKind.Tubes or PassageKind.Round;

    /// <summary>The index in <see cref="SectionField.LayerPeaks"/> of one of the wall's layers, which leaves out those that are absent.</summary>
    public static int LayerIndex(ChamberRow row, int layer) => Enumerable.Range(0, layer).Count(j => row.Face(j) is not null);

    public static double Land(ChamberRow row) => row.Cooled!.Passage.Land(row.Row);

    public static ChannelSection Of(ChamberRow row)
    {
        var (wall, i) = (row.Cooled!, row.Row);
        var passage = wall.Passage;

        // The section is square to the channel, and so takes in the heat of a gas side that runs obliquely to it.
        double obliquity = passage.Outline.Obliquity(i);
        var section = new ChannelSection
        {
            Wall = [.. wall.Stack.Layers.Where((_, j) => row.Face(j) is not null).Select(layer => Layer(layer.Material, layer.Extent, row))],
            ChannelWidth = passage.Width[i],
            ChannelHeight = passage.Height[i],
            RibThickness = Land(row),
            Radius = row.Radius / passage.Outline.RadialShare[i],
            HotFaceWidth = obliquity / passage.Outline.Slant(i) * passage.PitchPerRadius(i) * row.Radius,
            Jacket = row.Pass!.Channels.Kind == PassageKind.Ribs && wall.Jacket is { } jacket
                ? Layer(jacket.Material, jacket.Thickness, row)
                : null,
            GasCoefficient = row.GasCoefficient / obliquity ?? 0,
            RecoveryTemperature = row.Recovery ?? row.GasSide,
            ExtraFlux = (row.Radiative ?? row.Flux) / obliquity,
            CoolantCoefficient = 1 / (1 / wall.Flow.Coefficient[i] + wall.Circuit.Fouling),
            CoolantTemperature = wall.Flow.FeltTemperature(i),
        };
        return row.Pass.Channels.Kind == PassageKind.Round ? RoundChannel.AsSquare(section) : section;
    }

    /// <summary>The section with credit for a floor that boils, which one that the case asks for does not take.</summary>
    public static ChannelSection WithBoiling(ChamberRow row) => Of(row) with { FloorGain = HotSpotEstimate.FloorGain(row.Cooled!, row.Row) };

    private static SectionLayer Layer(Solid? material, Polyline extent, ChamberRow row)
    {
        double size = row.ValueOf(extent);
        double deposit = size * row.Segment.Stack.Outline.Obliquity(row.Row);
        return material is null ? new(DepositThickness, _ => DepositThickness / deposit) : new(size, t => material.Conductivity.Mean(t, t));
    }
}
