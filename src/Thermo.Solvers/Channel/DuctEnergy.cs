using System.Runtime.CompilerServices;

namespace Thermo.Solvers;

/// <summary>
/// The balance of energy in coolant and metal as one banded system, for the change of total enthalpy in the cells and of temperature at
/// the other nodes. The metal is of linear finite elements, two triangles to a quad. Sweeps cannot solve this: the metal spreads heat
/// round the channel far faster than they do.
/// </summary>
internal sealed class DuctEnergy
{
    private const double TurbulentPrandtl = 0.9;
    private const int EdgesInQuad = 5;

    private readonly DuctFlow flow;
    private readonly DuctMesh mesh;
    private readonly double fouling;
    private readonly TiledBand matrix;
    private readonly double[] residual, heat, fromFirst, fromSecond, hotWidths;
    private readonly int[] solidNodes;
    private readonly Edge[] edges;
    private DuctStation station = null!;

    public DuctEnergy(DuctFlow flow, double fouling)
    {
        (this.flow, mesh, this.fouling) = (flow, flow.Mesh, fouling);
        matrix = new(mesh.NodeZ.Length, mesh.NodeStride);
        residual = new double[matrix.Length];
        (heat, fromFirst, fromSecond) = (mesh.NewField(), mesh.NewField(), mesh.NewField());
        Temperature = new(mesh.NodeZ.Length);
        hotWidths = new double[mesh.HotFace.Count];
        edges = new Edge[EdgesInQuad * mesh.Metal.Count];
        solidNodes = [.. mesh.Metal.SelectMany(quad => Corners(quad.Node)).Union(mesh.Wetted.Select(face => mesh.Nodes[face.Ghost]))];
    }

    /// <summary>At the nodes of the metal and the walls.</summary>
    public MarchedField Temperature { get; }

    public double HotFaceMean => mesh.HotFace.Select((node, k) => hotWidths[k] * Temperature.Now[node]).Sum() / hotWidths.Sum();

    /// <summary>The hottest point of the wetted faces, on top of any deposit.</summary>
    public double WettedPeak => mesh.Wetted.Max(face => double.Lerp(
        flow.Temperature[face.Cell], Temperature.Now[mesh.Nodes[face.Ghost]], Film(face).ShareOfDrop));

    /// <summary>The hottest point of the metal under the wetted faces.</summary>
    public double WettedMetalPeak => mesh.Wetted.Max(face => Temperature.Now[mesh.Nodes[face.Ghost]]);

    public double[] LayerPeaks()
    {
        double[] peaks = new double[mesh.Metal.Max(quad => quad.Layer) + 1];
        foreach (var (node, layer) in mesh.Metal)
        {
            peaks[layer] = Math.Max(peaks[layer], Corners(node).Max(corner => Temperature.Now[corner]));
        }

        return peaks;
    }

    /// <summary>Takes over a station to which the mesh has been scaled.</summary>
    public void Begin(DuctStation at)
    {
        station = at;
        for (int k = 0; k < hotWidths.Length; k++)
        {
            hotWidths[k] = (mesh.NodeZ[mesh.HotFace[Math.Min(k + 1, hotWidths.Length - 1)]] - mesh.NodeZ[mesh.HotFace[Math.Max(k - 1, 0)]]) / 2;
        }

        for (int q = 0, e = 0; q < mesh.Metal.Count; q++)
        {
            int a = mesh.Metal[q].Node, b = a + 1, c = a + mesh.NodeStride, d = c + 1;
            edges[e++] = new(a, b, HalfCotangent(c, a, b));
            edges[e++] = new(a, c, HalfCotangent(b, a, c));
            edges[e++] = new(b, d, HalfCotangent(c, b, d));
            edges[e++] = new(c, d, HalfCotangent(b, c, d));
            edges[e++] = new(b, c, HalfCotangent(a, b, c) + HalfCotangent(d, b, c));
        }
    }

    /// <summary>
    /// One of Newton's steps for the present flow, with the matrix of an earlier one unless <paramref name="refactor"/> is set. Returns the
    /// greatest change of a temperature.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Improve(bool refactor, double relaxation)
    {
        if (refactor)
        {
            matrix.Clear();
        }

        Array.Clear(residual);
        AddCoolant(refactor);
        AddWettedFaces(refactor);
        AddMetal(refactor);
        if (refactor)
        {
            matrix.Factor();
        }

        matrix.Solve(residual);

        // The bound keeps an early step above absolute zero; it is idle near the solution.
        double change = 0;
        foreach (int c in mesh.Cells)
        {
            double move = residual[mesh.Nodes[c]], bound = flow.Temperature[c] / flow.InverseCp[c];
            flow.Enthalpy.Now[c] += relaxation * double.MinNative(double.MaxNative(move, -0.5 * bound), 4 * bound);
            change = double.MaxNative(change, Math.Abs(move) * flow.InverseCp[c]);
        }

        foreach (int node in solidNodes)
        {
            Temperature.Now[node] += relaxation * Math.Min(Math.Max(residual[node], -0.5 * Temperature.Now[node]), 4 * Temperature.Now[node]);
            change = Math.Max(change, Math.Abs(residual[node]));
        }

        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCoolant(bool withMatrix)
    {
        double[] total = flow.Enthalpy.Now;
        int[] nodes = mesh.Nodes;
        foreach (int c in mesh.Cells)
        {
            residual[nodes[c]] = -flow.Carried<Scalar>(flow.Enthalpy, c).Value;
            if (withMatrix)
            {
                matrix[nodes[c], nodes[c]] = flow.Inertia<Scalar>(c).Value;
            }
        }

        foreach (var crossing in flow.Crossing)
        {
            LaneLoop.Run(new DiffusionKernel(this, crossing), mesh.Stride, mesh.End);
            double[] isInner = crossing.Faces.IsInner, flux = crossing.Flux.Now;
            int offset = crossing.Faces.Offset;
            foreach (int c in mesh.Cells)
            {
                if (isInner[c] > 0)
                {
                    int first = nodes[c], second = nodes[c + offset];
                    double onward = double.MaxNative(flux[c], 0), back = onward - flux[c], excess = total[c] - total[c + offset];
                    residual[first] -= heat[c] + back * excess;
                    residual[second] += heat[c] + onward * excess;
                    if (withMatrix)
                    {
                        matrix[first, first] += fromFirst[c] + back;
                        matrix[first, second] = -fromSecond[c] - back;
                        matrix[second, second] += fromSecond[c] + onward;
                        matrix[second, first] = -fromFirst[c] - onward;
                    }
                }
            }
        }
    }

    private void AddWettedFaces(bool withMatrix)
    {
        foreach (var face in mesh.Wetted)
        {
            int c = face.Cell, cell = mesh.Nodes[c], wall = mesh.Nodes[face.Ghost];
            var (conductivity, share) = Film(face);
            double opening = share * mesh.Faces[face.Direction].Opening[face.Face], conductance = opening * conductivity;
            double work = opening * flow.Crossing[face.Direction].Viscosity[face.Face] * flow.Speed.Now[c] * flow.Speed.Now[c] / 2;
            double intoCoolant = conductance * (Temperature.Now[wall] - flow.Temperature[c]) - work;
            residual[cell] += intoCoolant;
            residual[wall] -= intoCoolant;
            if (withMatrix)
            {
                matrix[cell, cell] += conductance * flow.InverseCp[c];
                matrix[wall, cell] -= conductance * flow.InverseCp[c];
                matrix[wall, wall] += conductance;
                matrix[cell, wall] -= conductance;
            }
        }
    }

    // The conductivity between a wall and its cell, and the share of their difference in temperature that a deposit leaves to it.
    private (double Conductivity, double ShareOfDrop) Film(WettedFace face)
    {
        double eddy = flow.Crossing[face.Direction].EddyViscosity[face.Face] / (TurbulentPrandtl * flow.InverseCp[face.Cell]);
        double conductivity = flow.Conductivity[face.Cell] + eddy;
        return (conductivity, 1 / (1 + fouling * conductivity * mesh.Faces[face.Direction].Nearness[face.Face]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMetal(bool withMatrix)
    {
        double[] temperature = Temperature.Now;
        for (int q = 0; q < mesh.Metal.Count; q++)
        {
            var (node, layer) = mesh.Metal[q];
            int above = node + mesh.NodeStride;
            double mean = (temperature[node] + temperature[node + 1] + temperature[above] + temperature[above + 1]) / 4;
            double conductivity = station.Layer(layer).Conductivity(mean);
            foreach (var (first, second, weight) in edges.AsSpan(q * EdgesInQuad, EdgesInQuad))
            {
                double passed = weight * conductivity * (temperature[first] - temperature[second]);
                residual[first] -= passed;
                residual[second] += passed;
                if (withMatrix)
                {
                    matrix.Connect(first, second, weight * conductivity);
                }
            }
        }

        for (int k = 0; k < hotWidths.Length; k++)
        {
            int node = mesh.HotFace[k];
            residual[node] += hotWidths[k] * (station.Supply - station.SupplySlope * temperature[node]);
            if (withMatrix)
            {
                matrix[node, node] += hotWidths[k] * station.SupplySlope;
            }
        }
    }

    private int[] Corners(int node) => [node, node + 1, node + mesh.NodeStride, node + mesh.NodeStride + 1];

    // Of the angle at a triangle's apex, which is the weight of the edge across from it.
    private double HalfCotangent(int apex, int first, int second)
    {
        double z1 = mesh.NodeZ[first] - mesh.NodeZ[apex], y1 = mesh.NodeY[first] - mesh.NodeY[apex];
        double z2 = mesh.NodeZ[second] - mesh.NodeZ[apex], y2 = mesh.NodeY[second] - mesh.NodeY[apex];
        return (z1 * z2 + y1 * y2) / (2 * Math.Abs(z1 * y2 - z2 * y1));
    }

    private readonly record struct Edge(int First, int Second, double Weight);

    // k ∇T + (μt/Prt) ∇h + (μ + μt) ∇(u²/2) through each face, and its derivatives by the enthalpies on either side.
    private readonly struct DiffusionKernel(DuctEnergy e, FaceFlow crossing) : IKernel
    {
        public void Run<T>(int c) where T : struct, ILanes<T>
        {
            var flow = e.flow;
            int next = c + crossing.Faces.Offset;
            T conductivity = 0.5 * (T.Load(flow.Conductivity, c) + T.Load(flow.Conductivity, next));
            T mixing = T.Load(crossing.EddyViscosity, c) * (1 / TurbulentPrandtl);
            T first = conductivity * T.Load(flow.InverseCp, c) + mixing, second = conductivity * T.Load(flow.InverseCp, next) + mixing;
            T opening = T.Load(crossing.Faces.Opening, c);
            opening *= DuctFlow.DiffusionShare(T.Load(crossing.Flux.Now, c), 0.5 * opening * (first + second));

            T speed = T.Load(flow.Speed.Now, c), nextSpeed = T.Load(flow.Speed.Now, next);
            T kinetic = 0.5 * (speed * speed - nextSpeed * nextSpeed);
            T enthalpy = T.Load(flow.Enthalpy.Now, c) - T.Load(flow.Enthalpy.Now, next) - kinetic;
            T conducted = conductivity * (T.Load(flow.Temperature, c) - T.Load(flow.Temperature, next));
            (opening * (conducted + mixing * enthalpy + T.Load(crossing.Viscosity, c) * kinetic)).Store(e.heat, c);
            (opening * first).Store(e.fromFirst, c);
            (opening * second).Store(e.fromSecond, c);
        }
    }
}
