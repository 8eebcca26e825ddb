using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

/// <summary>Runs one model and prints its results. The constructor refuses a wrong command line.</summary>
internal sealed class RunCommand
{
    private readonly ModelInfo model;
    private readonly Func<IModel> create;
    private readonly RunOptions options;
    private readonly Setting[] settings;
    private readonly Action<RunResult, TextWriter> format;

    public RunCommand(Arguments arguments, ModelInfo model)
    {
        this.model = model;
        options = arguments.ToRunOptions();
        format = arguments.Format;
        settings = Setting.ParseAll(arguments.Settings, model);
        create = model.Create
            ?? throw new UsageException($"{model.Name} cannot be made without arguments. Give it a constructor that takes none, or run it from code.");

        double warmup = options.Warmup ?? model.Warmup;
        if (!RunPlan.LeavesTimeToObserve(warmup, Until))
        {
            throw new UsageException(Invariant($"The warm-up ({warmup}) must come before the end ({Until}). Lower --warmup or raise --until."));
        }
    }

    private double Until => options.Until ?? model.Until;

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
            Print(cancelled.Finished, terminal);
            terminal.Error.WriteLine(Invariant($"Interrupted. These results are from the {cancelled.Finished.Replications} of {options.Replications} replications that had finished."));
            return ExitCode.Interrupted;
        }
        catch (RunCanceledException)
        {
            terminal.Error.WriteLine("Interrupted before any replication had finished, so there are no results.");
            return ExitCode.Interrupted;
        }
    }

    private RunResult Simulate(Terminal terminal, CancellationToken cancellationToken)
    {
        using var status = new StatusLine(terminal, mayBeEndless: double.IsInfinity(Until) && !model.WithParts().Any(part => part.Info.CanStop));
        return Simulator.Replicate(model.Name, CreateModel, options, status, cancellationToken);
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

    private void Print(RunResult result, Terminal terminal)
    {
        format(result, terminal.Output);
        foreach (string warning in result.Warnings)
        {
            terminal.Error.WriteLine("warning: " + warning.ReplaceLineEndings());
        }

        if (result.EndedBeforeWarmup > 0)
        {
            string which = result.Replications == 1 ? "The run" : Invariant($"{result.EndedBeforeWarmup} of {result.Replications} replications");
            terminal.Error.WriteLine(Invariant($"warning: {which} ended before the warm-up ({result.Warmup}), leaving averages undefined and counters zero."));
        }
    }
}
