using Compiled.Simulation.CompilerServices;
using static System.FormattableString;
using static Compiled.Simulation.CompilerServices.InputChecks;

namespace Compiled.Simulation;

/// <summary>What a <see cref="RecordedTrace"/> does when its data runs out.</summary>
public enum TraceEnd
{
    /// <summary>It gives infinity. An event with that delay never runs, so a source stops.</summary>
    Stop,

    /// <summary>It begins again.</summary>
    Repeat,

    /// <summary>It ends the run with an error.</summary>
    Fail,
}

/// <summary>Replays recorded numbers in order. Each replication starts at the first.</summary>
public sealed class RecordedTrace : RandomInput
{
    private readonly double[] values;
    private readonly TraceEnd atEnd;

    // Null unless the values are clock times.
    private readonly double? period;
    private long taken;

    /// <summary>Replays gaps, service times or any other values as they are.</summary>
    public RecordedTrace(ReadOnlySpan<double> values, TraceEnd atEnd = TraceEnd.Stop) =>
        (this.values, this.atEnd) = (Numbers(values, nameof(RecordedTrace), nameof(values)), atEnd);

    private RecordedTrace(double[] times, TraceEnd atEnd, double period) => (values, this.atEnd, this.period) = (times, atEnd, period);

    /// <summary>Whether another value is to come.</summary>
    public bool HasNext => taken < values.Length || atEnd == TraceEnd.Repeat;

    /// <summary>Replays clock times, each as the delay from now until then.</summary>
    /// <param name="times">They must not fall.</param>
    /// <param name="atEnd">What follows the last.</param>
    /// <param name="period">How much later each repeat is. By default, the last time.</param>
    public static RecordedTrace OfTimes(ReadOnlySpan<double> times, TraceEnd atEnd = TraceEnd.Stop, double? period = null)
    {
        double[] copy = Numbers(times, nameof(RecordedTrace), nameof(times), signed: false);
        int fall = Enumerable.Range(1, copy.Length - 1).FirstOrDefault(i => copy[i] < copy[i - 1]);
        Require(fall == 0, nameof(RecordedTrace), $"times[{fall}] is {copy[fall]}, which is earlier than the time before it. These must be clock times, not gaps");
        double length = period ?? copy[^1];
        Require(atEnd != TraceEnd.Repeat || (length is > 0 and <= double.MaxValue && length >= copy[^1] - copy[0]), nameof(RecordedTrace), $"period is {length}, but it must be positive, and span the times");
        return new(copy, atEnd, length);
    }

    /// <summary>The next value, or for clock times the delay until the next.</summary>
    public double Next()
    {
        // It draws nothing, but this refuses a second run.
        _ = Source.IsPaired;
        if (!HasNext)
        {
            return atEnd == TraceEnd.Stop ? double.PositiveInfinity : throw Cells.Fault(Invariant($"The recorded trace has run out after its {values.Length} values."));
        }

        (long round, long index) = Math.DivRem(taken++, values.Length);
        return period is { } length ? DelayUntil(values[index] + (round == 0 ? 0 : round * length)) : values[index];
    }

    private static double DelayUntil(double time)
    {
        double now = Sim.Now;
        double delay = time - now;

        // Rounding must not carry an arrival past its time, which may be the end of the run.
        delay = now + delay > time ? Math.BitDecrement(delay) : delay;
        return delay >= -1e-12 * now ? Math.Max(0, delay) : throw Cells.Fault(Invariant($"The next time of the recorded trace is {time}, which has already passed."));
    }
}
