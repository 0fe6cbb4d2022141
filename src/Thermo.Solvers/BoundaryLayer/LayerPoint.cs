namespace Thermo.Solvers;

/// <summary>The state that the boundary layer is likely to be in. The heat flux is least certain where it is not turbulent.</summary>
public enum LayerRegime
{
    /// <summary>Turbulent and attached, as the solver takes it.</summary>
    Turbulent,

    /// <summary>The Reynolds number of the momentum thickness is too low to sustain turbulence. The true flux may be lower.</summary>
    Laminar,

    /// <summary>
    /// The acceleration is strong enough to put turbulence out. The closure lowers the flux; the true one may lie on either side.
    /// </summary>
    Relaminarising,

    /// <summary>The pressure rises faster than the layer can bear. It is computed as attached, and will peak where it reattaches.</summary>
    Separating,
}

/// <summary>The solved layer at one station, in SI.</summary>
internal readonly record struct LayerPoint
{
    /// <summary>Into the wall.</summary>
    public double HeatFlux { get; init; }

    /// <summary>The flux per unit of enthalpy difference if that difference were the same all along the wall. Always positive.</summary>
    public double UniformCoefficient { get; init; }

    public double Shear { get; init; }

    /// <summary>Where the speed is 99 % of the edge's.</summary>
    public double Thickness { get; init; }

    /// <summary>Negative where a cold wall makes the layer denser than it is slow.</summary>
    public double DisplacementThickness { get; init; }

    public double MomentumThickness { get; init; }

    /// <summary>∫ρu (H₀ − H) dy, W/m.</summary>
    public double EnthalpyDeficit { get; init; }

    /// <summary>ρₑuₑθ/μₑ.</summary>
    public double Reynolds { get; init; }

    /// <summary>K = (νₑ/uₑ²) duₑ/ds.</summary>
    public double Acceleration { get; init; }

    public LayerRegime Regime { get; init; }
}
