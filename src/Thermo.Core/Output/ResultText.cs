using System.Text;

namespace Thermo.Core;

/// <summary>A result for the terminal: the verdict, the headline figures and the warnings.</summary>
internal static class ResultText
{
    private const int Width = 110;

    public static string Of(Result result, DisplayUnits units)
    {
        var text = new StringBuilder();
        var calculation = result.Calculation;
        text.Append(string.IsNullOrWhiteSpace(calculation.Name) ? calculation.Kind
            : $"{QuantityText.Printable(calculation.Name)} ({calculation.Kind})").Append('\n');
        if (result.Limits.Count > 0)
        {
            text.Append("\nVerdict: ").Append(Verdict(result.Limits)).Append('\n');
            int labels = result.Limits.Max(limit => limit.Label.Length);
            foreach (var limit in result.Limits.OrderByDescending(limit => limit.Status))
            {
                string status = limit.Status switch { LimitStatus.Broken => "BROKEN", LimitStatus.Met => "met", _ => "-" };
                Wrap(text, $"  {status,-7} {limit.Label.PadRight(labels)}  ", Describe(limit, units));
            }
        }

        text.Append('\n');
        var figures = result.Summary.Where(figure => figure.Value is not null || figure.Text is not null).ToList();
        int width = figures.Select(figure => figure.Label.Length).DefaultIfEmpty().Max();
        foreach (var figure in figures)
        {
            Wrap(text, $"  {figure.Label.PadRight(width)}  ", Format(figure, units));
        }

        foreach (var group in Warnings(result, units))
        {
            text.Append('\n').Append(group.Key).Append('\n');
            foreach (string message in group)
            {
                Wrap(text, "  - ", message);
            }
        }

        return text.ToString();
    }

    /// <summary>The messages under their headings: those about this case, and then those of the method.</summary>
    public static ILookup<string, string> Warnings(Result result, DisplayUnits units) =>
        result.Warnings.ToLookup(warning => warning.IsGeneral ? "True of every run" : "Warnings", warning => warning.Message.In(units));

    /// <summary>The verdict in a sentence.</summary>
    public static string Verdict(IReadOnlyList<Limit> limits)
    {
        int broken = limits.Count(limit => limit.Status == LimitStatus.Broken);
        int open = limits.Count(limit => limit.Status == LimitStatus.NotAssessed);
        int assessed = limits.Count - open;
        string verdict = broken > 0 ? $"{broken} of {assessed} limits broken" : $"{assessed} of {assessed} limits met";
        int lost = limits.Count(limit => limit.IsLostAtBadEnd);
        int judged = limits.Count(limit => limit is { Status: LimitStatus.Met, AtBadEnd: not null });
        int unjudged = assessed - broken - judged;
        string holding = lost > 0 ? $"{lost} of those met may not hold"
            : unjudged > 0 ? $"{judged} {(judged == 1 ? "holds" : "hold")}"
            : "all that are met hold";
        string rest = unjudged > 0 ? $", and {unjudged} {(unjudged == 1 ? "is" : "are")} not judged there" : "";
        string range = judged == 0 ? "" : $"; at the bad end of the likely range, {holding}{rest}";
        return assessed == 0 ? "no limit could be assessed" : verdict + (open == 0 ? "" : $", {open} not assessed") + range;
    }

    /// <summary>A value with its unit.</summary>
    public static string Format(double value, Dimension dimension, DisplayUnits units) => UnitFor(value, dimension, units).Format(value);

    /// <summary>A figure's value with its unit, or its word.</summary>
    public static string Format(Figure figure, DisplayUnits units) =>
        figure.Value is { } value ? Format(value, figure.Dimension, units) : figure.Text?.In(units) ?? "";

    /// <summary>The unit for a value. The engineering units suit an engine; a pipe's flux or length reads better in another.</summary>
    public static DisplayUnit UnitFor(double value, Dimension dimension, DisplayUnits units)
    {
        if (units == DisplayUnits.Celsius && dimension == Dimension.Temperature)
        {
            return new("°C", 1, Constants.IcePoint);
        }

        var unit = units == DisplayUnits.Us ? dimension.Us : dimension.Engineering;
        double size = Math.Abs(unit.FromSi(value));
        if (dimension == Dimension.HeatFlux && Math.Abs(value) is > 0 and < 1e5)
        {
            unit = units == DisplayUnits.Us ? new("Btu/(h ft²)", Dimension.Btu / (3600 * Dimension.Foot * Dimension.Foot))
                : new(dimension.SiUnit, 1);
        }
        else if (units != DisplayUnits.Us && dimension.SiUnit.Length > 0
            && (unit.Scale > 1 ? size is > 0 and < 0.01 : size >= 1e4 && unit.Scale == 1e-3))
        {
            unit = new(dimension.SiUnit, 1);
        }

        return unit;
    }

    /// <summary>A limit's value, place and bound, with the advice where it is broken.</summary>
    public static string Describe(Limit limit, DisplayUnits units)
    {
        if (limit is not { Value: { } value, Allowed: { } allowed })
        {
            return $"not assessed. {limit.Advice.In(units)}";
        }

        string place = limit.Position is { } x ? $" at x = {Format(x, Dimension.Length, units)}" : "";
        string bound = $"{(limit.IsLowerLimit ? "at least" : "at most")} {Format(allowed, limit.Dimension, units)}";
        string advice = limit.Status == LimitStatus.Broken ? $". {limit.Advice.In(units)}" : BadEnd(limit.AtBadEnd, allowed, units);
        return $"{Format(value, limit.Dimension, units)}{place} ({bound}){advice}";
    }

    private static string BadEnd(Limit? limit, double nominalBound, DisplayUnits units)
    {
        if (limit is not { Value: { } value, Allowed: { } allowed })
        {
            return limit is null ? "" : $". Not known at the bad end. {limit.Advice.In(units)}";
        }

        string bound = allowed == nominalBound ? "" : $" against {Format(allowed, limit.Dimension, units)}";
        return $". {(limit.Status == LimitStatus.Met ? "Holds" : "Not met")} at the bad end: {Format(value, limit.Dimension, units)}{bound}";
    }

    private static void Wrap(StringBuilder text, string lead, string words)
    {
        text.Append(QuantityText.Printable(lead));
        int column = lead.Length;
        foreach (string word in QuantityText.Printable(words).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (column > lead.Length && column + 1 + word.Length > Math.Max(Width, lead.Length + 40))
            {
                text.Append('\n').Append(' ', column = lead.Length);
            }

            string spaced = column > lead.Length ? " " + word : word;
            text.Append(spaced);
            column += spaced.Length;
        }

        text.Append('\n');
    }
}
