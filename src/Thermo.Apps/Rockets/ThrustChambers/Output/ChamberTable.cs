namespace Thermo.Apps;

/// <summary>A chamber's table: a row for each station and pass.</summary>
internal static class ChamberTable
{
    public static Table Of(ThrustChamberResult result) => Of([.. result.Runs.SelectMany(run => run)], result);

    /// <summary>Without a result, the columns that take further solves are empty.</summary>
    public static Table Of(ChamberRow[] rows, ThrustChamberResult? result)
    {
        Column Cells(string key, string label, Dimension dimension, Func<ChamberRow, double?> cell) =>
            Column.Of(key, label, dimension, rows, cell);
        var stresses = Array.ConvertAll(rows, row => row.Stress());
        List<Column> columns =
        [
            RowColumn.X.Of(rows),
            Cells("radius", "Radius", Dimension.Length, row => row.Radius),
            RowColumn.Flux.Of(rows),
            RowColumn.GasSide.Of(rows),
            RowColumn.CoolantSide.Of(rows),
            RowColumn.CoolantTemperature.Of(rows),
            RowColumn.CoolantPressure.Of(rows),
            RowColumn.Circuit.Of(rows),
            RowColumn.Pass.Of(rows),
            Cells("circumference_share", "Share of the circumference", Dimension.Share, row => row.Share),
            RowColumn.Convective.Of(rows),
            RowColumn.Radiative.Of(rows),
            Cells("gas_coefficient", "Gas-side coefficient", Dimension.HeatTransferCoefficient, row => row.GasCoefficient),
            Cells("recovery_T", "Recovery temperature", Dimension.Temperature, row => row.Recovery),
            Cells("gas_mach", "Gas Mach number", Dimension.None, row => row.GasMach),
            Cells("gas_p", "Gas static pressure", Dimension.Pressure, row => row.GasPressure),
            Cells("wall_shear", "Wall shear", Dimension.PressureDifference, row => row.Shear),
            Cells("layer_thickness", "Boundary-layer thickness", Dimension.Length, row => row.Layer?.Thickness[row.Station]),
            Cells("displacement_thickness", "Displacement thickness", Dimension.Length, row => row.Layer?.DisplacementThickness[row.Station]),
            Cells("momentum_thickness", "Momentum thickness", Dimension.Length, row => row.Layer?.MomentumThickness[row.Station]),
            Cells("wall_mixture_ratio", "Mixture ratio at the wall", Dimension.None, row => row.WallMixtureRatio),
            RowColumn.CoolantCoefficient.Of(rows),
            Cells("coolant_mass_flow", "Coolant flow", Dimension.MassFlow, row => row.Pass?.MassFlow),
            Cells("coolant_total_p", "Coolant total pressure", Dimension.Pressure, row => row.CoolantTotalPressure),
            Cells("coolant_enthalpy", "Coolant static enthalpy", Dimension.SpecificEnergy, row => row.Cooled?.Stream.Bulk.Enthalpy[row.Row]),
            Cells("coolant_total_enthalpy", "Coolant total enthalpy", Dimension.SpecificEnergy, row => row.Cooled?.Stream.TotalEnthalpy[row.Row]),
            Cells("coolant_density", "Coolant density", Dimension.Density, row => row.Cooled?.Stream.Bulk.Density[row.Row]),
            Cells("coolant_speed", "Coolant speed", Dimension.Speed, row => row.Cooled?.Stream.Speed[row.Row]),
            Cells("coolant_mach", "Coolant Mach number", Dimension.None, row => row.CoolantMach),
            Cells("coolant_reynolds", "Coolant Reynolds number", Dimension.None, row => row.Cooled?.Flow.Reynolds[row.Row]),
            Cells("coolant_prandtl", "Coolant Prandtl number", Dimension.None, row => row.Cooled?.Flow.Prandtl[row.Row]),
            Cells("darcy_factor", "Darcy friction factor", Dimension.None, row => row.Cooled?.Flow.Darcy[row.Row]),
            Cells("channel_count", "Channels", Dimension.None, row => row.HasRibs ? row.Cooled!.Passage.Count[row.Row] : null),
            Cells("channel_width", "Channel width", Dimension.Length, row => row.HasRibs ? row.Cooled!.Passage.Width[row.Row] : null),
            Cells("channel_height", "Channel height", Dimension.Length, row => row.Cooled?.Passage.Height[row.Row]),
            Cells("rib_thickness", "Rib thickness", Dimension.Length, row => row.HasRibs ? row.Cooled!.Passage.Rib[row.Row] : null),
            RowColumn.FlowArea.Of(rows),
            RowColumn.HydraulicDiameter.Of(rows),
            Cells("channel_distance", "Way along the channel", Dimension.Length, row => row.Cooled?.Passage.Distance[row.Row]),
            Cells("fin_efficiency", "Fin efficiency", Dimension.None, row => row.FinEfficiency),
            Cells("saturation_T", "Boiling point", Dimension.Temperature, row => row.Saturation),
            Cells("boiling_onset_T", "Wall at the onset of boiling", Dimension.Temperature, row => row.BoilingOnset),
            Cells("wetted_flux", "Flux into the coolant", Dimension.HeatFlux, row => row.WettedFlux),
            Cells("critical_heat_flux", "Critical heat flux", Dimension.HeatFlux, row => row.Burnout?.HeatFlux ?? row.Coolant?.DryOutFlux),
            new("pressure_stress", "Liner stress from pressure", Dimension.Stress, stresses.Select(stress => stress?.Pressure)),
            new("thermal_stress", "Liner stress from heat", Dimension.Stress, stresses.Select(stress => stress?.Thermal)),
            Cells("hot_spot_T", "Hot spot of the cross-section", Dimension.Temperature,
                row => result?.Sections.GetValueOrDefault((row.Segment, row.Row))?.HotFacePeak.Temperature),
            Cells("skirt_outer_T", "Skirt, outer face", Dimension.Temperature, row => (row.Segment as RadiatingWall)?.ColdSide[row.Row]),
        ];
        columns.AddRange(Enumerable.Range(1, Math.Max(0, (rows.Max(row => (int?)row.Segment.Stack.Layers.Count) ?? 0) - 1)).Select(layer =>
            Cells($"layer_{layer + 1}_T", $"Layer {layer + 1}, gas side", Dimension.Temperature, row => row.Face(layer))));
        columns.AddRange(ChamberLife.Columns(rows));
        columns.Add(Cells("wall_gas_side_low_T", "Wall, gas side, likely from", Dimension.Temperature, row => result?.Range.Low(row)));
        columns.Add(Cells("wall_gas_side_high_T", "Wall, gas side, likely up to", Dimension.Temperature, row => result?.Range.High(row)));
        columns.Add(Cells("coolant_quality", "Vapour quality", Dimension.None, row => row.Coolant?.Quality));
        columns.Add(Cells("channel_floor_radius", "Radius of the channels' floor", Dimension.Length,
            row => row.Cooled?.Passage.Outline.Radius(row.Row)));
        return new("Stations", columns);
    }
}
