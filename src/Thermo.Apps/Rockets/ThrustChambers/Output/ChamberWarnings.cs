namespace Thermo.Apps;

/// <summary>Gathers a chamber's warnings. <see cref="Result.Warnings"/> puts them in the order of their harm.</summary>
internal static class ChamberWarnings
{
    public static List<Warning> Of(ThrustChamberResult result)
    {
        var solution = result.Solution;
        List<Warning> warnings = [.. solution.Problem.Inputs.Warnings, .. DoubtfulInputs.Of(solution.Problem), .. GridWarning.Of(result)];
        warnings.AddRange(UnitSlips.Of(solution.Problem.Chamber));
        warnings.AddRange(result.Verdict.Warnings);
        warnings.AddRange(ChannelSurfaces.Warnings(solution.Problem.Chamber));
        result.Life.Warn(warnings);
        var bySegment = Array.ConvertAll(solution.March.Segments, segment => RowsOf(solution, segment));
        new GasSideWarnings(result, warnings).Find(bySegment is [var only] ? only : [.. bySegment.SelectMany(rows => rows)]);
        foreach (var (segment, rows) in solution.March.Segments.Zip(bySegment))
        {
            WallWarnings.Find(segment, rows, warnings);
            if (segment is CooledWall wall)
            {
                new CoolantWarnings(wall, BulkBoiling.Before(wall, rows), warnings).Find();
                BulkBoiling.Warn(wall, rows, warnings);
                GeometryWarnings.Find(wall, rows, warnings);
            }
            else if (segment is PorousWall porous)
            {
                warnings.AddWhere(WarningKind.OutsideRange, Harm.Unsafe, "The porous wall's blowing is too strong for its law", rows,
                    row => porous.FluxRatio[row.Row] < Transpiration.WeakBlowing);
                warnings.AddWhere(WarningKind.Extrapolated, Harm.Doubt,
                    $"The data of {porous.Spec.Coolant.Name} is extended to the porous wall's temperature", rows,
                    row => row.GasSide > porous.Spec.Coolant.Range.MaxTemperature);
            }
        }

        return warnings;
    }

    /// <summary>Where something applies, as "at 12 stations, x from 1 mm to 9 mm"; null if nowhere, and then it allocates nothing.</summary>
    public static string? Places(this ChamberRow[] rows, Func<ChamberRow, bool> applies)
    {
        var (count, first, last) = (0, double.MaxValue, double.MinValue);
        foreach (var row in rows)
        {
            if (applies(row))
            {
                count++;
                first = Math.Min(first, row.X);
                last = Math.Max(last, row.X);
            }
        }

        return count == 0 ? null : Places(count, first, last);
    }

    /// <summary>Adds a warning that ends in the places where it applies, if there are any.</summary>
    public static void AddWhere(
        this List<Warning> warnings, WarningKind kind, Harm harm, string message, ChamberRow[] rows, Func<ChamberRow, bool> applies)
    {
        if (rows.Places(applies) is { } places)
        {
            warnings.Add(new(kind, harm, $"{message} {places}."));
        }
    }

    public static void AddWhere(this List<Warning> warnings, WarningKind kind, Harm harm, string message, IEnumerable<double> positions)
    {
        if (positions.ToList() is [_, ..] x)
        {
            warnings.Add(new(kind, harm, $"{message} {Places(x.Count, x.Min(), x.Max())}."));
        }
    }

    private static ChamberRow[] RowsOf(ChamberSolution solution, WallSegment segment)
    {
        var rows = new ChamberRow[segment.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new(solution, segment, i);
        }

        return rows;
    }

    private static string Places(int count, double first, double last) =>
        first == last ? $"at x = {Dimension.Length.Format(first)}" : $"at {count} stations, x {ChamberInputs.Span(first, last)}";
}
