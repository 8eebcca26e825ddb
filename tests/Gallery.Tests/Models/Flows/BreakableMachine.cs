namespace Compiled.Simulation.Tests;

/// <summary>A machine that jobs and breakdowns both ask for when it is idle.</summary>
[Module]
public partial class BreakableMachine(bool breakdownsFirst)
{
    readonly Resource<UnitState> unit = new(UnitState.Idle);

    /// <summary>Each period away from idle, as <c>Busy 0-5</c>.</summary>
    public List<string> Log { get; } = [];

    [Input]
    void Job() => Start(Spell(UnitState.Busy, 5, priority: 0));

    [Input]
    void Breakdown() => Start(Spell(UnitState.Broken, 4, priority: breakdownsFirst ? -1 : 1));

    async Flow Spell(UnitState state, double time, int priority)
    {
        await unit.Change(UnitState.Idle, state, priority: priority);
        double start = Now;
        await Delay(time);
        Log.Add($"{state} {start}-{Now}");
        await unit.Change(state, UnitState.Idle);
    }
}
