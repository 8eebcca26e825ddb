using System.Collections.Immutable;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Compiled.Simulation.Analyzers;

/// <summary>Withdraws the complaints of the compiler and the SDK about members that only generated code or edge strings use.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ModelMemberSuppressor : DiagnosticSuppressor
{
    private static readonly string[] AboutUse = ["CS0169", "CS0414", "CS0649", "CS9113", "IDE0044", "IDE0051", "IDE0052", "IDE0060", "CA1823", "CA1822"];
    private static readonly string[] AboutParameters = ["CA1051", "CA1819"];
    private static readonly string[] AboutTheModel = ["CA1812"];

    private static readonly Dictionary<string, SuppressionDescriptor> Descriptors = AboutUse.Concat(AboutParameters).Concat(AboutTheModel).Append("CS8618")
        .ToDictionary(id => id, id => new SuppressionDescriptor("CSIM_" + id, id, "The generated simulator uses or assigns this member."));

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = Descriptors.Values.ToImmutableArray();

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var usage = new Dictionary<INamedTypeSymbol, ModelUsage>(SymbolEqualityComparer.Default);
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (SubjectOf(diagnostic, context) is { } subject && (subject as INamedTypeSymbol ?? subject.ContainingType) is { } model && (model.Has("Model") || model.Has("Module")))
            {
                if (!usage.TryGetValue(model, out ModelUsage? used))
                {
                    usage[model] = used = new ModelUsage(model);
                }

                if (IsUnfounded(diagnostic.Id, subject, used))
                {
                    context.ReportSuppression(Suppression.Create(Descriptors[diagnostic.Id], diagnostic));
                }
            }
        }
    }

    private static bool IsUnfounded(string id, ISymbol subject, ModelUsage usage) => id switch
    {
        "CS8618" => subject.Has("Part") || usage.IsAssignedAtStart(subject),
        "CS0649" or "IDE0044" => subject.Has("Parameter") || subject.Has("Counter") || subject.Has("Part") || subject.Has("State") || usage.IsInAString(subject) || usage.IsAssignedAtStart(subject),
        _ when AboutParameters.Contains(id) => subject.Has("Parameter"),
        _ when AboutTheModel.Contains(id) => subject is INamedTypeSymbol,

        // An event's arguments also go into the trace, and tell a cancelling edge which instance is meant.
        _ => ((subject is IParameterSymbol ? subject.ContainingSymbol : subject) is var member && (ModelUsage.IsMarked(member) || usage.IsAnEnd(member))) || (id != "CA1822" && usage.IsInAString(subject)),
    };

    private static ISymbol? SubjectOf(Diagnostic diagnostic, SuppressionAnalysisContext context)
    {
        // A warning about a constructor gives the member that it left null as a second location.
        Location location = diagnostic is { Id: "CS8618", AdditionalLocations: [var member, ..] } ? member : diagnostic.Location;
        SyntaxNode? node = location.SourceTree?.GetRoot(context.CancellationToken).FindNode(location.SourceSpan);
        node = node is FieldDeclarationSyntax field ? field.Declaration.Variables[0] : node;
        return node is null ? null : context.GetSemanticModel(node.SyntaxTree).GetDeclaredSymbol(node, context.CancellationToken);
    }
}
