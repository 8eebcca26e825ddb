using System.Diagnostics;
using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The cases of one study. It runs what they lack, and takes from the results file what that has.</summary>
internal sealed class Laboratory : IDisposable
{
    private readonly Study study;
    private readonly Dictionary<string, Case> cases = [];
    private readonly ResultsFile? file;
    private readonly Stopwatch sinceProgress = Stopwatch.StartNew();
    private readonly RunContext? outer = RunContext.Current;
    private string? trace;
    private int finished;
    private int wanted;
    private long events;

    /// <param name="study">Its settings.</param>
    /// <param name="purpose">What is done with them, in words. A results file must have been made for the same.</param>
    public Laboratory(Study study, string purpose)
    {
        (this.study, Options, trace, RunContext.Current) = (study, study.Options, study.Options.Trace, null);
        var source = new ModelSource("the model", study.Create, Options.Seed);
        (Info, Parameters) = (source.Info, source.Parameters);
        var plan = new RunPlan(Info, Options with { Replications = 2, Warmup = study.AutoWarmup ? 0 : Options.Warmup });
        string[] settings =
        [
            purpose, Invariant($"seed {plan.Seed}"), Invariant($"replications {Options.Replications}"), Invariant($"at most {study.MaxReplications} replications"), Invariant($"until {plan.Until}"),
            study.AutoWarmup ? "warm-up auto" : Invariant($"warm-up {plan.Warmup}"), Invariant($"confidence {plan.Confidence}"), plan.Antithetic ? "antithetic" : "not antithetic",
            "quantiles " + ParameterValues.ToText(plan.Quantiles), "precision " + string.Join(", ", study.Precision.Select(goal => Invariant($"{goal.Statistic} {goal.HalfWidth} {goal.IsRelative}"))),
            .. Parameters.Select(pair => $"{pair.Key}={ParameterValues.ToText(pair.Value)}"),
        ];
        file = study.Output is { } path ? new ResultsFile(path, new ResultsHeader(Info.FullName, BuildOf(source.Take(0)), settings), study.Resume)
            : study.Resume ? throw new UsageException("--resume needs the file to go on with: --out FILE.")
            : null;
    }

    public ModelInfo Info { get; }

    public IReadOnlyDictionary<string, object?> Parameters { get; }

    public RunOptions Options { get; set; }

    public int MaxReplications => Even(study.MaxReplications);

    /// <summary>What the reader should know besides what each run says.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>How many replications make one independent observation.</summary>
    public int Unit => Options.Antithetic ? 2 : 1;

    public int Even(int replications) => replications + (replications % Unit);

    /// <summary>The replications asked for, or if that is one, so many independent observations.</summary>
    public int ReplicationsOr(int observations) => Options.Replications > Unit ? Even(Options.Replications) : observations * Unit;

    /// <summary>A seed whose numbers have nothing to do with those of the study's own, or of another purpose.</summary>
    public long SeedFor(string purpose) => (long)(StreamSet.Mix(StreamKey.Of(purpose) + (ulong)Options.Seed) >> 12);

    public Case CaseOf(Scenario scenario, long? seed = null)
    {
        if (!cases.TryGetValue(Case.KeyOf(scenario, seed ?? Options.Seed), out Case? known))
        {
            known = NewCase(scenario, Options with { Seed = seed ?? Options.Seed });
            cases[known.Key] = known;
            file?.Restore(known);
        }

        return known;
    }

    /// <summary>A case that is neither remembered nor recorded.</summary>
    public Case NewCase(Scenario scenario, RunOptions options)
    {
        Setting[] settings = Setting.ParseAll(scenario.Settings, Info);
        IModel Create()
        {
            IModel model = study.Create();
            foreach (Setting setting in settings)
            {
                setting.ApplyTo(model);
            }

            return model;
        }

        return new Case(scenario, new ModelSource(Info.Name, Create, options.Seed), new RunPlan(Info, options with { Replications = 2 }));
    }

    /// <summary>Gives each case at least so many replications.</summary>
    public void Ensure(IEnumerable<Case> some, int count)
    {
        List<Case> distinct = [.. some.Distinct()];
        distinct.ForEach(own => own.Asked = Math.Max(own.Asked, count));
        Run([.. distinct.SelectMany(_ => Enumerable.Range(0, count), (own, number) => new StudyJob(own, number)).Where(job => job.Case[job.Number] is null)]);
    }

    public void Run(IReadOnlyList<StudyJob> jobs)
    {
        foreach (StudyJob job in jobs.Reverse())
        {
            job.Case[job.Number] = null;
        }

        // A pilot is not the first replication.
        bool traces = trace is not null && jobs is [{ Number: 0, Case.Key: var key }, ..] && cases.ContainsKey(key);
        using TraceWriter? writer = traces ? new TraceWriter(trace!) : null;
        (trace, wanted) = (traces ? null : trace, wanted + jobs.Count);
        new JobBatch(jobs, Record, study.CancellationToken) { Trace = writer }.Run(Options.Threads ?? Environment.ProcessorCount);
        if (jobs.FirstOrDefault(job => job.Case[job.Number] is null) is { Case: { } unfinished })
        {
            throw cases.Count == 1 && cases.ContainsValue(unfinished)
                ? new RunCanceledException(unfinished.Result(unfinished.Finished / Unit * Unit), wanted, study.CancellationToken)
                : new OperationCanceledException(study.CancellationToken);
        }
    }

    public void Dispose()
    {
        file?.Dispose();
        RunContext.Current = outer;
    }

    // Any edit of the model's assembly changes this, and so does another version of the runtime, whose random numbers may differ.
    private static string BuildOf(IModel model) => $"{model.GetType().Module.ModuleVersionId:N} {typeof(Sim).Module.ModuleVersionId:N}";

    private void Record(IReadOnlyList<StudyJob> done)
    {
        foreach (StudyJob job in done)
        {
            (finished, events) = (finished + 1, events + job.Case[job.Number]!.Row.Events);
            (file is not null && cases.GetValueOrDefault(job.Case.Key) == job.Case ? file : null)?.Add(job.Case, job.Number);
        }

        file?.Flush();
        if (study.Progress is { } progress && (sinceProgress.ElapsedMilliseconds >= 100 || finished == wanted))
        {
            sinceProgress.Restart();
            progress.Report(new RunProgress(finished, wanted, (double)finished / wanted, events));
        }
    }
}
