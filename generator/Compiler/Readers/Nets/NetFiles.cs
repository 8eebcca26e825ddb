using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Nets.Pnml;
using Compiled.Simulation.Compiler.Readers.Nets.Tabular;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Nets;

/// <summary>Reads a model's file of any kind. If it holds a net, the sheets of the same model as activities are put before its own.</summary>
internal static class NetFiles
{
    public static bool IsPnml(string path) => path.EndsWith(".pnml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the file's name alone says that it holds a model.</summary>
    public static bool IsModelFile(string path) => IsPnml(path) || TableNames.IsModelFile(path);

    public static TableFile Read(InputFile input, CancellationToken cancellation)
    {
        var problems = new TableProblems(cancellation);
        bool isPnml = IsPnml(input.Path) && input.Kind == InputKind.Text;
        TableFile file = isPnml ? new TableFile(input.Path, default, default) : SheetReader.Read(input, cancellation);
        if (!isPnml && !file.Sheets.SelectMany(sheet => sheet.Rows).Any(row => NetColumns.IsHeader(row.Select(cell => cell.Text))))
        {
            return file;
        }

        PetriNet? net = null;
        problems.Try(() => net = isPnml ? new PnmlReader(PnmlDocument.Load(input), problems).Read() : new NetTableReader(problems).Read(TableFinder.Find(file)));
        if (net is not null && !problems.HasErrors)
        {
            RefuseEndless(net, problems);
        }

        NetActivities? activities = net is null || problems.HasErrors ? null : new NetActivities(net);
        return new TableFile(input.Path, activities is null ? file.Sheets : new([activities.Activities(), activities.Variables(), .. file.Sheets]), problems.All.ToEquatable());
    }

    private static void RefuseEndless(PetriNet net, TableProblems problems)
    {
        foreach (NetTransition source in net.Transitions.Where(transition => transition is { Inputs.Count: 0, Inhibitors.Count: 0, Tests.Count: 0, Influenced: null }))
        {
            if (source.Time is null || Stretch.Of(source.Time).Text.All(c => c is '0' or '.' or ','))
            {
                problems.Add(new Problem(Rules.EndlessTransition, source.At, $"'{source.Name}' has no input and takes no time, so it would fire for ever at time 0. Give it a time, an input or an inhibitor."));
            }
        }
    }
}
