namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

// The statements that only state tables have.
internal sealed partial class CellParser
{
    /// <summary>An Input cell: <c>a?</c>, or <c>W(p, j)?</c> with the variables that take its values.</summary>
    public Message Input()
    {
        tokens.Take("?");
        Message message = tokens.Next.Kind is TokenKind.Name or TokenKind.Number ? ParseMessage() : throw tokens.Unexpected("a message's name");
        tokens.Take("?");
        return !tokens.AtEnd ? throw tokens.Next.At.Error("This cell names one message that the state receives, as in 'a?'. Give each a row of its own, and send messages in an action.")
            : message.Values.FirstOrDefault(value => value is not Mention { Brackets: Brackets.None }) is { } other
                ? throw other.At.Error("The brackets of an input name the variables that take its values, as in 'coin(v)?'. Test them in the Condition column.")
            : message;
    }

    // A name may hold spaces, digits and hyphens: Ball-A! is no subtraction.
    private int EndOfMessageName()
    {
        int end = tokens.Position + 1;
        while (tokens.Tokens[end] is { StartsLine: false } token && !token.IsWord("else") && (token.Kind is TokenKind.Name or TokenKind.Number || token.Is("-") || token.Is(Lexer.Dash)))
        {
            end++;
        }

        return end;
    }

    private bool IsSend() => context.IsStateVariable is not null && tokens.Next.Kind is TokenKind.Name or TokenKind.Number && !tokens.Next.IsWord("if") && !tokens.Next.IsWord("else")
        && EndOfMessageName() is var end && tokens.Tokens[tokens.Tokens[end].Is("(") || tokens.Tokens[end].Is("[") ? tokens.Tokens[end].Partner + 1 : end].Is("!");

    private Send ParseSend()
    {
        Message message = ParseMessage();
        tokens.Take();
        return new Send(tokens.Since(message.At), message);
    }

    private Message ParseMessage()
    {
        Token first = tokens.Next;
        for (int end = EndOfMessageName(); tokens.Position < end;)
        {
            tokens.Take();
        }

        Stretch name = tokens.Since(first.At);
        if (tokens.Next is not { Kind: TokenKind.Symbol, Text: "(" or "[" } open)
        {
            return new Message(Message.NameOf(name), name, []);
        }

        // In MSR[Quit] the word is no variable, but says which message of that kind it is.
        Stretch inside = new Stretch(name.Cell, open.At.End, tokens.Tokens[open.Partner].At.Start - open.At.End).Trim();
        tokens.Take();
        bool isTag = open.Is("[") && tokens.Next.Kind == TokenKind.Name && EndOfMessageName() == open.Partner && !context.IsStateVariable!(tokens.Next.Text);
        List<Expr> values = expressions.List(open.Partner, null, name);
        tokens.Take();
        return isTag ? new Message($"{Message.NameOf(name)}[{Message.NameOf(inside)}]", tokens.Since(first.At), []) : new Message(Message.NameOf(name), tokens.Since(first.At), values);
    }

    // C++(τ | tc) appends the time at which an item is due.
    private Move ParseDueTime(Expr list, Token first)
    {
        tokens.Take();
        return expressions.Operand() is Operation { Symbol: "||", Parts: [var now, var delay] } due
            ? new Move(tokens.Since(first.At), new Operation(due.At, "+", now, delay), Target(list)) { IsDueTime = true }
            : throw tokens.Since(first.At).Error($"Write '{list.At.Text}++(τ | delay)' to append a due time, or 'x → {list.At.Text}' to append any value.");
    }
}
