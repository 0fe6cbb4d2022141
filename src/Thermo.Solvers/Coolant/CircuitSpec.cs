namespace Thermo.Solvers;

/// <summary>
/// The turbulent Nusselt number in a smooth, straight channel, on the hydraulic diameter and the bulk's conductivity. The march puts
/// its factors for roughness, bends and the entrance on top.
/// </summary>
/// <param name="reynolds">Reynolds number on the hydraulic diameter.</param>
/// <param name="bulk">The coolant's properties in the bulk.</param>
/// <param name="wall">Those at the mean temperature of the wetted faces.</param>
public delegate double NusseltFormula(double reynolds, FluidProperties bulk, FluidProperties wall);

/// <summary>One flow of coolant, from its inlet through its passes, in SI.</summary>
public sealed record CircuitSpec
{
    /// <summary>Describes a circuit.</summary>
    /// <param name="coolant">Any fluid that has a density, cp, viscosity and conductivity.</param>
    /// <param name="inlet">Its static state at the inlet, in one phase.</param>
    /// <param name="passes">In the order of the flow. One that starts elsewhere than the last one ended is fed by a pipe.</param>
    /// <param name="nusselt">Your own correlation; by default the built-in one that suits the coolant.</param>
    public CircuitSpec(Fluid coolant, FluidState inlet, IReadOnlyList<PassSpec> passes, NusseltFormula? nusselt = null)
        : this(coolant, inlet, passes, nusselt is null ? null : new FormulaCoolantModel(nusselt) { NeedsWallState = true }, "circuit") { }

    /// <summary>With any model, and with <paramref name="field"/> as its name in messages.</summary>
    internal CircuitSpec(Fluid coolant, in FluidState inlet, IReadOnlyList<PassSpec> passes, CoolantModel? model, string field)
    {
        Coolant = Check.Given(coolant, nameof(coolant), "Give a fluid.");
        Inlet = inlet is { Pressure: > 0 and < double.PositiveInfinity, Cp: > 0, Viscosity: > 0, Conductivity: > 0 } ? inlet
            : throw new InvalidInputException(nameof(inlet),
                "has no pressure, cp, viscosity or conductivity. Give a single-phase state of a fluid that has them all.");
        Passes = WallSpec.Listed(passes, nameof(passes));
        for (int k = 1; k < Passes.Length; k++)
        {
            Passes[k] = Passes[k] with { Continues = Passes[k].FollowsOn(Passes[k - 1]) };
        }

        Model = model ?? CoolantModels.Default(coolant, inlet);
        Field = field;
    }

    /// <summary>The resistance of a deposit on the wetted faces, m² K/W.</summary>
    public double Fouling { get; init => field = Check.NotNegative(value, nameof(Fouling), Dimension.AreaResistance); }

    /// <summary>A factor on the coolant-side coefficient.</summary>
    public double HeatTransferFactor { get; init => field = Check.Positive(value, nameof(HeatTransferFactor)); } = 1;

    /// <summary>A factor on friction.</summary>
    public double FrictionFactor { get; init => field = Check.NotNegative(value, nameof(FrictionFactor)); } = 1;

    /// <summary>Whether bends change heat transfer and friction.</summary>
    public bool Curvature { get; init; } = true;

    /// <summary>Whether the developing flow behind an inlet changes them.</summary>
    public bool Entrance { get; init; } = true;

    internal string Field { get; }

    internal Fluid Coolant { get; }

    internal FluidState Inlet { get; init; }

    internal PassSpec[] Passes { get; init; }

    internal CoolantModel Model { get; init; }

    private sealed class FormulaCoolantModel(NusseltFormula nusselt) : CoolantModel
    {
        public override Provenance Source { get; } = new("The caller's own correlation", "");

        public override void Evaluate(ChannelFlow flow, int start, int end)
        {
            for (int row = start; row < end; row++)
            {
                flow.LogNusselt[row] = Math.Log(Check.Positive(nusselt(flow.Reynolds[row], flow.Bulk[row], flow.Wall![row]), nameof(nusselt)));
            }
        }
    }
}

/// <summary>One run of a circuit along the wall, in SI. Passes that overlap share the circumference.</summary>
public sealed record PassSpec
{
    /// <summary>Describes a pass.</summary>
    /// <param name="from">The axial position at which the coolant enters.</param>
    /// <param name="to">That at which it leaves.</param>
    /// <param name="massFlow">Through all its channels. What it has more than the pass before joins in the inlet's state.</param>
    /// <param name="channels">Its channels.</param>
    public PassSpec(double from, double to, double massFlow, ChannelSpec channels)
    {
        From = Polyline.Snap(Check.Finite(from, nameof(from), Dimension.Length));
        To = Polyline.Snap(Check.Finite(to, nameof(to), Dimension.Length));
        MassFlow = Check.Positive(massFlow, nameof(massFlow), Dimension.MassFlow);
        Channels = Check.Given(channels, nameof(channels), "Describe the passages.");
    }

    /// <summary>The loss in the manifold or turn at its start, in dynamic pressures.</summary>
    public double InletLoss { get; init => field = Check.NotNegative(value, nameof(InletLoss)); }

    /// <summary>The loss at its end, in dynamic pressures.</summary>
    public double OutletLoss { get; init => field = Check.NotNegative(value, nameof(OutletLoss)); }

    /// <summary>Its name in messages.</summary>
    internal string Field { get; init; } = "passes";

    internal double From { get; }

    internal double To { get; }

    internal double MassFlow { get; init; }

    internal ChannelSpec Channels { get; init; }

    /// <summary>The enthalpy of the flow that joins at its start; null for the inlet's.</summary>
    internal double? AddedEnthalpy { get; init; }

    /// <summary>Whether a pipe feeds it, even if it starts where the pass before ends.</summary>
    internal bool IsPiped { get; init; }

    /// <summary>Whether the coolant comes straight from the pass before, so that its flow does not develop anew.</summary>
    internal bool Continues { get; init; }

    internal bool FollowsOn(PassSpec before) => !IsPiped && From == before.To && (To < From) == (before.To < before.From)
        && MassFlow <= before.MassFlow && InletLoss + before.OutletLoss == 0;
}
