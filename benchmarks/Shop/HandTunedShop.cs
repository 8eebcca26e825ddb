using System.Runtime.CompilerServices;

namespace Benchmarks.Shop;

/// <summary>
/// The shop tuned by hand: a clock per machine and one for arrivals, a short sorted array for the jobs that are
/// moving, the routes flattened into one table of operations, and variates drawn in blocks.
/// </summary>
internal sealed class HandTunedShop
{
    private const int Capacity = 1024;

    private readonly Operation[] operations;
    private readonly int[] firstOperation = new int[3];
    private readonly Station[] stations = [new(), new(), new(), new()];
    private readonly double[] exponentials = new double[512];
    private readonly ExponentialBlocks blocks;
    private readonly PlainRandom random;

    // The next to arrive is the last. The first is a sentinel.
    private readonly (double Time, Job Job)[] moving = new (double, Job)[Capacity];
    private int lastMoving;
    private Clocks finish;
    private PlainTally timeInSystem = new();
    private int unused;

    private HandTunedShop(int seed)
    {
        (blocks, random) = (new ExponentialBlocks(seed), new PlainRandom(~seed & int.MaxValue));
        var data = new ShopData();
        List<Operation> all = [];
        foreach ((int type, int[] route) in data.Routes.Index())
        {
            firstOperation[type] = all.Count;
            all.AddRange(data.MeanTimes[type].Select((mean, step) =>
                new Operation(type, route[step], mean, route[step + 1] < ShopData.Stations ? data.MoveTimes[route[step]][route[step + 1]] : -1)));
        }

        operations = [.. all];
        moving[0].Time = double.PositiveInfinity;
        ((Span<double>)finish).Fill(double.PositiveInfinity);
    }

    public static QueueStatistics[] Simulate(int seed) => new HandTunedShop(seed).Run();

    private QueueStatistics[] Run()
    {
        for (double arrival = 0; arrival <= ShopData.Until; arrival += ShopData.Gap)
        {
            RunUpTo(arrival);
            Enter(new Job(firstOperation[ShopData.TypeOf(random.NextDouble())], arrival), arrival);
        }

        return [.. stations.Select(station => timeInSystem.With(station.Length.Close(station.Tail - station.Head, ShopData.Until)))];
    }

    private void RunUpTo(double arrival)
    {
        while (true)
        {
            double low = double.MinNative(finish[0], finish[1]), high = double.MinNative(finish[2], finish[3]);
            double done = double.MinNative(low, high), moved = moving[lastMoving].Time;
            if (double.MinNative(done, moved) > arrival)
            {
                return;
            }

            if (moved < done)
            {
                Enter(moving[lastMoving--].Job, moved);
            }
            else
            {
                int pair = (high < low ? 1 : 0) * 2;
                Unload(pair + (finish[pair + 1] < finish[pair] ? 1 : 0), done);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(Job job, double now)
    {
        int at = operations[job.Operation].Station;
        Station station = stations[at];
        if (finish[at] > double.MaxValue)
        {
            Load(station, at, job, now);
            return;
        }

        station.Length.Hold(station.Tail - station.Head, now);
        station.Waiting[station.Tail++ & (Capacity - 1)] = job;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(Station station, int at, Job job, double now)
    {
        if (unused == 0)
        {
            blocks.Fill(exponentials, 1);
            unused = exponentials.Length;
        }

        ref Operation operation = ref operations[job.Operation];
        finish[at] = now + ((operation.Type != station.SetUpFor ? 1 : 0) * ShopData.SetupTime) + (operation.MeanTime * exponentials[--unused]);
        (station.SetUpFor, station.InWork) = (operation.Type, job);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unload(int at, double now)
    {
        Station station = stations[at];
        Job job = station.InWork;
        finish[at] = double.PositiveInfinity;
        if (station.Tail != station.Head)
        {
            station.Length.Hold(station.Tail - station.Head, now);
            Load(station, at, station.Waiting[station.Head++ & (Capacity - 1)], now);
        }

        double move = operations[job.Operation].MoveTime;
        if (move < 0)
        {
            timeInSystem.Add(now - job.Arrived);
            return;
        }

        int hole = ++lastMoving;
        for (; moving[hole - 1].Time <= now + move; hole--)
        {
            moving[hole] = moving[hole - 1];
        }

        moving[hole] = (now + move, job with { Operation = job.Operation + 1 });
    }

    /// <param name="MoveTime">To the next operation, or negative after the last.</param>
    private readonly record struct Operation(int Type, int Station, double MeanTime, double MoveTime);

    private readonly record struct Job(int Operation, double Arrived);

    [InlineArray(ShopData.Stations)]
    private struct Clocks
    {
        private double first;
    }

    private sealed class Station
    {
        public readonly Job[] Waiting = new Job[Capacity];
        public PlainAverage Length = new();
        public Job InWork;
        public int Head, Tail, SetUpFor;
    }
}
