#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>A field as it stands in the file, with its quotes.</summary>
internal readonly record struct CsvField(int Start, int End, Quoting Quoting);

internal enum Quoting
{
    None,
    Quoted,

    /// <summary>The opening quote has no partner at the end of a field.</summary>
    Unclosed,
}

/// <summary>Finds the fields of separated text, one by one.</summary>
internal sealed class CsvScanner(string text, int position, char separator)
{
    public bool AtEnd => position >= text.Length && AtRowStart;

    public bool AtRowStart { get; private set; } = true;

    /// <summary>Steps over the line break at a position. CR CR LF, left by converting twice, counts as two.</summary>
    public static int AfterBreak(string text, int at) => at + (text[at] == '\r' && at + 1 < text.Length && text[at + 1] == '\n' ? 2 : 1);

    public CsvField Next()
    {
        int quote = AfterSpaces(position);
        CsvField field = quote < text.Length && text[quote] == '"' ? Quoted(quote) : Plain();
        AtRowStart = position == text.Length || text[position] != separator;
        if (position < text.Length)
        {
            position = AfterBreak(text, position);
        }

        return field;
    }

    private CsvField Plain()
    {
        int start = position;
        while (!EndsField(position))
        {
            position++;
        }

        return new CsvField(start, position, Quoting.None);
    }

    private CsvField Quoted(int open)
    {
        bool needsQuotes = false;
        for (int at = open + 1; at < text.Length; at++)
        {
            if (text[at] != '"')
            {
                needsQuotes |= EndsField(at);
            }
            else if (at + 1 < text.Length && text[at + 1] == '"')
            {
                at++;
            }
            else if (AfterSpaces(at + 1) is var end && EndsField(end))
            {
                position = end;
                return new CsvField(open, at + 1, Quoting.Quoted);
            }
            else if (needsQuotes)
            {
                break;
            }
            else
            {
                // As in «"Bank" model»: the field ends at the same place however its quotes are meant.
                return Plain();
            }
        }

        return Plain() with { Start = open, Quoting = Quoting.Unclosed };
    }

    private bool EndsField(int at) => at == text.Length || text[at] == separator || text[at] is '\r' or '\n';

    private int AfterSpaces(int at)
    {
        while (!EndsField(at) && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at;
    }
}
