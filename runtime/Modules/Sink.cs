namespace Compiled.Simulation.Modules;

/// <summary>Takes jobs at <c>In</c>, and reports how long they have been in the system.</summary>
[Module]
public sealed partial class Sink
{
    private readonly Tally TimeInSystem = new();

    [Input]
    private void In(Job job) => TimeInSystem.Add(Now - job.Created);
}
