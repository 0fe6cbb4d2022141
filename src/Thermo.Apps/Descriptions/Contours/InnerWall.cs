using System.Numerics;

namespace Thermo.Apps;

/// <summary>
/// Finds the gas-side wall among the straight pieces of a drawing about the x axis, in SI: at each x, the piece nearest the axis. So the
/// order of the pieces, a mirrored half, end faces and outer walls do not matter.
/// </summary>
internal sealed class InnerWall
{
    private const long MaxOverlaps = 20_000_000;

    // As shares of the drawing's length: ends this close meet, and this much at either end may be a flange.
    private const double Meeting = 1e-4, Flange = 0.1;

    private readonly string name;
    private readonly Piece[] pieces;
    private readonly double tolerance;

    private InnerWall(List<Stroke> lines, string name)
    {
        this.name = name;
        var ends = lines.SelectMany(line => (double[])[line.From.Real, line.To.Real]).DefaultIfEmpty().ToList();
        tolerance = Math.Max(Meeting * (ends.Max() - ends.Min()), 1e-9);

        // Neither the axis, nor what crosses it, nor a face.
        pieces = [.. lines.Where(line => line.From.Imaginary * line.To.Imaginary > tolerance * tolerance)
            .Select(line => Piece.Of(line.From, line.To)).Where(piece => piece.Right - piece.Left > 1e-3 * Math.Abs(piece.Rise))];
    }

    /// <summary>The wall's points by rising x, and what was left out at its ends.</summary>
    /// <exception cref="InvalidInputException">The pieces make no unbroken wall.</exception>
    public static (List<Complex> Points, string? Remark) Of(List<Stroke> lines, string name) =>
        new InnerWall(lines, name).Find();

    private (List<Complex> Points, string? Remark) Find()
    {
        var stretches = Stretches();
        if (stretches.MaxBy(stretch => stretch[^1].Real - stretch[0].Real) is not { } wall)
        {
            throw new InvalidInputException(name, "has no line, arc, spline or polyline that runs beside the x axis. " +
                "Export the wall's sketch, with the engine's axis on the x axis and any blocks exploded.");
        }

        double start = stretches[0][0].Real, end = stretches[^1][^1].Real;
        double before = wall[0].Real - start, after = end - wall[^1].Real;
        if (Math.Max(before, after) > Flange * (end - start))
        {
            double x = (before > after ? wall[0] : wall[^1]).Real;
            throw new InvalidInputException(name, $"its wall breaks off at x = {Dimension.Length.Format(x)}. " +
                "Join the curves there, leave out what is no part of the wall, and lay the engine's axis on the x axis.");
        }

        return (wall, stretches.Count == 1 ? null : $"the wall is taken {ChamberInputs.Span(wall[0].Real, wall[^1].Real)}, " +
            $"though other curves run {ChamberInputs.Span(start, end)}.");
    }

    // The unbroken runs of nearest pieces.
    private List<List<Complex>> Stretches()
    {
        double[] cuts = Cuts();
        int[] nearest = Nearest(cuts);
        List<List<Complex>> stretches = [];
        for (int i = 0; i < nearest.Length; i++)
        {
            if (nearest[i] < 0)
            {
                continue;
            }

            var piece = pieces[nearest[i]];
            Complex left = piece.At(cuts[i]), right = piece.At(cuts[i + 1]);
            if (i == 0 || nearest[i - 1] < 0 || Math.Abs(left.Imaginary - stretches[^1][^1].Imaginary) > 10 * tolerance)
            {
                stretches.Add([left]);
            }
            else if (nearest[i - 1] == nearest[i])
            {
                stretches[^1].RemoveAt(stretches[^1].Count - 1);
            }

            stretches[^1].Add(right);
        }

        return stretches;
    }

    // Every x at which a piece ends, with those that meet as one.
    private double[] Cuts()
    {
        List<double> cuts = [];
        foreach (double x in pieces.SelectMany(piece => (double[])[piece.Left, piece.Right]).Order())
        {
            if (cuts.Count == 0 || x - cuts[^1] > tolerance)
            {
                cuts.Add(x);
            }
        }

        return [.. cuts];
    }

    // For each interval between cuts, the index of the piece nearest the axis, or −1.
    private int[] Nearest(double[] cuts)
    {
        int CutOf(double x) => Array.BinarySearch(cuts, x) is var found && found >= 0 ? found : ~found - 1;
        int[] nearest = [.. cuts.Skip(1).Select(_ => -1)];
        long overlaps = 0;
        foreach (var (index, piece) in pieces.Index())
        {
            var (first, last) = (CutOf(piece.Left), CutOf(piece.Right));
            if ((overlaps += last - first) > MaxOverlaps)
            {
                throw new InvalidInputException(name,
                    "has too many curves above each other to find the wall. Export only the wall's sketch.");
            }

            for (int i = first; i < last; i++)
            {
                double middle = (cuts[i] + cuts[i + 1]) / 2;
                if (nearest[i] < 0 || piece.At(middle).Imaginary < pieces[nearest[i]].At(middle).Imaginary - 1e-3 * tolerance)
                {
                    nearest[i] = index;
                }
            }
        }

        return nearest;
    }

    private readonly record struct Piece(double Left, double Right, double LeftRadius, double Rise)
    {
        public static Piece Of(Complex one, Complex other) => one.Real > other.Real ? Of(other, one)
            : new(one.Real, other.Real, Math.Abs(one.Imaginary), Math.Abs(other.Imaginary) - Math.Abs(one.Imaginary));

        public Complex At(double x) => new(x, LeftRadius + Rise * Math.Clamp((x - Left) / (Right - Left), 0, 1));
    }
}

/// <summary>A straight piece of a drawing, between two points x + iy.</summary>
internal readonly record struct Stroke(Complex From, Complex To)
{
    public double Length => (To - From).Magnitude;
}
