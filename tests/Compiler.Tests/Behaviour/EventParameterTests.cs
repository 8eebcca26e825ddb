using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

public class EventParameterTests
{
    [Theory]
    [InlineData("string", "\"a\"", "new string('b', 2)")]
    [InlineData("string?", "\"a\"", "null")]
    [InlineData("int?", "0", "null")]
    [InlineData("long", "1", "1 + (1L << 32)")]
    [InlineData("int", "int.MaxValue", "int.MinValue")]
    [InlineData("uint", "0", "uint.MaxValue")]
    [InlineData("double", "0.5", "0.25")]
    [InlineData("decimal", "1m", "1.5m")]
    [InlineData("bool", "true", "false")]
    [InlineData("char", "','", "'\"'")]
    [InlineData("DayOfWeek", "DayOfWeek.Monday", "DayOfWeek.Friday")]
    [InlineData("Point", "new Point { X = 1 }", "new Point { X = 2 }")]
    [InlineData("Job", "new Job(1)", "new(2)")]
    [InlineData("(int Id, string Name)", "(1, \"a\")", "(1, \"b\")")]
    [InlineData("int[]", "Left", "Right")]
    [InlineData("object", "1", "2")]
    [InlineData("KeyValuePair<int, List<string?>?>", "new(1, null)", "new(2, null)")]
    public void An_argument_arrives_and_can_be_cancelled_by(string type, string kept, string cancelled)
    {
        LoadedProject project = TestProject.Of(ModelBody.InClass($$""""
            public struct Point { public int X; }
            sealed record Job(int Id);
            public readonly int[] Left = [1], Right = [1];
            [Result] double Log;

            [Start]
            [Schedule(nameof(Take), After = "3", With = """{{cancelled}} """)]
            [Cancel(nameof(Take), With = """{{cancelled}} """)]
            void Begin()
            {
                ScheduleTake(1, {{kept}});
                ScheduleTake(2, {{cancelled}});
                ScheduleTake(4, {{kept}});
                ScheduleTake(5, {{cancelled}});
                ScheduleDrop(3.5);
            }

            [Event] void Drop() => Log = CancelTake({{cancelled}}) && !CancelTake({{cancelled}}) ? Log : -1;

            [Event] void Take({{type}} value) => Log = Log * 100 + Now * 10 + (EqualityComparer<{{type}}>.Default.Equals(value, {{kept}}) ? 1 : 2);
            """")).Load();

        Assert.Equal(11_32_41, project.Run("Shop")["Log"].Mean);
        Assert.Equal(11_32_41, TracedRun.Of(project, "Shop", new RunOptions()).Result["Log"].Mean);
    }

    [Theory]
    [InlineData("Job", "job")]
    [InlineData("(Job, int)", "(job, 1)")]
    [InlineData("object", "job")]
    public void An_argument_that_changes_while_it_waits_can_still_be_cancelled_by(string type, string argument) => Assert.Equal(1, ModelBody.Run($$"""
        sealed record Job { public int Step; }
        readonly Job job = new();
        [Start, Schedule(nameof(Take), After = "2", With = "{{argument}}"), Schedule(nameof(Drop), After = "1")] void Begin() { }
        [Event, Cancel(nameof(Take), With = "{{argument}}")] void Drop() => job.Step++;
        [Event] void Take({{type}} value) { }
        """).EndTime);

    [Fact]
    public void A_statistic_does_not_change_what_an_edge_sees_of_a_parameter()
    {
        const string members = """
            [Start, Schedule(nameof(Take), With = "1")] void Begin() { }
            [Event, Schedule(nameof(Done), After = "job")] void Take(int job) => Q[0] += ++job + (int)Uniform(0, 1);
            [Event] void Done() { }
            """;

        Assert.Equal(ModelBody.Run($"readonly int[] Q = [0];\n{members}").EndTime, ModelBody.Run($"[TimeAverage] readonly int[] Q = [0];\n{members}").EndTime);
    }

    [Fact]
    public void A_type_parameter_of_the_model_can_be_an_argument()
    {
        RunResult result = TestProject.Of("""
            [Model]
            public partial class Shop<T>(T kept, T cancelled)
            {
                [Result] int Kept;

                [Start, Schedule(nameof(Take), After = "1", With = "kept"), Schedule(nameof(Take), After = "2", With = "cancelled")]
                [Cancel(nameof(Take), With = "cancelled")]
                void Begin() { }

                [Event] void Take(T item) => Kept += Equals(item, kept) ? 1 : 100;
            }

            public static class Probe { public static object Run() => new Shop<string>("a", "b").Run(new RunOptions()); }
            """).Load().Probe<RunResult>();

        Assert.Equal((1, 1), (result["Kept"].Mean, result.EndTime));
    }

    [Theory]
    [InlineData("""[Schedule(nameof(Take), With = "1")] void Begin() { }""", "int a, int b = 7", 17)]
    [InlineData("""[Schedule(nameof(Take))] void Begin() { }""", "int a = 2, int b = 7", 27)]
    [InlineData("""[Schedule(nameof(Take), With = "b: 1, a: 2")] void Begin() { }""", "int a, int b", 21)]
    [InlineData("""[Schedule(nameof(Take), With = "Math.Max(1, 3), new[] { 4, 5 }[1]")] void Begin() { }""", "double a, long b", 35)]
    [InlineData("""[Schedule(nameof(Take), With = "1, 2")] void Begin() { }""", "in int a, int b", 12)]
    [InlineData("void Begin() => ScheduleTake(0, 1);", "int a, int b = 7", 17)]
    public void Arguments_bind_as_in_a_call(string start, string parameters, int expected) =>
        Assert.Equal(expected, ModelBody.Run($"[Result] double Got; [Start] {start} [Event] void Take({parameters}) => Got = a * 10 + b;")["Got"].Mean);

    [Theory]
    [InlineData("after", "priority")]
    [InlineData("time", "order")]
    [InlineData("record", "trace")]
    [InlineData("Got", "Now")]
    public void A_parameter_may_have_any_name(string first, string second)
    {
        RunResult result = ModelBody.Run($$"""
            [Result] int Got;
            [Start] void Begin() => ScheduleTake(1, 2, 3);
            [Event, Schedule(nameof(Take), If = "{{first}} > 1", After = "{{second}}", With = "{{first}} - 1, {{second}}"), Cancel(nameof(Take), With = "9, {{first}}")]
            void Take(int {{first}}, int {{second}}) => this.Got = this.Got * 100 + {{first}} * 10 + {{second}};
            """);

        Assert.Equal((23_13, 4), (result["Got"].Mean, result.EndTime));
    }

    [Fact]
    public void An_edge_evaluates_its_condition_then_its_delay_then_its_arguments() => Assert.Equal(1234, ModelBody.Run("""
        [Result] int Log;
        int Note(int step) => Log = Log * 10 + step;
        [Start, Schedule(nameof(Take), With = "Note(4)", After = "Note(3)", If = "Note(2) > 0")] void Begin() => Note(1);
        [Event] void Take(int value) { }
        """)["Log"].Mean);
}
