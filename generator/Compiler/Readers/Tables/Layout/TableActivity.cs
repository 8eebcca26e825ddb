using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>When a table's activities are tried.</summary>
internal enum TableScan
{
    ThreePhase,
    AfterEachEvent,
    CandidateList,
}

/// <summary>The text of one At-end arc, which may be one line of each cell.</summary>
internal sealed record ArcCells(Stretch Condition, Stretch Arguments, Stretch Action, Stretch Influenced);

/// <summary>The cells of one activity, from all its rows. A column that the table lacks gives an empty stretch.</summary>
internal sealed record ActivityCells(EventName Name, Stretch Condition, List<Stretch> Actions, Stretch Time, Stretch EndName, Stretch Priority, Stretch Weight, Stretch Over, List<ArcCells> Arcs);

/// <summary>A row of an activity table, with its arcs. Every expression and statement knows its text.</summary>
/// <param name="Parameters">Names: each is a <see cref="Mention"/> until it is bound.</param>
/// <param name="Condition">Null for always.</param>
/// <param name="Time">Null for none. The name in <c>ta = Exp(5)</c> is among the model's named delays.</param>
/// <param name="EndName">The name of its BTO event, if the table gives one.</param>
internal sealed record TableActivity(
    EventName Name, IReadOnlyList<Expr> Parameters, Expr? Condition, IReadOnlyList<Statement> Action, Expr? Time, EventName? EndName, IReadOnlyList<TableArc> Arcs, ActivityCells Cells)
{
    public int Priority { get; init; }

    public Expr? Weight { get; init; }

    /// <summary>One for each parameter, with both ends included, or null where the table gives none.</summary>
    public IReadOnlyList<(Expr First, Expr Last)?> Ranges { get; init; } = [];

    /// <summary>The variables in the brackets of its BTO Name. Each instance keeps their values from its beginning to its end.</summary>
    public IReadOnlyList<Expr> Carried { get; init; } = [];

    public IEnumerable<Statement> Statements => Action.Concat(Arcs.SelectMany(arc => arc.Action));

    public IEnumerable<Expr> Expressions => new[] { Condition, Time, Weight }.OfType<Expr>().Concat(Carried)
        .Concat(Ranges.SelectMany(range => range is var (first, last) ? new[] { first, last } : []))
        .Concat(Statement.Flatten(Action).SelectMany(statement => statement.Expressions))
        .Concat(Arcs.SelectMany(arc => arc.Expressions));
}

/// <param name="Rebound">The names that the Parameter cell gives new values, for the action and the influenced activities of this arc alone.</param>
/// <param name="Action">Without the word <c>cancel</c>.</param>
/// <param name="Cancels">Whether the oldest instance of each influenced activity is cancelled, after the action.</param>
internal sealed record TableArc(
    Expr? Condition, IReadOnlyList<(Expr Name, Expr Value)> Rebound, IReadOnlyList<Statement> Action, bool Cancels, IReadOnlyList<Influence> Influenced, ArcCells Cells)
{
    public IEnumerable<Expr> Expressions => new[] { Condition }.OfType<Expr>().Concat(Rebound.Select(pair => pair.Value))
        .Concat(Statement.Flatten(Action).SelectMany(statement => statement.Expressions)).Concat(Influenced.SelectMany(influence => influence.Expressions));
}

/// <summary>An entry of an Influenced Activity cell or of Enabled Activities. In a model that has events too, it may name one of those.</summary>
/// <param name="Name">As its own row spells it.</param>
internal sealed record Influence(Stretch At, string Name, IReadOnlyList<Expr> Arguments)
{
    /// <summary>The loops of <c>Serve(k) for k = 1~3</c>, outermost first.</summary>
    public IReadOnlyList<(Expr Counter, Expr First, Expr Last)> Loops { get; init; } = [];

    public IEnumerable<Expr> Expressions => Arguments.Concat(Loops.SelectMany(loop => new[] { loop.First, loop.Last }));
}

/// <summary>What a model has beyond its events. The footer's marking and variables are the body of its start routine.</summary>
/// <param name="Scan">The rule that the table's columns and its <c>Scan</c> setting come to.</param>
internal sealed record ActivityPart(IReadOnlyList<TableActivity> All, IReadOnlyList<Influence> Enabled, TableScan Scan)
{
    public static readonly ActivityPart None = new([], [], TableScan.ThreePhase);

    /// <summary>Whether there is a candidate list and the footer names no enabled activities, so that all are listed at the start.</summary>
    public bool EnablesAll { get; init; }

    /// <summary>The text of the Initialize footers.</summary>
    public IReadOnlyList<Stretch> Footers { get; init; } = [];
}
