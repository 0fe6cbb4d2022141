namespace Thermo.Solvers;

/// <summary>How a hot wall changes friction.</summary>
internal enum WallFriction
{
    Unchanged,
    ByTemperature,
    ByViscosity,
}

/// <summary>What a correlation's source excludes beside its numerical range, in words that follow "is used".</summary>
/// <param name="Words">Such as "on near-critical hydrogen".</param>
/// <param name="MayOverrate">Whether the real coefficient may be much the lower.</param>
/// <param name="AppliesAt">Whether a row of a solved flow is such a case.</param>
internal sealed record Exclusion(string Words, bool MayOverrate, Func<ChannelFlow, int, bool> AppliesAt);

/// <summary>A turbulent heat-transfer correlation for a smooth, straight channel, as the march uses it.</summary>
internal abstract class CoolantModel
{
    public abstract Provenance Source { get; }

    public bool NeedsWallState { get; init; }

    /// <summary>Whether the fluid's data at the wall's temperature has a part in the result.</summary>
    public virtual bool ReadsWallData => NeedsWallState;

    /// <summary>Whether <see cref="Stratification"/> is allowed for, as it is with the defaults.</summary>
    public bool Stratifies { get; init; }

    public WallFriction Friction { get; init; }

    /// <summary>Whether <see cref="Inlet"/> gives its power of the temperature ratio. Otherwise that is a factor on its Nusselt number.</summary>
    public bool InletIsExponent { get; init; }

    /// <summary>Whether it serves liquids, for which NASA SP-8087 advises taking no credit for a bend.</summary>
    public bool IsForLiquids { get; init; }

    /// <summary>Whether Norris' factor applies. In a liquid metal conduction, not the roughness, bridges the layer at the wall.</summary>
    public bool GainsFromRoughness { get; init; } = true;

    /// <summary>Whether it works on the logarithms of Re, Pr and Nu, as a power law does. Otherwise they are not taken.</summary>
    public bool IsLogarithmic { get; init; } = true;

    public IReadOnlyList<Exclusion> Exclusions { get; init; } = [];

    /// <summary>About −d ln α/d ln T_wall. It speeds convergence and has no part in the answer.</summary>
    public double WallExponent { get; init; }

    /// <summary>Its own term for the entrance, from the distance in diameters; null to use the general factor.</summary>
    public Func<double, double>? Inlet { get; init; }

    /// <summary>Fills <see cref="ChannelFlow.LogNusselt"/>, or else <see cref="ChannelFlow.Nusselt"/>, at rows [start, end).</summary>
    public abstract void Evaluate(ChannelFlow flow, int start, int end);

    /// <summary>Whether each row of a solved flow is within its range.</summary>
    public virtual Func<int, bool> Coverage(ChannelFlow flow) => _ => true;
}

/// <summary>A correlation at any vector width.</summary>
internal interface ICoolantFormula
{
    T LogNusselt<T>(ChannelFlow flow, int i) where T : struct, ILanes<T>;

    bool Covers(ChannelFlow flow, int i);
}

internal sealed class CoolantModel<TFormula>(TFormula formula, Provenance source) : CoolantModel
    where TFormula : struct, ICoolantFormula
{
    public override Provenance Source => source;

    public override void Evaluate(ChannelFlow flow, int start, int end) => LaneLoop.Run(new Kernel(formula, flow), start, end);

    public override Func<int, bool> Coverage(ChannelFlow flow) => row => formula.Covers(flow, row);

    private readonly struct Kernel(TFormula formula, ChannelFlow flow) : IKernel
    {
        public void Run<T>(int i) where T : struct, ILanes<T> => formula.LogNusselt<T>(flow, i).Store(flow.LogNusselt, i);
    }
}
