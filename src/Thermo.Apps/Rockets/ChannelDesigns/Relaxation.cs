namespace Thermo.Apps;

/// <summary>
/// Aitken's relaxation of the logarithms of sizes. A resolved channel can answer a change twice as strongly as the correlation that
/// stands in for it, and a search that took whole steps would swing about its goal.
/// </summary>
internal sealed class Relaxation(DesignSpace space)
{
    private const double LeastShare = 0.3;

    private double[]? last;
    private double share = 1;

    /// <summary>The sizes on the way to those that are proposed: all of it, unless the proposals have turned back.</summary>
    public double[] Toward(double[] from, double[] to)
    {
        double[] step = [.. to.Zip(from, (wanted, size) => Math.Log(wanted / size))];
        if (last is not null)
        {
            double[] turn = [.. last.Zip(step, (before, now) => before - now)];
            double estimate = share * last.Zip(turn, (before, each) => before * each).Sum() / turn.Sum(each => each * each);
            share = estimate > 0 ? Math.Clamp(estimate, LeastShare, 1) : 1;
        }

        last = step;
        double[] sizes = [.. from.Zip(step, (size, each) => size * Math.Exp(share * each))];

        // A count that was rounded up would leave too little for the ribs.
        return space.Fit([.. sizes.Zip(space.Ranges, (size, range) => range.IsWhole ? Math.Floor(size + 1e-9) : size)]);
    }
}
