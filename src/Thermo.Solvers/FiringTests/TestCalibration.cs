namespace Thermo.Solvers;

/// <summary>A test's flux beside the model's, on the same wall and over the steady middle of the burn.</summary>
internal sealed class TestCalibration
{
    // The burn is where the heat is above this share of its peak. The model is asked at so many times in its middle half.
    private const double Burning = 0.3;
    private const int Samples = 5;

    // The factor by which the heat of a steady burn may vary against the model's.
    private const double Unsteady = 1.25;

    private readonly double[] scaled, measured;

    public TestCalibration(FluxInversion inversion, double[] gasArea)
    {
        var shapes = inversion.Shapes;
        Power = [.. Enumerable.Range(0, inversion.Count).Select(k => SpanMath.Dot(shapes.Along(p => inversion.Flux[p][k]), gasArea))];
        double least = Math.Min(Burning * Power.Max(), Power.Skip(1).Max());
        int first = Array.FindIndex(Power, 1, power => power >= least), last = Array.FindLastIndex(Power, power => power >= least);
        (From, To) = (first + (last - first) / 4, last - (last - first) / 4);
        (Model, double[] part) = (new double[gasArea.Length], new double[gasArea.Length]);
        double[] ratios = new double[Samples];
        for (int i = 0; i < Samples; i++)
        {
            int step = From + (int)((i + 0.5) / Samples * (To - From + 1));
            var flux = inversion.ModelFlux([.. inversion.GasSide[step - 1].Zip(inversion.GasSide[step], (a, b) => Math.Max(10, (a + b) / 2))]);
            SpanMath.Subtract(-1.0 / Samples, flux.Total, Model);
            SpanMath.Subtract(-1.0 / Samples, flux.Scaled, part);
            ratios[i] = Power[step] / SpanMath.Dot(flux.Total, gasArea);
        }

        // At one pressure a warming wall takes ever less heat, so more of it after the middle shows a later, higher stage.
        IsSteady = ratios.Max() <= Unsteady * ratios.Min() && Power[To..].Max() <= Unsteady * Power[From..(To + 1)].Max();

        Flux = Array.ConvertAll(inversion.Flux, Mean);
        scaled = Array.ConvertAll(shapes.Places, x => shapes.At(part, x));
        measured = [.. shapes.Places.Select((x, p) => Flux[p] - shapes.At(Model, x) + scaled[p])];
    }

    /// <summary>The heat into the whole wall over each step, W.</summary>
    public double[] Power { get; }

    /// <summary>Whether the burn's middle half has one pressure, and that its highest, as far as its heat tells.</summary>
    public bool IsSteady { get; }

    /// <summary>The first step of the burn's middle half.</summary>
    public int From { get; }

    /// <summary>Its last step.</summary>
    public int To { get; }

    /// <summary>The test's mean flux at each place.</summary>
    public double[] Flux { get; }

    /// <summary>The model's mean flux at each station.</summary>
    public double[] Model { get; }

    /// <summary>The factor on the model's convection that meets the sum of the places' fluxes; null where the model has none.</summary>
    public double? Factor => scaled.Sum() > 0 ? measured.Sum() / scaled.Sum() : null;

    public double? FactorAt(int place) => scaled[place] > 0 ? measured[place] / scaled[place] : null;

    /// <summary>What an error in a place's flux makes of its factor.</summary>
    public double? FactorError(int place, double flux) => scaled[place] > 0 ? flux / scaled[place] : null;

    /// <summary>The mean of a value of the steps over the burn's middle half.</summary>
    public double Mean(double[] values) => values[From..(To + 1)].Average();
}
