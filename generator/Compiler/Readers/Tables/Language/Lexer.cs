using System.Globalization;
using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;

namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>Splits a cell into tokens, gives each its plain spelling, and pairs the brackets.</summary>
internal sealed class Lexer
{
    public const int MaxNesting = 200;

    /// <summary>A typographic dash. Directly before the end of a statement it is what a word processor made of <c>--</c>.</summary>
    public const string Dash = "–";

    private static readonly string[] Pairs = ["++", "--", "+=", "-=", "*=", "/=", "%=", "==", "!=", "<=", ">=", "&&", "||", "->", "<>", ":=", ".."];

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["≡"] = "==",
        ["≠"] = "!=",
        ["<>"] = "!=",
        ["≥"] = ">=",
        ["⩾"] = ">=",
        ["≧"] = ">=",
        ["≤"] = "<=",
        ["⩽"] = "<=",
        ["≦"] = "<=",
        ["&"] = "&&",
        ["∧"] = "&&",
        ["∨"] = "||",
        ["¬"] = "!",
        ["→"] = "->",
        ["⟶"] = "->",
        ["➔"] = "->",
        [":="] = "=",
        ["×"] = "*",
        ["·"] = "*",
        ["⋅"] = "*",
        ["∗"] = "*",
        ["÷"] = "/",
        ["∼"] = "~",
    };

    private readonly Stretch source;
    private readonly string text;
    private readonly List<Token> tokens = [];
    private readonly Stack<int> open = new();
    private int position;
    private bool startsLine = true;

    private Lexer(Stretch source) => (this.source, text, position) = (source, source.Cell.Text, source.Start);

    public static List<Token> Read(Stretch source) => new Lexer(source.Sound()).ReadAll();

    public static bool IsDash(char c) => c is '-' or '−' or '‐' or '‑' or '‒' or '–' or '—' or '―' or '－';

    /// <summary>Includes the invisible marks that come along when text is pasted.</summary>
    public static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF' or '\u00AD';

    public static bool IsNamePart(string text, int index) => text[index] == '_' || char.IsLowSurrogate(text[index]) || CharUnicodeInfo.GetUnicodeCategory(text, index)
        is <= UnicodeCategory.DecimalDigitNumber or UnicodeCategory.LetterNumber || text[index] is >= '₀' and <= '₉';

    /// <summary>One spelling for letters that can be typed in two ways, such as é, µ and the full-width ones.</summary>
    public static string Normalize(string name)
    {
        try
        {
            return string.Concat(name.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c == 'µ' ? 'μ' : c)).Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            return name;
        }
    }

    // The full-width punctuation of East Asian keyboards counts as the plain one.
    private char At(int index) => index >= source.End ? '\0' : text[index] switch
    {
        >= '！' and <= '～' and var wide => (char)(wide - '！' + '!'),
        var c when IsDash(c) => '-',
        var c => c,
    };

    private List<Token> ReadAll()
    {
        while (position < source.End)
        {
            char c = At(position);
            if (IsSpace(c))
            {
                startsLine |= text[position++] == '\n';
            }
            else if (c == '/' && At(position + 1) == '/')
            {
                Skip(index => text[index] != '\n');
            }
            else
            {
                ReadToken(c);
            }
        }

        if (open.Count > 0)
        {
            throw tokens[open.Peek()].At.Error($"This '{tokens[open.Peek()].Text}' is never closed. In a CSV file, a cell with a comma needs quotes around it.");
        }

        tokens.Add(new Token(TokenKind.End, "", tokens.Count > 0 ? tokens[^1].At : source, true));
        return tokens;
    }

    private void ReadToken(char c)
    {
        int start = position;
        if (IsDigit(position) || (c == '.' && IsDigit(position + 1)))
        {
            ReadNumber();
            Add(TokenKind.Number, string.Concat(Enumerable.Range(start, position - start).Select(At)), start);
        }
        else if (c is '"' or '“' or '”' or '„')
        {
            position++;
            Skip(index => At(index) is not ('"' or '“' or '”'));
            _ = position++ < source.End ? true : throw new Stretch(source.Cell, start, 1).Error("This quote is never closed.");
            Add(TokenKind.Text, text[(start + 1)..(position - 1)], start);
        }
        else if (c is '∞' or '∅')
        {
            Add(TokenKind.Name, text[position++].ToString(), start);
        }
        else if (IsNamePart(text, position))
        {
            Skip(index => IsNamePart(text, index));
            Add(TokenKind.Name, Normalize(text[start..position]), start);
            ReadFileName();
        }
        else
        {
            ReadSymbol(c);
        }
    }

    private void ReadNumber()
    {
        Skip(IsDigit);
        if (At(position) == '.' && At(position + 1) != '.')
        {
            position++;
            Skip(IsDigit);
        }

        if (At(position) is 'e' or 'E' && IsDigit(position + (At(position + 1) is '+' or '-' ? 2 : 1)))
        {
            position += 2;
            Skip(IsDigit);
        }
    }

    // SIGMA writes a file's name without quotes.
    private void ReadFileName()
    {
        if (tokens[^1].Text == "DISK" && At(position) == '{' && At(position + 1) is not ('"' or '“'))
        {
            ReadSymbol('{');
            int start = position;
            Skip(index => At(index) is not (';' or ',' or '}'));
            Add(TokenKind.Text, text[start..position].Trim(), start);
        }
    }

    private void ReadSymbol(char c)
    {
        int start = position;
        string symbol = Array.Find(Pairs, pair => pair[0] == c && pair[1] == At(start + 1)) ?? c.ToString();
        position += symbol.Length;
        symbol = Spellings.TryGetValue(symbol, out string? plain) ? plain : symbol == "-" && text[start] is '–' or '—' or '―' ? Dash : symbol;
        Add(TokenKind.Symbol, symbol, start);
        Stretch at = tokens[^1].At;
        if (symbol is "(" or "[" or "{")
        {
            open.Push(open.Count < MaxNesting ? tokens.Count - 1 : throw at.Error($"Brackets may nest {MaxNesting} deep at most.", Rules.TooLarge));
        }
        else if (symbol is ")" or "]" or "}")
        {
            Token first = open.Count > 0 ? tokens[open.Pop()] : throw at.Error($"This '{symbol}' closes nothing. In a CSV file, a cell with a comma needs quotes around it.");
            first.Partner = first.Text + symbol is "()" or "[]" or "{}" ? tokens.Count - 1 : throw at.Error($"This '{symbol}' does not match the '{first.Text}' before it.");
        }
    }

    private bool IsDigit(int index) => At(index) is >= '0' and <= '9';

    private void Skip(Func<int, bool> belongs)
    {
        while (position < source.End && belongs(position))
        {
            position++;
        }
    }

    private void Add(TokenKind kind, string spelling, int start)
    {
        tokens.Add(new Token(kind, spelling, new Stretch(source.Cell, start, position - start), startsLine));
        startsLine = false;
    }
}
