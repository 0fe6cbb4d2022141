namespace Thermo.Apps;

/// <summary>Finds where a circuit's coolant boils, harms the wall, or leaves the ranges of its correlations and data.</summary>
internal sealed class CoolantWarnings(CooledWall wall, ChamberRow[] rows, List<Warning> warnings)
{
    private readonly ChannelFlow flow = wall.Flow;
    private readonly CoolantModel model = wall.Circuit.Model;
    private readonly Fluid fluid = wall.Circuit.Coolant;

    public void Find()
    {
        Correlation();
        if (model is ResolvedCircuit resolved)
        {
            ResolvedWarnings.Find(resolved, rows, warnings);
        }
        else
        {
            Corrections();
            Supercritical();
        }

        Substance();
        if (wall.CanBoil)
        {
            Liquid();
        }
    }

    private void Correlation()
    {
        if (rows.Places(row => !IsTurbulent(row)) is { } slow)
        {
            Add(WarningKind.OutsideRange, Harm.Doubt,
                $"the coolant is laminar or transitional (Re < 4000), where its coefficient is low and uncertain, {slow}");
        }

        var covers = model.Coverage(flow);
        if (rows.Places(row => IsTurbulent(row) && !covers(row.Row)) is { } outside)
        {
            Add(WarningKind.OutsideRange, Harm.Doubt,
                $"{model.Source.Subject} is used outside its range{(model.Source.Range is { } range ? $" ({range})" : "")} {outside}");
        }

        foreach (var exclusion in model.Exclusions)
        {
            if (rows.Places(row => IsTurbulent(row) && exclusion.AppliesAt(flow, row.Row)) is { } excluded)
            {
                Add(WarningKind.OutsideRange, exclusion.MayOverrate ? Harm.Unsafe : Harm.Minor,
                    $"{model.Source.Subject} is used {exclusion.Words} {excluded}");
            }
        }

        var circuit = rows[0].Solution.Problem.Chamber.Circuits[rows[0].CircuitIndex!.Value];
        if (circuit.Correlation is not null && CoolantChoice.MadeForOther(circuit, wall.Circuit.Inlet) is { } other)
        {
            warnings.Add(new(WarningKind.OutsideRange, Harm.Unsafe,
                $"{wall.Circuit.Field}.correlation is made for {other}, not for {fluid.Name} as it enters. Leave it out for the default."));
        }

        var data = fluid.Range;
        if (model.ReadsWallData && rows.Places(row => flow.WallTemperature[row.Row] is var temperature
            && (temperature > data.MaxTemperature || temperature < data.MinTemperature) && !(temperature > row.Saturation)) is { } beyond)
        {
            Add(WarningKind.Extrapolated, Harm.Doubt, $"the data of {fluid.Name} is extended to the wall's temperature {beyond}");
        }
    }

    private void Corrections()
    {
        var passage = wall.Passage;
        bool CoversRoughness(int i) => Colebrook.Covers(flow.Reynolds[i], passage.RelativeRoughness[i])
            && (!model.GainsFromRoughness || Norris.Covers(flow.RoughToSmoothFriction(i), flow.Prandtl[i]));
        if (passage.IsRough
            && rows.Places(row => IsTurbulent(row) && passage.RelativeRoughness[row.Row] > 0 && !CoversRoughness(row.Row)) is { } rough)
        {
            Add(WarningKind.OutsideRange, Harm.Doubt,
                $"the roughness is outside the range of Colebrook's or Norris' formula ({Norris.Source.Range}) {rough}");
        }

        if (rows.Places(row => flow.Reynolds[row.Row] is >= 1e4 and var re && !Ito.Covers(re, passage.RadiusRatio[row.Row])) is { } bent)
        {
            Add(WarningKind.OutsideRange, Harm.Doubt, $"a bend is too tight for Ito's formula {bent}");
        }

        // Friction sees the mean of the whole perimeter, which is cooler than the wall that these ratios are of.
        bool CoversFriction(int i) => model.Friction switch
        {
            WallFriction.ByViscosity => HeatedWall.CoversLiquid(flow.Bulk.Viscosity[i] / flow.Wall!.Viscosity[i]),
            WallFriction.ByTemperature => HeatedWall.CoversGasFriction(flow.WallTemperature[i] / flow.Bulk.Temperature[i]),
            _ => true,
        };
        if (rows.Places(row => IsTurbulent(row) && !CoversFriction(row.Row)) is { } held)
        {
            Add(WarningKind.OutsideRange, Harm.Minor,
                $"the hot wall's factor on friction is held at the end of its range, so the pressure drop errs high, {held}");
        }
    }

    private void Supercritical()
    {
        if (fluid.Critical is not { } critical || wall.Circuit.Inlet.Pressure < critical.Pressure)
        {
            return;
        }

        if (model.IsForLiquids
            && rows.Places(row => row.CoolantPressure >= critical.Pressure && flow.WallTemperature[row.Row] > critical.Temperature) is { } hot)
        {
            Add(WarningKind.OutsideRange, Harm.Unsafe,
                $"a correlation for liquids is used on a wall above the coolant's critical temperature, where it may cool far worse, {hot}");
        }

        if (rows.Places(row => new CoolantRow(wall, row.Row).MayDeteriorate) is { } deteriorated)
        {
            Add(WarningKind.Assumption, Harm.Unsafe,
                $"the flux is past the onset of deterioration in methane (Urbano and Nasuti) {deteriorated}, so a smooth wall may run "
                + "hundreds of kelvin hotter than shown. More pressure, more mass flux and a rough channel all help");
        }
        else if (rows.Places(row => new CoolantRow(wall, row.Row).IsNearCritical) is { } near)
        {
            Add(WarningKind.Assumption, Harm.Unsafe,
                $"the coolant is near its critical point, where heat transfer can fall far below any correlation, {near}");
        }
    }

    private void Substance()
    {
        var liner = wall.Stack.Layers[^1].Material!;
        if (CoolantStationLimits.BuiltIn(wall) is { } limits)
        {
            if (limits.AttacksCopper && CoolantLimits.MayBeCopper(liner))
            {
                Add(WarningKind.Input, Harm.Failure, $"{fluid.Name} attacks copper or decomposes on it, and its limits do not hold there. "
                    + "Unless the liner is free of copper, use a steel or a nickel alloy");
            }

            if (limits.Bulk.Value < limits.Wall.Value && rows.Places(row => row.CoolantSide > limits.Bulk.Value) is { } fouled)
            {
                Add(WarningKind.Assumption, Harm.Unsafe, $"the wetted wall passes {Dimension.Temperature.Format(limits.Bulk.Value)} {fouled}. "
                    + "Deposits start there on copper; the limit for this metal holds for short firings only");
            }
        }

        if (rows.Places(row => wall.Stream.Speed[row.Row] > CoolantLimits.LiquidSpeed.Value && row.IsSubcriticalLiquid) is { } fast)
        {
            Add(WarningKind.Assumption, Harm.Doubt,
                $"the liquid is faster than the {Dimension.Speed.Format(CoolantLimits.LiquidSpeed.Value)} that NASA SP-8087 advises {fast}");
        }
    }

    private void Liquid()
    {
        if (rows.Places(row => row.IsSubcriticalLiquid && row.Saturation is null) is { } unknown)
        {
            Add(WarningKind.Assumption, Harm.Unsafe, $"{fluid.Name} has no boiling point in its data and is taken to stay liquid {unknown}");
        }

        var boiling = Array.FindAll(rows, row => row.CoolantSide > row.Saturation);
        if (boiling.Places(_ => true) is not { } places)
        {
            return;
        }

        if (boiling.Places(row => row.IsPastBurnout) is { } burnt)
        {
            Add(WarningKind.Assumption, Harm.Invalid,
                $"the flux is past burnout, so vapour blankets the wall and it runs far hotter than shown {burnt}");
        }

        double superheat = boiling.Max(row => row.CoolantSide - row.Saturation)!.Value;
        Add(WarningKind.Assumption, Harm.Doubt, $"the wetted wall is up to {Dimension.TemperatureDifference.Format(superheat)} above "
            + $"saturation{(wall.Boiling is null ? ", with no credit taken for boiling," : " and boils")} {places}");
        if (wall.Boiling is { } curve && boiling.Places(row => !curve.Covers(row.Row)) is { } outside)
        {
            Add(WarningKind.OutsideRange, Harm.Doubt, $"the boiling curve is used outside its range ({LiuWinterton.Source.Range}) {outside}");
        }

        if (boiling.Places(row => row.Burnout is { IsCovered: false }) is { } uncovered)
        {
            Add(WarningKind.OutsideRange, Harm.Unsafe, $"the critical heat flux is found outside the range of its correlation {uncovered}");
        }

        if (boiling.Places(row => row.Burnout is null) is { } unjudged)
        {
            Add(WarningKind.Assumption, Harm.Unsafe, $"{fluid.Name} lacks the data for a critical heat flux, so burnout is not judged {unjudged}");
        }
    }

    private bool IsTurbulent(ChamberRow row) => flow.Reynolds[row.Row] >= ShahLondon.TurbulentReynolds;

    private void Add(WarningKind kind, Harm harm, string finding) => warnings.Add(new(kind, harm, $"{wall.Circuit.Field}: {finding}."));
}
