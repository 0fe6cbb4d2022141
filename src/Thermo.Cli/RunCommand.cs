namespace Thermo.Cli;

/// <summary><c>thermo run CASE</c>.</summary>
internal sealed class RunCommand : Command
{
    private readonly Argument<string> file = Switches.Case();
    private readonly Option<bool> csv = Switches.Flag("--csv", "Print the result's main table, in SI.");
    private readonly Option<string> table = Switches.Text("--table", "NAME", "Print another of its tables, or 'summary', as CSV.");
    private readonly Option<bool> json = Switches.Flag("--json", "Print the whole result, in SI.");
    private readonly Option<bool> partial = Switches.Flag("--partial", "If a circuit fails, still print and report the stations before.");
    private readonly Option<string> variants = Switches.Text("--variants", "FILE", "Solve once for each row of a table that overrides inputs.");
    private readonly Option<string> units = Switches.Units(), threads = Switches.Threads(), output = Switches.Output();
    private readonly Option<string> report = Switches.Report();
    private readonly Option<string> saveCase =
        Switches.Text("--save-case", "FILE", "Write the thrust chamber that a sizing, a design or a calibration arrives at.");

    public RunCommand(Terminal terminal) : base("run", "Solve a case, and print its verdict, summary and warnings.")
    {
        Add(file);
        Array.ForEach<Option>([csv, table, json, partial, report, saveCase, units, variants, threads, output], Add);
        SetAction(parsed => Run(parsed, terminal));
    }

    private static Result Solve(CaseReader reader, Calculation calculation, Action<Result>? showPartial)
    {
        try
        {
            return calculation.Solve();
        }
        catch (InvalidInputException error)
        {
            throw reader.Locate(error);
        }
        catch (NoSolutionException error) when (showPartial is not null && calculation is ThrustChamber && error.PartialResult() is { } solved)
        {
            showPartial(solved);
            throw;
        }
    }

    private static Action<TextWriter> Writing(string text) => writer => writer.Write(text);

    private static void CheckSaveCase(Calculation calculation, string path, IEnumerable<string> inputs, params string?[] otherOutputs)
    {
        if (calculation is not (EngineSizing or ChannelDesign or Calibration))
        {
            throw new InvalidInputException("--save-case",
                $"a {calculation.Kind} case designs no chamber. Use it with engine-sizing, channel-design or calibration.");
        }

        if (otherOutputs.Any(other => other is not null && OutputFile.Check(other, inputs) == OutputFile.Check(path, inputs)))
        {
            throw new InvalidInputException("--save-case", $"{QuantityText.Quote(path)} is another output too. Give each its own file.");
        }

        OutputFile.Check(path, inputs);
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        parsed.Exclude(json, csv, table);
        string? page = parsed.GetValue(report);
        parsed.Exclude(units, page is null ? [csv, table, json, variants] : []);
        parsed.Exclude(variants, table, json);
        parsed.Exclude(variants, saveCase);
        parsed.Exclude(variants, partial);
        var (shown, threadCount, target) = (parsed.Units(units), parsed.Threads(threads), parsed.GetValue(output));
        var reader = CaseReader.Open(parsed.GetRequiredValue(file));
        var calculation = reader.Read<Calculation>();
        if (parsed.GetValue(variants) is { } rows)
        {
            SweepCommand.Stream(Sweep.Of(calculation).WithVariants(rows).WithThreads(threadCount), target, page, shown, terminal);
            return;
        }

        if (calculation is Uncertainty study && parsed.GetValue(threads) is not null)
        {
            calculation = study with { Threads = threadCount };
        }

        var inputs = InputFiles.Behind(calculation);
        Switches.CheckOutputs(target, page, inputs);
        string? designed = parsed.GetValue(saveCase);
        if (designed is not null)
        {
            CheckSaveCase(calculation, designed, inputs, target, page);
        }

        terminal.Hints.AddRange(calculation is ThrustChamber chamber ? UnitSlips.Of(chamber).Select(slip => slip.Message) : []);
        void Show(Result result) => this.Show(result, calculation, parsed, terminal);
        Show(Solve(reader, calculation, parsed.GetValue(partial) ? Show : null));
    }

    private void Show(Result result, Calculation calculation, ParseResult parsed, Terminal terminal)
    {
        var (shown, page, designed) = (parsed.Units(units), parsed.GetValue(report), parsed.GetValue(saveCase));
        bool isTable = parsed.GetValue(csv) || parsed.GetValue(table) is not null;

        SpareCore.FindWarnings(result);

        // Each of these has done all that can fail before anything is written.
        Action<TextWriter> write = isTable ? ResultOutput.Pick(result, parsed.GetValue(table)).WriteCsv
            : parsed.GetValue(json) ? ResultJson.Of(result).WriteTo
            : Writing(result.ToText(shown) + (result is PartialChamberResult ? StationsText.Of(result.Tables[0], shown) : ""));
        if (designed is not null)
        {
            OutputFile.Write(designed, ((IDesignsChamber)result).Case.ToJson(), calculation);
        }

        if (page is not null)
        {
            result.SaveReport(page, shown);
        }

        terminal.Deliver(parsed.GetValue(output), InputFiles.Behind(calculation), write);

        // An error follows a partial result, and would leave it in the buffer.
        terminal.Output.Flush();

        // The result's warnings hold what the readers noted.
        ReadingNotes.Gathered?.Clear();

        // A table has no room for these, and they must not pass unseen.
        if (isTable)
        {
            foreach (var limit in result.Limits.Where(limit => limit.Status == LimitStatus.Broken))
            {
                terminal.Error.WriteLine(QuantityText.Printable($"Limit broken: {limit.Label}."));
            }

            terminal.Warn(result.Warnings.Select(warning => warning.Message), shown);
        }
    }
}
