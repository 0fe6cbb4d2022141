namespace Thermo.Solvers;

/// <summary>Anderson's acceleration of x ← g(x), which also converges on many maps whose plain iteration diverges.</summary>
internal sealed class AndersonMixing
{
    private const int Depth = 10;

    private readonly List<Step> steps = [];
    private readonly SymmetricBand normal = new();
    private double[]? lastResidual, lastImage;

    /// <summary>How far g last moved for each unit that its argument did.</summary>
    public double Gain { get; private set; } = 1;

    /// <summary>Whether the last step rests on more than one call of g.</summary>
    public bool HasHistory => steps.Count > 0;

    /// <summary>The next argument, given the last one and what g made of it.</summary>
    public double[] Next(double[] argument, double[] image)
    {
        double[] residual = Difference(image, argument), next = [.. image];
        if (lastImage is not null)
        {
            var step = new Step(Difference(residual, lastResidual!), Difference(image, lastImage));
            Gain = LaneLoop.GreatestDifference(image, lastImage, image.Length)
                / (LaneLoop.GreatestDifference(step.Image, step.Residual, image.Length) + 1e-12);
            steps.Add(step);
            steps.RemoveRange(0, Math.Max(0, steps.Count - Math.Min(Depth, argument.Length)));
        }

        (lastResidual, lastImage) = (residual, [.. image]);
        double[] weights = Weights(residual);
        for (int i = 0; i < weights.Length; i++)
        {
            SpanMath.Subtract(weights[i], steps[i].Image, next);
        }

        return next;
    }

    // The normal equations, with a ridge for steps that have become parallel. Starting MathNet's algebra for them would slow a cold run.
    private double[] Weights(double[] residual)
    {
        double[] weights = new double[steps.Count];
        normal.Reset(steps.Count, steps.Count);
        for (int i = 0; i < steps.Count; i++)
        {
            double[] own = steps[i].Residual;
            weights[i] = SpanMath.Dot(own, residual);
            normal.Set(i, i, SpanMath.Dot(own, own) * (1 + 1e-6) + 1e-300);
            for (int j = i + 1; j < steps.Count; j++)
            {
                normal.Set(i, j, SpanMath.Dot(own, steps[j].Residual));
            }
        }

        normal.Solve(weights);
        return weights;
    }

    private static double[] Difference(double[] from, double[] less)
    {
        double[] difference = [.. from];
        SpanMath.Subtract(1, less, difference);
        return difference;
    }

    private sealed record Step(double[] Residual, double[] Image);
}
