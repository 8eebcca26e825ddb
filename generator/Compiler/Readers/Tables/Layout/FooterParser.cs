using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Parses the Initialize footer of an activity table: its marking, its variables and its enabled activities.</summary>
internal sealed class FooterParser(ParseContext context, Destinations destinations, TableProblems problems)
{
    private const int MostWords = 2;

    public List<Statement> Body { get; } = [];

    /// <summary>Null if the footer does not speak of them.</summary>
    public List<Influence>? Enabled { get; private set; }

    public void Read(FooterKind kind, Stretch cell) => problems.Try(() => PartsOf(kind, cell).ForEach(part => problems.Try(() => ReadPart(part.Kind, part.Text))));

    // A part runs to its closing brace, or else to the next heading.
    private static List<(FooterKind Kind, Stretch Text)> PartsOf(FooterKind outer, Stretch cell)
    {
        List<Token> tokens = Lexer.Read(cell);
        var parts = new List<(FooterKind, Stretch)>();
        (FooterKind kind, int start) = (outer, 0);
        void Add(int end) => parts.AddRange(start < end ? [(kind, tokens[start].At.Through(tokens[end - 1].At))] : []);

        for (int i = 0; i < tokens.Count; i = Math.Max(i, tokens[i].Partner) + 1)
        {
            (FooterKind headed, int body) = i == 0 && tokens[0].Is("{") ? (outer, 0) : HeadingAt(tokens, i);
            if (headed == FooterKind.None)
            {
                continue;
            }

            Add(i);
            if (tokens[body].Is("{"))
            {
                int close = tokens[body].Partner;
                parts.AddRange(PartsIn(headed, new Stretch(cell.Cell, tokens[body].At.End, tokens[close].At.Start - tokens[body].At.End).Trim()));
                (kind, i) = (outer, tokens[close + 1].Is(".") ? close + 1 : close);
            }
            else
            {
                parts.Add((headed, cell with { Length = 0 }));
                (kind, i) = (headed, body - 1);
            }

            start = i + 1;
        }

        Add(tokens.Count - 1);
        return parts;
    }

    private static List<(FooterKind, Stretch)> PartsIn(FooterKind kind, Stretch braced) => kind == FooterKind.Initialize ? PartsOf(kind, braced) : [(kind, braced)];

    // One word before a bare '=' is a variable.
    private static (FooterKind Kind, int Body) HeadingAt(List<Token> tokens, int first)
    {
        string word = "";
        for (int i = first; i < first + MostWords && tokens[i].Kind == TokenKind.Name; i++)
        {
            word += tokens[i].Text.ToLowerInvariant();
            Token mark = tokens[i + 1];
            int body = mark.Is("=") || mark.Is(":") ? i + 2 : i + 1;
            if (FooterLabels.KindOf(word) is > FooterKind.None and < FooterKind.Statistics and var kind && (tokens[body].Is("{") || mark.Is(":") || (mark.Is("=") && i > first)))
            {
                return (kind, body);
            }
        }

        return (FooterKind.None, 0);
    }

    private void ReadPart(FooterKind kind, Stretch text)
    {
        var parser = new CellParser(text, context);
        List<Statement> items = kind == FooterKind.Enabled ? parser.Entries()
            : parser.Marking(name => kind == FooterKind.Initialize && destinations.IsActivity(EventName.Of(name).Name));
        ILookup<bool, Statement> isEntry = items.ToLookup(item => Statement.Flatten([item]).Last() is Entry);
        Body.AddRange(isEntry[false]);
        if (kind == FooterKind.Enabled || isEntry[true].Any())
        {
            (Enabled ??= []).AddRange(isEntry[true].Select(item => new ArcParser(context, destinations).Resolve(item, _ => false, mayOmit: false)));
        }
    }
}
