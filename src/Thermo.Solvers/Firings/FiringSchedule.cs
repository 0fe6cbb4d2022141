namespace Thermo.Solvers;

/// <summary>The chamber's pressure and the coolant's flow against the time from ignition, as shares of their design values.</summary>
/// <param name="Duration">When the shutdown starts.</param>
/// <param name="Pressure">Points after the shutdown's start are its tail-off, behind which the pressure is zero.</param>
/// <param name="Flow">Held beyond its ends; null if it runs from ignition until the pressure is gone.</param>
internal sealed record FiringSchedule(double Duration, Polyline Pressure, Polyline? Flow)
{
    /// <summary>Convection goes as this power of the pressure.</summary>
    public const double PressureExponent = 0.8;

    // A history within this share of the steady chamber counts as that. A pressure below the second share heats nothing.
    private const double Near = 0.95, Faint = 0.02;

    /// <summary>The length of this burn. The shutdown and all that follows it move with that.</summary>
    public double Burn { get; init; } = Duration;

    /// <summary>Before ignition where the coolant leads.</summary>
    public double Start => Math.Min(0, Flow?.X[0] ?? 0);

    /// <summary>When the pressure is gone.</summary>
    public double Cutoff => Burn + Math.Max(0, Pressure.X[^1] - Duration);

    /// <summary>Whether the pressure or the flow is ever above its design value, or each kilogram of coolant takes more heat.</summary>
    public bool IsHarsherThanSteady => Moments().Any(time =>
    {
        double pressure = PressureAt(time), flow = FlowAt(time);
        return pressure > 1 || (pressure > Faint && (flow > 1 || flow < Near * Math.Pow(pressure, PressureExponent)));
    });

    /// <summary>Whether the pressure has fallen before the shutdown, so that a longer burn would hold less than it has had.</summary>
    public bool FallsBeforeShutdown =>
        Read(Pressure, Duration * (1 - 1e-9)) < Near * Moments().Where(time => time < Duration).Max(PressureAt);

    public double PressureAt(double time) => time < 0 || time >= Cutoff ? 0 : Read(Pressure, time);

    public double FlowAt(double time) => Flow is not null ? Read(Flow, time) : time >= 0 && time < Cutoff ? 1 : 0;

    /// <summary>The times after the start at which something turns or jumps, rising.</summary>
    public IEnumerable<double> Corners() => Pressure.X.ToArray().Concat(Flow?.X.ToArray() ?? [])
        .Where(time => time >= Duration || time < Burn).Select(time => time < Duration ? time : time - Duration + Burn)
        .Append(0).Append(Burn).Where(time => time > Start).Distinct().Order();

    // Just inside each stretch between corners, and at its quarters. The recorded rows may step over these.
    private IEnumerable<double> Moments()
    {
        double[] corners = [.. Corners().Append(0).Append(Cutoff).Distinct().Order()], shares = [1e-6, 0.25, 0.5, 0.75, 1 - 1e-6];
        return corners.Zip(corners[1..]).SelectMany(stretch => shares.Select(share => double.Lerp(stretch.First, stretch.Second, share)));
    }

    // A longer burn holds what the history has just before its shutdown.
    private double Read(Polyline history, double time) =>
        history.At(time < Burn ? Math.Min(time, Duration * (1 - 1e-9)) : time - Burn + Duration);
}
