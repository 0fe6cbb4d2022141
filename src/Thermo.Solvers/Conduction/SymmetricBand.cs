using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// A reusable symmetric, positive-definite band system, solved by elimination without pivoting. MathNet has no banded solver, and its
/// dense one would take a few hundred times the arithmetic.
/// </summary>
internal sealed class SymmetricBand
{
    // Row i holds its diagonal and the entries to the right of it; reach[i] counts those that are in use.
    private double[] entries = [];
    private int[] reach = [];
    private int size, stride;

    /// <summary>Makes it a zero matrix whose entries lie at most <paramref name="bandwidth"/> from the diagonal.</summary>
    public void Reset(int order, int bandwidth)
    {
        (size, stride) = (order, bandwidth + 1);
        if (entries.Length < size * stride || reach.Length < size)
        {
            (entries, reach) = (new double[size * stride], new int[size]);
        }

        Array.Clear(entries, 0, size * stride);
        Array.Clear(reach, 0, size);
    }

    /// <summary>Adds a conductance between two unknowns, of which the second has the greater index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Connect(int first, int second, double conductance)
    {
        entries[first * stride] += conductance;
        entries[second * stride] += conductance;
        entries[first * stride + second - first] -= conductance;
        reach[first] = Math.Max(reach[first], second - first);
    }

    /// <summary>Sets an entry on or to the right of the diagonal.</summary>
    public void Set(int row, int column, double value)
    {
        entries[row * stride + column - row] = value;
        reach[row] = Math.Max(reach[row], column - row);
    }

    /// <summary>Adds a conductance between an unknown and zero.</summary>
    public void Ground(int index, double conductance) => entries[index * stride] += conductance;

    /// <summary>Replaces the right-hand side by the solution, and uses up the matrix.</summary>
    public void Solve(Span<double> vector)
    {
        Factor();
        Substitute(vector);
    }

    /// <summary>Replaces the matrix by its factors, with which <see cref="Substitute"/> solves any number of times.</summary>
    public void Factor()
    {
        for (int k = 0; k < size; k++)
        {
            reach[k] = Math.Max(reach[k], k > 0 ? reach[k - 1] - 1 : 0);
            Span<double> pivotRow = entries.AsSpan(k * stride, reach[k] + 1);
            double inverse = pivotRow[0] = 1 / pivotRow[0];
            for (int i = 1; i < pivotRow.Length; i++)
            {
                SpanMath.Subtract(pivotRow[i] * inverse, pivotRow[i..], entries.AsSpan((k + i) * stride, pivotRow.Length - i));
            }
        }
    }

    /// <summary>Replaces the right-hand side by the solution.</summary>
    public void Substitute(Span<double> vector)
    {
        for (int k = 0; k < size; k++)
        {
            SpanMath.Subtract(vector[k] * entries[k * stride], entries.AsSpan(k * stride + 1, reach[k]), vector.Slice(k + 1, reach[k]));
        }

        for (int k = size - 1; k >= 0; k--)
        {
            vector[k] = (vector[k] - SpanMath.Dot(entries.AsSpan(k * stride + 1, reach[k]), vector.Slice(k + 1, reach[k]))) * entries[k * stride];
        }
    }
}
