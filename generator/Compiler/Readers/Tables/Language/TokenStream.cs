using Compiled.Simulation.Compiler.Diagnostics;

namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>A parser's place in a cell.</summary>
internal sealed class TokenStream(Stretch source)
{
    // A run of operators is as deep as it is long, and every later stage recurses over it.
    private const int MaxDepth = 1000;

    private int nesting;

    public List<Token> Tokens { get; } = Lexer.Read(source);

    public int Position { get; private set; }

    public Token Next => Tokens[Position];

    public bool AtEnd => Next.Kind == TokenKind.End;

    public Token Peek(int ahead) => Tokens[Math.Max(0, Math.Min(Position + ahead, Tokens.Count - 1))];

    public Token Take() => AtEnd ? Next : Tokens[Position++];

    public bool Take(string symbol) => Next.Is(symbol) && Take() is not null;

    public bool TakeWord(string word) => Next.IsWord(word) && Take() is not null;

    public void Expect(string symbol) => _ = Take(symbol) ? true : throw Unexpected($"'{symbol}'");

    /// <summary>From a token to the last one taken.</summary>
    public Stretch Since(Stretch first) => first.Through(Tokens[Position - 1].At);

    public CellException Unexpected(string wanted) =>
        Next.At.Error(AtEnd ? $"The cell ends where {wanted} should follow." : $"{Next.At.Quoted} stands where {wanted} should.");

    /// <summary>Parses one level further in.</summary>
    public T Nested<T>(Func<T> parse)
    {
        // The outermost expression of a cell is no level of nesting.
        if (nesting++ > Lexer.MaxNesting + 1)
        {
            throw Next.At.Error($"A cell may nest {Lexer.MaxNesting} levels deep at most.", Rules.TooLarge);
        }

        T result = parse();
        nesting--;
        return result;
    }

    public static Expr Checked(Expr expression) => expression.Depth <= MaxDepth
        ? expression
        : throw expression.At.Error($"An expression may have {MaxDepth} operators in a row at most. Split it into several statements.", Rules.TooLarge);
}
