using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tests.Harness;

/// <summary>A diagnostic as the user sees it.</summary>
/// <param name="Underlined">The text under it in the editor, or null if it is not in one of the user's files.</param>
/// <param name="Span">Where that text is in the file.</param>
internal sealed record Problem(string Id, DiagnosticSeverity Severity, string Message, string File, int Line, string? Underlined, TextSpan Span)
{
    public static Problem From(Diagnostic diagnostic, IEnumerable<SourceFile> files)
    {
        FileLinePositionSpan place = diagnostic.Location.GetMappedLineSpan();
        SourceFile? file = files.FirstOrDefault(candidate => candidate.FullPath == place.Path);
        TextSpan span = file is null ? default : SourceText.From(file.Text).Lines.GetTextSpan(place.Span);
        return new Problem(
            diagnostic.Id,
            diagnostic.Severity,
            diagnostic.GetMessage(CultureInfo.InvariantCulture),
            Path.GetFileName(place.Path),
            place.StartLinePosition.Line + 1,
            file?.Text.Substring(span.Start, span.Length),
            span);
    }

    public override string ToString() => $"{File}({Line}): {Severity} {Id} at '{Underlined}': {Message}";
}
