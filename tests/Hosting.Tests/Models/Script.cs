namespace Compiled.Simulation.Tests;

/// <summary>Does what a test says at the times that it says, and has a statistic of every kind.</summary>
[Model]
internal sealed partial class Script
{
    [TimeAverage] public int X;
    [TimeAverage] public Phase Mode;
    [Counter] public int Count;
    [Result] public double[] Sizes = [];
    public readonly Tally Seen = new(0.5, 0.999);
    public readonly Fifo<int> Line = new(report: true);

    private readonly List<(double Time, Action<Script> Step)> steps = [];

    public enum Phase
    {
        Idle,
        Busy = 5,
        Down = -1,
    }

    public Script At(double time, Action<Script> step)
    {
        steps.Add((time, step));
        return this;
    }

    public void End() => Stop();

    public void Later(double delay, Action<Script> step)
    {
        steps.Add((0, step));
        ScheduleStep(delay, steps.Count - 1);
    }

    [Start]
    void Begin()
    {
        for (int i = 0; i < steps.Count; i++)
        {
            ScheduleStep(steps[i].Time, i);
        }
    }

    [Event]
    void Step(int i) => steps[i].Step(this);
}
