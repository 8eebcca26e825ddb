using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>A stretch of a cell's text.</summary>
internal readonly record struct Stretch(Cell Cell, int Start, int Length)
{
    public int End => Start + Length;

    public string Text => Cell.Text.Substring(Start, Length);

    public SourcePlace Place => Cell.PlaceOf(Start, Length);

    /// <summary>The text, short enough for a message.</summary>
    public string Quoted => $"'{Emit.Literals.Comment(Length > 60 ? Cell.Text.Substring(Start, 57) + "..." : Text)}'";

    /// <summary>Its letters and digits in lower case, for comparing with a keyword.</summary>
    public string Word => string.Concat(Text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>Whether it says nothing: it is empty, or a dash.</summary>
    public bool IsVoid => Length == 0 || (Length <= 3 && Text.All(Lexer.IsDash));

    public static Stretch Of(Cell cell) => new Stretch(cell, 0, cell.Text.Length).Trim();

    public static List<Stretch> LinesOf(Cell cell)
    {
        int start = 0;
        return [.. cell.Text.Split('\n').Select(line => new Stretch(cell, (start += line.Length + 1) - line.Length - 1, line.Length).Trim())];
    }

    public Stretch Trim()
    {
        (int start, int end) = (Start, End);
        while (start < end && Lexer.IsSpace(Cell.Text[start]))
        {
            start++;
        }

        while (start < end && Lexer.IsSpace(Cell.Text[end - 1]))
        {
            end--;
        }

        return new Stretch(Cell, start, end - start);
    }

    /// <summary>Throws if a workbook has no usable value in the cell.</summary>
    public Stretch Sound() => Cell.Fault is { } fault ? throw Error(fault) : this;

    public Stretch Through(Stretch last) => this with { Length = last.End - Start };

    public Stretch Slice(int offset, int length) => new Stretch(Cell, Start + offset, length).Trim();

    public CellException Error(string message, DiagnosticDescriptor? rule = null) => new(new Problem(rule ?? Rules.InvalidCell, Place, message));
}

internal enum TokenKind
{
    Number,
    Name,
    Symbol,
    Text,
    End,
}

/// <param name="Text">In its plain spelling: <c>==</c> for <c>≡</c>.</param>
internal sealed record Token(TokenKind Kind, string Text, Stretch At, bool StartsLine)
{
    /// <summary>For an opening bracket, the position of its partner.</summary>
    public int Partner { get; set; }

    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;

    public bool IsWord(string word) => Kind == TokenKind.Name && Text.Equals(word, StringComparison.OrdinalIgnoreCase);
}
