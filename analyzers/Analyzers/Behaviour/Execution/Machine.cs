using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

internal enum Precision
{
    /// <summary>Every outcome is one that the real model can have. The clock is not known.</summary>
    Exact,

    /// <summary>The same with a clock that is known for events at fixed times, and lies between those times for the others.</summary>
    Zoned,

    /// <summary>The same with a known clock, for which each delay is given a few sample values.</summary>
    Clocked,

    /// <summary>Every outcome of the real model is among those found, and so are others.</summary>
    Covering,
}

/// <summary>The work that the checks may do. It is counted in steps, so that every machine finds the same.</summary>
internal sealed class Budget(long steps, CancellationToken cancellation)
{
    public long Left { get; set; } = steps;

    public bool IsSpent
    {
        get
        {
            cancellation.ThrowIfCancellationRequested();
            return Left <= 0;
        }
    }
}

/// <summary>What a routine is run on.</summary>
/// <param name="Pending">Null if cancels are to have no effect.</param>
/// <param name="Serial">How many events and draws the run has had, which orders the events and varies the samples.</param>
/// <param name="Turn">Null if no scan is to follow.</param>
internal readonly record struct Situation(Store Store, Appointment[]? Pending = null, int Serial = 0, Value? Now = null, Turn? Turn = null);

/// <summary>What a scan must know of the routine that it follows.</summary>
/// <param name="Fired">Null for the start routine.</param>
/// <param name="DueNow">The other events that are due at this instant.</param>
internal sealed record Turn(Appointment? Fired, Appointment[] DueNow);

/// <summary>Runs code in every way that it can go. It repeats the run with the next combination of choices until there is none.</summary>
internal sealed partial class Machine(ModelCode code, Usage usage, Precision precision, Budget budget)
{
    private const int MostOutcomes = 300;
    private const int MostChoices = 24;
    private const int MostCalls = 12;

    private readonly List<(int Taken, int Count)> choices = [];
    private readonly List<(int Place, Node Node)> lowered = [];
    private int nextChoice;
    private int calls;
    private Flow flow;
    private Value returned;
    private Value[] locals = [];
    private Situation situation;
    private Outcome outcome = null!;
    private Store store = null!;

    private enum Flow
    {
        Normal,
        Break,
        Continue,
        Return,
        Halt,
    }

    public Precision Precision => precision;

    public Layout? Layout { get; set; }

    /// <summary>Whole numbers from this size up are told apart only where a search needs the exact value.</summary>
    public double Large { get; set; } = double.PositiveInfinity;

    /// <summary>Whether large numbers become "at least <see cref="Large"/>", so that there are finitely many states.</summary>
    public bool Saturates { get; init; }

    /// <summary>Whether a count below zero is a fault, and the invariants are tested.</summary>
    public bool Judges { get; init; } = true;

    /// <summary>Whether each outcome lists its accesses.</summary>
    public bool Logs { get; init; }

    /// <summary>Whether functions keep their last bits, which differ between machines.</summary>
    public bool IsPrecise { get; init; }

    /// <summary>Whether every draw is simply unknown, so that whatever is known holds for all draws.</summary>
    public bool HidesDraws { get; init; }

    /// <summary>Is told each time an edge's condition is decided, or code that can fail is reached.</summary>
    public Action<Node, bool>? Observer { get; init; }

    /// <summary>A value as the model's author would write it.</summary>
    public string Show(int place, Store state) => Layout?.OwnerOf(place) is >= 0 and int owner && code.Globals[owner].IsFlag ? (state[place].Number != 0 ? "true" : "false") : state[place].ToString();

    public List<Outcome> Run(RoutineCode routine, Value[] arguments, Situation given) => Run(routine.Procedure.Body, routine.Procedure.Locals, arguments, given, Conclude);

    /// <param name="then">Runs after each way through the body that gets to its end.</param>
    public List<Outcome> Run(Node body, int localCount, Value[] arguments, Situation given, Action? then = null)
    {
        List<Outcome> outcomes = [];
        choices.Clear();
        do
        {
            (situation, nextChoice, flow, calls, keepsNewPlaces) = (given, 0, Flow.Normal, 0, Layout is null);
            outcome = new Outcome(store = given.Store.Copy());
            lowered.Clear();
            locals = new Value[Math.Max(localCount, arguments.Length)];
            arguments.CopyTo(locals, 0);
            budget.Left -= 20 + (store.Count >> 6);
            outcome.Result = Evaluate(body);
            (flow == Flow.Halt ? null : then)?.Invoke();
            Finish();
            if (outcomes.Count == MostOutcomes || (outcomes.Count > 0 && budget.IsSpent))
            {
                GiveUp();
                choices.Clear();
            }

            outcome.IsCutShort = flow == Flow.Halt;
            outcome.HadChoice = choices.Count > 0;
            outcomes.Add(outcome);
        }
        while (Advance());

        return outcomes;
    }

    private bool Advance()
    {
        while (choices.Count > 0 && choices[^1].Taken + 1 == choices[^1].Count)
        {
            choices.RemoveAt(choices.Count - 1);
        }

        if (choices.Count > 0)
        {
            choices[^1] = (choices[^1].Taken + 1, choices[^1].Count);
        }

        return choices.Count > 0;
    }

    private int Pick(int count)
    {
        if (count == 1 || flow == Flow.Halt)
        {
            return 0;
        }

        if (nextChoice == MostChoices)
        {
            GiveUp();
            return 0;
        }

        choices.AddRange(nextChoice == choices.Count ? [(0, count)] : []);
        return choices[nextChoice++].Taken;
    }

    private Value GiveUp()
    {
        outcome.IsSample = true;
        flow = Flow.Halt;
        return Value.Unknown;
    }

    private Value Lose(Node node)
    {
        outcome.Lost ??= flow == Flow.Halt ? null : node;
        flow = Flow.Halt;
        return Value.Unknown;
    }

    private Value Fail(FaultKind kind, Node node, int place, string detail, bool endsRun = true)
    {
        if (flow != Flow.Halt)
        {
            outcome.Faults.Add(new Fault(kind, node, place, detail));
            flow = endsRun ? Flow.Halt : flow;
        }

        return Value.Unknown;
    }

    private Value Evaluate(Node node)
    {
        budget.Left--;
        Node[] parts = node.Parts;
        return flow != Flow.Normal ? Value.Unknown : node.Op switch
        {
            Op.Constant => new Value(node.Number),
            Op.Global => Read(node.Index),
            Op.Local => locals[node.Index],
            Op.Element => PlaceOf(node) is >= 0 and int place ? Read(place) : Value.Unknown,
            Op.Field => Evaluate(parts[0]).Tag is Value[] fields && node.Index < fields.Length ? fields[node.Index] : Value.Unknown,
            Op.Clock => situation.Now ?? Value.Unknown,
            Op.Opaque => Array.Exists(EvaluateAll(parts), part => part.IsPointer) && !node.Flag ? Lose(node) : Value.Unknown,
            Op.Lost => Lose(node),
            >= Op.Add and <= Op.Remainder => Arithmetic(node.Op, Evaluate(parts[0]), Evaluate(parts[1]), node.Flag),
            >= Op.Less and <= Op.Equal => Compare(node.Op, Evaluate(parts[0]), Evaluate(parts[1]), parts),
            Op.Not => Evaluate(parts[0]) is { IsExact: true } truth ? Value.Of(truth.Number == 0) : Value.UnknownTruth,
            Op.Truncate or Op.Floor => Round(node.Op, Evaluate(parts[0])),
            Op.Min or Op.Max => Extreme(node.Op, Evaluate(parts[0]), Evaluate(parts[1])),
            Op.Function => Function(node),
            Op.Choose => Branch(node),
            Op.Assign => Assign(node),
            Op.Step => Step(node),
            Op.Block => Sequence(parts),
            Op.Loop => Repeat(node),
            Op.Return => Leave(Evaluate(parts[0]), Flow.Return),
            Op.Break or Op.Continue => Leave(default, node.Op == Op.Break ? Flow.Break : Flow.Continue),
            Op.Throw => Leave(default, Flow.Halt),
            Op.Call => Call(node),
            Op.Record => new Value(0, EvaluateAll(parts)),
            Op.Draw => Draw(node),
            Op.Schedule => Schedule(node),
            Op.Cancel => Cancel(node),
            Op.List => List(node),
            Op.Stop => Value.Of(outcome.Stops = true),
            _ => OnCollection(node),
        };
    }

    private Value[] EvaluateAll(Node[] nodes, int skipped = 0)
    {
        Value[] values = nodes.Length == skipped ? [] : new Value[nodes.Length - skipped];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Evaluate(nodes[skipped + i]);
        }

        return values;
    }

    private Value Sequence(Node[] steps)
    {
        Value last = default;
        foreach (Node step in steps)
        {
            last = Evaluate(step);
        }

        return last;
    }

    private Value Leave(Value value, Flow how)
    {
        (returned, flow) = flow == Flow.Normal ? (value, how) : (returned, flow);
        return value;
    }

    private Value Call(Node node)
    {
        var frame = new Value[node.Callee!.Locals];
        for (int i = 0; i < node.Parts.Length; i++)
        {
            frame[i] = Evaluate(node.Parts[i]);
        }

        (Value[] outer, locals) = (locals, frame);
        Value result = calls++ < MostCalls ? Evaluate(node.Callee.Body) : Lose(node);
        (result, flow) = flow == Flow.Return ? (returned, Flow.Normal) : (result, flow);
        (locals, calls) = (outer, calls - 1);
        return result;
    }

    private bool? Decide(Value truth) => truth.IsExact ? truth.Number != 0 : precision == Precision.Covering ? Pick(2) == 0 : null;

    private Value Branch(Node node)
    {
        if (Decide(Evaluate(node.Parts[0])) is { } holds)
        {
            Observe(node is { Edge: null, Activity: null } ? null : node, holds);
            return Evaluate(node.Parts[holds ? 1 : 2]);
        }

        // Which arm runs is not known, but if neither does more than store, it is enough to forget what they store.
        return Usage.OnlyStores(node.Parts[1]) && Usage.OnlyStores(node.Parts[2]) && Forget(node.Parts[1]) && Forget(node.Parts[2]) ? Value.Unknown : Lose(node);
    }

    private void Observe(Node? node, bool truth) => (node is null || flow == Flow.Halt ? null : Observer)?.Invoke(node!, truth);

    private bool Forget(Node arm) => arm.Op switch
    {
        Op.Assign or Op.Step => arm.Parts[0].Op is Op.Global or Op.Local && !Evaluate(arm.Parts[0]).IsPointer && Forget(arm.Parts[1]) && Blur(arm),
        Op.Global or Op.Local => !Evaluate(arm).IsPointer,
        _ => Array.TrueForAll(arm.Parts, Forget),
    };

    private bool Blur(Node change)
    {
        Log(change.Parts[0].Root, change, Value.Unknown);
        return Put(change.Parts[0], Value.Unknown);
    }

    private Value Repeat(Node node)
    {
        while (flow == Flow.Normal && (Decide(Evaluate(node.Parts[0])) ?? Lose(node).IsExact))
        {
            Evaluate(node.Parts[1]);
            flow = flow == Flow.Continue ? Flow.Normal : flow;
            Evaluate(node.Parts[2]);
            _ = budget.IsSpent ? GiveUp() : default;
        }

        flow = flow == Flow.Break ? Flow.Normal : flow;
        return default;
    }

    private Value Read(int place)
    {
        Value value = store[place];
        Log(place, null, Value.Unknown);
        if (value.IsExact && Layout?.IsIgnored(place) == false)
        {
            outcome.Context = Value.Mix(outcome.Context, new Value(value.IsWhole ? Math.Min(value.Number, Large) : 0).Hash());
        }

        return value;
    }

    private void Log(int place, Node? writer, Value amount)
    {
        if (Logs && place >= 0)
        {
            outcome.Accesses.Add(new Access(place, writer, amount));
        }
    }

    private void Write(int place, Value value)
    {
        keepsNewPlaces |= place < situation.Store.Count && value.IsPointer && value.Tag != store[place].Tag;
        store[place] = value;
        if (place < situation.Store.Count && (Layout is null || !outcome.Touched.Contains(place)))
        {
            budget.Left -= Layout is null ? 0 : outcome.Touched.Count >> 4;
            outcome.Touched.Add(place);
        }
    }

    private Value Assign(Node node)
    {
        int place = node.Parts[0].Op == Op.Element ? PlaceOf(node.Parts[0], forWriting: true) : -1;
        Value value = Evaluate(node.Parts[1]);
        Log(node.Parts[0].Op == Op.Global ? node.Parts[0].Index : place, node, Value.Unknown);
        if (place >= 0)
        {
            Write(place, value);
        }

        return place >= 0 || (node.Parts[0].Op == Op.Element ? !value.IsPointer : Put(node.Parts[0], value)) ? value : Lose(node);
    }

    // False if an array or queue would get out of sight.
    private bool Put(Node target, Value value)
    {
        switch (target.Op)
        {
            case Op.Local:
                locals[target.Index] = value;
                return true;
            case Op.Global or Op.Element when (target.Op == Op.Global ? target.Index : PlaceOf(target, forWriting: true)) is >= 0 and int place:
                Write(place, value);
                return true;
            case Op.Field when Evaluate(target.Parts[0]).Tag is Value[] fields && target.Index < fields.Length:
                Value[] changed = [.. fields];
                changed[target.Index] = value;
                return Put(target.Parts[0], new Value(0, changed));
            case Op.Opaque:
                Evaluate(target);
                return !value.IsPointer;
            default:
                return target.Op is Op.Field or Op.Element && !value.IsPointer;
        }
    }

    private Value Step(Node node)
    {
        Node target = node.Parts[0];
        int place = target.Op == Op.Global ? target.Index : target.Op == Op.Element ? PlaceOf(target, forWriting: true) : -1;
        Value before = place >= 0 ? Read(place) : target.Op == Op.Element ? Value.Unknown : Evaluate(target);
        Value amount = Evaluate(node.Parts[1]);
        Value after = Arithmetic(node.Number > 0 ? Op.Add : Op.Subtract, before, amount, isWholeType: false);
        if (place >= 0)
        {
            Write(place, after);
            Log(place, node, amount.IsExact ? new Value(node.Number * amount.Number) : Value.Unknown);
            lowered.AddRange(after.Low < 0 && before.Low >= 0 && after.IsWhole && Usage.ChangeIn(node)!.Value.Change == Change.Lowers ? [(place, node)] : []);
        }
        else if (target.Op != Op.Element && !Put(target, after))
        {
            Lose(node);
        }

        return node.Flag ? before : after;
    }
}
