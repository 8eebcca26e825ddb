using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Binds one routine's statements, and notes on each variable how it is changed.</summary>
internal sealed class StatementBinder(Scope scope, ExpressionBinder values, RoutineRole role, Func<ArcSignal, ArcSignal> bindSignal, TableProblems problems)
{
    public List<Statement> Bind(IEnumerable<Statement> statements)
    {
        var bound = new List<Statement>();
        foreach (Statement statement in statements)
        {
            problems.Try(() => bound.AddRange(Bind(statement)));

            // Also after an error, so that it causes no others.
            values.SetSoFar?.UnionWith((statement as Assignment)?.Targets.OfType<Mention>().Select(target => scope.Variable(target.Name)).OfType<TableVariable>() ?? []);
        }

        return bound;
    }

    /// <summary>Whether evaluating it once more, or once less, can make a difference.</summary>
    public static bool Varies(Expr part) => part is BuiltInCall { Function.Kind: FunctionKind.Draw } or HalfCall or ListCall or DiskRead;

    private static bool IsClock(Expr value) => value is Clock || (value is Operation { Symbol: "+" } sum && sum.Parts.Any(IsClock));

    private static bool IsGain(Expr amount) => !(amount.Constant < 0) && amount is not Operation { Symbol: "-", Parts.Count: 1 };

    // Whether the value is the target plus something, as in x = x + a + b.
    private static bool AddsTo(Reference target, Expr value)
    {
        bool IsTarget(Expr part) => part is Reference reference && reference.Variable == target.Variable
            && reference.Parts.Zip(target.Parts, (first, second) => first.At.Text.Replace(" ", "") == second.At.Text.Replace(" ", "")).All(same => same);

        return value is Operation { Symbol: "+", Parts: [var left, var right] } && (((IsTarget(left) || AddsTo(target, left)) && IsGain(right)) || (IsTarget(right) && IsGain(left)));
    }

    private List<Statement> Bind(Statement statement) => statement switch
    {
        Assignment { Symbol: "~" } when role == RoutineRole.Start => throw statement.At.Error(
            "In the Initialize row, '~' names a distribution, so it needs a plain name, outside If and For. Write '=' to draw once, or put the distribution where it is used."),
        Assignment assignment => BindAssignment(assignment),
        Move move => [BindMove(move)],
        Branch branch => [new Branch(branch.At, values.Value(branch.Condition), Bind(branch.Then), Bind(branch.Else))],
        Loop loop => [BindLoop(loop)],
        Rebinding arc => [BindRebinding(arc)],
        Send send => [send with { Message = send.Message with { Values = [.. send.Message.Values.Select(values.Value)] } }],
        Drop drop => [new Take(drop.At, Written(values.Place(drop.List), WriteKind.Other, null), [])],
        ArcSignal signal => [bindSignal(signal)],
        Evaluation { Call: Mention call } when values.Bind(call) is (StopCall or HalfCall or ListCall) and var bound => [new Evaluation(call.At, bound)],
        Reading when role == RoutineRole.Start => [],
        Reading => throw statement.At.Error("Data is read before the run, so Read belongs in the Initialize row."),
        _ => throw statement.At.Error($"{statement.At.Quoted} changes nothing."),
    };

    private List<Statement> BindAssignment(Assignment assignment)
    {
        Reference[] targets = [.. assignment.Targets.Select(values.Place)];
        if (targets.FirstOrDefault(target => target.Variable.IsQueue) is { } queue)
        {
            return assignment.Symbol == "=" && targets.All(target => target.Variable.IsQueue) && (scope.IsEmptyQueue(assignment.Value) || assignment.Value.Constant == 0)
                ? [.. targets.Select(target => new Empty(assignment.At, Written(target, WriteKind.Other, null)))]
                : throw queue.At.Error($"'{queue.Variable.Name}' is a queue of records. Change it with 'x → {queue.At.Text}', '{queue.At.Text} → x' or '{queue.At.Text} = Φ'.");
        }

        string symbol = assignment.Symbol == "~" ? "=" : assignment.Symbol;
        Expr value = values.Value(assignment.Value);
        Expr result = symbol == "=" ? value : new Operation(assignment.At, symbol[..1], targets[0], value);
        WriteKind kind = AddsTo(targets[0], result) ? WriteKind.Adds : IsClock(result) ? WriteKind.StoresClock : WriteKind.Other;
        if (targets.Any(target => target.Variable.DropsFractions) && !(symbol != "/=" && value.Constant % 1 == 0))
        {
            // From here on a target is evaluated twice: to be written, and to be read.
            if (targets.Skip(symbol == "=" ? 1 : 0).SelectMany(target => target.SelfAndDescendants()).FirstOrDefault(Varies) is { } call)
            {
                throw call.At.Error($"Assign {call.At.Quoted} to a variable first, and use that as the index.");
            }

            if (targets.Length > 1)
            {
                return [.. assignment.Targets.Select((target, i) => assignment with { Targets = [target], Value = assignment.Targets.ElementAtOrDefault(i + 1) ?? assignment.Value }).Reverse().SelectMany(BindAssignment)];
            }

            result = value = BuiltInCall.Truncating(result);
            symbol = "=";
        }

        return [new Assignment(assignment.At, [.. targets.Select(target => Written(target, kind, result))], symbol, value)];
    }

    private Reference Written(Reference target, WriteKind kind, Expr? source)
    {
        target.Variable.Writes.Add(target.Variable.Lifetime switch
        {
            Lifetime.LoopCounter => throw target.At.Error("The counter of a For cannot be changed inside it."),
            Lifetime.ActivityParameter or Lifetime.ArcValue => throw target.At.Error(
                $"'{target.Variable.Name}' is a parameter, so it cannot be changed. Use another name, which a BTO Name such as 'Served(x)' can carry to the end."),
            _ => (role, kind),
        });
        target.Variable.Sources.AddRange(source is null ? [] : [source]);
        values.SetSoFar?.Add(target.Variable);
        return target;
    }

    private Statement BindMove(Move move)
    {
        bool IsQueue(Expr side) => side is Mention mention && (scope.Variable(mention.Name) ?? scope.Variable(scope.Respell(mention.Name) ?? "")) is { IsQueue: true };
        bool isPut = move.From is Group || (move.To is not Group && IsQueue(move.To) && !IsQueue(move.From));
        Expr side = isPut ? move.To : move.From;
        if (!IsQueue(side) || IsQueue(isPut ? move.From : move.To))
        {
            throw move.At.Error("An arrow needs a queue on exactly one side. Make one in the Initialize row, as in 'Q = Φ' or 'For s = 1~n { Q[s] = Φ }'.");
        }

        Reference queue = Written(values.Place(side), WriteKind.Other, null);
        Expr record = isPut ? move.From : move.To;
        IReadOnlyList<Expr> items = record is Group { Brackets: Brackets.Round } ? record.Parts : [record];
        List<TableVariable> fields = queue.Variable.Fields;
        fields.AddRange(fields.Count > 0 ? [] : items.Select(_ => new TableVariable(queue.Variable.Name, record.At, Lifetime.RecordField, 0)));
        if (fields.Count != items.Count)
        {
            throw record.At.Error($"The records of '{queue.Variable.Name}' have {fields.Count} value{(fields.Count == 1 ? "" : "s")}, as in cell {fields[0].At.Place.Cell}, but this has {items.Count}.");
        }

        if (isPut)
        {
            Expr[] given = [.. items.Select(values.Value)];
            Enumerable.Range(0, given.Length).ToList().ForEach(i => fields[i].Sources.Add(given[i]));
            return new Put(move.At, queue, given);
        }

        return new Take(move.At, queue, [.. items.Select(values.Place).Select((target, i) => !target.Variable.IsQueue
            ? Written(target, WriteKind.Other, new Reference(target.At, fields[i], []))
            : throw target.At.Error($"'{target.Variable.Name}' is a queue, so it cannot take a value from another."))]);
    }

    // All the values are computed from the old names.
    private Rebinding BindRebinding(Rebinding arc)
    {
        Expr[] given = [.. arc.Pairs.Select(pair => values.Value(pair.Value))];
        TableVariable[] locals = [.. arc.Pairs.Select((pair, i) => new TableVariable(((Mention)pair.Name).Name, pair.Name.At, Lifetime.ArcValue, 0) { Sources = { given[i] } })];
        scope.Locals.AddRange(locals);
        List<Statement> body = Bind(arc.Body);
        scope.Locals.RemoveAll(locals.Contains);
        return new Rebinding(arc.At, [.. locals.Select((local, i) => ((Expr)new Reference(local.At, local, []), given[i]))], body);
    }

    private Loop BindLoop(Loop loop)
    {
        var name = (Mention)loop.Counter;
        var counter = new TableVariable(name.Name, name.At, Lifetime.LoopCounter, 0) { IsIndex = true };
        (Expr first, Expr last) = (values.Value(loop.First), values.Value(loop.Last));
        values.Indices.AddRange([first, last]);

        // In a loop, a later statement may well have run before.
        HashSet<TableVariable>? setBefore = values.SetSoFar;
        values.SetSoFar = null;
        scope.Locals.Add(counter);
        List<Statement> body = Bind(loop.Body);
        scope.Locals.Remove(counter);
        values.SetSoFar = setBefore;
        setBefore?.UnionWith(Statement.Flatten(body).SelectMany(inner => (inner as Assignment)?.Targets ?? (inner as Take)?.Targets ?? []).Select(target => ((Reference)target).Variable));
        return new Loop(loop.At, new Reference(name.At, counter, []), first, last, body);
    }
}
