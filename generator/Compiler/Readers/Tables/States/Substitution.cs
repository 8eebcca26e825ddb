using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Copies parsed code with some names and statements replaced. It goes from the inside out.</summary>
internal sealed class Substitution(Func<Mention, Expr> replaceName, Func<Statement, IEnumerable<Statement>> replaceStatement)
{
    public TableRoutine Apply(TableRoutine routine) => routine with
    {
        Body = Apply(routine.Body),
        Edges = [.. routine.Edges.Select(edge => edge with { Condition = edge.Condition is null ? null : Apply(edge.Condition), Delay = edge.Delay is null ? null : Apply(edge.Delay) })],
    };

    public List<Statement> Apply(IEnumerable<Statement> statements) => [.. statements.SelectMany(statement => replaceStatement(statement switch
    {
        Assignment set => set with { Targets = [.. set.Targets.Select(Target)], Value = Apply(set.Value) },
        Move move => move with { From = Apply(move.From), To = Apply(move.To) },
        Branch branch => new Branch(branch.At, Apply(branch.Condition), Apply(branch.Then), Apply(branch.Else)),
        Loop loop => loop with { First = Apply(loop.First), Last = Apply(loop.Last), Body = Apply(loop.Body) },
        Evaluation call => call with { Call = Apply(call.Call) },
        Send send => send with { Message = send.Message with { Values = Apply(send.Message.Values) } },
        _ => statement,
    }))];

    public Expr Apply(Expr value) => TokenStream.Checked(value switch
    {
        Mention name => replaceName(new Mention(name.At, name.Name, name.NameAt, name.Brackets, Apply(name.Parts))),
        Operation operation => new Operation(operation.At, operation.Symbol, Apply(operation.Parts)),
        Group group => new Group(group.At, group.Brackets, Apply(group.Parts)),
        NamedArgument named => new NamedArgument(named.At, named.Name, Apply(named.Parts[0])),
        _ => value,
    });

    private List<Expr> Apply(IEnumerable<Expr> values) => [.. values.Select(Apply)];

    private Expr Target(Expr target) => Apply(target) is var replaced && replaced is Mention ? replaced
        : throw replaced.At.Error($"{replaced.At.Quoted} is not a variable, but cell {target.At.Place.Cell} changes it as {target.At.Quoted}.", Rules.InvalidCell);
}
