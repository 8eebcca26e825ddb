namespace Compiled.Simulation.Tests;

/// <summary>The three-object server, ended as Choi and Kang end it: by an object that stops the generator.</summary>
[Model(Until = 200)]
[Connect("generator.Out", "buffer.In"), Connect("buffer.Out", "machine.In"), Connect("machine.Ready", "buffer.Request")]
[Connect("terminator.Out", "generator.Halt")]
public partial class TerminatedServer
{
    [Part] StoppableGenerator generator;
    [Part] JobBuffer buffer;
    [Part] Machine machine;
    [Part] Alarm terminator = new() { Time = 200 };
}

[Module]
public partial class StoppableGenerator
{
    enum Phase { Generating, [Final] Stopped }

    [State] Phase phase;
    [Counter] int Arrived;

    [Output] partial void Out();

    [Timeout(Phase.Generating, Phase.Generating, After = "8")]
    void Generate() { Arrived++; Out(); }

    [Input, Transition(Phase.Generating, Phase.Stopped)]
    void Halt() { }
}
