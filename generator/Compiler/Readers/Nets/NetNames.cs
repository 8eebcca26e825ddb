using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Nets;

/// <summary>Gives places and transitions, which may be called anything, names that can stand in a cell.</summary>
internal static class NetNames
{
    private const int Longest = 80;

    private static readonly Regex Word = new(@"[\p{L}_][\p{L}\p{M}\p{N}_]*");

    private static readonly HashSet<string> Keywords = new(
        "if then else otherwise for all to step do read new while assign and or not mod cancel int double Math Stop Φ ϕ Ø ENT RNK DISK".Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>The variable of each place, whatever their order.</summary>
    public static Dictionary<string, string> OfPlaces(PetriNet net)
    {
        var free = new UniqueNames(net.Places.Select(place => place.Name).Where(IsVariable).Concat(net.Values.SelectMany(value => WordsIn(value.Text))));
        return net.Places.Select(place => place.Name).OrderBy(name => name, StringComparer.Ordinal)
            .ToDictionary(name => name, name => IsVariable(name) ? name : free.Take(Plain(name) is var plain && IsVariable(plain) ? plain : "p_" + plain));
    }

    /// <summary>The activity of each transition, in order.</summary>
    public static string[] OfTransitions(PetriNet net)
    {
        var free = new UniqueNames(net.Transitions.Select(transition => transition.Name).Where(IsActivity));
        HashSet<string> seen = [];
        return [.. net.Transitions.Select(transition => transition.Name).Select(name => !IsActivity(name) ? free.Take(Plain(name) is var plain && IsActivity(plain) ? plain : "t_" + plain)
            : seen.Add(name) ? name
            : free.Take(name))];
    }

    public static IEnumerable<string> WordsIn(string text) => Word.Matches(text).Cast<Match>().Select(match => match.Value);

    public static bool IsVariable(string name) =>
        name.Length is > 0 and <= Longest + 10 && !char.IsDigit(name[0]) && name.All(IsLetter) && Lexer.Normalize(name) == name
        && !Keywords.Contains(name) && !Scope.IsReserved(name) && Scope.RunSettingLike(name) is null;

    /// <summary>The letters and digits of a name, with an underscore for whatever stood between them.</summary>
    public static string Plain(string name) =>
        string.Join("_", string.Concat(Lexer.Normalize(name).Take(Longest).Select(c => IsLetter(c) ? c : ' ')).Split([' '], StringSplitOptions.RemoveEmptyEntries));

    public static bool IsActivity(string name) =>
        name.Length is > 0 and <= Longest + 10 && IsLetter(name[0]) && name.Any(char.IsLetter) && name.All(c => IsLetter(c) || c is ' ' or '-') && !name.Contains("  ") && name[^1] != ' '
        && Lexer.Normalize(name) == name && FooterLabels.KindOf(string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant()) == FooterKind.None;

    private static bool IsLetter(char c) => !char.IsSurrogate(c) && Lexer.IsNamePart(c.ToString(), 0);
}
