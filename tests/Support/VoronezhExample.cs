namespace Thermo;

/// <summary>The worked example of the Voronezh manual (2015), by an independent evaluation of its formulas.</summary>
internal static class VoronezhExample
{
    /// <summary>
    /// A station's number, β, ∫φ₃, α_T and shear, and its exact, first and second fluxes in MW/m². Each holds within 0.5 % or half its
    /// last digit.
    /// </summary>
    public static TheoryData<int, double, double, double, double, double, double, double> Stations => new()
    {
        { 2, 0.0435, 0.436, 2.447e-3, 682, 36.68, 30.60, 26.99 },
        { 3, 0.0435, 1.728, 1.893e-3, 536, 28.38, 24.89, 26.99 },
        { 5, 0.0951, 2.594, 1.639e-3, 2144, 51.66, 46.02, 52.87 },
        { 6, 0.1823, 2.918, 1.526e-3, 6406, 80.30, 72.02, 83.31 },
        { 7, 0.3015, 3.528, 1.444e-3, 11855, 89.26, 80.76, 93.60 },
        { 8, 0.6232, 3.919, 1.538e-3, 6010, 21.20, 19.84, 20.10 },
        { 10, 0.7508, 4.618, 1.700e-3, 1430, 4.113, 3.892, 3.648 },
        { 13, 0.8584, 5.907, 2.062e-3, 124, 0.308, 0.288, 0.249 },
        { 17, 0.8939, 7.183, 2.300e-3, 31, 0.074, 0.068, 0.058 },
    };
}
