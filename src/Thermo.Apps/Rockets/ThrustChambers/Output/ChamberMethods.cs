namespace Thermo.Apps;

/// <summary>The methods and data that a solution rests on.</summary>
internal static class ChamberMethods
{
    public static IEnumerable<Provenance> Of(ThrustChamberResult result)
    {
        var (solution, load) = (result.Solution, result.Solution.March.Load);
        List<Provenance> methods = [.. load.Convection?.Sources ?? [], .. solution.Gas.Core.Sources,
            .. load.Films.SelectMany(film => film.Sources)];
        if (solution.Problem.GasSide.Radiates && solution.Gas.Core.XH2O + solution.Gas.Core.XCO2 > 0)
        {
            methods.AddRange([ChamberRadiation.Source, FourGreyGases.Source]);
        }

        methods.AddRange(ChannelSurfaces.Sources(solution.Problem.Chamber));
        methods.AddRange(solution.Problem.Chamber.AxialConduction == true ? [AxialConduction.Source] : []);
        methods.AddRange(solution.Problem.Films.Fluids.SelectMany(fluid => fluid.Sources));
        foreach (var segment in solution.March.Segments)
        {
            foreach (var material in segment.Stack.Layers.Select(layer => layer.Material).OfType<Solid>())
            {
                methods.Add(material.Conductivity.Source);
                methods.AddRange(material.ScalarSources.Where(source => source.Key == "allowableTemperature").Select(source => source.Value));
            }

            methods.AddRange(segment switch
            {
                CooledWall wall => Of(wall, solution),
                PorousWall porous => [Transpiration.Source, .. porous.Spec.Coolant.Sources],
                _ => [],
            });
        }

        methods.AddRange(result.Life.Methods);
        methods.Add(LikelyRange.Source);
        return methods.Where(method => method != PropertyCurve.UserData);
    }

    private static IEnumerable<Provenance> Of(CooledWall wall, ChamberSolution solution)
    {
        var (circuit, limits) = (wall.Circuit, solution.Problem.Limits);
        var rows = Enumerable.Range(0, wall.Count).Select(row => new ChamberRow(solution, wall, row));
        var liner = wall.Stack.Layers[^1].Material!;
        var burnout = wall.CanBoil ? rows.Select(row => row.Burnout).FirstOrDefault(found => found is not null) : null;
        var chemical = CoolantStationLimits.BuiltIn(wall);
        bool isStressed = rows.First().Stress() is not null;
        Provenance?[] used =
        [
            circuit.Model.Source,
            .. circuit.Model is ResolvedCircuit ? [] : Corrections(wall, rows),
            wall.Jacket?.Material.Conductivity.Source,
            wall.Boiling?.FloorFlux.Max() > 0 ? LiuWinterton.Source : null,
            .. BulkBoiling.Methods(wall),
            burnout?.Source,
            burnout is null ? null : DavisAnderson.Source,
            burnout is { IsEstimated: true } ? BoilingLiquid.Estimates : null,
            CoolantRow.AnyMayDeteriorate(wall) ? UrbanoNasuti.Source : null,
            liner.Modulus is not null && LinerRow.SlotLength(wall) > 0 ? ShellBuckling.Source : null,
            limits.WettedWall is null ? chemical?.Wall.Source : null,
            limits.Coolant is null ? chemical?.Bulk.Source : null,
            .. isStressed ? [LinerStress.Source, liner.Modulus!.Source, liner.Expansion!.Source,
                liner.YieldStrength!.Source] : Array.Empty<Provenance>(),
        ];
        return used.OfType<Provenance>().Concat(circuit.Coolant.Sources);
    }

    private static Provenance?[] Corrections(CooledWall wall, IEnumerable<ChamberRow> rows)
    {
        var circuit = wall.Circuit;
        return
        [
            Colebrook.Source,
            circuit.Model.Friction == WallFriction.Unchanged ? null : HeatedWall.Source,
            wall.Passage.IsRough && circuit.Model.GainsFromRoughness ? Norris.Source : null,
            circuit.Curvature ? Ito.Source : null,
            circuit.Entrance ? Entrance.Source : null,
            wall.Flow.Reynolds.Min() < ShahLondon.TurbulentReynolds ? ShahLondon.Source : null,
            wall.Flow.Reynolds.Min() < ShahLondon.TurbulentReynolds ? UnheatedRoof.Source : null,
            rows.Any(row => row.HasRibs) ? Fin.Source : null,
            circuit.Model.Stratifies ? Stratification.Source : null,
        ];
    }
}
