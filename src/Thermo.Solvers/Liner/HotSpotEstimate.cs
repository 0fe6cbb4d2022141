namespace Thermo.Solvers;

/// <summary>
/// Estimates, in K, how far the hottest point across a pitch stands above the rib formula's even wall. It only chooses the places where
/// the cross-section is worth solving, and errs high.
/// </summary>
/// <param name="OverRib">Where heat has far to go sideways to reach a channel.</param>
/// <param name="OverFloor">Where the middle of a wide floor gets little help from the ribs.</param>
internal readonly record struct HotSpotEstimate(double OverRib, double OverFloor)
{
    public double Rise => Math.Max(OverRib, OverFloor);

    /// <summary>
    /// What boiling adds to the coefficient of a row's floor at its mean temperature. A hotter point boils harder, so a cross-section with
    /// this gain still errs high.
    /// </summary>
    public static double FloorGain(CooledWall wall, int row) => wall.Boiling?.FloorFlux[row] is > 0 and var flux
        ? Math.Max(0, flux / (wall.ColdSide[row] - wall.Stream.Bulk.Temperature[row]) - wall.Flow.Coefficient[row])
        : 0;

    /// <param name="wall">The circuit.</param>
    /// <param name="row">A row of rectangular channels.</param>
    /// <param name="land">The width of the metal between two channels.</param>
    public static HotSpotEstimate At(CooledWall wall, int row, double land)
    {
        var passage = wall.Passage;
        double cold = wall.ColdSide[row], flux = wall.Flux[row], thickness = wall.Stack.Thickness[row];
        double conductivity = wall.Stack.Layers[^1].Material!.Conductivity.Mean(cold, cold);

        // An even flux onto half a rib, led sideways through the wall and the rib's root.
        double half = land / 2;
        double overRib = flux * half * half / (2 * conductivity * (thickness + Math.Min(half / 2, passage.Height[row])));

        // The floor is a fin between two ribs. Far from them it would stand at q/α above the coolant.
        double resistance = 1 / wall.Flow.Coefficient[row] + wall.Circuit.Fouling;
        double unaided = flux * resistance - (cold - wall.Stream.Bulk.Temperature[row]);
        double decayLength = Math.Sqrt(conductivity * thickness * resistance);
        return new(overRib, unaided * (1 - 1 / Math.Cosh(passage.Width[row] / 2 / decayLength)));
    }
}
