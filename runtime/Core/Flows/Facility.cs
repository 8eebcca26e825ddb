using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Something that flows wait at or share, and that reports by itself. It belongs to one run.</summary>
public abstract class Facility : IReported
{
    private FlowRun? run;
    private Watchers watchers;
    private string? name;
    private bool isRegistered;

    private protected Facility()
    {
    }

    /// <summary>What results and messages call it: the name of the model's member, unless it is given one. Without either it is not reported.</summary>
    public string? Name { get => name; init => name = value; }

    /// <summary>Whether its statistics are among the results.</summary>
    public bool Reports { get; init; } = true;

    /// <summary>The run, which its first use joins it to.</summary>
    internal FlowRun Run
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => run is { IsOver: false } ? run : Join(FlowRun.Required, null);
    }

    /// <summary>Its name in quotes, or what it is.</summary>
    public override string ToString() => name is null ? "an unnamed " + GetType().Name.Split('`')[0] : $"'{Prefix}{name}'";

    void IReported.Restart(double now) => Restart(now);

    void IReported.Report(StatisticsSink sink, double now)
    {
        if (Reports && name is not null)
        {
            Report(sink, name, now);
        }
    }

    void IReported.WriteState(TraceWriter trace)
    {
        if (Reports)
        {
            WriteState(trace, name!);
        }
    }

    internal void Adopt(FlowRun owner, Part part, string member, Subscript at = default)
    {
        name ??= member + at.ToString();
        Join(owner, part);
    }

    /// <summary>Has the conditions that have read it tested again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteChange() => watchers.Alert();

    private protected string? Prefix { get; private set; }

    /// <summary>Gives a value of its state, and remembers the condition that is asking.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected T Read<T>(T value)
    {
        if ((run ?? RunContext.Current?.Flows)?.Conditions.Reader is { } reader)
        {
            watchers.Add(reader);
        }

        return value;
    }

    /// <summary>Makes what needs a run.</summary>
    private protected abstract void Open(FlowRun joined);

    /// <summary>Is called once it has a name.</summary>
    private protected virtual void AdoptMembers(FlowRun joined, Part part, string own)
    {
    }

    private protected abstract void Restart(double now);

    private protected abstract void Report(StatisticsSink sink, string own, double now);

    private protected virtual void WriteState(TraceWriter trace, string own)
    {
    }

    private FlowRun Join(FlowRun joined, Part? part)
    {
        if (Interlocked.CompareExchange(ref run, joined, null) is not { } earlier)
        {
            Open(joined);
        }
        else if (earlier != joined || joined.IsOver)
        {
            throw Cells.Fault($"{this} belongs to another run. Make it in an instance field of the model, or in its start routine.");
        }

        if (name is not null && !isRegistered)
        {
            part ??= joined.Hub.LayerOf(joined.Engine.Site).Part;
            (isRegistered, Prefix) = (true, part.Prefix);
            joined.Register(this, part);
            AdoptMembers(joined, part, name);
        }

        return joined;
    }
}
