namespace Thermo.Solvers;

/// <summary>A layer of a cross-section: its thickness (m) and its conductivity (W/(m K)) at a temperature (K).</summary>
public readonly record struct SectionLayer(double Thickness, Func<double, double> Conductivity);

/// <summary>The cross-section of a ribbed wall, in SI. Channel and rib are rectangles; the wall under them may be curved.</summary>
public sealed record ChannelSection
{
    /// <summary>The wall's layers from the gas outward. The rib is of the last one's material.</summary>
    public required IReadOnlyList<SectionLayer> Wall { get; init; }

    /// <summary>The channel's width.</summary>
    public required double ChannelWidth { get; init; }

    /// <summary>The channel's height.</summary>
    public required double ChannelHeight { get; init; }

    /// <summary>The thickness of the rib between two channels.</summary>
    public required double RibThickness { get; init; }

    /// <summary>The hot face's radius; null for a plane wall.</summary>
    public double? Radius { get; init; }

    /// <summary>The hot face's width for each channel. By default channel and rib fill the pitch at mid-height.</summary>
    public double? HotFaceWidth { get; init; }

    /// <summary>The outer shell, insulated outside. Without it neither the rib's tip nor the channel's roof passes heat.</summary>
    public SectionLayer? Jacket { get; init; }

    /// <summary>α of the hot face's flux q = α (T_recovery − T) + q_extra. Zero imposes <see cref="ExtraFlux"/> alone.</summary>
    public required double GasCoefficient { get; init; }

    /// <summary>T_recovery of that flux.</summary>
    public required double RecoveryTemperature { get; init; }

    /// <summary>q_extra of that flux, such as radiation.</summary>
    public double ExtraFlux { get; init; }

    /// <summary>The coolant's film coefficient, the same on every wetted face.</summary>
    public required double CoolantCoefficient { get; init; }

    /// <summary>The coolant's bulk temperature.</summary>
    public required double CoolantTemperature { get; init; }

    /// <summary>What boiling adds to the coolant's coefficient on the channel's floor.</summary>
    internal double FloorGain { get; init; }

    /// <summary>The layer with this index; the one past the wall's is the jacket.</summary>
    internal SectionLayer Layer(int index) => index < Wall.Count ? Wall[index] : Jacket!.Value;

    internal int LayerCount => Wall.Count + (Jacket is null ? 0 : 1);

    internal void Validate()
    {
        Check.Within(Wall?.Count ?? 0, 1, 100, nameof(Wall));
        for (int i = 0; i < LayerCount; i++)
        {
            string name = i < Wall!.Count ? nameof(Wall) : nameof(Jacket);
            Check.Positive(Layer(i).Thickness, name, Dimension.Length);
            Check.Given(Layer(i).Conductivity, name, "Give each layer a conductivity.");
        }

        Check.Positive(ChannelWidth, nameof(ChannelWidth), Dimension.Length);
        Check.Positive(ChannelHeight, nameof(ChannelHeight), Dimension.Length);
        Check.Positive(RibThickness, nameof(RibThickness), Dimension.Length);
        Check.Positive(Radius ?? 1, nameof(Radius), Dimension.Length);
        Check.Positive(HotFaceWidth ?? 1, nameof(HotFaceWidth), Dimension.Length);
        Check.NotNegative(GasCoefficient, nameof(GasCoefficient), Dimension.HeatTransferCoefficient);
        Check.NotNegative(RecoveryTemperature, nameof(RecoveryTemperature), Dimension.Temperature);
        Check.Finite(ExtraFlux, nameof(ExtraFlux), Dimension.HeatFlux);
        Check.Positive(CoolantCoefficient, nameof(CoolantCoefficient), Dimension.HeatTransferCoefficient);
        Check.Positive(CoolantTemperature, nameof(CoolantTemperature), Dimension.Temperature);
    }
}
