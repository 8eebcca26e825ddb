using System.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>
/// The text that the compiler gets in place of a file that it cannot take as it is: a line with a mark,
/// the kind of content and the user's path, and then the content.
/// </summary>
internal static class StandIn
{
    private const string Mark = "#compiled-stand-in\t";

    public static string Wrap(InputFile file) => $"{Mark}{file.Kind}\t{Escape(file.Path)}\n{file.Text}";

    public static InputFile? Unwrap(string text) =>
        text.StartsWith(Mark, StringComparison.Ordinal)
        && text.IndexOf('\n') is > 0 and var end
        && text.Substring(0, end).Split('\t') is [_, var name, var path]
        && Enum.TryParse(name, out InputKind kind)
            ? new InputFile(Unescape(path), text.Substring(end + 1)) { Kind = kind }
            : null;

    /// <summary>Frees a field of tabs and line breaks, and of the zeros that make the compiler take a file for binary.</summary>
    public static string Escape(string field) =>
        field.Replace("\\", "\\\\").Replace("\t", "\\t").Replace("\n", "\\n").Replace("\r", "\\r").Replace("\0", "\\0");

    public static string Unescape(string field)
    {
        var text = new StringBuilder(field.Length);
        for (int at = 0; at < field.Length; at++)
        {
            text.Append(field[at] != '\\' || at + 1 == field.Length
                ? field[at]
                : field[++at] switch { 't' => '\t', 'n' => '\n', 'r' => '\r', '0' => '\0', var other => other });
        }

        return text.ToString();
    }
}
