namespace Thermo.Validation;

/// <summary>Writes the validation page and its plots, or checks that the page's figures are current.</summary>
internal static class Program
{
    private const string Usage = """
        Usage: dotnet run --project tools/Thermo.Validation -c Release -- ENGINES [DOCS] [--check | --survey]
          ENGINES  A folder with a subfolder for each engine, which holds its case.json and expected.csv.
                   The rigs are in the folder "rigs" beside it.
          DOCS     Where validation.md and its plots go; docs/methods by default.
          --check  Writes nothing, and exits with 1 if a figure of the page is stale or a plot is missing.
          --survey Writes nothing, and prints the seeded channels' errors and the resolved model's on a finer grid. It takes minutes.
        """;

    public static int Run(string[] arguments, TextWriter output)
    {
        string[] folders = [.. arguments.Where(argument => argument is not ("--check" or "--survey"))];
        if (folders.Length is not (1 or 2) || folders.Any(folder => folder.StartsWith('-')))
        {
            output.WriteLine(Usage);
            return 2;
        }

        try
        {
            string docs = folders.ElementAtOrDefault(1) ?? "docs/methods";
            if (!Directory.Exists(docs))
            {
                throw new InvalidInputException(docs,
                    "is not a folder. Run this from the repository's root, or name the folder for the page.");
            }

            string rigs = Path.GetFullPath(Path.Combine(folders[0], "..", "rigs"));
            var engines = Engine.All(folders[0], rigs);
            var walls = WallRig.All(rigs, engines);
            if (arguments.Contains("--survey"))
            {
                Survey.Run(walls, engines, output);
                return 0;
            }

            var page = new Page(engines, rigs, walls);
            if (!arguments.Contains("--check"))
            {
                page.Save(docs);
                output.WriteLine($"Wrote {Path.Combine(docs, Page.FileName)} and its plots.");
                return 0;
            }

            var faults = page.Faults(docs).ToList();
            faults.ForEach(output.WriteLine);
            output.WriteLine(faults.Count == 0 ? "The page is current." : "The page is stale. Run this without --check.");
            return faults.Count == 0 ? 0 : 1;
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            output.WriteLine(error.Message);
            return 2;
        }
    }

    private static int Main(string[] arguments) => Run(arguments, Console.Out);
}
