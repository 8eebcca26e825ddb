using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes a table as the attributed class that means the same. From there on it is compiled like any other.</summary>
/// <param name="forPeople">Whether the class is to be kept and edited, rather than generated in each build.</param>
internal sealed class ClassWriter(BoundModel model, string className, CSharpHalf? half, bool forPeople)
{
    private readonly CodeWriter writer = forPeople ? new CodeWriter() : CodeWriter.ForFile();
    private readonly ClassNames names = new(new Identifiers([className, .. half?.Type.MemberNames ?? [], .. half?.Type.GetTypeMembers().Select(type => type.Name) ?? []]), !forPeople);
    private readonly Dictionary<string, TableRoutine> routines = model.Routines.ToDictionary(routine => routine.Name.Name);
    private readonly HashSet<string> globals = [.. model.Variables.Select(variable => variable.Name)];

    public CellMap Map { get; } = new();

    /// <summary>A setting that must be whole can be an int itself, unless something else is assigned to it.</summary>
    public static bool IsInt(TableVariable variable) => variable.IsIndex || (MustBeWhole(variable) && variable.Writes.Count == 0);

    public static string QueueType(TableVariable queue, ClassNames names) =>
        $"{names.Api("Fifo")}<{(queue.Fields.Count > 1 ? $"({string.Join(", ", queue.Fields.Select(_ => "double"))})" : "double")}>";

    public string Write()
    {
        ReserveNames();
        writer.Lines(forPeople ? ["using System;", "using Compiled.Simulation;", "using Compiled.Simulation.CompilerServices;"] : []);
        writer.Gap();
        writer.Lines(half?.Type.ContainingNamespace is { IsGlobalNamespace: false } space ? [$"namespace {space.ToDisplayString()};"] : []);
        writer.Gap();
        Map.Mark(0, model.Routines[0].Name.At);
        if (half?.Type.Has("Model") != true)
        {
            Stretch start = model.Routines[0].Name.At;
            WriteAttribute("Model", model.Run.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => ($"{pair.Key} = ", (string?)ExpressionWriter.Literal(pair.Value.Value), pair.Value.At))
                .Append(("Scan = ", model.Activities.Count == 0 ? null : $"{names.Api("Scan")}.{model.Scan}", start)), start);
        }

        using (writer.Block($"{(half is null ? "public " : "")}partial class {className}"))
        {
            foreach (TableVariable variable in model.Variables)
            {
                Map.Mark(writer.Text.Length, variable.At);
                WriteVariable(variable);
            }

            foreach (TableRoutine routine in model.Routines)
            {
                WriteRoutine(routine, names.Of(routine), routine.Role.ToString(), () => routine.Edges.ToList().ForEach(WriteEdge));
            }

            foreach (BoundActivity activity in model.Activities)
            {
                WriteRoutine(activity.Begin, names.Of(activity.Begin), null, () => WriteAttribute("Activity", ActivityAttribute.PartsOf(activity, names), activity.Row.Name.At));
                WriteRoutine(activity.End, names.End(activity), null, () => { });
            }

            foreach ((Stretch at, Expr test) in model.Invariants)
            {
                string name = names.Identifiers.Fresh("Holds");
                Map.Mark(writer.Text.Length, at);
                writer.Line($"{Marks(at.Text, name, "Invariant")}bool {name} => {new ExpressionWriter(names).Condition(test)};");
            }

            writer.Lines(names.Support.Values);
        }

        return writer.ToString();
    }

    private static bool MustBeWhole(TableVariable variable) =>
        (variable.FeedsIndex || variable.DropsFractions) && variable.Setting is { } setting && setting == Math.Floor(setting) && Math.Abs(setting) <= int.MaxValue;

    private static IEnumerable<TableVariable> ParametersOf(TableRoutine routine) => routine.Parameters.Select(parameter => ((Reference)parameter).Variable);

    // Variables get the first choice of names, since C# code may use them. A built-in must know whether its name is taken.
    private void ReserveNames()
    {
        List<Statement> statements = [.. model.AllRoutines.SelectMany(routine => Statement.Flatten(routine.Body))];
        _ = model.Variables.Select(names.Of).Concat(statements.OfType<Signal>().Select(signal => signal.Name).Distinct().Select(names.Signalled))
            .Concat(model.Routines.Concat(model.Activities.Select(activity => activity.Begin)).Select(names.Of)).Concat(model.Activities.Select(names.End))
            .Concat(model.AllRoutines.SelectMany(ParametersOf).Select(parameter => names.Plain(parameter.Name)))
            .Concat(statements.OfType<Loop>().Select(loop => names.Plain(((Reference)loop.Counter).Variable.Name))).ToList();
    }

    private string Marks(string name, string identifier, params string?[] attributes) =>
        attributes.Append(identifier.TrimStart('@') == name ? null : $"Name({Literals.Of(name)})").OfType<string>().ToList() is { Count: > 0 } all ? $"[{string.Join(", ", all.Select(names.Api))}] " : "";

    private void WriteVariable(TableVariable variable)
    {
        string name = names.Of(variable);
        string? role = variable.Role switch { Role.TimeAverage => "TimeAverage", Role.Counter => "Counter(KeepsValue = true)", Role.Result => "Result", _ => null };
        string brackets = variable.Rank == 0 ? "" : $"[{new string(',', variable.Rank - 1)}]";
        string element = variable.IsQueue ? QueueType(variable, names) : variable.Rank == 0 && IsInt(variable) ? "int" : "double";
        bool isParameter = variable.Setting is not null && (IsInt(variable) || !MustBeWhole(variable));
        string value = (variable.Rank, variable.Data) switch
        {
            (0, _) => variable.IsQueue ? "new()" : isParameter ? Setting(variable) : "0",
            (1, null) => "[]",
            (_, null) => $"new {element}[{string.Join(", ", Enumerable.Repeat("0", variable.Rank))}]",
            (_, var data) => $"{names.Cells}.From(new double{brackets} {Grid(data, variable.Rank)})",
        };
        string modifiers = isParameter ? "public " : variable is { IsQueue: true, Rank: 0 } ? "readonly " : "";
        writer.Line($"{Marks(variable.Label, name, isParameter ? "Parameter" : null, role)}{modifiers}{element}{brackets} {name} = {value};");
        if (variable.Setting is not null && !isParameter)
        {
            writer.Line($"{Marks(variable.Label, FirstValueOf(variable), "Parameter")}public int {FirstValueOf(variable)} = {Setting(variable)};");
        }

        if (variable.Role == Role.Tally)
        {
            writer.Line($"{Marks(variable.Label, names.Tally(variable))}{(variable.Rank == 0 ? "readonly " : "")}{names.Api("Tally")}{brackets} {names.Tally(variable)} = {(variable.Rank == 0 ? "new()" : "[]")};");
        }
    }

    private static string Setting(TableVariable variable) => MustBeWhole(variable) ? Literals.Of((long)variable.Setting!.Value) : ExpressionWriter.Literal(variable.Setting!.Value);

    private string FirstValueOf(TableVariable variable) => names.Identifiers.For("first", variable, variable.Name + "_first");

    // NaN marks the elements that the data leaves out.
    private static string Grid(IReadOnlyList<(int[] Indices, double Value)> data, int rank)
    {
        int[] lengths = [.. Enumerable.Range(0, rank).Select(dimension => data.Max(entry => entry.Indices[dimension]) + 1)];
        string[] items = [.. Enumerable.Repeat("double.NaN", lengths.Aggregate((size, length) => size * length))];
        foreach ((int[] indices, double value) in data)
        {
            items[Enumerable.Range(0, rank).Aggregate(0, (position, i) => (position * lengths[i]) + indices[i])] = ExpressionWriter.Literal(value);
        }

        foreach (int length in lengths.Skip(1).Reverse())
        {
            items = [.. Enumerable.Range(0, items.Length / length).Select(row => $"{{ {string.Join(", ", items, row * length, length)} }}")];
        }

        return rank == 1 ? $"{{ {string.Join(", ", items)} }}" : $"\n    {{\n        {string.Join(",\n        ", items)},\n    }}";
    }

    private void WriteRoutine(TableRoutine routine, string name, string? role, Action writeAttributes)
    {
        TableVariable[] changed = [.. ParametersOf(routine).Where(parameter => parameter.Writes.Count > 0)];
        static string TypeOf(TableVariable parameter) => parameter.IsIndex ? "int" : "double";
        writer.Gap();
        Map.Mark(writer.Text.Length, routine.Name.At);
        writer.Lines(changed.Select(parameter => $"{TypeOf(parameter)} {names.Of(parameter)};"));
        writer.Lines(Marks(routine.Name.Name, name, role).TrimEnd() is { Length: > 0 } marks ? [marks] : []);
        writeAttributes();
        Map.Mark(writer.Text.Length, routine.At);
        using (writer.Block($"void {name}({string.Join(", ", ParametersOf(routine).Select(parameter => $"{TypeOf(parameter)} {names.Plain(parameter.Name)}"))})"))
        {
            writer.Lines(changed.Select(parameter => $"{names.Of(parameter)} = {names.Plain(parameter.Name)};"));
            writer.Lines(routine.Role != RoutineRole.Start ? [] : model.Variables.Select(TakeSetting).OfType<string>());
            new StatementWriter(writer, Map, names, routine, globals).Write(routine.Body);
        }

        writer.Gap();
    }

    private string? TakeSetting(TableVariable variable) =>
        variable.Setting is double.NaN ? $"{names.Cells}.Require({names.Of(variable)}, {Literals.Of(variable.Name)});"
        : MustBeWhole(variable) && !IsInt(variable) ? $"{names.Of(variable)} = {FirstValueOf(variable)};"
        : null;

    private void WriteEdge(TableEdge edge)
    {
        var values = new ExpressionWriter(names);
        IEnumerable<string> arguments = edge.Arguments.Zip(routines[edge.Destination].Parameters, (value, parameter) => values.For(((Reference)parameter).Variable, value));
        static string? Quoted(string? code) => code is null ? null : Literals.Of(code);
        (string Name, string? Value, Stretch At)[] parts =
        [
            ("", $"nameof({names.Event(edge.Destination)})", edge.Cells.Destination),
            ("If = ", Quoted(edge.Condition is null ? null : values.Condition(edge.Condition)), edge.Cells.Condition),
            ("After = ", Quoted(edge.Delay is null ? null : values.Number(edge.Delay)), edge.Cells.Delay),
            ("With = ", Quoted(edge.Arguments.Count == 0 ? null : string.Join(", ", arguments)), edge.Arguments.Count == 0 ? edge.Cells.Destination : ListOf(edge)),
            ("Priority = ", edge is { Action: EdgeAction.Schedule, Priority: not 0 } ? Literals.Of(edge.Priority) : null, edge.Cells.Priority),
            ("All = ", edge.Action == EdgeAction.CancelAll ? "true" : null, edge.Cells.Action),
        ];
        WriteAttribute(edge.Action == EdgeAction.Schedule ? "Schedule" : "Cancel", parts, edge.Cells.Destination);
    }

    private static Stretch ListOf(TableEdge edge) => edge.Cells.Arguments is var cell && cell.Cell == edge.Cells.Destination.Cell ? cell.Slice(1, cell.Length - 2) : cell;

    private void WriteAttribute(string attribute, IEnumerable<(string Name, string? Value, Stretch At)> given, Stretch whole)
    {
        (string Name, string Value, Stretch At)[] parts = [.. given.Where(part => part.Value is not null).Select(part => (part.Name, part.Value!, part.At))];
        string line = $"[{names.Api(attribute)}{(parts.Length == 0 ? "" : $"({string.Join(", ", parts.Select(part => part.Name + part.Value))})")}]";
        Map.Mark(writer.Text.Length, whole);
        writer.Line(line);
        int position = writer.Text.Length - line.Length + names.Api(attribute).Length + 1;
        foreach ((string name, string value, Stretch at) in parts)
        {
            Map.Mark(position, at);
            position += name.Length + value.Length + 2;
        }

        Map.Mark(writer.Text.Length, whole);
    }
}
