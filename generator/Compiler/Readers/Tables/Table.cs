using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Compiler.Readers.Tables;

internal enum TableKind
{
    Events,
    Activities,
    Variables,

    /// <summary>The state graph of one kind of object.</summary>
    States,

    /// <summary>Who receives each message of the state tables.</summary>
    Interactions,

    /// <summary>The objects that are made from the state tables.</summary>
    Objects,

    /// <summary>The transitions of a Petri net. Only the reader of nets looks at it.</summary>
    Net,

    /// <summary>Any other grid. It is read only if the model uses a name in it.</summary>
    Data,
}

/// <summary>A header and the rows under it, without the empty rows and columns.</summary>
/// <remarks>The second header row of an activity or state table is the first of its rows.</remarks>
/// <param name="Title">The name of its sheet or section, which can name a data table's array.</param>
/// <param name="Notes">The lines of text above and below it.</param>
internal sealed record Table(TableKind Kind, string Title, IReadOnlyList<Cell> Header, IReadOnlyList<IReadOnlyList<Cell>> Rows, IReadOnlyList<string> Notes)
{
    public bool IsModel => IsModelKind(Kind);

    public static bool IsModelKind(TableKind kind) => kind is TableKind.Events or TableKind.Activities or TableKind.States or TableKind.Net;
}
