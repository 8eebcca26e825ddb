using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Markdown;

/// <summary>Tells what kind of line each line of a Markdown file is.</summary>
internal sealed class MarkdownLines(TextFile file)
{
    private const int LongestTitle = 500;

    private static readonly Regex Caption = new(@"^Table(\s*[0-9][0-9.]*\s*[:.]|\s*:)\s+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>A line without its indentation and block-quote marks. Past the end it is empty.</summary>
    public TextSpan this[int index]
    {
        get
        {
            TextSpan line = index < file.LineCount ? file.Trim(file.Line(index)) : default;
            while (file.StartsWith(line, ">"))
            {
                line = file.Trim(TextSpan.FromBounds(line.Start + 1, line.End));
            }

            return line;
        }
    }

    /// <summary>The last line of the code fence or comment that starts on a line, if one does.</summary>
    public int? EndOfHiddenBlock(int index)
    {
        TextSpan line = this[index];
        if (file.StartsWith(line, "<!--"))
        {
            return FirstFrom(index, next => file.Contains(next, "-->"));
        }

        char mark = file.Text[line.Start];
        int length = RunOf(mark, line);
        return length >= 3 && (mark == '~' || (mark == '`' && !file.Contains(TextSpan.FromBounds(line.Start + length, line.End), "`")))
            ? FirstFrom(index + 1, next => next.Length >= length && RunOf(mark, next) == next.Length)
            : null;
    }

    public bool IsDelimiterRow(int index)
    {
        TextSpan line = this[index];
        bool hasDash = false;
        for (int at = line.Start; at < line.End; at++)
        {
            // Word processors turn runs of hyphens into dashes.
            bool isDash = file.Text[at] is '-' or '–' or '—';
            hasDash |= isDash;
            if (!isDash && file.Text[at] is not ('|' or ':' or '+') && !char.IsWhiteSpace(file.Text[at]))
            {
                return false;
            }
        }

        return hasDash && file.Contains(line, "|");
    }

    public bool IsHeading(TextSpan line) => RunOf('#', line) is > 0 and <= 6 and var marks && marks < line.Length && char.IsWhiteSpace(file.Text[line.Start + marks]);

    /// <summary>The text of a heading, a bold line or a caption.</summary>
    public string? TitleAt(int index)
    {
        TextSpan line = this[index];
        if (line.Length > LongestTitle)
        {
            return null;
        }

        string text = file.Text.Substring(line.Start, line.Length).TrimEnd(':');
        TextSpan below = this[index + 1];
        bool isUnderlined = below.Length > 1 && (RunOf('=', below) == below.Length || RunOf('-', below) == below.Length);
        bool isBold = text is ['*', '*', .., '*', '*'] or ['_', '_', .., '_', '_'];
        return IsHeading(line) || isUnderlined || isBold || Caption.IsMatch(text)
            ? Caption.Replace(text.Trim('#', '*', '_', ' ', '\t'), "").Replace("`", "").Replace("\\_", "_").Trim('*', ':', ' ')
            : null;
    }

    private int FirstFrom(int index, Func<TextSpan, bool> isLast)
    {
        while (index < file.LineCount && !isLast(this[index]))
        {
            index++;
        }

        return index;
    }

    private int RunOf(char mark, TextSpan line)
    {
        int length = 0;
        while (length < line.Length && file.Text[line.Start + length] == mark)
        {
            length++;
        }

        return length;
    }
}
