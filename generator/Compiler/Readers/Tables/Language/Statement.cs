namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>A statement of the cell language.</summary>
internal abstract record Statement(Stretch At)
{
    public virtual IEnumerable<Statement> Inner => [];

    public abstract IEnumerable<Expr> Expressions { get; }

    public static IEnumerable<Statement> Flatten(IEnumerable<Statement> statements)
    {
        var pending = new Stack<Statement>(statements.Reverse());
        while (pending.Count > 0)
        {
            Statement next = pending.Pop();
            yield return next;
            foreach (Statement inner in next.Inner.Reverse())
            {
                pending.Push(inner);
            }
        }
    }
}

/// <param name="Targets">Several in <c>a = b = 0</c>.</param>
/// <param name="Symbol">"=", "+=" and so on, or "~". <c>x++</c> is <c>x += 1</c>.</param>
internal sealed record Assignment(Stretch At, IReadOnlyList<Expr> Targets, string Symbol, Expr Value) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => Targets.Append(Value);
}

/// <summary>An arrow, which puts into a queue or takes from one.</summary>
internal sealed record Move(Stretch At, Expr From, Expr To) : Statement(At)
{
    /// <summary>Whether it is written as <c>C++(τ | delay)</c>.</summary>
    public bool IsDueTime { get; init; }

    public override IEnumerable<Expr> Expressions => [From, To];
}

internal sealed record Branch(Stretch At, Expr Condition, IReadOnlyList<Statement> Then, IReadOnlyList<Statement> Else) : Statement(At)
{
    public override IEnumerable<Statement> Inner => Then.Concat(Else);

    public override IEnumerable<Expr> Expressions => [Condition];
}

internal sealed record Loop(Stretch At, Expr Counter, Expr First, Expr Last, IReadOnlyList<Statement> Body) : Statement(At)
{
    public override IEnumerable<Statement> Inner => Body;

    public override IEnumerable<Expr> Expressions => [First, Last];
}

/// <summary>A call that stands alone.</summary>
internal sealed record Evaluation(Stretch At, Expr Call) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => [Call];
}

/// <summary>Names data files, or the arrays to be found in data tables.</summary>
internal sealed record Reading(Stretch At, IReadOnlyList<Expr> Sources) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => [];
}

/// <summary>An activity in a list.</summary>
/// <param name="Arguments">Null if it has no brackets.</param>
internal sealed record Entry(Stretch At, Stretch Name, IReadOnlyList<Expr>? Arguments) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => Arguments ?? [];
}

/// <summary>A name in a footer that has no value there: <c>Served</c>, or <c>N[12]</c> for an array of that size.</summary>
internal sealed record Announcement(Stretch At, Mention Name) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => Name.Parts;
}
