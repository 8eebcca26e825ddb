using System.Collections.Immutable;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tests.Fixes;

public class RemedyFixTests
{
    [Theory]
    [InlineData("", "Q > 0", "", ", If = \"Q > 0\"")]
    [InlineData(", If = \" \"", "Q > 0", "", ", If = \"Q > 0\"")]
    [InlineData(", If = \"Q < 9\", After = \"1\"", "Q > 0", "", ", If = \"Q < 9 && Q > 0\", After = \"1\"")]
    [InlineData(", If = \"Open || Q == 3 // or so\"", "Q > 0", "", ", If = \"(Open || Q == 3) && Q > 0\"")]
    [InlineData(", If = nameof(Open)", "Open ? Q > 0 : \"a\" == \"b\"", "", ", If = \"Open && (Open ? Q > 0 : \\\"a\\\" == \\\"b\\\")\"")]
    [InlineData("", "", "-1", ", Priority = -1")]
    [InlineData(", Priority = 2", "Q > 0", "-1", ", Priority = -1, If = \"Q > 0\"")]
    public Task An_edge_gets_a_guard_or_a_priority(string before, string guard, string priority, string after) =>
        Editor.AssertFixAsync("Mend", [Shop(before)], [Shop(after)], Warning($"Mend\n{guard}\n{priority}\nBegin 1"));

    [Fact]
    public Task A_later_remedy_changes_edges_in_two_files()
    {
        static string Part(string more) => $"partial class Shop {{ [Event, Schedule(nameof(Load){more})] void Unload() {{ }} }}";
        return Editor.AssertFixAsync(
            "Second", [Shop(""), Part("")], [Shop(", Priority = -1"), Part(", Priority = -1")], Warning("First\nOpen\n\nBegin 0", "Second\n\n-1\nUnload 0\nBegin 1"));
    }

    [Theory]
    [InlineData("Mend\nQ > 0\n\nBegin 1\nBegin 2")]
    [InlineData("Mend\nQ > 0\n\nGone 0")]
    [InlineData("Mend")]
    public async Task A_remedy_that_does_not_fit_is_not_offered(string remedy) => Assert.Empty(await Editor.OffersAsync([Shop("")], Warning(remedy)));

    private static Func<SyntaxTree, Diagnostic> Warning(params string[] remedies) => tree => Diagnostic.Create(
        CheckRules.NegativeCount,
        Location.Create(tree, new TextSpan(tree.ToString().IndexOf("Q--", StringComparison.Ordinal), 3)),
        remedies.Index().ToImmutableDictionary(remedy => $"Remedy{remedy.Index}", remedy => remedy.Item),
        "Q can reach -1.");

    private static string Shop(string more) => ModelBody.InClass($$"""
        [TimeAverage] int Q;
        bool Open => Q < 5;
        [Start, Cancel(nameof(Load))]
        [Schedule(nameof(Load){{more}})]
        void Begin() { }
        [Event] void Load() => Q--;
        """);
}
