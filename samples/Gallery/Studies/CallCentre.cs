using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// How many agents should answer? Each costs a wage, and each waiting caller costs goodwill. Times are in minutes.
/// It is the M/M/c queue, so Erlang's delay formula gives the true optimum: try <c>--minimize Cost --over Agents=11..30</c>.
/// </summary>
[Model(Until = 2100, Warmup = 100)]
public partial class CallCentre
{
    [Parameter] public int Agents = 12;
    [Parameter] public double MeanGap = 0.4;
    [Parameter] public double MeanCall = 4;

    [TimeAverage] int Waiting;
    [TimeAverage] int Talking;

    /// <summary>Per hour.</summary>
    [TimeAverage] double Cost => (20 * Agents) + (60 * Waiting);

    [Start, Schedule(nameof(Call))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Call), After = "Exp(MeanGap)")]
    [Schedule(nameof(Answer), If = "Talking < Agents")]
    void Call() => Waiting++;

    [Event, Schedule(nameof(HangUp), After = "Exp(MeanCall)")]
    void Answer() { Waiting--; Talking++; }

    [Event, Schedule(nameof(Answer), If = "Waiting > 0")]
    void HangUp() => Talking--;
}
