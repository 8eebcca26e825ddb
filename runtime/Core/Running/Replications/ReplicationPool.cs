using System.Runtime.ExceptionServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Shares out the replications of one run among threads, and gathers what they give.</summary>
internal sealed class ReplicationPool(ModelSource source, RunPlan plan, TraceWriter? trace, IProgress<RunProgress>? progress, CancellationToken cancellationToken)
{
    // As much as the main thread usually has, so that deep recursion does not depend on the thread count.
    private const int StackSize = 16 << 20;

    private readonly object failureGate = new();
    private long claimed;
    private volatile int firstFailed = int.MaxValue;
    private Exception? failure;

    public ModelSource Source => source;

    public RunPlan Plan => plan;

    /// <summary>The trace of the first replication.</summary>
    public TraceWriter? Trace => trace;

    public ResultCollector Results { get; } = new();

    public ProgressMeter? Meter { get; } = progress is null ? null : new ProgressMeter(progress, plan);

    public RunResult Run()
    {
        List<Thread> others = [];
        try
        {
            for (int number = 1; number < plan.Threads && Volatile.Read(ref claimed) < plan.Replications; number++)
            {
                int worker = number;
                var thread = new Thread(() => Work(worker), StackSize) { IsBackground = true, Name = "Replications" };
                thread.Start();
                others.Add(thread);
            }
        }
        catch (OutOfMemoryException)
        {
            // The system has no more threads to give. Those that started do the work.
        }

        Work(0);
        others.ForEach(thread => thread.Join());
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        RunResult result = Results.ToResult(plan, source.Parameters);
        if (result.Replications < plan.Replications)
        {
            throw new RunCanceledException(result, plan.Replications, cancellationToken);
        }

        progress?.Report(new RunProgress(result.Replications, result.Replications, 1, result.Events));
        return result;
    }

    /// <summary>Takes the next replications, fewer than wanted near the end so that the threads finish together.</summary>
    public bool TryClaim(int wanted, out int first, out int end)
    {
        long fairShare = (plan.Replications - Volatile.Read(ref claimed)) / (4L * plan.Threads);
        long count = Math.Clamp(fairShare, 1, wanted);
        long after = Interlocked.Add(ref claimed, count);
        first = (int)Math.Min(after - count, plan.Replications);
        end = (int)Math.Min(after, plan.Replications);
        return first < end && IsWanted(first);
    }

    /// <summary>Replications before a failed one go on, so that the fault reported is the same on any number of threads.</summary>
    public bool IsWanted(int replication) => replication < firstFailed && !cancellationToken.IsCancellationRequested;

    public void Fail(int replication, Exception exception)
    {
        lock (failureGate)
        {
            if (replication < firstFailed)
            {
                (firstFailed, failure) = (replication, exception);
            }
        }
    }

    private void Work(int number)
    {
        try
        {
            new ReplicationWorker(this, number).Run();
        }
        catch (Exception exception)
        {
            // Not the fault of one replication, so none is worth finishing.
            Fail(-1, exception);
        }
    }
}
