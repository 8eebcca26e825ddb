using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The options of a run, checked, with the model's defaults filled in.</summary>
internal sealed class RunPlan
{
    public RunPlan(ModelInfo info, RunOptions options)
    {
        Info = info;
        Until = options.Until ?? info.Until;
        Warmup = options.Warmup ?? info.Warmup;
        Replications = options.Replications;
        Seed = options.Seed;
        Threads = Math.Min(options.Threads ?? Environment.ProcessorCount, Replications);
        MaxEventsPerInstant = options.MaxEventsPerInstant;
        (Confidence, Antithetic, Quantiles) = (options.Confidence, options.Antithetic, [.. options.Quantiles]);
        MaxFlows = options.MaxFlows;
        TestsInvariants = options.Check && (info.HasInvariants || info.Parts.Count > 0);
        if (FindProblem() is { } problem)
        {
            throw new ArgumentException(problem, nameof(options));
        }
    }

    public ModelInfo Info { get; }

    /// <summary>The end time, or infinity.</summary>
    public double Until { get; }

    public double Warmup { get; }

    public int Replications { get; }

    public long Seed { get; }

    public int Threads { get; }

    public long MaxEventsPerInstant { get; }

    public double Confidence { get; }

    public bool Antithetic { get; }

    public double[] Quantiles { get; }

    public int MaxFlows { get; }

    public bool TestsInvariants { get; }

    public bool HasUntil => double.IsFinite(Until);

    public static bool LeavesTimeToObserve(double warmup, double until) => warmup == 0 || warmup < until;

    private string? FindProblem() =>
        !(Until >= 0) ? Invariant($"Until must be zero or more, but is {Until}.")
        : !(Warmup >= 0) ? Invariant($"Warmup must be zero or more, but is {Warmup}.")
        : !LeavesTimeToObserve(Warmup, Until) ? Invariant($"Warmup ({Warmup}) must come before Until ({Until}).")
        : Replications < 1 ? Invariant($"Replications must be at least 1, but is {Replications}.")
        : Antithetic && Replications % 2 == 1 ? Invariant($"Antithetic replications come in pairs, so their number must be even, but is {Replications}.")
        : !(Confidence is > 0 and < 1) ? Invariant($"Confidence must lie between 0 and 1, such as 0.95, but is {Confidence}.")
        : !Array.TrueForAll(Quantiles, p => p is >= 0 and <= 1) ? "A quantile lies between 0 and 1, such as 0.95."
        : Threads < 1 ? Invariant($"Threads must be at least 1, but is {Threads}.")
        : MaxEventsPerInstant < 1 ? Invariant($"MaxEventsPerInstant must be at least 1, but is {MaxEventsPerInstant}.")
        : MaxFlows < 1 ? Invariant($"MaxFlows must be at least 1, but is {MaxFlows}.")
        : null;
}
