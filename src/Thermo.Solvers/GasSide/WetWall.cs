namespace Thermo.Solvers;

/// <summary>
/// The heat that passes between a liquid film and the wall under it. The radiation goes through the film, which boils on a wall that this
/// would heat beyond its boiling point, and keeps a wall without coolant at that point. A wall whose temperature is given takes no part.
/// </summary>
internal sealed class WetWall(LiquidFilms films) : FilmCover
{
    // W/(m² K): a round figure for a thin boiling film. It sets only the wall's few kelvins of superheat.
    private const double FilmCoefficient = 2e4;

    // K. The boiling grows over this much superheat. A step would leave no solution where a hot pass lies beside a cold one.
    private const double Onset = 2;

    // The wall temperature above which film and wall exchange heat.
    private readonly double[] threshold = [.. films.Boiling];

    public override IEnumerable<Provenance> Sources => [];

    public override void LayOn(WallSegment[] segments)
    {
        foreach (var segment in segments.Where(segment => segment is ImposedWall or RadiatingWall))
        {
            for (int row = 0; row < segment.Count; row++)
            {
                threshold[segment.Rows.Station(row)] = segment is ImposedWall ? double.PositiveInfinity : 0;
            }
        }
    }

    public override void Shield(double[] wallTemperature, double[] coefficient, double[] recovery)
    {
        for (int i = 0; i < threshold.Length; i++)
        {
            if (films.Dry[i] < 1 && wallTemperature[i] > threshold[i])
            {
                double wet = (1 - films.Dry[i]) * FilmCoefficient * Math.Min((wallTemperature[i] - threshold[i]) / Onset, 1);
                recovery[i] = double.Lerp(recovery[i], films.Boiling[i], wet / (wet + coefficient[i]));
                coefficient[i] += wet;
            }
        }
    }
}
