using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Parses an At-end arc, and connects it to the activities that it influences.</summary>
internal sealed class ArcParser(ParseContext context, Destinations destinations)
{
    /// <summary>Throws if <c>cancel</c> stands among statements where it has no activity to act on.</summary>
    public static List<Statement> WithoutCancel(List<Statement> statements) => Statement.Flatten(statements).FirstOrDefault(IsCancel) is { } cancel
        ? throw cancel.At.Error("'cancel' stands by itself in an At-end Action, outside If and For. It acts on that arc's influenced activity.")
        : statements;

    public TableArc Parse(ArcCells cells, TableActivity activity)
    {
        Expr? condition = CellParser.Of(cells.Condition, context)?.Condition();
        List<Statement> action = CellParser.Of(cells.Action, context)?.Statements() ?? [];
        Statement? cancel = action.Find(IsCancel);
        action = WithoutCancel(action.FindAll(statement => !IsCancel(statement)));
        List<(Mention? Name, Expr Value)> values = CellParser.Of(cells.Arguments, context)?.Bindings() ?? [];
        HashSet<string> own = [.. activity.Parameters.Concat(activity.Carried).Cast<Mention>().Select(name => name.Name)];

        // An entry without brackets passes on the names of its parameters, where those have a value here.
        bool PassesOn(TableRoutine target) => values.Count > 0 || (cancel is null && target.Parameters.Cast<Mention>().All(name => own.Contains(name.Name)));
        List<Influence> influenced = [.. (CellParser.Of(cells.Influenced, context)?.Entries() ?? []).Select(entry => Resolve(entry, PassesOn, mayOmit: cancel is not null))];
        if (cancel is not null && influenced.Count == 0)
        {
            throw cancel.At.Error("This arc cancels nothing. Name the activity in its Influenced Activity cell.", Rules.InvalidTable);
        }

        IEnumerable<(Mention Name, Expr Value)> rebound = values.Count == 0 ? []
            : values[0].Name is not null ? values.Select(pair => (pair.Name!, pair.Value))
            : ArcNames.For(values.ConvertAll(pair => pair.Value), cells.Arguments, activity, action, influenced, destinations.ParameterNames);
        return new TableArc(
            condition,
            [.. rebound.Where(pair => !(pair.Value is Mention { Brackets: Brackets.None } same && same.Name == pair.Name.Name && own.Contains(same.Name))).Select(pair => ((Expr)pair.Name, pair.Value))],
            action,
            cancel is not null,
            influenced,
            cells);
    }

    /// <summary>Finds what an entry names, which may stand in loops.</summary>
    /// <param name="mayOmit">Whether an entry without arguments means any member.</param>
    public Influence Resolve(Statement item, Func<TableRoutine, bool> passesOn, bool mayOmit)
    {
        var entry = (Entry)Statement.Flatten([item]).Last();
        TableRoutine target = destinations.Find(EventName.Of(entry.Name), "activity");
        IReadOnlyList<Expr> arguments = entry.Arguments
            ?? (passesOn(target) ? [.. target.Parameters.Cast<Mention>().Select(name => Mention.Of(name.Name, entry.At))] : []);
        int wanted = target.Parameters.Count;
        return arguments.Count == wanted || (mayOmit && arguments.Count == 0)
            ? new Influence(entry.At, target.Name.Name, arguments) { Loops = [.. Statement.Flatten([item]).OfType<Loop>().Select(loop => (loop.Counter, loop.First, loop.Last))] }
            : throw entry.At.Error($"'{target.Name.Name}' takes {(wanted == 0 ? "no arguments" : target.Name.List.Text)}, but here it has {arguments.Count}.", Rules.WrongArguments);
    }

    private static bool IsCancel(Statement statement) => statement is Evaluation { Call: Mention { Parts.Count: 0 } word } && word.Name.Equals("cancel", StringComparison.OrdinalIgnoreCase);
}
