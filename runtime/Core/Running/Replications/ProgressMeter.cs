namespace Compiled.Simulation;

/// <summary>Adds up how far each thread has come, and reports that at intervals.</summary>
internal sealed class ProgressMeter(IProgress<RunProgress> progress, RunPlan plan)
{
    private const int IntervalMilliseconds = 100;

    private readonly Dictionary<int, (int Finished, double Current, long Events)> workers = [];
    private long due = Environment.TickCount64 + IntervalMilliseconds;
    private bool hasThrown;

    /// <summary>Notes one thread's totals, and the share done of the replication that it is in.</summary>
    public void Update(int worker, int finished, double current, long events)
    {
        lock (workers)
        {
            workers[worker] = (finished, current, events);
            if (!hasThrown && Environment.TickCount64 >= due)
            {
                Report();
                due = Environment.TickCount64 + IntervalMilliseconds;
            }
        }
    }

    private void Report()
    {
        int finished = workers.Values.Sum(worker => worker.Finished);
        double done = finished + workers.Values.Sum(worker => worker.Current);
        try
        {
            progress.Report(new RunProgress(finished, plan.Replications, done / plan.Replications, workers.Values.Sum(worker => worker.Events)));
        }
        catch
        {
            hasThrown = true;
            throw;
        }
    }
}
