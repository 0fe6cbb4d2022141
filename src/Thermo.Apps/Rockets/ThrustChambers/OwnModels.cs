namespace Thermo.Apps;

/// <summary>Your own model of convection from the gas. It is called from any thread, at every station and iteration.</summary>
public interface IGasSideModel
{
    /// <summary>Its name and source, for the result's list of methods.</summary>
    Provenance Source { get; }

    /// <summary>α of q = α (T_recovery − T_wall), W/(m² K).</summary>
    double Coefficient(GasStation station);

    /// <summary>Whether the station is in the model's range; the result warns where it is not.</summary>
    bool Covers(GasStation station) => true;
}

/// <summary>The gas at one station, in SI. The flow is one-dimensional, and the transport properties are frozen at stagnation.</summary>
public sealed class GasStation
{
    internal GasStation() { }

    /// <summary>Axial position, m.</summary>
    public double Position { get; internal init; }
    /// <summary>Distance along the wall from the injector face, m.</summary>
    public double WallDistance { get; internal init; }
    /// <summary>Diameter, m.</summary>
    public double Diameter { get; internal init; }
    /// <summary>Mass flux, kg/(m² s).</summary>
    public double MassFlux { get; internal init; }
    /// <summary>Mach number.</summary>
    public double Mach { get; internal init; }
    /// <summary>Static pressure, Pa.</summary>
    public double Pressure { get; internal init; }
    /// <summary>Recovery temperature, K.</summary>
    public double RecoveryTemperature { get; internal init; }
    /// <summary>Gas-side wall temperature, K.</summary>
    public double WallTemperature { get; internal init; }
    /// <summary>The throat and the gas at stagnation.</summary>
    public BartzGas Chamber { get; internal init; }
}

/// <summary>
/// Your own correlation for turbulent heat transfer to a coolant in a smooth, straight channel. The factors for roughness, bends and the
/// entrance are put on top of it. It is called from any thread, at every station and iteration.
/// </summary>
public interface ICoolantCorrelation
{
    /// <summary>Its name and source, for the result's list of methods.</summary>
    Provenance Source { get; }

    /// <summary>The Nusselt number on the hydraulic diameter and the bulk's conductivity.</summary>
    double Nusselt(CoolantStation station);

    /// <summary>Whether the station is in the correlation's range; the result warns where it is not.</summary>
    bool Covers(CoolantStation station) => true;
}

/// <summary>The coolant at one station, in SI.</summary>
public sealed class CoolantStation
{
    internal CoolantStation(ChannelFlow flow, int row)
    {
        (Reynolds, Pressure, Diameter) = (flow.Reynolds[row], flow.Pressure[row], flow.Passage.Diameter[row]);
        (Bulk, Wall) = (flow.Bulk[row], flow.Wall![row]);
    }

    /// <summary>Reynolds number on the hydraulic diameter.</summary>
    public double Reynolds { get; }
    /// <summary>Static pressure, Pa.</summary>
    public double Pressure { get; }
    /// <summary>Hydraulic diameter, m.</summary>
    public double Diameter { get; }
    /// <summary>The properties in the bulk.</summary>
    public FluidProperties Bulk { get; }
    /// <summary>The properties at the mean temperature of the wetted wall.</summary>
    public FluidProperties Wall { get; }
}

/// <summary>Runs a user's gas-side model in the march.</summary>
internal sealed class OwnConvection(StationGrid grid, HotGas gas, IGasSideModel model) : BartzConvection(grid, gas, null)
{
    public override IEnumerable<Provenance> Sources => [model.Source];

    public override void Evaluate(double[] wallTemperature)
    {
        for (int i = 0; i < Grid.Count; i++)
        {
            Coefficient[i] = Check.NotNegative(
                model.Coefficient(Station(i, wallTemperature[i])), "gasSide.ownModel", Dimension.HeatTransferCoefficient);
        }
    }

    public override IEnumerable<RangeNote> Notes(double[] wallTemperature) =>
        [new($"{model.Source.Subject} is used outside its range", i => !model.Covers(Station(i, wallTemperature[i])))];

    private GasStation Station(int i, double wallTemperature) => new()
    {
        Position = Grid.X[i],
        WallDistance = Grid.Arc[i],
        Diameter = 2 * Grid.Radius[i],
        MassFlux = Gas.Pressure / Gas.CStar * Math.Exp(-2 * Flow.LogDiameter[i]),
        Mach = Mach(i),
        Pressure = Pressure(i),
        RecoveryTemperature = Recovery[i],
        WallTemperature = wallTemperature,
        Chamber = Gas,
    };
}

/// <summary>Runs a user's coolant correlation in the march.</summary>
internal sealed class OwnCoolantModel(ICoolantCorrelation correlation, string path) : CoolantModel
{
    public override Provenance Source => correlation.Source;

    public override void Evaluate(ChannelFlow flow, int start, int end)
    {
        for (int row = start; row < end; row++)
        {
            flow.LogNusselt[row] = Math.Log(Check.Positive(correlation.Nusselt(new(flow, row)), path));
        }
    }

    public override Func<int, bool> Coverage(ChannelFlow flow) => row => correlation.Covers(new(flow, row));
}
