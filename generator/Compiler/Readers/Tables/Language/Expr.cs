namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>An expression of the cell language. Binding replaces its names and calls by nodes of its own.</summary>
internal abstract class Expr(Stretch at, params IReadOnlyList<Expr> parts)
{
    public Stretch At { get; } = at;

    public IReadOnlyList<Expr> Parts { get; } = parts;

    public int Depth { get; } = 1 + (parts.Count == 0 ? 0 : parts.Max(part => part.Depth));

    /// <summary>Its value, if it is arithmetic on numbers alone.</summary>
    public virtual double? Constant => null;

    public IEnumerable<Expr> SelfAndDescendants()
    {
        var pending = new Stack<Expr>([this]);
        while (pending.Count > 0)
        {
            Expr next = pending.Pop();
            yield return next;
            foreach (Expr part in next.Parts)
            {
                pending.Push(part);
            }
        }
    }
}

internal sealed class Number(Stretch at, double value) : Expr(at)
{
    public double Value { get; } = value;

    public override double? Constant => Value;
}

internal enum Brackets
{
    None,
    Square,
    Round,
}

/// <summary>A name, perhaps with indices or arguments. Round brackets can be either.</summary>
internal sealed class Mention(Stretch at, string name, Stretch nameAt, Brackets brackets, IReadOnlyList<Expr> arguments) : Expr(at, arguments)
{
    public string Name { get; } = name;

    public Stretch NameAt { get; } = nameAt;

    public Brackets Brackets { get; } = brackets;

    public static Mention Of(string name, Stretch at) => new(at, name, at, Brackets.None, []);

    /// <summary>The counter of a loop that no cell has written. Its name has a space, so that it hides none of the user's.</summary>
    public static Mention Counter(int dimension, Stretch at) => Of(dimension switch { 0 => " row", 1 => " column", _ => " layer" }, at);
}

/// <summary>An operator with one, two or three operands. <c>|x|</c> has the symbol "abs".</summary>
internal sealed class Operation(Stretch at, string symbol, params IReadOnlyList<Expr> operands) : Expr(at, operands)
{
    public string Symbol { get; } = symbol;

    public bool IsComparison => Symbol is "==" or "!=" or "<" or "<=" or ">" or ">=";

    public bool IsLogical => IsComparison || Symbol is "&&" or "||" or "!";

    public override double? Constant { get; } = (symbol, operands[0].Constant, operands[^1].Constant) switch
    {
        ("-", { } only, _) when operands.Count == 1 => 0 - only,
        ("+", { } left, { } right) => left + right,
        ("-", { } left, { } right) => left - right,
        ("*", { } left, { } right) => left * right,
        ("/", { } left, { } right) => left / right,
        ("^", { } left, { } right) => Math.Pow(left, right),
        _ => null,
    };
}

/// <summary>Values in round brackets, which make a record for a queue, or in square ones, which make a list of weights.</summary>
internal sealed class Group(Stretch at, Brackets brackets, IReadOnlyList<Expr> items) : Expr(at, items)
{
    public Brackets Brackets { get; } = brackets;
}

/// <summary>An argument such as <c>atLeast: 0</c>.</summary>
internal sealed class NamedArgument(Stretch at, string name, Expr value) : Expr(at, value)
{
    public string Name { get; } = name;
}

/// <summary>An end of the range in <c>for all s</c>. Binding finds the array whose indices it follows.</summary>
internal sealed class OpenEnd(Stretch at) : Expr(at)
{
    public Mention? Array { get; init; }

    public int Dimension { get; init; }

    public bool IsLast { get; init; }
}

internal sealed class FileName(Stretch at, string name) : Expr(at)
{
    public string Name { get; } = name;
}
