using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets.Csv;
using Compiled.Simulation.Compiler.Readers.Sheets.Markdown;
using Compiled.Simulation.Compiler.Readers.Sheets.Workbooks;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Reads a file of any format into grids of cells. Bad input gives a problem, never an exception.</summary>
internal static class SheetReader
{
    public static TableFile Read(InputFile file, CancellationToken cancellation)
    {
        try
        {
            return new TableFile(file.Path, SheetsOf(file, cancellation).ToEquatable(), default);
        }
        catch (SheetException refusal)
        {
            return new TableFile(file.Path, default, new EquatableArray<Problem>([refusal.Problem]));
        }
    }

    public static bool IsWorkbook(string path) => HasExtension(path, ".xlsx");

    private static List<Sheet> SheetsOf(InputFile file, CancellationToken cancellation) => file.Kind switch
    {
        InputKind.Unreadable => throw Refusal(Rules.UnreadableFile, file, file.Text),
        InputKind.TooLarge => throw Refusal(Rules.TooLarge, file, file.Text),
        InputKind.Workbook => WorkbookReader.Read(file, cancellation),
        _ when IsWorkbook(file.Path) => throw Refusal(
            Rules.UnreadableFile, file, "The workbook reached the compiler unconverted. The build step of the Compiled.Simulation.Core package must run first."),
        _ when HasExtension(file.Path, ".md") || HasExtension(file.Path, ".markdown") => MarkdownReader.Read(Open(file), cancellation),
        _ => [CsvReader.Read(Open(file), HasExtension(file.Path, ".tsv"), cancellation)],
    };

    private static TextFile Open(InputFile input)
    {
        // Counted as the smallest file that could hold the text. The build step measures the real one.
        if (input.Text.Length > SheetLimits.MaxBytes)
        {
            throw Refusal(Rules.TooLarge, input, SheetLimits.TooManyBytes);
        }

        // Old DOS programs end a file with Ctrl+Z.
        var file = new TextFile(input.Path, input.Text.TrimStart('\uFEFF').TrimEnd('\u001A'));
        int damage = file.Text.IndexOfAny(['\uFFFD', '\0']);
        return damage < 0 ? file : throw new SheetException(new Problem(
            Rules.UnreadableFile,
            file.PlaceOf(damage, damage + 1),
            "A character here was lost because the file was read or saved in the wrong encoding. Type it again if it shows as \uFFFD, and save the file as UTF-8."));
    }

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static SheetException Refusal(DiagnosticDescriptor rule, InputFile file, string message) =>
        new(new Problem(rule, new SourcePlace(file.Path, default), message));
}
