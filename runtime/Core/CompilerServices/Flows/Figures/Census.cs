using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The figures of a kind of entity, or of an area.</summary>
internal sealed class Census(FlowRun run, string name, string timeName) : IReported
{
    private readonly Tally times = new();
    private Level inside = new(run.ObservedFrom);
    private long entered;
    private long left;

    public string Name { get; set; } = name;

    public int Count => (int)inside.Value;

    /// <summary>A tally per booking of time, one per booking of cost, and one of the whole cost. Null until an account closes.</summary>
    public Tally[]? Accounts { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(double now)
    {
        entered++;
        inside.Set(inside.Value + 1, now);
    }

    /// <param name="now">The clock.</param>
    /// <param name="since">Null if it has not finished.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(double now, double? since)
    {
        left++;
        inside.Set(inside.Value - 1, now);
        if (since is { } began)
        {
            times.Add(now - began);
        }
    }

    public void Restart(double now)
    {
        (entered, left) = (0, 0);
        inside.Restart(now);
        Array.ForEach([times, .. Accounts ?? []], tally => tally.Reset());
    }

    public void Report(StatisticsSink sink, double now)
    {
        sink.Count(Name, "In", entered);
        sink.Count(Name, "Out", left);
        sink.Figure(Name, "InProgress", inside.Closed(now));
        sink.Figure(Name, timeName, times);
        for (int i = 0; i < Accounts?.Length; i++)
        {
            sink.Figure(Name, Account.Headings[i], Accounts[i]);
        }
    }

    public void WriteState(TraceWriter trace)
    {
    }
}
