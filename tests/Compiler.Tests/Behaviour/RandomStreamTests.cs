using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

/// <summary>Rule 5: each call of a distribution has a stream of its own, which edits elsewhere leave alone.</summary>
public class RandomStreamTests
{
    private const string Original = """
        [Model(Until = 50)]
        public partial class Shop
        {
            [Parameter] public double Patience = 1;
            [Result] double Sizes;
            [Result] double Helped;
            [Result] double Outside;
            [Result] double Named;
            [Result] double LastArrival;
            readonly RandomStream weights = new();

            [Start, Schedule(nameof(Arrive)), Schedule(nameof(Browse))]
            void Begin() { }

            [Event]
            [Schedule(nameof(Arrive), After = "Exp(2)")]
            void Arrive()
            {
                Sizes += Uniform(0, 1);
                Helped += Help();
                Outside += Supplier.LeadTime();
                Named += weights.Exp(1);
                LastArrival = Now;
            }

            [Event, Schedule(nameof(Browse), After = "Exp(Patience)")]
            void Browse() { _ = Uniform(0, 1) + Supplier.Price(); }

            double Help() => Uniform(0, 1);
        }

        static class Supplier
        {
            public static double LeadTime() => Sim.Uniform(0, 1);
            public static double Price() => Sim.Uniform(0, 1);
        }
        """;

    private static readonly Lazy<LoadedProject> Unedited = new(() => TestProject.Of(Original).Load());

    [Theory]
    [InlineData("[Model(", "\n\n// Moved down.\n[Model(")]
    [InlineData("Patience = 1", "Patience = 0.3")]
    [InlineData("void Browse() {", "void Browse() { _ = Exp(2) + Uniform(0, 1);")]
    [InlineData("Sizes += ", "_ = Normal(0, 1); Sizes += ")]
    [InlineData("LastArrival = Now;", "LastArrival = Now; _ = Uniform(0, 1) + Exp(2);")]
    [InlineData("[Event]\n", "[Event, Schedule(nameof(Browse), If = \"Exp(2) < 0\")]\n")]
    [InlineData("readonly RandomStream weights", "readonly RandomStream other = new(); [Finish] void End() => other.Exp(1); readonly RandomStream weights")]
    [InlineData("Sizes += Uniform", "Sizes += Sim.Uniform")]
    [InlineData("\"Exp(2)\"", "\"Sim.Exp(2)\"")]
    [InlineData("[Result] double Sizes", "[TimeAverage] double Total => Sizes + Helped; [Result] double Sizes")]
    [InlineData("public static double LeadTime", "public static double Unused() => Sim.Uniform(0, 1);\npublic static double LeadTime")]
    public void An_edit_elsewhere_leaves_a_stream_alone(string before, string after)
    {
        Assert.Contains(before, Original, StringComparison.Ordinal);

        Assert.Equal(Sums(Unedited.Value.Run("Shop")), Sums(TestProject.Of(Original.Replace(before, after, StringComparison.Ordinal)).Load().Run("Shop")));
    }

    [Fact]
    public void Renaming_the_model_and_its_file_changes_nothing()
    {
        var renamed = new SourceFile("Store.cs", "namespace Town;\n" + Original.Replace("Shop", "Store", StringComparison.Ordinal));

        Assert.Equal(Sums(Unedited.Value.Run("Shop")), Sums(new TestProject([renamed]).Load().Run("Town.Store")));
    }

    [Fact]
    public void Streams_differ_by_call_seed_and_replication()
    {
        RunResult first = Unedited.Value.Run("Shop", new RunOptions { Seed = 1 });
        RunResult second = Unedited.Value.Run("Shop", new RunOptions { Seed = 2 });
        RunResult replicated = TestProject.Of(Original + "public static class Probe { public static object Run() => Shop.Replicate(_ => { }, new RunOptions { Replications = 2 }); }").Load().Probe<RunResult>();

        Assert.Equal(Sums(first), replicated.Statistics.Select(statistic => statistic.Values[0]));
        Assert.Distinct([.. Sums(first), .. Sums(second), .. replicated.Statistics.Select(statistic => statistic.Values[1])]);
    }

    [Theory]
    [InlineData("[Start] void Begin() { if (Draws) { X = Exp(1); } Y = Exp(1); }")]
    [InlineData("[Start] void Begin() { if (Draws) { X = Sim.Exp(1); } Y = Sim.Exp(1); }")]
    [InlineData("[Start] void Begin() { Func<double> x = () => Exp(1), y = () => Exp(1); if (Draws) { X = x(); } Y = y(); }")]
    [InlineData("double First => Exp(1); double Second => Exp(1); [Start] void Begin() { if (Draws) { X = First; } Y = Second; }")]
    [InlineData("double Pick(int _) => Exp(1);\ndouble Pick(bool _) => Exp(1); [Start] void Begin() { if (Draws) { X = Pick(0); } Y = Pick(true); }")]
    [InlineData("""[Start, Schedule(nameof(Take), With = "Draws ? Exp(1) : 0, Exp(1)")] void Begin() { } [Event] void Take(double x, double y) => (X, Y) = (x, y);""")]
    public void Two_draws_on_one_line_have_separate_streams(string members)
    {
        RunResult both = ModelBody.Run($"[Result] double X, Y; bool Draws => true;\n{members}");
        RunResult one = ModelBody.Run($"[Result] double X, Y; bool Draws => false;\n{members}");

        Assert.NotEqual(both["X"].Mean, both["Y"].Mean);
        Assert.Equal(both["Y"].Mean, one["Y"].Mean);
    }

    [Fact]
    public void Edges_that_name_a_stream_share_it_in_any_routine()
    {
        RunResult chained = ModelBody.Run("""
            [Start, Schedule(nameof(First), After = "Exp(1)", Stream = "gaps")] void Begin() { }
            [Event, Schedule(nameof(Second), After = "Exp(1)", Stream = "gaps")] void First() { }
            [Event] void Second() { }
            """);
        RunResult field = ModelBody.Run("""
            readonly RandomStream gaps = new();
            [Start] void Open() => ScheduleClose(gaps.Exp(1) + gaps.Exp(1));
            [Event] void Close() { }
            """);

        Assert.Equal(field.EndTime, chained.EndTime);
    }

    private static double[] Sums(RunResult result) => [result["Sizes"].Mean, result["Helped"].Mean, result["Outside"].Mean, result["Named"].Mean, result["LastArrival"].Mean];
}
