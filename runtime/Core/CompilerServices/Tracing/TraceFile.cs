using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The CSV file of a trace. Rows go straight to it. If columns appear after the header was written,
/// the file is rewritten once at the end; a pipe, which cannot be, gets a new header instead.
/// </summary>
internal sealed class TraceFile : IDisposable
{
    public static readonly string[] EventHeadings = ["time", "event", "arguments"];

    private readonly string path;
    private readonly IReadOnlyCollection<TraceColumn> columns;
    private readonly StreamWriter writer;
    private readonly bool canRewrite;
    private int? columnsInHeader;

    /// <param name="path">The file to create or replace.</param>
    /// <param name="columns">The columns so far, in the order to show them. The collection may grow.</param>
    public TraceFile(string path, IReadOnlyCollection<TraceColumn> columns)
    {
        this.columns = columns;
        try
        {
            this.path = Path.GetFullPath(path);
            writer = new StreamWriter(this.path);
            canRewrite = writer.BaseStream.CanSeek;
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new TraceFileException(path, cause) { BeforeRun = true };
        }
    }

    /// <summary>Writes a row whose variables stand in the order that their columns first appeared.</summary>
    public void Write(List<string> fields)
    {
        try
        {
            if (columnsInHeader is null || (!canRewrite && columnsInHeader < columns.Count))
            {
                WriteHeader(writer, columns.OrderBy(column => column.Position));
                columnsInHeader = columns.Count;
            }

            WriteRecord(writer, CollectionsMarshal.AsSpan(fields));
        }
        catch (IOException cause)
        {
            throw new TraceFileException(path, cause);
        }
    }

    public void Dispose()
    {
        try
        {
            if (columnsInHeader is null)
            {
                WriteHeader(writer, []);
            }

            writer.Dispose();
            if (canRewrite && columnsInHeader < columns.Count)
            {
                Rewrite();
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new TraceFileException(path, cause);
        }
    }

    private void Rewrite()
    {
        using var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
        using (FileStream original = File.OpenRead(path))
        {
            original.CopyTo(copy);
        }

        copy.Position = 0;
        using var reader = new StreamReader(copy);
        using var rewritten = new StreamWriter(path);
        WriteHeader(rewritten, columns);
        int[] sources = [.. Enumerable.Range(0, EventHeadings.Length), .. columns.Select(column => EventHeadings.Length + column.Position)];
        foreach (List<string> row in Csv.ReadRaw(reader).Skip(1))
        {
            WriteRecord(rewritten, Array.ConvertAll(sources, source => source < row.Count ? row[source] : ""));
        }
    }

    private static void WriteHeader(StreamWriter target, IEnumerable<TraceColumn> order) =>
        WriteRecord(target, [.. EventHeadings, .. order.Select(column => Csv.Field(column.Name))]);

    private static void WriteRecord(StreamWriter target, ReadOnlySpan<string> fields)
    {
        for (int i = 0; i < fields.Length; i++)
        {
            target.Write(fields[i]);
            target.Write(i == fields.Length - 1 ? '\n' : ',');
        }
    }
}
