namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>One of <c>k</c>, <c>k = 1~n</c> and <c>1~n</c>.</summary>
internal sealed record RangeItem(Stretch At, Mention? Name, (Expr First, Expr Last)? Range);

// The lists that only activity tables have.
internal sealed partial class CellParser
{
    private const int MostLoops = 10;

    /// <summary>The parameters of an activity, or their ranges.</summary>
    public List<RangeItem> Ranges()
    {
        expressions.SeparateAllCommas(tokens.Tokens.Count);
        var items = new List<RangeItem>();
        while (!tokens.AtEnd && (items.Count == 0 || tokens.Take(",") || tokens.Take(";") || tokens.Next.StartsLine))
        {
            Token first = tokens.Next;
            Mention? name = first.Kind == TokenKind.Name && (tokens.Peek(1).Is("=") || EndsStatement(tokens.Peek(1))) ? Mention.Of(tokens.Take().Text, first.At) : null;
            (Expr, Expr)? range = name is null || tokens.Take("=") ? Range() ?? throw tokens.Since(first.At).Error("Write a parameter as 'k', and its range as 'k = 1~n', which includes both ends.") : null;
            items.Add(new RangeItem(tokens.Since(first.At), name, range));
        }

        return Whole(items);
    }

    /// <summary>The Parameter cell of an arc: values, or else <c>k = k + 1</c> for each.</summary>
    public List<(Mention? Name, Expr Value)> Bindings()
    {
        HashSet<string> seen = [];
        return !tokens.Peek(1).Is("=") ? Arguments(null).ConvertAll(value => ((Mention?)null, value))
            : Statements().ConvertAll(item => item is Assignment { Symbol: "=", Targets: [Mention { Brackets: Brackets.None } name] } set && seen.Add(name.Name) ? ((Mention?)name, set.Value)
                : throw item.At.Error("Name all the values or none, each once, as in 'j = 1, p = p + 1'."));
    }

    /// <summary>A list of activities. Each is an <see cref="Entry"/>, inside a loop if it has a <c>for</c>.</summary>
    public List<Statement> Entries() => Items(() => ParseEntry() is var entry && (entry.At.IsVoid || entry.At.Text is "∅" or "none" or "None") ? [] : [entry]);

    /// <summary>A footer's list: statements, which may end in <c>for k = 1~n</c>, and bare names.</summary>
    public List<Statement> Marking(Func<Stretch, bool> isActivity) => Items(() =>
    {
        int name = EndOfName();
        int after = tokens.Tokens[name].Is("(") || tokens.Tokens[name].Is("[") ? tokens.Tokens[name].Partner + 1 : name;
        bool isBare = EndsStatement(tokens.Tokens[after]) || tokens.Tokens[after].IsWord("for");
        bool isOneWord = name == tokens.Position + 1 && tokens.Next.Kind == TokenKind.Name;
        return isBare && isActivity(tokens.Next.At.Through(tokens.Tokens[name - 1].At)) ? [ParseEntry()]
            : isBare && isOneWord && !(tokens.Peek(1).Is("(") && (tokens.Peek(2).Is(")") || context.ArityOf(tokens.Next.Text) is not null)) ? [ParseBareName()]
            : isOneWord && tokens.Tokens[after].Is("=") && tokens.Tokens[after + 1].Is("{") ? ParseElements()
            : [ParseStatement()];
    });

    private static HashSet<string> IndexNames(Statement item) => [.. ((item as Assignment)?.Targets.SelectMany(target => target.Parts) ?? (item as Entry)?.Arguments ?? [])
        .SelectMany(index => index.SelfAndDescendants()).OfType<Mention>().Select(name => name.Name)];

    private List<Statement> Items(Func<List<Statement>> parse)
    {
        var items = new List<Statement>();
        for (SkipSeparators(); !tokens.AtEnd; SkipSeparators())
        {
            List<Statement> parsed = parse();
            items.AddRange(parsed);
            if (parsed.Count == 1 && tokens.Next.IsWord("for") && (!tokens.Next.StartsLine || IndexNames(parsed[0]).Contains(tokens.Peek(1).Text) || tokens.Peek(1).IsWord("all")))
            {
                Repeat(items);
            }

            _ = EndsStatement(tokens.Next) || tokens.Peek(-1).Is("}") ? 0 : throw expressions.Misplaced("','");
        }

        return items;
    }

    // In "B(k) = 0, M(k) = 1 for k = 1~3" the range is meant for both.
    private void Repeat(List<Statement> items)
    {
        HashSet<string> open = IndexNames(items[^1]);
        var loops = new List<(Mention Counter, Expr First, Expr Last)>();
        bool all = false;
        while (tokens.TakeWord("for") || ((tokens.Next.Is(",") || tokens.Next.IsWord("and")) && open.Contains(tokens.Peek(1).Text) && tokens.Peek(2).Is("=") != all && tokens.Take() is not null))
        {
            all = tokens.Peek(-1).IsWord("for") ? tokens.TakeWord("all") || tokens.TakeWord("each") || tokens.TakeWord("every") : all;
            Token counter = tokens.Take();
            (Expr, Expr)? range = counter.Kind != TokenKind.Name || loops.Count == MostLoops ? null : tokens.Take("=") ? Range() : all ? (new OpenEnd(counter.At), new OpenEnd(counter.At)) : null;
            (Expr first, Expr last) = range ?? throw counter.At.Error("Write the range as 'for k = 1~n', which includes both ends, or as 'for all k'.");
            loops.Add((Mention.Of(counter.Text, counter.At), first, last));
            open.Remove(counter.Text);
        }

        static Statement Nest(IEnumerable<(Mention Counter, Expr First, Expr Last)> around, List<Statement> body) =>
            around.Reverse().Aggregate(body, (inner, loop) => [new Loop(inner[0].At, loop.Counter, loop.First, loop.Last, inner)])[0];

        // Under "for all" the items share one loop, since any of them may show its range.
        int shared = items.Count - 1;
        while (all && shared > 0 && items[shared] is Assignment && items[shared - 1] is Assignment && IndexNames(items[shared - 1]).IsSupersetOf(loops.Select(loop => loop.Counter.Name)))
        {
            shared--;
        }

        Statement together = Nest(loops, items.GetRange(shared, items.Count - shared));
        items.RemoveRange(shared, items.Count - shared);
        items.Add(together);
        for (int i = shared - 1; i >= 0; i--)
        {
            HashSet<string> used = IndexNames(items[i]);
            var own = loops.FindAll(loop => used.Contains(loop.Counter.Name));
            if (own.Count == 0)
            {
                return;
            }

            items[i] = Nest(own, [items[i]]);
        }
    }

    // A name may hold spaces and hyphens, so it runs up to a mark that no name has.
    private int EndOfName()
    {
        int end = Math.Max(tokens.Position, tokens.Next.Partner) + 1;
        while (!EndsStatement(tokens.Tokens[end]) && tokens.Tokens[end].Text is not ("(" or "[" or "{" or "="))
        {
            end++;
        }

        return end;
    }

    private Entry ParseEntry()
    {
        Token first = tokens.Next;
        for (int end = EndOfName(); tokens.Position < end;)
        {
            tokens.Take();
        }

        Stretch name = tokens.Since(first.At);
        List<Expr>? arguments = !tokens.Next.StartsLine && (tokens.Next.Is("(") || tokens.Next.Is("[")) ? expressions.List(tokens.Take().Partner, null, name) : null;
        _ = arguments is null ? null : tokens.Take();
        return new Entry(tokens.Since(first.At), name, arguments);
    }

    private Statement ParseBareName() => (Mention)expressions.Operand() is var name && (tokens.Next.IsWord("for") || name.Brackets == Brackets.Round || name.Parts.Any(size => size.Constant is null && IsRepeatedLater(size)))
        ? new Assignment(name.At, [name], "=", new Number(name.At, 0))
        : new Announcement(name.At, name);

    private bool IsRepeatedLater(Expr index) => tokens.Tokens.Skip(tokens.Position).SkipWhile(token => !token.IsWord("for")).Take(3).Any(token => token.Text == index.At.Text && token.At != index.At);

    private List<Statement> ParseElements()
    {
        var array = (Mention)expressions.Operand();
        tokens.Take();
        List<Expr> values = expressions.List(tokens.Take().Partner, null, array.At);
        tokens.Take();
        return values.Count == 0 || array is not ({ Brackets: Brackets.None } or { Brackets: Brackets.Square, Parts: [] or [_] }) || (array.Parts is [var size] && size.Constant != values.Count)
            ? throw tokens.Since(array.At).Error($"Write a list of values as '{array.Name}[3] = {{4, 5, 6}}', with their number in the brackets. They become the elements from 0 up.")
            : [.. values.Select((value, i) => new Assignment(value.At, [new Mention(array.At, array.Name, array.NameAt, Brackets.Square, [new Number(array.At, i)])], "=", value))];
    }
}
