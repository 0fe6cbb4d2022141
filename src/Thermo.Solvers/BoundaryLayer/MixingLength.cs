using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// The turbulence closure, μₜ = ρ l² |∂u/∂y|: Kays and Crawford's mixing length and turbulent Prandtl number, with Bradshaw's
/// corrections for a curved wall and an expanding gas. The damping near the wall takes the local density and viscosity, as a strongly
/// cooled layer needs.
/// </summary>
internal static class MixingLength
{
    /// <summary>The length, in wall units, over which the sublayer answers a change of the pressure gradient.</summary>
    public const double SublayerLag = 4000;

    /// <summary>The length, in thicknesses of the layer, over which the turbulence answers an extra strain.</summary>
    public const double StrainLag = 10;

    /// <summary>
    /// The p⁺ at which a layer begins to revert to laminar flow. The sublayer thickens no further beyond it: left to go on, the closure
    /// collapses to a laminar flux a third as great, which no designer could count on.
    /// </summary>
    private const double RevertingGradient = -0.018;

    private const double Karman = 0.41, OuterShare = 0.085, Sublayer = 25, Favourable = 30.175, Adverse = 20.59;
    private const double Convex = 7, Concave = 4, Dilating = 10;
    private const double OuterPrandtl = 0.85, Conduction = 0.3;

    // exp(−25) is 10⁻¹¹.
    private const double Undamped = 25;

    /// <summary>1/A⁺ at a pressure gradient p⁺ = μ (dp/ds)/(ρ² u_τ³), with the wall's properties.</summary>
    public static double DampingRate(double gradient) =>
        (1 + (gradient < 0 ? Favourable * Math.Max(gradient, RevertingGradient) : Adverse * gradient)) / Sublayer;

    /// <param name="height">The distance from the wall.</param>
    /// <param name="damping">y⁺/A⁺.</param>
    /// <param name="thickness">Where the speed is 99 % of the edge's.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Length(Wide height, Wide damping, double thickness) =>
        Wide.Min(Karman * height, OuterShare * thickness) * Risen(damping);

    /// <summary>The extra rates of strain over the speed, each with its weight. A convex wall and an expansion damp turbulence.</summary>
    /// <param name="curvature">κ, above zero on a convex wall.</param>
    /// <param name="dilatation">div u/u.</param>
    public static double ExtraStrain(double curvature, double dilatation) =>
        2 * curvature * (curvature > 0 ? Convex : Concave) + Dilating * dilatation;

    /// <summary>div u/u = M² d ln u/ds. Bradshaw's correction for it is of supersonic layers, and is used only there.</summary>
    public static double Dilatation(double mach, double acceleration) => mach > 1 ? mach * mach * acceleration : 0;

    /// <summary>1/(1 + e u/(∂u/∂y)) with e of <see cref="ExtraStrain"/>, within 0.5 to 1.5.</summary>
    /// <remarks>Only the ratio of the speed to the shear rate counts.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide StrainFactor(double extraStrain, Wide speed, Wide shearRate)
    {
        Wide rate = shearRate + 1e-30, strained = rate + extraStrain * speed;
        return Wide.Max(0.5, rate / Wide.Max(strained, rate * (1 / 1.5)));
    }

    /// <summary>μₜ/Prₜ from μₜ and μ/Pr. Prₜ is 0.85 away from the wall and twice that at it, where eddies lose heat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide EddyDiffusivity(Wide eddyViscosity, Wide diffusivity)
    {
        // With a = 0.3 Peₜ √0.85, Prₜ = 0.85/(1/2 + a − a² (1 − exp(−1/a))). The bound keeps the arithmetic sound and costs under 1e-3.
        Wide a = Wide.Min(Conduction * Math.Sqrt(OuterPrandtl) * eddyViscosity / diffusivity, 1000);
        return eddyViscosity * (1 / OuterPrandtl) * Wide.MultiplyAdd(a, 1 - a * Risen(1 / a), 0.5);
    }

    /// <summary>1 − exp(−x). Much of the layer is where that is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Risen(Wide x) => (Undamped - x).IsBelow(0) ? 1 : 1 - Wide.Exp(0 - x);
}
