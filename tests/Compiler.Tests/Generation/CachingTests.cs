using System.Collections;
using System.Reflection;
using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Generation;

public class CachingTests
{
    private static readonly SourceFile Model = new("Model.cs", ExampleModels.SingleServer);
    private static readonly SourceFile Other = new("Other.cs", ExampleModels.ImpatientCustomers + "\nclass Unrelated { }");

    [Theory]
    [InlineData("class Unrelated { }", "class Unrelated { public int Added; }", 0)]
    [InlineData("class Unrelated { }", "class Unrelated { } // A comment.", 0)]
    [InlineData("Exp(3)", "Exp(4)", 1)]
    public void An_edit_regenerates_only_the_model_it_touches(string before, string after, int regenerated)
    {
        Compilation compilation = Compile();
        GeneratorDriver driver = TestProject.CreateDriver(Compilations.ParseOptions).RunGenerators(compilation);
        SourceFile edited = Other with { Text = Other.Text.Replace(before, after, StringComparison.Ordinal) };

        GeneratorRunResult result = driver
            .RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees.Single(tree => tree.FilePath == Other.FullPath), Compilations.Parse(edited, Compilations.ParseOptions)))
            .GetRunResult().Results.Single();

        Assert.Equal(regenerated, Changed(result.TrackedSteps["Models"]));
        Assert.Equal(0, Changed(result.TrackedSteps["EntryPoint"]));
        Assert.Equal(regenerated, Changed(result.TrackedOutputSteps.Values.SelectMany(steps => steps)));
    }

    [Theory]
    [InlineData("Models")]
    [InlineData("EntryPoint")]
    public void What_is_cached_keeps_no_compilation_alive(string step)
    {
        GeneratorRunResult result = TestProject.CreateDriver(Compilations.ParseOptions).RunGenerators(Compile()).GetRunResult().Results.Single();
        HashSet<object> reached = new(ReferenceEqualityComparer.Instance);

        foreach ((object value, _) in result.TrackedSteps[step].SelectMany(run => run.Outputs))
        {
            Walk(value, reached);
        }

        Assert.Contains(reached, value => value is string text && text.Contains("SingleServer", StringComparison.Ordinal));
    }

    private static Microsoft.CodeAnalysis.CSharp.CSharpCompilation Compile() => Compilations.Create([Model, Other], OutputKind.ConsoleApplication, Compilations.ParseOptions);

    private static int Changed(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));

    private static void Walk(object? value, HashSet<object> reached)
    {
        if (value is null || value.GetType().IsPrimitive || !reached.Add(value) || value is string)
        {
            return;
        }

        Assert.False(value is ISymbol or Compilation or SemanticModel or SyntaxNode or SyntaxTree or Location or IOperation, $"The cache holds a {value.GetType()}.");
        foreach (object? part in value is Array items ? ((IEnumerable)items).Cast<object>() : FieldsOf(value.GetType()).Select(field => field.GetValue(value)))
        {
            Walk(part, reached);
        }
    }

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : [.. type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly), .. FieldsOf(type.BaseType)];
}
