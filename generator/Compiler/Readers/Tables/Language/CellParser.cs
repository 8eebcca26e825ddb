namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>Parses a whole cell as what its column holds. Every method throws <see cref="CellException"/> at the first error.</summary>
internal sealed partial class CellParser
{
    private readonly TokenStream tokens;
    private readonly ExpressionParser expressions;
    private readonly Stretch source;
    private readonly ParseContext context;

    public CellParser(Stretch source, ParseContext context)
    {
        (this.source, this.context) = (source, context);
        tokens = new TokenStream(source);
        expressions = new ExpressionParser(tokens, context);
    }

    /// <summary>Whether the cell has only a comment, or nothing.</summary>
    public bool IsEmpty => tokens.AtEnd;

    /// <summary>Null if the cell says nothing.</summary>
    public static CellParser? Of(Stretch cell, ParseContext context) => !cell.IsVoid && new CellParser(cell, context) is { IsEmpty: false } parser ? parser : null;

    public Expr Condition()
    {
        if (tokens.Next.IsWord("if") || (tokens.Tokens.Count == 2 && (tokens.Next.IsWord("else") || tokens.Next.IsWord("otherwise"))))
        {
            throw tokens.Next.At.Error($"Write only the test, without '{tokens.Next.Text}'. Edges and arcs are no alternatives: each one whose test holds is taken.");
        }

        Expr condition = expressions.Condition();
        return tokens.Next.Is(",") || (tokens.Next.Is(";") && tokens.Peek(1).Kind != TokenKind.End) || tokens.Next is { StartsLine: true, Kind: not TokenKind.End }
            ? throw tokens.Next.At.Error("This cell holds one condition. Join several with '&' or 'or', or give each its own row.")
            : Whole(condition);
    }

    public Expr Value() => Whole(expressions.Value());

    public int Priority() => Value().Constant is { } number && number == Math.Floor(number) && number is >= int.MinValue and <= int.MaxValue ? (int)number
        : throw source.Error("A priority is a whole number of at most nine digits, written out. Lower runs first.");

    /// <summary>A delay, with the name that <c>ta = Exp(5)</c> gives it.</summary>
    public (Token? Name, Expr Delay) Delay()
    {
        Token? name = tokens.Next.Kind == TokenKind.Name && (tokens.Peek(1).Is("=") || tokens.Peek(1).Is("~")) ? (tokens.Take(), tokens.Take()).Item1 : null;
        return (name, Value());
    }

    /// <summary>A list, which may stand in brackets.</summary>
    public List<Expr> Arguments(Arity? arity)
    {
        int end = tokens.Tokens.Count - 1;
        bool bracketed = tokens.Next.Is("(") && tokens.Next.Partner == end - 1 && tokens.Take("(");
        return expressions.List(bracketed ? end - 1 : end, arity, source);
    }

    /// <summary>A variable as the table of variables names it: <c>Q</c>, <c>Q[1]</c> or <c>Q[1~n]</c>.</summary>
    public (Token Name, List<(Expr First, Expr Last)> Ranges) Declaration()
    {
        Token name = tokens.Next.Kind == TokenKind.Name ? tokens.Take() : throw tokens.Unexpected("a variable's name");
        var ranges = new List<(Expr, Expr)>();
        if (tokens.Next.Is("[") || tokens.Next.Is("("))
        {
            int end = tokens.Take().Partner;
            expressions.SeparateAllCommas(end);
            while (tokens.Position < end && (ranges.Count == 0 || tokens.Take(",") || tokens.Take(";")))
            {
                Expr first = expressions.Value();
                ranges.Add((first, TakeRangeMark() ? expressions.Value() : first));
            }

            _ = tokens.Position == end ? tokens.Take() : throw tokens.Unexpected("','");
        }

        return Whole((name, ranges));
    }

    public List<Statement> Statements()
    {
        var statements = new List<Statement>();
        while (true)
        {
            SkipSeparators();
            if (tokens.AtEnd || tokens.Next.Is("}"))
            {
                return statements;
            }

            statements.Add(ParseStatement());
            if (!EndsStatement(tokens.Next) && !tokens.Peek(-1).Is("}") && !tokens.Peek(-1).Is("!"))
            {
                throw expressions.Misplaced("';'");
            }
        }
    }

    private static bool EndsStatement(Token token) => token.StartsLine || token.Is(";") || token.Is(",") || token.Is("}");

    private void SkipSeparators()
    {
        while (tokens.Take(";") || tokens.Take(","))
        {
        }
    }

    private T Whole<T>(T parsed)
    {
        tokens.Take(";");
        return tokens.AtEnd ? parsed : throw expressions.Misplaced("the cell's end");
    }

    private bool TakeRangeMark() => tokens.Take("~") || tokens.TakeWord("to")
        || (tokens.Next.Is("..") ? throw tokens.Next.At.Error("Write a range as 1~n or 1 to n. It includes both ends.") : false);

    // Null if it is only a value.
    private (Expr First, Expr Last)? Range() => expressions.Value() is var first && TakeRangeMark() ? (first, expressions.Value()) : Dashed(first);

    // Books also print 1 - n, which has been parsed as a difference.
    private static (Expr First, Expr Last)? Dashed(Expr sum) => sum switch
    {
        Operation { Symbol: "-", Parts: [Number first, var last] } => (first, last),
        Operation { Symbol: "+" or "-", Parts: [var left, var right] } more when Dashed(left) is var (first, last) => (first, new Operation(last.At.Through(right.At), more.Symbol, last, right)),
        _ => null,
    };

    private Statement ParseStatement()
    {
        Token first = tokens.Next;
        Token second = tokens.Peek(1);

        // A keyword is one only where a variable of its name would make no sense.
        bool beforeName = second is { Kind: TokenKind.Name, StartsLine: false };
        return first switch
        {
            _ when IsSend() => ParseSend(),
            _ when first.IsWord("if") && second.Text is not ("=" or "++" or "--") => ParseBranch(),
            _ when first.IsWord("for") && (beforeName || second.Is("(")) => ParseLoop(),
            _ when first.IsWord("read") && (beforeName || second.Kind == TokenKind.Text || second.Is("{")) => ParseReading(),
            _ when first.IsWord("new") && beforeName => ParseNew(),
            _ when first.IsWord("else") => throw first.At.Error("This Else follows no If. Put braces around several statements after an If."),
            _ when first.IsWord("while") && second.Is("(") => throw first.At.Error("A table has no While. Use For, or an event that schedules itself."),
            _ when first.IsWord("assign") && beforeName => throw first.At.Through(second.At).Error($"This is a placeholder. Write how {second.Text} is computed, as in '{second.Text} = 1 + (RND > 0.3)'."),
            { Text: "++" or "--" } => Step(tokens.Take(), Target(expressions.Operand()), first),
            _ => ParseSimple(),
        };
    }

    private Statement ParseSimple()
    {
        Token first = tokens.Next;
        Expr left = IsMove() ? expressions.Value() : expressions.Operand();
        Token symbol = tokens.Next;
        if (tokens.Take("->"))
        {
            Expr to = expressions.Operand();
            return new Move(tokens.Since(first.At), left, to);
        }

        if (tokens.Take("←"))
        {
            Expr from = expressions.Value();
            return new Move(tokens.Since(first.At), from, left);
        }

        if (context.IsStateVariable is not null && symbol.Is("++") && tokens.Peek(1) is { Text: "(", StartsLine: false })
        {
            return ParseDueTime(left, first);
        }

        if (symbol.Is("++") || symbol.Is("--") || (symbol.Is(Lexer.Dash) && (EndsStatement(tokens.Peek(1)) || tokens.Peek(1).IsWord("else"))))
        {
            return Step(tokens.Take(), Target(left), first);
        }

        if (symbol is not { Kind: TokenKind.Symbol, Text: "=" or "+=" or "-=" or "*=" or "/=" or "%=" or "~" })
        {
            return left is Mention { Brackets: not Brackets.Square } && (EndsStatement(symbol) || symbol.IsWord("else"))
                ? new Evaluation(left.At, left)
                : throw (symbol.Is("==") ? symbol.At.Error("This compares. Write '=' to assign.") : tokens.Unexpected("'=', '++', '--' or '→'"));
        }

        tokens.Take();
        List<Expr> targets = [Target(left)];
        Expr value = expressions.Value();
        while (symbol.Is("=") && tokens.Take("="))
        {
            targets.Add(Target(value));
            value = expressions.Value();
        }

        return new Assignment(tokens.Since(first.At), targets, symbol.Text, value);
    }

    // Only before an arrow can a statement begin with a sum.
    private bool IsMove()
    {
        int i = tokens.Position;
        do
        {
            i = Math.Max(i, tokens.Tokens[i].Partner) + 1;
        }
        while (i < tokens.Tokens.Count && (!EndsStatement(tokens.Tokens[i]) || DecimalCommas.CouldBeDecimal(tokens.Tokens, i))
            && tokens.Tokens[i].Text is not ("->" or "=" or "++" or "--" or "+=" or "-="));

        return i < tokens.Tokens.Count && tokens.Tokens[i].Is("->");
    }

    private static Expr Target(Expr expression) => expression is Mention ? expression : throw expression.At.Error($"{expression.At.Quoted} is not a variable, so it cannot be changed.");

    private Assignment Step(Token symbol, Expr target, Token first) => new(tokens.Since(first.At), [target], symbol.Is("++") ? "+=" : "-=", new Number(symbol.At, 1));

    private Assignment ParseNew()
    {
        Token first = tokens.Take();
        Expr queue = Target(expressions.Operand());
        return new Assignment(tokens.Since(first.At), [queue], "=", Mention.Of("∅", first.At));
    }

    private Reading ParseReading()
    {
        Token first = tokens.Take();
        List<Expr> sources = tokens.Next.Is("{") ? expressions.List(tokens.Take().Partner, null, first.At) : [expressions.Operand()];
        tokens.Take("}");
        return new Reading(tokens.Since(first.At), sources);
    }

    private Branch ParseBranch()
    {
        Token first = tokens.Take();
        Expr condition = expressions.BranchCondition();
        tokens.TakeWord("then");
        List<Statement> then = ParseBody();
        if (tokens.Next.Is(";") && tokens.Peek(1).IsWord("else"))
        {
            tokens.Take();
        }

        List<Statement> otherwise = tokens.TakeWord("else") ? ParseBody() : [];
        return new Branch(tokens.Since(first.At), condition, then, otherwise);
    }

    private Loop ParseLoop()
    {
        Token first = tokens.Take();
        bool bracketed = tokens.Take("(");
        Token counter = tokens.Next.Kind == TokenKind.Name && tokens.Peek(1).Is("=") ? (tokens.Take(), tokens.Take()).Item1 : throw BadLoop();
        (Expr from, Expr to) = Range() ?? throw BadLoop();
        if ((bracketed && !tokens.Take(")")) || tokens.Next.Is(":") || ((tokens.Next.IsWord("step") || tokens.Next.IsWord("do")) && tokens.Peek(1).Kind is TokenKind.Name or TokenKind.Number))
        {
            throw BadLoop();
        }

        List<Statement> body = ParseBody();
        return new Loop(tokens.Since(first.At), Mention.Of(counter.Text, counter.At), from, to, body);
    }

    private CellException BadLoop() => tokens.Next.At.Error("Write a loop as 'For k = 1~n { ... }'. It counts in steps of 1 and includes both ends.");

    private List<Statement> ParseBody() => tokens.Nested<List<Statement>>(() =>
    {
        if (!tokens.Take("{"))
        {
            return [ParseStatement()];
        }

        List<Statement> block = Statements();
        tokens.Expect("}");
        return block;
    });
}
