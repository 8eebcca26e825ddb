using System.Collections.Concurrent;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Projects;

/// <summary>Reads a project's models again, as the generator did, for those who need more than its output. Safe on several threads.</summary>
/// <param name="compilation">With or without the generator's output.</param>
internal sealed class ProjectModels(Compilation compilation, IReadOnlyList<AdditionalText> additional)
{
    // The compiler puts a generator's files in a folder of this name.
    private const string Generator = "Compiled.Simulation.Generator.ModelGenerator";

    private readonly Lazy<Compilation> written = new(() => compilation.RemoveSyntaxTrees(compilation.SyntaxTrees.Where(IsGenerated)));
    private readonly ConcurrentDictionary<AdditionalText, ProjectFile> opened = [];

    /// <summary>Every model and module that has no errors.</summary>
    public IEnumerable<ProjectModel> All(CancellationToken cancellation) =>
        compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>().Select(type => Read(type, cancellation))
            .Concat(additional.SelectMany(file => Read(file, cancellation)))
            .OfType<ProjectModel>()
            .OrderBy(found => found.Model.Graph.Surface.Type.FullName, StringComparer.Ordinal);

    /// <summary>Null if the type is neither model nor module, has errors, or is only the C# half of a table.</summary>
    public ProjectModel? Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        if (type.TypeKind != TypeKind.Class || (type.Attribute("Model") ?? type.Attribute("Module"))?.ApplicationSyntaxReference is not { } attribute || IsGenerated(attribute.SyntaxTree))
        {
            return null;
        }

        SyntaxNode declaration = type.DeclaringSyntaxReferences.First(part => part.SyntaxTree == attribute.SyntaxTree).GetSyntax(cancellation);
        ProjectModel? found = null;
        if (written.Value.GetSemanticModel(declaration.SyntaxTree).GetDeclaredSymbol(declaration, cancellation) is INamedTypeSymbol model && !IsHalf(model, cancellation))
        {
            ClassReader.Read(written.Value, model, cancellation, inspected => found = new ProjectModel(inspected, null));
        }

        return found;
    }

    /// <summary>The file's model and its modules. Empty if it holds no model, or one with errors.</summary>
    public List<ProjectModel> Read(AdditionalText file, CancellationToken cancellation)
    {
        var found = new List<ProjectModel>();
        if (ModelFile.Of(Open(file, cancellation), cancellation) is { } table)
        {
            Compilation view = table.ViewOf(written.Value, compilation.SyntaxTrees.FirstOrDefault()?.Options, cancellation);
            table.Read(view, table.DataAmong(additional.Select(other => Open(other, cancellation).Input)), cancellation, inspected => found.Add(new ProjectModel(inspected, table.Ignores)));
        }

        return found;
    }

    private static bool IsGenerated(SyntaxTree tree) => tree.FilePath.Contains(Generator);

    private ProjectFile Open(AdditionalText file, CancellationToken cancellation) => opened.GetOrAdd(file, _ => ProjectFile.Open(file, cancellation));

    private bool IsHalf(INamedTypeSymbol type, CancellationToken cancellation) => CSharpHalf.CouldBeOne(type)
        && additional.Select(file => Open(file, cancellation)).Any(file => TableNames.ClassOf(file.Input.Path) == type.Name && ModelFile.Of(file, cancellation) is not null);
}

/// <param name="Ignores">Null unless the model is a table.</param>
internal sealed record ProjectModel(InspectedModel Model, IgnoreComments? Ignores);
