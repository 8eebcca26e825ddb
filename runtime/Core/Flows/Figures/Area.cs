using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Counts the entities in a stretch of a flow, and their time in it, without delaying them.</summary>
public sealed class Area : Facility
{
    private Census? census;

    /// <summary>How many are inside.</summary>
    public int Count => Read(census?.Count ?? 0);

    /// <summary>Counts one in, until the visit is disposed.</summary>
    public Visit Enter()
    {
        double now = Run.Now;
        census!.Enter(now);
        NoteChange();
        return new Visit(this, now);
    }

    internal void Leave(double since)
    {
        census!.Leave(Run.Now, census.Count > 0 ? since : throw Cells.Fault($"More have left {this} than have entered. A visit is disposed twice."));
        NoteChange();
    }

    private protected override void Open(FlowRun joined) => census = new Census(joined, "", "Time");

    private protected override void Restart(double now) => census!.Restart(now);

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
        census!.Name = own;
        census.Report(sink, now);
    }

    private protected override void WriteState(TraceWriter trace, string own) => trace.Variable(own + ".Count", census!.Count);
}

/// <summary>One stay in an <see cref="Area"/>.</summary>
public readonly struct Visit : IDisposable
{
    private readonly Area? area;
    private readonly double since;

    internal Visit(Area area, double since) => (this.area, this.since) = (area, since);

    /// <summary>Counts it out.</summary>
    public void Dispose() => area?.Leave(since);
}
