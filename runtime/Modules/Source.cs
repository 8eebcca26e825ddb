namespace Compiled.Simulation.Modules;

/// <summary>Sends a job through <c>Out</c> after each gap, the first one too.</summary>
[Module]
public partial class Source
{
    [Counter] private long Created;
    private readonly RandomStream gaps = new();
    private long next;

    /// <summary>The mean time between jobs.</summary>
    [Parameter]
    public double MeanGap { get; set; } = 1;

    /// <summary>The number of jobs after which it stops.</summary>
    [Parameter]
    public long Limit { get; set; } = long.MaxValue;

    /// <summary>The time to the next job: exponential, unless it is overridden.</summary>
    protected virtual double NextGap(RandomStream random) => random.Exp(MeanGap);

    [Output]
    partial void Out(Job job);

    [Start, Schedule(nameof(Create), If = "next < Limit", After = "NextGap(gaps)")]
    private void Begin()
    {
    }

    [Event, Schedule(nameof(Create), If = "next < Limit", After = "NextGap(gaps)")]
    private void Create()
    {
        Created++;
        Out(new Job(next++, Now));
    }
}
