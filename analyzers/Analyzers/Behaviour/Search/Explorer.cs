using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;

namespace Compiled.Simulation.Analyzers.Behaviour.Search;

/// <summary>Looks at the states that a search finds.</summary>
internal interface IJudge
{
    /// <param name="isNew">False if a state that behaves alike was seen before.</param>
    void See(State state, bool isNew);
}

/// <summary>
/// Visits a model's states. It goes breadth first, which finds the shortest way to each fault. When
/// half the budget is gone it prefers states in which an event meets something new, and so gets deep into a long line.
/// </summary>
internal sealed class Explorer(Stepper stepper, Budget budget, IReadOnlyList<IJudge> judges, Func<State, bool>? isPossible = null)
{
    private readonly HashSet<ulong> visited = [];
    private readonly HashSet<ulong> encounters = [];
    private readonly Queue<(State State, int Rank)>[] queues = [new(), new(), new()];
    private bool byNovelty;

    public int States => visited.Count;

    /// <summary>Whether every state that the model can reach was visited.</summary>
    public bool IsComplete { get; private set; } = true;

    public bool HasContinuousDelays { get; private set; }

    /// <summary>The code that ended runs because it could not be followed.</summary>
    public List<Node> Lost { get; } = [];

    public void Run(List<State> first)
    {
        long half = budget.Left / 2;
        first.ForEach(Visit);
        while (Array.Find(queues, queue => queue.Count > 0) is { } next && !budget.IsSpent)
        {
            State state = next.Dequeue().State;
            foreach (int position in Stepper.Runnable(state).TakeWhile(_ => (IsComplete &= !budget.IsSpent) || !budget.IsSpent))
            {
                stepper.Fire(state, position).ForEach(Visit);
            }

            if (!byNovelty && budget.Left < half)
            {
                byNovelty = true;
                (State State, int Rank)[] frontier = [.. queues[0]];
                queues[0].Clear();
                Array.ForEach(frontier, entry => queues[entry.Rank].Enqueue(entry));
            }
        }

        IsComplete &= Array.TrueForAll(queues, queue => queue.Count == 0);
    }

    private void Visit(State state)
    {
        Outcome outcome = state.Outcome;
        if (!outcome.IsCutShort && isPossible?.Invoke(state) == false)
        {
            return;
        }

        IsComplete &= !outcome.IsSample && outcome.Lost is null;
        HasContinuousDelays |= outcome.Scheduled.Exists(entry => entry.Delay.Tag is Scaled);
        Lost.AddRange(outcome.Lost is { } lost && !Lost.Contains(lost) ? [lost] : []);
        bool isNew = !state.IsEnd && visited.Add(state.Key);
        foreach (IJudge judge in judges)
        {
            judge.See(state, isNew);
        }

        if (isNew)
        {
            int rank = Rank(state);
            queues[byNovelty ? rank : 0].Enqueue((state, rank));
        }
    }

    // 0 if the event has read values that it never read before, and 1 if it has done so beside an event that was not pending then.
    private int Rank(State state)
    {
        ulong encounter = Value.Mix(state.Fired?.Identity ?? 0, state.Outcome.Context);
        bool besideNew = false;
        foreach (Appointment entry in state.Pending)
        {
            besideNew |= encounters.Add(Value.Mix(encounter, (ulong)entry.Event));
        }

        return encounters.Add(encounter) ? 0 : besideNew ? 1 : 2;
    }
}
