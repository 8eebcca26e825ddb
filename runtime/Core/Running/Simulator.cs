using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Runs models. A model's generated <c>Run</c> and <c>Replicate</c> methods lead here.</summary>
public static class Simulator
{
    /// <summary>Runs a model object once and leaves it in its final state. The run equals replication 1.</summary>
    /// <param name="model">A model that has not run yet.</param>
    /// <param name="options">How to run it, or null for the defaults.</param>
    /// <param name="progress">Told how far the run has come.</param>
    /// <param name="cancellationToken">Ends the run early.</param>
    /// <exception cref="ArgumentException">An option is out of range, or asks for several replications.</exception>
    /// <exception cref="InvalidOperationException">The object has run before.</exception>
    /// <exception cref="IOException">The trace cannot be written.</exception>
    /// <exception cref="SimulationException">The model failed.</exception>
    /// <exception cref="RunCanceledException">The run was cancelled.</exception>
    public static RunResult Run(IModel model, RunOptions? options = null, IProgress<RunProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (options?.Replications > 1)
        {
            throw new ArgumentException(
                $"A model object runs once. For {options.Replications} replications, call {model.Info.Name}.Replicate, which makes a fresh one for each.",
                nameof(options));
        }

        return Replicate(model.Info.Name, () => model, options, progress, cancellationToken);
    }

    /// <summary>Runs independent replications in parallel. The results do not depend on the number of threads.</summary>
    /// <param name="create">Makes a fresh model with its parameters set. It is called once per replication, from any thread.</param>
    /// <param name="options">How to run them, or null for the defaults.</param>
    /// <param name="progress">Told how far the run has come.</param>
    /// <param name="cancellationToken">Ends the run early.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="IOException">The trace cannot be written.</exception>
    /// <exception cref="SimulationException">The model failed.</exception>
    /// <exception cref="RunCanceledException">The run was cancelled.</exception>
    public static RunResult Replicate<T>(Func<T> create, RunOptions? options = null, IProgress<RunProgress>? progress = null, CancellationToken cancellationToken = default)
        where T : IModel
    {
        ArgumentNullException.ThrowIfNull(create);
        return Replicate(typeof(T).Name, create as Func<IModel> ?? (() => create()), options, progress, cancellationToken);
    }

    internal static RunResult Replicate(string name, Func<IModel> create, RunOptions? options, IProgress<RunProgress>? progress, CancellationToken cancellationToken)
    {
        // A routine may itself run a model, whose constructor must not see the outer run's clock or streams.
        RunContext? outer = RunContext.Current;
        RunContext.Current = null;
        try
        {
            options ??= new RunOptions();
            var source = new ModelSource(name, create, options.Seed);
            var plan = new RunPlan(source.Info, options);
            using TraceWriter? trace = options.Trace is null ? null : new TraceWriter(options.Trace);
            return new ReplicationPool(source, plan, trace, progress, cancellationToken).Run();
        }
        finally
        {
            RunContext.Current = outer;
        }
    }
}
