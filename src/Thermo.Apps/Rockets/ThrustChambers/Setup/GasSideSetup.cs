namespace Thermo.Apps;

/// <summary>A chamber's checked gas side, which builds the heat load.</summary>
internal sealed class GasSideSetup
{
    // The wall temperature at which the manual finds a film's wet length.
    private const double FilmReferenceWall = 1000;

    // m. Anything coarser is a slip of units.
    private const double Roughest = 2e-3;

    private readonly GasSide side;
    private readonly Polyline? imposed, roughness;
    private readonly bool isCoarse;

    public GasSideSetup(GasSide? gasSide, ChamberInputs inputs, bool isCoarse)
    {
        (side, this.isCoarse) = (gasSide ?? new(), isCoarse);
        Calibration = Check.Within(side.Calibration ?? 1, 0.01, 100, "gasSide.calibration");
        Check.Within(side.WallEmissivity ?? 1, 0, 1, "gasSide.wallEmissivity");
        if (side.CalibrateTo is not null)
        {
            ChamberInputs.Unused(side.Calibration, "gasSide.calibration", "calibrateTo finds it");
        }

        if (side.HeatFlux is { } flux)
        {
            ChamberInputs.Unused(side.Model ?? (object?)side.OwnModel, "gasSide.model", "the heat flux is imposed");
            imposed = inputs.Along(flux, "gasSide.heatFlux", inputs.Start, inputs.End, 0, 1e10);
        }
        else if (side.OwnModel is not null)
        {
            ChamberInputs.Unused(side.Model, "gasSide.model", "so is a model of your own");
        }
        else
        {
            Model = side.Model ?? GasSideModel.BoundaryLayer;
        }

        roughness = side.Roughness is { } sand ? inputs.Along(sand, "gasSide.roughness", inputs.Start, inputs.End, 0, Roughest)
            : side.Surface is { } surface ? Polyline.Constant(ChannelSurfaces.Of(Check.Defined(surface, "gasSide.surface")).Likely)
            : null;

        // These stay in a case whose model is changed for a second opinion, so they are not refused.
        Check.Within(side.CombustionLength?.Meters ?? 0, 0, inputs.End - inputs.Start, "gasSide.combustionLength", Dimension.Length);
        Check.Positive(side.ThroatCurvatureRadius?.Meters ?? 1, "gasSide.throatCurvatureRadius", Dimension.Length);
    }

    /// <summary>Null for an imposed flux or the user's own model.</summary>
    public GasSideModel? Model { get; }

    public bool UsesIevlev => Model is GasSideModel.Ievlev or GasSideModel.IevlevFirst or GasSideModel.IevlevSecond or GasSideModel.Combined;

    public double Calibration { get; }

    public bool IsImposed => imposed is not null;

    public bool Radiates => !IsImposed && (side.Radiation ?? true);

    public static double BeamLength(StationGrid grid)
    {
        double widest = 0;
        foreach (double radius in grid.Radius.AsSpan(0, grid.Throat + 1))
        {
            widest = radius > widest ? radius : widest;
        }

        return ChamberRadiation.BeamLength(2 * widest, grid.ThroatPosition - grid.X[0]);
    }

    public HeatLoad Build(StationGrid grid, GasSetup gas, FilmSetup films, double calibration, Workspace workspace)
    {
        double[] fixedFlux = workspace.Keep(grid.Count), factor = workspace.Take(grid.Count, calibration);
        if (imposed is not null)
        {
            imposed.Map(flux => calibration * flux).Sample(grid.X, fixedFlux);
            return new(grid, null, fixedFlux, workspace) { Factor = factor };
        }

        side.Correction?.Map(correction => calibration * correction).Sample(grid.X, factor);
        if (Radiates)
        {
            Radiate(grid, gas, fixedFlux);
        }

        var convection = Convection(grid, gas, workspace);
        List<FilmCover> covers = [];
        if (!films.IsEmpty)
        {
            convection.Evaluate(workspace.Take(grid.Count, Math.Min(FilmReferenceWall, gas.NearWall.Temperature / 2)));
            var bare = new BareLoad([.. convection.Coefficient.Select((alpha, i) => alpha * factor[i])], convection.Recovery, fixedFlux);
            covers = films.Cover(grid, gas, convection, bare);
        }

        if (roughness is { Max: > 0 })
        {
            double[] heights = new double[grid.Count];
            roughness.Sample(grid.X, heights);

            // It raises the gas's coefficient, not that of a boiling film.
            covers.Insert(covers is [.., WetWall] ? covers.Count - 1 : covers.Count, new WallRoughness(grid, gas.NearWall, convection, heights));
        }

        return new(grid, convection, fixedFlux, workspace) { Factor = factor, Films = covers };
    }

    /// <summary>Ievlev's working on a wall, whatever the model.</summary>
    public IevlevWorking[] IevlevWorking(StationGrid grid, GasSetup gas, double[] wallTemperature)
    {
        using var workspace = Workspace.Rent();
        var convection = Ievlev(grid, gas, IevlevForm.Second, workspace);
        convection.Evaluate(wallTemperature);
        return [.. Enumerable.Range(0, grid.Count).Select(i => convection.Working(i, wallTemperature[i]))];
    }

    private void Radiate(StationGrid grid, GasSetup gas, double[] flux)
    {
        double chamber = ChamberRadiation.ChamberFlux(gas.Core.Temperature, gas.Core.Emissivity(BeamLength(grid)), side.WallEmissivity ?? 0.8)
            * (gas.WallRatio < gas.MixtureRatio ? Transmission(gas) : 1);
        double[] x = grid.X, radius = grid.Radius;
        for (int i = 0; i < flux.Length; i++)
        {
            flux[i] = chamber * ChamberRadiation.Frolov(x[i] - x[0], radius[i] / grid.ThroatRadius, i > grid.Throat);
        }
    }

    // A layer that absorbs also emits, so the wall gets no less than it would from gas at the layer's own temperature.
    private static double Transmission(GasSetup gas) =>
        Math.Clamp(Math.Pow(gas.NearWall.Temperature / gas.Core.Temperature, 4), ChamberRadiation.WallLayerTransmission(gas.WallShare), 1);

    private Convection Convection(StationGrid grid, GasSetup gas, Workspace workspace) => Model switch
    {
        null => new OwnConvection(grid, gas.NearWall, side.OwnModel!),
        GasSideModel.BoundaryLayer => new LayerConvection(grid,
            new(LayerSetup.For(gas.NearWall, grid.Contour), side.CombustionLength?.Meters is > 0 and var length ? length : null)),
        GasSideModel.Ievlev => Ievlev(grid, gas, IevlevForm.Exact, workspace),
        GasSideModel.IevlevFirst => Ievlev(grid, gas, IevlevForm.First, workspace),
        GasSideModel.IevlevSecond => Ievlev(grid, gas, IevlevForm.Second, workspace),
        GasSideModel.Bartz => Bartz(grid, gas),
        GasSideModel.EffectiveLength => new EffectiveLengthConvection(grid, gas.NearWall),
        GasSideModel.GukhmanIlyukhin => new GukhmanIlyukhinConvection(grid, gas.NearWall),
        GasSideModel.Combined => new MeanConvection(grid, Ievlev(grid, gas, IevlevForm.Exact, workspace), Bartz(grid, gas)),
        _ => throw new InvalidInputException("gasSide.model", $"{Model} is not a model. Leave it out for the default."),
    };

    private IevlevConvection Ievlev(StationGrid grid, GasSetup gas, IevlevForm form, Workspace workspace) =>
        new(grid, gas.Pressure, IevlevSetup.Of(side.Ievlev, gas), form, workspace) { IsCoarse = isCoarse };

    private BartzConvection Bartz(StationGrid grid, GasSetup gas) => new(grid, gas.NearWall, side.ThroatCurvatureRadius?.Meters);
}
