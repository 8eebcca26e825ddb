using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Binds routines, edges and activities, and passes arguments on to the parameters that they are for.</summary>
internal sealed class RoutineBinder
{
    private readonly Scope scope;
    private readonly ExpressionBinder values;
    private readonly TableProblems problems;
    private readonly Dictionary<string, TableVariable[]> parameters;

    public RoutineBinder(ParsedModel model, Scope scope, ExpressionBinder values, TableProblems problems)
    {
        (this.scope, this.values, this.problems) = (scope, values, problems);
        parameters = model.Routines.ToDictionary(routine => routine.Name.Name, routine => Declare(routine.Parameters, Lifetime.EventParameter));
        foreach (TableActivity activity in model.Activities.All)
        {
            // The parameters of a family count through ranges, so they are whole whatever the arcs pass.
            TableVariable[] own = parameters[activity.Name.Name] = Declare(activity.Parameters, Lifetime.ActivityParameter);
            foreach (TableVariable parameter in Families.NeedsRanges(activity, model.Activities) ? own : [])
            {
                parameter.IsCounted = true;
                values.Indices.Add(new Reference(parameter.At, parameter, []));
            }
        }
    }

    public TableRoutine Bind(TableRoutine routine) => Bind(routine, parameters[routine.Name.Name]);

    public BoundActivity Bind(TableActivity row, TableRoutine begin, TableRoutine end)
    {
        TableVariable[] own = parameters[row.Name.Name];
        TableVariable[] carried = Declare(row.Carried, Lifetime.EventParameter);
        List<(Expr, Expr)?> ranges = [.. row.Ranges.Select(range => range is var (first, last) ? (Index(first), Index(last)) : ((Expr, Expr)?)null)];
        scope.Locals.AddRange(own);
        Expr? condition = Try(row.Condition, Test);
        Expr? time = Try(row.Time, values.Delay);
        Expr? weight = Try(row.Weight, Test);
        List<Expr> kept = [];
        problems.Try(() => kept = Pass(row.Carried, carried));
        scope.Locals.Clear();
        return new BoundActivity(row with { Condition = condition is { Constant: not (null or 0) } ? null : condition, Time = time, Weight = weight, Carried = kept, Ranges = ranges }, Bind(begin, own), Bind(end, [.. own, .. carried]));
    }

    private static TableVariable[] Declare(IEnumerable<Expr> names, Lifetime lifetime) => [.. names.Cast<Mention>().Select(name => new TableVariable(name.Name, name.At, lifetime, 0))];

    private Expr? Try(Expr? written, Func<Expr, Expr> bind)
    {
        problems.Try(() => written = written is null ? null : bind(written));
        return written;
    }

    private Expr Index(Expr written)
    {
        values.Indices.Add(Try(written, values.Value)!);
        return values.Indices[^1];
    }

    private Expr Test(Expr written) =>
        values.Value(written) is var test && test.SelfAndDescendants().FirstOrDefault(part => part is BuiltInCall { Function.Kind: FunctionKind.Draw } or ListCall or DiskRead { Parts: [{ Constant: 0 }] }) is { } call
            ? throw written.At.Error($"This may be tested any number of times, so it cannot use {call.At.Quoted}. Assign that to a variable in an action, and test the variable.", Rules.ConditionDraws)
            : test;

    private TableRoutine Bind(TableRoutine routine, TableVariable[] own)
    {
        scope.Locals.AddRange(own);
        values.SetSoFar = routine.Role == RoutineRole.Start ? [] : null;
        List<Statement> body = new StatementBinder(scope, values, routine.Role, Bind, problems).Bind(routine.Body);
        values.SetSoFar = null;
        var edges = new List<TableEdge>();
        foreach (TableEdge edge in routine.Edges)
        {
            problems.Try(() => edges.Add(Bind(edge)));
        }

        scope.Locals.Clear();
        return routine with { Parameters = [.. own.Select(parameter => new Reference(parameter.At, parameter, []))], Body = body, Edges = edges };
    }

    private TableEdge Bind(TableEdge edge)
    {
        Expr? condition = edge.Condition is null ? null : values.Value(edge.Condition);
        Expr? delay = edge.Delay is null ? null : values.Delay(edge.Delay);
        return edge with { Condition = condition is { Constant: not (null or 0) } ? null : condition, Delay = delay, Arguments = Pass(edge.Arguments, parameters[edge.Destination]) };
    }

    private ArcSignal Bind(ArcSignal signal) => signal with { Arguments = Pass(signal.Arguments, parameters[signal.Name]), Parameters = parameters[signal.Name] };

    private List<Expr> Pass(IEnumerable<Expr> written, TableVariable[] targets)
    {
        List<Expr> arguments = [.. written.Select(values.Value)];
        for (int i = 0; i < arguments.Count; i++)
        {
            (targets[i].IsCounted ? values.Indices : targets[i].Sources).Add(arguments[i]);
        }

        return arguments;
    }
}
