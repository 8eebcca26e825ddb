using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Benchmarks;
using Microsoft.CodeAnalysis;

namespace MutationStudy.Running;

/// <summary>Compiles many versions of one model at once, each in a namespace of its own.</summary>
internal static class Batch
{
    public const int Size = 32;

    public static SyntaxTree Parse(string text, int number) =>
        InMemory.Parse(text.Replace("namespace Gallery;", $"namespace Mutant{number};", StringComparison.Ordinal), Path.GetFullPath($"Mutant{number}.cs"));

    /// <summary>The version that a diagnostic is about. Generated files are named after the namespace.</summary>
    public static int? NumberOf(Diagnostic diagnostic) =>
        Regex.Match(Path.GetFileName(diagnostic.Location.GetLineSpan().Path) ?? "", @"^Mutant(\d+)\.") is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    /// <summary>Each version's class, ready to be watched, or null if it does not build.</summary>
    public static Type?[] Load(string model, string[] texts)
    {
        Dictionary<int, SyntaxTree> files = texts.Index().ToDictionary(file => file.Index, file => Parse(Probes.AddTo(file.Item), file.Index));
        while (true)
        {
            (byte[] image, Diagnostic[] errors) = InMemory.Build(InMemory.Project(files.Values));
            if (errors.Length == 0)
            {
                var assembly = Assembly.Load(image);
                return [.. texts.Select((_, number) => files.ContainsKey(number) ? assembly.GetType($"Mutant{number}.{model}", throwOnError: true) : null)];
            }

            foreach (Diagnostic error in errors)
            {
                files.Remove(NumberOf(error) ?? throw new InvalidOperationException($"An error belongs to no mutant of {model}: {error}"));
            }
        }
    }
}
