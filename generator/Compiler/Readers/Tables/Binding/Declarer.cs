using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>A table declares nothing, so this finds its variables from the statements that assign them.</summary>
/// <param name="inUse">The names that something reads or declares.</param>
internal sealed class Declarer(Scope scope, DataFiles data, HashSet<string> inUse, TableProblems problems)
{
    private const int ListAttributes = 100;

    private readonly HashSet<string> queues = [];

    public void Declare(IReadOnlyList<TableRoutine> routines, ParsedModel model)
    {
        foreach (Mention input in model.Inputs.Where(input => !Statement.Flatten(routines[0].Body).OfType<Assignment>().Any(set => set.Symbol == "=" && set.Targets.Any(target => ((Mention)target).Name == input.Name))))
        {
            problems.Try(() => _ = scope.Find(input.Name, 0) ?? scope.Declare(new TableVariable(Checked(input), input.At, Lifetime.State, 0) { Setting = double.NaN }));
        }

        DeclareLists(routines);
        Visit(routines, FindQueues);
        Visit(routines, (statement, role) => Array.ForEach(AssignedBy(statement), target => DeclareAssigned(target, role)));
        Visit(routines, DeclareChanged);
        foreach (TableVariable queue in queues.Where(scope.Globals.ContainsKey).Select(name => scope.Globals[name]))
        {
            problems.Try(() => queue.IsQueue = queue is { Data: null, Setting: null } ? true : throw queue.At.Error($"'{queue.Name}' gets numbers here, so it cannot also be a queue of records."));
        }
    }

    private static string Checked(Mention target) => !Scope.IsReserved(target.Name) && !target.Name.Contains(".") ? target.Name : throw target.NameAt.Error(
        Scope.IsRunSetting(target.Name) ? $"'{target.Name}' can be set only once, by a plain statement of the Initialize row." : $"'{target.Name}' is built in and cannot be changed.");

    private static int RankOf(Mention target) => target.Parts.Count <= 3 ? target.Parts.Count : throw target.At.Error("An array has three indices at most.");

    // SIGMA's lists work through two arrays that are there from the start.
    private void DeclareLists(IReadOnlyList<TableRoutine> routines)
    {
        List<Mention> mentions = [.. routines.SelectMany(routine => routine.Expressions).SelectMany(root => root.SelfAndDescendants()).OfType<Mention>().Where(mention => mention.Name is "PUT" or "GET" or "ENT" or "RNK")];
        if (mentions.Find(mention => mention is { Name: "PUT" or "GET", Brackets: Brackets.Round }) is { } first)
        {
            foreach (string name in new[] { "ENT", "RNK" })
            {
                double last = mentions.Where(mention => mention.Name == name).SelectMany(mention => mention.Parts).Select(index => index.Constant ?? ListAttributes).Append(0).Max();
                int length = last is >= 0 and < 10_000 ? (int)last + 1 : ListAttributes;
                scope.Declare(new TableVariable(name, first.At, Lifetime.Scratch, 1) { Data = [.. Enumerable.Range(0, length).Select(i => (new[] { i }, 0d))] });
            }
        }
    }

    private void Visit(IReadOnlyList<TableRoutine> routines, Action<Statement, RoutineRole> visit)
    {
        foreach (TableRoutine routine in routines)
        {
            scope.Locals.AddRange(routine.Parameters.Cast<Mention>().Select(name => new TableVariable(name.Name, name.At, Lifetime.EventParameter, 0)));
            Walk(routine.Body, statement => problems.Try(() => visit(statement, routine.Role)));
            scope.Locals.Clear();
        }
    }

    private void Walk(IEnumerable<Statement> statements, Action<Statement> visit)
    {
        foreach (Statement statement in statements)
        {
            visit(statement);
            int outer = scope.Locals.Count;
            IEnumerable<Expr> names = statement is Loop loop ? [loop.Counter] : (statement as Rebinding)?.Pairs.Select(pair => pair.Name) ?? [];
            scope.Locals.AddRange(names.Cast<Mention>().Select(name => new TableVariable(name.Name, name.At, Lifetime.LoopCounter, 0)));
            Walk(statement.Inner, visit);
            scope.Locals.RemoveRange(outer, scope.Locals.Count - outer);
        }
    }

    private void FindQueues(Statement statement, RoutineRole role) => queues.UnionWith((statement switch
    {
        Assignment assignment when scope.IsEmptyQueue(assignment.Value) => assignment.Targets,
        Move { To: Group } move => [move.From],
        Move { From: Mention from } when !Scope.IsReserved(from.Name) && !scope.Locals.Exists(local => local.Name == from.Name) => [],
        Move move => [move.To],
        _ => [],
    }).OfType<Mention>().Select(queue => queue.Name));

    private Mention[] AssignedBy(Statement statement) => [.. (statement switch
    {
        Assignment { Symbol: "=" or "~" } assignment => assignment.Targets,
        Move { To: Group record } => record.Parts,
        Move { From: Mention from } move when queues.Contains(from.Name) => [move.To],
        _ => [],
    }).OfType<Mention>()];

    private void DeclareAssigned(Mention target, RoutineRole role)
    {
        int rank = RankOf(target);
        bool IsSlip() => role == RoutineRole.Event && !inUse.Contains(target.Name) && scope.Variable(scope.Respell(target.Name) ?? "") is { Lifetime: Lifetime.State } meant && meant.Rank == rank;
        if (scope.Variable(target.Name) is null && !scope.Formulas.ContainsKey(target.Name) && !IsSlip())
        {
            scope.Declare((rank > 0 ? role != RoutineRole.Start && data.Has(target.Name, rank) : role == RoutineRole.Event && data.SingleOrNull(target.Name) is not null)
                ? data.Variable(target.Name, rank)
                : new TableVariable(Checked(target), target.At, role == RoutineRole.Start ? Lifetime.State : Lifetime.Scratch, rank));
        }
    }

    // A name that is only ever added to or put into has no first value, which may well be a slip.
    private void DeclareChanged(Statement statement, RoutineRole role)
    {
        Mention? target = statement switch { Assignment assignment => assignment.Targets[0] as Mention, Move move => move.To as Mention, _ => null };
        if (target is { Brackets: Brackets.None } && (statement is Assignment || queues.Contains(target.Name))
            && scope.Find(target.Name, 0) is null && scope.Respell(target.Name) is null && !scope.Formulas.ContainsKey(target.Name))
        {
            string hint = target.Name.Length > 1 ? Suggestions.For(target.Name, scope.Globals.Keys.Take(1000)) : "";
            scope.Declare(new TableVariable(Checked(target), target.At, Lifetime.Scratch, 0));
            problems.Add(Rules.NoFirstValue, target.NameAt, $"The Initialize row does not set '{target.Name}', so it starts {(statement is Move ? "empty" : "at 0")} and is not state.{hint}");
        }
    }
}
