using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagrams;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Activities;

public class ScanRuleTests
{
    // After Siebers. Every duration is the next of one list of numbers, so the order of the beginnings shows.
    private const string Clerk = """
        readonly Queue<int> numbers = new([4, 6, 5, 5, 3, 3, 6, 4, 8]);
        int door = 1, line = 1, clerk = 1, Visitors, Calls, NextVisitor, NextCall, FreeAt;
        int Next() => (int)Now + numbers.Dequeue();
        [Start] void Begin() { ListArrive(); ListCall(); }
        [Activity(If = "door > 0", Duration = "NextVisitor - Now", End = nameof(Arrived))] void Arrive() { door--; NextVisitor = Next(); }
        void Arrived() { door++; Visitors++; ListArrive(); ListServe(); }
        [Activity(If = "line > 0", Duration = "NextCall - Now", End = nameof(Rang))] void Call() { line--; NextCall = Next(); }
        void Rang() { line++; Calls++; ListCall(); ListTalk(); }
        [Activity(If = "clerk > 0 && Visitors > 0", Duration = "FreeAt - Now", End = nameof(Free))] void Serve() { clerk--; Visitors--; FreeAt = Next(); }
        [Activity(If = "clerk > 0 && Calls > 0", Duration = "FreeAt - Now", End = nameof(Free))] void Talk() { clerk--; Calls--; FreeAt = Next(); }
        void Free() { clerk++; ListServe(); ListTalk(); }
        """;

    [Fact]
    public void A_booking_clerk_goes_through_the_three_phases() =>
        Assert.Equal(["0: 0 0 4 6 0", "4: 0 0 9 6 9", "6: 0 1 9 9 9", "9: 0 2 12 15 13", "12: 1 2 20 15 13"], StatesOfClerk(Scan.ThreePhase, 12));

    [Theory]
    [InlineData(Scan.AfterEachEvent)]
    [InlineData(Scan.CandidateList)]
    public void A_scan_after_each_event_draws_the_clerks_numbers_in_another_order(Scan rule) => Assert.Equal("9: 0 2 12 13 15", StatesOfClerk(rule, 9)[^1]);

    [Fact]
    public void The_samples_give_the_same_figures_under_both_scanning_rules()
    {
        string[] paths = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "ActivitySamples"));
        static SourceFile Under(Scan rule, string path) => new($"{rule}{Path.GetFileName(path)}", Regex.Replace(File.ReadAllText(path), @"(, )?Scan = Scan\.\w+", "")
            .Replace("[Model]", "[Model(Warmup = 0)]").Replace("[Model(", $"[Model(Scan = Scan.{rule}, ").Replace("using Compiled.Simulation;", "").Replace("namespace Gallery", $"namespace {rule}")
            .Replace("Spread = 0.5", "Spread = 0").Replace("Jobs = int.MaxValue", "Jobs = 8"));
        LoadedProject project = new TestProject([.. paths.SelectMany(path => new[] { Under(Scan.ThreePhase, path), Under(Scan.AfterEachEvent, path) })]).Load();
        IEnumerable<(string, double)> Figures(Scan rule, string path) => project.Run($"{rule}.{Path.GetFileNameWithoutExtension(path)}").Statistics.Select(statistic => (statistic.Name, Math.Round(statistic.Mean, 9)));

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.Equal(Figures(Scan.ThreePhase, path), Figures(Scan.AfterEachEvent, path)));
    }

    [Fact]
    public void A_diagram_has_boxes_for_activities_and_circles_for_queues()
    {
        string mermaid = MermaidWriter.Write(Diagram.Of(TestProject.Of(ModelBody.InClass("""
            int Q = 3, M = 1, open = 1, Done;
            [Activity(If = "M > 0 && Q > 0 && open > 0", Duration = "5", End = nameof(Processed))] void Process() { M--; Q--; }
            [Cancel(nameof(Close))] void Processed() { M++; Done++; }
            [Activity(If = "open > 0 && Done > 1")] void Close() => open--;
            """)).Models().Single().Model.Graph));

        Assert.Equal(
            [
                "flowchart LR", "n1[\"Process<br>5\"]", "n2[\"Close\"]", "q0((\"M\"))", "q1((\"Q\"))", "q2((\"open\"))", "q3((\"Done\"))",
                "n1 --> q3", "n1 --> q0", "q0 --> n1", "q1 --> n1", "q2 --> n2", "q2 -.->|\"tests\"| n1", "q3 -.->|\"tests\"| n2", "n1 -.->|\"cancel\"| n2",
            ],
            mermaid.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
    }

    private static string[] StatesOfClerk(Scan rule, double until) =>
    [
        .. TracedRun.Of(TestProject.Of(ModelBody.InClass(Clerk, $"Scan = Scan.{rule}")).Load(), "Shop", new RunOptions { Until = until }).Rows.GroupBy(row => row["time"], (_, rows) => rows.Last())
            .Select(row => $"{row["time"]}: {row["Visitors"]} {row["Calls"]} {row["NextVisitor"]} {row["NextCall"]} {row["FreeAt"]}"),
    ];
}
