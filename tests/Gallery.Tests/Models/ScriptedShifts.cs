namespace Compiled.Simulation.Tests;

/// <summary>Five waiting jobs, and a roster that goes from no server to three and then to one.</summary>
[Model]
public partial class ScriptedShifts
{
    int Q = 5;
    int busy;
    int onDuty;

    bool CanLoad => Q > 0 && busy < onDuty;

    [Start]
    [Schedule(nameof(ChangeShift), After = "10", With = "3")]
    [Schedule(nameof(ChangeShift), After = "15", With = "1")]
    void Begin() { }

    [Event, Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void ChangeShift(int servers) => onDuty = servers;

    [Event]
    [Schedule(nameof(Unload), After = "8")]
    [Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void Load() { busy++; Q--; }

    [Event, Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void Unload() => busy--;
}
