using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Fixes;

public class ErrorFixTests
{
    [Fact]
    public Task Partial_goes_on_the_model_and_all_around_it() => Editor.AssertFixAsync(
        "Add 'partial'",
        ["public record struct Town { partial class Street { [Model] /* ours */ sealed class Shop { } } }"],
        ["public partial record struct Town { partial class Street { [Model] /* ours */ sealed partial class Shop { } } }"]);

    [Theory]
    [InlineData("\"Arive\"", "Arrive", "\"Arrive\"")]
    [InlineData("nameof(Arive)", "Arrive", "nameof(Arrive)")]
    [InlineData("nameof(evnt)", "event", "nameof(@event)")]
    [InlineData("\"Arrive\", If = nameof(HasWrok)", "HasWork", "\"Arrive\", If = nameof(HasWork)")]
    [InlineData("\"Arrive\", After = \"\\t1 + Exp(MeanGp)\"", "MeanGap", "\"Arrive\", After = \"\\t1 + Exp(MeanGap)\"")]
    [InlineData("\"Arrive\", If = \"\"\"\n  HasWork &&\n  meanGap > 0\n  \"\"\"", "MeanGap", "\"Arrive\", If = \"\"\"\n  HasWork &&\n  MeanGap > 0\n  \"\"\"")]
    public Task A_misspelt_name_is_corrected(string wrong, string name, string right) => Editor.AssertFixAsync($"Change to '{name}'", [Shop(wrong)], [Shop(right)]);

    [Theory]
    [InlineData("nameof(Load)", "")]
    [InlineData("\"Load\", With = \"job, step + 1, Now\"", "Job job, int step, double now")]
    [InlineData("nameof(Load), With = \"job.Size, Exp(1), (step, 2), null, @in: true\"", "long size, double value, (int step, int) value2, object? value3, bool @in")]
    public Task A_missing_event_is_created(string edge, string parameters)
    {
        string origin = $"    record Job(long Size);\n\n    [Event, Schedule({edge})]\n    void Enter(Job job, int step) => _ = job; // Comes in.";
        return Editor.AssertFixAsync("Create event 'Load'", [ModelBody.InClass(origin)], [ModelBody.InClass($"{origin}\n\n    [Event]\n    void Load({parameters}) {{ }}")]);
    }

    [Theory]
    [InlineData("Change to 'Served'", "End = nameof(Servd))] void Serve(int k) { } void Served() { }", "End = nameof(Served))] void Serve(int k) { } void Served() { }")]
    [InlineData("Change to 'Serve'", "End = \"Go\"), Cancel(\"Srve\")] void Serve(int k) { } void Go() { }", "End = \"Go\"), Cancel(\"Serve\")] void Serve(int k) { } void Go() { }")]
    [InlineData("Create method 'Served'", "End = \"Served\")] double Serve(int k) => k; void Other() { }", "End = \"Served\")] double Serve(int k) => k; void Served(int k, double result) { } void Other() { }")]
    public Task A_name_in_an_activity_is_mended(string title, string wrong, string right)
    {
        static string Model(string rest) => ModelBody.InClass($"[Activity(Over = \"0..2\", If = \"false\", {rest}");
        return Editor.AssertFixAsync(title, [Model(wrong)], [Model(right)]);
    }

    [Fact]
    public Task A_method_in_another_file_is_marked() => Editor.AssertFixAsync(
        "Mark 'Load' as an event",
        [Shop("nameof(Load)"), "partial class Shop\r\n{\r\n\t// Loads.\r\n\tvoid Load() { }\r\n}"],
        [Shop("nameof(Load)"), "partial class Shop\r\n{\r\n\t// Loads.\r\n\t[Event]\r\n\tvoid Load() { }\r\n}"]);

    [Theory]
    [InlineData("nameof(Begin)", "")]
    [InlineData("\"two words\"", "")]
    [InlineData("nameof(HasWork)", "")]
    [InlineData("\"Arrive\", If = \"Unheard\"", "")]
    [InlineData("\"Arrive\", If = \"Has\" + \"Wrok\"", "")]
    [InlineData("\"Arrive\"", "[Obsolete(nameof(Arive))] partial class Shop { string Name => nameof(Arive); }")]
    public async Task Nothing_is_offered_where_no_fix_is_clear(string edge, string more)
    {
        Assert.NotEmpty(TestProject.Of(Shop(edge) + more).Problems());
        Assert.Empty(await Editor.OffersAsync([Shop(edge) + more]));
    }

    private static string Shop(string edge) => ModelBody.InClass($$"""
        [Parameter] public double MeanGap = 5;
        bool HasWork => MeanGap > 0;
        [Start, Schedule({{edge}})] void Begin() { }
        [Event] void Arrive() { }
        [Event] void @event() { }
        """);
}
