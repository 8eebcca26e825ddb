using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A flat-panel machine whose robot feeds the glasses of one cassette at a time. The next can follow as soon as the last glass is in.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Chapter 11.
/// </summary>
[Module]
public partial class GlassCell
{
    [TimeAverage] readonly Fifo<Cassette> AwaitingRobot = new();
    [TimeAverage] bool RobotBusy;

    [Output] partial void Out(Cassette cassette);

    [Input]
    void In(Cassette cassette) => AwaitingRobot.Enqueue(cassette);

    [Activity(If = "!RobotBusy && AwaitingRobot.Count > 0", Duration = "cassette.Step.FeedTime", End = nameof(Fed))]
    Cassette Feed() { RobotBusy = true; return AwaitingRobot.Dequeue(); }

    [Event, Schedule(nameof(Complete), After = "cassette.Step.FlowTime", With = "cassette")]
    protected virtual void Fed(Cassette cassette) => FreeRobot();

    [Event]
    protected virtual void Complete(Cassette cassette) => Out(cassette with { Done = cassette.Done + 1 });

    protected void FreeRobot() => RobotBusy = false;
}

/// <summary>A cell that takes no other cassette until the last glass is out.</summary>
[Module]
public partial class GlassOven : GlassCell
{
    protected override void Fed(Cassette cassette) { }

    protected override void Complete(Cassette cassette) { FreeRobot(); base.Complete(cassette); }
}

public readonly record struct ProcessStep(int Machine, double FeedTime, double FlowTime);

public readonly record struct Cassette(int Number, double Released, IReadOnlyList<ProcessStep> Route, int Done = 0)
{
    public ProcessStep Step => Route[Done];

    public bool Finished => Done == Route.Count;

    public override string ToString() => $"{Number}";
}
