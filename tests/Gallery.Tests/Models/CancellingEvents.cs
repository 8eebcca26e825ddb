namespace Compiled.Simulation.Tests;

/// <summary>Five events that cancel one another (after Choi and Kang, Fig. 4.51).</summary>
[Model(Until = 34)]
public partial class CancellingEvents
{
    [Start]
    [Schedule(nameof(E1), After = "12.1")]
    [Schedule(nameof(E2), After = "18.6")]
    [Schedule(nameof(E3), After = "34")]
    [Schedule(nameof(E4), After = "22.7")]
    [Schedule(nameof(E5), After = "18.6")]
    [Schedule(nameof(E3), After = "30")]
    void Begin() { }

    [Event, Cancel(nameof(E4))]
    void E1() { }

    [Event, Cancel(nameof(E3))]
    void E2() { }

    [Event]
    void E3() { }

    [Event]
    void E4() { }

    [Event, Cancel(nameof(E1))]
    void E5() { }
}
