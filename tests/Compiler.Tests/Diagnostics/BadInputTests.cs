using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tests.Diagnostics;

/// <summary>A mistake is one error, at the mistake. Each source marks with « and » where the error must lie.</summary>
public class BadInputTests
{
    private const string Members = """
        [Parameter] public double Gap = 1;
        [TimeAverage] int Q;
        [Event] void Arrive() => Q++;
        [Event] void Serve(int job, string name) => Q--;
        """;

    [Theory]
    [InlineData("""Schedule(«"Arive"»)""")]
    [InlineData("""Schedule(«nameof(Arive)»)""")]
    [InlineData("""Cancel(«"Arive"»)""")]
    [InlineData("""Schedule(«nameof(Q)»)""")]
    [InlineData("""Schedule(«nameof(Begin)»)""")]
    [InlineData("""Schedule(«""»)""")]
    [InlineData("""«Schedule(nameof(Serve))»""")]
    [InlineData("""Schedule(nameof(Serve), With = «"1"»)""")]
    [InlineData("""Schedule(nameof(Serve), With = «"1, null!, 3"»)""")]
    [InlineData("""Schedule(nameof(Serve), With = "«1.5», null!")""")]
    [InlineData("""Schedule(nameof(Arrive), With = «"1"»)""")]
    [InlineData("""Cancel(nameof(Serve), With = «"1"»)""")]
    [InlineData("""Cancel(nameof(Serve), With = "1, «2»")""")]
    [InlineData("""Schedule(nameof(Arrive), If = «"Q"»)""")]
    [InlineData("""Schedule(nameof(Arrive), After = "«Q > 0»")""")]
    [InlineData("""Schedule(nameof(Arrive), After = "1 + «Exp(1, 2, 3, 4, 5)»")""")]
    [InlineData("""Schedule(nameof(Arrive), After = "1 + «Expo»(1)")""")]
    [InlineData("""Schedule(nameof(Arrive), After = «"1 +"»)""")]
    [InlineData("""Schedule(nameof(Arrive), After = «"Exp(1"»)""")]
    [InlineData("""Schedule(nameof(Arrive), After = «"1, 2"»)""")]
    [InlineData("""Schedule(nameof(Arrive), If = «"true) { } if (true"»)""")]
    [InlineData("""Schedule(nameof(Arrive), After = «"1; Q = 5"»)""")]
    [InlineData("""Schedule(nameof(Arrive), After = «"1 /* open"»)""")]
    [InlineData("""Schedule(nameof(Arrive), After = «"1\n#if X"»)""")]
    [InlineData("""Schedule(nameof(Serve), With = «"1, null!); Arrive("»)""")]
    public void A_wrong_edge_is_one_error(string edge) => AssertOneError(ModelBody.InClass($"{Members}\n[Start, {edge}] void Begin() {{ }}"));

    [Theory]
    [InlineData("\"Exp(«Gapp») + 1\"")]
    [InlineData("\"\\\"a\\\\\\\\\\\".Length +\\t\\u0031 + «Gapp»\"")]
    [InlineData("@\"\"\"a\"\".Length + «Gapp»\"")]
    [InlineData("@\"1 +\n    «Gapp» + 1\"")]
    [InlineData("\"\"\"1 + \"a\".Length + «Gapp»\"\"\"")]
    [InlineData("\"\"\"\n    1 +\n      «Gapp»\n    \"\"\"")]
    public void An_unknown_name_is_underlined_inside_any_kind_of_string(string literal) =>
        Assert.Equal("Gapp", AssertOneError(ModelBody.InClass($"{Members}\n[Start, Schedule(nameof(Arrive), After = {literal})] void Begin() {{ }}")).Underlined);

    [Theory]
    [InlineData("public Shop() { Q = (int)«Gap»; }")]
    [InlineData("[TimeAverage] «double Age => Now - Q;»")]
    [InlineData("[TimeAverage] «double Age => Elapsed(); double Elapsed() => Sim.Now;»")]
    [InlineData("«[TimeAverage] string Name = \"\";»")]
    [InlineData("«[Counter] public bool Done;»")]
    [InlineData("«[Counter] public readonly int Done;»")]
    [InlineData("«[Parameter] public int Size => 1;»")]
    [InlineData("«[Event] void Leave(ref int job) { }»")]
    [InlineData("«[Event] void Leave(Span<int> jobs) { }»")]
    [InlineData("«[Event] void Leave<T>(T job) { }»")]
    [InlineData("«[Start] void Begin(int job) { }»")]
    [InlineData("«[Start] void Begin() { } [Start] void Open() { }»")]
    [InlineData("«[Schedule(nameof(Arrive))] public void Help() { }»")]
    [InlineData("[Event] void Leave() { Q += (int)Exp(1); «Missing»(); }")]
    [InlineData("[Event] void Leave() { Q = «\"none\"»; }")]
    [InlineData("[Event] void Leave() { Help(); } void Help() { Q += (int)Exp(«Gapp»); }")]
    [InlineData("[Event] void Leave() { Q++; «ScheduleServe(1, 2)»; }")]
    [InlineData("[Event] void Leave(«Job» job) { Q++; }")]
    [InlineData("[TimeAverage] «Level» level;")]
    [InlineData("[Event] void Leave() { Q++« }»")]
    [InlineData("const string Delay = \"Gapp\"; [Start, Schedule(nameof(Arrive), After = «Delay»)] void Begin() { }")]
    public void A_wrong_member_is_one_error(string member) => AssertOneError(ModelBody.InClass($"{Members}\n{member}"));

    [Theory]
    [InlineData("[Model] class «Shop» { [Start] void Begin() { } }")]
    [InlineData("class «Town» { [Model] partial class Shop { [Start] void Begin() { } } }")]
    [InlineData("[Model] «file partial class Shop» { [Start] void Begin() { } }")]
    [InlineData("[Model] «static partial class Shop» { }")]
    [InlineData("[Model(StopWhen = \"«Done» > 1\")] partial class Shop { [Start] void Begin() { } }")]
    [InlineData("[Model(«Until = -1»)] partial class Shop { [Start] void Begin() { } }")]
    [InlineData("[Model] partial class Shop { [Result] double X; [Start, Schedule(«\"Og\"»)] void Begin() { X = Exp(1) + Now; ScheduleGo(1); } [Event] void Go() => Stop(); public static object Use() => new Shop().Run(new()); }")]
    public void A_wrong_class_is_one_error(string source) => AssertOneError(source);

    [Fact]
    public void A_class_that_is_not_partial_ends_the_build_before_its_missing_built_ins_are_reported()
    {
        var project = TestProject.Of("[Model] class Shop { [Start] void Begin() => ScheduleGo(Exp(1) + Now); [Event] void Go() => Stop(); }");

        Assert.Equal("Shop", Assert.Single(project.ErrorsThatEndTheBuildEarly()).Underlined);
    }

    [Fact]
    public void Half_typed_code_never_crashes_the_generator_or_puts_errors_in_generated_files()
    {
        string source = ModelBody.InClass(
            $$"""
            {{Members}}
            [TimeAverage] int Twice => 2 * Q;
            [Start, Schedule(nameof(Serve), If = "Q > 0", After = "Exp(Gap)", With = "1, \"a\"", Priority = -1), Cancel(nameof(Arrive), All = true)]
            void Begin() { Q += (int)Uniform(1, 2); ScheduleArrive(Now); }
            """,
            "Until = 5, StopWhen = \"Q > 3\"");

        List<string> failures = [];
        for (int cut = 0; cut < source.Length; cut += 9)
        {
            foreach (string typed in new[] { source[..cut], source.Remove(cut, Math.Min(5, source.Length - cut)) })
            {
                failures.AddRange(TestProject.Of(typed).Problems().Where(problem => problem.Underlined is null).Take(1).Select(stray => $"{stray}\n{typed}"));
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    private static Problem AssertOneError(string marked)
    {
        var allowed = TextSpan.FromBounds(marked.IndexOf('«', StringComparison.Ordinal), marked.IndexOf('»', StringComparison.Ordinal) - 1);

        Problem[] errors = [.. TestProject.Of(string.Concat(marked.Split('«', '»'))).Problems().Where(problem => problem.Severity == DiagnosticSeverity.Error)];

        Assert.True(errors is [{ Underlined: not null } error] && allowed.Contains(error.Span), $"Expected one error within the marks, found {errors.Length}:\n{string.Join<Problem>('\n', errors)}");
        return errors[0];
    }
}
