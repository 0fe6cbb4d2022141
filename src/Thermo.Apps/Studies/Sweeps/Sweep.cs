namespace Thermo.Apps;

/// <summary>
/// Many designs made from one description: a grid over any of its inputs, a table of variants, or both. They are solved on all cores
/// and streamed in a fixed order, whatever the number of threads. A sweep is immutable.
/// </summary>
public sealed class Sweep
{
    /// <summary>The most designs in one sweep.</summary>
    public const long MaxDesigns = 100_000_000;

    private readonly SweepAxis[] axes;
    private readonly Figure[] columns;
    private readonly (int Number, int Of) shard;

    private Sweep(Calculation calculation, SweepAxis[] axes, (int Number, int Of) shard, int threads)
    {
        (Calculation, this.axes, this.shard, Threads) = (calculation, axes, shard, threads);
        columns = [.. axes.SelectMany(axis => axis.Columns)];
        double total = axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        Total = total <= MaxDesigns ? (long)total : throw new InvalidInputException("sweep",
            $"{Dimension.None.Format(total)} designs are beyond the limit of {MaxDesigns}. Use fewer values, or vary fewer inputs at once.");
        if (axes.SelectMany(axis => axis.Paths).CountBy(path => path.Text).FirstOrDefault(path => path.Value > 1).Key is { } twice)
        {
            throw new InvalidInputException(twice, "is varied twice. Name it once.");
        }
    }

    /// <summary>The description that every design starts from.</summary>
    public Calculation Calculation { get; }

    /// <summary>The number of rows that it gives: all designs, or those of its shard.</summary>
    public long Count => End - Start;

    /// <summary>The number of designs in all shards together.</summary>
    internal long Total { get; }

    internal long Start => Total * (shard.Number - 1) / shard.Of;

    internal long End => Total * shard.Number / shard.Of;

    internal int Threads { get; }

    internal bool HasRange { get; private init; }

    /// <summary>The varied inputs, without values.</summary>
    internal IReadOnlyList<Figure> Columns => columns;

    internal IReadOnlyList<SweepAxis> Axes => axes;

    internal bool HasVariants => axes.Any(axis => axis is VariantAxis);

    internal IEnumerable<string> Files =>
        InputFiles.Behind(Calculation).Concat(axes.OfType<VariantAxis>().Select(axis => axis.SourceFile).OfType<string>());

    /// <summary>Starts a sweep from a description.</summary>
    public static Sweep Of(Calculation calculation) =>
        new(Check.Given(calculation, nameof(calculation), "Give the description to vary."), [], (1, 1), Environment.ProcessorCount);

    /// <summary>Varies an input in equal steps, both ends included. A profile takes each value along the whole axis.</summary>
    /// <param name="path">The input, as its path in a case file: <c>circuits[0].massFlow</c>.</param>
    /// <param name="from">The first value, a quantity or a number.</param>
    /// <param name="to">The last value.</param>
    /// <param name="count">The number of values.</param>
    /// <exception cref="InvalidInputException">There is no such input, the values do not suit it, or the designs are too many.</exception>
    public Sweep Varying<T>(string path, T from, T to, int count) where T : struct
    {
        var input = InputPath.Resolve(Calculation, path);
        return Along(ValueAxis.Between(input, ToSi(input, from), ToSi(input, to), count));
    }

    /// <summary>Gives an input each of some values: quantities, numbers, profiles, fluids, or texts as in a case file.</summary>
    /// <param name="path">The input, as its path in a case file: <c>circuits[0].coolant</c>.</param>
    /// <param name="values">The values.</param>
    /// <exception cref="InvalidInputException">There is no such input, the values do not suit it, or the designs are too many.</exception>
    public Sweep Varying<T>(string path, IEnumerable<T> values) where T : notnull
    {
        var input = InputPath.Resolve(Calculation, path);
        return Along(ValueAxis.Among(input, [.. Check.Given(values, input.Text, "Give its values.").Select(value => value switch
        {
            string text => input.Slot.Parse(text, input.Text),
            Place place when input.Slot.IsPlace => place,
            _ when input.Slot.Kind != SlotKind.Number && input.Slot.Type.IsInstanceOfType(value) => value,
            _ => input.Slot.FromSi(ToSi(input, Check.Given<object>(value, input.Text, "Give its values.")), input.Text),
        })]));
    }

    /// <summary>
    /// Adds a CSV or Excel table of variants. Each column is headed by an input's path and unit, <c>gas.pressure [bar]</c>, and each row
    /// overrides the description; an empty cell leaves its input as it is. A column headed <c>variant</c> labels the rows.
    /// </summary>
    /// <exception cref="InvalidInputException">The file is unreadable, or a column names no input.</exception>
    public Sweep WithVariants(string path) => Along(new VariantAxis(Calculation, TableFile.Read(path)));

    /// <summary>Runs on so many threads, not on one for each core.</summary>
    public Sweep WithThreads(int threads) =>
        new(Calculation, axes, shard, Check.Within(threads, 1, OrderedWork.MaxThreads, nameof(threads))) { HasRange = HasRange };

    /// <summary>Adds a chamber's likely range to each row, which takes about three times as long.</summary>
    public Sweep WithRange() => new(Calculation, axes, shard, Threads) { HasRange = true };

    /// <summary>Keeps one of several consecutive parts, so that separate jobs can share the sweep. In order, they make the whole.</summary>
    /// <param name="number">The part, from 1.</param>
    /// <param name="of">The number of parts.</param>
    public Sweep WithShard(int number, int of) => number >= 1 && number <= of
        ? new(Calculation, axes, (number, of), Threads) { HasRange = HasRange }
        : throw new InvalidInputException("shard", $"{number}/{of} is not allowed. Shards count from 1: use 1/N to N/N.");

    /// <summary>Solves the designs as the rows are read, holding only a few at a time. A design that fails is a row with its error.</summary>
    /// <param name="progress">Told the number of rows done, out of <see cref="Count"/>.</param>
    /// <param name="cancellation">Stops the sweep with an <see cref="OperationCanceledException"/>.</param>
    public IEnumerable<SweepRow> Solve(IProgress<long>? progress = null, CancellationToken cancellation = default)
    {
        SweepRow[] Batch(long first, int count) => [.. Enumerable.Range(0, count).Select(i => Solve(first + i, cancellation))];
        foreach (var batch in OrderedWork.Run(Start, End, Threads, Batch, cancellation))
        {
            foreach (var row in batch)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return row;
            }

            progress?.Report(batch[^1].Index + 1 - Start);
        }
    }

    internal Sweep Along(SweepAxis axis) => new(Calculation, [.. axes, axis], shard, Threads) { HasRange = HasRange };

    internal SweepRow Solve(long index, CancellationToken cancellation) => Solve(Describe(index), cancellation);

    /// <summary>A row that shows which figures a design has, and whether it is the design's own and not its stand-in's.</summary>
    internal (SweepRow Row, bool IsOwn) Probe(long index, CancellationToken cancellation)
    {
        var described = Describe(index);
        var standIn = described.Design.StandIn();
        return (Solve(described with { Design = standIn }, cancellation), ReferenceEquals(standIn, described.Design));
    }

    private Described Describe(long index)
    {
        Figure[] inputs = [.. columns];
        var design = Calculation;
        InvalidInputException? refusal = null;
        long stride = Total;
        int column = 0;
        foreach (var axis in axes)
        {
            stride /= axis.Count;
            try
            {
                design = axis.Apply(design, (int)(index / stride % axis.Count), inputs.AsSpan(column));
            }
            catch (InvalidInputException error)
            {
                refusal ??= error;
            }

            column += axis.Columns.Count;
        }

        return new(index, inputs, design, refusal);
    }

    private SweepRow Solve(Described described, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (index, inputs, design, refusal) = described;
        try
        {
            return refusal is not null ? new(index, inputs, null, refusal)
                : new(index, inputs, design, HasRange ? design.Solve(null, cancellation) : design.SolveFleeting(cancellation), HasRange);
        }
        catch (Exception error) when (error is not OutOfMemoryException && !cancellation.IsCancellationRequested)
        {
            // Even a fault of ours, or of the user's own model, in one design must not cost the million others.
            return new(index, inputs, design, error);
        }
    }

    // A bare number or a ratio suits an input that is a number itself; any other quantity must be of the input's own type.
    private static double ToSi(InputPath input, object value)
    {
        value = value is Ratio ratio && input.Dimension.SiUnit.Length == 0 ? ratio.DecimalFractions : value;
        var wanted = input.Slot.IsPlace ? typeof(Length) : (input.Slot.Kind == SlotKind.Profile ? input.Slot.Item! : input.Slot).Type;
        return input.Slot.IsNumeric && Si.For(value.GetType()) is { } si
            && (value.GetType() == wanted || (value is int or double && wanted.IsPrimitive))
            ? si.ToSi(value)
            : throw new InvalidInputException(input.Text, $"takes a {wanted.Name}, not a {value.GetType().Name}. Give values of that type.");
    }

    private readonly record struct Described(long Index, Figure[] Inputs, Calculation Design, InvalidInputException? Refusal);
}
