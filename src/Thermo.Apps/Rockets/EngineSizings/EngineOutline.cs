namespace Thermo.Apps;

/// <summary>Draws an engine's contour, in SI, with x from the injector face.</summary>
internal sealed class EngineOutline
{
    private const double Degree = Math.PI / 180, ArcStep = 1.5 * Degree;
    private const int BellPoints = 40;

    // In throat radii. A cylinder, a fillet or a cone that is shorter is only rounding, and is left out.
    private const double Negligible = 1e-3;

    // The area ratio at which Rao's chart starts.
    private const double LeastBell = 4;

    private static readonly double[] ChartRatios = [4, 5, 10, 20, 30, 40, 50, 100], ChartLengths = [0.6, 0.8, 0.9];

    // Degrees, a row a length. Two readings at 0.6 that leave their curves (35 at 50, and 20.5 at 5) are set between their neighbours.
    private static readonly double[][] GreatestAngles =
        [[26.5, 28, 32, 35, 36.2, 37.1, 37.8, 40], [21.5, 23, 26.3, 28.8, 30, 31, 31.5, 33.5], [20, 21, 24, 27, 28.5, 29.5, 30.2, 32]];

    private static readonly double[][] ExitAngles =
        [[20.5, 19.4, 16, 14.5, 14, 13.5, 13, 11.2], [14, 13, 11, 9, 8.5, 8, 7.5, 7], [11.5, 10.5, 8, 7, 6.5, 6, 6, 6]];

    private readonly EngineShape shape;
    private readonly double throat;

    // From the throat, in throat radii.
    private readonly List<(double X, double R)> points = [];

    public EngineOutline(EngineShape shape, double throatRadius, double areaRatio)
    {
        bool isStub = areaRatio < LeastBell && shape is { BellLength: null, ExitAngle: null };
        (this.shape, throat) = (shape, throatRadius);
        Form = Check.Defined(shape.Nozzle ?? (isStub ? NozzleForm.Cone : NozzleForm.Bell), "shape.nozzle");
        ContractionRatio = Contraction(shape, throatRadius);
        Converge(Math.Sqrt(ContractionRatio));
        AddCylinder();
        Diverge(Math.Sqrt(areaRatio));
        Contour = Contour.Through(
            [.. points.Select(point => (point.X - points[0].X) * throat)], [.. points.Select(point => point.R * throat)], "shape");
        CylinderLength = CylinderLength > 0 ? Contour.Line.X[1] : 0;
        ThroatPosition = Contour.Line.X[points.FindIndex(point => point.X == 0)];
    }

    public static Provenance RaoSource { get; } = new("The angles of Rao's parabolic bell",
        "Rao's chart of the optimum contour's angles, as read off in open-source nozzle codes")
    {
        Range = "Area ratios from 4 to 100, lengths from 0.6 to 0.9 of a 15-degree cone",
        Uncertainty = "About one degree",
    };

    public NozzleForm Form { get; }

    public Contour Contour { get; }

    public double ContractionRatio { get; }

    public double CylinderLength { get; private set; }

    public double CharacteristicLength { get; private set; }

    public double ThroatPosition { get; }

    public double DivergentAngle { get; private set; }

    public double ExitAngle { get; private set; }

    public bool UsesChart { get; private set; }

    public List<Warning> Warnings { get; } = [];

    private bool IsSharp => Form == NozzleForm.SharpCone;

    /// <summary>The chamber's area over the throat's, as given or by default.</summary>
    public static double Contraction(EngineShape shape, double throatRadius) => Check.Within(
        shape.ContractionRatio ?? (shape.Nozzle == NozzleForm.SharpCone ? 4 : Math.Clamp(4 * Math.Pow(throatRadius / 0.03, -0.35), 1.6, 12)),
        1.1, 400, "shape.contractionRatio");

    private static double Chart(double[][] angles, double areaRatio, double length)
    {
        double[] logRatios = Array.ConvertAll(ChartRatios, ratio => Math.Log(ratio));
        double[] byLength = Array.ConvertAll(angles, row => Polyline.Through(logRatios, row, "chart").At(Math.Log(areaRatio)));
        return Degree * Polyline.Through(ChartLengths, byLength, "chart").At(length);
    }

    private static IEnumerable<double> Arc(double angle) =>
        (int)Math.Ceiling(angle / ArcStep) is var steps ? Enumerable.Range(0, steps + 1).Select(i => angle * i / steps) : [];

    private static double Angle(Angle? given, double standard, double least, string key) =>
        given is { } angle ? Check.Within(angle.Radians, least * Degree, 80 * Degree, $"shape.{key}", Dimension.Angle) : standard;

    private double Rounding(double? given, double standard, string key)
    {
        ChamberInputs.Unused(IsSharp ? given : null, $"shape.{key}", "a sharp cone has corners");
        return IsSharp ? 0 : Check.Within(given ?? standard, 0.05, 20, $"shape.{key}");
    }

    private void Converge(double chamber)
    {
        double rounding = Rounding(shape.UpstreamRadius, 1.5, "upstreamRadius"), fall = chamber - 1;
        if (IsSharp)
        {
            ChamberInputs.Unused(shape.FilletShare, "shape.filletShare", "a sharp cone has corners");
            points.AddRange([(-fall / Math.Tan(Angle(shape.ConvergentAngle, Math.Atan(fall / 2), 2, "convergentAngle")), chamber), (0, 1)]);
            return;
        }

        double Steepest(double share) => Math.Acos(Math.Max(0, 1 - share * fall / rounding));
        double angle = Angle(shape.ConvergentAngle, Math.Min(30 * Degree, Steepest(0.5)), 2, "convergentAngle");
        if (angle > Steepest(0.999))
        {
            throw new InvalidInputException("shape.convergentAngle",
                $"{Dimension.Angle.Format(angle)} is not reached between the throat's arc and " +
                $"the cylinder. Use less than {Dimension.Angle.Format(Steepest(0.999))}, a smaller upstreamRadius or a greater contractionRatio.");
        }

        // The largest fillet takes all the fall that the throat's arc leaves.
        double sag = 1 - Math.Cos(angle), largest = fall / sag - rounding;
        double fillet = shape.FilletShare is { } share
            ? largest * Check.Within(share, 0, 1, "shape.filletShare")
            : Math.Min(chamber, largest / 2);
        fillet = fillet < Negligible ? 0 : fillet;
        double cone = (largest - fillet) * sag / Math.Tan(angle);
        double start = -(rounding + fillet) * Math.Sin(angle) - cone;
        points.AddRange((fillet > 0 ? Arc(angle) : [0])
            .Select(turn => (start + fillet * Math.Sin(turn), chamber - fillet * (1 - Math.Cos(turn)))));
        points.AddRange(Arc(angle).Reverse().Skip(cone < Negligible && fillet > 0 ? 1 : 0)
            .Select(turn => (-rounding * Math.Sin(turn), 1 + rounding * (1 - Math.Cos(turn)))));
    }

    private void AddCylinder()
    {
        double chamber = points[0].R;
        double convergentVolume = throat * points.Zip(points.Skip(1), (a, b) => (b.X - a.X) * (a.R * a.R + a.R * b.R + b.R * b.R) / 3).Sum();
        double length = Cylinder(chamber * throat, convergentVolume, -points[0].X * throat);
        if (length > Negligible * throat)
        {
            CylinderLength = length;
            points.Insert(0, (points[0].X - length / throat, chamber));
        }

        CharacteristicLength = convergentVolume + ContractionRatio * CylinderLength;
    }

    // The convergent part's volume is over the throat's area, as L* is.
    private double Cylinder(double radius, double convergentVolume, double convergentLength)
    {
        (string Key, object? Value)[] ways =
        [
            ("characteristicLength", shape.CharacteristicLength), ("chamberLength", shape.ChamberLength),
            ("cylinderLength", shape.CylinderLength), ("lengthToDiameter", shape.LengthToDiameter),
        ];
        if (Array.FindAll(ways, way => way.Value is not null) is [var first, var second, ..])
        {
            ChamberInputs.Unused(second.Value, $"shape.{second.Key}", $"so is {first.Key}, which sets the same length");
        }

        double Beyond(double convergent, Length given, string field) =>
            Check.Within(given.Meters, 1e-3, 100, field, Dimension.Length) > convergent - Negligible * throat
                ? given.Meters - convergent
                : throw new InvalidInputException(field, $"{Dimension.Length.Format(given.Meters)} leaves no cylinder, since the " +
                    $"convergent part alone has {Dimension.Length.Format(convergent)}. Use more, " +
                    "a smaller contractionRatio or a steeper convergentAngle.");

        return shape switch
        {
            { CharacteristicLength: { } given } => Beyond(convergentVolume, given, "shape.characteristicLength") / ContractionRatio,
            { ChamberLength: { } given } => Beyond(convergentLength, given, "shape.chamberLength"),
            { CylinderLength: { } given } => Check.Within(given.Meters, 0, 100, "shape.cylinderLength", Dimension.Length),
            { LengthToDiameter: { } ratio } => Check.Within(ratio, 0, 100, "shape.lengthToDiameter") * 2 * radius,
            _ => IsSharp ? 3 * radius : Math.Max((1 - convergentVolume) / ContractionRatio, radius / 2),
        };
    }

    private void Diverge(double exit)
    {
        double rounding = Rounding(shape.DownstreamRadius, 0.382, "downstreamRadius");
        double length = Check.Within(shape.BellLength ?? 0.8, 0.3, 1.5, "shape.bellLength");
        bool isBell = Form == NozzleForm.Bell;
        ChamberInputs.Unused(isBell ? null : shape.BellLength, "shape.bellLength", "the nozzle is a cone");
        ChamberInputs.Unused(isBell ? null : shape.ExitAngle, "shape.exitAngle", "the nozzle is a cone");
        DivergentAngle = Angle(shape.DivergentAngle, isBell ? Chart(GreatestAngles, exit * exit, length) : 15 * Degree, 1, "divergentAngle");
        ExitAngle = isBell ? Angle(shape.ExitAngle, Chart(ExitAngles, exit * exit, length), 0, "exitAngle") : DivergentAngle;
        UsesChart = isBell && (shape.DivergentAngle is null || shape.ExitAngle is null);
        if (UsesChart && (exit * exit is < LeastBell - 1e-3 or > 100.01 || length is < 0.6 or > 0.9))
        {
            Warnings.Add(new(WarningKind.OutsideRange, $"The bell takes the angles at the edge of Rao's chart. {RaoSource.Range} are on it."));
        }

        points.AddRange(IsSharp
            ? []
            : Arc(DivergentAngle).Skip(1).Select(turn => (rounding * Math.Sin(turn), 1 + rounding * (1 - Math.Cos(turn)))));
        var start = points[^1];
        if (exit < start.R + 1e-3)
        {
            throw new InvalidInputException("shape.downstreamRadius",
                $"The throat's arc alone widens to an area ratio of {Dimension.None.Format(start.R * start.R)}, " +
                $"but the exit has {Dimension.None.Format(exit * exit)}. Use a smaller radius or angle, or expand further.");
        }

        if (isBell)
        {
            AddParabola(start, (length * (exit - 1) / Math.Tan(15 * Degree), exit));
        }
        else
        {
            points.Add((start.X + (exit - start.R) / Math.Tan(DivergentAngle), exit));
        }
    }

    // A quadratic Bézier curve, whose middle point is where the tangents at its ends meet.
    private void AddParabola((double X, double R) start, (double X, double R) end)
    {
        double first = Math.Tan(DivergentAngle), last = Math.Tan(ExitAngle), chord = Math.Atan2(end.R - start.R, end.X - start.X);
        if (!(ExitAngle < chord && chord < DivergentAngle))
        {
            throw new InvalidInputException("shape", $"No bell of this length turns from {Dimension.Angle.Format(DivergentAngle)} to " +
                $"{Dimension.Angle.Format(ExitAngle)}, since its mean half-angle is {Dimension.Angle.Format(chord)}. " +
                "Give a divergentAngle above that and an exitAngle below it, another bellLength, or a cone.");
        }

        double x = (end.R - start.R + first * start.X - last * end.X) / (first - last), r = start.R + first * (x - start.X);
        static double Bezier(double a, double b, double c, double t) => double.Lerp(double.Lerp(a, b, t), double.Lerp(b, c, t), t);
        points.AddRange(Enumerable.Range(1, BellPoints).Select(i => Math.Pow((double)i / BellPoints, 1.5))
            .Select(t => (Bezier(start.X, x, end.X, t), Bezier(start.R, r, end.R, t))));
    }
}
