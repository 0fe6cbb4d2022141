namespace Thermo.Solvers;

/// <summary>One step along the wall, as the weights of a backward difference: dφ/ds = Now φ − Last φ₁ − Earlier φ₂.</summary>
/// <param name="Length">Of this step.</param>
/// <param name="Ratio">This step over the one before it; zero gives a difference of first order.</param>
/// <param name="Scale">The grid's scale M here.</param>
/// <param name="LastScale">One station back.</param>
/// <param name="EarlierScale">Two stations back.</param>
/// <param name="LastSpeed">The edge speed one station back, as a share of the one here.</param>
/// <param name="EarlierSpeed">Two stations back.</param>
internal readonly record struct LayerStride(
    double Length, double Ratio, double Scale, double LastScale, double EarlierScale, double LastSpeed, double EarlierSpeed)
{
    public double Now => Last + Earlier;

    public double Last { get; } = (1 + Ratio) / Length;

    public double Earlier { get; } = -Ratio * Ratio / ((1 + Ratio) * Length);

    /// <summary>d ln uₑ/ds.</summary>
    public double Acceleration => Last * (1 - LastSpeed) + Earlier * (1 - EarlierSpeed);
}
