namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>A message as a state table sends or receives it.</summary>
/// <param name="Values">What is sent, or the variables that take it.</param>
internal sealed record Message(string Name, Stretch At, IReadOnlyList<Expr> Values)
{
    /// <summary>One spelling for a name, whatever its spaces and dashes.</summary>
    public static string NameOf(Stretch name) => NameOf(name.Text);

    public static string NameOf(string name) => Lexer.Normalize(string.Concat(name.Where(c => !Lexer.IsSpace(c)).Select(c => Lexer.IsDash(c) ? '-' : c)));
}

internal sealed record Send(Stretch At, Message Message) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => Message.Values;
}

/// <summary>One value of the message that is being received.</summary>
internal sealed class MessageValue(Stretch at, int position) : Expr(at)
{
    public int Position { get; } = position;
}

/// <summary>The first item of a list, or infinity if it has none.</summary>
internal sealed class FirstItem(Stretch at, Expr list) : Expr(at, list);

/// <summary>Removes the first item of a list.</summary>
internal sealed record Drop(Stretch At, Expr List) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => [List];
}
