using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes one routine's bound statements as C#.</summary>
/// <param name="globals">The names that a loop's counter must not hide.</param>
internal sealed class StatementWriter(CodeWriter writer, CellMap map, ClassNames names, TableRoutine routine, ISet<string> globals)
{
    private readonly ExpressionWriter values = new(names);
    private readonly List<string> locals = [.. routine.Parameters.Select(parameter => ((Reference)parameter).Variable.Name)];

    public void Write(IEnumerable<Statement> statements)
    {
        foreach (Statement statement in statements)
        {
            map.Mark(writer.Text.Length, statement.At);
            Write(statement);
        }
    }

    private void Write(Statement statement)
    {
        switch (statement)
        {
            case Assignment { Targets: [Reference only] } assignment:
                Assign(only, assignment.Symbol, assignment.Value);
                break;
            case Assignment chain:
                WriteChain(chain);
                break;
            case Put put:
                string record = string.Join(", ", put.Values.Select(values.Number));
                Change(put.Queue, indices => $"{values.Place(put.Queue.Variable, indices)}.Enqueue({(put.Values.Count > 1 ? $"({record})" : record)});");
                break;
            case Take take:
                WriteTake(take);
                break;
            case Empty { Queue: { Variable: var queue } target }:
                Change(target, indices => Creates(queue) ? Create(queue, indices, $"new {MemberWriter.QueueType(queue, names)}()") : $"{values.Place(queue, indices)}.Clear();");
                break;
            case Branch branch when IsIdle(branch):
                break;
            case Branch branch:
                WriteBlock($"if ({values.Condition(branch.Condition)})", branch.Then);
                WriteBlock(branch.Else.Count > 0 ? "else" : null, branch.Else);
                break;
            case Loop loop:
                WriteLoop(loop);
                break;
            case Rebinding arc:
                WriteRebinding(arc);
                break;
            case ArcSignal signal:
                IEnumerable<string> arguments = signal.Arguments.Select((value, i) => values.For(signal.Parameters[i], value));
                writer.Line($"{signal.Kind}{names.Event(signal.Name).TrimStart('@')}({string.Join(", ", signal.Kind == SignalKind.Schedule ? arguments.Prepend("0") : arguments)});");
                break;
            case Send { Message: var message }:
                writer.Line($"{names.Output(message.Name)}({string.Join(", ", message.Values.Select(values.Number))});");
                break;
            case Evaluation { Call: var call }:
                writer.Line($"{(call is HalfCall { Method.Returns: "long" or "float" } ? "_ = " : "")}{values.Call(call)};");
                break;
        }
    }

    // The arc on which a job leaves the system has a condition, but does nothing.
    private static bool IsIdle(Branch arc) =>
        Statement.Flatten(arc.Inner).All(statement => statement is Rebinding) && !arc.Condition.SelfAndDescendants().Any(StatementBinder.Varies);

    private void WriteRebinding(Rebinding arc)
    {
        HashSet<TableVariable> used = [.. Statement.Flatten(arc.Body).SelectMany(inner => inner.Expressions).SelectMany(root => root.SelfAndDescendants()).OfType<Reference>().Select(name => name.Variable)];
        foreach ((TableVariable local, Expr value) in arc.Pairs.Select(pair => (((Reference)pair.Name).Variable, pair.Value)).Where(pair => used.Contains(pair.Variable)))
        {
            writer.Line($"{(local.IsIndex ? "int" : "double")} {names.DeclareCounter(local, hidesAnother: true)} = {values.For(local, value)};");
        }

        Write(arc.Body);
    }

    private void WriteBlock(string? header, IEnumerable<Statement> body)
    {
        if (header is not null)
        {
            using (writer.Block(header))
            {
                Write(body);
            }
        }
    }

    // The initial row gives a state array its elements. A scratch array gets them wherever it is assigned.
    private bool Creates(TableVariable variable) => variable.Rank > 0 && (routine.Role == RoutineRole.Start || variable.Lifetime == Lifetime.Scratch) && variable is not { Lifetime: Lifetime.Scratch, Data: not null };

    private string Create(TableVariable array, string[] indices, string value) => $"{names.Of(array)} = {names.Cells}.With({names.Of(array)}, {string.Join(", ", indices)}, {value});";

    private string Local(string type, string purpose, string value)
    {
        string name = names.Identifiers.Fresh(purpose);
        writer.Line($"{type} {name} = {value};");
        return name;
    }

    private void Assign(Reference target, string symbol, Expr value)
    {
        TableVariable variable = target.Variable;
        bool isInt = variable is { IsIndex: true, Rank: 0 };
        (symbol, value) = isInt && symbol is not ("=" or "+=" or "-=") ? ("=", new Operation(value.At, symbol[..1], target, value)) : (symbol, value);
        string given = values.For(variable, value);
        Change(target, indices => (symbol, value.Constant) switch
        {
            ("=", _) when Creates(variable) => Create(variable, indices, given),
            ("+=" or "-=", 1) => $"{values.Place(variable, indices)}{symbol[0]}{symbol[0]};",
            _ => $"{values.Place(variable, indices)} {symbol} {given};",
        });
    }

    /// <summary>Writes a change, with what must be noted before and after it.</summary>
    private void Change(Reference target, Func<string[], string> statement)
    {
        TableVariable variable = target.Variable;
        bool isObserved = routine.Role != RoutineRole.Start && (variable.HasHistory || variable.Role == Role.Tally);
        string[] indices = [.. target.Parts.Select(index => isObserved ? Local("int", "index", values.Whole(index)) : values.Whole(index))];
        string at = string.Concat(indices.Select(index => ", " + index));
        writer.Lines(isObserved && variable.HasHistory && !Creates(variable) ? [$"{names.History(variable)}.Hold({values.Read(variable, indices)}, {names.BuiltIn("Now")}{at});"] : []);
        writer.Line(statement(indices));
        writer.Lines(isObserved && variable.HasHistory ? [$"{names.History(variable)}.Observe({values.Read(variable, indices)}{at});"] : []);
        if (isObserved && variable.Role == Role.Tally)
        {
            writer.Line($"{(variable.Rank == 0 ? names.Tally(variable) : $"{names.Cells}.TallyAt(ref {names.Tally(variable)}{at})")}.Add({values.Read(variable, indices)});");
        }
    }

    private void WriteChain(Assignment chain)
    {
        Expr value = chain.Value;
        if (value.Constant is null)
        {
            var shared = new TableVariable("", chain.At, Lifetime.RecordField, 0);
            values.Taken[shared] = Local("double", "value", values.Number(value));
            value = new Reference(chain.At, shared, []);
        }

        foreach (Reference target in chain.Targets.Reverse().Cast<Reference>())
        {
            Assign(target, "=", value);
        }
    }

    private void WriteTake(Take take)
    {
        string record = names.Identifiers.Fresh("taken");
        List<TableVariable> fields = take.Queue.Variable.Fields;
        Change(take.Queue, indices => $"var {record} = {values.Place(take.Queue.Variable, indices)}.Dequeue();");
        for (int i = 0; i < take.Targets.Count; i++)
        {
            values.Taken[fields[i]] = fields.Count == 1 ? record : $"{record}.Item{Literals.Of(i + 1)}";
            var field = new Reference(take.At, fields[i], []);
            Assign(take.Targets[i], "=", take.Targets[i].Variable.DropsFractions ? BuiltInCall.Truncating(field) : field);
        }
    }

    // The last value is computed once, so that the loop always ends.
    private void WriteLoop(Loop loop)
    {
        TableVariable variable = ((Reference)loop.Counter).Variable;
        (string first, string last) = (values.Whole(loop.First), values.Whole(loop.Last));
        string counter = names.DeclareCounter(variable, globals.Contains(variable.Name) || locals.Contains(variable.Name));
        string? kept = loop.Last.Constant is null ? names.Identifiers.Fresh("last") : null;
        locals.Add(variable.Name);
        WriteBlock($"for (int {counter} = {first}{(kept is null ? "" : $", {kept} = {last}")}; {counter} <= {kept ?? last}; {counter}++)", loop.Body);
        locals.RemoveAt(locals.Count - 1);
    }
}
