using Compiled.Simulation.Analysis;
using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Runs a model in the ways that a decision needs: to a precision, in scenarios, in a design, or in search of the best. Its results never depend on the number of threads.</summary>
/// <param name="create">Makes a fresh model. It is called once per replication, from any thread.</param>
/// <param name="options">How to run each case. Where more replications are added, their number is the first stage, and 1 stands for a sensible default.</param>
/// <remarks>A wrong name, expression, range or results file is an <see cref="ArgumentException"/>, and a fault of the model a <see cref="SimulationException"/>.</remarks>
public sealed class Study(Func<IModel> create, RunOptions? options = null)
{
    internal const int UsualMaxReplications = 100_000;

    private static readonly Scenario AsGiven = new(null);

    /// <summary>Whether to choose the warm-up by MSER-5 on pilot runs.</summary>
    public bool AutoWarmup { get; init; }

    /// <summary>The intervals for which <see cref="Run"/> and <see cref="Compare"/> add replications.</summary>
    public IReadOnlyList<Precision> Precision { get; init; } = [];

    /// <summary>The most replications that it gives one scenario by itself.</summary>
    public int MaxReplications { get; init; } = UsualMaxReplications;

    /// <summary>A file that records each replication as it finishes. One that exists is never overwritten.</summary>
    public string? Output { get; init; }

    /// <summary>Whether to go on from what <see cref="Output"/> has.</summary>
    public bool Resume { get; init; }

    /// <summary>Told how far it has come.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Ends it early, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Whether even one replication is meant as it is.</summary>
    internal bool IsCountGiven { get; init; }

    internal Func<IModel> Create => create;

    internal RunOptions Options { get; } = options ?? new RunOptions();

    /// <summary>Runs the model as it is.</summary>
    public RunResult Run() => In("run", [AsGiven], laboratory =>
    {
        RunResult result = Replicate(laboratory, [AsGiven], 1)[0].Result;
        result.Warnings = [.. laboratory.Warnings, .. result.Warnings];
        return result;
    });

    /// <summary>Makes one long run, and gets its intervals from batch means: by time for averages and counters, and by count for tallies.</summary>
    /// <param name="batches">Their number. By default it is 20, or 10 where 20 are correlated.</param>
    /// <param name="correlograms">The tallies whose autocorrelations will be asked for.</param>
    public LongRun BatchMeans(int? batches = null, params string[] correlograms) =>
        batches is < 3 or > RunSeries.Slices / 10 ? throw new UsageException("The number of batches must be from 3 to 120. Usual are 10 to 30.")
        : Options.Replications > 1 || Options.Antithetic || Precision.Count > 0 ? throw new UsageException("Batch means are for one long run, without replications, antithetic pairs or a precision.")
        : Follow(batches, correlograms);

    /// <summary>Runs scenarios on the same random numbers, by default 10 times each.</summary>
    public Comparison Compare(IEnumerable<Scenario> scenarios)
    {
        Scenario[] all = Checked(scenarios);
        return In("compare " + Describe(all), all, laboratory => new Comparison(Replicate(laboratory, all, 10), laboratory.Warnings));
    }

    /// <summary>Chooses the best scenario by Kim and Nelson's procedure, which is right with the study's confidence.</summary>
    /// <param name="scenarios">The candidates.</param>
    /// <param name="goal">What is best. Its constraints are judged on the first stage alone, and have no guarantee.</param>
    /// <param name="indifference">The least difference that matters. By default it is 1% of the smallest mean of the first stage.</param>
    public Comparison SelectBest(IEnumerable<Scenario> scenarios, Goal goal, double? indifference = null)
    {
        Scenario[] all = Checked(scenarios);
        return In(Invariant($"{goal} within {indifference} among {Describe(all)}"), all, laboratory =>
        {
            (Case[] cases, var objective) = (Array.ConvertAll(all, scenario => laboratory.CaseOf(scenario)), new Objective(laboratory, goal));
            (int best, double zone, int[] used) = KimNelson.Select(laboratory, cases, objective, indifference);
            Choice choice = objective.Confirm(all[best], used[best]) with { Indifference = zone };
            return new Comparison([.. all.Select((scenario, i) => (scenario, i)).Where(pair => used[pair.i] > 0).Select(pair => new ScenarioResult(pair.scenario, cases[pair.i].Result(used[pair.i])))], laboratory.Warnings) { Best = choice };
        });
    }

    /// <summary>Searches whole and real parameters for the best values that meet the goal's constraints.</summary>
    public Optimum Optimize(Goal goal, params Factor[] factors) =>
        InBox($"{goal} by pattern search", factors, (laboratory, box) => new PatternSearch(laboratory, box, new Objective(laboratory, goal)).Run());

    /// <summary>The same by the response-surface method, which needs fewer runs but a smooth response and no constraints.</summary>
    public Optimum SearchSurface(Goal goal, params Factor[] factors) =>
        InBox($"{goal} by response surface", factors, (laboratory, box) => new SurfaceSearch(laboratory, box, new Objective(laboratory, goal)).Run());

    /// <summary>Runs a design, by default 5 times at each point, and fits a response to it.</summary>
    /// <param name="kind">Its shape. No point leaves the factors' ranges.</param>
    /// <param name="response">A statistic's name, or an expression as in a <see cref="Goal"/>.</param>
    /// <param name="factors">What varies.</param>
    /// <param name="points">The size of a Latin hypercube, by default 10 per factor.</param>
    public Experiment RunDesign(DesignKind kind, string response, IEnumerable<Factor> factors, int? points = null) => InBox(Invariant($"{kind} {points} for {response}"), [.. factors], (laboratory, box) =>
    {
        (double[][] coded, SurfaceOrder order) = DesignRunner.Plan(kind, box, points, Options.Seed);
        var runner = new DesignRunner(laboratory, new Formula(response));
        return runner.Fit(box, runner.Run(box, coded.Select(box.At)), order);
    });

    /// <summary>Runs the model as it is, and follows its first replication.</summary>
    /// <param name="batches">0 leaves the intervals to the replications.</param>
    /// <param name="correlograms">The tallies to keep whole.</param>
    internal LongRun Follow(int? batches, string[] correlograms) => In(Invariant($"run in {batches} batches"), [AsGiven], laboratory =>
    {
        Case own = laboratory.CaseOf(AsGiven);
        var series = new RunSeries(own.Plan.Until, followsTallies: true, correlograms);
        laboratory.Run([new StudyJob(own, 0, series)]);
        RunResult result = Replicate(laboratory, [AsGiven], 1)[0].Result;
        result.Warnings = [.. laboratory.Warnings, .. result.Warnings];
        return new LongRun(result, series, batches);
    });

    private static string Describe(Scenario[] scenarios) =>
        scenarios.Length <= 8 ? string.Join("; ", scenarios.Select(scenario => string.Join(", ", scenario.Settings)))
        : Invariant($"{scenarios.Length} scenarios {StreamKey.Of(string.Join('\n', scenarios.SelectMany(scenario => scenario.Settings.Append("")))):x}");

    private static Scenario[] Checked(IEnumerable<Scenario> scenarios)
    {
        Scenario[] all = [.. scenarios];
        return all.Length == 0 ? throw new UsageException("There are no scenarios.")
            : all.GroupBy(scenario => scenario.Name).FirstOrDefault(same => same.Count() > 1) is { } twice ? throw new UsageException($"There are two scenarios '{twice.Key}'.")
            : all;
    }

    private List<ScenarioResult> Replicate(Laboratory laboratory, Scenario[] scenarios, int usual)
    {
        Case[] cases = Array.ConvertAll(scenarios, scenario => laboratory.CaseOf(scenario));
        int count = Precision.Count > 0 ? PrecisionRule.Reach(laboratory, cases, Precision) : IsCountGiven ? laboratory.Even(Options.Replications) : laboratory.ReplicationsOr(usual);
        laboratory.Ensure(cases, count);
        return [.. scenarios.Select((scenario, i) => new ScenarioResult(scenario, cases[i].Result(count)))];
    }

    private T InBox<T>(string purpose, Factor[] factors, Func<Laboratory, Box, T> work)
    {
        // Checked first, so that a slip leaves no results file behind.
        var box = new Box(factors, new ModelSource("the model", create, Options.Seed).Info);
        return Precision.Count > 0 ? throw new UsageException("A precision is for a run or a comparison, not for a search or a design.")
            : In($"{purpose} over {box}", [box.ScenarioAt(box.At(new double[box.Count]))], laboratory => work(laboratory, box));
    }

    /// <param name="purpose">What is done, in words.</param>
    /// <param name="typical">The scenarios whose warm-up counts.</param>
    /// <param name="work">Does it.</param>
    private T In<T>(string purpose, Scenario[] typical, Func<Laboratory, T> work)
    {
        ModelInfo model = new ModelSource("the model", create, Options.Seed).Info;
        Array.ForEach(typical, scenario => Setting.ParseAll(scenario.Settings, model));
        using var laboratory = new Laboratory(this, purpose);
        laboratory.Options = AutoWarmup ? Options with { Warmup = WarmupFinder.Find(laboratory, typical) } : Options;
        return work(laboratory);
    }
}
