using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Interpolation;

namespace Thermo.Solvers;

/// <summary>What the boundary layer needs to know of the gas at one state, in SI.</summary>
internal readonly record struct GasSample(double Temperature, double Enthalpy, double Density, double Viscosity, double Prandtl);

/// <summary>The gas in the boundary layer, as a table over enthalpy and the logarithm of pressure with even steps in both.</summary>
internal sealed class LayerGas
{
    private const int Rows = 128, Samples = 16;
    private const double WidestPressureStep = 1.2;

    // By level and row: p/ρ, μ, μ/Pr and T. The last cell is spare.
    private readonly Vector256<double>[] cells;
    private readonly double leastEnthalpy, enthalpyStep, leastLogPressure, logPressureStep;
    private readonly int levels;

    /// <param name="atTP">The gas at a temperature and a pressure. It is asked isobar by isobar, by rising temperature.</param>
    /// <param name="leastPressure">Pa.</param>
    /// <param name="greatestPressure">Pa.</param>
    /// <param name="coldest">K. The table reaches this temperature at every pressure.</param>
    /// <param name="hottest">K. The table reaches this temperature's enthalpy at the greatest pressure.</param>
    public LayerGas(Func<double, double, GasSample> atTP, double leastPressure, double greatestPressure, double coldest, double hottest)
    {
        double span = Math.Max(Math.Log(greatestPressure / leastPressure), 0.1);
        levels = (int)Math.Ceiling(span / WidestPressureStep) + 1;
        (leastLogPressure, logPressureStep) = (Math.Log(greatestPressure) - span, span / (levels - 1));
        cells = new Vector256<double>[levels * Rows + 1];
        for (int level = levels - 1; level >= 0; level--)
        {
            double pressure = Math.Exp(leastLogPressure + level * logPressureStep);

            // At a lower pressure the gas dissociates more, so it reaches the greatest enthalpy at a lower temperature.
            List<GasSample> samples = new(Samples);
            for (int i = 0; i < Samples && (level == levels - 1 || i < 5 || samples[^2].Enthalpy < GreatestEnthalpy); i++)
            {
                double share = i / (Samples - 1.0);
                samples.Add(atTP(double.Lerp(coldest, hottest, share * Math.Min(1, 0.4 + 2 * share)), pressure));
            }

            if (level == levels - 1)
            {
                (leastEnthalpy, enthalpyStep) = (samples[0].Enthalpy, (samples[^1].Enthalpy - samples[0].Enthalpy) / (Rows - 1));
            }

            Resample(samples, level, pressure);
        }
    }

    /// <summary>J/kg.</summary>
    public double LeastEnthalpy => leastEnthalpy;

    /// <summary>J/kg.</summary>
    public double GreatestEnthalpy => leastEnthalpy + (Rows - 1) * enthalpyStep;

    public Isobar At(double pressure)
    {
        double position = (Math.Log(pressure) - leastLogPressure) / logPressureStep;
        int level = (int)Math.Clamp(position, 0, levels - 2);
        return new(this, level * Rows, position - level, 1 / pressure);
    }

    private void Resample(List<GasSample> samples, int level, double pressure)
    {
        double[] enthalpies = [.. samples.Select(sample => sample.Enthalpy)];
        CubicSpline Curve(Func<GasSample, double> of) => CubicSpline.InterpolateAkimaSorted(enthalpies, [.. samples.Select(of)]);
        var (temperature, work) = (Curve(sample => sample.Temperature), Curve(sample => pressure / sample.Density));
        var (viscosity, diffusivity) = (Curve(sample => sample.Viscosity), Curve(sample => sample.Viscosity / sample.Prandtl));
        for (int row = 0; row < Rows; row++)
        {
            double h = leastEnthalpy + row * enthalpyStep;
            cells[level * Rows + row] =
                Vector256.Create(work.Interpolate(h), viscosity.Interpolate(h), diffusivity.Interpolate(h), temperature.Interpolate(h));
        }
    }

    /// <summary>The gas at one state.</summary>
    /// <param name="Volume">1/ρ.</param>
    /// <param name="Viscosity">μ.</param>
    /// <param name="Diffusivity">μ/Pr.</param>
    internal readonly record struct Point(double Volume, double Viscosity, double Diffusivity)
    {
        /// <summary>μ/√ρ: a wall unit of length is this over √τ.</summary>
        public double Unit => Viscosity * Math.Sqrt(Volume);

        public double Prandtl => Viscosity / Diffusivity;
    }

    /// <summary>The gas at one pressure, between the level that starts at a cell and the next.</summary>
    internal readonly struct Isobar(LayerGas table, int first, double share, double perPressure)
    {
        private readonly Vector256<double>[] cells = table.cells;
        private readonly double leastEnthalpy = table.leastEnthalpy, rowsPerEnthalpy = 1 / table.enthalpyStep;

        // Of a length that the compiler knows, so that no look-up checks its bounds.
        private ReadOnlySpan<Vector256<double>> Levels =>
            MemoryMarshal.CreateReadOnlySpan(in cells.AsSpan(first, 2 * Rows + 1)[0], 2 * Rows + 1);

        /// <summary>It is held at the table's ends, which an iteration may overshoot on its way.</summary>
        public Point At(double enthalpy)
        {
            var cell = Cell(Levels, Vector256.Create(share), Place<Scalar>(enthalpy).Value);
            return new(perPressure * cell[0], cell[1], cell[2]);
        }

        /// <summary>An enthalpy's place among the rows; NaN gets the first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Place<T>(T enthalpy) where T : struct, ILanes<T>
        {
            T place = (enthalpy - leastEnthalpy) * rowsPerEnthalpy;
            return T.IfLess(0, place, T.Min(place, Rows - 1.000001), 0);
        }

        /// <summary>The gas at the first of some places.</summary>
        public void LookUp(double[] places, int count, double[] volumes, double[] viscosities, double[] diffusivities)
        {
            Span<double> place = LaneMath.First(places, count), volume = LaneMath.First(volumes, count);
            Span<double> viscosity = LaneMath.First(viscosities, count), diffusivity = LaneMath.First(diffusivities, count);
            var levels = Levels;
            var (weight, scale) = (Vector256.Create(share), perPressure);
            for (int j = 0; j < count; j++)
            {
                var cell = Cell(levels, weight, place[j]);
                volume[j] = scale * cell[0];
                viscosity[j] = cell[1];
                diffusivity[j] = cell[2];
            }
        }

        public double Temperature(double enthalpy)
        {
            double place = (enthalpy - leastEnthalpy) * rowsPerEnthalpy;
            int row = (int)Math.Clamp(place, 0, Rows - 2);
            return double.Lerp(RowTemperature(row), RowTemperature(row + 1), place - row);
        }

        /// <summary>The exact inverse of <see cref="Temperature"/>.</summary>
        /// <param name="temperature">K.</param>
        /// <param name="row">Where the search starts and ends. Along a wall the next one's is near.</param>
        public double Enthalpy(double temperature, ref int row)
        {
            while (row > 0 && RowTemperature(row) > temperature)
            {
                row--;
            }

            while (row < Rows - 2 && RowTemperature(row + 1) <= temperature)
            {
                row++;
            }

            double below = RowTemperature(row), above = RowTemperature(row + 1);
            return leastEnthalpy + (row + (temperature - below) / (above - below)) / rowsPerEnthalpy;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<double> Cell(ReadOnlySpan<Vector256<double>> levels, Vector256<double> share, double place)
        {
            int row = double.ConvertToIntegerNative<int>(place) & (Rows - 1);
            var below = Between(levels[row], levels[Rows..][row], share);
            var above = Between(levels[1..][row], levels[(Rows + 1)..][row], share);
            return Between(below, above, Vector256.Create(place - row));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<double> Between(Vector256<double> from, Vector256<double> to, Vector256<double> share) =>
            Vector256.MultiplyAddEstimate(to - from, share, from);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double RowTemperature(int row) => double.Lerp(cells[first + row][3], cells[first + Rows + row][3], share);
    }
}
