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

    // Between each two levels of pressure, by row.
    private readonly Cell[][] bands;
    private readonly double leastEnthalpy, enthalpyStep, leastLogPressure, logPressureStep;

    /// <param name="atTP">The gas at a temperature and a pressure. It is asked isobar by isobar, by rising temperature.</param>
    /// <param name="leastPressure">Pa.</param>
    /// <param name="greatestPressure">Pa.</param>
    /// <param name="coldest">K. The table reaches this temperature at every pressure.</param>
    /// <param name="hottest">K. The table reaches this temperature's enthalpy at the greatest pressure.</param>
    public LayerGas(Func<double, double, GasSample> atTP, double leastPressure, double greatestPressure, double coldest, double hottest)
    {
        double span = Math.Max(Math.Log(greatestPressure / leastPressure), 0.1);
        bands = new Cell[(int)Math.Ceiling(span / WidestPressureStep)][];
        (leastLogPressure, logPressureStep) = (Math.Log(greatestPressure) - span, span / bands.Length);
        Vector256<double>[] above = new Vector256<double>[Rows], below = new Vector256<double>[Rows];
        for (int level = bands.Length; level >= 0; level--)
        {
            double pressure = Math.Exp(leastLogPressure + level * logPressureStep);
            bool isTop = level == bands.Length;

            // At a lower pressure the gas dissociates more, so it reaches the greatest enthalpy at a lower temperature.
            List<GasSample> samples = new(Samples);
            for (int i = 0; i < Samples && (isTop || i < 5 || samples[^2].Enthalpy < GreatestEnthalpy); i++)
            {
                double share = i / (Samples - 1.0);
                samples.Add(atTP(double.Lerp(coldest, hottest, share * Math.Min(1, 0.4 + 2 * share)), pressure));
            }

            if (isTop)
            {
                (leastEnthalpy, enthalpyStep) = (samples[0].Enthalpy, (samples[^1].Enthalpy - samples[0].Enthalpy) / (Rows - 1));
            }

            (above, below) = (below, above);
            Resample(samples, pressure, below);
            if (!isTop)
            {
                bands[level] = Between(below, above);
            }
        }
    }

    /// <summary>J/kg.</summary>
    public double LeastEnthalpy => leastEnthalpy;

    /// <summary>J/kg.</summary>
    public double GreatestEnthalpy => leastEnthalpy + (Rows - 1) * enthalpyStep;

    public Isobar At(double pressure)
    {
        double position = (Math.Log(pressure) - leastLogPressure) / logPressureStep;
        int band = (int)Math.Clamp(position, 0, bands.Length - 1);
        return new(this, band, position - band, 1 / pressure);
    }

    private static Cell[] Between(Vector256<double>[] below, Vector256<double>[] above)
    {
        var cells = new Cell[Rows];
        for (int row = 0; row < Rows; row++)
        {
            int next = Math.Min(row + 1, Rows - 1);
            var byRow = below[next] - below[row];
            cells[row] = new(below[row], byRow, above[row] - below[row], above[next] - above[row] - byRow);
        }

        return cells;
    }

    // Akima's splines, as Hermite's cubics through their slopes, which gives all four at once.
    private void Resample(List<GasSample> samples, double pressure, Vector256<double>[] rows)
    {
        double[] h = [.. samples.Select(sample => sample.Enthalpy)];
        var values = samples.ConvertAll(each =>
            Vector256.Create(pressure / each.Density, each.Viscosity, each.Viscosity / each.Prandtl, each.Temperature));
        CubicSpline Curve(int lane) => CubicSpline.InterpolateAkimaSorted(h, [.. values.Select(value => value[lane])]);
        CubicSpline[] curves = [Curve(0), Curve(1), Curve(2), Curve(3)];
        var slopes = Array.ConvertAll(h, at => Vector256.Create(
            curves[0].Differentiate(at), curves[1].Differentiate(at), curves[2].Differentiate(at), curves[3].Differentiate(at)));
        for (int row = 0, k = 0; row < Rows; row++)
        {
            double enthalpy = leastEnthalpy + row * enthalpyStep;
            while (k < h.Length - 2 && h[k + 1] <= enthalpy)
            {
                k++;
            }

            double width = h[k + 1] - h[k], t = (enthalpy - h[k]) / width;
            var bulge = width * t * (1 - t) * ((1 - t) * slopes[k] - t * slopes[k + 1]);
            rows[row] = values[k] + t * t * (3 - 2 * t) * (values[k + 1] - values[k]) + bulge;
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

    /// <summary>The gas at one pressure, a share of the way through a band.</summary>
    internal readonly struct Isobar(LayerGas table, int band, double share, double perPressure)
    {
        private readonly Cell[] cells = table.bands[band];
        private readonly double leastEnthalpy = table.leastEnthalpy, rowsPerEnthalpy = 1 / table.enthalpyStep;

        /// <summary>It is held at the table's ends, which an iteration may overshoot on its way.</summary>
        public Point At(double enthalpy)
        {
            double place = Place<Scalar>(enthalpy).Value;
            var value = cells[(int)place].At(place - (int)place, Vector256.Create(share));
            return new(perPressure * value[0], value[1], value[2]);
        }

        /// <summary>An enthalpy's place among the rows; NaN gets the first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Place<T>(T enthalpy) where T : struct, ILanes<T>
        {
            T place = (enthalpy - leastEnthalpy) * rowsPerEnthalpy;
            return T.IfLess(0, place, T.Min(place, Rows - 1.000001), 0);
        }

        /// <summary>The gas at the first of some places.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void LookUp(double[] places, int count, double[] volumes, double[] viscosities, double[] diffusivities)
        {
            Span<double> place = LaneMath.First(places, count), volume = LaneMath.First(volumes, count);
            Span<double> viscosity = LaneMath.First(viscosities, count), diffusivity = LaneMath.First(diffusivities, count);

            // With a length that the compiler knows, and the mask, no look-up checks its bounds.
            var rows = MemoryMarshal.CreateReadOnlySpan(in cells[0], Rows);
            var (level, scale) = (Vector256.Create(share), perPressure);
            for (int j = 0; j < count; j++)
            {
                int row = double.ConvertToIntegerNative<int>(place[j]) & (Rows - 1);
                var value = rows[row].At(place[j] - row, level);
                volume[j] = scale * value[0];
                viscosity[j] = value[1];
                diffusivity[j] = value[2];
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
        private double RowTemperature(int row) => cells[row].Corner[3] + share * cells[row].ByLevel[3];
    }

    /// <summary>p/ρ, μ, μ/Pr and T, bilinear from a row and a level to the next ones.</summary>
    private readonly record struct Cell(Vector256<double> Corner, Vector256<double> ByRow, Vector256<double> ByLevel, Vector256<double> ByBoth)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<double> At(double row, Vector256<double> level) => Vector256.MultiplyAddEstimate(
            Vector256.MultiplyAddEstimate(ByBoth, level, ByRow), Vector256.Create(row), Vector256.MultiplyAddEstimate(ByLevel, level, Corner));
    }
}
