using System.Globalization;

namespace Thermo.Validation;

/// <summary>The page's tables and figures. A figure is null where there was no solution or nothing was published.</summary>
internal static class Markdown
{
    public static string Grid(string[] header, IEnumerable<string[]> rows) =>
        string.Join('\n', [Row(header), "|" + string.Concat(header.Select(_ => "---|")), .. rows.Select(Row)]);

    /// <summary>A row that heads the ones below it. Markdown fills it up with empty cells.</summary>
    public static string[] Heading(string text) => [$"**{text}**"];

    public static string Number(double? value, int decimals = 0) =>
        value is { } number
            ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture).Replace('-', '−')
            : "–";

    public static string Signed(double? value) => (value > 0.5 ? "+" : "") + Number(value);

    public static string Percent(double? share) => Signed(100 * share);

    /// <summary>A name as a case file has it.</summary>
    public static string Kebab(Enum value) => new Slot(value.GetType()).WordOf(value)!;

    private static string Row(string[] cells) => "|" + string.Concat(cells.Select(cell => cell.Length == 0 ? " |" : $" {cell} |"));
}
