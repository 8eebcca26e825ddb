using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Modules;

public class MessageLoopTests
{
    private const string Ring = """
        [Model, Connect("a.Out", "b[0].In"), Connect("b[0].Out", "a.In"OPTIONS)]
        public partial class Top { [Part] Echo a; [Part(Count = "2")] Echo[] b; public bool Open = true; }

        """;

    [Theory]
    [InlineData("[Input] void In() => Out();", "", true)]
    [InlineData("[Input] void In() { n++; Reply(); } void Reply() { this.Out(); }", "", true)]
    [InlineData("[Input, Schedule(nameof(Later))] void In() { } [Event] void Later() => Out();", "", true)]
    [InlineData("enum S { A, B } [State] S s; [Input, Transition(S.A, S.B, Then = \"Out()\"), Transition(S.B, S.A)] void In() { } [Entry(S.A)] void Back() { }", "", false)]
    [InlineData("enum S { A, B } [State] S s; [Input, Transition(S.A, S.B, Then = \"Out()\"), Transition(S.B, S.A, Then = \"Out()\")] void In() { }", "", true)]
    [InlineData("enum S { A, [Final] B } [State] S s; [Input, Transition(S.A, S.B)] void In() => Out();", "", false)]
    [InlineData("[Input] void In() { if (n++ > 3) return; Out(); }", "", false)]
    [InlineData("[Input] void In() { if (n++ < 3) Out(); }", "", false)]
    [InlineData("[Input, Schedule(nameof(Later), After = \"1\")] void In() { } [Event] void Later() => Out();", "", false)]
    [InlineData("[Input] void In() => Out();", ", After = \"1\"", false)]
    [InlineData("[Input] void In() => Out();", ", If = \"Open\"", false)]
    public void Only_a_loop_that_is_sure_is_reported(string members, string options, bool isEndless)
    {
        var project = TestProject.Of(Ring.Replace("OPTIONS", options, StringComparison.Ordinal) + $"[Module] public partial class Echo {{ public int n; [Output] partial void Out(); {members} }}");

        Assert.Empty(project.Problems());
        Assert.Equal(isEndless ? ["CSIM107"] : [], project.Findings().Select(finding => finding.Id));
    }

    [Fact]
    public void A_loop_is_followed_through_nested_modules_of_another_assembly()
    {
        var library = TestProject.Of("""
            [Module] public partial class Inner { [Output] partial void Out(); [Input] void In() => Out(); }
            [Module, Connect("In", "inner.In"), Connect("inner.Out", "Out")] public partial class Echo { [Part] Inner inner; [Input] partial void In(); [Output] partial void Out(); }
            """);
        var project = new TestProject([new SourceFile("Model.cs", Ring.Replace("OPTIONS", "", StringComparison.Ordinal))], library: library);

        Assert.Contains("a.Out, b[0].In, b[0].Out, a.In, a.Out", Assert.Single(project.Findings()).Message, StringComparison.Ordinal);
    }
}
