using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;

namespace Compiled.Simulation.Analyzers.Behaviour.Search;

/// <summary>The run rules: which event can be next, and what is pending afterwards.</summary>
internal sealed class Stepper(ModelCode code, Usage usage, Machine machine, Budget budget)
{
    private const int MostPending = 80;
    private const double ShortestDelay = 1e-6;

    public Machine Machine => machine;

    /// <summary>The states after the start routine. The first that goes on fixes the layout, so the others must have made the same arrays.</summary>
    public List<State> Begin()
    {
        List<State> states = [];
        Value? now = machine.Precision is Precision.Clocked or Precision.Zoned ? new Value(0) : null;
        foreach (Outcome made in machine.Run(code.Construction.Body, code.Construction.Locals, [], new Situation(new Store(code.Globals.Count))))
        {
            states.AddRange(made.IsCutShort ? [new State(null, null, code.Start, made)]
                : machine.Run(code.Start, [], new Situation(made.Store, [], 0, now, TurnOf(null, [], new Zone())))
                    .Select(outcome => After(null, null, code.Start, outcome, [], new Zone(), [0], now)).OfType<State>());
        }

        Layout layout = machine.Layout = new Layout(code, usage, (states.Find(state => !state.Outcome.IsCutShort) ?? states[0]).Store.Copy());
        foreach (State state in states.Where(state => !state.Outcome.IsCutShort))
        {
            for (int place = 0; place < state.Store.Count; place++)
            {
                state.Store[place] = layout.IsScratch(place) ? Value.Unknown : state.Store[place];
                state.Store.Hash += layout.HashOf(place, state.Store[place]);
            }

            state.Outcome.IsSample |= state.Outcome.IsCutShort = state.Store.Count != layout.First.Count;
            state.Key = KeyOf(state);
        }

        return states;
    }

    /// <summary>Whether an event can be first, leaving ties aside.</summary>
    public static bool CanBeDueFirst(State state, int position)
    {
        for (int other = 0; other < state.Pending.Length; other++)
        {
            if (!state.Zone.AreTied(position + 1, other + 1) && !state.Zone.CanPrecede(position + 1, other + 1))
            {
                return false;
            }
        }

        return true;
    }

    public static IEnumerable<int> TiedWith(State state, int position) =>
        Enumerable.Range(0, state.Pending.Length).Where(other => other != position && state.Zone.AreTied(position + 1, other + 1));

    /// <summary>The positions of the pending events that can run next.</summary>
    public static List<int> Runnable(State state)
    {
        List<int> runnable = [];
        for (int position = 0; position < state.Pending.Length; position++)
        {
            if (CanBeDueFirst(state, position) && TiedWith(state, position).All(other => state.Pending[position].WinsTieWith(state.Pending[other])))
            {
                runnable.Add(position);
            }
        }

        return runnable;
    }

    public List<State> Fire(State state, int position)
    {
        Appointment entry = state.Pending[position];
        int[] others = [.. Enumerable.Range(1, state.Pending.Length).Where(index => index != position + 1)];
        Zone zone = state.Zone.Enlarged(0);
        zone.Order(position + 1, others);
        zone = zone.Select([position + 1, .. others]);
        Appointment[] pending = Array.ConvertAll(others, index => state.Pending[index - 1]);
        double[]? times = state.Times is { } known ? [known[position + 1], .. others.Select(index => known[index])] : null;
        budget.Left -= 30 + (zone.Size * zone.Size / 2);

        Value? now = times is not null ? new Value(times[0]) : machine.Precision == Precision.Zoned ? ClockOf(entry, pending, zone) : null;
        List<State> states = [];
        foreach (Outcome outcome in machine.Run(code.Events[entry.Event], entry.Arguments, new Situation(state.Store, pending, state.Serial, now, TurnOf(entry, pending, zone))))
        {
            if (After(state, entry, code.Events[entry.Event], outcome, pending, zone, times, now) is { } next)
            {
                next.IsSameInstant = state.Zone.AreTied(0, position + 1);
                next.Key = KeyOf(next);
                states.Add(next);
            }
        }

        return states;
    }

    // An event that is not tied with one at a fixed time is strictly apart from it.
    private static Value? ClockOf(Appointment fired, Appointment[] pending, Zone zone)
    {
        const double Inwards = 10 / Zone.TicksPerUnit;
        int anchor = Array.FindIndex(pending, entry => entry.Due is not null);
        return fired.Due is { } due ? new Value(due)
            : anchor >= 0 && pending[anchor].Due is { } time && !zone.AreTied(0, anchor + 1)
                ? Value.Between(Math.Max(0, time - zone.Most(anchor + 1, 0)) + Inwards, time + zone.Most(0, anchor + 1) - Inwards, isWhole: false)
            : null;
    }

    private Turn? TurnOf(Appointment? fired, Appointment[] pending, Zone zone) => code.Activities.Count == 0 ? null : new Turn(fired, [.. pending.Where((_, i) => zone.AreTied(0, i + 1))]);

    // Among tied events, and among the instances of an activity that can be cancelled, it matters which was scheduled first.
    private static bool AreRanked(State state, int a, int b) =>
        state.Zone.AreTied(a, b) || (state.Pending[a - 1].Source is { Activity.IsCancelled: true } source && source == state.Pending[b - 1].Source);

    private static ulong KeyOf(State state)
    {
        ulong key = Value.Mix(state.Store.Hash, new Value(state.Times?[0] ?? 0).Hash());
        for (int a = 0; a < state.Zone.Size; a++)
        {
            key = a == 0 ? key : Value.Mix(key, state.Pending[a - 1].Identity + (ulong)state.Pending[a - 1].Priority);
            key = a > 0 && state.Pending[a - 1].Due is { } due ? Value.Mix(key, new Value(due).Hash()) : key;
            for (int b = 0; b < state.Zone.Size; b++)
            {
                bool winsTie = a > b && b > 0 && AreRanked(state, a, b) && state.Pending[a - 1].Order < state.Pending[b - 1].Order;
                key = Value.Mix(key, (ulong)state.Zone[a, b] + (winsTie ? 2u : 0));
            }
        }

        return key;
    }

    // Null if the outcome has cancelled an event that cannot be the earliest.
    private State? After(State? parent, Appointment? fired, RoutineCode routine, Outcome outcome, Appointment[] pending, Zone before, double[]? times, Value? now)
    {
        var state = new State(parent, fired, routine, outcome) { Now = now };
        List<Appointment> all = [.. pending, .. outcome.Scheduled.Where(entry => entry.Delay != new Value(double.PositiveInfinity))];
        outcome.IsSample |= all.Count > MostPending;
        outcome.Lost ??= state.IsEnd ? null : all.Skip(pending.Length).FirstOrDefault(entry => entry.Delay is { Tag: not (null or Scaled) } or { Tag: null, Number: (> 0 and < ShortestDelay) or > Zone.LongestDelay })?.Source;
        outcome.IsCutShort |= all.Count > MostPending || outcome.Lost is not null;
        if (state.IsEnd)
        {
            return state;
        }

        Zone zone = before.Enlarged(all.Count - pending.Length);
        budget.Left -= 30 + (zone.Size * zone.Size / 2);
        for (int i = pending.Length; i < all.Count; i++)
        {
            Place(zone, all, i, pending.Length, outcome);
            all[i].Due = machine.Precision == Precision.Zoned && now is { IsExact: true } clock && all[i].Delay.IsExact ? clock.Number + all[i].Delay.Number : null;
        }

        foreach (Cancellation cancel in outcome.Cancelled.Where(cancel => all.Contains(cancel.Removed)))
        {
            int removed = all.IndexOf(cancel.Removed) + 1;
            int[] later = [.. cancel.Later.Select(entry => all.IndexOf(entry) + 1).Where(index => index > 0)];
            if (!later.All(index => zone.AreTied(removed, index) ? cancel.Removed.WinsTieWith(all[index - 1]) : zone.CanPrecede(removed, index)))
            {
                return null;
            }

            zone.Order(removed, later);
        }

        // A fixed order makes states that differ only in the order of scheduling one state.
        List<int> kept = [.. Enumerable.Range(1, all.Count).Where(index => outcome.Cancelled.Count == 0 || !outcome.Cancelled.Exists(cancel => cancel.Removed == all[index - 1]))];
        kept.Sort((a, b) => all[a - 1].Identity != all[b - 1].Identity ? all[a - 1].Identity.CompareTo(all[b - 1].Identity) : all[a - 1].Order.CompareTo(all[b - 1].Order));
        state.Pending = [.. kept.Select(index => all[index - 1])];
        kept.Insert(0, 0);
        state.Zone = zone.Select(kept);
        state.Times = machine.Precision == Precision.Clocked ? [.. kept.Select(index => index <= pending.Length ? times![index] : times![0] + all[index - 1].Delay.Number)] : null;
        return state;
    }

    // Two delays from one draw keep their distance.
    private static void Place(Zone zone, List<Appointment> all, int position, int firstNew, Outcome outcome)
    {
        Value delay = all[position].Delay;
        if (delay.Tag is not Scaled scaled)
        {
            zone.Place(position + 1, 0, delay.Number, delay.Number);
        }
        else if (all.FindIndex(firstNew, position - firstNew, other => (other.Delay.Tag as Scaled)?.Draw == scaled.Draw) is >= 0 and int twin)
        {
            double distance = delay.Number - all[twin].Delay.Number;
            zone.Place(position + 1, twin + 1, distance, distance);
            outcome.Lost ??= scaled.Equals(all[twin].Delay.Tag) ? null : all[position].Source;
            outcome.IsCutShort |= outcome.Lost is not null;
        }
        else
        {
            (double least, double most) = Timeline.LimitsOf(delay, outcome);
            zone.Place(position + 1, 0, Math.Min(least, Zone.LongestDelay), most);
        }
    }
}
