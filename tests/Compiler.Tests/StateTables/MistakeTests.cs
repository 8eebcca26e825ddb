using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.StateTables;

/// <summary>Each mistake is one change to the single server, and is reported at the text that is wrong.</summary>
public class MistakeTests
{
    [Theory]
    [InlineData("J > 0,—,Stock", "J > 0,—,Stok", "CSIM043", 14, "Stok", "'Stock'")]
    [InlineData("Δ(ts)", "—", "CSIM047", 20, "Timeout", "can never fire")]
    [InlineData("Idle,—,—", "Idle,—,Δ(3)", "CSIM047", 19, "Δ(3)", "no Timeout row")]
    [InlineData("Buffer,s,Machine", "Buffer,s,Machin", "CSIM045", 25, "Machin", "'Machine'")]
    [InlineData("Buffer,s,Machine", "Buffer,z,Machine", "CSIM046", 25, "z", "sends no message")]
    [InlineData("Buffer,s,Machine,", "Buffer,s,Machine,go", "CSIM046", 25, "go", "has no input")]
    [InlineData("s?", "s(job)?", "CSIM046", 25, "s", "all the values")]
    [InlineData("a?,s!", "a?,s(1)!", "CSIM046", 13, "s", "another number")]
    [InlineData("Until", "Gen,a,Buffer\nUntil", "CSIM044", 27, "Buffer", "twice")]
    [InlineData("Until = 200", "ts = 200", "CSIM044", 27, "ts = 200", "Only Until")]
    [InlineData("ts = 10", "ts = 10; Until = 5", "CSIM044", 21, "5", "one run")]
    [InlineData("ts = 10", "tz = 10", "CSIM015", 20, "ts", "Nothing gives")]
    [InlineData("ts = 10", "ts = 2 * ts", "CSIM014", 21, "ts", "itself")]
    [InlineData("Machine State", "State", "CSIM044", 17, "State", "no name")]
    [InlineData("Machine State", "Gen State", "CSIM044", 17, "Gen State", "also the name")]
    [InlineData("Machine State,,,Input,,Transition,,Next State", "Machine State,,,Input,,Transition,,Nxet State", "CSIM044", 17, "Nxet State", "no column")]
    [InlineData(",,,,,J > 0", ",,,,J++,J > 0", "CSIM044", 14, "J++", "share")]
    [InlineData(",,,,,J > 0,—,Stock", ",,,,,J > 0,—,", "CSIM044", 14, "J > 0", "no next state")]
    [InlineData("J--; s!", "J--; s", "CSIM015", 13, "s", "Nothing gives")]
    [InlineData("s?", "s(1)?", "CSIM014", 19, "1", "name the variables")]
    [InlineData("s?", "s? t?", "CSIM014", 19, "t", "one message")]
    [InlineData("From,", "Object,Table,Parameters\nMachine,Machine,tz = 3\n\nFrom,", "CSIM015", 24, "tz", "does not use")]
    [InlineData("From,", "Object,Table\nM,Machin\n\nFrom,", "CSIM045", 24, "Machin", "no state table")]
    [InlineData("From,", "Event,Destination\nInitialize,\n\nFrom,", "CSIM044", 23, "Event", "file of its own")]
    [InlineData("Machine,r,Buffer,\n", "", "CSIM060", 11, "r", "Nobody sends 'r' to 'Buffer'")]
    [InlineData("J > 0,—,Stock", "J > 0,—,stock", "CSIM051", 14, "stock", "read as 'Stock'")]
    [InlineData("Initial values", "Lost\nInitial values", "CSIM061", 15, "Lost", "Lost")]
    public void A_mistake_is_reported_at_its_cell(string right, string wrong, string id, int line, string underlined, string cause)
    {
        Problem problem = Assert.Single(new TestProject([StateModels.Server.Changed("shop.sim.csv", right, wrong)]).Problems());

        Assert.Equal((id, line, underlined), (problem.Id, problem.Line, problem.Underlined));
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mangled_table_is_refused_or_becomes_valid_code()
    {
        string[] scraps = ["", "", "", "!", "?", ",", "|", "\n", "\n\n", "(", "()", "[x]", "{}", ": {", "=", "~", "-", "/", "++(", "--", "←", "→", "Δ", "μ", "Timeout", "State", "Null", "class", "Until", "1"];
        var random = new Random(7);
        for (int round = 0; round < 2000; round++)
        {
            SourceFile file = round % 2 == 0 ? StateModels.Server : StateModels.Tennis;
            int start = random.Next(file.Text.Length - 40);
            file = file with { Text = file.Text.Remove(start, random.Next(round % 5 == 0 ? 40 : 4)).Insert(start, scraps[random.Next(scraps.Length)]) };

            TableConversion lowered = TableConversion.Of(file);

            Assert.True(lowered.Problems.All(problem => problem.Rule.Id != "CSIM049") && (lowered.Class is not null || lowered.Problems.Any(problem => problem.IsError)), $"{string.Join('\n', lowered.Problems)}\n{file.Text}");
            Assert.DoesNotContain(round % 100 < 2 && lowered.Class is not null ? new TestProject([file]).Problems() : [], problem => !problem.Id.StartsWith("CSIM", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Without_requests_one_job_departs()
    {
        RunResult result = TableModel.Run(StateModels.Server.Changed("shop.sim.csv", "Machine,r,Buffer,\n", "", "A single server", "ignore CSIM060"));

        Assert.Equal((1, 24), (result["Machine.Departures"].Mean, result["Buffer.J"].Final));
    }
}
