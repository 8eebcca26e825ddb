namespace Compiled.Simulation.Tests;

/// <summary>Seven events at one time, with priorities and zero delays. It notes their order itself, to be checked untraced too.</summary>
[Model]
public partial class SimultaneousEvents
{
    public string Order { get; private set; } = "";

    [Start]
    [Schedule(nameof(D), After = "5", Priority = 1)]
    [Schedule(nameof(A), After = "5")]
    [Schedule(nameof(B), After = "5")]
    [Schedule(nameof(C), After = "5")]
    void Begin() { }

    [Event, Schedule(nameof(E)), Schedule(nameof(F), Priority = -1)]
    void A() => Order += "A";

    [Event, Schedule(nameof(G))]
    void B() => Order += "B";

    [Event]
    void C() => Order += "C";

    [Event]
    void D() => Order += "D";

    [Event]
    void E() => Order += "E";

    [Event]
    void F() => Order += "F";

    [Event]
    void G() => Order += "G";
}
