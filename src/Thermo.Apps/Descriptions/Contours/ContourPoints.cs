namespace Thermo.Apps;

/// <summary>
/// Makes a wall of the points that were given, in SI. It drops what is only repetition or rounding, leaves out the end faces that a
/// sketch has, and refuses the rest of what is no wall.
/// </summary>
internal sealed class ContourPoints(double[] x, double[] radius, ReadingNotes notes, Func<int, string> place)
{
    // A thousandth of an inch, rounded up.
    private const double Rounding = 3e-5;

    // Within five degrees of square to the axis.
    private const double FaceSlope = 11.4;

    public Polyline Wall()
    {
        if (x.Length < 2)
        {
            throw TooFew(x.Length == 0 ? "no points" : "one point");
        }

        for (int i = 0; i < x.Length; i++)
        {
            if (!double.IsFinite(x[i]) || !double.IsFinite(radius[i]))
            {
                throw BadRadius(i);
            }
        }

        var kept = WithoutFaces(Unrepeated());
        for (int k = 0; k < kept.Count; k++)
        {
            if (radius[kept[k]] <= 0)
            {
                throw BadRadius(kept[k]);
            }

            if (k > 0 && (x[kept[k]] - x[kept[k - 1]]) * (x[kept[^1]] - x[kept[0]]) <= 0)
            {
                throw OutOfOrder(kept[k], kept[k - 1]);
            }
        }

        return kept.Count < 2 ? throw TooFew("one point, repeated")
            : Polyline.Through([.. kept.Select(i => x[i])], [.. kept.Select(i => radius[i])], notes.Name);
    }

    // A point that goes no further than the one before, and lies within rounding of it.
    private List<int> Unrepeated()
    {
        double least = x.Min(), most = x.Max(), tolerance = Math.Min(Rounding, 1e-3 * (most - least));
        double direction = x[0] - least <= most - x[0] ? 1 : -1;
        bool IsNear(int i, int j) => Math.Abs(x[i] - x[j]) <= tolerance && Math.Abs(radius[i] - radius[j]) <= 3 * tolerance;
        List<int> kept = [0];
        for (int i = 1; i < x.Length; i++)
        {
            if (!IsNear(i, kept[^1]) || direction * (x[i] - x[kept[^1]]) > 1e-4 * tolerance)
            {
                kept.Add(i);
            }
        }

        // A closed sketch returns along the axis to where it began.
        if (kept.Count > 3 && IsNear(kept[^1], 0) && radius[kept[^2]] <= tolerance)
        {
            kept.RemoveAt(kept.Count - 1);
        }

        return kept;
    }

    private List<int> WithoutFaces(List<int> kept)
    {
        bool IsFace(int k) => Math.Abs(radius[kept[k + 1]] - radius[kept[k]]) > FaceSlope * Math.Abs(x[kept[k + 1]] - x[kept[k]]);
        int first = 0, last = kept.Count - 1;
        while (last - first > 1 && IsFace(first))
        {
            first++;
        }

        while (last - first > 1 && IsFace(last - 1))
        {
            last--;
        }

        Note(kept[0], kept[first]);
        Note(kept[^1], kept[last]);
        return kept[first..(last + 1)];

        void Note(int outer, int inner)
        {
            if (Math.Abs(radius[outer] - radius[inner]) > 3 * Rounding)
            {
                notes.Add($"the step from a radius of {Dimension.Length.Format(radius[outer])} to " +
                    $"{Dimension.Length.Format(radius[inner])} " +
                    $"at x = {Dimension.Length.Format(x[outer])} is taken as an end face, which is no part of the wall.");
            }
        }
    }

    private InvalidInputException TooFew(string has) =>
        new(notes.Name, $"has {has}. Give at least two, from the injector to the exit.");

    private InvalidInputException BadRadius(int i) => new(place(i), $"a radius of {Dimension.Length.Format(radius[i])} at x = " +
        $"{Dimension.Length.Format(x[i])} is not allowed. Use finite values, and a radius above zero.");

    private InvalidInputException OutOfOrder(int i, int before) => new(place(i), Math.Abs(x[i] - x[before]) <= Rounding
        ? $"x = {Dimension.Length.Format(x[i])} is repeated or out of order, " +
            $"with a radius of {Dimension.Length.Format(radius[i])} " +
            $"after {Dimension.Length.Format(radius[before])}. A wall has no steps: give it a slope."
        : $"x = {Dimension.Length.Format(x[i])} after {Dimension.Length.Format(x[before])} is out of order. " +
            "List the points by rising or falling x.");
}
