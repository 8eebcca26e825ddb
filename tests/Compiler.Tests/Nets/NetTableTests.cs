using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Nets;

/// <summary>The first three nets are from Choi and Kang, Modeling and Simulation of Discrete-Event Systems, chapter 10.</summary>
public class NetTableTests
{
    private static readonly string[] Textbook = ["t1 | p1, p2, p3 | p1 | | 1", "t2 | p4 | p2, p2, p3 | | 1", "t3 | p3 | p4 | | 1"];

    [Theory]
    [InlineData("p1 = 1, p3 = 1")]
    [InlineData("(1, 0, 1, 0)")]
    [InlineData("p1, p3")]
    [InlineData("Initial Marking = {p1 = p3 = 1; p2 = 0}")]
    public void A_conflict_goes_to_the_first_transition_and_a_dead_net_ends(string marking)
    {
        TracedRun run = Net.Trace(Net.Table(marking, Textbook));

        Assert.Equal([[2], [1], [0]], [run.StartsOf("t1"), run.StartsOf("t2"), run.StartsOf("t3")]);
        Assert.Equal(3, run.Result.EndTime);
        Assert.Equal([1, 1, 0, 0], run.Result.Finals("p1", "p2", "p3", "p4"));
    }

    [Fact]
    public void A_priority_settles_the_conflict_the_other_way()
    {
        RunResult result = Net.Run(Net.Table("p1 = 1, p3 = 1", [Textbook[0] + " | 1", Textbook[1], Textbook[2]], "Priority"), until: 10);

        Assert.Equal([1, 10], result.Finals("p1", "p2"));
    }

    [Theory]
    [InlineData("AfterEachEvent")]
    [InlineData("ThreePhase")]
    public void An_inhibitor_lets_rush_orders_go_first(string rule)
    {
        TracedRun RunWith(string inhibitor) => Net.Trace(Net.Table(
            $"CH = CL = M = 1; Until = 40; Scan = {rule}", ["AH | CH | CH, QH | | 5", "AL | CL | CL, QL | | 3", $"Lo | 2*QL, M | M | {inhibitor} | 4", "Hi | QH, M | M | | 2"]));
        (TracedRun with, TracedRun without) = (RunWith("QH"), RunWith(""));

        Assert.Equal([5, 11, 17, 23, 25, 31, 37], with.StartsOf("Hi"));
        Assert.Equal([7, 13, 19, 27, 33, 39], with.StartsOf("Lo"));
        Assert.Equal([1, 1], with.Result.Finals("QH", "QL"));
        Assert.Equal([5, 11, 17, 23, 29, 35], without.StartsOf("Hi"));
        Assert.Equal([7, 13, 19, 25, 31, 37], without.StartsOf("Lo"));
        Assert.Equal(2, without.Result["QH"].Final);
    }

    [Fact]
    public void A_source_fires_once_at_a_time_and_two_servers_overlap()
    {
        RunResult result = Net.Run(Net.Table("M = 2, ta = 2", ["Create | | Q | | ta", "Process | Q, M | M, Out | | 5"]), until: 30);

        Assert.Equal([3, 10], result.Finals("Q", "Out"));
        Assert.Equal(1.2, result["Q"].Mean, tolerance: 1e-12);
        Assert.Equal(StatisticKind.TimeAverage, result["Out"].Kind);
        Assert.Equal(2, result.Parameters["ta"] as double?);
    }

    [Fact]
    public void Two_exponential_servers_have_the_queue_of_the_formula()
    {
        LoadedProject project = Net.Load(Net.Table("M = 2", ["Create | | Q | | Exp(2)", "Process | Q, M | M | | Exp(3)"]));
        double[] means = [.. Enumerable.Range(1, 20).Select(seed => project.Run("Shop", new RunOptions { Seed = seed, Until = 200_000, Warmup = 1000 })["Q"].Mean)];

        double error = Math.Sqrt(means.Sum(mean => Math.Pow(mean - means.Average(), 2)) / 19 / 20);
        Assert.Equal(27.0 / 14, means.Average(), tolerance: 4 * error);
    }

    [Fact]
    public void A_random_choice_follows_the_weights_of_those_that_can_fire()
    {
        const int Tokens = 200_000;
        RunResult result = Net.Run(Net.Table($"P = {Tokens}", ["a | P | A | | | 10%", "b | P | B | | | 0.3", "c | P, Never | C | | | 0.6"], "Probability"));

        Assert.Equal(Tokens, result["A"].Final + result["B"].Final);
        Assert.Equal(0.25, result["A"].Final / Tokens, tolerance: 4 * Math.Sqrt(0.25 * 0.75 / Tokens));
    }

    [Fact]
    public void A_weighted_inhibitor_is_a_limit_and_a_test_takes_nothing()
    {
        RunResult result = Net.Run(Net.Table("Open = 1", ["Fill | | Bin | 3*Bin | 1 | Open", "Other | | Never | | 1 | 2*Open"], "Tests"));

        Assert.Equal([3, 1, 0], result.Finals("Bin", "Open", "Never"));
        Assert.Equal((1, 3), (result["Open"].Mean, result.EndTime));
    }

    [Fact]
    public void A_place_keeps_its_name_whatever_that_is()
    {
        string[] names = ["waiting room", "a-b", "a_b", "if", "CLK", "Now", "true", "3rd", "x\"; Stop(); \"", "Größe", "待ち", "q", "Q", "Exp", "class", "a,b", "Run", "{0}", "Shop"];
        string Quoted(int i) => $"\"{names[i].Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

        RunResult result = Net.Run(Net.Table($"{Quoted(0)} = 1", [.. names.Skip(1).Select((_, i) => $"{names[i].Replace("\"", "", StringComparison.Ordinal)} | {Quoted(i)} | {Quoted(i + 1)} | | Exp(1)")]));

        Assert.Equal(names, result.Statistics.Select(statistic => statistic.Name).Where(names.Contains));
        Assert.Equal(names.Order(), result.Parameters.Keys.Order());
        Assert.Equal(1, result["Shop"].Final);
    }

    [Theory]
    [InlineData("t | 0*p | q | | 1", "p = 1", "CSIM030", "0", "whole number")]
    [InlineData("t | 1.5*p | q | | 1", "p = 1", "CSIM030", "1.5", "whole number")]
    [InlineData("t | 2p | q | | 1", "p = 1", "CSIM030", "2p", "is not a place")]
    [InlineData("t | p | q > 0 | | 1", "p = 1", "CSIM030", "q > 0", "is not a place")]
    [InlineData("t | p | (q | | 1", "p = 1", "CSIM030", "(q", "no partner")]
    [InlineData(" | p | q | | 1", "p = 1", "CSIM030", "p", "no transition")]
    [InlineData("t | p | q | | 1 |\n| t | q | p | | 1", "p = 1", "CSIM030", "t", "already has a row")]
    [InlineData("t | p | q | | 1", "p = -1", "CSIM030", "-1", "whole number of tokens")]
    [InlineData("t | p | q | | 1", "p = 1, p = 2", "CSIM030", "p", "twice")]
    [InlineData("t | p | q | | 1", "(1, 0)", "CSIM030", "(1, 0)", "numbered places")]
    [InlineData("t | p | q | | 1 |\n| Total | | | | 1", "p = 1", "CSIM030", "Total", "has no place")]
    [InlineData("t | p | q. | | 1", "p = 1", "CSIM030", "q.", "is not a place")]
    [InlineData("t | p | done | | 1 |\n| u | Done | p | | 1", "p = 1", "CSIM051", "Done", "another place than 'done'")]
    [InlineData("t | | q | | 0", "q = 1", "CSIM033", "t", "for ever")]
    [InlineData("t | p | q | | Exp(gap)", "p = 1", "CSIM015", "gap", "Nothing gives")]
    [InlineData("t | p | q | | 1", "p = staff", "CSIM015", "staff", "Nothing gives")]
    [InlineData("t | idle | q | | 1", "q = 1, idel = 1", "CSIM058", "idel", "Did you mean 'idle'?")]
    [InlineData("t | idle | q | | 1", "Idle = 1", "CSIM051", "Idle", "read as 'idle'")]
    public void A_mistake_is_named_at_its_text(string row, string marking, string id, string underlined, string reason)
    {
        Problem problem = Net.Problem(Net.Table(marking, [row]));

        Assert.Equal((id, underlined), (problem.Id, problem.Underlined));
        Assert.Contains(reason, problem.Message);
    }

    [Theory]
    [InlineData("Transition,Inputs,Outputs,Inhibitros,Time\nt,p,q,q,1\nInitial Marking,p = 1", "Did you mean 'Inhibitors'?")]
    [InlineData("Transition,Inputs,Outputs,Rate\nt,p,q,2\nInitial Marking,p = 1", "Exp(1 / r)")]
    [InlineData("Transition,Inputs,Time\nt,p,1\nInitial Marking,p = 1", "no Outputs column")]
    [InlineData("Transition,Inputs,Outputs,Time\nt,p,q,1", "no Initial Marking")]
    [InlineData("Transition,Inputs,Outputs,Time\nt,p,r,q,1\nInitial Marking,p = 1", "needs quotes")]
    public void A_wrong_layout_is_refused(string text, string reason) => Assert.Contains(reason, Net.Problem(new SourceFile("shop.sim.csv", text)).Message);

    [Theory]
    [InlineData("Transition,Inputs,Outputs,Time\nt,\"2*p, m\",\"q, m\",1.5\nInitial Marking,p=4,m=1,Until=10")]
    [InlineData("A title\n\nNo;transition;INPUT PLACES;Output places;Delay (min);Note\n1;t;p, p, m;q + m;1,5;slow\n\nInitial marking: p = 4, m = 1;;;;;\nMeasured in May.")]
    [InlineData("Time,Inputs,Outputs,Transition\n1.5,2*p + m,q + m,t\np = 4,m = 1,,Initial Marking")]
    [InlineData("Transition\tInputs\tOutputs\tInhibitors\tTime\nt\t{2 × p; m}\t{q, m}\t—\tgap\nInitial Marking = {p = 4, m = 1}; Variables = {gap = 1,5}")]
    public void A_table_reads_the_same_however_it_is_typed(string text)
    {
        RunResult result = Net.Run(new SourceFile("shop.sim.csv", text), until: 10);

        Assert.Equal(((1.5 * 1) + (7 * 2)) / 10, result["q"].Mean, tolerance: 1e-12);
    }
}
