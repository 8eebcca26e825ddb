namespace Compiled.Simulation.Tests.Reference;

internal sealed record Occurrence(double Time, int Priority, string Event, double[] Arguments);

/// <summary>A routine that has run, with the scalars as it left them.</summary>
internal sealed record TraceRow(Occurrence Occurrence, IReadOnlyDictionary<string, double> State);

/// <summary>
/// The run rules, written to be read and never to be fast. Making one runs the start routine;
/// call <see cref="Step"/> until it returns false, then <see cref="Close"/>.
/// </summary>
internal sealed class Interpreter
{
    private readonly ModelDescription model;
    private readonly History history;
    private readonly List<Occurrence> pending = [];
    private readonly List<TraceRow> trace = [];
    private bool warmingUp;

    /// <param name="script">What the first draws give. Null stands for any value.</param>
    public Interpreter(ModelDescription model, long seed = 1, int replication = 0, IEnumerable<double?>? script = null)
    {
        this.model = model;
        State = new ModelState(model, new DrawStreams(model, seed, replication) { Script = new(script ?? []) });
        history = new History(model, State);
        warmingUp = model.Warmup > 0;
        Run(model.Start, new Occurrence(0, 0, model.Start.Name, []));
        history.MarkCounters();
    }

    public ModelState State { get; }

    /// <summary>The scheduled events, in the order in which they would run.</summary>
    public IReadOnlyList<Occurrence> Pending => pending;

    public IReadOnlyList<TraceRow> Trace => trace;

    /// <summary>The number of events run, start routine aside.</summary>
    public int Events => trace.Count - 1;

    /// <summary>The number of events that cancels have removed.</summary>
    public int Cancelled { get; private set; }

    /// <summary>The answers that each edge's condition has given.</summary>
    public HashSet<(string Routine, Expression Condition, bool Holds)> Answers { get; } = [];

    public bool Stopped { get; private set; }

    /// <summary>Runs the next event, or returns false if the run is over.</summary>
    public bool Step()
    {
        if (Stopped || pending.Count == 0 || pending[0].Time > model.Until)
        {
            return false;
        }

        Occurrence next = pending[0];
        pending.RemoveAt(0);
        MoveClock(next.Time);
        Run(model.Events.Single(routine => routine.Name == next.Event), next);
        return true;
    }

    /// <summary>Ends the run by rule 3, and gives its statistics by name.</summary>
    public Dictionary<string, Figures> Close()
    {
        if (!Stopped && model.Until is { } until)
        {
            MoveClock(until);
        }

        Dictionary<string, Figures> statistics = history.TimeAverages();
        foreach (Statement statement in model.Finish?.Body ?? [])
        {
            Execute(statement);
        }

        foreach ((string name, Figures figures) in history.TalliesCountersAndResults())
        {
            statistics.Add(name, figures);
        }

        return statistics;
    }

    private void MoveClock(double time)
    {
        if (warmingUp && time >= model.Warmup)
        {
            warmingUp = false;
            State.Now = model.Warmup;
            history.Restart();
        }

        history.Hold(time - State.Now);
        State.Now = time;
    }

    private void Run(Routine routine, Occurrence occurrence)
    {
        State.Arguments = occurrence.Arguments;
        foreach (Statement statement in routine.Body)
        {
            Execute(statement);
        }

        foreach (Edge edge in routine.Edges)
        {
            Take(routine, edge);
        }

        trace.Add(new TraceRow(occurrence, new Dictionary<string, double>(State.Scalars)));
        Stopped |= model.StopWhen is not null && State.Holds(model.StopWhen);
    }

    private void Take(Routine origin, Edge edge)
    {
        bool holds = State.Holds(edge.Condition);
        Answers.UnionWith(edge.Condition is null ? [] : [(origin.Name, edge.Condition, holds)]);
        if (!holds)
        {
            return;
        }

        switch (edge)
        {
            case ScheduleEdge schedule:
                Schedule(schedule.Target, schedule.Delay ?? new Constant(0), schedule.Arguments, schedule.Priority);
                break;
            case CancelEdge cancel:
                Cancel(cancel.Target, cancel.Arguments, cancel.All);
                break;
        }
    }

    private void Schedule(string target, Expression delay, IReadOnlyList<Expression> arguments, int priority)
    {
        double time = State.Now + State.Evaluate(delay);
        int ahead = pending.Count(other => other.Time < time || (other.Time == time && other.Priority <= priority));
        pending.Insert(ahead, new Occurrence(time, priority, target, [.. arguments.Select(State.Evaluate)]));
    }

    private bool Cancel(string target, IReadOnlyList<Expression>? arguments, bool all)
    {
        double[]? wanted = arguments?.Select(State.Evaluate).ToArray();
        List<Occurrence> matches = [.. pending
            .Where(other => other.Event == target && (wanted is null || other.Arguments.SequenceEqual(wanted)))
            .Take(all ? int.MaxValue : 1)];
        Cancelled += pending.RemoveAll(other => matches.Contains(other, ReferenceEqualityComparer.Instance));
        return matches.Count > 0;
    }

    private void Execute(Statement statement)
    {
        switch (statement)
        {
            case Assign assign:
                State.Write(assign.Target, State.Evaluate(assign.Value));
                break;
            case Increase increase:
                State.Write(increase.Target, State.Evaluate(increase.Target) + increase.Amount);
                break;
            case ReplaceArray replace:
                List<double> kept = replace.KeepElements ? State.Lists[replace.Array] : [];
                State.Lists[replace.Array] = [.. Enumerable.Range(0, replace.Length).Select(index => kept.ElementAtOrDefault(index))];
                break;
            case Enqueue enqueue:
                State.Lists[enqueue.Queue].Add(State.Now);
                break;
            case Dequeue dequeue:
                State.Lists[dequeue.Tally].Add(State.Now - State.Lists[dequeue.Queue][0]);
                State.Lists[dequeue.Queue].RemoveAt(0);
                break;
            case Observe observe:
                State.Lists[observe.Tally].Add(State.Evaluate(observe.Value));
                break;
            case When guarded when State.Holds(guarded.Condition):
                Execute(guarded.Then);
                break;
            case Repeat repeat:
                Enumerable.Repeat(repeat.Body, repeat.Times).ToList().ForEach(Execute);
                break;
            case ScheduleCall call:
                Schedule(call.Target, call.Delay, call.Arguments, call.Priority);
                break;
            case CancelCall call when Cancel(call.Target, call.Arguments, all: false):
                Execute(call.IfFound);
                break;
            case StopCall:
                Stopped = true;
                break;
        }
    }
}
