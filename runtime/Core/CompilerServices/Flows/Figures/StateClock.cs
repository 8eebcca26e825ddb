namespace Compiled.Simulation.CompilerServices;

/// <summary>The time share and the periods of each of some named states. A state that lasts no time does not end a period.</summary>
internal sealed class StateClock(double observedFrom)
{
    private readonly List<State> states = [];
    private State? current;
    private State? lasting;
    private double since = observedFrom;
    private double periodFrom;

    public State? Current => current;

    public State this[string name]
    {
        get
        {
            foreach (State state in states)
            {
                if (state.Name == name)
                {
                    return state;
                }
            }

            states.Add(new State(name));
            return states[^1];
        }
    }

    public void Set(State state, double now)
    {
        CatchUp(now);
        current = state;
    }

    public double ShareOf(string name, double now)
    {
        CatchUp(now);
        return this[name].Time / states.Sum(state => state.Time);
    }

    public void Restart(double now)
    {
        (since, lasting) = (now, null);
        foreach (State state in states)
        {
            state.Time = 0;
            state.Periods.Reset();
        }
    }

    /// <param name="sink">Takes the figures.</param>
    /// <param name="name">Whose states they are.</param>
    /// <param name="prefix">What stands before each state's name.</param>
    /// <param name="now">The end of the run.</param>
    /// <param name="withPeriods">Whether to report those too.</param>
    /// <param name="excluded">States that the restricted shares leave out. Without any, there are no such shares.</param>
    public void Report(StatisticsSink sink, string name, string prefix, double now, bool withPeriods, string[] excluded)
    {
        CatchUp(now);
        if (sink.OnTally is null)
        {
            lasting?.Periods.Add(now - periodFrom);
        }

        double all = states.Sum(state => state.Time);
        double restricted = states.Where(state => !excluded.Contains(state.Name)).Sum(state => state.Time);
        foreach (State state in states)
        {
            sink.Share(name, prefix + state.Name, state.Time / all, state == current);
            if (withPeriods)
            {
                sink.Figure(name, prefix + state.Name + ".Period", state.Periods);
            }

            if (excluded.Length > 0 && !excluded.Contains(state.Name))
            {
                sink.Figure(name, prefix + state.Name + ".Restricted", state.Time / restricted, isZeroIfAbsent: true);
            }
        }
    }

    private void CatchUp(double now)
    {
        if (now > since && current is not null)
        {
            current.Time += now - since;
            if (lasting != current)
            {
                lasting?.Periods.Add(since - periodFrom);
                (lasting, periodFrom) = (current, since);
            }
        }

        since = now;
    }

    internal sealed class State(string name)
    {
        public string Name { get; } = name;

        public double Time { get; set; }

        public Tally Periods { get; } = new();
    }
}
