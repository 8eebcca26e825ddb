using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Converting.Notations.Events;
using Compiled.Simulation.Tool.Converting.Notations.Nets;

namespace Compiled.Simulation.Tool.Converting.Notations;

/// <summary>Writes a model of activities in another notation, and compiles the result to be sure that it keeps its streams.</summary>
internal sealed class NotationConverter(SourceModel model, ModelSources sources)
{
    /// <param name="format">A table's format, or pnml.</param>
    /// <param name="output">The file to be written, if known. Its name becomes the class's, which no routine can then have.</param>
    public byte[] Convert(TableKind notation, string format, string? output)
    {
        if (model.Activities.Count == 0)
        {
            throw SourceModel.Refusal(model.Bound.Routines[0].Name.At, "An event table does not say which events begin and end an activity, or what they take and give.");
        }

        (byte[] content, IEnumerable<string> named) = notation switch
        {
            TableKind.Net => ToNet(format),
            TableKind.Events => (Write(new EventTableWriter(model).Write(), format, TableKind.Data), []),
            _ => (Write([], format, TableKind.Events, TableKind.Activities, TableKind.Variables, TableKind.Data), []),
        };

        // Beside the source it finds the same data, and under the same name the same C# half.
        string path = output is null || sources.Code.Count > 0 ? model.File.Path : Path.Combine(Path.GetDirectoryName(model.File.Path)!, Path.GetFileName(output));
        (SourceModel? converted, IReadOnlyList<Problem> problems) = SourceModel.Read(NetFiles.Read(TableConverter.AsInput(content, Path.ChangeExtension(path, format)), CancellationToken.None), sources);
        string? difference = converted is null ? $"The result would not compile. {problems.First(problem => problem.IsError).Message}"
            : model.DifferenceIn(converted, named) ?? (notation == TableKind.Net && !ChoicesOf(model).SequenceEqual(ChoicesOf(converted)) ? "Other activities would share a random choice." : null);
        return difference is null ? content : throw new UsageException($"{model.File.Path}: This model cannot be converted. {difference}");
    }

    private static IEnumerable<string> ChoicesOf(SourceModel source) =>
        Choices.Group(source.Graph.Activities).Where(group => group.Count > 1).Select(group => string.Join(',', group.Select(activity => activity.Name)));

    private byte[] Write(IEnumerable<PlainTable> tables, string format, params TableKind[] kept) =>
        TableConverter.Write([.. tables, .. TableFinder.Find(model.File).Where(table => kept.Contains(table.Kind)).Select(PlainTable.Of)], model.File.Path, format);

    private (byte[], IEnumerable<string>) ToNet(string format)
    {
        var unroller = new Unroller(model);
        PetriNet net = unroller.Unroll();
        return (format == "pnml" ? PnmlWriter.Write(net, TableNames.ClassOf(model.File.Path)) : Write(NetTableWriter.Write(net), format), unroller.NamedStreams);
    }
}
