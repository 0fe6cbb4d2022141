using UnitsNet;

namespace Thermo.Core;

/// <summary>The form of the chamber and the nozzle in an RPA file.</summary>
internal sealed class RpaShape
{
    private const double Degree = Math.PI / 180, ReferenceCone = 15 * Degree, UsualExitAngle = 8 * Degree;

    private readonly List<string> remarks;
    private readonly EngineShape chamber;
    private readonly double? cone, initialAngle, exitAngle, lengthPerCent;
    private readonly bool isByCharacteristics;

    public RpaShape(RpaNode root, List<string> remarks)
    {
        this.remarks = remarks;
        var nozzle = root.Find("engineSize.chamberGeometry|thrustChamberSize.nozzleGeometry");
        chamber = Chamber(root.Find("engineSize.chamberGeometry|thrustChamberSize.combustionChamberGeometry")) with
        {
            DownstreamRadius = nozzle?.Number("Rn_to_Rt_ratio|RntoRt"),
        };
        var losses = root.Find("nozzleFlow.efficiencies|nozzleConditions.nozzleEficiency");
        LossAngle = losses?.Quantity("nozzleHalfAngle|conicalNozzleWithHalfAngle", Dimension.Angle);
        cone = root.OmitsDefaults ? nozzle?.Quantity("conicalNozzleWithHalfAngle", Dimension.Angle) : LossAngle;
        isByCharacteristics = nozzle?.Flag("TOC") == true | nozzle?.Flag("TOC_L") == true || nozzle?.Find("ticContour") is not null;
        if (cone is null && !isByCharacteristics)
        {
            initialAngle = nozzle?.Quantity("initialAngle|parabolicContour.Tn", Dimension.Angle);
            exitAngle = nozzle?.Quantity("exitAngle|parabolicContour.Te", Dimension.Angle);
            lengthPerCent = nozzle?.Number("Le_to_Lc15|parabolicContour.LeC15")
                ?? losses?.Number("nozzleLength|bellNozzleWithLength");
        }

        LossAngle = nozzle?.Flag("applyNozzleEfficiency") == true ? cone ?? LossAngle : LossAngle;
    }

    /// <summary>The half-angle of the cone whose loss by divergence the engine is sized with, if any.</summary>
    public double? LossAngle { get; }

    /// <summary>The wall, to a tenth of a micrometre.</summary>
    public Contour Draw(double throatRadius, double contractionRatio, double areaRatio)
    {
        var shape = Nozzle(chamber with { ContractionRatio = contractionRatio }, Math.Sqrt(areaRatio));
        var wall = Outline(shape, throatRadius, areaRatio).Contour.Line;
        static double[] Rounded(ReadOnlySpan<double> values) => Array.ConvertAll(values.ToArray(), value => Math.Round(value, 7));
        return Contour.Through(Rounded(wall.X), Rounded(wall.Y));
    }

    private EngineShape Chamber(RpaNode? geometry)
    {
        double? length = geometry?.Quantity("length|chamberLength.value", Dimension.Length);
        bool? stated = geometry?.Flag("characteristicLength")
            ?? (geometry?.Text("chamberLength.type") is { } type ? type != "Lc" : null);

        // The oldest files know only L*. Version 4 writes "Lstar", so what it omits is the other.
        bool isCharacteristic = stated ?? geometry?.OmitsDefaults != true;
        if (length is null)
        {
            remarks.Add("The file has no chamber length, so an L* of about 1 m is taken.");
        }
        else if (stated is null)
        {
            remarks.Add($"The chamber length of {Dimension.Length.Format(length.Value)} is taken as " +
                $"{(isCharacteristic ? "L*" : "that from the injector to the throat")}: the file does not say.");
        }

        Length? Given(bool isIt) => isIt && length is { } metres ? Length.FromMeters(metres) : null;
        bool hasFillet = geometry?.Find("R2_to_R2max_ratio|R2toR2max") is not null || geometry?.OmitsDefaults == true;
        return new()
        {
            CharacteristicLength = Given(isCharacteristic),
            ChamberLength = Given(!isCharacteristic),
            ConvergentAngle = geometry?.Quantity("contractionAngle", Dimension.Angle) is { } angle
                ? Angle.FromRadians(angle) : null,
            UpstreamRadius = geometry?.Number("R1_to_Rt_ratio|R1toRt"),
            FilletShare = hasFillet ? geometry!.Number("R2_to_R2max_ratio|R2toR2max") ?? 0 : null,
        };
    }

    private EngineShape Nozzle(EngineShape shape, double exit)
    {
        if (cone is { } halfAngle)
        {
            return shape with { Nozzle = NozzleForm.Cone, DivergentAngle = Angle.FromRadians(halfAngle) };
        }

        if (isByCharacteristics)
        {
            remarks.Add("The contour by characteristics is replaced by Rao's parabola, 80 % as long as a 15-degree cone. " +
                "For the exact wall, give the case RPA's contour export.");
            return shape with { Nozzle = NozzleForm.Bell };
        }

        // In throat radii. RPA counts the throat's arc in the length of the reference cone, and we do not.
        double rise = exit - 1, coneLength = rise / Math.Tan(ReferenceCone);
        double arc = (shape.DownstreamRadius ?? 0.382) * Math.Tan(ReferenceCone / 2);

        // What is not given makes a parabola that turns as much before its middle as after it.
        double length = lengthPerCent / 100 * (coneLength + arc) ?? UsualLength(rise, exit * exit);
        double mean = Math.Atan2(rise, length);
        double last = exitAngle
            ?? (initialAngle is { } given ? Math.Max(0, 2 * mean - given) : Math.Min(UsualExitAngle, 0.8 * mean));
        double greatest = initialAngle ?? 2 * mean - last;
        if (initialAngle is null || exitAngle is null || lengthPerCent is null)
        {
            remarks.Add("The file does not fix the bell, " +
                $"which is drawn from {Dimension.Angle.Format(greatest)} to {Dimension.Angle.Format(last)}, " +
                $"{Dimension.Share.Format(length / (coneLength + arc))} as long as a 15-degree cone.");
        }

        return shape with
        {
            Nozzle = NozzleForm.Bell,
            DivergentAngle = Angle.FromRadians(greatest),
            ExitAngle = Angle.FromRadians(last),
            BellLength = length / coneLength,
        };
    }

    // Three of RPA's own bells, of area ratios from 4 to 12, end at 8 degrees and have this length within 1 %.
    private double UsualLength(double rise, double areaRatio)
    {
        if (initialAngle is { } first)
        {
            return rise / Math.Tan((first + (exitAngle ?? UsualExitAngle)) / 2);
        }

        double usual = Math.Clamp(1.655 * Math.Pow(areaRatio, -0.236), 0.8, 1.2) * rise / Math.Tan(ReferenceCone);
        return exitAngle is { } last ? Math.Min(usual, rise / Math.Tan(last + 3 * Degree)) : usual;
    }

    // RPA draws on where its sizes are at odds, so the nearest wall that can be drawn is taken.
    private EngineOutline Outline(EngineShape shape, double throatRadius, double areaRatio)
    {
        try
        {
            return new(shape, throatRadius, areaRatio);
        }
        catch (InvalidInputException error) when (Eased(shape, error.Field) is var (eased, remark))
        {
            remarks.Add(remark);
            return Outline(eased, throatRadius, areaRatio);
        }
    }

    private static (EngineShape Shape, string Remark)? Eased(EngineShape shape, string field) => field switch
    {
        "shape.characteristicLength" or "shape.chamberLength"
            when (shape.CharacteristicLength ?? shape.ChamberLength) is { Meters: < 10 } given => (
            shape with { CharacteristicLength = null, ChamberLength = null, CylinderLength = Length.Zero },
            $"The convergent part alone exceeds the chamber length of {Dimension.Length.Format(given.Meters)}, " +
            "so there is no cylinder. Check that length."),
        "shape.convergentAngle" when shape.ConvergentAngle is { Degrees: >= 2 and <= 90 } => (
            shape with { ConvergentAngle = null },
            "The contraction angle does not fit between the arcs, and a gentler one is taken."),
        "shape" when shape.Nozzle == NozzleForm.Bell => (
            shape with { Nozzle = NozzleForm.Cone, DivergentAngle = null, ExitAngle = null, BellLength = null },
            "No parabola has the bell's length and angles, so the nozzle is a 15-degree cone."),
        _ => null,
    };
}
