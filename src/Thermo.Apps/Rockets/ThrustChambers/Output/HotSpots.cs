namespace Thermo.Apps;

/// <summary>
/// The cross-sections by which one verdict judges the wall's temperatures: those that the case asked for, and a few of its own where the
/// rib formula, which takes the wall as even across a pitch, may hide a broken limit. Its own credit a floor that boils, as the
/// formula does, so that what they add to it is the unevenness alone.
/// </summary>
internal sealed class HotSpots
{
    // Shares of the wall's excess over the coolant: the estimate from which a section is solved whatever the limits, the miss that
    // disowns the formula, and what the estimate may fall short by.
    private const double Suspect = 0.15, Gross = 0.25, Shortfall = 0.06;

    // The sections that are solved for one limit of one circuit, and the share of its rows that each stands for on either side.
    private const int MostProbes = 6;
    private const double Neighbourhood = 1.0 / 64;

    private readonly ThrustChamberResult result;
    private readonly Dictionary<(WallSegment, int), ISectionPeaks> solved = [];

    // For each row, how far its hot spot may stand above the formula; zero where it has no cross-section.
    private readonly Dictionary<WallSegment, double[]> rises = [];

    public HotSpots(ThrustChamberResult result)
    {
        this.result = result;
        foreach (var wall in result.Solution.Circuits)
        {
            if (wall.Circuit.Model is not ResolvedCircuit)
            {
                Survey(wall);
            }
        }
    }

    public List<Warning> Warnings { get; } = [];

    /// <summary>A reading with its row's hot spot, if that is known. One that an unknown hot spot may break is added to a list.</summary>
    public LimitReading Judged(StationLimit limit, LimitReading reading, List<LimitReading> near)
    {
        if (limit.InSection is null || reading.Row.Cooled is null)
        {
            return reading;
        }

        if (Known(reading.Row) is { } section)
        {
            return In(limit, reading, section);
        }

        if (reading.Value <= reading.Allowed && Overshoot(reading) > 0)
        {
            near.Add(reading);
        }

        return reading;
    }

    /// <summary>Solves the sections where the readings of one circuit are likeliest to break, until one does.</summary>
    public IEnumerable<LimitReading> Probe(StationLimit limit, List<LimitReading> near)
    {
        // The estimate ranks the places only roughly, so the peaks of the formula itself come first.
        List<LimitReading> places = [.. Peaks(near, reading => -reading.Margin), .. Peaks(near, Overshoot)];
        for (int probe = 0; probe < MostProbes && places.Count > 0; probe++)
        {
            var mean = places[0];
            places.RemoveAll(other => Math.Abs(other.Row.Row - mean.Row.Row) <= Neighbourhood * mean.Row.Segment.Count);
            if (Solve(mean.Row) is not { } section)
            {
                continue;
            }

            solved[(mean.Row.Segment, mean.Row.Row)] = section;
            var hottest = In(limit, mean, section);
            yield return hottest;
            if (hottest.Margin < 0)
            {
                Warn(WarningKind.Assumption, mean.Row, hottest.Value, mean.Value, $", and that breaks the limit {limit.Key}.");
                yield break;
            }
        }
    }

    // The highest local maxima along the flow.
    private static IEnumerable<LimitReading> Peaks(List<LimitReading> readings, Func<LimitReading, double> height) => readings
        .Where((reading, i) => (i == 0 || height(reading) > height(readings[i - 1]))
            && (i == readings.Count - 1 || height(reading) >= height(readings[i + 1])))
        .OrderByDescending(height).Take(MostProbes / 2);

    private static LimitReading In(StationLimit limit, LimitReading mean, ISectionPeaks section) =>
        mean with { Value = Math.Max(mean.Value, limit.InSection!(mean.Row, section)) };

    // Null where the field does not settle, which must not take away a result that did not ask for it.
    private static SectionField? Solve(ChamberRow row)
    {
        try
        {
            return new SectionSolver().Solve(ChamberSections.WithBoiling(row));
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }

    private double Overshoot(LimitReading reading) => reading.Value + rises[reading.Row.Segment][reading.Row.Row] - reading.Allowed;

    private ISectionPeaks? Known(ChamberRow row) => ResolvedPeaks.At(row.Cooled, row.Row) is { } resolved ? resolved
        : result.Sections.Count + solved.Count == 0 ? null
        : result.Sections.GetValueOrDefault((row.Segment, row.Row)) ?? solved.GetValueOrDefault((row.Segment, row.Row));

    // Estimates every row's hot spot, and solves the hottest of those at which the formula itself is in doubt.
    private void Survey(CooledWall wall)
    {
        double[] rise = rises[wall] = new double[wall.Count];
        int liner = wall.Stack.Layers.Count - 1;
        var (worst, hottest, cause) = (default(ChamberRow), 0.0, "");
        for (int i = 0; i < wall.Count; i++)
        {
            var row = new ChamberRow(result.Solution, wall, i);
            if (!ChamberSections.IsRectangular(row))
            {
                continue;
            }

            // Boiling evens out a floor, but not the wall over a rib.
            bool boils = wall.Boiling?.FloorFlux[i] > 0;
            var estimate = HotSpotEstimate.At(wall, i, ChamberSections.Land(row));
            double face = row.Face(liner)!.Value, excess = Math.Abs(face - wall.Stream.Bulk.Temperature[i]);
            double doubt = boils ? estimate.OverRib : estimate.Rise;
            rise[i] = doubt + Shortfall * excess;
            if (doubt > Suspect * excess && face + doubt > hottest)
            {
                (worst, hottest) = (row, face + doubt);
                cause = doubt == estimate.OverRib ? "ribs are too broad" : "channels are too wide";
            }
        }

        if (hottest > 0 && Solve(worst) is { } section)
        {
            double formula = worst.Face(liner)!.Value, peak = section.LayerPeaks[ChamberSections.LayerIndex(worst, liner)].Temperature;
            if (peak - formula > Gross * (formula - worst.CoolantTemperature))
            {
                solved[(wall, worst.Row)] = section;
                Warn(WarningKind.OutsideRange, worst, peak, formula,
                    $": the {cause} for it. The verdict takes the hotter figure. Use more channels.");
            }
        }
    }

    private void Warn(WarningKind kind, ChamberRow row, double peak, double formula, string ending) => Warnings.Add(new(kind, Harm.Unsafe,
        $"{row.Cooled!.Circuit.Field}: at x = {Dimension.Length.Format(row.X)} the wall's cross-section reaches "
        + $"{Dimension.Temperature.Format(peak)}, where the rib formula gives {Dimension.Temperature.Format(formula)}{ending}"));
}
