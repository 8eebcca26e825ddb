using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Movement;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Compiler.Readers.Projects;

/// <summary>One of the compiler's additional files: a table, its data, or neither.</summary>
internal sealed record ProjectFile(InputFile Input, bool IsStandIn)
{
    public static ProjectFile Open(AdditionalText additional, CancellationToken cancellation)
    {
        string text = additional.GetText(cancellation)?.ToString() ?? "";
        var file = InputFile.Of(additional.Path, text);
        return new ProjectFile(file, file.Text != text);
    }
}

/// <summary>An additional file that holds a table model.</summary>
/// <param name="Named">The paths of the data files that it may read.</param>
internal sealed record ModelFile(TableFile File, EquatableArray<string> Named, IgnoreComments Ignores)
{
    public static ModelFile? Of(ProjectFile candidate, CancellationToken cancellation)
    {
        string path = candidate.Input.Path;

        // A stand-in was made for this compiler, so it may be a table whatever its ending.
        if (!candidate.IsStandIn && !NetFiles.IsModelFile(path) && Path.GetExtension(path).ToUpperInvariant() is not (".CSV" or ".TSV" or ".MD" or ".XLSX" or ".TXT" or ".TAB" or ".MARKDOWN"))
        {
            return null;
        }

        TableFile file = NetFiles.Read(candidate.Input, cancellation);
        return (NetFiles.IsModelFile(path) && !MovementFile.IsOne(file)) || TableFinder.HoldsModel(file) || (file.Problems.Count > 0 && TableFinder.MentionsHeader(candidate.Input.Text))
            ? new ModelFile(file, NamedFiles.Of(file).ToEquatable(), IgnoreComments.In(candidate.Input, file))
            : null;
    }

    public EquatableArray<InputFile> DataAmong(IEnumerable<InputFile> files) => files.Where(file => Named.Contains(file.Path)).ToEquatable();

    /// <summary>The compilation as the table sees it: without any of its C#, unless that has a type of the table's name.</summary>
    public Compilation ViewOf(Compilation compilation, ParseOptions? options, CancellationToken cancellation) =>
        compilation.ContainsSymbolsWithName(TableNames.ClassOf(File.Path), SymbolFilter.Type | SymbolFilter.Namespace, cancellation)
            ? compilation
            : compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(CSharpSyntaxTree.ParseText("", (CSharpParseOptions?)options, cancellationToken: cancellation));

    /// <summary>Reads the model, and leaves out the warnings that the table asks to ignore.</summary>
    public TableReading Read(Compilation view, EquatableArray<InputFile> data, CancellationToken cancellation, Action<InspectedModel>? inspect = null)
    {
        TableReading reading = TableReader.Read(view, File, path => data.FirstOrDefault(file => file.Path == path), cancellation, inspect);
        return reading with { Model = reading.Model with { Problems = reading.Model.Problems.Where(problem => !Ignores.Cover(problem.Rule, problem.Place)).ToEquatable() } };
    }
}
