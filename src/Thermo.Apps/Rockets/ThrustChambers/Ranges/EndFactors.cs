namespace Thermo.Apps;

/// <summary>The factors that take a chamber to one end of its likely range: on its flux, and on each circuit's coefficient and friction.</summary>
internal sealed record EndFactors(Polyline Flux, double[] Coefficients, double[] Frictions)
{
    // The throat's error passes into its neighbours' over this span of the area ratio, on either side of its bound.
    private const double Blend = 0.25;

    /// <summary>A calibration that may be no evidence leaves the hot end as hot as the model alone has it.</summary>
    public static EndFactors Of(ChamberSolution solution, ModelErrors errors, bool isHot)
    {
        bool isCalibrated = solution.Problem.Chamber.GasSide is { Calibration: not null } or { CalibrateTo: not null };
        var own = Of(solution, errors, isHot, isCalibrated);
        if (!isHot || !isCalibrated || solution.Problem.GasSide.IsImposed || !IsDoubtful(solution))
        {
            return own;
        }

        var alone = Of(solution, errors, isHot, isCalibrated: false);
        double[] x = own.Flux.X.ToArray();
        double Greater(double at) => Math.Max(own.Flux.At(at), alone.Flux.At(at) / solution.Calibration);
        return own with
        {
            Flux = Polyline.Through(x, Array.ConvertAll(x, Greater), "stations"),
            Coefficients = [.. own.Coefficients.Zip(alone.Coefficients, Math.Min)],
        };
    }

    public ThrustChamber AppliedTo(ChamberSolution solution)
    {
        var chamber = solution.Problem.Chamber;
        var side = chamber.GasSide ?? new();
        return chamber with
        {
            GasSide = side with { Calibration = solution.Calibration, CalibrateTo = null, Correction = Times(side.Correction) },
            Stations = ChamberSolver.StationsBeside(chamber),
            Circuits =
            [
                .. chamber.Circuits.Select((circuit, c) => circuit with
                {
                    HeatTransferFactor = Coefficients[c] * (circuit.HeatTransferFactor ?? 1),
                    FrictionFactor = Frictions[c] * (circuit.FrictionFactor ?? 1),
                }),
            ],
        };
    }

    private static EndFactors Of(ChamberSolution solution, ModelErrors errors, bool isHot, bool isCalibrated)
    {
        var chamber = solution.Problem.Chamber;
        var logFlux = Along(solution.March.Grid, errors.OfFlux(solution.Problem.GasSide, isCalibrated), isHot);
        var circuits = solution.Circuits.Select((wall, c) => errors.OfCircuit(chamber.Circuits[c], wall)).ToArray();
        double[] logCoefficients = Array.ConvertAll(circuits, each => Math.Log(isHot ? each.Coefficient.Low : each.Coefficient.High));

        // The errors are independent, so their effects on the hottest wall add in quadrature, and both are scaled down to that sum.
        var hottest = solution.Peak(segment => segment.GasSide);
        double ofFlux = Math.Abs(logFlux.At(hottest.X));
        double ofCoolant = hottest.CircuitIndex is { } c ? Math.Abs(logCoefficients[c]) * ScaledWall.FilmShare(hottest.Cooled!, hottest.Row) : 0;
        double scale = ofFlux + ofCoolant > 0 ? double.Hypot(ofFlux, ofCoolant) / (ofFlux + ofCoolant) : 1;
        return new(
            logFlux.Map(log => Math.Exp(scale * log)),
            Array.ConvertAll(logCoefficients, log => Math.Exp(scale * log)),
            Array.ConvertAll(circuits, each => isHot ? each.HotFriction : each.CoolFriction));
    }

    // A typed factor above 1 may be a margin, and a flux in the nozzle says little of the throat's.
    private static bool IsDoubtful(ChamberSolution solution)
    {
        var (given, grid) = (solution.Problem.Chamber.GasSide!, solution.March.Grid);
        return given.Calibration > 1 || (given.CalibrateTo?.At?.Meters is { } x && x > grid.ThroatPosition
            && Math.Pow(grid.Contour.At(x) / grid.ThroatRadius, 2) > FluxErrors.ThroatAreaRatio);
    }

    private Polyline Times(Polyline? other)
    {
        double[] x = Flux.X.ToArray();
        return other is null ? Flux : Polyline.Through(x, Array.ConvertAll(x, at => Flux.At(at) * other.At(at)), "stations");
    }

    // The logarithm of the factor at each station.
    private static Polyline Along(StationGrid grid, FluxErrors errors, bool isHot)
    {
        double Log(ErrorBand band) => Math.Log(isHot ? band.High : band.Low);
        var (chamber, throat, nozzle) = (Log(errors.Chamber), Log(errors.Throat), Log(errors.Nozzle));
        double[] logs = new double[grid.Count];
        for (int i = 0; i < logs.Length; i++)
        {
            double ratio = grid.Radius[i] / grid.ThroatRadius;
            double beyond = Math.Clamp((ratio * ratio - FluxErrors.ThroatAreaRatio + Blend) / (2 * Blend), 0, 1);
            logs[i] = double.Lerp(throat, i < grid.Throat ? chamber : nozzle, beyond);
        }

        return Polyline.Through([.. grid.X], logs, "stations");
    }
}
