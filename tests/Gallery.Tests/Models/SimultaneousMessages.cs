namespace Compiled.Simulation.Tests;

/// <summary>Two timers are due together, and the first starts a chain of messages.</summary>
[Model]
[Connect("x.A", "y.In"), Connect("x.A", "z.A"), Connect("x.B", "z.B"), Connect("y.Out", "z.C")]
[Connect("y.Out", "w.Silence", If = nameof(Silences))]
public partial class SimultaneousMessages
{
    [Parameter] public bool Silences;

    [Part] DoubleSender x;
    [Part] Alarm w;
    [Part] Echo y;
    [Part] Listener z;
}

/// <summary>Two objects answer each other for ever.</summary>
#pragma warning disable CSIM107
[Model]
[Connect("alarm.Out", "left.In"), Connect("left.Out", "right.In"), Connect("right.Out", "left.In")]
#pragma warning restore CSIM107
public partial class EndlessEcho
{
    [Part] Alarm alarm;
    [Part] Echo left;
    [Part] Echo right;
}

[Module]
public partial class DoubleSender
{
    enum Phase { Waiting, [Final] Done }

    [State] Phase phase;

    [Output] partial void A();
    [Output] partial void B();

    [Timeout(Phase.Waiting, Phase.Done, After = "1")]
    void Send() { A(); B(); }
}

[Module]
public partial class Echo
{
    [Output] partial void Out();

    [Input]
    void In() => Out();
}

[Module]
public partial class Listener
{
    [Input] void A() { }
    [Input] void B() { }
    [Input] void C() { }
}
