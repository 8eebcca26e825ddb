using System.Runtime.CompilerServices;
using CsCheck;

namespace Compiled.Simulation.Tests;

public class QueueTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_queue_behaves_like_a_plain_list(bool ranked, bool report)
    {
        var script = Gen.Select(Gen.Int[0, 99], Gen.Int[0, 30], Gen.Int[0, 4]).Array[0, 400];
        var random = new PCG(1, 1);
        for (int i = 0; i < 200; i++)
        {
            Replay(script.Generate(random, null, out _), ranked, report);
        }
    }

    [Fact]
    public void Items_from_before_the_run_enter_at_zero_and_a_later_queue_was_empty()
    {
        var early = new Fifo<int>(report: true);
        early.Enqueue(1);
        using var run = new ManualRun();
        run.Engine.Now = 6;
        var late = new Fifo<int>(report: true);
        late.Enqueue(early.Dequeue());
        early.Monitor.Close(0, 8);
        late.Monitor.Close(1, 8);
        Assert.Equal<double[]>([6, 0.75, 0.25], [early.Monitor.Wait.Mean, early.Monitor.Length.MeanFrom(0), late.Monitor.Length.MeanFrom(0)]);
    }

    [Fact]
    public void A_restart_forgets_the_past_but_not_when_items_entered()
    {
        using var run = new ManualRun();
        var queue = new Fifo<int>(report: true);
        queue.Enqueue(1);
        queue.Enqueue(2);
        run.Engine.Now = 1;
        queue.Dequeue();
        queue.Monitor.Restart(1, 10);
        run.Engine.Now = 12;
        queue.Dequeue();
        queue.Monitor.Close(0, 20);
        Assert.Equal<double[]>([12, 0.2, 1], [queue.Monitor.Wait.Mean, queue.Monitor.Length.MeanFrom(10), queue.Monitor.Length.Max]);
    }

    [Fact]
    public void Misuse_is_refused()
    {
        Fifo<int> fifo = new();
        RankedQueue<int> ranked = new();
        Assert.All<Func<int>>(
            [fifo.Dequeue, fifo.Peek, ranked.Dequeue, ranked.Peek],
            read => Assert.Contains("the queue is empty", Assert.Throws<InvalidOperationException>(() => read()).Message, StringComparison.Ordinal));
        Assert.Throws<ArgumentException>(() => ranked.Enqueue(1, double.NaN));

        fifo.Enqueue(1);
        ranked.Enqueue(1, 0);
        Assert.All<Action>(
            [() => _ = fifo[1], () => _ = ranked[-1], () => fifo.RemoveAt(-1), () => ranked.RemoveAt(1)],
            use => Assert.Throws<ArgumentOutOfRangeException>(use));
        Assert.Throws<InvalidOperationException>(() => fifo.Count(item => { fifo.Enqueue(fifo.Dequeue()); return true; }));
        Assert.Throws<InvalidOperationException>(() => ranked.Count(item => { ranked.Enqueue(ranked.Dequeue(), 0); return true; }));
    }

    [Fact]
    public void Items_that_left_are_not_kept_alive()
    {
        Fifo<object> fifo = new(), clearedFifo = new();
        RankedQueue<object> ranked = new(), clearedRanked = new();
        WeakReference item = PassThrough();
        GC.Collect();
        Assert.False(item.IsAlive);
        GC.KeepAlive((fifo, clearedFifo, ranked, clearedRanked));

        [MethodImpl(MethodImplOptions.NoInlining)]
        WeakReference PassThrough()
        {
            object job = new();
            for (int i = 0; i < 6; i++)
            {
                fifo.Enqueue(job);
                clearedFifo.Enqueue(job);
                ranked.Enqueue(job, i);
                clearedRanked.Enqueue(job, i);
            }

            for (int i = 0; i < 2; i++)
            {
                fifo.RemoveAt(2);
                ranked.RemoveAt(2);
                _ = (fifo.Remove(job), ranked.Remove(job), fifo.Dequeue(), ranked.Dequeue());
            }

            clearedFifo.Clear();
            clearedRanked.Clear();
            return new WeakReference(job);
        }
    }

    private static void Replay((int Action, int Item, int Small)[] script, bool ranked, bool report)
    {
        using var run = new ManualRun();
        Fifo<int> fifo = new(report);
        RankedQueue<int> heap = new(report);
        WaitingLine line = ranked ? heap : fifo;
        List<(int Item, int Rank, double Entered)> plain = [];
        List<double> waits = [];
        double area = 0;
        foreach ((int action, int item, int small) in script)
        {
            area += plain.Count * (item % 3);
            double now = run.Engine.Now += item % 3;
            int found = plain.FindIndex(entry => entry.Item == item);
            switch (action)
            {
                case < 55:
                    int rank = ranked ? small : 0;
                    plain.Insert(plain.Count(entry => entry.Rank <= rank), (item, rank, now));
                    Either(() => heap.Enqueue(item, rank), () => fifo.Enqueue(item));
                    break;
                case < 78:
                    Assert.Equal(plain.Count > 0, ranked ? heap.TryDequeue(out int served) : fifo.TryDequeue(out served));
                    Assert.Equal(plain.FirstOrDefault().Item, served);
                    waits.AddRange(plain.Take(1).Select(entry => now - entry.Entered));
                    plain.RemoveRange(0, Math.Min(1, plain.Count));
                    break;
                case < 88:
                    Assert.Equal(found >= 0, ranked ? heap.Contains(item) : fifo.Contains(item));
                    Assert.Equal(found >= 0, ranked ? heap.Remove(item) : fifo.Remove(item));
                    plain.RemoveRange(Math.Max(0, found), found >= 0 ? 1 : 0);
                    break;
                case < 94 when plain.Count > 0:
                    int index = item % plain.Count;
                    Either(() => heap.RemoveAt(index), () => fifo.RemoveAt(index));
                    plain.RemoveAt(index);
                    break;
                case 99 when small == 0:
                    Either(heap.Clear, fifo.Clear);
                    plain.Clear();
                    break;
                default:
                    Assert.Equal(plain.Select(entry => entry.Item), (IReadOnlyList<int>)line);
                    break;
            }

            Assert.True(plain.Count == line.Count);
            Assert.True(plain.Count > 0 == (ranked ? heap.TryPeek(out int next) : fifo.TryPeek(out next)) && plain.FirstOrDefault().Item == next);
        }

        Assert.Equal(report, line.Monitor is not null);
        if (report)
        {
            line.Monitor.Close(line.Count, run.Engine.Now);
            Assert.Equal(area / run.Engine.Now, line.Monitor.Length.MeanFrom(0));
            Assert.Equal((waits.Count, waits.Sum()), (line.Monitor.Wait.Count, line.Monitor.Wait.Sum));
        }

        void Either(Action onHeap, Action onFifo) => (ranked ? onHeap : onFifo)();
    }
}
