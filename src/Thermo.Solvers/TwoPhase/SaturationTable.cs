using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// A real fluid's saturated phases for the march, linear between nodes that are even in ln(p/(p_c − p)). Each node is found on first
/// use. It is safe to share between threads.
/// </summary>
internal sealed class SaturationTable
{
    private const int PerUnit = 64, Lowest = -30, Highest = 12;

    private static readonly ConditionalWeakTable<RealFluid, SaturationTable> Tables = [];

    private readonly RealFluid fluid;
    private readonly double criticalPressure;
    private readonly Node?[] nodes = new Node?[(Highest - Lowest) * PerUnit + 1];

    private SaturationTable(RealFluid fluid) => (this.fluid, criticalPressure) = (fluid, fluid.Critical!.Value.Pressure);

    /// <summary>Null for a fluid without a reference equation, which has no data for its vapour.</summary>
    public static SaturationTable? Of(Fluid fluid) => fluid is RealFluid real ? Tables.GetValue(real, key => new(key)) : null;

    /// <summary>False where the fluid does not boil. Over the last 0.0006 % below the critical pressure the phases are held.</summary>
    public bool TryAt(double pressure, ref SaturatedPair pair)
    {
        if (!(pressure > 0 && pressure < criticalPressure))
        {
            return false;
        }

        double place = Math.Min((Math.Log(pressure / (criticalPressure - pressure)) - Lowest) * PerUnit, nodes.Length - 1);
        int i = Math.Min((int)place, nodes.Length - 2);
        if (place < 0 || NodeAt(i) is not { IsKnown: true } below || NodeAt(i + 1) is not { IsKnown: true } above)
        {
            return false;
        }

        pair.SetBetween(below.Pair, above.Pair, place - i);
        return true;
    }

    private Node NodeAt(int i) => nodes[i] ??= new(SaturatedPair.Of(fluid, criticalPressure / (1 + Math.Exp(-Lowest - (double)i / PerUnit))));

    private sealed class Node(SaturatedPair? pair)
    {
        public readonly bool IsKnown = pair is not null;
        public readonly SaturatedPair Pair = pair ?? default;
    }
}
