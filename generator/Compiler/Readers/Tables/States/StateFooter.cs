using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Statements with a name, whose parameters stand for the very variables that a call gives.</summary>
internal sealed record Procedure(IReadOnlyList<string> Parameters, IReadOnlyList<Statement> Body);

/// <summary>Parses the footer of a state table: its variables, parameters, named conditions, procedures and statistics.</summary>
internal sealed class StateFooter(ParseContext context, TableProblems problems)
{
    private static readonly Regex Label = new(
        @"(?<![\w])(?:(?<long>initial\s+values?(?:\s+of\s+(?:the\s+)?(?:state\s+)?variables?)?|state\s+variables?|(?<fixed>system\s+parameters?|named\s+conditions?))\s*(?:[:：]|$)"
        + @"|(?:variables|(?<fixed>parameters?|constants|conditions?|procedures?|functions?)|(?<statistics>statistics))\s*[:：])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex Definition = new(@"^\w+\s*([(\[][^=]*[)\]])?\s*([=~]|:\s*\{)");

    private List<Statement>? section;

    /// <summary>The first values of the state variables.</summary>
    public List<Statement> Variables { get; } = [];

    /// <summary>The parameters and the named conditions.</summary>
    public List<Statement> Parameters { get; } = [];

    public List<Statement> Statistics { get; } = [];

    public Dictionary<string, Procedure> Procedures { get; } = [];

    public static bool HasLabel(Stretch cell) => Label.Match(cell.Text) is { Success: true, Index: 0 };

    /// <summary>Whether a cell that stands where names do is part of a footer instead.</summary>
    public static bool Starts(Stretch cell) => HasLabel(cell) || Definition.IsMatch(cell.Text);

    public void Read(Stretch cell)
    {
        int start = 0;
        foreach (Match label in Label.Matches(cell.Text))
        {
            ReadPart(cell.Slice(start, label.Index - start));
            section = label.Groups["statistics"].Success ? Statistics : label.Groups["fixed"].Success ? Parameters : Variables;
            start = label.Index + label.Length;
        }

        ReadPart(cell.Slice(start, cell.Length - start));
    }

    // A footer is often written as sentences.
    private void ReadPart(Stretch part) => problems.Try(() =>
    {
        part = part.Text.EndsWith(".", StringComparison.Ordinal) ? part.Slice(0, part.Length - 1) : part;
        List<Token> tokens = Lexer.Read(part);
        int start = part.Start;
        for (int i = 0; i < tokens.Count - 1; i = Math.Max(i, tokens[i].Partner) + 1)
        {
            int colon = tokens[i + 1].Is("(") ? tokens[i + 1].Partner + 1 : i + 1;
            if (tokens[i].Kind == TokenKind.Name && tokens[colon].Is(":") && tokens[colon + 1] is var open && open.Is("{"))
            {
                ReadItems(new Stretch(part.Cell, start, tokens[i].At.Start - start));
                Define(tokens[i], tokens.GetRange(i + 1, colon - i - 1), new Stretch(part.Cell, open.At.End, tokens[open.Partner].At.Start - open.At.End));
                (i, start) = (open.Partner, tokens[open.Partner].At.End);
            }
        }

        ReadItems(new Stretch(part.Cell, start, part.End - start));
    });

    // Without a label, a name that the table never changes is a parameter, and any other is a variable in either list.
    private void ReadItems(Stretch text) => (section ?? Parameters).AddRange(section == Statistics ? new CellParser(text, context).Statements() : new CellParser(text, context).Marking(_ => false));

    private void Define(Token name, List<Token> list, Stretch body)
    {
        List<string> parameters = [.. list.Where(token => token.Text is not ("(" or ")" or "," or ";"))
            .Select(token => token.Kind == TokenKind.Name ? token.Text : throw token.At.Error("The brackets after a procedure's name hold the names of its parameters."))];
        Procedures[name.Text] = Procedures.ContainsKey(name.Text) ? throw name.At.Error($"'{name.Text}' is defined twice.")
            : parameters.Distinct().Count() < parameters.Count ? throw name.At.Error($"'{name.Text}' has two parameters of one name.")
            : new Procedure(parameters, new CellParser(body, context).Statements());
    }
}
