using Compiled.Simulation.Tests.Models;

namespace Compiled.Simulation.Tests.Studies;

public sealed class ResumeTests : IDisposable
{
    private static readonly Dictionary<string, Func<Study, IEnumerable<RunResult>>> Kinds = new()
    {
        ["run"] = study => [study.Run()],
        ["sweep"] = study => study.Compare(Scenario.Sweep("Load", 0.5, 0.6)).Scenarios.Select(own => own.Result),
        ["selection"] = study => [study.SelectBest(Scenario.Sweep("Load", 0.5, 0.55, 0.9), Goal.Minimize("InSystem"), 0.2).Best.Result],
        ["search"] = study => [study.Optimize(Goal.Minimize("InSystem + 3 / Load"), new Factor("Load", 0.3, 0.9) { Step = 0.1 }).Best.Result],
    };

    private readonly Scratch scratch = new();
    private int made;

    public static TheoryData<string> Names => [.. Kinds.Keys];

    private string Path => scratch.PathOf("runs.jsonl");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_cut_anywhere_resumes_to_the_same_results(string kind)
    {
        string[] expected = Figures(Kinds[kind](Study(output: null)));
        Assert.Equal(expected, Figures(Kinds[kind](Study(Path))));
        byte[] whole = File.ReadAllBytes(Path);

        var random = new Random(3);
        foreach (int length in Enumerable.Range(0, 25).Select(_ => random.Next(whole.Length)).Concat([0, 5, whole.Length - 1, whole.Length]))
        {
            File.WriteAllBytes(Path, whole[..length]);
            Assert.Equal(expected, Figures(Kinds[kind](Study(Path, resume: true))));
            Assert.Equal(whole.Length, new FileInfo(Path).Length);
        }
    }

    [Fact]
    public void What_the_file_has_is_not_run_again()
    {
        Study(Path, replications: 200).Run();
        made = 0;
        Study(Path, resume: true, replications: 200).Run();

        Assert.InRange(made, 0, 5);
    }

    [Fact]
    public void Another_file_is_refused_and_left_as_it_is()
    {
        void Refused(string why, Func<object> run)
        {
            byte[] before = File.ReadAllBytes(Path);
            Assert.Contains(why, Assert.ThrowsAny<ArgumentException>(run).Message);
            Assert.Equal(before, File.ReadAllBytes(Path));
        }

        Study(Path).Run();
        Refused("--resume", Study(Path).Run);
        Refused("'replications 6', and this run 'replications 8'", Study(Path, resume: true, replications: 8).Run);
        Refused("other settings", () => Kinds["sweep"](Study(Path, resume: true)));
        Refused("MarkovQueue", new Study(() => new FirstHundred()) { Output = Path, Resume = true }.Run);

        string text = File.ReadAllText(Path);
        foreach ((string changed, string why) in new[] { (text.Replace("\"format\":1", "\"format\":2"), "later version"), (text.Replace("\"events\"", "events"), "line 4 is damaged"), ("My notes", "not a results file") })
        {
            File.WriteAllText(Path, changed);
            Refused(why, Study(Path, resume: true).Run);
        }
    }

    private static string[] Figures(IEnumerable<RunResult> results) =>
        [.. results.SelectMany(result => result.Statistics, (result, figure) => $"{result.Events} {figure.Name} {figure.HalfWidth} {figure.Min} {figure.Max} {figure.StandardDeviation} {string.Join(' ', figure.Values)}")];

    private Study Study(string? output, bool resume = false, int replications = 6) =>
        new(Create, new RunOptions { Until = 100, Replications = replications, Quantiles = [0.9] }) { Output = output, Resume = resume };

    private MarkovQueue Create()
    {
        Interlocked.Increment(ref made);
        return new MarkovQueue();
    }
}
