using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Diagnostics;

public class CompilerWarningTests
{
    [Theory]
    [InlineData("int limit = 3;", "limit")]
    [InlineData("int limit;", "limit")]
    [InlineData("[Parameter] double Gap;", "Gap")]
    [InlineData("[Parameter] public string Rule = \"first\";", "Rule.Length")]
    [InlineData("[TimeAverage] int Q = 1;", "1")]
    [InlineData("[Counter] int Served; [Result] double Cost = 1;", "1")]
    public void Members_that_only_edges_or_generated_code_use_raise_no_warning(string members, string delay) => Assert.Empty(
        TestProject.Of(ModelBody.InClass($"{members} [Start, Schedule(nameof(Go), After = \"{delay}\")] void Begin() {{ }} [Event] void Go() {{ }}")).Problems());

    [Fact]
    public void An_array_sized_in_the_start_routine_raises_no_warning() => Assert.Empty(
        TestProject.Of(ModelBody.InClass("[Parameter] public int Stations = 2; [TimeAverage] int[] Q; [Start] void Begin() => Q = new int[Stations];")).Problems());

    [Fact]
    public void A_field_that_nothing_uses_is_still_reported()
    {
        Problem warning = Assert.Single(TestProject.Of(ModelBody.InClass("int forgotten; [Start] void Begin() { }")).Problems());

        Assert.Equal("forgotten", warning.Underlined);
    }

    [Fact]
    public void A_warning_in_a_routine_is_reported_once()
    {
        Problem warning = Assert.Single(TestProject.Of(ModelBody.InClass("[TimeAverage] int Q; [Event] void Go() { int spare; Q += (int)Exp(1); }")).Problems());

        Assert.Equal(("CS0168", "spare"), (warning.Id, warning.Underlined));
    }
}
