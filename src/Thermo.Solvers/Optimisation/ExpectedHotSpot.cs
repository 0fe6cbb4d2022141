namespace Thermo.Solvers;

/// <summary>
/// Stands in for a cross-section's hot spot during a search. Each round's real cross-sections correct its value, so what it must get right
/// is its trend: that broad ribs and wide channels run hotter than the rib formula says.
/// </summary>
internal static class ExpectedHotSpot
{
    /// <summary>How far the hot spot stands above the rib formula's wall, K. It is smooth in the sizes.</summary>
    public static double Rise(CooledWall wall, int row, double land)
    {
        var estimate = HotSpotEstimate.At(wall, row, land);
        return double.Hypot(estimate.OverRib, Math.Max(estimate.OverFloor, 0)) + WithoutBoiling(wall, row, land);
    }

    // A design's cross-sections take no credit for boiling, so a floor is as hot as convection alone would leave it.
    private static double WithoutBoiling(CooledWall wall, int row, double land)
    {
        if (!(wall.Boiling?.FloorFlux[row] > 0))
        {
            return 0;
        }

        double width = wall.Passage.Width[row], resistance = 1 / wall.Flow.Coefficient[row] + wall.Circuit.Fouling;
        double excess = wall.Flux[row] * resistance * (width + land) / (width + 2 * wall.Balance.FinHeight[row]);
        return Math.Max(0, wall.Stream.Bulk.Temperature[row] + excess - wall.ColdSide[row]);
    }
}
