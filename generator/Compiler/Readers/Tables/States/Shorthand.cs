using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Restates an object as routines that bind like an event table's: it writes out procedures, named conditions and the notation of lists.</summary>
internal sealed class Shorthand(TableObject subject, TableProblems problems)
{
    // Definitions that use each other twice over would grow without bound.
    private const int MostGrowth = 200_000;
    private const int MostLevels = 20;

    private readonly StateFooter footer = subject.Table.Footer;
    private readonly Dictionary<string, Expr> formulas = [];
    private readonly HashSet<string> lists = [];
    private int growth;

    /// <param name="run">Until and Warmup, from outside the state tables.</param>
    public ParsedModel Restate(IEnumerable<Statement> run, ParseContext context)
    {
        Stretch at = subject.Table.At;
        TableRoutine Own(string name, RoutineRole role, List<Statement> body) => new(new EventName(name, at, at with { Length = 0 }), role, at, [], body, []);
        Substitution calls = Inlining([], 0);
        List<TableRoutine> routines = Rewrite([.. subject.Table.Routines, .. footer.Statistics.Count == 0 ? [] : new[] { Own("Statistics", RoutineRole.Finish, footer.Statistics) }], calls);
        List<Statement> actions = [.. Statement.Flatten(routines.SelectMany(routine => routine.Body))];
        (List<Statement> variables, List<Statement> parameters) = (Kept(footer.Variables), [.. Kept(footer.Parameters), .. subject.Settings]);
        Mention[] dueLists = [.. actions.OfType<Move>().Where(move => move.IsDueTime).Select(move => move.To).OfType<Mention>().GroupBy(list => list.Name, (_, same) => same.First())];
        lists.UnionWith(Statement.Flatten([.. variables, .. parameters]).OfType<Assignment>().Where(set => Scope.NamesEmptyQueue(set.Value)).SelectMany(set => set.Targets).Cast<Mention>().Concat(dueLists).Select(list => list.Name));

        HashSet<string> changed = [.. actions.SelectMany(Changes)];
        ILookup<string, Statement> setters = Statement.Flatten([.. variables, .. parameters]).SelectMany(Changes, (item, name) => (item, name)).ToLookup(pair => pair.name, pair => pair.item);
        bool IsFixed(string name) => !changed.Contains(name) && setters[name].Count() <= 1 && !Scope.IsReserved(name);
        List<Mention> inputs = [.. parameters.OfType<Announcement>().Select(bare => bare.Name).Where(name => name.Parts.Count == 0 && IsFixed(name.Name) && !setters.Contains(name.Name))];
        List<Statement> start =
        [
            .. variables.Where(item => !Defines(item, IsFixed, isParameter: false)),
            .. parameters.Where(item => !Defines(item, IsFixed, isParameter: true) && !(item is Announcement bare && inputs.Contains(bare.Name))),
            .. run,
        ];
        AddBuiltIns(name => !changed.Contains(name) && !setters.Contains(name) && !inputs.Exists(input => input.Name == name), dueLists);
        routines = Rewrite([.. Rewrite([Own("Initialize", RoutineRole.Start, start)], calls), .. routines], Expanding(0));
        return new ParsedModel(routines, inputs, subject.Table.Declarations, [], context) { Activities = ActivityPart.None with { Footers = [at] } };
    }

    private static IEnumerable<string> Changes(Statement statement) => (statement switch
    {
        Assignment set => set.Targets,
        Move move => move.To is Group record ? record.Parts : [move.To],
        Loop loop => [loop.Counter],
        _ => [],
    }).OfType<Mention>().Select(target => target.Name);

    private static int SizeOf(IEnumerable<Expr> values) => values.SelectMany(value => value.SelfAndDescendants()).Take(MostGrowth + 1).Count();

    private List<TableRoutine> Rewrite(List<TableRoutine> routines, Substitution substitution) => routines.ConvertAll(routine =>
    {
        problems.Try(() => routine = substitution.Apply(routine));
        return routine;
    });

    // The footer's items, without the plain ones for which the object has its own.
    private List<Statement> Kept(List<Statement> items)
    {
        static string KeyOf(Expr target) => Message.NameOf(target.At);
        HashSet<string> own = [.. subject.Settings.OfType<Assignment>().SelectMany(set => set.Targets).Select(KeyOf)];
        return [.. items.Select(item => item is Assignment set ? set with { Targets = [.. set.Targets.Where(target => !own.Contains(KeyOf(target)))] } : item).Where(item => item is not Assignment { Targets: [] })];
    }

    // A parameter that is no number, a condition, or anything after '~' is computed anew at each use.
    private bool Defines(Statement item, Func<string, bool> isFixed, bool isParameter)
    {
        if (item is not Assignment { Symbol: "=" or "~", Value.Constant: null } set || Scope.NamesEmptyQueue(set.Value) || !(isParameter || set.Symbol == "~" || set.Value is Operation { IsLogical: true })
            || !set.Targets.All(target => target is Mention { Brackets: Brackets.None } name && isFixed(name.Name)))
        {
            return false;
        }

        set.Targets.Cast<Mention>().ToList().ForEach(name => formulas[name.Name] = set.Value);
        return true;
    }

    private void AddBuiltIns(Func<string, bool> isFree, Mention[] dueLists)
    {
        var clock = Mention.Of("CLK", subject.Table.At);
        if (isFree("τ"))
        {
            formulas["τ"] = clock;
        }

        if (isFree("μ") && dueLists is [{ Parts.Count: 0 } only])
        {
            formulas["μ"] = new Operation(only.At, "-", new FirstItem(only.At, only), clock);
        }
    }

    private void Grow(Mention use, int level, int size) => _ = level >= MostLevels ? throw use.NameAt.Error($"'{use.Name}' is defined by way of itself, or through more than {MostLevels} other names.")
        : (growth += size + 1) > MostGrowth ? throw use.NameAt.Error($"Written out, '{use.Name}' makes the table too large. Store its parts in variables.", Rules.TooLarge)
        : 0;

    private Substitution Inlining(Dictionary<string, Expr> arguments, int level) => new(
        name => !arguments.TryGetValue(name.Name, out Expr? given) ? name
            : name.Brackets == Brackets.None ? given
            : given is Mention { Brackets: Brackets.None } array ? new Mention(name.At, array.Name, name.NameAt, name.Brackets, name.Parts)
            : throw given.At.Error($"Cell {name.At.Place.Cell} uses this as {name.At.Quoted}, so it must be the name of an array."),
        statement =>
        {
            if (statement is not Evaluation { Call: Mention call } || !footer.Procedures.TryGetValue(call.Name, out Procedure? procedure))
            {
                return [statement];
            }

            Grow(call, level, SizeOf(Statement.Flatten(procedure.Body).SelectMany(inner => inner.Expressions)) + SizeOf(call.Parts));
            return call.Parts.Count == procedure.Parameters.Count
                ? Inlining(Enumerable.Range(0, call.Parts.Count).ToDictionary(i => procedure.Parameters[i], i => call.Parts[i]), level + 1).Apply(procedure.Body)
                : throw call.At.Error($"'{call.Name}' takes ({string.Join(", ", procedure.Parameters)}), but here it has {call.Parts.Count}.", Rules.WrongArguments);
        });

    private Substitution Expanding(int level) => new(
        name =>
        {
            if (name.Brackets != Brackets.None || !formulas.TryGetValue(name.Name, out Expr? formula))
            {
                return name is { Name: "First" or "first", Brackets: Brackets.Round, Parts: [Mention list] } && lists.Contains(list.Name) ? new FirstItem(name.At, list) : name;
            }

            Grow(name, level, SizeOf([formula]));
            return Expanding(level + 1).Apply(formula);
        },
        statement => [statement is Assignment { Symbol: "-=", Value.Constant: 1, Targets: [Mention list] } && lists.Contains(list.Name) ? new Drop(statement.At, list) : statement]);
}
