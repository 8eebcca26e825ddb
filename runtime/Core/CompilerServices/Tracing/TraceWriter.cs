using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Builds the rows of a trace: an event, its arguments before it runs, and the state after.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TraceWriter : IDisposable
{
    private readonly TraceFile file;
    private readonly DeclaredOrder<TraceColumn> columns = new();
    private readonly List<string> arguments = [];

    // The row's fields, with the variables in the order that their columns first appeared.
    private readonly List<string> fields = [.. TraceFile.EventHeadings];

    // The columns in the order that the last row gave them, which saves building and looking up names.
    private readonly List<TraceColumn> expected = [];
    private int variables;
    private string? prefix;

    internal TraceWriter(string path) => file = new TraceFile(path, columns.Items);

    /// <summary>Opens the row of an event.</summary>
    public void BeginRow(double time, string eventName)
    {
        fields[0] = InvariantText.Of(time)!;
        fields[1] = Csv.Field(prefix + eventName);
        for (int i = TraceFile.EventHeadings.Length; i < fields.Count; i++)
        {
            fields[i] = "";
        }

        arguments.Clear();
        variables = 0;
    }

    /// <summary>Adds the event's next argument.</summary>
    public void Argument<T>(T value) => arguments.Add(InvariantText.Of(value) ?? "null");

    /// <summary>Sets the value of a state variable, or of one element.</summary>
    public void Variable<T>(string name, T value, Subscript at = default)
    {
        if (value is double number && Cells.IsUnset(number))
        {
            return;
        }

        if (variables == expected.Count || expected[variables].Member != name || expected[variables].At != at || expected[variables].Prefix != prefix)
        {
            expected.RemoveRange(variables, expected.Count - variables);
            expected.Add(FindColumn(name, at));
        }

        fields[TraceFile.EventHeadings.Length + expected[variables++].Position] = Csv.Field(InvariantText.Of(value) ?? "");
    }

    /// <summary>Writes the open row.</summary>
    public void EndRow()
    {
        fields[2] = Csv.Field(string.Join(' ', arguments));
        file.Write(fields);
    }

    /// <summary>Completes the file. A row that is still open is left out.</summary>
    public void Dispose() => file.Dispose();

    /// <summary>Says whose event or variables come next.</summary>
    internal TraceWriter InPart(string? pathAndDot)
    {
        prefix = pathAndDot;
        return this;
    }

    private TraceColumn FindColumn(string name, Subscript at)
    {
        var column = new TraceColumn(prefix, name, at, columns.Items.Count);
        if (columns.Find(column.Name) is { } known)
        {
            return known;
        }

        fields.Add("");
        return columns.Add(column.Name, column, variables == 0 ? null : expected[variables - 1].Name);
    }
}
