using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>
/// Turns the listing and cancelling that arcs do into edges. Edges follow the whole state change, so what
/// an arc found is kept for them in scratch variables, unless it cannot have changed.
/// </summary>
/// <param name="replaced">Is told the text of each value of a Parameter cell.</param>
/// <param name="numbered">The activities whose instances are numbered, by name.</param>
internal sealed class SignalEdges(SourceModel model, EventGrid grid, Attempts attempts, Dictionary<TableVariable, string> replaced, Dictionary<string, Instances> numbered)
{
    /// <summary>Adds the rest of the statements to a state change.</summary>
    public List<EdgeRow> Separate(IEnumerable<Statement> statements, CellText text, List<string> change) => [.. statements.SelectMany(statement => statement switch
    {
        ArcSignal signal => EdgesOf(signal, text, change),
        _ when !Statement.Flatten([statement]).Any(inner => inner is ArcSignal or Rebinding) => Plain(statement, text, change),
        Rebinding arc => EdgesOf(arc, text, change),
        Branch arc => EdgesOf(arc, text, change),
        _ => EdgesOf((Loop)statement, [], text),
    })];

    private static List<EdgeRow> Plain(Statement statement, CellText text, List<string> change)
    {
        change.Add(statement is Branch { Then.Count: 0, Else.Count: 0 } idle && idle.At == idle.Condition.At ? "" : text.Statements([statement]));
        return [];
    }

    private string Keep(string wanted, string value, List<string> change)
    {
        string variable = grid.NewVariable(wanted);
        change.Add($"{variable} = {value}");
        return variable;
    }

    private List<EdgeRow> EdgesOf(Rebinding arc, CellText text, List<string> change)
    {
        // A loop's counter could hide a name in the value.
        bool hasLoop = Statement.Flatten(arc.Body).Any(inner => inner is Loop);
        foreach ((Expr name, Expr value) in arc.Pairs)
        {
            TableVariable local = ((Reference)name).Variable;
            replaced[local] = SourceModel.IsSteady(value) && !hasLoop ? text.Operand(value) : Keep(local.Name, text.Value(value), change);
        }

        return Separate(arc.Body, text, change);
    }

    private List<EdgeRow> EdgesOf(Branch arc, CellText text, List<string> change)
    {
        string test = SourceModel.IsSteady(arc.Condition) ? text.Conjunct(arc.Condition) : Keep("taken", text.Value(arc.Condition), change);
        List<string> action = [];
        List<EdgeRow> edges = Separate(arc.Then, text, action);
        change.Add(string.Join("; ", action.Where(statement => statement.Length > 0)) is { Length: > 0 } block ? $"If ({test}) {{ {block} }}" : "");
        return edges.ConvertAll(edge => edge.When(test));
    }

    private List<EdgeRow> EdgesOf(Loop loop, (Expr, Expr, Expr)[] outer, CellText text) => loop.Body switch
    {
        [Loop inner] => EdgesOf(inner, [.. outer, (loop.Counter, loop.First, loop.Last)], text),
        [ArcSignal { Kind: SignalKind.List } signal] => [attempts.List(new Influence(signal.At, signal.Name, signal.Arguments) { Loops = [.. outer, (loop.Counter, loop.First, loop.Last)] }, text, "")],
        _ => throw SourceModel.Refusal(loop.At, "An edge cannot cancel or schedule a range. Write its members out one by one."),
    };

    private List<EdgeRow> EdgesOf(ArcSignal signal, CellText text, List<string> change)
    {
        string[] values = [.. signal.Arguments.Select(value => SourceModel.IsSteady(value) ? text.Value(value) : Keep(signal.Name + "_argument", text.Value(value), change))];
        if (signal.Kind == SignalKind.Cancel && numbered.TryGetValue(signal.Name, out Instances? instances))
        {
            (string statements, values) = instances.Cancel(values);
            change.Add(statements);
        }

        string arguments = string.Join(", ", values);
        return [signal.Kind switch
        {
            SignalKind.List => attempts.List(new Influence(signal.At, signal.Name, signal.Arguments), text, arguments),
            SignalKind.Cancel => new EdgeRow(model.ActivityNamed(signal.Name) is { } activity ? model.EndEvent(activity) : signal.Name, arguments) { Action = "cancel" },
            _ => new EdgeRow(signal.Name, arguments),
        }];
    }
}
