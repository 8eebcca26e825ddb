using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

// The statistics that need no code, and the report of flows that are stuck.
public sealed partial class FlowRun
{
    private const int MostListed = 10;

    private readonly List<(IReported Figures, Part Part)> reported = [];

    internal double ObservedFrom { get; private set; }

    internal bool IsOver { get; private set; }

    /// <summary>Names a facility after the member that holds it, unless it has a name.</summary>
    /// <param name="facility">May be null.</param>
    /// <param name="part">Whose member it is.</param>
    /// <param name="name">The member's.</param>
    /// <param name="at">Its index there.</param>
    public void Adopt(Facility? facility, Part part, string name, Subscript at = default) => facility?.Adopt(this, part, name, at);

    internal void Register(IReported figures, Part part) => reported.Add((figures, part));

    internal void RestartStatistics()
    {
        ObservedFrom = Now;
        reported.ForEach(item => item.Figures.Restart(Now));
    }

    internal void WriteState(TraceWriter trace) => reported.ForEach(item => item.Figures.WriteState(trace.InPart(item.Part.Prefix)));

    internal void Report(StatisticsSink sink)
    {
        foreach ((IReported figures, Part part) in reported)
        {
            sink.Prefix = part.Prefix;
            figures.Report(sink, Now);
        }
    }

    internal void End(StatisticsSink sink)
    {
        IsOver = true;
        if (hasForeignMethod)
        {
            throw ForeignWait();
        }

        if (!Engine.Stopped && !Engine.HasPending && Frames.All.Where(IsStuck).OrderBy(strand => strand.Number).ToList() is { Count: > 0 } stuck)
        {
            sink.Warn(Invariant($"no event is left, but {stuck.Count:N0} {(stuck.Count == 1 ? "flow is" : "flows are")} still waiting:")
                + string.Concat(stuck.Take(MostListed).Select(strand => "\n  " + Describe(strand))) + (stuck.Count > MostListed ? "\n  ..." : ""));
        }
    }

    /// <summary>What a strand waits for.</summary>
    internal string WaitOf(Frame strand) => strand.State switch
    {
        StrandState.Waiting => Tickets[strand.Ticket].Line!.Desk.Describe(strand.Ticket),
        StrandState.Paused => "a resource that has been taken away or is down",
        _ => "a delay",
    };

    private static bool IsStuck(Frame strand) => strand is { Number: > 0, State: StrandState.Waiting or StrandState.Paused };

    private string Describe(Frame strand) => $"{Hub.LayerOf(strand.Site).Part.Prefix}{strand} waits for {WaitOf(strand)}"
        + (strand.State == StrandState.Waiting ? Invariant($" since {Tickets[strand.Ticket].Since}") : "")
        + (strand.FirstHeld == Ticket.None ? "." : $", and holds {Holdings.Describe(strand)}.");
}
