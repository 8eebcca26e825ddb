namespace Compiled.Simulation.Tests;

/// <summary>Three jobs and then a breakdown come to one machine.</summary>
[Model(Until = 20)]
[Connect("jobs.Out", "machine.Job")]
[Connect("breakdowns.Out", "machine.Breakdown")]
public partial class BreakableStation(bool breakdownsFirst)
{
    [Part] Script jobs = new(0, 1, 2);
    [Part] Script breakdowns = new(3);
    [Part] BreakableMachine machine = new(breakdownsFirst);

    public List<string> Log => machine.Log;
}
