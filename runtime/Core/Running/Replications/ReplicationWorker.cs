using System.Diagnostics;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Runs a pool's replications on one thread.</summary>
internal sealed class ReplicationWorker(ReplicationPool pool, int number) : Replicator
{
    private const int LargestChunk = 1024;

    // Long enough to hide the cost of claiming and handing in, short enough to keep the threads level.
    private static readonly TimeSpan ChunkTime = TimeSpan.FromMilliseconds(1);

    private readonly RunPlan plan = pool.Plan;
    private int finished;
    private long events;

    public void Run()
    {
        int chunk = 1;
        while (pool.TryClaim(chunk, out int first, out int end))
        {
            long started = Stopwatch.GetTimestamp();
            ReplicationRows rows = pool.Results.Rent(first);
            for (int replication = first; replication < end && pool.IsWanted(replication); replication++)
            {
                RunOrFail(replication, rows);
            }

            pool.Results.HandIn(rows);
            pool.Meter?.Update(number, finished, 0, events);
            chunk = Stopwatch.GetElapsedTime(started) < ChunkTime ? Math.Min(chunk * 2, LargestChunk) : Math.Max(chunk / 2, 1);
        }
    }

    protected override bool GoesOn(in Engine engine, int replication)
    {
        try
        {
            pool.Meter?.Update(number, finished, plan.Until > 0 ? engine.Now / plan.Until : 0, events + engine.Events);
            return pool.IsWanted(replication);
        }
        catch (Exception exception)
        {
            pool.Fail(replication, exception);
            return false;
        }
    }

    private void RunOrFail(int replication, ReplicationRows rows)
    {
        try
        {
            if (TryRun(pool.Source.Take(replication), plan, replication, rows, replication == 0 ? pool.Trace : null))
            {
                (finished, events) = (finished + 1, events + rows.Rows[^1].Events);
            }
        }
        catch (Exception exception)
        {
            pool.Fail(replication, exception);
        }
    }
}
