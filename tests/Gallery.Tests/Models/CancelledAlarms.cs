namespace Compiled.Simulation.Tests;

/// <summary>Cancels of an event that has run, one far ahead, one already cancelled, and one due now.</summary>
[Model]
public partial class CancelledAlarms
{
    [Start]
    [Schedule(nameof(Ring), After = "2", With = "1")]
    [Schedule(nameof(Tidy), After = "3")]
    [Schedule(nameof(Last), After = "6")]
    [Schedule(nameof(Ring), After = "6", With = "2")]
    [Schedule(nameof(Ring), After = "50", With = "4")]
    void Begin() { }

    [Event, Schedule(nameof(Ring), If = "alarm == 1", After = "3", With = "3")]
    void Ring(int alarm) { }

    [Event]
    void Tidy() { CancelRing(1); CancelRing(4); CancelRing(4); }

    [Event, Cancel(nameof(Ring), With = "2")]
    void Last() { }
}
