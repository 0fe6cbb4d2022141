using System.Runtime.CompilerServices;
using MathNet.Numerics.Integration;

namespace Thermo.Solvers;

internal enum IevlevForm
{
    Exact,
    First,
    Second,
}

/// <summary>The steps of Ievlev's method at one station, as the manual tabulates them.</summary>
internal sealed record IevlevWorking(IevlevGas Gas, IevlevStation Station, double S, double EnthalpyDrop)
{
    public double Phi1 => Ievlev.Phi1(Station.Beta, WallRatio);

    public double Phi3 => Ievlev.Phi3(Station.Beta, WallRatio, Station.RelativeDiameter);

    public double ZRatio => Ievlev.Z(Gas, Station).Ratio;

    public double ThermalZ => Ievlev.Z(Gas, Station).Momentum * ZRatio;

    public double Stanton => Ievlev.Stanton(Gas, Station);

    public double Shear => Ievlev.WallShear(Gas, Station);

    public double ExactFlux => Ievlev.ExactFlux(Gas, Station, EnthalpyDrop);

    public double FirstFlux => Ievlev.FirstFlux(Gas, Station, S);

    public double SecondFlux => Ievlev.SecondFlux(Gas, Station, S);

    private double WallRatio => Station.WallTemperature / Gas.Temperature;
}

/// <summary>Ievlev's formulas, each station at its own wall temperature. Their flux vanishes at the undissociated gas's T₀.</summary>
internal sealed class IevlevConvection : CoreFlowConvection
{
    private const int GaussPoints = 16;

    private readonly IevlevForm form;
    private readonly IevlevGas gas;
    private readonly IevlevWallGas wall;
    private readonly double scale;
    private readonly double[] integral, logPhi1, phi3;
    private readonly ChebyshevFit perKelvin;

    public IevlevConvection(StationGrid grid, double pressure, IevlevWallGas wall, IevlevForm form, Workspace workspace)
        : base(grid, pressure, wall.Gamma)
    {
        (this.wall, this.form) = (wall, form);
        gas = new(wall.Gamma, pressure, 2 * grid.ThroatRadius, wall.Temperature, wall.GasConstant, wall.Viscosity);
        (integral, logPhi1, phi3) = (workspace.Keep(grid.Count), workspace.Take(grid.Count), workspace.Take(grid.Count));
        scale = Ievlev.Scale(gas);
        perKelvin = new(PerKelvin, Ievlev.HottestWall * wall.Temperature);
        Recovery.AsSpan().Fill(wall.Temperature);
    }

    /// <summary>Whether the stations stand too far apart for trapezoids, so that φ₃ is integrated along the cones between them.</summary>
    public bool IsCoarse { get; init; }

    public override IEnumerable<Provenance> Sources => wall.Source is { } table ? [Ievlev.Source, table] : [Ievlev.Source];

    public override void Evaluate(double[] wallTemperature)
    {
        LaneLoop.Run(new PhiKernel(this, wallTemperature), 0, Grid.Count);
        IntegrateAlongWall(phi3, 1 / gas.ThroatDiameter, integral);
        if (IsCoarse)
        {
            IntegrateAlongCones(wallTemperature);
        }

        if (form == IevlevForm.Exact)
        {
            for (int i = 0; i < Grid.Count; i++)
            {
                Coefficient[i] = Ievlev.ExactFlux(gas, Station(i, wallTemperature[i]), perKelvin.At(wallTemperature[i]));
            }
        }
        else
        {
            LaneLoop.Run(new CoefficientKernel(this, wallTemperature), 0, Grid.Count);
        }

        // A printed table is not smooth enough for the fit.
        for (int i = 0; wall.StatedS is not null && i < Grid.Count; i++)
        {
            double t = Math.Min(wallTemperature[i], Ievlev.HottestWall * gas.Temperature);
            Coefficient[i] *= PerKelvin(t) / perKelvin.At(t);
        }
    }

    public override double? Shear(int station, double wallTemperature) => Ievlev.WallShear(gas, Station(station, wallTemperature));

    public override IEnumerable<RangeNote> Notes(double[] wallTemperature)
    {
        // No station has a lower z than gas at rest would on the widest and hottest wall, with the least integral.
        if (!Ievlev.Covers(gas, new(Grid.Radius.Max() / Grid.ThroatRadius, 0, integral[0], wallTemperature.Max())))
        {
            yield return new($"Ievlev's formulas are used outside their range ({Ievlev.Source.Range})",
                i => !Ievlev.Covers(gas, Station(i, wallTemperature[i])));
        }

        if (wall is { Source: not null, StatedS: { } s } && s.Coldest < s.Hottest)
        {
            yield return new("S is carried beyond the walls of the manual's table, as the computed S goes,",
                i => wallTemperature[i] < s.Coldest || wallTemperature[i] > s.Hottest);
        }
    }

    /// <summary>The working at a station, as of the last <see cref="Evaluate"/>.</summary>
    public IevlevWorking Working(int station, double wallTemperature) =>
        new(gas, Station(station, wallTemperature), wall.S(wallTemperature), wall.EnthalpyDrop(wallTemperature));

    // What multiplies the formula's shape and T₀ − T_wall: B S p^0.85/(…) over that difference, or for the exact formula the mean cp.
    private double PerKelvin(double t) =>
        (form == IevlevForm.Exact ? wall.EnthalpyDrop(t) : scale * Ievlev.WallFactor(gas.Gamma, t / gas.Temperature) * wall.S(t))
        / (gas.Temperature - t);

    private void IntegrateAlongCones(double[] wallTemperature)
    {
        double sum = 0;
        for (int i = 1; i < Grid.Count; i++)
        {
            double Phi3(double along)
            {
                double diameter = Math.Max(double.Lerp(Grid.Radius[i - 1], Grid.Radius[i], along) / Grid.ThroatRadius, 1);
                double wallRatio = double.Lerp(wallTemperature[i - 1], wallTemperature[i], along) / gas.Temperature;
                return Ievlev.Phi3(RelativeSpeed.Beta(diameter, gas.Gamma, supersonic: i > Grid.Throat), wallRatio, diameter);
            }

            sum += GaussLegendreRule.Integrate(Phi3, 0, 1, GaussPoints) * (Grid.Arc[i] - Grid.Arc[i - 1]) / gas.ThroatDiameter;
            integral[i] = Math.Max(sum, integral[0]);
        }
    }

    private IevlevStation Station(int i, double wallTemperature) =>
        new(Grid.Radius[i] / Grid.ThroatRadius, Math.Sqrt(Flow.BetaSquared[i]), integral[i], wallTemperature);

    // Inlined into their loop, these two would use up its inlining budget and leave each vector operation a call.
    private readonly struct PhiKernel(IevlevConvection model, double[] wallTemperature) : IKernel
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T wallRatio = T.Load(wallTemperature, i) * (1 / model.gas.Temperature);
            Ievlev.Phis(T.Load(model.Flow.BetaSquared, i), wallRatio, T.Load(model.Flow.LogDiameter, i), out T logPhi1, out T phi3);
            logPhi1.Store(model.logPhi1, i);
            phi3.Store(model.phi3, i);
        }
    }

    private readonly struct CoefficientKernel(IevlevConvection model, double[] wallTemperature) : IKernel
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            T correction = model.form == IevlevForm.First ? Ievlev.FirstCorrection(T.Load(model.logPhi1, i), T.Load(model.integral, i)) : 0;
            T shape = Ievlev.Shape(T.Load(model.Flow.BetaSquared, i), T.Load(model.Flow.LogDiameter, i), correction);
            (shape * model.perKelvin.At(T.Load(wallTemperature, i))).Store(model.Coefficient, i);
        }
    }
}
