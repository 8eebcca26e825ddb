using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Nets.Tabular;

internal enum NetColumn
{
    Other,
    Transition,
    Inputs,
    Outputs,
    Inhibitors,
    Tests,
    Time,
    Priority,
    Weight,
    Influenced,
}

/// <summary>Finds the columns of a net's table by their headings.</summary>
internal sealed class NetColumns
{
    private const int LongestHeading = 60;

    private static readonly Dictionary<string, NetColumn> Known = new (NetColumn Column, string Spellings)[]
    {
        (NetColumn.Transition, "transition transitions transitionname"),
        (NetColumn.Inputs, "inputs input inputplaces inputplace inputbag preset"),
        (NetColumn.Outputs, "outputs output outputplaces outputplace outputbag postset"),
        (NetColumn.Inhibitors, "inhibitors inhibitor inhibitorplaces inhibitorarcs inhibitorarc inhibitedby"),
        (NetColumn.Tests, "tests test testarcs reads readarcs"),
        (NetColumn.Time, "time delay duration firingtime firingdelay timedelay"),
        (NetColumn.Priority, "priority"),
        (NetColumn.Weight, "weight probability prob weightprobability choiceweight"),
        (NetColumn.Influenced, "influenced influencedtransitions"),
    }.SelectMany(column => column.Spellings.Split(' '), (column, spelling) => (column.Column, spelling)).ToDictionary(pair => pair.spelling, pair => pair.Column);

    private readonly Dictionary<NetColumn, int> positions = [];

    /// <summary>Throws if a column is there twice or is misspelt, or a required one is missing.</summary>
    public NetColumns(IReadOnlyList<Cell> header)
    {
        for (int i = 0; i < header.Count; i++)
        {
            if (ColumnOf(header[i].Text) is not NetColumn.Other and var column)
            {
                positions[column] = !Has(column) ? i : throw Stretch.Of(header[i]).Error($"This is a second {column} column.", Rules.InvalidNet);
            }
        }

        foreach (Stretch unread in header.Where(cell => ColumnOf(cell.Text) == NetColumn.Other && !Headings.IsComment(cell.Text)).Select(Stretch.Of))
        {
            string plain = Plain(unread.Text);
            if (Known.FirstOrDefault(known => !Has(known.Value) && plain.Length > 3 && (Spelling.IsSlip(plain, known.Key) || plain.Contains(known.Key))) is { Key: not null } meant)
            {
                throw unread.Error($"There is no column {unread.Quoted}. Did you mean '{meant.Value}'? If it holds comments, call it 'Comment'.", Rules.InvalidNet);
            }

            if (plain is "rate" or "firingrate" or "guard" or "condition" or "reset" or "resets" or "capacity")
            {
                throw unread.Error($"A net's table has no column {unread.Quoted}. Write a rate r as the time Exp(1 / r); the others need an activity table.", Rules.InvalidNet);
            }
        }

        foreach (NetColumn required in new[] { NetColumn.Transition, NetColumn.Inputs, NetColumn.Outputs })
        {
            _ = Has(required) ? 0 : throw Stretch.Of(header[0]).Error($"The header has no {required} column.", Rules.InvalidNet);
        }
    }

    public static NetColumn ColumnOf(string heading) => Known.TryGetValue(Plain(heading), out NetColumn column) ? column : NetColumn.Other;

    // A table of states also has transitions, inputs and outputs.
    public static bool IsHeader(IEnumerable<string> headings) =>
        headings.Select(ColumnOf).Where(column => column != NetColumn.Other).ToList() is var columns
        && (columns.Contains(NetColumn.Transition) ? columns.Contains(NetColumn.Inputs) || columns.Contains(NetColumn.Outputs) : columns.Contains(NetColumn.Inputs) && columns.Contains(NetColumn.Inhibitors))
        && !headings.Any(heading => Plain(heading) is "state" or "nextstate");

    public bool Has(NetColumn column) => positions.ContainsKey(column);

    /// <summary>The row's cell in a column. If the table has no such column, an empty one.</summary>
    public Stretch Of(IReadOnlyList<Cell> row, NetColumn column) => Stretch.Of(positions.TryGetValue(column, out int position) ? row[position] : new Cell("", row[0].Place)).Sound();

    // A unit in brackets, as in "Time (min)", is no part of the name. Turkish capitals count as the plain letters.
    private static string Plain(string heading) => heading.Length > LongestHeading ? ""
        : string.Concat(heading.TakeWhile(c => c is not ('(' or '[')).Where(char.IsLetterOrDigit).Select(c => c is 'İ' or 'ı' ? 'i' : char.ToLowerInvariant(c)));
}
