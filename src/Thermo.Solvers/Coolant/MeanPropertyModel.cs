using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Thermo.Solvers;

/// <summary>
/// Gnielinski's correlation at the coolant's own speed, with every property averaged from the bulk to the wall. The
/// averaging has no constant, and follows a real fluid across its pseudo-critical temperature.
/// </summary>
internal sealed class MeanPropertyModel : CoolantModel
{
    private const int Batch = 64;

    private static readonly Provenance Origin = new("Gnielinski on mean properties",
        $"{Gnielinski.Source.Source}; the averaging from bulk to wall is ours")
    {
        Range = $"{Gnielinski.Source.Range}, on the mean properties",
    };

    private readonly MeanProperties means;
    private readonly double wellAboveCritical;

    public MeanPropertyModel(RealFluid fluid)
    {
        means = MeanProperties.Of(fluid);
        wellAboveCritical = 1.01 * fluid.Critical!.Value.Pressure;
        Friction = WallFriction.ByTemperature;
        WallExponent = 0.4;
        Stratifies = true;
        IsLogarithmic = false;
    }

    public override Provenance Source => Origin;

    public override bool ReadsWallData => true;

    public override void Evaluate(ChannelFlow flow, int start, int end)
    {
        Span<double> found = stackalloc double[3 * Batch];
        for (; start < end; start += Batch)
        {
            int count = Math.Min(Batch, end - start);
            LookUp(flow, start, count, found);
            LaneLoop.Run(new Kernel(flow, start, found), 0, count);
        }
    }

    public override Func<int, bool> Coverage(ChannelFlow flow)
    {
        bool[] isCovered = new bool[flow.Reynolds.Length];
        Span<double> found = stackalloc double[3 * Batch];
        for (int start = 0; start < isCovered.Length; start += Batch)
        {
            int count = Math.Min(Batch, isCovered.Length - start);
            LookUp(flow, start, count, found);
            var kernel = new Kernel(flow, start, found);
            for (int k = 0; k < count; k++)
            {
                var (reynolds, prandtl) = kernel.Groups<Scalar>(k);
                isCovered[start + k] = Gnielinski.Covers(reynolds.Value, prandtl.Value);
            }
        }

        return row => isCovered[row];
    }

    // A batch each of cp × density, cp × viscosity and conductivity. Only near and below the critical pressure does the phase matter.
    private void LookUp(ChannelFlow flow, int start, int count, Span<double> found)
    {
        Span<Vector256<double>> byRow = stackalloc Vector256<double>[count];
        double[] pressure = flow.Pressure;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        bool IsLiquid(int row) => pressure[row] < wellAboveCritical && flow.IsLiquid(row);
        for (int from = start, to = start, end = start + count; from < end; from = to)
        {
            bool isLiquid = IsLiquid(from);
            do
            {
                to++;
            }
            while (to < end && IsLiquid(to) == isLiquid);

            means.Between(pressure.AsSpan(from..to), flow.Bulk.Temperature.AsSpan(from..to), flow.WallTemperature.AsSpan(from..to), isLiquid,
                byRow[(from - start)..]);
        }

        ReadOnlySpan<double> all = MemoryMarshal.Cast<Vector256<double>, double>(byRow);
        for (int k = 0; k < count; k++)
        {
            var mean = all.Slice(4 * k, 4);
            found[k] = mean[1];
            found[Batch + k] = mean[2];
            found[2 * Batch + k] = mean[3];
        }
    }

    private readonly ref struct Kernel(ChannelFlow flow, int start, Span<double> found) : IKernel
    {
        private readonly Span<double> found = found;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (T Reynolds, T Prandtl) Groups<T>(int i) where T : struct, ILanes<T>
        {
            T cpDensity = T.Load(found, i), cpViscosity = T.Load(found, Batch + i);
            T inBulk = T.Load(flow.Reynolds, start + i) * T.Load(flow.Bulk.Viscosity, start + i);
            return (inBulk * cpDensity / (T.Load(flow.Bulk.Density, start + i) * cpViscosity), cpViscosity / T.Load(found, 2 * Batch + i));
        }

        // The Nusselt number that it stores is on the bulk's conductivity.
        [MethodImpl(MethodImplOptions.NoInlining)]
        public void Run<T>(int i) where T : struct, ILanes<T>
        {
            var (reynolds, prandtl) = Groups<T>(i);
            reynolds = T.Max(reynolds, ShahLondon.LaminarReynolds);

            // One Newton step from the bulk's friction factor gives the mean's within 0.3 %.
            T root = Colebrook.Improve(T.Load(flow.SmoothRoot, start + i), reynolds, 0);
            T nusselt = Gnielinski.Nusselt(reynolds, prandtl, T.Exp(2.0 / 3 * T.Log(prandtl)), root);
            (nusselt * T.Load(found, 2 * Batch + i) / T.Load(flow.Bulk.Conductivity, start + i)).Store(flow.Nusselt, start + i);
        }
    }
}
