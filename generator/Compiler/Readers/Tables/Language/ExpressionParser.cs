using System.Globalization;

namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>What parsing must know of the whole model.</summary>
/// <param name="ArityOf">How many arguments a function takes, or null if the name is none.</param>
internal sealed record ParseContext(DecimalCommas Commas, Func<string, Arity?> ArityOf)
{
    /// <summary>Null outside a state table. In one, messages can be sent, and this tells a value in their brackets from a mere word.</summary>
    public Func<string, bool>? IsStateVariable { get; init; }
}

/// <summary>Parses expressions by precedence climbing.</summary>
internal sealed class ExpressionParser(TokenStream tokens, ParseContext context)
{
    private const int ComparisonLevel = 4;

    // The commas that separate the items of a list. Any other comma between digits is a decimal one.
    private readonly HashSet<int> separators = [];
    private readonly HashSet<Expr> bracketed = [];
    private bool inCondition;
    private bool inBars;

    /// <summary>In a condition, <c>=</c> compares.</summary>
    public Expr Condition()
    {
        inCondition = true;
        Expr condition = Value();
        inCondition = false;
        return condition;
    }

    /// <summary>The condition of an If, whose brackets must not swallow the start of the statement after them.</summary>
    public Expr BranchCondition()
    {
        if (!tokens.Next.Is("(") || tokens.Tokens[tokens.Next.Partner + 1] is { Kind: TokenKind.Symbol, Text: not ("(" or "{" or "++" or "--") } or { Text: "and" or "or" })
        {
            return Condition();
        }

        tokens.Take();
        Expr condition = Condition();
        return tokens.Take(")") ? condition : throw Misplaced("')'");
    }

    public void SeparateAllCommas(int end) => separators.UnionWith(Enumerable.Range(tokens.Position, end - tokens.Position));

    public Expr Value() => tokens.Nested(() =>
    {
        Expr test = Binary(1);
        if (!tokens.Take("?"))
        {
            return test;
        }

        Expr chosen = Value();
        tokens.Expect(":");
        Expr otherwise = Value();
        return TokenStream.Checked(new Operation(tokens.Since(test.At), "?", test, chosen, otherwise));
    });

    /// <summary>Parses the items up to a token, which it leaves.</summary>
    public List<Expr> List(int end, Arity? arity, Stretch whole)
    {
        (List<int> commas, bool hasSemicolon) = ([], false);
        for (int i = tokens.Position; i < end; i = Math.Max(i, tokens.Tokens[i].Partner) + 1)
        {
            hasSemicolon |= tokens.Tokens[i].Is(";");
            commas.AddRange(tokens.Tokens[i].Is(",") ? [i] : []);
        }

        int named = commas.FindIndex(comma => IsNamed(comma + 1));
        separators.UnionWith(hasSemicolon ? [] : commas.Except(context.Commas.InList(tokens.Tokens, named < 0 ? commas : commas.GetRange(0, named), arity, whole)));
        (bool outerBars, inBars) = (inBars, false);
        var items = new List<Expr>();
        while (tokens.Position < end)
        {
            items.Add(items.Count == 0 || tokens.Take(hasSemicolon ? ";" : ",") ? Item() : throw Misplaced(hasSemicolon ? "';'" : "','"));
        }

        inBars = outerBars;
        return items;
    }

    /// <summary>The error for a token that follows a complete expression.</summary>
    public CellException Misplaced(string wanted) => tokens.Next switch
    {
        { Text: "=" } equals => equals.At.Error("'=' assigns, which is not possible inside an expression. Write '==' to compare."),
        { Text: "++" or "--" or "+=" or "-=" } change => change.At.Error($"'{change.Text}' changes a variable, which only a statement of its own in a State Change or an Action can do."),
        _ => tokens.Unexpected(wanted),
    };

    public Expr Operand() => tokens.Next switch
    {
        { Kind: TokenKind.Number } => ParseNumber(),
        { Kind: TokenKind.Name } => ParseMention(),
        { Kind: TokenKind.Text } => new FileName(tokens.Next.At, tokens.Take().Text),
        { Text: "(" } => ParseBrackets(),
        { Text: "[" } first => ParseGroup(first, Brackets.Square, Arity.Open),
        { Text: "|" } => ParseBars(),
        { Text: "<" or ">" } sign when tokens.Peek(-1).Is("=") => throw sign.At.Error($"Write '{sign.Text}=' or '{(sign.Text == "<" ? "≤" : "≥")}' to compare."),
        _ => throw tokens.Unexpected("a value"),
    };

    private static int LevelOf(string symbol) => symbol switch
    {
        "||" => 1,
        "&&" => 2,
        "==" or "!=" => 3,
        "<" or "<=" or ">" or ">=" => ComparisonLevel,
        "+" or "-" => 5,
        "*" or "/" or "%" => 6,
        _ => 0,
    };

    private bool IsNamed(int position) => tokens.Tokens[position].Kind == TokenKind.Name && tokens.Tokens[position + 1].Is(":");

    private Expr Item()
    {
        if (!IsNamed(tokens.Position))
        {
            return Value();
        }

        Token name = tokens.Take();
        tokens.Take();
        return new NamedArgument(name.At, name.Text, Value());
    }

    private string NextOperator() => tokens.Next switch
    {
        { Kind: TokenKind.Name } word => word.IsWord("and") ? "&&" : word.IsWord("or") ? "||" : word.IsWord("mod") ? "%" : "",
        { Kind: not TokenKind.Symbol } => "",
        { Text: "=" } when inCondition => "==",
        { Text: "|" or "||" } when inBars => "",
        { Text: "|" } => "||",
        { Text: Lexer.Dash } => "-",
        var symbol => symbol.Text,
    };

    private Expr Binary(int least)
    {
        Expr left = Unary();
        while (NextOperator() is var symbol && LevelOf(symbol) is var level && level >= least)
        {
            tokens.Take();
            Expr right = Binary(level + 1);
            if (level is 3 or ComparisonLevel && left is Operation { IsComparison: true } earlier && LevelOf(earlier.Symbol) == level && !bracketed.Contains(left))
            {
                throw tokens.Since(left.At).Error("Comparisons cannot be chained. Join them with '&', as in '0 < x & x < 5'.");
            }

            left = TokenStream.Checked(new Operation(tokens.Since(left.At), symbol, left, right));
        }

        return left;
    }

    private Expr Unary()
    {
        Token first = tokens.Next;
        if (first.Is("(") && tokens.Peek(1) is { Kind: TokenKind.Name, Text: "int" or "double" } type && tokens.Peek(2).Is(")"))
        {
            _ = (tokens.Take(), tokens.Take(), tokens.Take());
            Expr value = tokens.Nested(Unary);
            return type.Text == "int" ? new Mention(tokens.Since(first.At), "Math.Truncate", type.At, Brackets.Round, [value]) : value;
        }

        if (first.Is("-") || first.Is(Lexer.Dash) || first.Is("+") || first.Is("!") || first.IsWord("not"))
        {
            tokens.Take();
            Expr operand = tokens.Nested(() => first.Kind == TokenKind.Name ? Binary(3) : Unary());
            return first.Is("+") ? operand : new Operation(tokens.Since(first.At), first.Kind == TokenKind.Name || first.Is("!") ? "!" : "-", operand);
        }

        Expr basis = Operand();
        return tokens.Take("^") && tokens.Nested(Unary) is var exponent ? new Operation(tokens.Since(first.At), "^", basis, exponent) : basis;
    }

    private Number ParseNumber()
    {
        Token first = tokens.Take();
        string written = first.Text;
        if (DecimalCommas.CouldBeDecimal(tokens.Tokens, tokens.Position) && !separators.Contains(tokens.Position))
        {
            written += tokens.Take().Text + tokens.Take().Text;
        }

        Stretch at = tokens.Since(first.At);
        context.Commas.Note(written, at);
        return double.TryParse(written.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && !double.IsInfinity(value)
            ? new Number(at, value)
            : throw at.Error($"{at.Quoted} is too large for a number.");
    }

    private Mention ParseMention()
    {
        Token first = tokens.Take();
        string name = first.Text == "Math" && tokens.Next.Is(".") && tokens.Peek(1).Kind == TokenKind.Name ? first.Text + tokens.Take().Text + tokens.Take().Text : first.Text;
        Stretch nameAt = tokens.Since(first.At);
        Token open = tokens.Next;
        if (open.StartsLine || !(open.Is("[") || open.Is("(") || (open.Is("{") && Functions.TakesBraces(name))))
        {
            return new Mention(nameAt, name, nameAt, Brackets.None, []);
        }

        Stretch whole = first.At.Through(tokens.Tokens[tokens.Take().Partner].At);
        List<Expr> arguments = List(open.Partner, open.Is("[") ? null : context.ArityOf(name), whole);
        tokens.Take();
        return (Mention)TokenStream.Checked(new Mention(whole, name, nameAt, open.Is("[") ? Brackets.Square : Brackets.Round, arguments));
    }

    private Expr ParseBrackets()
    {
        Token open = tokens.Next;
        if (tokens.Tokens[open.Partner + 1].Is("->") || tokens.Tokens[open.Partner + 1].Is("←") || (tokens.Position > 0 && tokens.Tokens[tokens.Position - 1].Is("->")))
        {
            return ParseGroup(open, Brackets.Round, Arity.Open);
        }

        tokens.Take();
        (bool outerBars, inBars) = (inBars, false);
        Expr inner = Value();
        inBars = outerBars;
        bracketed.Add(tokens.Take(")") ? inner : throw Misplaced("')'"));
        return inner;
    }

    private Group ParseGroup(Token open, Brackets brackets, Arity arity)
    {
        Stretch whole = open.At.Through(tokens.Tokens[tokens.Take().Partner].At);
        List<Expr> items = List(open.Partner, arity, whole);
        tokens.Take();
        return items.Count > 0 ? new Group(whole, brackets, items) : throw whole.Error("There is nothing in these brackets.");
    }

    private Operation ParseBars()
    {
        Token first = tokens.Take();
        (bool outerBars, inBars) = (inBars, true);
        Expr inner = Value();
        inBars = outerBars;
        tokens.Expect("|");
        return new Operation(tokens.Since(first.At), "abs", inner);
    }
}
