using MathNet.Numerics.Distributions;

namespace Thermo.Apps;

/// <summary>One input of an uncertainty study. Its deviations are in tolerances, and keep to the values that the input may take.</summary>
internal sealed record ScatteredInput(InputPath Path, double Size, bool IsShare, Scatter Scatter)
{
    // A normal distribution's tolerance is two standard deviations. Nothing is drawn from beyond seven.
    private const double Sigma = 0.5, NormalReach = 3.5;

    private const int Halvings = 16;

    private static readonly string[] FactorsOfOne = [".calibration", ".heatTransferFactor", ".frictionFactor"];

    // The percentiles between which the input is drawn.
    private (double Low, double High) Kept { get; init; } = (0, 1);

    /// <summary>The share of the stated distribution that lies outside the input's range.</summary>
    public double CutShare => 1 - (Kept.High - Kept.Low);

    /// <summary>Reads a tolerance. A factor that the case leaves at its default is written into it, to be varied about.</summary>
    public static ScatteredInput Read(InputTolerance tolerance, string field, ref Calculation sampled)
    {
        InputPath path;
        try
        {
            path = InputPath.Resolve(sampled, tolerance.Input);
            bool isUnsetFactor = path.Get(sampled) is null && FactorsOfOne.Any(name => path.Text.EndsWith(name, StringComparison.Ordinal));
            sampled = path.Scaled(isUnsetFactor ? path.WithNumber(sampled, 1) : sampled, 1);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{field}.input", error.Message, error);
        }

        var scatter = Check.Defined(tolerance.Distribution ?? Scatter.Normal, $"{field}.distribution");
        if (tolerance.Share is { } share)
        {
            ChamberInputs.Unused(tolerance.Amount, $"{field}.amount", "so is a share");
            return new(path, Check.Within(share, 0, 1, $"{field}.share", Dimension.Share), IsShare: true, scatter);
        }

        var dimension = path.Dimension == Dimension.Temperature ? Dimension.TemperatureDifference
            : path.Dimension == Dimension.Pressure ? Dimension.PressureDifference : path.Dimension;
        string text = Check.Given(tolerance.Amount, $"{field}.amount", "Give it, or a share.");
        double amount = Check.NotNegative(QuantityText.Parse(text, dimension, $"{field}.amount"), $"{field}.amount", dimension);
        return new(path, amount, IsShare: false, scatter);
    }

    public Calculation Apply(Calculation calculation, double deviation) =>
        IsShare ? Path.Scaled(calculation, 1 + Size * deviation) : Path.Shifted(calculation, Size * deviation);

    /// <summary>The deviation at a percentile, from 0 to 1.</summary>
    public double DeviationAt(double percentile)
    {
        double chance = Math.Clamp(double.Lerp(Kept.Low, Kept.High, percentile), 1e-12, 1 - 1e-12);
        return Scatter == Scatter.Uniform ? 2 * chance - 1 : Normal.InvCDF(0, Sigma, chance);
    }

    /// <summary>
    /// Cuts the distribution off where the case refuses the input itself, as it does an efficiency above 1. What is refused of another
    /// field, such as channels that no longer fit, and what has no solution, can really happen and stays in.
    /// </summary>
    public ScatteredInput WithinRange(Calculation nominal, string field, CancellationToken cancellation)
    {
        double reach = Scatter == Scatter.Uniform ? 1 : NormalReach;
        double low = Edge(nominal, -reach, cancellation), high = Edge(nominal, reach, cancellation);
        if (low == 0 && high == 0)
        {
            throw new InvalidInputException($"{field}.input", $"{Path.Text} may take no other value in this case. Vary another input.");
        }

        return this with { Kept = (low == -reach ? 0 : PercentileOf(low), high == reach ? 1 : PercentileOf(high)) };
    }

    private double PercentileOf(double deviation) => Scatter == Scatter.Uniform ? (deviation + 1) / 2 : Normal.CDF(0, Sigma, deviation);

    // A refusal may name no bounds, and a profile moves as a whole, so the edge is found by halving.
    private double Edge(Calculation nominal, double farthest, CancellationToken cancellation)
    {
        bool IsRefused(double deviation) => Path.RefusalOf(() => Apply(nominal, deviation), cancellation) is not null;
        if (!IsRefused(farthest))
        {
            return farthest;
        }

        double taken = 0, refused = farthest;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (taken + refused) / 2;
            (taken, refused) = IsRefused(middle) ? (taken, middle) : (middle, refused);
        }

        return taken;
    }
}
