using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Looks at a run's statistics while it goes on.</summary>
internal interface IRunProbe
{
    /// <summary>Is called when the statistics begin, and then at each time that it has asked for. Gives the next.</summary>
    double Look(IModel model, double observedFrom);
}

/// <summary>Runs replications on one thread, each from its start routine to its statistics.</summary>
internal abstract class Replicator
{
    private readonly StatisticsSink sink = new();
    private readonly BlockShelf shelf = new();

    /// <summary>Is asked every few thousand events.</summary>
    protected abstract bool GoesOn(in Engine engine, int replication);

    /// <summary>Adds a row, unless the replication ceases to be wanted.</summary>
    /// <exception cref="SimulationException">The model failed.</exception>
    protected bool TryRun(IModel model, RunPlan plan, int replication, ReplicationRows rows, TraceWriter? trace, IRunProbe? probe = null)
    {
        try
        {
            return RunOne(new Job(model, plan, replication, trace, plan.TestsInvariants ? new InvariantTester(model) : null), rows, probe);
        }
        catch (Exception exception) when (exception is not TraceFileException)
        {
            throw Faults.InRun(model, plan.Seed, replication, exception);
        }
        finally
        {
            RunContext.Current = null;
        }
    }

    private static void KeepQuantiles(IModel model, double[] quantiles)
    {
        var finder = new StatisticsSink { OnTally = (_, tally) => tally.AlsoKeep(quantiles) };
        finder.Begin(new ReplicationRows(), model.Engine.Now);
        model.Sample(finder);
    }

    private bool RunOne(in Job job, ReplicationRows rows, IRunProbe? probe)
    {
        (IModel model, RunPlan plan) = (job.Model, job.Plan);
        ref Engine engine = ref model.Engine;
        Start(job);
        bool endedBeforeWarmup = false;
        if (plan.Warmup > 0)
        {
            if (!RunTo(Math.BitDecrement(plan.Warmup), job))
            {
                return false;
            }

            endedBeforeWarmup = job.HasEnded;
            engine.Now = endedBeforeWarmup ? engine.Now : plan.Warmup;
            model.RestartStatistics();
        }

        double observedFrom = engine.Now;
        if (plan.Quantiles.Length > 0)
        {
            KeepQuantiles(model, plan.Quantiles);
        }

        if (!endedBeforeWarmup && !((probe is null || RunInSlices(job, probe, observedFrom)) && RunTo(plan.Until, job)))
        {
            return false;
        }

        if (plan.HasUntil && !engine.Stopped)
        {
            engine.Now = plan.Until;
        }

        model.Finish();
        sink.Begin(rows, observedFrom);
        model.Report(sink);
        rows.EndRow(sink.End(), engine.Events, engine.Now, endedBeforeWarmup, sink.Warning);
        return true;
    }

    private void Start(in Job job)
    {
        (IModel model, RunPlan plan) = (job.Model, job.Plan);
        shelf.TakeAllBack();
        StreamSet streams = plan.Antithetic
            ? new(plan.Seed, job.Replication / 2, shelf, job.Replication % 2 == 0 ? Pairing.First : Pairing.Second)
            : new(plan.Seed, job.Replication, shelf);
        model.Engine.Begin(streams, plan.MaxEventsPerInstant);
        model.Engine.MaxFlows = plan.MaxFlows;
        RunContext.Current = new RunContext(model, streams) { Quantiles = plan.Quantiles };
        model.Start();
        if (job.Trace is { } trace)
        {
            trace.BeginRow(0, plan.Info.StartName);
            model.WriteState(trace);
            trace.EndRow();
        }

        job.Invariants?.TestAll();
    }

    private bool RunInSlices(in Job job, IRunProbe probe, double observedFrom)
    {
        for (double time = probe.Look(job.Model, observedFrom); time <= job.Plan.Until && double.IsFinite(time); time = probe.Look(job.Model, observedFrom))
        {
            if (!RunTo(time, job))
            {
                return false;
            }

            if (job.HasEnded)
            {
                break;
            }

            job.Model.Engine.Now = time;
        }

        return true;
    }

    /// <summary>Runs the events due by a time. False means that the replication is no longer wanted.</summary>
    private bool RunTo(double time, in Job job)
    {
        ref Engine engine = ref job.Model.Engine;
        while (engine.RunBatch(job.Model, time, job.Trace, job.Invariants))
        {
            if (!GoesOn(engine, job.Replication))
            {
                return false;
            }
        }

        return true;
    }

    private readonly record struct Job(IModel Model, RunPlan Plan, int Replication, TraceWriter? Trace, InvariantTester? Invariants)
    {
        public bool HasEnded => Model.Engine.Stopped || !(Plan.HasUntil || Model.Engine.HasPending);
    }
}
