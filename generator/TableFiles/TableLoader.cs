using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.TableFiles.Workbooks;

namespace Compiled.Simulation.TableFiles;

/// <summary>Turns the bytes of a table or data file into text that the generator can take.</summary>
internal static class TableLoader
{
    /// <summary>The text of an additional file, at any path, that stands for this file. A bad file gives text that yields its error.</summary>
    public static string Load(string fullPath) => StandIn.Wrap(Open(fullPath).File);

    /// <summary>Also tells whether the compiler would get the same text by reading the file itself.</summary>
    public static (InputFile File, bool IsPlainUtf8) Open(string fullPath)
    {
        try
        {
            byte[] bytes = ReadBytes(fullPath);
            if (SheetReader.IsWorkbook(fullPath))
            {
                return (new InputFile(fullPath, WorkbookConverter.Convert(bytes)) { Kind = InputKind.Workbook }, false);
            }

            (string text, bool isUtf8) = TextDecoder.Decode(bytes, isXml: NetFiles.IsPnml(fullPath));
            return (new InputFile(fullPath, text), isUtf8);
        }
        catch (Exception refusal) when (refusal is RefusedFileException or InvalidDataException)
        {
            return (new InputFile(fullPath, refusal.Message) { Kind = (refusal as RefusedFileException)?.Kind ?? InputKind.Unreadable }, false);
        }
    }

    private static byte[] ReadBytes(string path)
    {
        try
        {
            // A spreadsheet keeps its file open for writing.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var bytes = new MemoryStream();
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = file.Read(buffer)) > 0;)
            {
                bytes.Write(buffer, 0, count);
                if (bytes.Length > SheetLimits.MaxBytes)
                {
                    throw RefusedFileException.TooLarge(SheetLimits.TooManyBytes);
                }
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw RefusedFileException.Unreadable("The file does not exist.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw RefusedFileException.Unreadable(Directory.Exists(path) ? "This is a folder, not a file." : $"The file cannot be opened: {error.Message}");
        }
    }
}
