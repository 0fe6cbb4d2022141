using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Thermo.Properties;

/// <summary>
/// A liquid or a gas interpolated in a table against temperature, at one pressure or on several isobars. With one pressure, a liquid
/// is incompressible and a gas's density is proportional to pressure. Enthalpy is the integral of cp, plus v (1 − T β) Δp for a liquid.
/// A table holds one phase: a liquid above its boiling point is refused, even where extrapolation is allowed.
/// </summary>
public sealed partial class TabulatedFluid : Fluid
{
    // How far one isobar is trusted: a liquid's and an ideal gas's up to a pressure, Pa, and a dense gas's within a share of its own.
    private const double HighestLiquidPressure = 1e8, HighestIdealGasPressure = 1e7, DenseGasBand = 0.02;
    private const double InverseOfHighestGamma = 0.6;

    private readonly double[][] cells;
    private readonly string[] missing;
    private readonly PropertyGrid grid;
    private readonly BoilingCurve? boiling;
    private readonly double firstIsobar, lastIsobar, enthalpyPerPascal;
    private readonly bool isGas, isIdealGas, isComplete, hasLogViscosity;
    private readonly FluidRange range;
    private readonly (double Min, double Max)[] limits;
    private readonly (double Min, double Max) shared;
    private readonly Func<Provenance[]> sources;

    /// <summary>Your own fluid. Density and cp are needed; a coolant also needs viscosity and conductivity.</summary>
    /// <param name="name">What results call it.</param>
    /// <param name="phase"><see cref="Phase.Liquid"/> or <see cref="Phase.Gas"/>.</param>
    /// <param name="rows">The table, in any order. Rows without a pressure hold at one atmosphere.</param>
    /// <param name="interpolation">What lies between the rows.</param>
    /// <param name="critical">The critical point, which ends the boiling curve.</param>
    /// <param name="source">Where the table comes from.</param>
    /// <exception cref="InvalidInputException">A cell is not positive, or a property has too few rows.</exception>
    public TabulatedFluid(
        string name, Phase phase, IEnumerable<FluidRow> rows, Interpolation interpolation = Interpolation.ShapePreserving,
        CriticalPoint? critical = null, Provenance? source = null)
        : this(name, phase, FluidCells.Of(rows), interpolation, Checked(critical),
            () => [source ?? PropertyCurve.UserData with { Subject = $"{name}, table" }], null, null)
    {
        Check.Given(name, nameof(name), "Give the fluid a name.");
        if (phase is not (Phase.Liquid or Phase.Gas))
        {
            throw new InvalidInputException(nameof(phase), $"{phase} is not allowed. Use liquid or gas.");
        }

        Check.Defined(interpolation, nameof(interpolation));
    }

    // The sources are put into words on first use. The pressures are the least and the most that it holds at.
    internal TabulatedFluid(
        string name, Phase phase, double[][] cells, Interpolation interpolation, CriticalPoint? critical,
        Func<Provenance[]> sources, double? molarMass, double[]? pressures)
    {
        (Name, Phase, Interpolation, Critical, MolarMass) = (name, phase, interpolation, critical, molarMass);
        (this.cells, this.sources, isGas, hasLogViscosity) = (cells, sources, phase == Phase.Gas, interpolation == Interpolation.ShapePreserving);
        var columns = new FluidColumns(cells, isGas, interpolation);
        (grid, missing, isComplete) = (columns.ToGrid(), columns.Missing, columns.Missing.Length == 0);
        (firstIsobar, lastIsobar, enthalpyPerPascal) = (columns.Pressures[0], columns.Pressures[^1], columns.EnthalpyPerPascal(0));
        boiling = BoilingCurve.Of(cells, critical, interpolation);
        (limits, shared, isIdealGas) = (columns.Limits, columns.Shared, columns.IsIdealGas);
        var (least, most) = pressures is null ? TrustedPressures() : (pressures[0], pressures[1]);
        var (coldest, hottest) = shared;
        foreach (var limit in limits)
        {
            (coldest, hottest) = (Math.Min(coldest, limit.Min), Math.Max(hottest, limit.Max));
        }

        range = new(coldest, hottest, least, most);
    }

    /// <inheritdoc/>
    public override string Name { get; }

    /// <summary>Whether the table is of a liquid or of a gas.</summary>
    public Phase Phase { get; }

    /// <summary>The table as it was given.</summary>
    public IReadOnlyList<FluidRow> Rows => field ??= [.. cells.Select(FluidCells.ToRow)];

    /// <summary>What lies between the rows.</summary>
    public Interpolation Interpolation { get; }

    /// <inheritdoc/>
    public override FluidRange Range => range;

    /// <inheritdoc/>
    public override IReadOnlyList<Provenance> Sources => field ??= [.. sources()];

    /// <inheritdoc/>
    public override CriticalPoint? Critical { get; }

    /// <inheritdoc/>
    public override double? MolarMass { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<string> MissingProperties => field ??= [.. missing];

    /// <summary>The temperature below which even extrapolation is refused; zero where it is not known.</summary>
    internal FreezingPoint Freezing { get; init; }

    /// <summary>The same table, read between its rows in another way.</summary>
    public TabulatedFluid WithInterpolation(Interpolation interpolation) => new(Name, Phase, cells,
        Check.Defined(interpolation, nameof(interpolation)), Critical, sources, MolarMass, [range.MinPressure, range.MaxPressure])
    {
        Freezing = Freezing,
    };

    /// <inheritdoc/>
    public override FluidState AtPT(double pressure, double temperature, Extrapolation extrapolation = Extrapolation.Refuse) =>
        Unfrozen(AtTemperature(pressure, temperature, extrapolation), nameof(temperature));

    /// <inheritdoc/>
    public override FluidState AtPH(double pressure, double enthalpy, Extrapolation extrapolation = Extrapolation.Refuse) =>
        Unfrozen(AtEnthalpy(pressure, enthalpy, extrapolation), nameof(enthalpy));

    /// <inheritdoc/>
    public override FluidProperties LookUp(double pressure, double enthalpy) =>
        TryLookUp(pressure, enthalpy, out var found) ? found with { Viscosity = Viscosity(found.Viscosity) } : base.LookUp(pressure, enthalpy);

    /// <summary>
    /// Saturation at a pressure (Pa); null above the critical pressure and where the table has no vapour pressure. The vapour's
    /// density follows from Clapeyron's equation. A state is marked as extrapolated where the boiling point lies beyond the rows.
    /// </summary>
    public override Saturation? SaturationAtPressure(double pressure)
    {
        if (SaturationTemperature(pressure) is not { } temperature || boiling is null)
        {
            return null;
        }

        bool isExtrapolated = boiling.IsExtrapolated(pressure) || IsOutside(pressure, temperature, Extrapolation.Allow);
        var own = State(pressure, temperature) with { Quality = isGas ? 1 : 0, IsExtrapolated = isExtrapolated };
        double? latentHeat = boiling.LatentHeat(temperature);
        return new(pressure, temperature)
        {
            Liquid = isGas ? null : own,
            Vapour = isGas ? own : latentHeat is { } heat ? VapourOver(own, heat) : null,
            LatentHeat = latentHeat,
            SurfaceTension = boiling.SurfaceTension(temperature),
        };
    }

    internal override double? SaturationTemperature(double pressure)
    {
        Check.Positive(pressure, nameof(pressure), Dimension.Pressure);
        return boiling?.Temperature(pressure) is { } temperature and < double.PositiveInfinity ? temperature : null;
    }

    internal override int LookUpBulk(ReadOnlySpan<double> pressure, ReadOnlySpan<double> enthalpy, PropertySpans into)
    {
        for (int i = 0; i < pressure.Length; i++)
        {
            if (!TryLookUp(pressure[i], enthalpy[i], out var found))
            {
                FinishViscosities(into.Viscosity[..i]);
                return i;
            }

            into.Temperature[i] = found.Temperature;
            Store(found, i, into);
        }

        FinishViscosities(into.Viscosity[..pressure.Length]);
        return -1;
    }

    // A liquid's table has no vapour, so a wall above the boiling point gives the saturated liquid, whatever the caller says of the bulk.
    internal override void LookUpWall(ReadOnlySpan<double> pressure, ReadOnlySpan<double> temperature, bool liquid, PropertySpans into)
    {
        if (!isComplete)
        {
            base.LookUpWall(pressure, temperature, liquid, into);
            return;
        }

        for (int i = 0; i < pressure.Length; i++)
        {
            double p = pressure[i], t = isGas || boiling is null ? temperature[i] : boiling.Cap(p, temperature[i]);
            var values = grid.At(p, t, out double enthalpy);
            into.Enthalpy[i] = enthalpy + PressureTerm(p);
            Store(Properties(p, t, 0, values), i, into);
        }

        FinishViscosities(into.Viscosity[..pressure.Length]);
    }

    private static CriticalPoint? Checked(CriticalPoint? critical) => critical is not { } point ? null : new(
        Check.Positive(point.Temperature, "critical.temperature", Dimension.Temperature),
        Check.Positive(point.Pressure, "critical.pressure", Dimension.Pressure));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(in FluidProperties found, int i, in PropertySpans into)
    {
        into.Density[i] = found.Density;
        into.Cp[i] = found.Cp;
        into.Viscosity[i] = found.Viscosity;
        into.Conductivity[i] = found.Conductivity;
        into.InverseSoundSpeed[i] = found.InverseSoundSpeed;
    }

    // Exponentials taken a vector at a time cost a quarter as much. One function serves all, so a state's place in a batch changes nothing.
    private void FinishViscosities(Span<double> columns)
    {
        int i = 0;
        for (; hasLogViscosity && i <= columns.Length - Vector256<double>.Count; i += Vector256<double>.Count)
        {
            Vector256.Exp(Vector256.Create<double>(columns[i..])).CopyTo(columns[i..]);
        }

        for (; hasLogViscosity && i < columns.Length; i++)
        {
            columns[i] = Viscosity(columns[i]);
        }
    }

    private double Viscosity(double column) => hasLogViscosity ? Vector256.Exp(Vector256.Create(column)).ToScalar() : column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLookUp(double pressure, double enthalpy, out FluidProperties found)
    {
        var values = grid.AtEnthalpy(pressure, enthalpy - PressureTerm(pressure), out double temperature);
        found = Properties(pressure, temperature, enthalpy, values);
        return isComplete && pressure > 0 && pressure >= range.MinPressure && pressure <= range.MaxPressure
            && ((temperature >= shared.Min && temperature <= shared.Max) || !IsOutside(pressure, temperature, Extrapolation.Allow))
            && IsOwnPhase(pressure, temperature);
    }

    private (double Min, double Max) TrustedPressures() => firstIsobar < lastIsobar ? (firstIsobar, lastIsobar)
        : !isGas ? (0, Math.Max(HighestLiquidPressure, lastIsobar))
        : isIdealGas ? (0, Math.Max(HighestIdealGasPressure, 2 * lastIsobar))
        : ((1 - DenseGasBand) * lastIsobar, (1 + DenseGasBand) * lastIsobar);

    // Between two isobars the data holds only where both have rows.
    private bool IsOutside(double pressure, double temperature, Extrapolation extrapolation)
    {
        var (isobar, share) = grid.Locate(pressure);
        var (lower, upper) = (limits[isobar], limits[share > 0 ? isobar + 1 : isobar]);
        var here = range with { MinTemperature = Math.Max(lower.Min, upper.Min), MaxTemperature = Math.Min(lower.Max, upper.Max) };
        return TableRefusals.IsOutside(Name, here, pressure, temperature, extrapolation);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOwnPhase(double pressure, double temperature) => boiling is null || (isGas
        ? pressure >= Critical?.Pressure || temperature >= boiling.Temperature(pressure) - TableRefusals.RoundOff
        : boiling.IsLiquid(pressure, temperature));

    // What the isobars do not already hold of the change of enthalpy with pressure.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PressureTerm(double pressure) =>
        enthalpyPerPascal * (pressure > lastIsobar ? pressure - lastIsobar : pressure < firstIsobar ? pressure - firstIsobar : 0);

    // The viscosity is left as the grid holds it. Only an ideal gas has a sound speed here, with R = p/(ρ T).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FluidProperties Properties(double pressure, double temperature, double enthalpy, Vector256<double> values)
    {
        double density = values[PropertyGrid.Density], cp = values[PropertyGrid.Cp], inverseSoundSpeed = 0;
        if (isGas)
        {
            inverseSoundSpeed = isIdealGas ? Math.Sqrt(Math.Max(1 - density / (temperature * cp), InverseOfHighestGamma) / density) : 0;
            density = pressure / density;
        }

        return new(temperature, enthalpy, density, cp, values[PropertyGrid.Viscosity], values[PropertyGrid.Conductivity], inverseSoundSpeed);
    }
}
