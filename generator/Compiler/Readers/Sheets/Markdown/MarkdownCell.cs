using System.Net;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Markdown;

/// <summary>Frees a cell of its markup. Emphasis counts only around a whole line, since <c>a*b*c</c> is a product.</summary>
internal sealed class MarkdownCell(TextFile file)
{
    private const int LongestEntity = 10;
    private const string Punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    private static readonly string[] Breaks = ["<br>", "<br/>", "<br />"];

    private static readonly (string Open, string Close)[] Wrappers =
        [("**", "**"), ("__", "__"), ("*", "*"), ("<b>", "</b>"), ("<strong>", "</strong>"), ("<code>", "</code>")];

    private readonly CellBuilder builder = new(file);

    public Cell Read(TextSpan cell, string label)
    {
        TextSpan content = Unwrap(cell);
        var code = new CodeSpans(file.Text, content.End);
        int start = content.Start;
        for (int at = start; at < content.End; at++)
        {
            if (file.Text[at] == '\\')
            {
                at++;
            }
            else if (file.Text[at] == '`')
            {
                (int marks, int? close) = code.At(at);
                at = (close ?? at) + marks - 1;
            }
            else if (BreakAt(at, content.End) is > 0 and var length)
            {
                AddLine(TextSpan.FromBounds(start, at));
                builder.Add('\n', at, at + length);
                start = at + length;
                at = start - 1;
            }
        }

        AddLine(TextSpan.FromBounds(start, content.End));
        return builder.Finish(cell.Start, cell.End, label);
    }

    private TextSpan Unwrap(TextSpan span)
    {
        span = file.Trim(span);
        foreach ((string open, string close) in Wrappers)
        {
            if (span.Length > open.Length + close.Length && file.StartsWith(span, open) && file.EndsWith(span, close)
                && TextSpan.FromBounds(span.Start + open.Length, span.End - close.Length) is var inner && !file.Contains(inner, close))
            {
                span = file.Trim(inner);
            }
        }

        return span;
    }

    private void AddLine(TextSpan line)
    {
        line = Unwrap(line);
        var code = new CodeSpans(file.Text, line.End);
        for (int at = line.Start; at < line.End;)
        {
            at = file.Text[at] switch
            {
                '`' => AddCode(at, code.At(at)),
                '\\' when at + 1 < line.End && Punctuation.Contains(file.Text[at + 1]) => Add(file.Text[at + 1], at, 2),
                '&' => AddEntity(at, line.End),
                var plain => Add(plain, at, 1),
            };
        }
    }

    private int AddCode(int open, (int Marks, int? Close) span)
    {
        int end = span.Close ?? open + span.Marks;
        for (int at = span.Close is null ? open : open + span.Marks; at < end;)
        {
            at = BreakAt(at, end) is > 0 and var length ? Add('\n', at, length)
                : file.Text[at] == '\\' && file.Text[at + 1] == '|' ? Add('|', at, 2)
                : Add(file.Text[at], at, 1);
        }

        return (span.Close ?? open) + span.Marks;
    }

    private int AddEntity(int start, int end)
    {
        int semicolon = file.Text.IndexOf(';', start, Math.Min(LongestEntity, end - start));
        string entity = semicolon < 0 ? "" : file.Text.Substring(start, semicolon + 1 - start);
        string decoded = entity switch
        {
            "&vert;" or "&verbar;" => "|",
            "&ast;" => "*",
            "&lowbar;" => "_",
            _ => WebUtility.HtmlDecode(entity),
        };
        if (decoded == entity || entity.LastIndexOf('&') > 0)
        {
            return Add('&', start, 1);
        }

        foreach (char character in decoded)
        {
            Add(character == '\r' ? '\n' : character, start, entity.Length);
        }

        return semicolon + 1;
    }

    private int Add(char character, int start, int length)
    {
        builder.Add(character, start, start + length);
        return start + length;
    }

    private int BreakAt(int at, int end) => file.Text[at] == '<' ? BreakStarting(TextSpan.FromBounds(at, end)) : 0;

    private int BreakStarting(TextSpan rest) => Array.Find(Breaks, tag => file.StartsWith(rest, tag))?.Length ?? 0;
}
