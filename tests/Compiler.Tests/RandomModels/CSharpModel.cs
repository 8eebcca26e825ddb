using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Writes a model as the class that a user would write.</summary>
internal sealed class CSharpModel
{
    private readonly ModelDescription model;
    private readonly CSharpExpressions expressions;
    private readonly CSharpStatements statements;

    private CSharpModel(ModelDescription model)
    {
        this.model = model;
        expressions = new CSharpExpressions(model);
        statements = new CSharpStatements(model, expressions);
    }

    public static string Print(ModelDescription model) => new CSharpModel(model).Class();

    private string Class()
    {
        // The first pass finds the supporting members: a replaced array must know of an alias that a later routine uses.
        _ = model.Routines.SelectMany(Method).ToList();
        string[] constructor = statements.ConstructorLines.Count == 0 ? [] : [$"public {model.Name}() {{ {string.Join(' ', statements.ConstructorLines)} }}"];
        string[] members =
        [
            $"enum Phase {{ {string.Join(", ", ModelDescription.Phases)} }}",
            .. model.Variables.Select(Declaration),
            .. statements.Members,
            .. constructor,
            .. model.Routines.SelectMany(Method),
        ];
        string attribute = Attribute(
            "Model",
            model.Until is { } until ? $"Until = {CSharpExpressions.Number(until)}" : null,
            model.Warmup > 0 ? $"Warmup = {CSharpExpressions.Number(model.Warmup)}" : null,
            Quoted("StopWhen", model.StopWhen));
        return $"{attribute}\npublic partial class {model.Name}\n{{\n{string.Concat(members.Select(line => $"    {line}\n"))}}}\n";
    }

    private string Declaration(Variable variable) => (variable.Role == Role.None ? "" : $"[{variable.Role}] ") + variable.Kind switch
    {
        VariableKind.Array => $"int[] {variable.Name} = new int[{variable.Initial}];",
        VariableKind.Queue => $"readonly Fifo<double> {variable.Name} = new();",
        VariableKind.Tally => $"readonly Tally {variable.Name} = new();",
        VariableKind.Computed => $"double {variable.Name} => {expressions.Print(variable.Formula)};",
        _ => $"{CSharpExpressions.TypeOf(variable.Kind)} {variable.Name} = {expressions.Converted(new Constant(variable.Initial), variable.Kind)};",
    };

    private IEnumerable<string> Method(Routine routine) =>
    [
        "",
        routine == model.Start ? "[Start]" : routine == model.Finish ? "[Finish]" : "[Event]",
        .. routine.Edges.Select(edge => edge is ScheduleEdge schedule ? Attribute(schedule) : Attribute((CancelEdge)edge)),
        $"void {routine.Name}({string.Join(", ", routine.Parameters.Select((kind, position) => $"{CSharpExpressions.TypeOf(kind)} p{position}"))})",
        "{",
        .. routine.Body.Select(statement => $"    {statements.Print(statement)}"),
        "}",
    ];

    private string Attribute(ScheduleEdge edge) => Attribute(
        "Schedule",
        $"nameof({edge.Target})",
        Quoted("If", edge.Condition),
        Quoted("After", edge.Delay),
        With(edge.Arguments),
        edge.Priority == 0 ? null : $"Priority = {CSharpExpressions.Number(edge.Priority)}",
        edge.Stream is null ? null : $"Stream = \"{edge.Stream}\"");

    private string Attribute(CancelEdge edge) =>
        Attribute("Cancel", $"nameof({edge.Target})", Quoted("If", edge.Condition), With(edge.Arguments), edge.All ? "All = true" : null);

    private static string Attribute(string name, params string?[] arguments) => $"[{name}({string.Join(", ", arguments.OfType<string>())})]";

    private string? With(IReadOnlyList<Expression>? arguments) => arguments is { Count: > 0 } ? $"With = \"{expressions.List(arguments)}\"" : null;

    private string? Quoted(string name, Expression? expression) => expression is null ? null : $"{name} = \"{expressions.Print(expression)}\"";
}
