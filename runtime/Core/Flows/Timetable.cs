using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>A value that changes in steps from time 0: a capacity, a rate of arrivals, or anything else.</summary>
public sealed class Timetable
{
    private readonly double[] values;

    // When each step ends, and the area under the values up to then.
    private readonly double[] ends;
    private readonly double[] areas;

    /// <summary>Makes a timetable of values, each with how long it lasts.</summary>
    public Timetable(params (double Value, double Duration)[] steps)
    {
        (values, ends, areas) = (Array.ConvertAll(steps, step => step.Value), new double[steps.Length], new double[steps.Length]);
        _ = steps.Length > 0 ? 0 : throw Cells.Fault("A timetable needs at least one step.");
        for (int i = 0; i < steps.Length; i++)
        {
            (double value, double duration) = steps[i];
            if (!double.IsFinite(value) || !(duration > 0) || (double.IsInfinity(duration) && i < steps.Length - 1))
            {
                throw Cells.Fault(Invariant($"Step {i + 1} of the timetable is ({value}, {duration}). A step is a finite value and a positive duration, and only the last may be endless."));
            }

            ends[i] = (i == 0 ? 0 : ends[i - 1]) + duration;
            areas[i] = (i == 0 ? 0 : areas[i - 1]) + (value == 0 ? 0 : value * duration);
        }
    }

    /// <summary>Makes a timetable whose steps are equally long.</summary>
    public Timetable(double every, IEnumerable<double> values)
        : this([.. values.Select(value => (value, every))])
    {
    }

    /// <summary>Whether it begins anew after its last step. If not, the last value stays.</summary>
    public bool Repeats { get; init; } = true;

    internal IReadOnlyList<double> Values => values;

    private bool IsCyclic => Repeats && double.IsFinite(ends[^1]);

    /// <summary>The value at a time. At the end of a step, that is the next one's.</summary>
    public double ValueAt(double time) => ValueOf(StepAt(time));

    /// <summary>The end of the step that a time lies in, or infinity.</summary>
    public double NextChangeAfter(double time) => EndOf(StepAt(time));

    /// <summary>Steps are counted on through the repeats.</summary>
    internal long StepAt(double time)
    {
        _ = time is >= 0 and <= double.MaxValue ? 0 : throw Cells.Fault(Invariant($"A timetable has no value at the time {time}."));
        long cycle = IsCyclic ? (long)(time / ends[^1]) : 0;
        int found = Array.BinarySearch(ends, cycle == 0 ? time : time - (cycle * ends[^1]));
        long step = (cycle * ends.Length) + Math.Min(found >= 0 ? found + 1 : ~found, ends.Length - 1);

        // The ends as they are rounded decide.
        return EndOf(step) <= time ? step + 1 : step > 0 && EndOf(step - 1) > time ? step - 1 : step;
    }

    internal double ValueOf(long step) => values[step % values.Length];

    internal double EndOf(long step) =>
        IsCyclic ? (step / ends.Length * ends[^1]) + ends[step % ends.Length] : step < ends.Length - 1 ? ends[step] : double.PositiveInfinity;

    /// <summary>How long after a time the area under the values reaches an amount.</summary>
    internal double TimeToAccumulate(double from, double amount)
    {
        double time = from;
        for (long step = StepAt(from); double.IsFinite(time) && double.IsFinite(amount); step++)
        {
            (double rate, double end) = (ValueOf(step), EndOf(step));
            if (rate > 0 && amount <= rate * (end - time))
            {
                return time - from + (amount / rate);
            }

            amount -= rate > 0 ? rate * (end - time) : rate == 0 ? 0 : throw Cells.Fault(Invariant($"The timetable has the negative rate {rate}."));
            time = end;
            if (IsCyclic && (step + 1) % ends.Length == 0 && Math.Floor(amount / areas[^1]) is not 0 and double cycles)
            {
                (amount, time) = cycles < int.MaxValue ? (Math.Max(0, amount - (cycles * areas[^1])), EndOf(step += (long)cycles * ends.Length)) : (amount, double.PositiveInfinity);
            }
        }

        return double.PositiveInfinity;
    }
}
