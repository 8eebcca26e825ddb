namespace Compiled.Simulation.Compiler.Graph;

/// <summary>A second form of a simple event, in which nothing grows or refills, because the room was reserved beforehand.</summary>
/// <param name="Needs">What one run of the event may use, an entry for each use.</param>
/// <param name="Copies">The methods and properties that it calls, in this form.</param>
internal sealed record SprintRoutine(string Callee, EquatableArray<Edge> Edges, EquatableArray<Need> Needs, EquatableArray<MemberCopy> Copies);

internal enum NeedKind
{
    Draw,
    Enqueue,

    /// <summary>Takes no room, but the queue must be one that does not report.</summary>
    Dequeue,
    Observation,
}

/// <param name="Field">The stream, queue or tally, ready to write in C#.</param>
/// <param name="FixedMean">For a draw that reads from a register: its mean, which no event changes.</param>
/// <param name="Cursor">For a queue that is reached through registers: how.</param>
internal sealed record Need(NeedKind Kind, string Field, string? FixedMean, QueueCursor? Cursor);

internal sealed record QueueCursor(string Name, string ItemType);
