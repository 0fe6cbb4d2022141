namespace Thermo.Apps;

/// <summary>Reads a logger's table into traces, and says what is missing from them.</summary>
internal sealed class LoggerTable
{
    private const int FewestRows = 4, MostUnreadable = 10_000;

    private readonly TableFile table;
    private readonly double[] time;

    public LoggerTable(FiringTest test)
    {
        table = Check.Given(test.Readings, "readings", "Name a file, or give the table.").Table;
        if (table.RowCount < FewestRows)
        {
            throw new InvalidInputException(table.Name, $"has {table.RowCount} rows of readings. Give the whole log of the firing.");
        }

        var clock = test.TimeColumn is { } name ? table.Require(Dimension.Time, name)
            : table.Find(Dimension.Time, "time", "время", "elapsed", "elapsed time", "timestamp") ?? table.Find(Dimension.Time, "t")
                ?? throw table.Missing(Dimension.Time, "time");
        time = clock.Numbers();
        double[] steps = [.. time.Skip(1).Zip(time, (next, before) => next - before)];
        if (Array.FindIndex(steps, step => !(step > 0)) is >= 0 and var row)
        {
            throw clock.Error(row + 1, $"the clock {(steps[row] == 0 ? "stands still" : "runs backward")}, from {clock.Text(row)} to " +
                $"{clock.Text(row + 1)}. Keep one run in the table, by rising time and with enough digits to tell the rows apart.");
        }

        // The mean of the ordinary steps, since a clock with few digits jitters.
        double median = steps.Order().ElementAt((steps.Length - 1) / 2);
        Usual = Check.Within(steps.Where(step => step < 1.5 * median).Average(), 1e-7, 1e4, $"{table.Name} (the time between rows)",
            Dimension.Time);
        Check.Within(time[^1] - time[0], 0, 1e6, $"{table.Name} (the time that it covers)", Dimension.Time);
        if (Enumerable.Range(0, steps.Length).Where(i => steps[i] > SampledTraces.Gap * Usual).ToList() is [_, ..] gaps)
        {
            Warnings.Add(new(WarningKind.Input, Harm.Unsafe, $"{table.Name} has a gap with no rows " +
                $"{ReadingNotes.Some(gaps.ConvertAll(i => Span(time[i], time[i + 1])))}. {Bridged}"));
        }

        double? noise = test.Noise is { } given ? Check.Within(given.Kelvins, 0, 100, "noise", Dimension.TemperatureDifference) : null;
        Traces = ChamberInputs.Items(test.Thermocouples, "thermocouples", most: 50).Count > 0
            ? [.. test.Thermocouples.Select((sensor, i) => Read(Check.Given(sensor.Name, $"thermocouples[{i}].name", "Name its column."), noise))]
            : throw new InvalidInputException("thermocouples", "is empty. Give each one's column, position and depth.");
        double first = Traces.Max(trace => trace.Time[0]), last = Traces.Min(trace => trace.Time[^1]);
        double least = first + (FewestRows - 1.01) * Usual;
        Until = test.Until is { } until ? Check.Within(until.Seconds, least, double.MaxValue, "until", Dimension.Time) : null;
        if (last < least)
        {
            throw new InvalidInputException("thermocouples", "share too few rows in which all of them read. Leave out the one that fails.");
        }
    }

    /// <summary>The usual time between rows.</summary>
    public double Usual { get; }

    public double? Until { get; }

    public SensorTrace[] Traces { get; }

    public List<Warning> Warnings { get; } = [];

    private static string Bridged => "A straight line stands in for the readings, and where that spans several steps the flux is left blank.";

    public static string Span(double from, double to) => $"from {Dimension.Time.FormatLimit(from)} to {Dimension.Time.FormatLimit(to)}";

    private SensorTrace Read(string name, double? noise)
    {
        var column = table.Require(Dimension.Temperature, name);
        var readings = new double[time.Length];
        InvalidInputException? fault = null;
        for (int row = 0, unreadable = 0; row < readings.Length; row++)
        {
            try
            {
                readings[row] = column.Value(row) ?? double.NaN;
            }
            catch (InvalidInputException error) when (++unreadable < MostUnreadable)
            {
                readings[row] = double.NaN;
                fault ??= error;
            }
        }

        var trace = new SensorTrace(time, readings, noise);
        int[] lost = [.. Enumerable.Range(0, time.Length).Except(trace.Rows)];
        if (trace.Rows.Length < Math.Max(FewestRows, time.Length / 20))
        {
            throw fault ?? column.Error(lost[0], "has too few readings that can be the wall's: from here they are empty, impossible or " +
                "behind a jump. Leave this thermocouple out, or check its unit.");
        }

        int[] inside = [.. lost.Where(row => row > trace.Rows[0] && row < trace.Rows[^1])];
        if (inside.Length > 0)
        {
            Warnings.Add(new(WarningKind.Input, Harm.Unsafe,
                $"{column.Name} drops out in {table.Places(inside)} of {table.Name}: " +
                $"it is empty or unreadable, or jumps and comes back. {Bridged}"));
        }

        if (trace.Rows[0] > 0 || trace.Rows[^1] < time.Length - 1)
        {
            Warnings.Add(new(WarningKind.Input, Harm.Unsafe, $"{column.Name} reads only {Span(trace.Time[0], trace.Time[^1])}; outside that it " +
                "is empty, impossible or behind a jump. The whole reduction is cut to that time, unless you leave this thermocouple out."));
        }

        return trace;
    }
}
