using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Search;

/// <summary>
/// Finds draws with which a path really happens. It adds the times up as the simulator does, so a
/// tie that rounding would break, as in 0.1 + 0.2 and 0.3, gives no warning.
/// </summary>
internal sealed class Timeline
{
    private static readonly double[] Margins = [1.0 / 16, 1.0 / 1024, 1.0 / 65_536, 1.0 / 4_194_304];

    private readonly List<State> path;
    private readonly Dictionary<Appointment, int> indexOf = [];

    // Each says that one time is at least another plus a distance, strictly so if it has a margin. Time 0 is the start.
    private readonly List<(int Later, int Earlier, double Distance, bool HasMargin)> constraints = [];
    private readonly List<(int First, int Second, bool AreTied)> orders = [];

    private Timeline(List<State> path)
    {
        this.path = path;
        foreach (State state in path)
        {
            for (int position = 0; state is { Parent: { } before, Fired: { } fired } && position < before.Pending.Length; position++)
            {
                Order(fired, before.Pending[position], before.Zone.AreTied(Array.IndexOf(before.Pending, fired) + 1, position + 1));
            }

            AddDelays(state);
        }
    }

    public static (double Least, double Most) LimitsOf(Value delay, Outcome outcome)
    {
        if (delay.Tag is not Scaled scaled)
        {
            return (delay.Number, delay.Number);
        }

        (double first, double second) = (delay.Number + (scaled.Factor * outcome.Draws[scaled.Draw].Low), delay.Number + (scaled.Factor * outcome.Draws[scaled.Draw].High));
        return (Math.Max(0, Math.Min(first, second)), Math.Max(first, second));
    }

    /// <summary>Null if no draws were found.</summary>
    public static IReadOnlyList<WitnessStep>? WitnessOf(State last)
    {
        var timeline = new Timeline(last.Path());
        return Margins.Select(margin => timeline.Solve(margin) is { } times ? timeline.Play(times) : null).FirstOrDefault(witness => witness is not null);
    }

    private static IEnumerable<Appointment> ScheduledIn(State state) => state.IsEnd ? [] : state.Outcome.Scheduled.Where(entry => entry.Delay != new Value(double.PositiveInfinity));

    private int IndexOf(Appointment? entry) => entry is null ? 0 : indexOf[entry];

    private void Order(Appointment first, Appointment second, bool areTied)
    {
        orders.Add((IndexOf(first), IndexOf(second), areTied));
        constraints.AddRange(areTied ? [] : [(IndexOf(second), IndexOf(first), 0, true)]);
    }

    private void AddDelays(State state)
    {
        foreach (Appointment entry in ScheduledIn(state))
        {
            int index = indexOf[entry] = indexOf.Count + 1;
            Appointment? twin = ScheduledIn(state).TakeWhile(other => other != entry).FirstOrDefault(other => other.Delay.Tag is Scaled && other.Delay.Tag.Equals(entry.Delay.Tag));
            (double least, double most) = twin is null ? LimitsOf(entry.Delay, state.Outcome) : (entry.Delay.Number - twin.Delay.Number, entry.Delay.Number - twin.Delay.Number);
            int from = IndexOf(twin ?? state.Fired);
            constraints.Add((index, from, least, least != most));
            constraints.AddRange(double.IsInfinity(most) ? [] : [(from, index, -most, least != most)]);
        }

        foreach (Cancellation cancel in state.Outcome.Cancelled.Where(cancel => !state.IsEnd && indexOf.ContainsKey(cancel.Removed)))
        {
            constraints.AddRange(cancel.Later.Where(indexOf.ContainsKey).Select(later => (IndexOf(later), IndexOf(cancel.Removed), 0d, !cancel.Removed.WinsTieWith(later))));
        }
    }

    // The earliest times that meet every constraint, by Bellman and Ford's method.
    private double[]? Solve(double margin)
    {
        double[] times = new double[indexOf.Count + 1];
        for (int round = 0; round <= times.Length && times[0] == 0; round++)
        {
            bool moved = false;
            foreach ((int later, int earlier, double distance, bool hasMargin) in constraints)
            {
                double least = times[earlier] + distance + (hasMargin ? margin : 0);
                (times[later], moved) = least > times[later] + (margin / 256) ? (least, true) : (times[later], moved);
            }

            if (!moved)
            {
                return times;
            }
        }

        return null;
    }

    private List<WitnessStep>? Play(double[] planned)
    {
        double[] due = new double[planned.Length];
        List<WitnessStep> steps = [];
        foreach (State state in path)
        {
            double now = due[IndexOf(state.Fired)];
            double?[] draws = [.. state.Outcome.Draws.Select(limits => double.IsNaN(limits.Low) ? (double?)null : double.IsInfinity(limits.High) ? limits.Low + limits.Typical : (limits.Low + limits.High) / 2)];
            foreach (Appointment entry in ScheduledIn(state).Where(entry => entry.Delay.Tag is Scaled).Reverse())
            {
                draws[((Scaled)entry.Delay.Tag!).Draw] = (planned[indexOf[entry]] - now - entry.Delay.Number) / ((Scaled)entry.Delay.Tag!).Factor;
            }

            foreach (Appointment entry in ScheduledIn(state))
            {
                due[indexOf[entry]] = now + (entry.Delay.Number + (entry.Delay.Tag is Scaled scaled ? scaled.Factor * draws[scaled.Draw]!.Value : 0));
            }

            steps.Add(new WitnessStep(state.Routine.Name, now, draws));
        }

        return orders.TrueForAll(order => order.AreTied ? due[order.First] == due[order.Second] : due[order.First] < due[order.Second]) ? steps : null;
    }
}
