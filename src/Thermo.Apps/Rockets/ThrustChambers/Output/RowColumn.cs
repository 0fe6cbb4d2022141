namespace Thermo.Apps;

/// <summary>A quantity of a chamber's rows that several tables show, under one name.</summary>
internal sealed record RowColumn(string Key, string Label, Dimension Dimension, Func<ChamberRow, double?> Read)
{
    public static readonly RowColumn
        X = new("x", "Axial position", Dimension.Length, row => row.X),
        Flux = new("heat_flux", "Heat flux", Dimension.HeatFlux, row => row.Flux),
        Convective = new("convective_flux", "Convective flux", Dimension.HeatFlux, row => row.Convective),
        Radiative = new("radiative_flux", "Radiative flux", Dimension.HeatFlux, row => row.Radiative),
        GasSide = new("wall_gas_side_T", "Wall, gas side", Dimension.Temperature, row => row.GasSide),
        CoolantSide = new("wall_coolant_side_T", "Wall, coolant side", Dimension.Temperature, row => row.CoolantSide),
        CoolantTemperature = new("coolant_T", "Coolant temperature", Dimension.Temperature, row => row.CoolantTemperature),
        CoolantPressure = new("coolant_p", "Coolant static pressure", Dimension.Pressure, row => row.CoolantPressure),
        CoolantCoefficient = new("coolant_coefficient", "Coolant-side coefficient", Dimension.HeatTransferCoefficient,
            row => row.CoolantCoefficient),
        FlowArea = new("flow_area", "Flow area", Dimension.Area, row => row.Pass?.MassFlow / row.Cooled?.Passage.MassFlux[row.Row]),
        HydraulicDiameter = new("hydraulic_diameter", "Hydraulic diameter", Dimension.Length, row => row.Cooled?.Passage.Diameter[row.Row]),
        Circuit = new("circuit", "Circuit", Dimension.None, row => row.CircuitIndex + 1),
        Pass = new("pass", "Pass", Dimension.None, row => row.PassIndex + 1);

    public Column Of(IEnumerable<ChamberRow> rows) => Column.Of(Key, Label, Dimension, rows, Read);
}
