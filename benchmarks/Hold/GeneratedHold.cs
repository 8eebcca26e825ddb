using Compiled.Simulation;

namespace Benchmarks.Hold;

/// <summary>The hold model: each event schedules one more, so the number pending stays the same.</summary>
[Model(StopWhen = "left == 0")]
internal sealed partial class GeneratedHold
{
    public const int Holds = 1 << 23;
    public const int HoldsPerScale = Holds / 8;

    [Parameter] public int Pending = 1000;
    [Parameter] public Delays Delays;
    [Parameter] public int Length = Holds;
    [Result] long SumOfArguments;
    int left;

    public static HoldResult Simulate(int seed, int pending, Delays delays, int holds = Holds)
    {
        RunResult result = new GeneratedHold { Pending = pending, Delays = delays, Length = holds }.Run(new RunOptions { Seed = seed });
        return new HoldResult(result.EndTime, result["SumOfArguments"].Mean);
    }

    double NextDelay() => Delays switch
    {
        Delays.Exponential => Exp(1),
        Delays.Bimodal => Uniform(0, 0.1) + (Bernoulli(0.1) ? 100 : 0),
        Delays.HeavyTailed => Math.Pow(1 - Uniform(0, 1), -1 / 1.1),
        Delays.AllEqual => 1,
        _ => Exp((left & HoldsPerScale) == 0 ? 1 : 0.0001),
    };

    [Start]
    void Begin()
    {
        left = Length;
        for (int i = 0; i < Pending; i++)
        {
            ScheduleHold(NextDelay(), i);
        }
    }

    [Event, Schedule(nameof(Hold), After = "NextDelay()", With = "item")]
    void Hold(int item) { SumOfArguments += item; left--; }
}
