namespace Compiled.Simulation;

/// <summary>A run was cancelled. The replications that had finished are not lost.</summary>
public sealed class RunCanceledException : OperationCanceledException
{
    internal RunCanceledException(RunResult finished, int asked, CancellationToken token)
        : base($"The run was cancelled with {finished.Replications} of {asked} replications finished.", token) => Finished = finished;

    /// <summary>The results of the replications that had finished, which may be none.</summary>
    public RunResult Finished { get; }
}
