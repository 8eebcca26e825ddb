using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>
/// Expressions for a routine with these parameters. Whole numbers are small and never negative, so
/// that they often match, can be delays and indices, and mean the same as ints and as doubles.
/// </summary>
internal sealed class RandomExpressions(Dice dice, IReadOnlyList<VariableKind> parameters, bool hasDraws)
{
    /// <summary>A whole number that is read, not drawn.</summary>
    public Expression Operand()
    {
        int[] wholeParameters = [.. Enumerable.Range(0, parameters.Count).Where(position => parameters[position] == VariableKind.Whole)];
        return dice.Between(0, 9) switch
        {
            < 3 when wholeParameters.Length > 0 => new Argument(dice.Pick(wholeParameters)),
            3 => Cell(),
            _ => new Read(dice.Pick("A", "A", "B", "B", "Busy", "Mode", "Line", "Steps", "Steps")),
        };
    }

    public Element Cell() => new("Cells", dice.Chance(0.3) ? new Constant(dice.Between(0, 3)) : Operand());

    public Expression Below(int limit) => dice.Between(0, 5) switch
    {
        0 => new Constant(dice.Between(0, limit - 1)),
        1 when hasDraws => new Draw(DrawKind.Discrete, [.. dice.Several(limit, limit, () => (double)dice.Between(1, 3))]),
        2 => Remainder(new Binary(Operand(), "+", Operand()), limit),
        _ => Remainder(new Binary(Operand(), "+", new Constant(dice.Between(1, 3))), limit),
    };

    public Expression Real() => hasDraws && dice.Chance(0.3)
        ? new Draw(DrawKind.Uniform, -1, 2)
        : new Binary(new Binary(Below(5), "*", new Constant(0.3)), "-", new Constant(0.5));

    public Expression Condition() => dice.Between(0, 7) switch
    {
        0 when hasDraws => new Draw(DrawKind.Bernoulli, dice.Pick(0.3, 0.5, 0.8)),
        1 => new Binary(Condition(), dice.Pick("&&", "||"), Condition()),
        2 => new Binary(new Read(dice.Pick("A", "B", "Line")), dice.Pick(">", "<"), new Constant(dice.Between(1, 2))),
        _ => new Binary(Remainder(Operand(), dice.Between(2, 4)), dice.Pick("==", "!=", "!=", ">"), new Constant(0)),
    };

    /// <summary>Mostly multiples of a half, which tie exactly; sums of tenths tie or just miss, by rounding.</summary>
    public Expression Delay() => dice.Between(0, 9) switch
    {
        0 => new Constant(0),
        1 or 2 when hasDraws => new Draw(DrawKind.Exp, dice.Pick(0.5, 2)),
        3 when hasDraws => new Draw(DrawKind.Uniform, 0, 3),
        4 or 5 => Below(4),
        6 => new Binary(Below(5), "*", new Constant(dice.Pick(0.5, 0.1))),
        _ => new Constant(dice.Pick(0.5, 1, 1, 2, 3, 0.1)),
    };

    public List<Expression> Arguments(IReadOnlyList<VariableKind> kinds) =>
        [.. kinds.Select(kind => kind == VariableKind.Whole ? Below(kinds.Count == 1 ? 4 : 2) : new Binary(Below(2), "*", new Constant(0.5)))];

    public static Binary Remainder(Expression value, int divisor) => new(value, "%", new Constant(divisor));
}
