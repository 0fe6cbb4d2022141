namespace Thermo.Solvers;

/// <summary>Chooses the wall at which a march evaluates its gas side next.</summary>
/// <remarks>
/// A closed form is shown the wall as it is. A boundary layer answers a short ripple in the wall's temperature so strongly that on a weakly
/// cooled wall that diverges, so it is shown an accelerated one. Either can swing for ever at a kink, as where a film starts to boil; after
/// many evaluations each station therefore goes only a share of its way, which halves whenever it turns.
/// </remarks>
internal sealed class ShownWall(double[] wall, Workspace workspace)
{
    private const int PlainEvaluations = 40;
    private const double FirstShare = 0.5, LeastShare = 1e-4, Recovery = 1.3;

    private readonly double[] shown = workspace.Take(wall.Length), shares = workspace.Take(wall.Length), lastMoves = workspace.Take(wall.Length);
    private AndersonMixing? mixing;
    private int evaluations;

    /// <summary>About how far the wall moves for each kelvin by which the shown one is off; zero where that is not followed.</summary>
    public double Gain => evaluations > PlainEvaluations ? 1 : mixing?.Gain ?? 0;

    /// <summary>Starts from the wall as it is.</summary>
    public void Reset(bool accelerates)
    {
        (mixing, evaluations) = (accelerates ? new() : null, 0);
        wall.CopyTo(shown, 0);
        shares.AsSpan().Fill(FirstShare);
        lastMoves.AsSpan().Clear();
    }

    public double[] Next()
    {
        if (++evaluations > PlainEvaluations)
        {
            Relax();
        }
        else if (mixing is not null)
        {
            Accelerate(mixing);
        }
        else
        {
            wall.CopyTo(shown, 0);
        }

        return shown;
    }

    // The bounds keep a wild early step among temperatures that a wall can have.
    private void Accelerate(AndersonMixing by)
    {
        double[] next = by.Next(shown[..wall.Length], wall);
        for (int i = 0; i < next.Length; i++)
        {
            shown[i] = Math.Clamp(next[i], 0.8 * Math.Min(shown[i], wall[i]), 1.1 * Math.Max(shown[i], wall[i]));
        }
    }

    private void Relax()
    {
        for (int i = 0; i < wall.Length; i++)
        {
            double move = wall[i] - shown[i];
            shares[i] = move * lastMoves[i] < 0 ? Math.Max(shares[i] / 2, LeastShare) : Math.Min(Recovery * shares[i], 1);
            shown[i] += shares[i] * move;
            lastMoves[i] = move;
        }
    }
}
