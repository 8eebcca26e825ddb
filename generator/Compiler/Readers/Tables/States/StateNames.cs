using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Reads and looks up the names of states, objects and messages. Their spaces do not count.</summary>
internal static class StateNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex AroundName = new(@"^(table\s*[0-9][0-9.]*:?\s*)?(object\s*:|state (transition )?table\s*(:|of\b|for\b)( the\b)?)?|(\s+state (transition )?table|\s+states?)?\s*:?\s*$", AnyCase);
    private static readonly Regex SaysNothing = new(@"^(sheet|table|states?)[0-9]*$", AnyCase);

    public static string Checked(Stretch text, string kind) => Message.NameOf(text) is var name && IsName(name) ? name
        : throw text.Error($"{text.Quoted} is not the name of one {kind}. A name has letters, digits and hyphens.", Rules.InvalidStateTable);

    /// <summary>The known name that a text means. One that differs only by case gets a warning, and any other throws.</summary>
    /// <param name="missing">Starts the message, as in "There is no state".</param>
    public static string Find(string name, Stretch at, IReadOnlyCollection<string> known, string missing, DiagnosticDescriptor rule, TableProblems problems)
    {
        if (known.Contains(name))
        {
            return name;
        }

        string quoted = at.Quoted;
        string meant = known.Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only
            : throw at.Error($"{missing} {quoted}.{(name.Length > 1 && Suggestions.For(name, known) is { Length: > 0 } hint ? hint : known.Count > 0 ? $" The choices are {string.Join(", ", known.Take(20))}." : "")}", rule);
        problems.Add(Rules.WrongCase, at, $"{missing} {quoted}, so this is read as '{meant}'.");
        return meant;
    }

    /// <summary>What a state table is called: by its first heading, or else by a caption, its section or its sheet. Null if by none.</summary>
    /// <param name="wanted">The names that other tables use, which settle a choice.</param>
    public static string? Of(Table table, ISet<string> wanted)
    {
        List<string> captions = [.. table.Notes.Prepend(table.Title).Where(text => text.Length < 200).Select(text => AroundName.Replace(text, "").Trim())
            .Where(text => text.Count(c => c == ' ') < 3 && IsName(Message.NameOf(text)) && !SaysNothing.IsMatch(Message.NameOf(text)))];
        string? name = table.Header.Select(cell => StateHeadings.ObjectIn(cell.Text)).FirstOrDefault(text => text is not null && IsName(Message.NameOf(text)))
            ?? captions.OrderByDescending(text => wanted.Contains(Message.NameOf(text))).ThenBy(text => text.Contains(" ")).FirstOrDefault();
        return name is null ? null : Message.NameOf(name);
    }

    private static bool IsName(string name) => name.Length is > 0 and <= 100 && Lexer.IsNamePart(name, 0) && Enumerable.Range(0, name.Length).All(i => name[i] is '-' or '\'' or '’' || Lexer.IsNamePart(name, i));
}
