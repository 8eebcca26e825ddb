using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Identical units, each in one of your own states. The only operation moves units from one state to another, and waits until they are there.</summary>
public sealed class Resource<TState> : Facility
    where TState : struct, Enum
{
    private static readonly TState[] States = [.. Enum.GetValues<TState>().Distinct()];

    private readonly Resource[] pools;

    /// <summary>Makes units that all begin in one state.</summary>
    public Resource(TState state, int units = 1)
        : this([(state, units)])
    {
    }

    /// <summary>Makes units in several states.</summary>
    public Resource(params (TState State, int Units)[] first) =>
        pools = Array.ConvertAll(States, state => new Resource(first.Where(some => some.State.Equals(state)).Sum(some => some.Units)) { MaxCapacity = first.Sum(some => some.Units), Reports = false });

    /// <summary>The number of units in a state.</summary>
    public int this[TState state] => PoolOf(state).Capacity;

    /// <summary>How many requests wait for units in a state.</summary>
    public int WaitingFor(TState state) => PoolOf(state).Waiting;

    /// <summary>A change of state, as a claim in <see cref="Resource.SeizeAll"/>.</summary>
    public Claim Move(TState from, TState to, int units = 1) => units > 0 ? new Claim(PoolOf(from), null, units, PoolOf(to)) : throw Resource.BadRequest(units, 0);

    /// <summary>Waits for units in one state, and moves them to another. Lower priorities go first, and a request that cannot be met holds up no other.</summary>
    public Flow Change(TState from, TState to, int units = 1, int priority = 0) => Resource.SeizeAll([Move(from, to, units)], priority: priority).WithoutValue();

    /// <summary>Moves units if they are there. Events and activities can do this too.</summary>
    public bool TryChange(TState from, TState to, int units = 1)
    {
        Claim claim = Move(from, to, units);
        bool isThere = this[from] >= units;
        (isThere ? claim : default).Move();
        return isThere;
    }

    private protected override void Open(FlowRun joined) => Array.ForEach(pools, pool => _ = pool.Desk);

    private protected override void AdoptMembers(FlowRun joined, Part part, string own)
    {
        for (int i = 0; i < pools.Length; i++)
        {
            pools[i].Adopt(joined, part, $"{own}.{States[i]}");
        }
    }

    // The pools restart themselves.
    private protected override void Restart(double now)
    {
    }

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
        for (int i = 0; i < pools.Length; i++)
        {
            sink.Figure(own, States[i].ToString(), pools[i].Desk.Figures.Capacity);
            pools[i].Desk.Queue.Report(sink, own, $"{States[i]}.Waiting", $"{States[i]}.Wait");
        }
    }

    private protected override void WriteState(TraceWriter trace, string own) => Array.ForEach(pools, pool => trace.Variable(pool.Name!, pool.Capacity));

    private Resource PoolOf(TState state) => Array.IndexOf(States, state) is >= 0 and int index ? pools[index] : throw Cells.Fault($"{state} is not a member of {typeof(TState).Name}.");
}
