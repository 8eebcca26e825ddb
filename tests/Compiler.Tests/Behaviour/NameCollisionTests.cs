using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

/// <summary>A user's own member always wins over a built-in or a generated one.</summary>
public class NameCollisionTests
{
    public static TheoryData<string> Names =>
    [
        "Run", "Replicate", "Main", "Stop", "Now", "Beta", "Exp", "Sim", "CancelOrder", "ScheduleOrder", "Start", "Finish", "Advance",
        "Engine", "Info", "Report", "Math", "System", "__engine", "__Order", "@event", "@int", "var", "Größe",
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_variable_may_have_any_name(string name)
    {
        RunResult result = ModelBody.Run($$"""
            [TimeAverage] int {{name}} = 1;
            [Start, Schedule(nameof(Order), After = "{{name}} + Uniform(0, 1) * 0")] void Begin() { }
            [Event, Schedule(nameof(Order), After = "{{name}}", If = "{{name}} < 4"), Cancel(nameof(Order), If = "{{name}} > 9")] void Order() => {{name}} *= 3;
            """);

        Assert.Equal((2.5, 4), (result[name.TrimStart('@')].Mean, result.EndTime));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_event_may_have_any_name(string name)
    {
        RunResult result = ModelBody.Run($$"""
            [TimeAverage] int Q;
            [Start, Schedule(nameof({{name}}), After = "1", With = "2")] void Begin() { }
            [Event, Schedule(nameof(Order), After = "@for")] void {{name}}(int @for) => Q += @for;
            [Event, Cancel(nameof({{name}}))] void Order() => Q++;
            """);

        Assert.Equal((3, 3), (result["Q"].Final, result.EndTime));
    }

    [Theory]
    [InlineData("double Beta(double a, double b) => a + b;", "Beta(2, 3) + Math.Floor(Sim.Beta(2, 3))")]
    [InlineData("double Now => 4;", "Now + Sim.Now")]
    [InlineData("int CancelOrder() => 4;", "CancelOrder() + (Sim.CancelOrder() ? 1 : 0)")]
    [InlineData("int Stop() => 5;", "Stop()")]
    [InlineData("static class Sim { public static double Exp(double mean) => mean; }", "Sim.Exp(5)")]
    public void The_users_member_wins_and_the_built_in_stays_reachable(string member, string five)
    {
        RunResult result = ModelBody.Run($$"""
            [Result] double InRoutine, OnEdge;
            {{member}}
            [Start, Schedule(nameof(Ask), After = "1"), Schedule(nameof(Order), After = "2"), Schedule(nameof(Order), After = "2")] void Begin() { }
            [Event, Schedule(nameof(Take), With = "{{five}}")] void Ask() => InRoutine = {{five}};
            [Event] void Take(double value) => OnEdge = value;
            [Event] void Order() { }
            """);

        Assert.Equal((5, 5), (result["InRoutine"].Mean, result["OnEdge"].Mean));
    }

    [Theory]
    [InlineData("class Building { protected double Gamma(double a, double b) => a + b; }", ": Building", "X = Gamma(2, 3);")]
    [InlineData("", "", "X = Gamma(2, 3); static double Gamma(double a, double b) => a + b;")]
    [InlineData("", "", "Func<double, double> Exp = mean => mean; X = Exp(5);")]
    public void An_inherited_or_local_name_wins_too(string types, string bases, string body) =>
        Assert.Equal(5, TestProject.Of($"{types} [Model] partial class Shop {bases} {{ [Result] double X; [Start] void Begin() {{ {body} }} }}").Load().Run("Shop")["X"].Mean);
}
