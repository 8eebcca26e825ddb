using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Activities;

public class ActivityTests
{
    [Fact]
    public void Each_instance_carries_its_own_value_and_activities_share_an_end()
    {
        RunResult result = ModelBody.Run("""
            readonly Fifo<int> jobs = new();
            [Result] double Log;
            int extra = 1;
            [Start] void Begin() { jobs.Enqueue(3); jobs.Enqueue(1); }
            [Activity(If = "jobs.Count > 0", Duration = "size", End = nameof(Done))] int Work() => jobs.Dequeue();
            [Activity(If = "extra > 0", Duration = "2", End = nameof(Done), With = "size: 7")] void Other() => extra--;
            [Event, Schedule(nameof(Done), If = "size == 3", After = "1", With = "9")] void Done(int size) => Log = Log * 10 + size;
            """);

        Assert.Equal((1739, 4), (result["Log"].Mean, result.EndTime));
        Assert.Equal((2, 1, 2), (result["Work.Starts"].Mean, result["Work.InProgress"].Mean, result["Work.InProgress"].Max));
        Assert.Equal((0, 0, 1), (result["Work.InProgress"].Min, result["Other.InProgress"].Min, result["Other.InProgress"].Max));
    }

    [Theory]
    [InlineData("", 23)]
    [InlineData(", With = \"1\"", 31)]
    [InlineData(", With = \"0\", All = true", 2)]
    [InlineData(", All = true", 0)]
    public void A_cancel_removes_the_instance_that_began_first(string which, int ended)
    {
        RunResult result = ModelBody.Run($$"""
            readonly int[] waiting = [1, 1];
            int begun;
            [Result] int Ended;
            [Start, Schedule(nameof(More), After = "1"), Schedule(nameof(Fail), After = "2")] void Begin() { }
            [Activity(Over = "0..2", If = "waiting[k] > 0", Duration = "number == 1 ? 9 : 4", End = nameof(Done))] int Work(int k) { waiting[k]--; return ++begun; }
            void Done(int number) => Ended = Ended * 10 + number;
            [Event] void More() => waiting[0]++;
            [Event, Cancel(nameof(Work){{which}})] void Fail() { }
            """);

        Assert.Equal(ended, result["Ended"].Mean);
    }

    [Theory]
    [InlineData("Q[k] > 0", "Q[2] = 1;", "")]
    [InlineData("Q[k] > 0", "Array.Fill(Q, 1, 2, 1);", "")]
    [InlineData("Q[k] > 0", "Q = [0, 0, 1];", "")]
    [InlineData("Q[k] > 0", "int[] alias = Q; alias[2]++;", "")]
    [InlineData("Q[k] > 0", "ref int cell = ref Q[2]; cell++;", "")]
    [InlineData("Q[k] > 0", "wake();", "readonly Action wake; public Shop() { wake = () => Q[2]++; }")]
    [InlineData("Q[2 - k] < 0", "Q[0]--;", "")]
    [InlineData("k == 2 && Q.Sum() > 0", "Q[0]++;", "")]
    [InlineData("k == 2 && Now > 0", "", "")]
    [InlineData("Next(k)", "Q[0]++;", "bool Next(int i) { i = (i + 1) % 3; return Q[i] > 0; }")]
    [InlineData("k > 0 && Has(k - 1)", "Q[1]++;", "bool Has(int i) => Q[i] > 0;")]
    [InlineData("k == 2 && Enumerable.Range(0, 3).Any(Has)", "Q[0]++;", "bool Has(int i) => Q[i] > 0;")]
    [InlineData("lines[k].Count > 0", "lines[2].Enqueue(1);", "readonly Fifo<int>[] lines = [new(), new(), new()];")]
    [InlineData("!lines[k].IsEmpty", "lines[2].Enqueue(1);", "readonly Fifo<int>[] lines = [new(), new(), new()];")]
    [InlineData("k == 2 && line.Peek() == 2", "line.Dequeue();", "readonly Queue<int> line = new([1, 2]);")]
    [InlineData("grid[1, k] > 0", "grid[1, 2]++;", "readonly int[,] grid = new int[2, 3];")]
    [InlineData("cube[1, k, 0] > 0", "cube[1, 2, 0]++;", "readonly int[,,] cube = new int[2, 3, 1];")]
    [InlineData("rows[k][0] > 0", "rows[2][0]++;", "readonly int[][] rows = [[0], [0], [0]];")]
    [InlineData("parts[k].Ready", "parts[2].Ready = true;", "struct Part { public bool Ready; } readonly Part[] parts = new Part[3];")]
    [InlineData("parts[k].Ready", "parts[2].Ready = true;", "class Part { public bool Ready; } readonly Part[] parts = [new(), new(), new()];")]
    [InlineData("k == 2 && small > 9", "small--;", "byte small;")]
    [InlineData("k == 2 && -Q[0] > 0", "Q[0]--;", "")]
    [InlineData("k == 2 && Level == 1", "Level++;", "int Level { get; set; }")]
    [InlineData("k == 2 && closed != true", "closed = false;", "bool closed = true;")]
    public void A_member_is_woken_however_its_condition_becomes_true(string condition, string change, string members)
    {
        RunResult result = ModelBody.Run($$"""
            int[] Q = new int[3];
            bool done;
            {{members}}
            [Start, Schedule(nameof(Change), After = "5")] void Begin() { }
            [Event] void Change() { {{change}} }
            [Activity(Over = "0..Q.Length", If = "!done && {{condition}}", Duration = "1")] void Work(int k) => done = true;
            """);

        Assert.Equal((1, 6), (result["Work[2].Starts"].Mean, result.EndTime));
    }

    [Fact]
    public void Only_what_can_have_become_true_is_tested()
    {
        // A condition must change nothing. These count their own tests in a list that no event changes.
        RunResult result = ModelBody.Run("""
            readonly int[] Q = new int[1000];
            int M = 0;
            [Result] readonly List<int> Tested = [];
            bool Note(int k) { Tested.Add(k); return true; }
            [Start, Schedule(nameof(Change), After = "5")] void Begin() { }
            [Event] void Change() { Q[700]++; Q[3]--; M--; }
            [Activity(Over = "0..1000", If = "Note(k) && Q[k] > 0")] void Work(int k) => Q[k]--;
            [Activity(If = "Note(-1) && M > 0")] void Other() => M--;
            """);

        Assert.Equal([.. Enumerable.Range(0, 1000), -1, 700, 700], result.Statistics.Where(statistic => statistic.Name.StartsWith("Tested", StringComparison.Ordinal)).Select(statistic => (int)statistic.Mean));
    }

    [Fact]
    public void A_random_choice_follows_its_weights()
    {
        const int Jobs = 20_000;
        RunResult result = ModelBody.Run($$"""
            int Q = {{Jobs}};
            [Activity(If = "Q > 0", Weight = "3")] void Pass() => Q--;
            [Activity(If = "Q > 0", Weight = "1")] void Reject() => Q--;
            """);

        Assert.Equal(Jobs, result["Pass.Starts"].Mean + result["Reject.Starts"].Mean);
        Assert.Equal(0.75 * Jobs, result["Pass.Starts"].Mean, 4 * Math.Sqrt(Jobs * 0.75 * 0.25));
    }

    [Theory]
    [InlineData("[Activity(If = \"Q > 0\", Duration = \"1\")] void Work() => Q++;", "does not use up its condition")]
    [InlineData("[Activity(If = \"Q > 0\", Duration = \"Q - 1\")] void Work() => Q--;", "The delay is negative")]
    [InlineData("[Activity(If = \"Q > 0\", Weight = \"-Q\")] void Work() => Q--;", "weight")]
    [InlineData("[Activity(If = \"Q > k\", Over = \"0..\")] void Work(int k) => Q--;", "needs an end")]
    public void A_fault_names_the_activity(string activity, string cause)
    {
        var fault = Assert.Throws<SimulationException>(() => ModelBody.Run($"int Q = 1;\n{activity}", new RunOptions { MaxEventsPerInstant = 1000 }));

        Assert.Contains(cause, fault.Message);
        Assert.Contains("Work", fault.Message);
    }

    [Theory]
    [InlineData("[Activity(End = \"Dome\")] void Work() { } void Done() { }", "CSIM003", "Did you mean 'Done'")]
    [InlineData("[Activity(End = nameof(Work))] void Work() { }", "CSIM003", "cannot also be")]
    [InlineData("[Activity] void Work() { } [Start, Schedule(nameof(Work))] void Begin() { }", "CSIM003", "cannot be scheduled")]
    [InlineData("[Activity(End = nameof(Done))] void Work() { } [Cancel(nameof(Done))] void Done() { }", "CSIM003", "name the activity")]
    [InlineData("[Activity(If = \"X > 0\")] void Work() { }", "CSIM005", "If does not compile")]
    [InlineData("[Activity(Duration = \"true\")] void Work() { }", "CSIM005", "Duration does not compile")]
    [InlineData("[Activity(Over = \"1..2 + 1\")] void Work(int k) { }", "CSIM005", "1..(N + 1)")]
    [InlineData("[Activity] void Work(int k) { }", "CSIM017", "Give a range")]
    [InlineData("[Activity(Over = \"0..2\")] void Work(int k, int j) { }", "CSIM017", "one range for each")]
    [InlineData("[Activity(Over = \"0..2\")] void Work(double k) { }", "CSIM017", "of type int")]
    [InlineData("[Activity(Over = \"0..2\", Weight = \"1\")] void Work(int k) { }", "CSIM017", "cannot have a weight")]
    [InlineData("[Activity] int Work() => 1;", "CSIM017", "no End method")]
    [InlineData("[Activity(End = nameof(Done))] void Work() { } void Done(int job) { }", "CSIM017", "'Done' takes (int job)")]
    [InlineData("[Activity(End = nameof(Done), With = \"1, 2\")] void Work() { } void Done(int job) { }", "CSIM004", "'Done' takes (int job)")]
    public void A_wrong_declaration_is_an_error(string members, string id, string message)
    {
        Problem problem = Assert.Single(TestProject.Of(ModelBody.InClass(members)).Problems());

        Assert.Equal(id, problem.Id);
        Assert.Contains(message, problem.Message);
    }
}
