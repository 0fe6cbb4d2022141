namespace Thermo.Apps;

/// <summary>Finds where a test's traces or sensors cannot carry what is made of them.</summary>
internal static class FiringTestWarnings
{
    // K: how far the sensors may start apart. Then the share of a rise that the fit may miss, and the spread of the places' factors.
    private const double Even = 5, Fit = 0.03, Spread = 1.25;

    public static List<Warning> Of(FiringReduction test)
    {
        var (traces, inversion) = (test.Traces, test.Inversion);
        List<Warning> warnings = [.. test.Log.Warnings, .. test.Chamber.Warnings];
        void Unsafe(bool applies, Func<string> message) => warnings.AddRange(applies ? [new(WarningKind.Input, Harm.Unsafe, message())] : []);
        Unsafe(!traces.StartsQuiet, () => "The log has no quiet readings from before ignition, so its first row is taken as an even wall.");
        Unsafe(traces.Baseline.Max() - traces.Baseline.Min() > Even, () =>
            $"The thermocouples start {Dimension.TemperatureDifference.Format(traces.Baseline.Max() - traces.Baseline.Min())} apart. " +
            "That is taken as their offsets, but if the wall was still evening out from an earlier burn, the flux is off.");
        foreach (var (s, (name, _, _)) in test.Sensors.Index())
        {
            double rise = traces.Rise[s].Max(), residual = test.Residual(s);
            Unsafe(rise <= 6 * traces.Noise[s], () => $"{name} never rises above its noise. If it has come loose, leave it out.");
            Unsafe(residual > 3 * traces.Noise[s] + Fit * rise, () => $"The flux misses the readings of {name} by " +
                $"{Dimension.TemperatureDifference.Format(residual)} (RMS). Check its place and contact, and the wall's material.");
        }

        double blur = inversion.FutureSteps * traces.Step, burn = 2 * (test.Calibration.To - test.Calibration.From + 1) * traces.Step;
        Unsafe(blur > 0.25 * burn, () => $"The flux is smoothed over {Dimension.Time.Format(blur)}, much of the burn, so its peak and the " +
            "calibration are shown too low. Use shallower thermocouples, or a faster and quieter logger.");
        Unsafe(!test.Calibration.IsSteady, () => "The heat is not steady over the middle of the burn, as with a pre-stage or pulses. The " +
            "calibration takes it as at full pressure there, and is likely to be too low. Compare the flux with the model's by hand.");
        double measured = test.Places.Max((int p) => test.Steps.Max((int step) => test.Flux(p, step))) ?? 0;
        Unsafe(inversion.Scatter.Max() > 5 * FluxInversion.WantedScatter * measured, () =>
            $"The noise scatters the flux by {Dimension.HeatFlux.Format(inversion.Scatter.Max())}, " +
            "so its peak is mostly noise. Use more futureSteps.");
        Unsafe(test.Places.Any(p => test.Calibration.Flux[p] < -3 * test.MeanUncertainty(p) - 0.02 * measured), () =>
            "The flux comes out negative at a place. A thermocouple there reads too low, or the columns are mixed up.");
        Unsafe(test.Places.Max(test.FactorAt) > Spread * test.Factor, () =>
            $"At {test.NameOf(test.Places.MaxBy(test.FactorAt))} the calibration " +
            $"is {Dimension.None.Format(test.Places.Max(test.FactorAt)!.Value)}, well above that of the whole. Design that stretch for its own.");
        if (test.Peak.Flux > 1.1 * measured)
        {
            warnings.Add(new(WarningKind.Assumption, "No thermocouple stands at the peak flux: it is the model's shape, scaled to the " +
                $"nearest. The greatest that was measured is {Dimension.HeatFlux.Format(measured)}."));
        }

        double hottest = inversion.GasSide.Max(wall => wall.Max());
        warnings.AddRange(test.Chamber.Extended(_ => hottest));
        if (test.Chamber.Materials.FirstOrDefault() is { } face && hottest > face.MeltingTemperature)
        {
            warnings.Add(new(WarningKind.Assumption, Harm.Invalid, $"The gas side comes out at {Dimension.Temperature.Format(hottest)}, " +
                $"where {face.Name} melts. If it did not, check the depths and the material; if it did, end the reduction before."));
        }

        warnings.AddRange(FiredChamber.WarningsOf(test.Steady).Where(warning => !warning.IsGeneral));
        warnings.Add(new(WarningKind.Assumption, Harm.General, "The uncertainty is that of noise and depth alone. A thermocouple's lag " +
            "and poor contact make the flux read low, and an error in the wall's heat capacity goes into it almost in full."));
        return warnings;
    }
}
