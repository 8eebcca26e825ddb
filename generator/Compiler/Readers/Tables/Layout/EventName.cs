using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>An event as a cell names it: <c>Load</c>, <c>Load (s)</c> or <c>Start service</c>.</summary>
/// <param name="List">The brackets after the name, or nothing.</param>
internal sealed record EventName(string Name, Stretch At, Stretch List)
{
    public static EventName Of(Stretch cell)
    {
        cell = cell.Text.IndexOf("//", StringComparison.Ordinal) is >= 0 and int comment ? cell.Slice(0, comment) : cell;
        int length = cell.Text.IndexOfAny(['(', '（']) is >= 0 and int bracket ? bracket : cell.Length;
        Stretch at = cell.Slice(0, length);
        string spaced = string.Concat(at.Text.Select(c => Lexer.IsSpace(c) ? ' ' : Lexer.IsDash(c) ? '-' : c));
        return new EventName(Lexer.Normalize(string.Join(" ", spaced.Split([' '], StringSplitOptions.RemoveEmptyEntries))), at, cell.Slice(length, cell.Length - length));
    }

    /// <summary>Throws unless this can be an event's name.</summary>
    public EventName Checked()
    {
        if (Name.Length is 0 or > 200 || !Lexer.IsNamePart(Name, 0) || Name.Where((c, i) => c is not (' ' or '-' or '.' or '\'' or '’') && !Lexer.IsNamePart(Name, i)).Any())
        {
            throw (At.Length > 0 ? At : List).Error($"{At.Quoted} is not the name of one event or activity. A name has letters, digits, spaces and hyphens, and each edge has a row of its own.");
        }

        return List.Length == 0 || List.Text[^1] is ')' or '）' ? this : throw List.Error("The list after a name must end with ')'. In a CSV file, a cell with a comma needs quotes around it.");
    }
}
