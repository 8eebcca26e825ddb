using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Makes the routines of one model, whose variables are those of <see cref="RandomModel"/>.</summary>
internal sealed class RandomRoutines
{
    private static readonly Read Steps = new("Steps");
    private static readonly Read Checksum = new("Checksum");
    private static readonly string[] Scalars = ["A", "B", "Level", "Busy", "Mode", "Line", "Count"];

    private readonly Dice dice;
    private readonly Traits traits;
    private readonly Constant budget;
    private readonly List<Routine> signatures;

    public RandomRoutines(Dice dice, Traits traits)
    {
        this.dice = dice;
        this.traits = traits;
        budget = new Constant(traits.IsCrowded || traits.IsSimple ? dice.Between(400, 900) : dice.Between(30, 300));
        signatures = [.. Enumerable.Range(0, traits.EventKinds).Select(index => new Routine($"E{index}", Parameters(), [], []))];
    }

    /// <summary>True once the model has run its share of events.</summary>
    public Expression BudgetIsSpent => new Binary(Steps, ">=", budget);

    public Routine Start()
    {
        RandomExpressions make = ExpressionsFor([]);
        List<Statement> body = dice.Several(0, 2, () => Change(make));
        if (traits.IsCrowded)
        {
            body.AddRange(dice.Several(1, 2, () => new Repeat(dice.Between(100, 250), CrowdMember(make))));
        }

        return new Routine("Begin", [], body, dice.Several<Edge>(1, 3, () => Schedule(make, dice.Pick(signatures), null)));
    }

    public List<Routine> Events() => [.. signatures.Select(Event)];

    public static Routine Finish() => new("End", [], [Mix([new Clock()])], []);

    private Routine Event(Routine signature, int index)
    {
        RandomExpressions make = ExpressionsFor(signature.Parameters);
        List<Statement> body =
        [
            new Increase(Steps, 1),
            Mix([new Constant(index), new Clock(), .. signature.Parameters.Select((_, position) => new Argument(position)), .. Scalars.Select(name => new Read(name))]),
            .. dice.Several(0, 4, () => traits.HasCalls && dice.Chance(0.3) ? Call(make) : Change(make)),
        ];
        if (traits.Ending == Ending.StopCall && (index == 0 || dice.Chance(0.5)))
        {
            body.Insert(dice.Between(1, body.Count), new When(BudgetIsSpent, new StopCall()));
        }

        // An edge to the next kind in turn keeps most of a large graph alive.
        List<Edge> edges = dice.Chance(0.8) ? [Schedule(make, signatures[(index + 1) % signatures.Count], Guarded(dice.Chance(0.2) ? make.Condition() : null))] : [];
        foreach (Edge edge in dice.Several(0, traits.MostEdges, () => OtherEdge(make)))
        {
            edges.Insert(dice.Between(0, edges.Count), edge);
        }

        return signature with { Body = body, Edges = edges };
    }

    /// <summary>Folds values into the checksum, so that an untraced run still shows any change of order.</summary>
    private static Assign Mix(IEnumerable<Expression> values) => new(
        Checksum,
        RandomExpressions.Remainder(values.Aggregate((Expression)Checksum, (sum, value) => new Binary(new Binary(sum, "*", new Constant(1.5)), "+", value)), 1_000_003));

    private Edge OtherEdge(RandomExpressions make)
    {
        Routine target = dice.Pick(signatures);
        Expression? condition = dice.Chance(0.75) ? make.Condition() : null;
        return traits.HasCancels && dice.Chance(0.4)
            ? new CancelEdge(target.Name, condition, ArgumentsToMatch(make, target), All: dice.Chance(0.25))
            : Schedule(make, target, Guarded(condition));
    }

    private ScheduleEdge Schedule(RandomExpressions make, Routine target, Expression? condition)
    {
        Expression? delay = dice.Chance(0.25) ? null : traits.IsSimple && dice.Chance(0.7) ? new Draw(DrawKind.Exp, 0.5) : make.Delay();
        string? stream = delay is Draw && dice.Chance(0.25) ? dice.Pick("red", "blue") : null;
        return new ScheduleEdge(target.Name, condition, delay, make.Arguments(target.Parameters), dice.Pick(traits.Priorities), stream);
    }

    private When Call(RandomExpressions make)
    {
        Routine target = dice.Pick(signatures);
        return traits.HasCancels && dice.Chance(0.5)
            ? new When(make.Condition(), new CancelCall(target.Name, ArgumentsToMatch(make, target), new Increase(new Read("Count"), 1)))
            : new When(Guarded(make.Condition()), new ScheduleCall(target.Name, make.Delay(), make.Arguments(target.Parameters), PriorityInCode()));
    }

    private ScheduleCall CrowdMember(RandomExpressions make)
    {
        Routine target = dice.Pick(signatures);
        Expression delay = dice.Pick<Expression>(new Draw(DrawKind.Exp, 5), new Draw(DrawKind.Discrete, 1, 1, 1, 1, 1, 1, 1, 1), new Constant(2));
        return new ScheduleCall(target.Name, delay, make.Arguments(target.Parameters), PriorityInCode());
    }

    /// <summary>Only an edge may have a priority beyond this range.</summary>
    private int PriorityInCode() => Math.Clamp(dice.Pick(traits.Priorities), -30_000, 30_000);

    private Statement Change(RandomExpressions make)
    {
        WriteStyle style = dice.Pick(traits.Styles);
        Expression count = dice.Chance(0.3) ? make.Cell() : new Read(dice.Pick("A", "B"));
        return dice.Between(0, 14) switch
        {
            0 => new Increase(count, dice.Between(1, 2)),
            1 => new When(new Binary(count, ">", new Constant(0)), new Increase(count, -1)),
            2 => new Assign(new Read("Level"), make.Real(), style),
            3 => new Assign(new Read("Busy"), make.Below(2), style),
            4 => new Assign(new Read("Mode"), make.Below(ModelDescription.Phases.Length), style),
            5 => new Assign(make.Cell(), make.Below(6), style),
            6 => new Increase(new Read("Count"), 1),
            7 => new Enqueue("Line"),
            8 => new When(new Binary(new Read("Line"), ">", new Constant(0)), new Dequeue("Line", "Seen")),
            9 => new Observe("Seen", traits.IsSimple ? new Draw(DrawKind.Exp, 2) : make.Real()),
            10 or 11 => new When(make.Condition(), Change(make)),
            12 or 13 when traits.ReplacesArray => new ReplaceArray("Cells", dice.Between(1, 5), KeepElements: dice.Chance(0.5)),
            _ => new Assign(count, make.Below(5), style),
        };
    }

    private List<Expression>? ArgumentsToMatch(RandomExpressions make, Routine target) =>
        target.Parameters.Count > 0 && dice.Chance(0.7) ? make.Arguments(target.Parameters) : null;

    private Expression? Guarded(Expression? condition)
    {
        if (traits.Ending != Ending.Drains)
        {
            return condition;
        }

        var withinBudget = new Binary(Steps, "<", budget);
        return condition is null ? withinBudget : new Binary(withinBudget, "&&", condition);
    }

    private VariableKind[] Parameters() => traits.HasArguments
        ? dice.Pick<VariableKind[]>([], [VariableKind.Whole], [VariableKind.Whole], [VariableKind.Whole, VariableKind.Whole], [VariableKind.Real, VariableKind.Whole, VariableKind.Whole])
        : [];

    private RandomExpressions ExpressionsFor(IReadOnlyList<VariableKind> parameters) => new(dice, parameters, traits.HasDraws);
}
