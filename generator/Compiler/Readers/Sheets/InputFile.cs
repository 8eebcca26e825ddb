namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>A table or data file as text.</summary>
/// <param name="Path">The full path of the file that the user edits.</param>
internal sealed record InputFile(string Path, string Text)
{
    /// <summary>Takes one of the compiler's additional files, which may be the build step's stand-in for the user's.</summary>
    public static InputFile Of(string path, string text) => new(path, text);
}
