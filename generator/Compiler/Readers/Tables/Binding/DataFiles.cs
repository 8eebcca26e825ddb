using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>The data that a model can use: the other tables of its file, and the files that it names.</summary>
internal sealed class DataFiles(string modelPath, Func<string, InputFile?> fileAt, ParseContext context, TableProblems problems, CancellationToken cancellation)
{
    private const int MostElements = 10_000_000;

    private static readonly Regex Item = new(@"//[^\n]*|[^\s;]+");

    private readonly Dictionary<string, List<DataSource>> sources = [];
    private readonly HashSet<string> opened = [];

    public Dictionary<string, DiskFile> DiskFiles { get; } = [];

    public IEnumerable<string> Names => sources.Keys;

    /// <summary>Whether a name means a constant, and which. The model may use it for a variable instead.</summary>
    public Func<string, double?> ConstantOf { get; set; } = _ => null;

    public void Add(IEnumerable<Table> tables, string fileTitle)
    {
        foreach (DataSource source in tables.Where(table => table.Kind == TableKind.Data).SelectMany(table => DataTable.SourcesIn(table, fileTitle)))
        {
            (sources.TryGetValue(source.Name, out List<DataSource>? same) ? same : sources[source.Name] = []).Add(source);
        }
    }

    public void Open(string name, Stretch at)
    {
        if (opened.Add(name))
        {
            TableFile file = SheetReader.Read(Load(name, at), cancellation);
            file.Problems.ToList().ForEach(problems.Add);
            Add(TableFinder.Find(file), Path.GetFileNameWithoutExtension(name));
        }
    }

    public bool CanOpen(string name) => NamedFiles.PathOf(modelPath, name) is { } path && fileAt(path) is not null;

    public bool Has(string name, int? rank = null) => sources.TryGetValue(name, out List<DataSource>? same) && same.Exists(source => rank is null || source.Rank == rank);

    public TableVariable Variable(string name, int rank)
    {
        List<DataSource> same = sources[name].FindAll(source => source.Rank == rank) is { Count: > 0 } fitting ? fitting : sources[name];
        DataSource source = same.Count == 1 ? same[0] : throw same[1].At.Error($"'{name}' is also the name of the data in cell {same[0].At.Place.Cell}.", Rules.InvalidTable);
        var seen = new HashSet<(int, int, int)>();
        var values = new List<(int[] Indices, double Value)>();
        (double rows, double columns, double layers) = (1, 1, 1);
        foreach (DataEntry entry in source.Entries.Where(entry => !entry.Value.IsVoid))
        {
            (int row, int column, int layer) = (entry.Indices.FirstOrDefault(), entry.Indices.ElementAtOrDefault(1), entry.Indices.ElementAtOrDefault(2));
            (rows, columns, layers) = (Math.Max(rows, row + 1d), Math.Max(columns, column + 1d), Math.Max(layers, layer + 1d));
            values.Add(
                !seen.Add((row, column, layer)) ? throw entry.Value.Error($"This is a second value for {name}[{string.Join(", ", entry.Indices)}]. For two indices, head the column '{name}[j, p]', with columns j and p.", Rules.InvalidTable)
                : rows * columns * layers > MostElements ? throw entry.Value.Error($"With this index '{name}' would need more than ten million elements.", Rules.TooLarge)
                : (entry.Indices, NumberIn(entry.Value)));
        }

        return values.Count == 0 ? throw source.At.Error($"The data for '{name}' has no values.", Rules.InvalidTable)
            : source.Rank == 0 ? new TableVariable(name, source.At, Lifetime.State, 0) { Setting = values[0].Value }
            : new TableVariable(name, source.At, Lifetime.State, source.Rank) { Data = values };
    }

    public Number Single(string name)
    {
        TableVariable single = Variable(name, 0);
        return new Number(single.At, single.Setting!.Value);
    }

    /// <summary>Null if there is no such number. Until the model reads it, a table may be mere prose.</summary>
    public Number? SingleOrNull(string name)
    {
        try
        {
            return Has(name, 0) ? Single(name) : null;
        }
        catch (CellException)
        {
            return null;
        }
    }

    public DiskFile Disk(FileName name)
    {
        if (!DiskFiles.TryGetValue(name.Name, out DiskFile? disk))
        {
            InputFile file = Load(name.Name, name.At);
            var numbers = new List<double>();
            foreach ((string line, int number) in Regex.Split(file.Text.TrimStart('\uFEFF'), "\r\n|\r|\n").Select((line, number) => (line, number)))
            {
                foreach (Match item in Item.Matches(line).Cast<Match>().Where(item => !item.Value.StartsWith("//", StringComparison.Ordinal)))
                {
                    var place = new Graph.SourcePlace(file.Path, new(new(number, item.Index), new(number, item.Index + item.Length)));
                    Stretch text = Stretch.Of(new Cell(item.Value.TrimEnd(','), place));
                    numbers.Add(text.Text.Contains(",") ? throw text.Error($"{text.Quoted} can be one number or several. Use a decimal point, and put spaces between numbers.", Rules.AmbiguousNumber) : NumberIn(text));
                }
            }

            DiskFiles[name.Name] = disk = numbers.Count > 0 ? new DiskFile(name.Name, numbers) : throw name.At.Error($"'{name.Name}' has no numbers.", Rules.UnreadableFile);
        }

        return disk;
    }

    private InputFile Load(string name, Stretch at) =>
        fileAt(NamedFiles.PathOf(modelPath, name) ?? throw at.Error("A model can read only files in its own folder, or below it.", Rules.UnreadableFile))
        ?? throw at.Error($"There is no file '{name}' beside the model.", Rules.UnreadableFile);

    private double NumberIn(Stretch cell)
    {
        bool percent = cell.Text.EndsWith("%", StringComparison.Ordinal);
        Expr value = new CellParser(percent ? cell.Slice(0, cell.Length - 1) : cell, context).Value();

        // What looks like a difference is more likely a range or a date.
        return (value is Mention { Brackets: Brackets.None } name ? ConstantOf(name.Name) : value is Operation { Symbol: "-", Parts.Count: 2 } ? null : value.Constant) is { } number and not double.NaN
            ? number / (percent ? 100 : 1)
            : throw cell.Error($"A data table holds numbers, but this is {cell.Quoted}.");
    }
}
