namespace Thermo.Solvers;

/// <summary>The edge of the layer at one station, in SI.</summary>
/// <param name="Position">Along the axis. It only names the place in an error.</param>
/// <param name="Distance">Along the wall from the layer's origin, above zero.</param>
/// <param name="Radius">Of the wall.</param>
/// <param name="Pressure">Static.</param>
/// <param name="Speed">Above zero.</param>
/// <param name="Curvature">Of the wall along the flow; above zero where it is convex, as at the throat.</param>
/// <param name="Mach">Zero leaves the gas's dilatation out of the turbulence.</param>
internal readonly record struct EdgeStation(
    double Position, double Distance, double Radius, double Pressure, double Speed, double Curvature = 0, double Mach = 0)
{
    /// <summary>uₑ²/2.</summary>
    public double Kinetic => 0.5 * Speed * Speed;
}

/// <summary>
/// The grid across the layer, in η = (r uₑ/M) ∫ρ dy. The scale M(s) is a rough estimate of the layer's mass flow per radian, made
/// beforehand: it keeps the layer's edge near η = 1 through any contraction or expansion, and does not enter the physics.
/// </summary>
internal sealed class LayerGrid
{
    private const double Top = 3, LogGrowth = 0.18, FirstNodeWallUnits = 0.5, CoarsestFirstNode = 0.004;

    /// <param name="stations">By rising distance. The layer is right from a few times the first one's distance on.</param>
    /// <param name="gas">Covering the edge and the wall.</param>
    /// <param name="totalEnthalpy">Of the free stream.</param>
    /// <param name="turbulent">Whether the layer is turbulent from its origin, or laminar throughout.</param>
    /// <param name="refinement">The number of nodes across the layer, over the usual one.</param>
    public LayerGrid(EdgeStation[] stations, LayerGas gas, double totalEnthalpy, bool turbulent = true, double refinement = 1)
    {
        (Stations, Table, TotalEnthalpy, IsTurbulent) = (stations, gas, totalEnthalpy, turbulent);
        Gas = Array.ConvertAll(stations, station => gas.At(station.Pressure));
        (Stream, Scale) = (new LayerGas.Point[stations.Length], new double[stations.Length]);
        double swept = 0, diffused = 0, lastFlow = 0, lastDiffusion = 0, firstNode = CoarsestFirstNode;
        for (int i = 0; i < stations.Length; i++)
        {
            var edge = stations[i];
            var stream = Stream[i] = Gas[i].At(totalEnthalpy - edge.Kinetic);
            double viscosity = stream.Viscosity, flow = edge.Radius * edge.Speed / stream.Volume, diffusion = flow * viscosity * edge.Radius;
            swept += i == 0 ? flow * edge.Distance : 0.5 * (flow + lastFlow) * (edge.Distance - stations[i - 1].Distance);
            diffused += i == 0 ? diffusion * edge.Distance : 0.5 * (diffusion + lastDiffusion) * (edge.Distance - stations[i - 1].Distance);
            (lastFlow, lastDiffusion) = (flow, diffusion);

            // A laminar layer is 5 √(νs/u) thick, a turbulent one grows by about 1.5 % of its run, and its friction speed is about 4 % of u.
            Scale[i] = 5 * Math.Sqrt(diffused) + (turbulent ? 0.015 * swept : 0);
            firstNode = Math.Min(firstNode, FirstNodeWallUnits * viscosity * edge.Radius / (0.04 * Scale[i]));
        }

        double core = firstNode / LogGrowth, span = Math.Log(1 + Top / core);

        // Whole vectors, and as many faces with 128 bits as with 256, so that the result does not depend on the processor.
        int block = Math.Max(4, Wide.Count);
        Faces = (int)Math.Ceiling(span * refinement / (LogGrowth * block)) * block;
        double Eta(double index) => core * (Math.Exp(span * index / Faces) - 1);
        (Gap, Lower, Width) = (NewColumn(), NewColumn(), NewColumn());
        for (int j = 0; j < Faces; j++)
        {
            Gap[j] = Eta(j + 1) - Eta(j);
            Lower[j] = (Eta(j + 0.5) - Eta(j)) / Gap[j];
            Width[j] = Eta(j + 0.5) - Eta(Math.Max(0, j - 0.5));
        }
    }

    public EdgeStation[] Stations { get; }

    public LayerGas Table { get; }

    /// <summary>At each station's pressure.</summary>
    public LayerGas.Isobar[] Gas { get; }

    /// <summary>At the edge of each station's layer.</summary>
    public LayerGas.Point[] Stream { get; }

    public double TotalEnthalpy { get; }

    public bool IsTurbulent { get; }

    /// <summary>Face j lies between nodes j and j + 1. Node 0 is the wall, and the last node is in the free stream.</summary>
    public int Faces { get; }

    /// <summary>M at each station, kg/s.</summary>
    public double[] Scale { get; }

    /// <summary>From node j to node j + 1.</summary>
    public double[] Gap { get; }

    /// <summary>The share of the gap that lies below its face.</summary>
    public double[] Lower { get; }

    /// <summary>Of the cell around node j.</summary>
    public double[] Width { get; }

    /// <summary>An array over the nodes, or over the faces with one to spare.</summary>
    public double[] NewColumn() => new double[Faces + 1];
}
