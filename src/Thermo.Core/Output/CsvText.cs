using System.Globalization;
using System.Text;

namespace Thermo.Core;

/// <summary>
/// Builds CSV that is the same under every culture, with one line a row, and in which no text runs as a spreadsheet's formula.
/// </summary>
internal sealed class CsvText
{
    private readonly StringBuilder text = new();
    private bool isInRow;

    /// <summary>A number with all its digits, or an empty cell.</summary>
    public CsvText Add(double? value)
    {
        Separate();
        if (value is { } number)
        {
            text.Append(CultureInfo.InvariantCulture, $"{number}");
        }

        return this;
    }

    public CsvText Add(string? words)
    {
        Separate();
        if (!string.IsNullOrEmpty(words))
        {
            string cell = HasControls(words) ? QuantityText.Printable(words) : words;
            cell = cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !Numeral.IsWhole(cell) ? "'" + cell : cell;
            text.Append(cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
        }

        return this;
    }

    public CsvText Add(Figure? figure) => figure?.Text is { } words ? Add(words) : Add(figure?.Value);

    public CsvText AddAll(IEnumerable<string> cells) => cells.Aggregate(this, (csv, cell) => csv.Add(cell));

    public CsvText EndRow()
    {
        text.Append('\n');
        isInRow = false;
        return this;
    }

    /// <summary>Writes what it holds, and starts afresh.</summary>
    public void MoveTo(TextWriter writer)
    {
        writer.Write(text);
        text.Clear();
    }

    /// <summary>The reason for a row's note.</summary>
    public static string Reason(Exception error) =>
        error is ThermoException ? error.Message : $"Internal error ({error.GetType().Name}): {error.Message}";

    /// <inheritdoc/>
    public override string ToString() => text.ToString();

    private static bool HasControls(ReadOnlySpan<char> words) =>
        words.ContainsAnyInRange('\0', '\u001F') || words.ContainsAnyInRange('\u007F', '\u009F');

    private void Separate()
    {
        if (isInRow)
        {
            text.Append(',');
        }

        isInRow = true;
    }
}
