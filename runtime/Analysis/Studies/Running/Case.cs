using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>What one replication has reported.</summary>
internal sealed record Replication(ReplicationRows.Row Row, double[] Numbers);

/// <summary>One scenario under one seed, with the replications that it has so far.</summary>
internal sealed class Case(Scenario scenario, ModelSource source, RunPlan plan)
{
    private readonly List<Replication?> replications = [];
    private RunResult? last;

    public Scenario Scenario => scenario;

    public ModelSource Source => source;

    public RunPlan Plan => plan;

    /// <summary>Tells it from the other cases of its study.</summary>
    public string Key { get; } = KeyOf(scenario, plan.Seed);

    /// <summary>How many it has without a gap.</summary>
    public int Finished => replications.IndexOf(null) is >= 0 and int gap ? gap : replications.Count;

    /// <summary>The most that the study has asked of it. A results file may have given it more.</summary>
    public int Asked { get; set; }

    public Replication? this[int number]
    {
        get => number < replications.Count ? replications[number] : null;
        set
        {
            if (number >= replications.Count)
            {
                Reserve(number + 1);
            }

            replications[number] = value;
        }
    }

    public static string KeyOf(Scenario scenario, long seed) => Invariant($"{seed} {string.Join('\n', scenario.Settings)}");

    /// <summary>Makes room, so that threads can then fill places side by side.</summary>
    public void Reserve(int count) => replications.AddRange(Enumerable.Repeat<Replication?>(null, Math.Max(0, count - replications.Count)));

    /// <summary>The results of its first replications.</summary>
    public RunResult Result(int count)
    {
        if (last?.Replications != count)
        {
            var collector = new ResultCollector();
            replications.GetRange(0, count).ForEach(replication => collector.Add(replication!.Row, replication.Numbers));
            last = collector.ToResult(plan, source.Parameters);
        }

        return last;
    }
}
