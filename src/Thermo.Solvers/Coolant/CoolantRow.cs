namespace Thermo.Solvers;

/// <summary>How near one row of a solved circuit is to boiling, burnout and deterioration, in SI. What does not apply is null.</summary>
internal readonly record struct CoolantRow(CooledWall Wall, int Row)
{
    public bool IsSubcriticalLiquid => Wall.Flow.IsLiquid(Row) && !(Pressure >= Fluid.Critical?.Pressure) && !HasBoiled;

    /// <summary>Whether the coolant is wet, or is vapour that has been.</summary>
    public bool HasBoiled => Wall.TwoPhase?.Stream.HasBoiled(Row) == true;

    /// <summary>The vapour's share of the mass, where the coolant is wet.</summary>
    public double? Quality => Wall.TwoPhase?.Stream is { } stream && stream.IsWet(Row) ? stream.Quality[Row] : null;

    public bool IsDry => Wall.TwoPhase?.DryOut.IsDry(Row) == true;

    /// <summary>The flux that dries the wall out, from where the coolant boils to where it has done so.</summary>
    public double? DryOutFlux =>
        HasBoiled && !(IsDry && Row > 0 && new CoolantRow(Wall, Row - 1).IsDry) ? Wall.TwoPhase!.DryOut.CriticalFlux(Row) : null;

    /// <summary>The boiling point, where the coolant is wet, or a liquid below its critical pressure.</summary>
    public double? Saturation => Quality is not null ? Temperature
        : IsSubcriticalLiquid && Fluid.SaturationTemperature(Pressure) is { } boiling && (boiling > Temperature || Wall.TwoPhase is not null)
        ? boiling : null;

    /// <summary>To second order in the Mach number, which is within 0.2 % up to Mach 0.5.</summary>
    public double TotalPressure => Pressure + Wall.Stream.DynamicPressure(Row) * (1 + Math.Pow(Wall.Stream.Mach(Row), 2) / 4);

    /// <summary>The flux from the channel's floor into the coolant.</summary>
    public double WettedFlux => HasBoiled && !IsDry ? Wall.TwoPhase!.DryOut.WetFlux(Row) : BalancedFlux;

    /// <summary>The same as the wall's balance has it, with bubbles on the floor alone.</summary>
    public double BalancedFlux => Wall.Boiling?.FloorFlux[Row] is > 0 and var boiling ? boiling
        : (Wall.ColdSide[Row] - Wall.Flow.FeltTemperature(Row)) / (1 / Wall.Flow.Coefficient[Row] + Wall.Circuit.Fouling);

    public Burnout? Burnout => SaturatedState is { } saturation
        ? Correlations.Burnout.At(
            Fluid, saturation, Wall.Stream.Bulk[Row], Wall.Passage.MassFlux[Row], Wall.Passage.Diameter[Row], Wall.Flow.Coefficient[Row])
        : null;

    public bool IsAboveSaturation => Wall.ColdSide[Row] > Saturation;

    public bool IsPastBurnout => IsAboveSaturation && WettedFlux > Burnout?.HeatFlux;

    /// <summary>The wall temperature at which the first bubbles grow.</summary>
    public double? BoilingOnset =>
        SaturatedState is { } saturation && BoilingLiquid.Of(Fluid, saturation, Wall.Stream.Bulk[Row]) is { } liquid
        ? saturation.Temperature + DavisAnderson.OnsetSuperheat(Math.Max(WettedFlux, 0), liquid)
        : null;

    /// <summary>Whether a dense supercritical coolant turns to gas at the wall.</summary>
    public bool IsTranscritical => Fluid.Critical is { } critical && Pressure > critical.Pressure
        && CoolantExclusions.IsDense(Wall.Flow, Row, critical) && Wall.ColdSide[Row] > critical.Temperature;

    /// <summary>Whether that happens within half of the critical pressure above it, where the properties change most steeply.</summary>
    public bool IsNearCritical => IsTranscritical && Pressure < 1.5 * Fluid.Critical!.Value.Pressure;

    /// <summary>Whether methane is heated past the onset of deterioration.</summary>
    public bool MayDeteriorate =>
        IsMethane(Wall) && IsTranscritical && WettedFlux > UrbanoNasuti.Threshold(Pressure) * Wall.Passage.MassFlux[Row];

    private Fluid Fluid => Wall.Circuit.Coolant;

    private double Pressure => Wall.Stream.Pressure[Row];

    private double Temperature => Wall.Stream.Bulk.Temperature[Row];

    private Saturation? SaturatedState => Saturation is { } boiling && !HasBoiled ? SaturationLine.At(Fluid, Pressure, boiling) : null;

    public static bool AnyPastBurnout(CooledWall wall) =>
        wall.CanBoil && Enumerable.Range(0, wall.Count).Any(row => new CoolantRow(wall, row).IsPastBurnout);

    public static bool AnyMayDeteriorate(CooledWall wall) =>
        IsMethane(wall) && Enumerable.Range(0, wall.Count).Any(row => new CoolantRow(wall, row).MayDeteriorate);

    private static bool IsMethane(CooledWall wall) => wall.Circuit.Coolant.Name == "Methane";
}
