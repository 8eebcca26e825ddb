using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

/// <summary>Runs one model and prints its results. The constructor refuses a wrong command line.</summary>
internal sealed class RunCommand
{
    private readonly Arguments arguments;
    private readonly ModelInfo model;
    private readonly Func<IModel> create;
    private readonly RunOptions options;
    private readonly Setting[] settings;
    private readonly Action<Document, TextWriter> format;

    public RunCommand(Arguments arguments, ModelInfo model)
    {
        (this.arguments, this.model) = (arguments, model);
        arguments.CheckCombination();
        options = arguments.ToRunOptions();
        format = arguments.Format;
        settings = Setting.ParseAll(arguments.Settings, model);
        create = model.Create
            ?? throw new UsageException($"{model.Name} cannot be made without arguments. Give it a constructor that takes none, or run it from code.");

        double warmup = arguments.WantsAutoWarmup ? 0 : options.Warmup ?? model.Warmup;
        if (!RunPlan.LeavesTimeToObserve(warmup, Until))
        {
            throw new UsageException(Invariant($"The warm-up ({warmup}) must come before the end ({Until}). Lower --warmup or raise --until."));
        }
    }

    private double Until => options.Until ?? model.Until;

    private string HowToResume => arguments.Output is null ? "" : " Add --resume to go on.";

    public int Execute(Terminal terminal, CancellationToken cancellationToken)
    {
        if (options.Check && !model.WithParts().Any(part => part.Info.HasInvariants))
        {
            terminal.Error.WriteLine($"note: {model.Name} has no invariants, so --check has nothing to test.");
        }

        try
        {
            Print(Simulate(terminal, cancellationToken), terminal);
            return ExitCode.Done;
        }
        catch (RunCanceledException cancelled) when (cancelled.Finished.Replications > 0)
        {
            Print(new Document(cancelled.Finished), terminal);
            terminal.Error.WriteLine(Invariant($"Interrupted. These results are from the {cancelled.Finished.Replications} {(arguments.Precisions.Length > 0 ? "" : Invariant($"of {options.Replications} "))}replications that had finished.{HowToResume}"));
            return ExitCode.Interrupted;
        }
        catch (OperationCanceledException cancelled)
        {
            terminal.Error.WriteLine($"Interrupted before {(cancelled is RunCanceledException ? "any replication" : "the study")} had finished, so there are no results.{HowToResume}");
            return ExitCode.Interrupted;
        }
    }

    private Document Simulate(Terminal terminal, CancellationToken cancellationToken)
    {
        using var status = new StatusLine(terminal, mayBeEndless: double.IsInfinity(Until) && !model.WithParts().Any(part => part.Info.CanStop));
        var study = new Study(CreateModel, options)
        {
            AutoWarmup = arguments.WantsAutoWarmup,
            Precision = arguments.Precisions,
            MaxReplications = arguments.MaxReplications ?? Study.UsualMaxReplications,
            Output = arguments.Output,
            Resume = arguments.Resume,
            IsCountGiven = arguments.IsCountGiven,
            Progress = status,
            CancellationToken = cancellationToken,
        };
        return Investigate(study) ?? new Document(Simulator.Replicate(model.Name, CreateModel, options, status, cancellationToken));
    }

    // Null for plain replications, which need not be kept one by one.
    private Document? Investigate(Study study)
    {
        (Goal? goal, string[] responses, string[] correlograms) = (arguments.Goal, arguments.Responses, arguments.Correlograms);

        // A slip in an expression should show before anything runs.
        Array.ForEach([.. responses, .. goal is null ? [] : new[] { goal.Expression }], text => _ = new Formula(text));
        goal?.Constraints.ToList().ForEach(text => _ = new Formula(text, isConstraint: true));
        return arguments.ScenariosOf(model) is { } scenarios ? StudyDocuments.Of(goal is null ? study.Compare(scenarios) : study.SelectBest(scenarios, goal, arguments.Indifference), responses, arguments.AllPairs, goal)
            : goal is not null ? StudyDocuments.Of(arguments.SearchesSurface ? study.SearchSurface(goal, arguments.Factors) : study.Optimize(goal, arguments.Factors), goal)
            : arguments.Design is { } design ? StudyDocuments.Of(study.RunDesign(design, responses[0], arguments.Factors, arguments.Points), responses[0])
            : arguments.WantsBatches ? StudyDocuments.Of(study.BatchMeans(arguments.Batches, correlograms), correlograms, arguments.Lags)
            : correlograms.Length > 0 ? StudyDocuments.Of(study.Follow(0, correlograms), correlograms, arguments.Lags)
            : study is { AutoWarmup: false, Precision.Count: 0, Output: null } ? null
            : new Document(study.Run());
    }

    private IModel CreateModel()
    {
        IModel instance = create();
        foreach (Setting setting in settings)
        {
            setting.ApplyTo(instance);
        }

        return instance;
    }

    private void Print(Document document, Terminal terminal)
    {
        format(document, terminal.Output);
        foreach (string warning in document.Warnings)
        {
            terminal.Error.WriteLine("warning: " + warning.ReplaceLineEndings());
        }

        if (document.Scenarios.Select(own => own.Result).Prepend(document.Run).FirstOrDefault(run => run?.EndedBeforeWarmup > 0) is { } result)
        {
            string which = result.Replications == 1 ? "The run" : Invariant($"{result.EndedBeforeWarmup} of {result.Replications} replications");
            terminal.Error.WriteLine(Invariant($"warning: {which} ended before the warm-up ({result.Warmup}), leaving averages undefined and counters zero."));
        }
    }
}
