using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes what the class of every kind of table has: variables, routines and attributes, each mapped to its cell.</summary>
internal sealed class MemberWriter(CodeWriter writer, CellMap map, ClassNames names, BoundModel model)
{
    private readonly HashSet<string> globals = [.. model.Variables.Select(variable => variable.Name)];

    /// <summary>A setting that must be whole can be an int itself, unless something else is assigned to it.</summary>
    public static bool IsInt(TableVariable variable) => variable.IsIndex || (MustBeWhole(variable) && variable.Writes.Count == 0);

    public static string QueueType(TableVariable queue, ClassNames names) =>
        $"{names.Api("Fifo")}<{(queue.Fields.Count > 1 ? $"({string.Join(", ", queue.Fields.Select(_ => "double"))})" : "double")}>";

    /// <summary>The start of the file, through the model's attribute.</summary>
    public void WriteHead(CSharpHalf? half, bool forPeople, TableScan? scan, Stretch start)
    {
        writer.Lines(forPeople ? ["using System;", "using Compiled.Simulation;", "using Compiled.Simulation.CompilerServices;"] : []);
        writer.Gap();
        writer.Lines(half?.Type.ContainingNamespace is { IsGlobalNamespace: false } space ? [$"namespace {space.ToDisplayString()};"] : []);
        writer.Gap();
        map.Mark(0, start);
        if (half?.Type.Has("Model") != true)
        {
            WriteAttribute("Model", model.Run.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => ($"{pair.Key} = ", (string?)ExpressionWriter.Literal(pair.Value.Value), pair.Value.At))
                .Append(("Scan = ", scan is null ? null : $"{names.Api("Scan")}.{scan}", start)), start);
        }
    }

    public void WriteVariables()
    {
        foreach (TableVariable variable in model.Variables)
        {
            map.Mark(writer.Text.Length, variable.At);
            WriteVariable(variable);
        }
    }

    public void WriteBody(TableRoutine routine) => new StatementWriter(writer, map, names, routine, globals).Write(routine.Body);

    private static bool MustBeWhole(TableVariable variable) =>
        (variable.FeedsIndex || variable.DropsFractions) && variable.Setting is { } setting && setting == Math.Floor(setting) && Math.Abs(setting) <= int.MaxValue;

    public static IEnumerable<TableVariable> ParametersOf(TableRoutine routine) => routine.Parameters.Select(parameter => ((Reference)parameter).Variable);

    public string Marks(string name, string identifier, params string?[] attributes) =>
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

    public void WriteRoutine(TableRoutine routine, string name, string? role, Action writeAttributes)
    {
        TableVariable[] changed = [.. ParametersOf(routine).Where(parameter => parameter.Writes.Count > 0)];
        static string TypeOf(TableVariable parameter) => parameter.IsIndex ? "int" : "double";
        writer.Gap();
        map.Mark(writer.Text.Length, routine.Name.At);
        writer.Lines(changed.Select(parameter => $"{TypeOf(parameter)} {names.Of(parameter)};"));
        writer.Lines(Marks(routine.Name.Name, name, role).TrimEnd() is { Length: > 0 } marks ? [marks] : []);
        writeAttributes();
        map.Mark(writer.Text.Length, routine.At);
        using (writer.Block($"void {name}({string.Join(", ", ParametersOf(routine).Select(parameter => $"{TypeOf(parameter)} {names.Plain(parameter.Name)}"))})"))
        {
            writer.Lines(changed.Select(parameter => $"{names.Of(parameter)} = {names.Plain(parameter.Name)};"));
            writer.Lines(routine.Role != RoutineRole.Start ? [] : model.Variables.Select(TakeSetting).OfType<string>());
            WriteBody(routine);
        }

        writer.Gap();
    }

    private string? TakeSetting(TableVariable variable) =>
        variable.Setting is double.NaN ? $"{names.Cells}.Require({names.Of(variable)}, {Literals.Of(variable.Name)});"
        : MustBeWhole(variable) && !IsInt(variable) ? $"{names.Of(variable)} = {FirstValueOf(variable)};"
        : null;

    public void WriteAttribute(string attribute, IEnumerable<(string Name, string? Value, Stretch At)> given, Stretch whole)
    {
        (string Name, string Value, Stretch At)[] parts = [.. given.Where(part => part.Value is not null).Select(part => (part.Name, part.Value!, part.At))];
        string line = $"[{names.Api(attribute)}{(parts.Length == 0 ? "" : $"({string.Join(", ", parts.Select(part => part.Name + part.Value))})")}]";
        map.Mark(writer.Text.Length, whole);
        writer.Line(line);
        int position = writer.Text.Length - line.Length + names.Api(attribute).Length + 1;
        foreach ((string name, string value, Stretch at) in parts)
        {
            map.Mark(position, at);
            position += name.Length + value.Length + 2;
        }

        map.Mark(writer.Text.Length, whole);
    }
}
