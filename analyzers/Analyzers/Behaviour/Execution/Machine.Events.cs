using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

internal sealed partial class Machine
{
    /// <summary>The invariants that some run could not decide.</summary>
    public HashSet<int> UndecidedInvariants { get; } = [];

    private Value Schedule(Node node)
    {
        Value delay = Current(Evaluate(node.Parts[0]));
        Value priority = Evaluate(node.Parts[1]);
        Value[] arguments = EvaluateAll(node.Parts, skipped: 2);
        Observe(node, true);
        if (delay is { IsExact: true, Number: < 0 })
        {
            return Fail(FaultKind.NegativeDelay, node, -1, $"The delay is {delay}");
        }

        // The run goes on with the draws that are not negative, if there are any.
        if (delay.Tag is Scaled && BoundsOf(delay).Low < 0)
        {
            Fail(FaultKind.NegativeDelay, node, -1, "This delay can be negative", endsRun: BoundsOf(delay).High <= 0);
            IsBelow(delay, 0, forced: false);
        }

        keepsNewPlaces |= Array.Exists(arguments, argument => argument.IsPointer);
        outcome.Scheduled.Add(new Appointment(node, (int)priority.Number, situation.Serial + outcome.Scheduled.Count)
        {
            Delay = delay,
            Arguments = arguments,
            Member = node.Activity is { } activity ? new Member(activity, [.. locals.Take(activity.Parameters)]) : null,
        });
        return priority.IsExact || situation.Pending is null ? default : Lose(node);
    }

    private Value Cancel(Node node)
    {
        Value[] wanted = Array.ConvertAll(EvaluateAll(node.Parts), Settle);
        if (situation.Pending is not { } pending)
        {
            return Value.UnknownTruth;
        }

        if (code.Events[node.Index].Activity is { } activity)
        {
            return CancelOldest(activity, node, wanted, pending);
        }

        List<Appointment> matches = [];
        foreach (Appointment entry in pending.Concat(outcome.Scheduled).Where(entry => entry.Event == node.Index && !outcome.Cancelled.Exists(done => done.Removed == entry)))
        {
            bool? matching = Value.Match(wanted, entry.Arguments);
            matches.AddRange(Decide(matching is { } known ? Value.Of(known) : Value.UnknownTruth) ?? Lose(node).IsExact ? [entry] : []);
        }

        // Whether the one picked can be the earliest is for the search to say.
        IEnumerable<Appointment> removed = node.Flag || matches.Count == 0 ? matches : [matches[Pick(matches.Count)]];
        outcome.Cancelled.AddRange(removed.Select(entry => new Cancellation(entry, node.Flag ? [] : [.. matches.Where(other => other != entry)])));
        return Value.Of(matches.Count > 0);
    }

    private void Conclude()
    {
        if (Judges)
        {
            Judge();
        }

        if (flow == Flow.Normal && !outcome.Stops && situation.Turn is { } turn)
        {
            Scan(turn);
        }
    }

    private void Finish()
    {
        if (flow == Flow.Halt)
        {
            return;
        }

        store.Count = keepsNewPlaces ? store.Count : situation.Store.Count;
        for (int place = situation.Store.Count; place < store.Count; place++)
        {
            store[place] = Lasting(store[place]);
            store.Hash += Layout?.HashOf(place, store[place]) ?? 0;
        }

        foreach (int place in outcome.Touched)
        {
            Value value = Layout?.IsScratch(place) == true ? Value.Unknown : Layout?.IsIgnored(place) == true ? Forgotten(store[place]) : Lasting(store[place]);
            store[place] = value;
            store.Hash += Layout is null ? 0 : Layout.HashOf(place, value) - Layout.HashOf(place, situation.Store[place]);
        }

        foreach (Appointment entry in outcome.Scheduled)
        {
            entry.Arguments = entry.Arguments.Length == 0 || entry.IsBeginning ? entry.Arguments : Array.ConvertAll(entry.Arguments, Lasting);
            entry.Identity = Value.Mix((ulong)entry.Event, Value.Hash(entry.Arguments));
            foreach (Member member in entry is { IsBeginning: false, Member: { Activity.IsCancelled: true } own } ? [own] : entry.Candidates)
            {
                entry.Identity = Value.Mix(entry.Identity, member.Identity);
            }
        }

        foreach (Appointment entry in outcome.Scheduled)
        {
            entry.Delay = precision == Precision.Clocked ? Settle(entry.Delay, alternatives: outcome.Scheduled.Count > 4 ? 1 : 2) : Current(entry.Delay);
        }
    }

    private void Judge()
    {
        foreach ((int place, Node node) in lowered)
        {
            int variable = Layout?.OwnerOf(place) ?? -1;
            if (variable >= 0 && store[place].Low < 0 && usage.IsCount(variable, node.Parts[1] is { Op: Op.Constant, Number: 1 or -1 }) && Layout!.First[place].Low >= 0)
            {
                Fail(FaultKind.NegativeCount, node, place, store[place].ToString(), endsRun: store[place].High < 0);
            }
        }

        for (int i = 0; i < code.Invariants.Count && flow == Flow.Normal; i++)
        {
            Value holds = Evaluate(code.Invariants[i].Test);
            if (!holds.IsExact || flow == Flow.Halt)
            {
                // An invariant changes nothing, so the run can go on without its answer.
                UndecidedInvariants.Add(i);
                outcome.Faults.RemoveAll(_ => flow == Flow.Halt);
                (flow, outcome.Lost) = (Flow.Normal, null);
            }
            else if (holds.Number == 0)
            {
                Fail(FaultKind.BrokenInvariant, code.Invariants[i].Test, i, "", endsRun: false);
            }
        }
    }

    private Value Forgotten(Value value) => value.Tag is Scaled or Value[] && Current(value) is { IsExact: false } ? Value.Unknown : Current(value);

    /// <summary>A value in the form in which it can outlive its routine.</summary>
    private Value Lasting(Value value)
    {
        if (value.Tag is Value[] parts)
        {
            return Saturates && parts.Length > Large ? new Value(0, Array.Empty<Value>()) : new Value(0, Array.ConvertAll(parts, Lasting));
        }

        value = Settle(value);
        return !Saturates || value.IsPointer || value == Value.Unset ? value
            : !value.IsWhole || value.Low < -Large ? (value.IsExact ? value : Value.Unknown)
            : value.High < Large && value.IsExact ? value

            // What may have dropped just below the limit is split into that number and the rest.
            : value.Low < Large && value.Low >= 0 && Pick((int)(Math.Min(Large, value.High) - value.Low) + 1) + value.Low is var exact && exact < Large ? new Value(exact)
            : value.Low < 0 ? Value.Unknown
            : Value.Between(Large, double.PositiveInfinity, isWhole: true);
    }
}
