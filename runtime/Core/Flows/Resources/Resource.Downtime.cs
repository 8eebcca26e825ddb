using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

// Timetables and failures. The start routine is the place to declare them.
public sealed partial class Resource
{
    private const string Failed = "Failed";

    /// <summary>Whether an outage keeps new work from starting.</summary>
    public bool IsDown => Read(desk?.IsClosed == true);

    private OutageDesk Outages => Desk.Outages ??= new OutageDesk(Desk);

    /// <summary>Makes the capacity follow a timetable.</summary>
    /// <param name="timetable">Its values must be whole numbers.</param>
    /// <param name="rule">What a cut does to the work in progress.</param>
    public void Follow(Timetable timetable, Downtime rule = Downtime.Ignore)
    {
        ArgumentNullException.ThrowIfNull(timetable);
        int most = MaxCapacity ?? int.MaxValue;
        if (timetable.Values.Where(value => !(double.IsInteger(value) && value >= 0 && value <= most)).ToArray() is [double wrong, ..])
        {
            throw Cells.Fault(Invariant($"The timetable of {this} has the capacity {wrong}, which is not a whole number from 0 to {most}."));
        }

        Desk.PlannedCapacity = (int)timetable.Values.Max();
        MayPreempt |= rule == Downtime.Preempt;
        Begin(ResourceLife.Follow(Desk, timetable, rule), "Timetable");
    }

    /// <summary>Makes it fail again and again, busy or not.</summary>
    /// <param name="upTime">The time from the end of a repair to the next failure.</param>
    /// <param name="downTime">The time of a repair.</param>
    /// <param name="rule">What a failure does to the work in progress.</param>
    /// <param name="state">What the time down is reported as.</param>
    public void FailAfterTime(Func<double> upTime, Func<double> downTime, Downtime rule = Downtime.Preempt, string state = Failed) =>
        Begin(ResourceLife.FailByTime(Declared(state), upTime, downTime, rule, state, wears: false, null), state);

    /// <summary>Makes it fail again and again, counting only the time in which it works.</summary>
    /// <param name="upTime">The busy time from the end of a repair to the next failure.</param>
    /// <param name="downTime">The time of a repair.</param>
    /// <param name="rule">What a failure does to the work in progress.</param>
    /// <param name="state">What the time down is reported as.</param>
    /// <param name="whileIn">A state given to <see cref="SetState"/>, if only the time in that counts.</param>
    public void FailAfterBusyTime(Func<double> upTime, Func<double> downTime, Downtime rule = Downtime.Preempt, string state = Failed, string? whileIn = null) =>
        Begin(ResourceLife.FailByTime(Declared(state), upTime, downTime, rule, state, wears: true, whileIn), state);

    /// <summary>Makes it go down after so many releases, again and again. That interrupts no work.</summary>
    public void FailAfterCount(Func<int> releases, Func<double> downTime, string state = Failed) => Begin(ResourceLife.FailByCount(Declared(state), releases, downTime, state), state);

    /// <summary>Takes all its units down until the outage is disposed, for a failure or a break with a flow of its own. Outages are served in turn.</summary>
    public Flow<Outage> TakeDown(string state = Failed, Downtime rule = Downtime.Preempt) => Outages.Request(state, rule);

    private ResourceDesk Declared(string state)
    {
        Desk.Figures.Declare(state);
        return Desk;
    }

    private void Begin(Flow life, string what)
    {
        _ = Outages;
        Run.StartHelper(life, $"{Name ?? nameof(Resource)}.{what}");
    }
}
