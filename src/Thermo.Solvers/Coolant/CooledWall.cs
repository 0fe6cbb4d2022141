namespace Thermo.Solvers;

/// <summary>
/// The wall over one coolant circuit. A sweep balances the wall at all rows at once, sums enthalpy and pressure along them and looks up
/// the new states. Where that stalls, as near choking, the circuit is marched row by row, which also finds where it fails.
/// </summary>
internal sealed class CooledWall : WallSegment
{
    private const int UndampedSweeps = 6, MostVectorSweeps = 40, MostFailedLookUps = 3;

    // K: the change in a sweep below which the flux is good enough to judge dry-out by.
    private const double Settled = 2;

    private readonly double[] lastWall, lastBulk, lastPressure;
    private readonly Workspace workspace;
    private readonly SwingDamper damper;
    private RowMarch rowMarch = null!;
    private int sweeps, sweepsAtLoad, evaluations, failedLookUps;
    private TwoPhaseFlow? twoPhase;
    private bool rowByRow, metDome;

    public CooledWall(CircuitSpec circuit, Rows rows, IReadOnlyList<LayerSpec> layers, Workspace workspace) : base(rows, layers, workspace)
    {
        (Circuit, this.workspace, Passage) = (circuit, workspace, new(circuit, this, workspace));
        Stream = new(circuit, Passage, this, workspace);
        damper = new(this, workspace);
        (lastWall, lastBulk, lastPressure) = (workspace.Take(Count), workspace.Take(Count), workspace.Take(Count));
    }

    public CircuitSpec Circuit { get; }

    public Passage Passage { get; }

    public CoolantStream Stream { get; }

    public JacketSpec? Jacket { get; private set; }

    public ChannelFlow Flow { get; private set; } = null!;

    public WallBalance Balance { get; private set; } = null!;

    /// <summary>Null where the coolant cannot boil.</summary>
    public NucleateBoiling? Boiling { get; private set; }

    /// <summary>Null where no row is wet, or has passed through the dome.</summary>
    public TwoPhaseFlow? TwoPhase => metDome && twoPhase!.Stream.First < Count ? twoPhase : null;

    /// <summary>Whether the coolant enters as a liquid and is not known to stay above its critical pressure.</summary>
    /// <remarks>An inlet's loss may flash it before the first row.</remarks>
    public bool CanBoil =>
        (Flow.IsLiquid(0) || (Circuit.Inlet.Phase is Phase.Liquid or Phase.SupercriticalLiquid && TwoPhase?.Stream.IsWet(0) == true))
        && !(Stream.Pressure.Min() >= Circuit.Coolant.Critical?.Pressure);

    public override bool SolvesAtOnce => rowByRow;

    /// <summary>Lays the channels, once <see cref="WallSegment.Share"/> is known.</summary>
    public void Lay(JacketSpec? jacket)
    {
        Jacket = jacket;
        Passage.Lay();
        for (int row = 0; Passage.Roundness is { } round && row < Count; row++)
        {
            Stack.Deepen(row, round[row] * RoundChannel.Detour * Passage.Rib[row] / Stack.Outline.AreaRatio(row));
        }

        Flow = new(Circuit, Passage, Stream, Count, workspace);
        Balance = new(Circuit, this, Flow, jacket, workspace);
        Boiling = NucleateBoiling.For(this);
        rowMarch = new(this);
    }

    public override void Guess(double temperature)
    {
        base.Guess(Math.Max(temperature, Circuit.Inlet.Temperature));
        (sweeps, failedLookUps, rowByRow) = (0, 0, false);
        metDome = false;
        twoPhase?.End();
        Boiling?.FloorFlux.AsSpan().Clear();
    }

    public override double Sweep(HeatLoad load, double tolerance)
    {
        Balance.Read(load);
        if (sweeps++ == 0)
        {
            Start();
        }

        // Under a costly gas side the sweeps start anew with each of its evaluations.
        (sweepsAtLoad, evaluations) = (sweeps == 1 || (load.IsCostly && load.Evaluations != evaluations) ? 1 : sweepsAtLoad + 1,
            load.Evaluations);
        GasSide.CopyTo(lastWall, 0);
        Stream.Bulk.Temperature.CopyTo(lastBulk, 0);
        Stream.Pressure.CopyTo(lastPressure, 0);
        if (!rowByRow)
        {
            double change = SweepAtOnce(tolerance);
            rowByRow = !double.IsFinite(change) || failedLookUps >= (metDome ? 2 : 1) * MostFailedLookUps || sweepsAtLoad > MostVectorSweeps
                || (change < 30 * tolerance && !IsSound());
            if (!rowByRow)
            {
                return change;
            }

            Stack.Start(Count, 2 * Circuit.Inlet.Temperature);
        }

        if (metDome)
        {
            twoPhase!.DryOut.BeginRows();
            twoPhase.Stream.Begin(0);
        }

        Failure = rowMarch.Run(tolerance);
        FailedRow = Failure is null ? null : rowMarch.SolvedRows;
        return Change() is var moved && double.IsFinite(moved) ? moved : double.MaxValue;
    }

    /// <summary>One step of the wall's balance at rows [start, end), for the coolant's present state.</summary>
    public void BalanceWall(int start, int end)
    {
        Balance.ShowWall(start, end);
        if (TwoPhase is { } boiling)
        {
            boiling.Update(start, end);
        }
        else
        {
            Flow.Update(start, end);
        }

        Balance.Step(start, end);
        Boiling?.Apply(start, end);
    }

    /// <summary>Looks up the coolant at rows [start, end), and returns the first row that has no state, or -1.</summary>
    public int LookUp(int start, int end)
    {
        int failed = metDome ? -1 : Stream.LookUp(start, end);
        return metDome || (failed >= 0 && MeetDome(failed)) ? twoPhase!.Stream.LookUp(Math.Max(start, failed), end) : failed;
    }

    /// <summary>Readies the circuit for two phases from a row on. False where that has been done, or the coolant cannot have them.</summary>
    public bool MeetDome(int row)
    {
        if (metDome || !(Stream.Pressure[row] < Circuit.Coolant.Critical?.Pressure) || SaturationTable.Of(Circuit.Coolant) is not { } table)
        {
            return false;
        }

        (twoPhase ??= new(this, table)).Begin(row);
        return metDome = true;
    }

    /// <summary>Whether the coolant passes its boiling point just before a row, unseen by the model for two phases.</summary>
    public bool SkipsDome(int row) => !metDome && Stream.CrossesSaturation(row, Stream.Bulk.Temperature[row]);

    /// <summary>Gives a row the coolant's state of an earlier one.</summary>
    public void CopyState(int from, int to)
    {
        (Stream.Bulk[to], Stream.Pressure[to]) = (Stream.Bulk[from], Stream.Pressure[from]);
        if (metDome)
        {
            twoPhase!.Stream.Copy(from, to);
        }
    }

    private double SweepAtOnce(double tolerance)
    {
        bool damps = sweepsAtLoad > UndampedSweeps;
        if (sweepsAtLoad == UndampedSweeps)
        {
            damper.Reset();
        }
        else if (damps)
        {
            damper.Remember();
        }

        BalanceWall(0, Count);
        var dryOut = metDome ? twoPhase!.DryOut : null;
        dryOut?.Record(0, Count);
        double undamped = damps ? damper.Damp() : 0;
        Stream.Advance(0, Count);
        double change = LookUp() ? Math.Max(Change(), undamped) : double.MaxValue;

        // A front that has moved needs further sweeps, whatever the tolerance.
        return dryOut is not null && dryOut.Move(isSettled: change < Settled) ? Math.Max(change, Math.Max(Settled, 30 * tolerance)) : change;
    }

    // The first states come from the first flux at the inlet's pressure.
    private void Start()
    {
        Stream.Start();
        Stream.Bulk.Temperature.AsSpan().Fill(Circuit.Inlet.Temperature);
        Flow.Reset(0, Count);
        Balance.Start();
        Stream.Advance(0, Count);
        LookUp();
    }

    // An early sweep may overshoot the fluid's range. The rest of the rows then take the last good state, and the sweeps go on.
    private bool LookUp()
    {
        int failed = LookUp(0, Count);
        if (failed < 0)
        {
            return true;
        }

        failedLookUps++;
        if (failed == 0)
        {
            (Stream.Bulk[0], Stream.Pressure[0]) = (Circuit.Coolant.PropertiesOf(Circuit.Inlet), Circuit.Inlet.Pressure);
            metDome = false;
        }

        for (int row = Math.Max(failed, 1); row < Count; row++)
        {
            CopyState(row - 1, row);
        }

        return false;
    }

    // A pressure counts with 10⁻⁵ of the inlet's for each 0.01 K.
    private double Change() => Math.Max(
        Math.Max(LaneLoop.GreatestDifference(GasSide, lastWall, Count), LaneLoop.GreatestDifference(Stream.Bulk.Temperature, lastBulk, Count)),
        LaneLoop.GreatestDifference(Stream.Pressure, lastPressure, Count) * 1e3 / Circuit.Inlet.Pressure);

    // Whether the settled sweeps describe a real flow: subsonic, with pressure left and a wall that the data can reach.
    private bool IsSound()
    {
        double[] speed = Stream.Speed, slowness = Stream.Bulk.InverseSoundSpeed, density = Stream.Bulk.Density, hot = GasSide;
        for (int row = 0; row < hot.Length; row++)
        {
            // A step over the whole wet region between two rows shows in the density.
            if (speed[row] * slowness[row] >= 1 || hot[row] >= ChannelFlow.HottestWall
                || (row > 0 && Math.Abs(density[row] - density[row - 1]) > 0.1 * density[row] && SkipsDome(row)))
            {
                return false;
            }
        }

        return Stream.OutletPressure > 0;
    }
}
