namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>A table or data file as text.</summary>
/// <param name="Path">The full path of the file that the user edits.</param>
internal sealed record InputFile(string Path, string Text)
{
    public InputKind Kind { get; init; }

    /// <summary>Takes one of the compiler's additional files, which may be the build step's stand-in for the user's.</summary>
    public static InputFile Of(string path, string text) => StandIn.Unwrap(text) ?? new InputFile(path, text);
}

/// <summary>What the text of an <see cref="InputFile"/> is.</summary>
internal enum InputKind
{
    /// <summary>The file's own text.</summary>
    Text,

    /// <summary>A workbook, as <see cref="Workbooks.WorkbookText"/>.</summary>
    Workbook,

    /// <summary>The reason why the file could not be read.</summary>
    Unreadable,

    /// <summary>The limit that the file is beyond.</summary>
    TooLarge,
}
