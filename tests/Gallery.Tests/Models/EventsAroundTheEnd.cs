namespace Compiled.Simulation.Tests;

/// <summary>Changes to one variable before, at and after the end of the run.</summary>
[Model(Until = 10)]
public partial class EventsAroundTheEnd
{
    [Parameter] public bool OnlyTheFirst;

    [TimeAverage] int X;

    [Start]
    [Schedule(nameof(Set), After = "2", With = "4")]
    [Schedule(nameof(Add), If = "!OnlyTheFirst", After = "10")]
    [Schedule(nameof(AddAndRepeat), If = "!OnlyTheFirst", After = "10")]
    [Schedule(nameof(Set), If = "!OnlyTheFirst", After = "10.5", With = "100")]
    void Begin() { }

    [Event]
    void Set(int value) => X = value;

    [Event]
    void Add() => X++;

    [Event, Schedule(nameof(Add))]
    void AddAndRepeat() => X++;
}
