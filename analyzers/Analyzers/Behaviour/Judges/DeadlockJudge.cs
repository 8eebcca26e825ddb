using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>
/// Reports work that waits for good: because the events run out while something is held, or because
/// nothing that takes the work can ever run again while more keeps coming.
/// </summary>
/// <param name="share">What it may spend on looking ahead.</param>
internal sealed class DeadlockJudge(ModelCode code, Usage usage, Layout layout, List<Member> members, Verdicts verdicts, Budget share) : IJudge
{
    private readonly Machine ahead = new(code, usage, Precision.Covering, share) { Layout = layout, Members = members, Judges = false };
    private readonly HashSet<ulong> patterns = [];
    private int failures;

    /// <summary>Whether the events can run out at all.</summary>
    public bool SawEnd { get; private set; }

    private Takings Takings => new(code, usage, ahead);

    public void See(State state, bool isNew)
    {
        if (!isNew || !verdicts.Wants(CheckRules.Deadlock, this))
        {
            return;
        }

        if (state.Pending.Length == 0)
        {
            SawEnd = true;
            JudgeEnd(state);
        }
        else if (failures < 3 && !share.IsSpent && state.IsAtRest && layout.Counts.Any(place => state.Store[place].Low > 0 && IsWork(place)) && patterns.Add(PatternOf(state)))
        {
            LookAhead(state);
        }
    }

    private bool IsWork(int place) => (usage.ChangesOf(layout.OwnerOf(place)) & Change.Raises) != 0;

    // States that differ only in how long their queues are mostly have the same future.
    private ulong PatternOf(State state)
    {
        share.Left -= state.Store.Count >> 2;
        ulong pattern = state.Pending.Select(entry => entry.Identity).Distinct().Aggregate(0UL, Value.Mix);
        for (int place = 0; place < layout.First.Count; place++)
        {
            pattern = layout.IsIgnored(place) || !state.Store[place].IsWhole ? pattern : Value.Mix(pattern, (ulong)Math.Max(-1, Math.Min(2, state.Store[place].Low)) + 1);
        }

        return pattern;
    }

    private bool GoesBothWays(int place) => layout.OwnerOf(place) is >= 0 and int variable && !layout.IsIgnored(place) && !layout.IsScratch(place)
        && (usage.ChangesOf(variable) is (Change.Raises | Change.Lowers) || (code.Globals[variable].IsFlag && usage.ChangesBy.Count(changes => changes.ContainsKey(variable)) > 1));

    // Something waits, and something else that an event of the run has taken was not given back.
    private void JudgeEnd(State state)
    {
        int[] moved = [.. Enumerable.Range(0, layout.First.Count).Where(place => GoesBothWays(place) && state.Store[place].IsExact && state.Store[place] != layout.First[place])];
        int[] waiting = [.. moved.Where(place => state.Store[place].Number > layout.First[place].Number && layout.First[place].Number == 0)];
        bool IsHeld(int place) => usage.IsTested(layout.OwnerOf(place)) && (code.Globals[layout.OwnerOf(place)].IsFlag || state.Store[place].Number < layout.First[place].Number);
        bool IsForEvents(int place) => !code.Activities.Any(activity => activity.Reads.Contains(layout.OwnerOf(place)));
        bool WaitsInCircle(ActivityCode stuck, List<int> needs, int work) =>
            needs.Exists(held => held != work && moved.Contains(held) && IsHeld(held) && stuck.Reads.Contains(layout.OwnerOf(held)) && Takings.LeadsToReturnOf(stuck, layout.OwnerOf(held)));
        if ((moved.Any(held => IsHeld(held) && IsForEvents(held) && waiting.Any(place => place != held)) && !IsWorkDone(state, moved))
            || moved.Any(work => state.Store[work].Number > layout.First[work].Number && Takings.From(work, state.Store).Any(taking => WaitsInCircle(taking.Activity, taking.Changed, work))))
        {
            verdicts.Object(CheckRules.Deadlock, this, state, sequence => new Finding(CheckRules.Deadlock, state.Routine.Place,
                $"The model can deadlock: {sequence}. Then no event is left, while {string.Join(" and ", moved.Take(6).Select(place => $"{layout.NameOf(place)} is {ahead.Show(place, state.Store)}"))}."));
        }
    }

    // Jobs that were all there at the start and have all moved on are not a resource that is held.
    private bool IsWorkDone(State state, int[] moved) =>
        moved.Where(place => state.Store[place].Number < layout.First[place].Number).ToList() is [int only] && !moved.Any(place => code.Globals[layout.OwnerOf(place)].IsFlag)
        && !Resources.ImmediateEdges(code).SelectMany(into => into).Any(edge => edge.Origin.Number >= 0 && edge.Condition is { } test && Usage.ReadsOf(test).Contains(layout.OwnerOf(only))
            && moved.Any(place => place != only && usage.ChangesBy[edge.Origin.Number].TryGetValue(layout.OwnerOf(place), out Change change) && change == Change.Raises));

    private void LookAhead(State state)
    {
        if (Closure.From(code, ahead, share, [0, 1], state.Store, state.Pending, []) is not { } future)
        {
            failures++;
            return;
        }

        foreach (int place in layout.Counts.Where(place => state.Store[place].Low > 0 && future.Bounds[place] is var bounds && bounds.Low >= state.Store[place].Low && double.IsInfinity(bounds.High)).Take(1))
        {
            int variable = layout.OwnerOf(place);
            RoutineCode[] takers = [.. code.Events.Where(routine => usage.ChangesBy[routine.Number].TryGetValue(variable, out Change change) && (change & Change.Lowers) != 0)];
            EdgeCode[] edges = [.. code.Events.SelectMany(routine => routine.Edges).Where(edge => edge.Action.Op == Op.Schedule && takers.Any(taker => taker.Number == edge.Action.Index))];
            if (state.Store[place].Low <= layout.First[place].Low || !code.Events.Any(giver => CanGiveAgain(giver, variable, future)))
            {
                continue;
            }

            if ((Array.Find(edges, edge => future.CanRun(edge.Origin.Number)) ?? edges.FirstOrDefault()) is { } blocked)
            {
                verdicts.Object(CheckRules.Deadlock, this, state, sequence => Describe(place, takers, blocked.Condition, Verdicts.PlaceOf(blocked), sequence));
            }
            else if (Takings.From(place, state.Store).Select(taking => taking.Activity).FirstOrDefault() is { } stuck)
            {
                verdicts.Object(CheckRules.Deadlock, this, state, sequence => Describe(place, takers, stuck.Condition, stuck.Place, sequence));
            }
        }
    }

    // The end of an activity that cannot begin again brings its last token, not a stream of work.
    private bool CanGiveAgain(RoutineCode giver, int variable, Closure future) =>
        code.Activities.Count == 0 || (usage.ChangesBy[giver.Number].TryGetValue(variable, out Change change) && change != Change.Lowers && future.CanRun(giver.Number)
            && code.Activities.Where(activity => activity.Begin == giver || activity.End == giver).ToList() is var own && (own.Count == 0 || own.Exists(future.CanBegin)));

    private Finding Describe(int place, RoutineCode[] takers, Node? condition, SourcePlace blocked, string sequence)
    {
        string stuck = $"{string.Join(" and ", takers.Select(taker => taker.Label))} can never take from {layout.NameOf(place)} again, while more work may arrive";
        int held = !usage.IsFullyVisible || condition is null ? -1 : Usage.ReadsOf(condition).Where(usage.HasKnownDirections)
            .Where(variable => takers[0].Activity is null || usage.ChangesOf(variable) != Change.Sets || code.Globals[variable].IsFlag)
            .Where(variable => usage.ChangesOf(variable) is not (Change.None or (Change.Raises | Change.Lowers))
            && code.Events.All(routine => usage.ChangesBy[routine.Number].ContainsKey(variable) == takers.Contains(routine))).DefaultIfEmpty(-1).First();
        return held >= 0
            ? new Finding(takers[0].Activity is null ? CheckRules.NeverReturned : CheckRules.TokenLeak, blocked, $"{takers[0].Label} takes {code.Globals[held].Label}, and nothing returns it: {sequence}. Then {stuck}.")
            : new Finding(CheckRules.Deadlock, blocked, $"The model can deadlock: {sequence}. Then {stuck}.");
    }
}
