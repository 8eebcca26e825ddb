using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>One replication to run.</summary>
internal readonly record struct StudyJob(Case Case, int Number, IRunProbe? Probe = null);

/// <summary>Runs replications of any cases on all cores. Jobs before a failed one go on, so that the fault reported does not depend on the threads.</summary>
/// <param name="jobs">What to run.</param>
/// <param name="finished">Is told of some finished jobs at a time, from any thread.</param>
/// <param name="cancellation">Ends it early.</param>
internal sealed class JobBatch(IReadOnlyList<StudyJob> jobs, Action<IReadOnlyList<StudyJob>> finished, CancellationToken cancellation)
{
    private const int StackSize = 16 << 20;
    private const int LargestChunk = 1024;

    // Long enough to hide the cost of claiming and recording, short enough that a kill loses next to nothing.
    private static readonly TimeSpan ChunkTime = TimeSpan.FromMilliseconds(1);

    private readonly object gate = new();
    private long claimed;
    private volatile int firstFailed = int.MaxValue;
    private Exception? failure;

    /// <summary>The trace of the first job.</summary>
    public TraceWriter? Trace { get; init; }

    public void Run(int threads)
    {
        threads = Math.Clamp(jobs.Count, 1, threads);
        List<Thread> others = [.. Enumerable.Range(1, threads - 1).Select(_ => new Thread(() => Work(threads), StackSize) { IsBackground = true, Name = "Replications" })];
        others.ForEach(thread => thread.Start());
        Work(threads);
        others.ForEach(thread => thread.Join());
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    private bool IsWanted(int index) => index < firstFailed && !cancellation.IsCancellationRequested;

    private void Work(int threads)
    {
        var worker = new Worker(this);
        var done = new List<StudyJob>();
        for (int chunk = 1; Volatile.Read(ref claimed) < jobs.Count && IsWanted((int)Volatile.Read(ref claimed));)
        {
            long started = Stopwatch.GetTimestamp();
            long count = Math.Clamp((jobs.Count - Volatile.Read(ref claimed)) / (4L * threads), 1, chunk);
            long end = Interlocked.Add(ref claimed, count);
            int index = (int)Math.Min(end - count, jobs.Count);
            try
            {
                for (; index < Math.Min(end, jobs.Count) && IsWanted(index) && worker.TryRun(jobs[index], index, index == 0 ? Trace : null); index++)
                {
                    done.Add(jobs[index]);

                    // A chunk sized for quick replications may have reached a case with slow ones.
                    if (chunk > 1 && Stopwatch.GetElapsedTime(started) > 20 * ChunkTime)
                    {
                        HandIn(done);
                    }
                }

                HandIn(done);
            }
            catch (Exception exception)
            {
                Fail(exception is SimulationException ? index : -1, exception);
            }

            chunk = Stopwatch.GetElapsedTime(started) < ChunkTime ? Math.Min(chunk * 2, LargestChunk) : Math.Max(chunk / 2, 1);
        }
    }

    private void HandIn(List<StudyJob> done)
    {
        lock (gate)
        {
            finished(done);
        }

        done.Clear();
    }

    private void Fail(int index, Exception exception)
    {
        lock (gate)
        {
            if (index < firstFailed)
            {
                (firstFailed, failure) = (index, exception);
                exception.Data["Scenario"] = index >= 0 && jobs[index].Case.Scenario.Values.Count > 0 ? jobs[index].Case.Scenario.Name : null;
            }
        }
    }

    private sealed class Worker(JobBatch batch) : Replicator
    {
        private readonly ReplicationRows rows = new();
        private int running;

        public bool TryRun(StudyJob job, int index, TraceWriter? trace)
        {
            running = index;
            rows.Reset(job.Number);
            if (!TryRun(job.Case.Source.Take(job.Number), job.Case.Plan, job.Number, rows, trace, job.Probe))
            {
                return false;
            }

            job.Case[job.Number] = new Replication(rows.Rows[0], rows.Numbers.ToArray());
            return true;
        }

        protected override bool GoesOn(in Engine engine, int replication) => batch.IsWanted(running);
    }
}
