using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Solvers;

/// <summary>Anderson's acceleration of x ← g(x), which also converges on many maps whose plain iteration diverges.</summary>
internal sealed class AndersonMixing
{
    private const int Depth = 10;

    private readonly List<(double[] Residual, double[] Image)> steps = [];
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
            var step = (Residual: Difference(residual, lastResidual!), Image: Difference(image, lastImage));
            Gain = LaneLoop.GreatestDifference(image, lastImage, image.Length)
                / (LaneLoop.GreatestDifference(step.Image, step.Residual, image.Length) + 1e-12);
            steps.Add(step);
            steps.RemoveRange(0, Math.Max(0, steps.Count - Math.Min(Depth, argument.Length)));
        }

        (lastResidual, lastImage) = (residual, [.. image]);
        if (steps.Count > 0)
        {
            // The normal equations, with a ridge for steps that have become parallel.
            var normal = Matrix<double>.Build.Dense(steps.Count, steps.Count,
                (i, j) => SpanMath.Dot(steps[i].Residual, steps[j].Residual) * (i == j ? 1 + 1e-6 : 1) + (i == j ? 1e-300 : 0));
            var weights = normal.Solve(Vector<double>.Build.Dense(steps.Count, i => SpanMath.Dot(steps[i].Residual, residual)));
            for (int i = 0; i < steps.Count; i++)
            {
                SpanMath.Subtract(weights[i], steps[i].Image, next);
            }
        }

        return next;
    }

    private static double[] Difference(double[] from, double[] less)
    {
        double[] difference = [.. from];
        SpanMath.Subtract(1, less, difference);
        return difference;
    }
}
