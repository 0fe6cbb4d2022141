namespace Thermo.Properties;

/// <summary>
/// Reads a built-in fluid's table. A file has named "parts", each with its own source: "rows" under "columns", which give the factor
/// to SI; or "from", another fluid's part of the same name (or of "part"), cut down to the columns in "only" and scaled by "factors".
/// The file's "caution" goes with its first part. Without a "recalledFreezingPoint", it may be solid below its coldest row.
/// </summary>
internal static class FluidData
{
    // Handbook liquids were measured at low pressure, and pressure thickens them by some tens of per cent up to here, Pa.
    private const double HighestLiquidPressure = 5e7;

    public static TabulatedFluid Read(string name)
    {
        var file = File(name);
        bool isGas = file.Text("phase") == "gas", isIdeal = file.Has("idealDensity");
        double molarMass = file.Optional("molarMass")?.Value ?? double.NaN;
        List<double[]> rows = [];
        double[]? critical = null;
        double coldest = double.MaxValue;
        foreach (var entry in file["parts"].Items)
        {
            var part = Part(entry);
            var table = new DataColumns(part);
            for (int i = 0; i < table.RowCount; i++)
            {
                rows.Add(Row(table, i, entry, part.Optional("pressure")?.Value ?? double.NaN, molarMass, isIdeal));
                coldest = Math.Min(coldest, rows[^1][FluidCells.Temperature]);
            }

            critical ??= part.Optional("critical")?.Numbers();
        }

        return new(name, isGas ? Phase.Gas : Phase.Liquid, rows.ToArray(), Interpolation.ShapePreserving,
            critical is null ? null : new CriticalPoint(critical[0], critical[1]), () => Sources(name), molarMass > 0 ? molarMass : null,
            file.Optional("pressures")?.Numbers() ?? (isGas ? null : [0, HighestLiquidPressure]))
        {
            Freezing = file.Optional("recalledFreezingPoint") is { } point ? new(point.Value, IsRecalled: true) : new(coldest, IsRecalled: false),
        };
    }

    private static Provenance[] Sources(string name)
    {
        var file = File(name);
        var sources = Array.ConvertAll(file["parts"].Items, entry =>
        {
            var part = Part(entry);
            double[] temperatures = new DataColumns(part)["T"];
            string lender = entry.Has("from") ? $" (from {entry.Text("from")})" : "";
            return (entry.Has("source") ? entry : part).Source($"{name}, {entry.Key}{lender}", DataFile.Span(temperatures[0], temperatures[^1]));
        });
        sources[0] = sources[0] with { Caution = file.Optional("caution")?.Words };
        return sources;
    }

    private static DataNode File(string name) => DataFile.Read("Tables/Fluids/" + name);

    private static DataNode Part(DataNode entry) =>
        entry.Has("from") ? File(entry.Text("from"))["parts"][entry.Optional("part")?.Words ?? entry.Key] : entry;

    private static double[] Row(DataColumns table, int i, DataNode entry, double pressure, double molarMass, bool isIdeal)
    {
        string[]? only = entry.Optional("only")?.Texts();
        double Cell(string column, double otherwise = double.NaN) =>
            (only is null || Array.IndexOf(only, column) >= 0) && table.Cell(i, column) is var cell and not double.NaN
                ? cell * (entry.Optional("factors")?.Optional(column)?.Value ?? 1)
                : otherwise;
        double temperature = table.Cell(i, "T");
        return
        [
            isIdeal ? Constants.StandardAtmosphere * molarMass / Constants.MolarGasConstant / temperature : Cell("density"),
            Cell("cp", Cell("molarCp") / molarMass),
            Cell("viscosity", Cell("kinematicViscosity") * Cell("density")),
            Cell("conductivity"),
            temperature,
            Cell("pressure", pressure),
            Cell("vapourPressure"),
            Cell("latentHeat"),
            Cell("surfaceTension"),
        ];
    }
}
