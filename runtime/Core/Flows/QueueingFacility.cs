using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A facility whose statistics are the number who wait and their waits.</summary>
public abstract class QueueingFacility : Facility
{
    private QueueFigures? figures;

    private protected QueueingFacility()
    {
    }

    /// <summary>How many are waiting now.</summary>
    public int Waiting => Read(figures?.Count ?? 0);

    internal void NoteEntry()
    {
        _ = Run;
        figures!.Enter();
        NoteChange();
    }

    /// <param name="since">Null if the wait does not count.</param>
    internal void NoteExit(double? since)
    {
        figures!.Leave(since);
        NoteChange();
    }

    private protected override void Open(FlowRun joined) => figures = new QueueFigures(joined);

    private protected override void Restart(double now) => figures!.Restart(now);

    private protected override void Report(StatisticsSink sink, string own, double now) => figures!.Report(sink, own);

    private protected override void WriteState(TraceWriter trace, string own) => trace.Variable(own + ".Waiting", figures!.Count);
}
