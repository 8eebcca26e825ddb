using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.TableFiles;

/// <summary>Ends the loading of a file. The message reaches the user as the file's error.</summary>
internal sealed class RefusedFileException(InputKind kind, string message) : Exception(message)
{
    public InputKind Kind { get; } = kind;

    public static RefusedFileException Unreadable(string message) => new(InputKind.Unreadable, message);

    public static RefusedFileException TooLarge(string message) => new(InputKind.TooLarge, message);
}
