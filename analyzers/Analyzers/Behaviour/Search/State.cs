using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;

namespace Compiled.Simulation.Analyzers.Behaviour.Search;

/// <summary>A model just after a routine and its edges, with the way there.</summary>
/// <param name="fired">Null for the start routine.</param>
internal sealed class State(State? parent, Appointment? fired, RoutineCode routine, Outcome outcome)
{
    public State? Parent { get; } = parent;

    public Appointment? Fired { get; } = fired;

    public RoutineCode Routine { get; } = routine;

    public Outcome Outcome { get; } = outcome;

    public Store Store => Outcome.Store;

    public int Serial { get; } = (parent?.Serial ?? 0) + outcome.Scheduled.Count + outcome.Draws.Count;

    public Appointment[] Pending { get; set; } = [];

    public Zone Zone { get; set; } = new();

    /// <summary>The clock and each pending event's time, in a search that knows them.</summary>
    public double[]? Times { get; set; }

    /// <summary>What the search knows of the clock, or null for nothing.</summary>
    public Value? Now { get; init; }

    /// <summary>Whether no time has passed since the parent.</summary>
    public bool IsSameInstant { get; set; }

    /// <summary>Equal for states that behave alike from here on.</summary>
    public ulong Key { get; set; }

    /// <summary>Whether the search cannot or need not go on from here.</summary>
    public bool IsEnd => Outcome.IsCutShort || Outcome.Stops;

    /// <summary>Whether nothing more is due at this instant.</summary>
    public bool IsAtRest => !Enumerable.Range(1, Pending.Length).Any(index => Zone.AreTied(0, index));

    /// <summary>The states from the start to this one.</summary>
    public List<State> Path()
    {
        List<State> path = [];
        for (State? state = this; state is not null; state = state.Parent)
        {
            path.Add(state);
        }

        path.Reverse();
        return path;
    }
}
