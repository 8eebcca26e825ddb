using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>One condition in the source, with what the compiler knows of its inputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Test
{
    private readonly bool isPolled;
    private readonly bool isAlike;
    private readonly Func<bool>? hasChanged;
    private GateDesk? gate;
    private Watchers watchers;
    private bool isSuspect;
    private bool isSure;

    private protected Test(FlowRun run, bool isPolled, bool isAlike, Func<bool>? hasChanged) =>
        (Run, this.isPolled, this.isAlike, this.hasChanged, Number) = (run, isPolled, isAlike, hasChanged, run.Conditions.Add(this));

    internal FlowRun Run { get; }

    internal int Number { get; }

    /// <summary>Where those wait who name no gate.</summary>
    internal GateDesk Gate => gate ??= new GateDesk(Run, null, testsOnlyFirst: isAlike);

    /// <summary>Notes that the running routine may write what it reads.</summary>
    /// <param name="isSure">Whether that includes something of which no copy is kept to compare with.</param>
    public void Suspect(bool isSure)
    {
        this.isSure |= isSure;
        if (!isSuspect)
        {
            isSuspect = true;
            Run.Conditions.Suspect(this);
        }
    }

    internal void SettleSuspicion()
    {
        if (!watchers.IsEmpty && (hasChanged?.Invoke() == true || isSure))
        {
            watchers.Alert();
        }

        (isSuspect, isSure) = (false, false);
    }

    internal bool Holds(int state, GateDesk reader)
    {
        // The copy must be of the state in which every watcher was last found false.
        if (hasChanged?.Invoke() == true)
        {
            watchers.Alert();
        }

        (isPolled ? ref Run.Conditions.Polled : ref watchers).Add(reader);
        Run.Hub.MustTestConditions |= isPolled;
        Run.Conditions.Reader = reader;
        bool holds = Evaluate(state);
        Run.Conditions.Reader = null;
        return holds;
    }

    internal abstract void Forget(int state);

    private protected abstract bool Evaluate(int state);
}

/// <summary>A condition whose waiters each keep the values of the locals that it reads, so that none needs a closure.</summary>
/// <param name="run">The run.</param>
/// <param name="isPolled">Whether it can change without a write that the compiler sees.</param>
/// <param name="isAlike">Whether it is the same for every waiter.</param>
/// <param name="hasChanged">Compares the plain variables that it reads with a copy, and renews that.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Test<TState>(FlowRun run, bool isPolled, bool isAlike, Func<bool>? hasChanged) : Test(run, isPolled, isAlike, hasChanged)
{
    private RecordPool<ValueTuple<TState>> states;

    /// <summary>The condition, once it has been asked.</summary>
    public Func<TState, bool>? Known { get; private set; }

    /// <summary>One wait's condition.</summary>
    public Question Ask(TState state, Func<TState, bool> condition)
    {
        Known ??= condition;
        return new Question(this, states.Add(new(state)));
    }

    internal override void Forget(int state) => states.Take(state);

    private protected override bool Evaluate(int state) => Known!(states.Peek(state).Item1);
}

/// <summary>The condition of one wait.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Question
{
    internal Question(Test test, int state) => (Test, State) = (test, state);

    internal Test Test { get; }

    internal int State { get; }
}
