using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>A table model whose cells have been parsed. Its names mean nothing yet.</summary>
/// <param name="Routines">The start routine first, and the Statistics row last.</param>
/// <param name="Inputs">The names in the brackets of the initial row that have no value there.</param>
/// <param name="NamedDelays">Each <c>ta = Exp(5)</c> of the Delay column.</param>
internal sealed record ParsedModel(
    List<TableRoutine> Routines, List<Mention> Inputs, List<Declaration> Declarations, List<(Token Name, Expr Delay)> NamedDelays, ParseContext Context)
{
    public TableRoutine Start => Routines[0];

    public IReadOnlyList<(Stretch At, Expr Test)> Invariants { get; init; } = [];

    public ActivityPart Activities { get; init; } = ActivityPart.None;
}

/// <param name="At">Its state change, or else its name.</param>
internal sealed record TableRoutine(EventName Name, RoutineRole Role, Stretch At, IReadOnlyList<Expr> Parameters, IReadOnlyList<Statement> Body, IReadOnlyList<TableEdge> Edges)
{
    public IEnumerable<Expr> Expressions => Statement.Flatten(Body).SelectMany(statement => statement.Expressions).Concat(Edges.SelectMany(edge => edge.Expressions));
}

/// <param name="Arguments">Empty, on a cancelling edge, for any.</param>
internal sealed record TableEdge(EdgeAction Action, string Destination, Expr? Condition, Expr? Delay, IReadOnlyList<Expr> Arguments, int Priority, EdgeCells Cells)
{
    public IEnumerable<Expr> Expressions => new[] { Condition, Delay }.OfType<Expr>().Concat(Arguments);
}

internal enum DeclaredType
{
    Unstated,
    Real,
    Whole,
    Queue,
}

internal enum Role
{
    None,
    TimeAverage,
    Counter,
    Result,
    Tally,
}

/// <summary>A row of the table of variables.</summary>
/// <param name="Setup">Gives it its initial value, if the row has one.</param>
internal sealed record Declaration(Token Name, DeclaredType Type, Role? Role, Stretch RoleAt, Statement? Setup)
{
    /// <summary>What results and <c>--set</c> call it, if not by its name.</summary>
    public string? Label { get; init; }
}
