using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A flat-panel cell. A cassette waits in the stocker for a shelf, where a robot feeds its glasses into
/// the line, one per takt time. It keeps the shelf until its last glass is back.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 4.4, completed.
/// </summary>
[Model(Until = 100)]
public partial class InlineCell
{
    [Parameter] public int Shelves = 3;
    [Parameter] public int Glasses = 20;
    [Parameter] public double Gap = 7;
    [Parameter] public double TaktTime = 0.5;
    [Parameter] public double FlowTime = 24.25;

    [TimeAverage] int InStocker;
    [TimeAverage] int AwaitingRobot;
    [TimeAverage] int EmptyShelves;
    [TimeAverage] bool RobotBusy;

    double FeedTime => Glasses * TaktTime;

    [Start, Schedule(nameof(Arrive))]
    void Begin() => EmptyShelves = Shelves;

    // Constant times make ties. Taking a shelf or the robot goes first, so that neither is promised twice.
    [Event]
    [Schedule(nameof(Arrive), After = "Gap")]
    [Schedule(nameof(Shelve), If = "EmptyShelves > 0", Priority = -1)]
    void Arrive() => InStocker++;

    [Event, Schedule(nameof(FirstGlassIn), If = "!RobotBusy", Priority = -1)]
    void Shelve() { InStocker--; EmptyShelves--; AwaitingRobot++; }

    [Event]
    [Schedule(nameof(LastGlassIn), After = "FeedTime")]
    [Schedule(nameof(FirstGlassOut), After = "FlowTime")]
    void FirstGlassIn() { RobotBusy = true; AwaitingRobot--; }

    [Event, Schedule(nameof(FirstGlassIn), If = "AwaitingRobot > 0", Priority = -1)]
    void LastGlassIn() => RobotBusy = false;

    [Event, Schedule(nameof(Depart), After = "FeedTime")]
    void FirstGlassOut() { }

    [Event, Schedule(nameof(Shelve), If = "InStocker > 0", Priority = -1)]
    void Depart() => EmptyShelves++;
}
