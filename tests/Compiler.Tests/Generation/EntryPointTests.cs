using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Generation;

public class EntryPointTests
{
    private static readonly SourceFile Model = new("Model.cs", ModelBody.InClass("[Start] void Begin() { }"));

    [Theory]
    [InlineData("")]
    [InlineData("[Model] partial class Bank { [Start] void Begin() { } }")]
    [InlineData("[Model] partial class Bank<T> { [Start] void Begin() { } }")]
    [InlineData("[Model] partial class Bank(int tellers) { public int Tellers => tellers; [Start] void Begin() { } }")]
    [InlineData("partial class Town { [Model] private partial class Bank { [Start] void Begin() { } } }")]
    [InlineData("class Program { public void Main() { } }")]
    public void A_program_without_a_Main_gets_one(string other) =>
        Assert.NotNull(new TestProject([Model, new("Other.cs", other)], OutputKind.ConsoleApplication).Load().Assembly.EntryPoint);

    [Theory]
    [InlineData("return 42;")]
    [InlineData("static class App { static int Main() => 42; }")]
    [InlineData("static class App { static async System.Threading.Tasks.Task<int> Main(string[] args) => await System.Threading.Tasks.Task.FromResult(42); }")]
    [InlineData("partial class Shop { static int Main() => 42; }")]
    public void A_programs_own_Main_is_kept(string program)
    {
        var main = new TestProject([Model, new("Program.cs", program)], OutputKind.ConsoleApplication).Load().Assembly.EntryPoint;

        Assert.Equal(42, main.Invoke(null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()]));
    }

    [Fact]
    public void A_library_gets_no_Main() =>
        Assert.DoesNotContain(new TestProject([Model]).Driver.GetRunResult().GeneratedTrees, tree => tree.ToString().Contains(" Main(", StringComparison.Ordinal));

    [Fact]
    public void A_project_without_models_gets_nothing() =>
        Assert.Empty(new TestProject([new("Other.cs", "class Other { }")], OutputKind.ConsoleApplication).Driver.GetRunResult().GeneratedTrees);
}
