namespace Thermo.Apps;

/// <summary>One limit of the verdict, at its worst place. Values are SI.</summary>
public sealed class Limit
{
    private Lazy<Limit>? atBadEnd;

    private Limit(string key, string label, Dimension dimension, string advice) =>
        (Key, Label, Dimension, Advice) = (key, label, dimension, advice);

    /// <summary>The name in CSV and JSON, in snake case: <c>coolant_mach</c>.</summary>
    public string Key { get; }
    /// <summary>The name for people.</summary>
    public string Label { get; }
    /// <summary>What it measures.</summary>
    public Dimension Dimension { get; }
    /// <summary>The value at the worst place.</summary>
    public double? Value { get; private init; }
    /// <summary>The most, or for a lower limit the least, that is allowed there.</summary>
    public double? Allowed { get; private init; }
    /// <summary>Whether the value must stay above what is allowed, not below it.</summary>
    public bool IsLowerLimit { get; private init; }
    /// <summary>The axial position of the worst place, m, where there is one.</summary>
    public double? Position { get; private init; }
    /// <summary>What would help; or, for a limit that was not assessed, the data that it needs.</summary>
    public string Advice { get; }

    /// <summary>The room left, as a share of what is allowed; negative where the limit is broken.</summary>
    public double? Margin => (IsLowerLimit ? Value - Allowed : Allowed - Value) / (Allowed is { } allowed and not 0 ? Math.Abs(allowed) : 1);

    /// <summary>Whether it is met.</summary>
    public LimitStatus Status => Margin switch { null => LimitStatus.NotAssessed, >= 0 => LimitStatus.Met, _ => LimitStatus.Broken };

    /// <summary>
    /// The same limit at the bad end of the likely range, which is solved when first read. Null where the result has no range, or the
    /// limit was not assessed.
    /// </summary>
    public Limit? AtBadEnd => atBadEnd?.Value;

    /// <summary>Whether it is met as computed, but not at the bad end.</summary>
    internal bool IsLostAtBadEnd => Status == LimitStatus.Met && AtBadEnd is { Status: not LimitStatus.Met };

    internal static Limit AtMost(
        string key, string label, Dimension dimension, double value, double allowed, string advice, double? position = null) =>
        new(key, label, dimension, advice) { Value = Figure.Finite(value, label), Allowed = Figure.Finite(allowed, label), Position = position };

    internal static Limit AtLeast(
        string key, string label, Dimension dimension, double value, double allowed, string advice, double? position = null) =>
        new(key, label, dimension, advice)
        {
            Value = Figure.Finite(value, label),
            Allowed = Figure.Finite(allowed, label),
            Position = position,
            IsLowerLimit = true,
        };

    internal static Limit NotAssessed(string key, string label, Dimension dimension, string needs) => new(key, label, dimension, needs);

    /// <summary>Given a reason to doubt its value, a limit stays broken but is no longer met.</summary>
    internal Limit InDoubt(string? reason) =>
        reason is not null && Status == LimitStatus.Met ? NotAssessed(Key, Label, Dimension, reason) : this;

    /// <summary>A copy with a way to find its bad end, or with none.</summary>
    internal Limit WithBadEnd(Func<Limit, Limit>? find)
    {
        if (find is null ? atBadEnd is null : Status == LimitStatus.NotAssessed)
        {
            return this;
        }

        var copy = (Limit)MemberwiseClone();
        copy.atBadEnd = find is null ? null : new(() => find(this));
        return copy;
    }
}

/// <summary>Whether a limit is met.</summary>
public enum LimitStatus
{
    /// <summary>The case gives no data for it.</summary>
    NotAssessed,
    /// <summary>It holds everywhere.</summary>
    Met,
    /// <summary>It is broken somewhere.</summary>
    Broken,
}
