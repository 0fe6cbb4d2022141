using System.Globalization;

namespace Thermo.Core;

/// <summary>
/// An engine from a .cfg file of RPA (Rocket Propulsion Analysis), in either of its formats, as a thrust chamber.
/// </summary>
public sealed class RpaImport
{
    internal const int MaxMegabytes = 1;

    private const int LongestText = 10_000, MostKeys = 40;

    private RpaImport(string text, string name, InputFiles files)
    {
        var root = Root(text, name);
        List<string> remarks = [];
        var chamber = Read(root, remarks);
        remarks.AddRange(UnitSlips.Of(chamber).Select(slip => slip.Message));
        string? title = Brief(root.Text("name|engineDefinition.name"));
        string? info = Brief(root.Text("info|engineDefinition.description"));
        if (LeftOut(root) is [_, ..] keys)
        {
            remarks.Add($"Left out: {string.Join(", ", keys.Take(MostKeys))}{(keys.Count > MostKeys ? " and more" : "")}.");
        }

        Remarks = [.. remarks.Distinct()];
        string[] notes = [.. info is null ? [] : (string[])[info], "Imported from RPA.", .. Remarks];
        Chamber = chamber with { Name = title, Notes = string.Join('\n', notes), LoadedFrom = files };
    }

    /// <summary>The chamber, which needs no other file. Its notes hold the <see cref="Remarks"/>.</summary>
    public ThrustChamber Chamber { get; }

    /// <summary>What was left out, what had to be assumed, and what looks like a slip of units.</summary>
    public IReadOnlyList<string> Remarks { get; }

    /// <summary>Reads a file.</summary>
    /// <exception cref="InvalidInputException">
    /// It is damaged or not RPA's, gives the engine no size, or names a species that the library lacks. The message gives the line.
    /// </exception>
    public static RpaImport Load(string path) =>
        new(InputFile.Decode(InputFile.Read(path, MaxMegabytes).Span, path), path, new([Path.GetFullPath(path)]));

    /// <inheritdoc cref="Load" path="/exception"/>
    /// <summary>Reads the text of a file.</summary>
    public static RpaImport Parse(string text)
    {
        if (Check.Given(text, nameof(text), "Give the text of a .cfg file.").Length > MaxMegabytes * InputFile.Megabyte)
        {
            throw new InvalidInputException(nameof(text), $"is larger than the limit of {MaxMegabytes} MB. Is it a file of RPA?");
        }

        return new(text, "RPA file", default);
    }

    /// <summary>Six digits, so that a figure that was worked out reads like one that was typed.</summary>
    internal static double Rounded(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static RpaNode Root(string text, string name)
    {
        text = text.TrimStart('\uFEFF');
        bool isJson = text.AsSpan().TrimStart() is ['{', ..];
        var root = new RpaNode(isJson ? CaseNode.Parse(text, name) : LibConfig.Parse(text, name), name, omitsDefaults: isJson);
        return root.Find(isJson ? "engineDefinition" : "combustionChamberConditions") is not null ? root
            : throw root.Error("describes no engine as RPA does. Give a .cfg file that RPA saved.");
    }

    private static ThrustChamber Read(RpaNode root, List<string> remarks)
    {
        try
        {
            var engine = new RpaEngine(root, remarks);
            var bare = new ThrustChamber { Gas = engine.Gas, Contour = engine.Contour };
            var chamber = new RpaCooling(engine, remarks).Apply(bare, root.Find("chamberCooling|thermalAnalysis"));

            // What a run would refuse before it starts is refused now.
            _ = new ChamberProblem(chamber);
            return chamber;
        }
        catch (ThermoException error) when (!error.Message.StartsWith(root.Place, StringComparison.Ordinal))
        {
            throw new InvalidInputException(root.Place, $"makes no chamber here. In our terms, {error.Message}", error);
        }
    }

    private static List<string> LeftOut(RpaNode root)
    {
        root.Skip("version", "application", "engineDefinition.propulsionSystem", "nozzleFlow.calculateNozzleFlow",
            "generalOptions|nozzleConditions.nozzleFlowEffcets", "nozzleFlow.ambientConditions|nozzleConditions.ambientConditions",
            "nozzleConditions.reactionEficiency.estimateReactionEfficiency",
            "nozzleConditions.nozzleEficiency.estimateBellNozzleEfficicncy");
        double throttle = root.Number("thermalAnalysis.generalOptions.throttleLevel") ?? 1;
        var keys = root.Unread().Distinct().Select(key => QuantityText.Quote(key)[1..^1]);
        return throttle == 1 ? [.. keys] : ["throttleLevel (the engine is at full thrust)", .. keys];
    }

    private static string? Brief(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : text[..Math.Min(text.Length, LongestText)].Trim();
}
