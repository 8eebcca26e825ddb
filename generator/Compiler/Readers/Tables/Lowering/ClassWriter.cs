using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes a table as the attributed class that means the same. From there on it is compiled like any other.</summary>
/// <param name="forPeople">Whether the class is to be kept and edited, rather than generated in each build.</param>
internal sealed class ClassWriter(BoundModel model, string className, CSharpHalf? half, bool forPeople)
{
    private readonly CodeWriter writer = forPeople ? new CodeWriter() : CodeWriter.ForFile();
    private readonly ClassNames names = ClassNames.For(className, half, forPeople);
    private readonly Dictionary<string, TableRoutine> routines = model.Routines.ToDictionary(routine => routine.Name.Name);

    public CellMap Map { get; } = new();

    public string Write()
    {
        ReserveNames();
        var members = new MemberWriter(writer, Map, names, model);
        members.WriteHead(half, forPeople, model.Activities.Count == 0 ? null : model.Scan, model.Routines[0].Name.At);
        using (writer.Block($"{(half is null ? "public " : "")}partial class {className}"))
        {
            members.WriteVariables();
            foreach (TableRoutine routine in model.Routines)
            {
                members.WriteRoutine(routine, names.Of(routine), routine.Role.ToString(), () => routine.Edges.ToList().ForEach(edge => WriteEdge(members, edge)));
            }

            foreach (BoundActivity activity in model.Activities)
            {
                members.WriteRoutine(activity.Begin, names.Of(activity.Begin), null, () => members.WriteAttribute("Activity", ActivityAttribute.PartsOf(activity, names), activity.Row.Name.At));
                members.WriteRoutine(activity.End, names.End(activity), null, () => { });
            }

            foreach ((Stretch at, Expr test) in model.Invariants)
            {
                string name = names.Identifiers.Fresh("Holds");
                Map.Mark(writer.Text.Length, at);
                writer.Line($"{members.Marks(at.Text, name, "Invariant")}bool {name} => {new ExpressionWriter(names).Condition(test)};");
            }

            writer.Lines(names.Support.Values);
        }

        return writer.ToString();
    }

    // Variables get the first choice of names, since C# code may use them. A built-in must know whether its name is taken.
    private void ReserveNames()
    {
        List<Statement> statements = [.. model.AllRoutines.SelectMany(routine => Statement.Flatten(routine.Body))];
        _ = model.Variables.Select(names.Of).Concat(statements.OfType<ArcSignal>().Select(signal => signal.Name).Distinct().Select(names.Signalled))
            .Concat(model.Routines.Concat(model.Activities.Select(activity => activity.Begin)).Select(names.Of)).Concat(model.Activities.Select(names.End))
            .Concat(model.AllRoutines.SelectMany(MemberWriter.ParametersOf).Select(parameter => names.Plain(parameter.Name)))
            .Concat(statements.OfType<Loop>().Select(loop => names.Plain(((Reference)loop.Counter).Variable.Name))).ToList();
    }

    private void WriteEdge(MemberWriter members, TableEdge edge)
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
        members.WriteAttribute(edge.Action == EdgeAction.Schedule ? "Schedule" : "Cancel", parts, edge.Cells.Destination);
    }

    private static Stretch ListOf(TableEdge edge) => edge.Cells.Arguments is var cell && cell.Cell == edge.Cells.Destination.Cell ? cell.Slice(1, cell.Length - 2) : cell;
}
