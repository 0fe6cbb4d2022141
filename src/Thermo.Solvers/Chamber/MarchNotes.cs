namespace Thermo.Solvers;

/// <summary>Where a march has left the ranges of its models and data, for a caller who has no described chamber to ask.</summary>
internal static class MarchNotes
{
    public static IEnumerable<string> Of(ChamberMarch march)
    {
        var gas = march.Load.Convection?.Notes(march.WallTemperature) ?? [];
        return Placed(gas, march.IsSolved ? march.Grid.Count : 0, station => march.Grid.X[station]).Concat(march.Segments.OfType<CooledWall>()
            .SelectMany(wall => Placed(Coolant(wall).Concat(Layers(wall)), march.SolvedRows(wall), wall.Rows.X)));
    }

    private static IEnumerable<string> Placed(IEnumerable<RangeNote> notes, int count, Func<int, double> position) =>
        from note in notes
        let x = Enumerable.Range(0, count).Where(note.AppliesAt).Select(position).ToList()
        where x.Count > 0
        select x.Min() == x.Max()
            ? $"{note.Message} at x = {Dimension.Length.Format(x[0])}."
            : $"{note.Message} from x = {Dimension.Length.Format(x.Min())} to {Dimension.Length.Format(x.Max())}.";

    private static IEnumerable<RangeNote> Coolant(CooledWall wall)
    {
        var (flow, model, fluid) = (wall.Flow, wall.Circuit.Model, wall.Circuit.Coolant);
        bool IsLaminar(int row) => flow.Reynolds[row] < ShahLondon.TurbulentReynolds;
        bool IsTurbulent(int row) => !IsLaminar(row) && !new CoolantRow(wall, row).HasBoiled;
        var covers = model.Coverage(flow);
        return
        [
            new($"{fluid.Name} is past burnout, so the wall runs far hotter than shown,", row => new CoolantRow(wall, row).IsPastBurnout),
            new($"{fluid.Name} has dried out the wall", row => new CoolantRow(wall, row).IsDry),
            new($"{fluid.Name} is in two phases, whose methods were checked on water alone,", row => new CoolantRow(wall, row).Quality is not null),
            new($"{fluid.Name} is laminar or transitional", IsLaminar),
            new($"{model.Source.Subject} is used outside its range", row => IsTurbulent(row) && !covers(row)),
            .. model.Exclusions.Select(each =>
                new RangeNote($"{model.Source.Subject} is used {each.Words}", row => IsTurbulent(row) && each.AppliesAt(flow, row))),
            new($"The data of {fluid.Name} is extended to the wall's temperature",
                row => model.NeedsWallState && flow.WallTemperature[row] > fluid.Range.MaxTemperature),
        ];
    }

    private static IEnumerable<RangeNote> Layers(CooledWall wall)
    {
        bool Covers(PropertyCurve curve, int face, int row) => curve.Covers(wall.Stack.Face(face, row, wall.GasSide[row], wall.ColdSide[row]));
        foreach (var (j, layer) in wall.Stack.Layers.Index())
        {
            if (layer.Material is { Conductivity: var curve } material)
            {
                yield return new($"The conductivity of {material.Name} is extended beyond its data",
                    row => wall.Stack.IsPresent(j, row) && !(Covers(curve, j, row) && Covers(curve, j + 1, row)));
            }
        }
    }
}
