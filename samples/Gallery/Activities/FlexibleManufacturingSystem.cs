using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Six machines, two places for loading and unloading, a central buffer and one vehicle. Times are in seconds.
/// A job returns to the buffer after every step. The vehicle's duties are activities, written in the order of their urgency.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 10.5, with our own times.
/// </summary>
[Model(Until = 288_000, Scan = Scan.AfterEachEvent)]
public partial class FlexibleManufacturingSystem
{
    const int Machines = 6;
    const int Fixture = Machines;
    const int Exit = Machines + 1;
    const double ApproachAndPick = 23 + 13;
    const double CarryAndDrop = 40 + 13;

    [Parameter] public int Pallets = 8;
    [Parameter] public int Jobs = int.MaxValue;
    [Parameter] public bool Refixturing;

    /// <summary>How far a step's time may lie from its mean, as a share of it.</summary>
    [Parameter] public double Spread = 0.5;

    record struct Job(int Number, int Step);

    [TimeAverage] bool VehicleBusy;
    [Counter] int Unloaded;
    [Result] readonly double[] UnloadedAt = new double[8];

    // In the central buffer, by where they go next.
    readonly Fifo<Job>[] buffered = [.. Enumerable.Range(0, Exit + 1).Select(_ => new Fifo<Job>())];
    readonly Fifo<Job>[] input = [.. Enumerable.Range(0, Machines).Select(_ => new Fifo<Job>())];
    readonly Fifo<Job>[] finished = [.. Enumerable.Range(0, Machines).Select(_ => new Fifo<Job>())];
    readonly Fifo<Job>[] output = [.. Enumerable.Range(0, Machines).Select(_ => new Fifo<Job>())];
    readonly bool[] inputTaken = new bool[Machines], tableTaken = new bool[Machines], outputTaken = new bool[Machines];
    readonly Fifo<Job> loaded = new(), picked = new(), fed = new(), toUnload = new(), toRefixture = new();
    int places = 2;
    int started;
    int destination;

    (int Station, double Time) StepOf(Job job) => (job.Number % 4, job.Step) switch
    {
        (1, var step) when Refixturing => step switch { 0 => (1, 1500), 1 => (4, 360), 2 => (Fixture, 420), 3 => (2, 1200), 4 => (5, 540), _ => (Exit, 0) },
        (var type, 0) => (type, 2400 + (300 * type)),
        (_, 1) => (4, 360),
        (_, 2) => (5, 540),
        _ => (Exit, 0),
    };

    double TimeOf(Job job) => StepOf(job).Time * Uniform(1 - Spread, 1 + Spread);

    [Activity(If = "Pallets > 0 && places > 0 && started < Jobs", Duration = "307", End = nameof(Loaded))]
    Job Load() { Pallets--; places--; return new Job(started++, 0); }
    void Loaded(Job job) => loaded.Enqueue(job);

    [Activity(If = "toUnload.Count > 0", Duration = "241", End = nameof(Left))]
    Job Unload() => toUnload.Dequeue();

    void Left(Job job)
    {
        Pallets++;
        places++;
        Unloaded++;
        if (job.Number < UnloadedAt.Length)
        {
            UnloadedAt[job.Number] = Now;
        }
    }

    [Activity(If = "toRefixture.Count > 0", Duration = "TimeOf(job)", End = nameof(Refixtured))]
    Job Refixture() => toRefixture.Dequeue();
    void Refixtured(Job job) => loaded.Enqueue(job with { Step = job.Step + 1 });

    [Activity(Over = "0..Machines", If = "input[m].Count > 0 && !tableTaken[m]", Duration = "19", End = nameof(Fed))]
    Job Feed(int m) { tableTaken[m] = true; return input[m].Dequeue(); }
    void Fed(int m, Job job) { inputTaken[m] = false; fed.Enqueue(job); }

    [Activity(If = "fed.Count > 0", Duration = "TimeOf(job)", End = nameof(Processed))]
    Job Process() => fed.Dequeue();
    void Processed(Job job) => finished[StepOf(job).Station].Enqueue(job with { Step = job.Step + 1 });

    [Activity(Over = "0..Machines", If = "finished[m].Count > 0 && !outputTaken[m]", Duration = "19", End = nameof(Removed))]
    Job Remove(int m) { outputTaken[m] = true; return finished[m].Dequeue(); }
    void Removed(int m, Job job) { tableTaken[m] = false; output[m].Enqueue(job); }

    [Activity(Over = "0..Machines", If = "!VehicleBusy && buffered[m].Count > 0 && !inputTaken[m]", Duration = "ApproachAndPick", End = nameof(Picked))]
    Job Supply(int m) { inputTaken[m] = true; return Fetch(buffered[m].Dequeue(), m); }

    [Activity(Over = "0..Machines", If = "!VehicleBusy && output[m].Count > 0", Duration = "ApproachAndPick", End = nameof(Cleared))]
    Job Clear(int m) => Fetch(output[m].Dequeue(), -1);
    void Cleared(int m, Job job) { outputTaken[m] = false; picked.Enqueue(job); }

    [Activity(If = "!VehicleBusy && loaded.Count > 0", Duration = "ApproachAndPick", End = nameof(Collected))]
    Job Collect() => Fetch(loaded.Dequeue(), -1);
    void Collected(Job job) { places++; picked.Enqueue(job); }

    [Activity(Over = "Fixture..(Exit + 1)", If = "!VehicleBusy && buffered[need].Count > 0 && places > 0", Duration = "ApproachAndPick", End = nameof(Picked))]
    Job Return(int need) { places--; return Fetch(buffered[need].Dequeue(), need); }

    void Picked(Job job) => picked.Enqueue(job);

    [Activity(If = "picked.Count > 0", Duration = "CarryAndDrop", End = nameof(Dropped))]
    Job Carry() => picked.Dequeue();

    void Dropped(Job job)
    {
        VehicleBusy = false;
        switch (destination)
        {
            case < 0: buffered[StepOf(job).Station].Enqueue(job); break;
            case Fixture: toRefixture.Enqueue(job); break;
            case Exit: toUnload.Enqueue(job); break;
            default: input[destination].Enqueue(job); break;
        }
    }

    Job Fetch(Job job, int to) { VehicleBusy = true; destination = to; return job; }
}
