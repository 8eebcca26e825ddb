using System.Globalization;
using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>
/// A private copy of the compilation in which a model's generated members exist and its strings are
/// code. The C# compiler then tells what every name means, and what does not compile.
/// </summary>
internal sealed class Probe
{
    private readonly Dictionary<SyntaxTree, SemanticModel> semantics = [];
    private readonly Dictionary<SyntaxNode, TextSpan[]> errors = [];
    private readonly HashSet<SyntaxTree> surfaceTrees;
    private readonly List<(SyntaxTree Tree, List<Holder> Holders)> files = [];
    private readonly CancellationToken cancellation;

    public Probe(Compilation original, INamedTypeSymbol model, ModelSurface surface, IEnumerable<Holder> holders, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        SyntaxNode declaration = model.DeclaringSyntaxReferences[0].GetSyntax(cancellation);
        var options = (CSharpParseOptions)declaration.SyntaxTree.Options;
        surfaceTrees = [.. SurfaceEmitter.EmitWithStubs(surface).Select(file => CSharpSyntaxTree.ParseText(file.Text, options, cancellationToken: cancellation))];
        foreach (IGrouping<FileScope, Holder> group in holders.GroupBy(holder => holder.Scope))
        {
            files.Add((CSharpSyntaxTree.ParseText(Write(surface, group.Key, group), options, cancellationToken: cancellation), [.. group]));
        }

        Compilation = original.AddSyntaxTrees(surfaceTrees.Concat(files.Select(file => file.Tree)));
        Model = (INamedTypeSymbol)SemanticsOf(declaration).GetDeclaredSymbol(declaration, cancellation)!;
    }

    public Compilation Compilation { get; }

    /// <summary>The model's symbol in <see cref="Compilation"/>.</summary>
    public INamedTypeSymbol Model { get; }

    public static bool IsError(Diagnostic diagnostic) => diagnostic.DefaultSeverity == DiagnosticSeverity.Error;

    public static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');

    public SemanticModel SemanticsOf(SyntaxNode node)
    {
        if (!semantics.TryGetValue(node.SyntaxTree, out SemanticModel? model))
        {
            semantics[node.SyntaxTree] = model = Compilation.GetSemanticModel(node.SyntaxTree);
        }

        return model;
    }

    public IOperation? OperationOf(SyntaxNode node) => node switch
    {
        ArgumentSyntax argument => OperationOf(argument.Expression),
        ParenthesizedExpressionSyntax brackets => OperationOf(brackets.Expression),
        PostfixUnaryExpressionSyntax forgiven when forgiven.IsKind(SyntaxKind.SuppressNullableWarningExpression) => OperationOf(forgiven.Operand),
        CheckedExpressionSyntax context => OperationOf(context.Expression),
        _ => SemanticsOf(node).GetOperation(node, cancellation),
    };

    /// <summary>Whether a member of the model has a C# error. Its whole class is asked once, since asking takes time in proportion to that.</summary>
    public bool HasErrors(SyntaxNode member)
    {
        SyntaxNode part = member.Parent!;
        if (!errors.TryGetValue(part, out TextSpan[]? spans))
        {
            errors[part] = spans = [.. SemanticsOf(part).GetDiagnostics(part.Span, cancellation).Where(IsError).Select(error => error.Location.SourceSpan)];
        }

        return spans.Any(member.Span.IntersectsWith);
    }

    /// <summary>Whether the symbol is a built-in or another generated member of the model.</summary>
    public bool IsGenerated(ISymbol symbol) =>
        symbol.Locations is [{ SourceTree: { } tree }] && (surfaceTrees.Contains(tree) || files.Exists(file => file.Tree == tree));

    public bool IsGenerated(SyntaxNode node) => surfaceTrees.Contains(node.SyntaxTree);

    /// <summary>Finds each string's nodes, and reports the first error in each.</summary>
    public void Bind(List<Problem> problems)
    {
        foreach ((SyntaxTree tree, List<Holder> holders) in files)
        {
            SyntaxNode root = tree.GetRoot(cancellation);
            SemanticModel model = SemanticsOf(root);
            ILookup<MethodDeclarationSyntax?, Diagnostic> byMethod = model.GetMethodBodyDiagnostics(cancellationToken: cancellation).Where(IsError)
                .OrderBy(error => error.Location.SourceSpan.Start)
                .ToLookup(error => root.FindToken(error.Location.SourceSpan.Start).Parent?.FirstAncestorOrSelf<MethodDeclarationSyntax>());
            IEnumerable<MethodDeclarationSyntax> methods = root.DescendantNodes(node => node is not MethodDeclarationSyntax).OfType<MethodDeclarationSyntax>();
            foreach ((Holder holder, MethodDeclarationSyntax method) in holders.Zip(methods, (holder, method) => (holder, method)))
            {
                foreach ((EmbeddedCode code, StatementSyntax statement) in holder.Codes.Zip(method.Body!.Statements, (code, statement) => (code, statement)))
                {
                    code.Nodes = NodesOf(statement);
                    if (ProblemIn(code, statement, byMethod[method], holder.Edge, model) is { } problem)
                    {
                        problems.Add(problem);
                    }
                }
            }
        }
    }

    private static IReadOnlyList<SyntaxNode> NodesOf(StatementSyntax statement) => statement switch
    {
        IfStatementSyntax { Condition: PrefixUnaryExpressionSyntax { Operand: ParenthesizedExpressionSyntax condition } } => [condition.Expression],
        LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: InitializerExpressionSyntax ranges }] } => ranges.Expressions,
        ForStatementSyntax action => [.. action.Initializers],
        LocalDeclarationStatementSyntax delay => [delay.Declaration.Variables[0].Initializer!.Value],
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } => call.ArgumentList.Arguments,
        _ => [],
    };

    private Problem? ProblemIn(EmbeddedCode code, StatementSyntax statement, IEnumerable<Diagnostic> errors, DeclaredEdge? edge, SemanticModel model)
    {
        Diagnostic? error = errors.FirstOrDefault(error => statement.Span.Contains(error.Location.SourceSpan));
        if (error is null)
        {
            bool otherOverload = statement is ExpressionStatementSyntax call && edge!.Destination is { IsOnlyAnEnd: false, IsInherited: false } && edge.Destination.Method.Has(edge.Destination.Role.ToString())
                && model.GetSymbolInfo(call.Expression, cancellation).Symbol?.Has(edge.Destination.Role.ToString()) == false;
            return otherOverload ? new Problem(Rules.WrongArguments, code.Source.Place, edge!.Misfit + ".") : null;
        }

        TextSpan span = error.Location.SourceSpan;
        bool inside = code.Span.Contains(span);
        bool wholeArgument = code.IsArgumentList && error.Id is "CS1503" or "CS1739" or "CS1615" && code.Nodes.Any(argument => argument.SpanStart == span.Start);
        string? meant = Suggest(error, statement, model);
        return (inside, code.IsArgumentList) switch
        {
            _ when code.Role is "Over" or "For" && error.Id is "CS0019" or "CS0029" => new Problem(
                Rules.InvalidExpression, code.PlaceOf(span), $"{code.Role} does not compile: {MessageOf(error)}. Write ranges of whole numbers, with brackets round a computed bound: 1..(N + 1)."),
            (false, true) => new Problem(Rules.WrongArguments, code.Source.Place, $"{edge!.Misfit}, but the edge gives {code.Nodes.Count}."),
            (false, false) => new Problem(Rules.InvalidExpression, code.Source.Place, $"{code.Role} must be true or false, but this is {Describe(code.Nodes[0], model)}."),
            _ when wholeArgument => new Problem(Rules.WrongArguments, code.PlaceOf(span), $"{edge!.Misfit}. {MessageOf(error)}."),
            _ => new Problem(Rules.InvalidExpression, code.PlaceOf(span), $"{code.Role} does not compile: {MessageOf(error)}.{Suggestions.For(meant)}") { Suggestion = meant },
        };
    }

    private string Describe(SyntaxNode expression, SemanticModel model) =>
        model.GetTypeInfo(expression, cancellation).Type is { TypeKind: not TypeKind.Error } type ? $"of type '{type}'" : "not a value. A method needs brackets after its name";

    private string? Suggest(Diagnostic error, StatementSyntax statement, SemanticModel model)
    {
        SyntaxToken name = statement.FindToken(error.Location.SourceSpan.Start);
        return error.Id != "CS0103" ? null : Spelling.Nearest(name.ValueText, model.LookupSymbols(name.SpanStart)
            .Where(symbol => symbol is IParameterSymbol || symbol.ContainingType.Is(Model)).Select(symbol => symbol.Name));
    }

    // Each edge is a method of the same shape as the final code, so a name declared in If is in scope in With.
    private static string Write(ModelSurface surface, FileScope scope, IEnumerable<Holder> holders)
    {
        var writer = new CodeWriter();
        using (writer.OpenModel(surface.Type, scope))
        {
            StringBuilder text = writer.Text;
            foreach (Holder holder in holders)
            {
                string parameters = Signatures.Declare(new EventSignature("", holder.Parameters.ToEquatable()));
                text.Append(FormattableString.Invariant($"void {surface.Prefix}Probe{holder.Id}({parameters}) {{\n"));
                foreach (EmbeddedCode code in holder.Codes)
                {
                    (string before, string after) = code.Role switch
                    {
                        "Count" or "Index" or "Batch" => ($"int {surface.Prefix}number = ", "\n;"),
                        "Limit" => ($"long {surface.Prefix}number = ", "\n;"),
                        "Rate" => ($"{Names.Api}.Timetable {surface.Prefix}rates = ", "\n;"),
                        "Source" => ($"{Names.Api}.Flow {surface.Prefix}flow = ", "\n;"),
                        "For" => ($"global::System.Range {surface.Prefix}range = ", "\n;"),
                        "Then" => ("for (", "\n;;) { }"),
                        "After" or "At" or "Duration" or "Weight" or "Probability" or "Every" or "First" or "Scale" => ($"double {surface.Prefix}number = ", "\n;"),
                        "Over" => ($"global::System.Range[] {surface.Prefix}ranges = {{ ", "\n};"),
                        "With" => ($"this.{Literals.Identifier(holder.Edge!.Destination.Method.Name)}(", "\n);"),
                        _ => ("if (!(", "\n)) return;"),
                    };
                    code.Span = new TextSpan(text.Append(before).Length, code.Source.Value.Length);
                    text.Append(code.Source.Value).Append(after);
                }

                text.Append("}\n");
            }
        }

        return writer.ToString();
    }

    /// <summary>Strings that belong together, such as those of one edge, and the parameters that they see.</summary>
    internal sealed record Holder(int Id, FileScope Scope, DeclaredEdge? Edge, IEnumerable<EventParameter> Parameters, IReadOnlyList<EmbeddedCode> Codes);
}
