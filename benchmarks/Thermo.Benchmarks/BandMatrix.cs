using Thermo.Solvers;

namespace Thermo.Benchmarks;

/// <summary>The textbook's band solver, a vectorised row at a time and without pivoting: the baseline of <see cref="BandBenchmarks"/>.</summary>
internal sealed class BandMatrix(int size, int lower, int upper)
{
    private readonly double[] entries = new double[size * (lower + upper + 1)];

    public void Clear() => Array.Clear(entries);

    /// <summary>Entries of one row from a column on. They must lie within the band.</summary>
    public Span<double> Row(int row, int column, int count) => entries.AsSpan(row * (lower + upper) + lower + column, count);

    /// <summary>Replaces the right-hand side by the solution, and destroys the matrix.</summary>
    public void Solve(Span<double> values)
    {
        for (int pivot = 0; pivot < size; pivot++)
        {
            var row = Row(pivot, pivot, Math.Min(upper + 1, size - pivot));
            row[0] = 1 / row[0];
            for (int below = pivot + 1; below <= Math.Min(pivot + lower, size - 1); below++)
            {
                var target = Row(below, pivot, row.Length);
                if (target[0] != 0)
                {
                    double factor = -target[0] * row[0];
                    SpanMath.Subtract(-factor, row[1..], target[1..]);
                    values[below] += factor * values[pivot];
                }
            }
        }

        for (int pivot = size - 1; pivot >= 0; pivot--)
        {
            var row = Row(pivot, pivot, Math.Min(upper + 1, size - pivot));
            double sum = values[pivot];
            for (int i = 1; i < row.Length; i++)
            {
                sum -= row[i] * values[pivot + i];
            }

            values[pivot] = sum * row[0];
        }
    }
}
