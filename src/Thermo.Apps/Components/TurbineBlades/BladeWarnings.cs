namespace Thermo.Apps;

/// <summary>Where a solved blade leaves its correlations' ranges, and inputs that look mistaken.</summary>
internal static class BladeWarnings
{
    private const double UsualAirShare = 0.1, GreatestInletMach = 0.9;

    public static IEnumerable<Warning> Of(TurbineBlade description, BladeProblem blade, Solid solid, BladeSpot[] spots, double airShare) =>
    [
        .. DataWarnings.Beyond(
            description.Gas.Fluid ?? Fluids.Air, description.Gas.InletPressure.Pascals, blade.GasTemperature, blade.GasTemperature),
        .. DataWarnings.Beyond(blade.Air.Fluid, blade.AirPressure, blade.AirTemperature, spots.Max(spot => spot.Air)),
        .. DataWarnings.Beyond(
            $"The conductivity of {solid.Name}", solid.Conductivity, spots.Min(spot => spot.InnerWall), spots.Max(spot => spot.Wall)),
        .. AirSide(blade, spots, airShare),
        .. GasSide(blade.GasSide, spots.Min(spot => spot.Wall) / blade.GasTemperature),
        .. Inputs(description, blade),
    ];

    private static string Number(double value) => Dimension.None.Format(value);

    // Every formula of a blade was measured in air or in combustion gas.
    private static bool IsLikeAir(double prandtl) => prandtl is >= 0.6 and <= 0.9;

    private static IEnumerable<Warning> AirSide(BladeProblem blade, BladeSpot[] spots, double airShare)
    {
        foreach (var spot in spots.Where(spot => !spot.Film.IsInRange).OrderBy(spot => spot.Film.Reynolds).DistinctBy(spot => spot.Film.IsJet))
        {
            string reynolds = $"Re = {Number(spot.Film.Reynolds)}";
            yield return spot.Film.IsJet ? DataWarnings.Outside(blade.Jets!.Source, $"{reynolds} with this row of holes")
                : blade.IsAlwaysTurbulent ? new(WarningKind.OutsideRange, Harm.Unsafe, $"The air has {reynolds} in the {spot.Part}, outside "
                    + $"the turbulent formula's range ({BladeSlot.Source.Range}), so the wall may be far hotter. Use the local method.")
                : new(WarningKind.OutsideRange, $"The air has {reynolds} in the {spot.Part}, outside the turbulent formula's range "
                    + $"({BladeSlot.Source.Range}). Its coefficient is that of developed laminar flow, or lies between the two.");
        }

        if (blade.AirAt(blade.AirTemperature).Prandtl is var prandtl && !IsLikeAir(prandtl))
        {
            yield return new(WarningKind.OutsideRange,
                $"The coolant has Pr = {Number(prandtl)}; the formulas inside the blade are those of air.");
        }

        if (airShare > UsualAirShare)
        {
            yield return new(WarningKind.Assumption,
                $"The air is {Dimension.Share.Format(airShare)} of the gas; such blades are built for up to 10 %.");
        }
    }

    private static IEnumerable<Warning> GasSide(BladeGasSide side, double wallToGas)
    {
        if (!Lokai.CoversEdge(side.EdgeReynolds) || !Lokai.CoversProfile(side.MainReynolds, wallToGas))
        {
            yield return DataWarnings.Outside(Lokai.Source,
                $"Re = {Number(side.EdgeReynolds)} on the edge and {Number(side.MainReynolds)} on the profile, "
                + $"with Tw/Tg down to {Number(wallToGas)}");
        }

        if (side.InletMach > GreatestInletMach || !IsLikeAir(side.Prandtl))
        {
            yield return new(WarningKind.OutsideRange, $"The gas meets the blades at Mach {Number(side.InletMach)} with Pr = "
                + $"{Number(side.Prandtl)}; Lokai's correlations are for air or combustion gas below Mach {Number(GreatestInletMach)}.");
        }
    }

    private static IEnumerable<Warning> Inputs(TurbineBlade description, BladeProblem blade)
    {
        var cascade = description.Cascade;
        double carried = blade.GasSide.AnnulusFlow, fastest = 1000 / (Math.PI * cascade.MeanDiameter.Meters);
        return
        [
            .. UsualRange.Of<MassFlow>("gas.massFlow (for this annulus and state)", description.Gas.MassFlow, carried / 5, 5 * carried),
            .. UsualRange.Of<RotationalSpeed>("cascade.speed (for this diameter)", cascade.Speed, fastest / 1000, fastest),
            .. UsualRange.Of<Length>("cascade.chord", cascade.Chord, 2e-3, 1),
            .. UsualRange.Of("wall.gap", blade.Gap, 3e-5, cascade.Chord.Meters / 4, Dimension.Length),
            .. UsualRange.Of("wall.thickness", blade.Thickness, 5e-5, 0.02, Dimension.Length),
            .. UsualRange.Of("wall.convexLength", blade.ConvexLength, cascade.Chord.Meters / 3, 3 * cascade.Chord.Meters, Dimension.Length),
            .. UsualRange.Of("wall.concaveLength", blade.ConcaveLength, cascade.Chord.Meters / 3, 3 * cascade.Chord.Meters, Dimension.Length),
        ];
    }
}
