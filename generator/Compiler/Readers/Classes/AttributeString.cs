using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A string given to an attribute, which can say where each of its characters stands in the file.</summary>
internal sealed class AttributeString(string value, ExpressionSyntax syntax)
{
    // For a slice or a replacement: the string that it came from, and where a slice starts in that.
    private (AttributeString Whole, int? Start)? origin;

    public string Value { get; } = value;

    public SourcePlace Place => origin is { Start: not null } ? PlaceOf(new TextSpan(0, Value.Length)) : SourcePlace.Of(syntax);

    /// <summary>The text of the cell that the string was made from, if any.</summary>
    public string? CellText => CellMap.SourceOf(syntax.GetLocation())?.Text.Replace('\n', ' ');

    /// <summary>The named argument, or null if it is missing or blank.</summary>
    public static AttributeString? Named(AttributeData attribute, string name) =>
        attribute.Named(name) is string value && !string.IsNullOrWhiteSpace(value) && Argument(attribute, name) is { } argument
            ? new AttributeString(value, argument)
            : null;

    /// <summary>The expression given for a named argument, or for the constructor's if the name is null.</summary>
    public static ExpressionSyntax? Argument(AttributeData attribute, string? name) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.Expression;

    public AttributeString Slice(int start, int length) => new(Value.Substring(start, length), syntax) { origin = (this, start) };

    public AttributeString Replaced(string text) => new(text, syntax) { origin = (this, null) };

    /// <summary>Where a stretch of the value stands, or the whole argument if that is not a literal.</summary>
    public SourcePlace PlaceOf(TextSpan span)
    {
        if (origin is var (whole, start))
        {
            return start is null ? whole.Place : whole.PlaceOf(new TextSpan(start.Value + Math.Min(span.Start, Value.Length - 1), span.Length));
        }

        if (syntax is not LiteralExpressionSyntax { Token: var token } || Value.Length == 0)
        {
            return Place;
        }

        // Something missing at the end is shown on the last character.
        int first = Math.Max(0, Math.Min(span.Start, Value.Length - 1));
        int last = Math.Max(first, Math.Min(span.End, Value.Length) - 1);
        List<TextSpan> spans = CharacterSpans(token);
        return last >= spans.Count
            ? Place
            : SourcePlace.Of(Location.Create(syntax.SyntaxTree, TextSpan.FromBounds(token.SpanStart + spans[first].Start, token.SpanStart + spans[last].End)));
    }

    private List<TextSpan> CharacterSpans(SyntaxToken token)
    {
        string text = token.Text;
        bool raw = !token.IsKind(SyntaxKind.StringLiteralToken);
        bool verbatim = text[0] == '@';
        int position = raw ? text.TakeWhile(c => c == '"').Count() : verbatim ? 2 : 1;
        var spans = new List<TextSpan>();
        while (spans.Count < Value.Length && position < text.Length)
        {
            if (raw && text[position] != Value[spans.Count])
            {
                // The first line break and the indentation are not part of the value.
                position++;
                continue;
            }

            int length = raw ? 1 : verbatim ? (text[position] == '"' ? 2 : 1) : EscapeLength(text, position);
            spans.AddRange(Enumerable.Repeat(new TextSpan(position, length), char.IsHighSurrogate(Value[spans.Count]) && length == 10 ? 2 : 1));
            position += length;
        }

        return spans;
    }

    private static int EscapeLength(string text, int position) => text[position] != '\\' || position + 1 == text.Length ? 1 : text[position + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + text.Skip(position + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };
}
