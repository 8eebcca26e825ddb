using System.Text.Json;
using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class CycleTimeTests : ToolTest
{
    private const string Pallets = """
        Activity,At-begin Condition,At-begin Action,Time,At-end Action,Influenced Activity
        Cut,P>0 & M1>0,P--; M1--,3,M1++; Q2++,"Cut, Drill"
        Drill,Q2>0 & M2>0,Q2--; M2--,4,M2++; Q3++,"Drill, Wash"
        Wash,Q3>0 & M3>0,Q3--; M3--,6,M3++; P++,"Wash, Cut"
        Initialize,"Initial Marking = {P = 1, Q2 = Q3 = 0, M1 = M2 = M3 = 1}; Enabled Activities = {Cut}"
        """;

    private const string PalletNet = """
        Transition,Inputs,Outputs,Time
        Cut,"P, M1","Q2, M1",3
        Drill,"Q2, M2","Q3, M2",4
        Wash,"Q3, M3","P, M3",6
        Initial Marking,"P = 1, M1 = 1, M2 = 1, M3 = 1"
        """;

    [Theory]
    [InlineData("RobotCell", 32, 1, "")]
    [InlineData("RobotCell", 65, 1, "Process(2)", "ProcessTimes=30,50,40")]
    [InlineData("HoistLine", 54, 1, "Soak(2)", "SoakTimes[0]=24", "SoakTimes[2]=24")]
    [InlineData("HoistLine", 70, 2, "Soak(1) Soak(2) Soak(3)", "Sequence=1,3,0,2")]
    [InlineData("ClusterTool", 29, 1, null)]
    [InlineData("ClusterTool", 64, 1, "Process(2)", "ProcessTimes=0,40,60,50")]
    [InlineData("ClusterTool", 94, 1, null, "Route=0,1,3,0,2,3", "ProcessTimes=0,90,30,0,90,30")]
    [InlineData("ClusterTool", 98, 1, "Process(2) Process(5)", "Route=0,1,3,0,2,3", "ProcessTimes=0,60,45,0,60,45")]
    [InlineData("ClusterTool", 66, 1, "Process(5)", "Route=0,1,3,0,2,3", "ProcessTimes=0,40,10,0,40,40")]
    public void The_samples_have_their_known_bottlenecks(string sample, double cycleTime, int tokens, string? stations, params string[] settings)
    {
        JsonElement result = Json(Compiled(["cycle-time", Path.Combine(AppContext.BaseDirectory, "Samples", sample + ".cs"), "--format", "json", .. settings.SelectMany(setting => new[] { "--set", setting })]).Clean());
        IEnumerable<string> cycle = result.GetProperty("criticalCycle").EnumerateArray().Select(step => step.GetProperty("activity").GetString());

        Assert.Equal((cycleTime, tokens), (result.GetProperty("cycleTime").GetDouble(), result.GetProperty("tokens").GetInt32()));
        if (stations is not null)
        {
            Assert.Equal(stations, string.Join(' ', cycle.Where(name => name.StartsWith("Process", StringComparison.Ordinal) || name.StartsWith("Soak", StringComparison.Ordinal)).Order()));
        }
    }

    [Theory]
    [InlineData(Pallets)]
    [InlineData(PalletNet)]
    public void More_pallets_help_until_a_machine_is_the_bottleneck(string table)
    {
        Write("loop.sim.csv", table);
        Outcome With(int pallets, string format) => Compiled("cycle-time", "loop.sim.csv", "--set", $"P={pallets}", "--format", format);

        Assert.Equal(
            """
            Loop: cycle time 6.5
            The critical cycle takes 13 and holds 2 tokens.

            Activity  Gives to  Time  Tokens
            Cut       Q2           3       0
            Drill     Q3           4       0
            Wash      P            6       2

            """,
            With(2, "table").Clean());
        Assert.Equal([13, 6], new[] { 1, 3 }.Select(pallets => Json(With(pallets, "json").Clean()).GetProperty("cycleTime").GetDouble()));
        Assert.Contains("deadlock, since this cycle holds no token: Cut gives to Q2, Drill gives to Q3, Wash gives to P, which Cut waits for.", With(0, "table").Failure(1));
        Assert.Equal(JsonValueKind.Null, Json(With(0, "json").Output).GetProperty("cycleTime").ValueKind);
        Assert.Equal(1000, Compiled("run", "loop.sim.csv", "--set", "P=2", "--until", "6500", "--format", "json").Mean("Wash.Starts"), 1.0);
    }

    [Fact]
    public void A_random_time_is_refused_at_its_cell()
    {
        string path = Write("loop.sim.csv", Pallets.Replace(",4,", ",Exp(4),", StringComparison.Ordinal));

        Assert.Equal($"{path}(3,30): error: Cell D3: The time of Drill is random. A cycle time needs constant times.\n", Compiled("cycle-time", path).Failure(1));
    }

    [Theory]
    [InlineData(1, "has no activities")]
    [InlineData(2, "has no parameter 'Gapp'. Did you mean 'Gap'?", "--set", "Gapp=1")]
    [InlineData(2, "--set needs a value", "--set")]
    [InlineData(2, "'csv' is not one of table, json", "--format", "csv")]
    public void What_cannot_be_analysed_is_explained(int code, string message, params string[] options) =>
        Assert.Contains(message, Compiled(["cycle-time", Write("clock.cs", Models.Clock), .. options]).Failure(code));

    private static JsonElement Json(string text) => JsonSerializer.Deserialize<JsonElement>(text);
}
