// The compiler builds this file too.
#if NETSTANDARD
namespace Compiled.Simulation.Compiler;
#else
namespace Compiled.Simulation;
#endif

/// <summary>Finds the name that was probably meant.</summary>
internal static class Spelling
{
    /// <summary>A sentence to append to a message, with its leading space, or nothing if there are no names.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) =>
        names.OrderBy(name => Distance(typed.ToUpperInvariant(), name.ToUpperInvariant())).FirstOrDefault() is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The nearest name, if it is near enough to be a slip of the hand.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names) => names
        .Where(name => name != typed && Math.Abs(name.Length - typed.Length) <= 3)
        .Select(name => (Name: name, Edits: Distance(typed.ToUpperInvariant(), name.ToUpperInvariant())))
        .Where(match => match.Edits <= (typed.Length + 1) / 3)
        .OrderBy(match => match.Edits)
        .Select(match => match.Name)
        .FirstOrDefault();

    /// <summary>Whether one or two edits of a long word make the name. An abbreviation is no slip.</summary>
    public static bool IsSlip(string typed, string name) =>
        Math.Abs(name.Length - typed.Length) <= 2 && Distance(typed, name) <= (name.Length > 7 ? 2 : 1);

    // Edits needed, where swapping two neighbours is one. An abbreviation counts as nearer than any edit.
    private static int Distance(string typed, string name)
    {
        if (name.StartsWith(typed, StringComparison.Ordinal))
        {
            return name.Length == typed.Length ? -1 : 0;
        }

        int[,] edits = new int[typed.Length + 1, name.Length + 1];
        for (int i = 0; i <= typed.Length; i++)
        {
            for (int j = 0; j <= name.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                int replace = edits[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(replace, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[typed.Length, name.Length];
    }
}
