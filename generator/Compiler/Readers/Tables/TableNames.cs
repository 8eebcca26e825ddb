using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Compiler.Readers.Tables;

/// <summary>Makes C# names of the names that people give to files, events and variables.</summary>
internal static class TableNames
{
    /// <summary>Whether the file's name alone says that it holds a model.</summary>
    public static bool IsModelFile(string path) => Path.GetFileNameWithoutExtension(path).EndsWith(".sim", StringComparison.OrdinalIgnoreCase);

    /// <summary><c>SingleServer</c> for single-server.sim.csv.</summary>
    public static string ClassOf(string path)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        string[] words = string.Concat((IsModelFile(path) ? stem[..^4] : stem).Select(c => IsPart(c) && c != '_' ? c : ' ')).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return SyntaxFacts.IsValidIdentifier(name) && name is not ("Run" or "Replicate" or "System" or "Compiled" or "Program") ? name : "Model" + name;
    }

    /// <summary>An identifier that is as like the name as C# allows. It may be a keyword.</summary>
    public static string IdentifierFor(string name)
    {
        string plain = string.Concat(name.Take(100).Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : IsPart(c) ? c : '_')).TrimStart('_');
        return SyntaxFacts.IsValidIdentifier(plain) ? plain : "x" + plain;
    }

    // C# ignores formatting characters in a name, which would make two names one.
    private static bool IsPart(char c) => SyntaxFacts.IsIdentifierPartCharacter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.Format;
}
