namespace Thermo.Core;

/// <summary>The ranges of a description's numbers.</summary>
public static class InputRanges
{
    // Below every range, and still a whole number that a count can hold.
    private const double Probe = -1e9;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.2);

    /// <summary>
    /// The bounds that an input is checked against in this description, in SI, where the upper may be infinite. They come from the
    /// checks themselves, so they are null where it has none of its own, or where another input is refused first.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no such input; the message suggests the nearest key.</exception>
    public static (double Least, double Most)? RangeOf(this Calculation calculation, string path)
    {
        var input = InputPath.Resolve(Check.Given(calculation, nameof(calculation), "Give a description."), path);
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            var refusal = input.RefusalOf(() => input.WithNumber(calculation, Probe), patience.Token);
            return (refusal?.GetBaseException() as InvalidInputException)?.Range;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
