using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Writes diagnostics in the form that editors and build logs know, each with its source line underlined.</summary>
internal static class DiagnosticText
{
    // How much of a long line is shown on each side of the place.
    private const int Context = 100;

    public static string Of(IEnumerable<Diagnostic> diagnostics, ModelSources sources, DiagnosticSeverity least) => string.Concat(diagnostics
        .Where(diagnostic => diagnostic.Severity >= least)
        .Select(diagnostic => (Diagnostic: diagnostic, Place: diagnostic.Location.GetMappedLineSpan()))
        .OrderBy(found => found.Place.Path, StringComparer.Ordinal).ThenBy(found => found.Place.StartLinePosition)
        .Select(found => Headline(found.Diagnostic, found.Place, sources.MainPath) + Excerpt(found.Diagnostic.Location, found.Place, sources))
        .Distinct());

    /// <exception cref="BuildException">There are errors.</exception>
    public static string WarningsOrThrow(IReadOnlyList<Diagnostic> diagnostics, ModelSources sources)
    {
        string report = Of(diagnostics, sources, DiagnosticSeverity.Warning);
        return diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? throw new BuildException(report) : report;
    }

    private static string Headline(Diagnostic diagnostic, FileLinePositionSpan place, string mainPath)
    {
        string where = place.IsValid ? $"{place.Path}({place.StartLinePosition.Line + 1},{place.StartLinePosition.Character + 1})" : mainPath;
        string severity = diagnostic.Severity.ToString().ToLowerInvariant();
        return $"{where}: {severity} {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}{Environment.NewLine}";
    }

    private static string Excerpt(Location location, FileLinePositionSpan place, ModelSources sources)
    {
        (LinePosition first, LinePosition last) = (place.StartLinePosition, place.EndLinePosition);

        // Under #line only the line is the user's; the column is that of the generated code.
        if (!place.IsValid || (location.IsInSource && place.HasMappedPath) || sources.TextAt(place.Path) is not { } text || first.Line >= text.Lines.Count)
        {
            return "";
        }

        string line = text.Lines[first.Line].ToString();
        int start = Math.Min(first.Character, line.Length);
        int end = Math.Clamp(last.Line == first.Line ? last.Character : line.Length, start, Math.Min(line.Length, start + Context));
        string before = start > Context ? "..." + line[(start - Context)..start] : line[..start].TrimStart();
        string after = line.Length - end > Context ? line[end..(end + Context)] + "..." : line[end..];
        string shown = string.Concat((before + line[start..end] + after).Select(c => char.IsControl(c) ? ' ' : c)).TrimEnd();
        string underline = new string(' ', Width(before)) + "^".PadRight(Width(line[start..end]), '~');
        return $"    {shown}{Environment.NewLine}    {underline}{Environment.NewLine}";
    }

    // A terminal gives East Asian letters two columns, and an accent none.
    private static int Width(string text) => text.Sum(c => c switch
    {
        _ when char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark => 0,
        (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3') or (>= '\uFF01' and <= '\uFF60') => 2,
        _ => 1,
    });
}
