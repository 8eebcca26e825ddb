namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Appendix 9A: a generator and a processor, which is there both bare and inside a coupled model.</summary>
[Model(Until = 40)]
[Connect("generator.Out", "processor.Job"), Connect("generator.Out", "coupled.Job"), Connect("coupled.Done", nameof(Collect))]
public partial class CoupledDevs
{
    [Parameter] public double ProcessingTime = 4;
    [Parameter] public bool GeneratorFirst;

    [Part] DevsGenerator generator;
    [Part] DevsProcessor processor;
    [Part] CoupledProcessor coupled;

    [Start]
    void Begin() { generator.SelectedFirst = GeneratorFirst; processor.Time = coupled.Time = ProcessingTime; }

    [Input]
    void Collect() { }
}

[Module]
public partial class DevsGenerator
{
    // A priority is a constant, so each order of selection has a state.
    enum Phase { Early, Late }

    [State] Phase phase;

    public bool SelectedFirst { get; set; }

    [Output] partial void Out();

    [Start]
    void Begin() => phase = SelectedFirst ? Phase.Early : Phase.Late;

    [Timeout(Phase.Early, Phase.Early, After = "4", Priority = -1), Timeout(Phase.Late, Phase.Late, After = "4", Priority = 1)]
    void Generate() => Out();
}

[Module]
public partial class DevsProcessor
{
    enum Phase { Passive, Busy }

    [State] Phase phase;
    [Counter] int Lost;
    double sigma;

    public double Time { get; set; }

    [Output] partial void Done();

    [Input]
    [Transition(Phase.Passive, Phase.Busy, Then = "sigma = Time")]
    [Transition(Phase.Busy, Phase.Busy, Then = nameof(Discard))]
    void Job() { }

    void Discard() { Lost++; sigma -= Elapsed; }

    [Timeout(Phase.Busy, Phase.Passive, After = nameof(sigma))]
    void Finish() => Done();
}

[Module]
[Connect(nameof(Job), "inner.Job"), Connect("inner.Done", nameof(Done))]
public partial class CoupledProcessor
{
    [Part] DevsProcessor inner;

    public double Time { get; set; }

    [Input] partial void Job();
    [Output] partial void Done();

    [Start]
    void Begin() => inner.Time = Time;
}
