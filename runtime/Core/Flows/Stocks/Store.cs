using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Items that flows put in and take out, first in, first out. Its waiters are those who want to take.</summary>
/// <param name="capacity">The most items. With 0, each put waits for a taker.</param>
public sealed class Store<T>(int capacity = int.MaxValue) : ItemFacility<T>
{
    private readonly Fifo<T> items = new();
    private Takers takers = null!;
    private Putters putters = null!;
    private Level level;

    /// <summary>The most items.</summary>
    public int Capacity { get; } = capacity >= 0 ? capacity : throw Cells.Fault(Invariant($"A store's capacity must be zero or more, but is {capacity}."));

    /// <inheritdoc/>
    public override int Count => Read(items.Count);

    /// <summary>Waits for room, and puts an item in.</summary>
    public Flow Put(T item)
    {
        _ = Run;
        return putters.Request(item);
    }

    /// <summary>Waits for an item, and takes the oldest.</summary>
    /// <param name="filter">Which items will do. It is asked once about each, so it should look only at the item.</param>
    public Flow<T> Take(Func<T, bool>? filter = null)
    {
        _ = Run;
        return takers.Request(filter);
    }

    /// <summary>Puts an item in if there is room. Events and activities can do this too.</summary>
    public bool TryPut(T item) => TryPut(item, null);

    /// <summary>Takes the oldest item, if there is one.</summary>
    public bool TryTake([System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out T item)
    {
        bool isThere = TryTake(null, null, out item);
        if (isThere)
        {
            Refill();
        }

        return isThere;
    }

    /// <summary>Takes the item at an index.</summary>
    public T Remove(int index = 0)
    {
        T item = this[index];
        items.RemoveAt(index);
        Refill();
        return item;
    }

    private protected override T ItemAt(int index) => items[index];

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        (takers, putters, level) = (new Takers(joined, this), new Putters(joined, this), new Level(joined.ObservedFrom));
    }

    private protected override void Restart(double now)
    {
        base.Restart(now);
        level.Restart(now);
    }

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
        sink.Figure(own, "Count", level.Closed(now));
        base.Report(sink, own, now);
    }

    private protected override void WriteState(TraceWriter trace, string own) => trace.Variable(own + ".Count", items.Count);

    private void Refill()
    {
        if (items.Count < Capacity && putters.Line.First is not Ticket.None and int id)
        {
            items.Enqueue(putters.ValueOf(id));
            putters.Let(id);
        }

        Observe();
    }

    private void Observe()
    {
        level.Set(items.Count, Run.Now);
        NoteChange();
    }

    // In a race, a put does not serve the take that it beats, nor the other way round.
    private bool TryPut(T item, Branch? putter)
    {
        FlowRun run = Run;
        for (int id = takers.Line.First; id != Ticket.None; id = run.Tickets[id].Next)
        {
            if (putter?.Beats(run.Frames[run.Tickets[id].Strand]) != true && takers.Accepts(id, item))
            {
                takers.Give(id, item);
                return true;
            }
        }

        bool hasRoom = items.Count < Capacity;
        if (hasRoom)
        {
            items.Enqueue(item);
            Observe();
        }

        return hasRoom;
    }

    private bool TryTake(Func<T, bool>? filter, Branch? taker, [System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)] out T item)
    {
        FlowRun run = Run;
        if ((filter is null ? Math.Min(0, items.Count - 1) : FindIndex(filter)) is >= 0 and int index)
        {
            item = items[index];
            items.RemoveAt(index);
            return true;
        }

        for (int id = putters.Line.First; id != Ticket.None; id = run.Tickets[id].Next)
        {
            item = putters.ValueOf(id);
            if (taker?.Beats(run.Frames[run.Tickets[id].Strand]) != true && filter?.Invoke(item) != false)
            {
                putters.Let(id);
                return true;
            }
        }

        item = default;
        return false;
    }

    private sealed class Putters(FlowRun run, Store<T> store) : CarryingDesk<T>(run, null, givesValue: false)
    {
        public override string Describe(int id) => $"room in {store}";

        protected override void Arrive(Frame strand, int id)
        {
            using Service.Pause pause = new(Run);
            bool isIn = store.TryPut(ValueOf(id), strand as Branch);
            Enter(id);
            if (isIn)
            {
                Let(id);
            }
        }
    }

    private sealed class Takers(FlowRun run, Store<T> store) : CarryingDesk<(Func<T, bool>? Filter, T Item)>(run, store), IGives<T>
    {
        public Flow<T> Request(Func<T, bool>? filter) => Request((filter, default!));

        public bool Accepts(int id, T item) => ValueOf(id).Filter?.Invoke(item) != false;

        public void Give(int id, T item)
        {
            SetValue(id, (null, item));
            Let(id);
        }

        T IGives<T>.Result(Frame strand) => Result(strand).Item;

        public override string Describe(int id) => $"an item of {store}";

        protected override void Arrive(Frame strand, int id)
        {
            using Service.Pause pause = new(Run);
            bool isThere = store.TryTake(ValueOf(id).Filter, strand as Branch, out T? item);
            Enter(id);
            if (isThere)
            {
                Give(id, item!);
                store.Refill();
            }
        }
    }
}
