using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Flows;

/// <summary>The models audit themselves as they run, and a failed audit names its replication.</summary>
public class ChurnTests
{
    private const int Many = 400;

    [Fact]
    public void No_unit_or_entity_is_lost_and_nobody_waits_for_what_is_free()
    {
        var result = ResourceChurn.Replicate(_ => { }, Runs.Of(Many));

        result["Job.Out"].Is(60);
        result["Auditor.Out"].Is(1);
    }

    [Fact]
    public void The_work_done_is_the_work_asked_for()
    {
        var result = ResourceChurn.Replicate(model => model.IsCalm = true, Runs.Of(Many));

        Assert.All(Enumerable.Range(0, Many), run =>
            Assert.Equal(result["Asked"].Values[run], 600 * Enumerable.Range(0, 3).Sum(i => result[$"pool[{i}].Busy"].Values[run]), tolerance: 1e-6));
    }

    [Fact]
    public void No_item_is_lost_or_doubled_in_races()
    {
        var result = ItemChurn.Replicate(_ => { }, Runs.Of(Many));

        result["Trader.Out"].Is(150);
        result["Auditor.Out"].Is(1);
    }

    [Fact]
    public void Tracing_checking_and_threads_change_no_result()
    {
        string trace = Path.GetTempFileName();
        Func<RunOptions, RunResult>[] models = [options => ResourceChurn.Replicate(_ => { }, options), options => ItemChurn.Replicate(_ => { }, options)];
        foreach (var model in models)
        {
            for (int seed = 1; seed <= 8; seed++)
            {
                var plain = new RunOptions { Seed = seed, Replications = 3, Threads = 1 };
                string[] expected = Figures(model(plain));

                Assert.All([plain with { Trace = trace }, plain with { Check = true }, plain with { Threads = 3 }], options => Assert.Equal(expected, Figures(model(options))));
            }
        }

        File.Delete(trace);
    }

    [Theory]
    [InlineData(QueueOrder.Fifo)]
    [InlineData(QueueOrder.Lifo)]
    public void A_long_ranked_queue_is_in_the_order_of_a_plain_sort(QueueOrder order)
    {
        var random = new Random(5);
        var jobs = Enumerable.Range(0, 3000).Select(i => (Number: i, Priority: random.Next(3), Rank: random.Next(40), Quits: random.Next(3) == 0)).ToArray();
        var served = new List<int>();
        var desk = new Resource(0) { MaxCapacity = 1, Order = order };

        async Flow Job(int i)
        {
            await Delay(i / 100);
            using Grant grant = await desk.Seize(priority: jobs[i].Priority, rank: jobs[i].Rank, patience: jobs[i].Quits ? i % 7 : 1000);
            served.AddRange(grant.Granted ? [i] : []);
        }

        Stage.NotesOf(async _ => await AllOf([.. jobs.Select(job => Job(job.Number)), Stage.At(50, () => desk.Capacity = 1)]));

        Assert.Equal(jobs.Where(job => !job.Quits).OrderBy(job => (job.Priority, job.Rank, order == QueueOrder.Fifo ? job.Number : -job.Number)).Select(job => job.Number), served);
    }

    private static string[] Figures(RunResult result) => [$"{result.Events}", .. result.Statistics.Select(figure => $"{figure.Name} {string.Join(' ', figure.Values)}")];
}
