using System.Diagnostics;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Runs replications on one thread, each from its start routine to its statistics.</summary>
internal sealed class ReplicationWorker(ReplicationPool pool, int number)
{
    private const int LargestChunk = 1024;

    // Long enough to hide the cost of claiming and handing in, short enough to keep the threads level.
    private static readonly TimeSpan ChunkTime = TimeSpan.FromMilliseconds(1);

    private readonly RunPlan plan = pool.Plan;
    private readonly StatisticsSink sink = new();
    private readonly BlockShelf shelf = new();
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

    private void RunOrFail(int replication, ReplicationRows rows)
    {
        IModel? model = null;
        try
        {
            model = pool.Source.Take(replication);
            RunOne(model, replication, rows);
        }
        catch (Exception exception)
        {
            bool isModelsFault = model is not null && exception is not TraceFileException && exception != pool.Meter?.Failure;
            pool.Fail(replication, isModelsFault ? Faults.InRun(model!, plan.Seed, replication, exception) : exception);
        }
        finally
        {
            RunContext.Current = null;
        }
    }

    private void RunOne(IModel model, int replication, ReplicationRows rows)
    {
        ref Engine engine = ref model.Engine;
        TraceWriter? trace = replication == 0 ? pool.Trace : null;
        InvariantTester? invariants = plan.TestsInvariants ? new InvariantTester(model) : null;
        Start(model, replication, trace);
        invariants?.TestAll();

        double observedFrom = 0;
        bool endedBeforeWarmup = false;
        if (plan.Warmup > 0)
        {
            if (!RunTo(Math.BitDecrement(plan.Warmup), model, replication, trace, invariants))
            {
                return;
            }

            endedBeforeWarmup = engine.Stopped || !(plan.HasUntil || engine.HasPending);
            engine.Now = observedFrom = endedBeforeWarmup ? engine.Now : plan.Warmup;
            model.RestartStatistics();
        }

        if (!endedBeforeWarmup && !RunTo(plan.Until, model, replication, trace, invariants))
        {
            return;
        }

        if (plan.HasUntil && !engine.Stopped)
        {
            engine.Now = plan.Until;
        }

        model.Finish();
        sink.Begin(rows, observedFrom);
        model.Report(sink);
        rows.EndRow(sink.End(), engine.Events, engine.Now, endedBeforeWarmup, sink.Warning);
        finished++;
        events += engine.Events;
    }

    private void Start(IModel model, int replication, TraceWriter? trace)
    {
        shelf.TakeAllBack();
        var streams = new StreamSet(plan.Seed, replication, shelf);
        model.Engine.Begin(streams, plan.MaxEventsPerInstant);
        model.Engine.MaxFlows = plan.MaxFlows;
        RunContext.Current = new RunContext(model, streams);
        model.Start();
        if (trace is not null)
        {
            trace.BeginRow(0, plan.Info.StartName);
            model.WriteState(trace);
            trace.EndRow();
        }
    }

    /// <summary>Runs the events due by a time. False means that the replication is no longer wanted.</summary>
    private bool RunTo(double time, IModel model, int replication, TraceWriter? trace, InvariantTester? invariants)
    {
        ref Engine engine = ref model.Engine;
        while (engine.RunBatch(model, time, trace, invariants))
        {
            pool.Meter?.Update(number, finished, plan.Until > 0 ? engine.Now / plan.Until : 0, events + engine.Events);
            if (!pool.IsWanted(replication))
            {
                return false;
            }
        }

        return true;
    }
}
