using Compiled.Simulation.Analyzers.CycleTime;
using Compiled.Simulation.Tests.Checks;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.CycleTime;

/// <summary>Each case edits a source that feeds two machines every 2, which take 6 a job: pairs of old and new text.</summary>
public class MarkedGraphReaderTests
{
    private const string Workstation = """
        [Model(Scan = Scan.ThreePhase)] partial class Shop
        {
            int C = 1, M = 2, Q; MORE
            [Start] void Begin() { ListCreate(); }
            [Activity(If = "C > 0", Duration = "2", End = nameof(Created))] void Create() { C--; }
            void Created() { C++; Q++; ListCreate(); ListProcess(); }
            [Activity(If = "M > 0 && Q > 0", Duration = "6", End = nameof(Processed))] void Process() { M--; Q--; }
            void Processed() { M++; ListProcess(); }
        }
        """;

    [Theory]
    [InlineData(3)]
    [InlineData(3, "ThreePhase", "CandidateList")]
    [InlineData(3, "ThreePhase", "ThreePhase, StopWhen = \"Q > 99\"")]
    [InlineData(6, "M > 0", "M >= 2", "M--", "M -= 2", "M++", "M += 2")]
    [InlineData(6, "M > 0", "!busy", "M--", "busy = true", "M++", "busy = false", "MORE", "bool busy;")]
    [InlineData(6, "M > 0", "used == 0", "M--", "used++", "M++", "used--", "MORE", "int used;")]
    [InlineData(2.4, "\"6\"", "\"12\"", "M > 0", "!(used >= Servers)", "M--", "used++", "M++", "used--", "MORE", "int used; [Parameter] public int Servers = 5;")]
    [InlineData(3, "M > 0 && Q > 0", "Ready", "Q++", "line.Enqueue(Exp(1))", "Q--", "line.Dequeue()", "MORE", "readonly Fifo<double> line = new(); bool Ready => M != 0 & !line.IsEmpty;")]
    [InlineData(3, "M++;", "M++; if (Bernoulli(0.5) && Now > 5) Good++;", "MORE", "[Counter] int Good;")]
    [InlineData(2, "M > 0", "many > 0", "M--", "many--", "MORE", "double many = double.PositiveInfinity;")]
    public void A_marked_graph_may_be_written_in_many_ways(double cycleTime, params string[] edits) => Assert.Equal(cycleTime, CriticalCircuit.Of(Read(edits)).CycleTime);

    [Theory]
    [InlineData(7, "The time of Process is random", "\"6\"", "\"Uniform(4, 6)\"")]
    [InlineData(7, "The time of Process is random", "\"6\"", "\"Math.Round(Uniform(4, 6))\"")]
    [InlineData(7, "The time of Process depends on the state", "\"6\"", "\"6 + Q\"")]
    [InlineData(8, "does not change Q by a fixed whole number", "M++;", "M++; if (Bernoulli(0.1)) Q++;")]
    [InlineData(8, "Process does not change M by a fixed whole number", "M++;", "M++; if (Q > 5) M++;")]
    [InlineData(6, "What the end of Create does depends on this condition", "ThreePhase", "CandidateList", "ListCreate(); ListProcess();", "if (Q < 5) ListCreate();")]
    [InlineData(8, "Create and Process both give to Q", "M++;", "M++; Q++;")]
    [InlineData(7, "Help and Process both take from Q", "MORE", "[Activity(If = \"Q > 0\")] void Help() => Q--;")]
    [InlineData(7, "Nothing gives back to M", "M++;", "")]
    [InlineData(6, "Create gives 1 to Q, but Process takes 2", "Q > 0", "Q > 1", "Q--", "Q -= 2")]
    [InlineData(7, "Process tests C but does not take from it", "Q > 0", "Q > 0 && C == 0")]
    [InlineData(7, "is not a test for tokens", "M > 0 && Q > 0", "M > 0 || Q > 0")]
    [InlineData(7, "is not a test for tokens", "Q > 0", "Q > 0 && Now > 5")]
    [InlineData(8, "This cancels Create", "M++;", "M++; CancelCreate();")]
    [InlineData(4, "Begin schedules the event Tick", "{ ListCreate(); }", "{ ScheduleTick(1); }", "MORE", "[Event] void Tick() { }")]
    [InlineData(8, "Process gives to M but does not list Process", "ThreePhase", "CandidateList", "M++; ListProcess();", "M++;")]
    [InlineData(4, "Process can begin at the start more often than it is listed", "ThreePhase", "CandidateList", "Q; MORE", "Q = 1;")]
    public void Anything_else_is_refused_at_its_line(int line, string reason, params string[] edits)
    {
        var refused = Assert.Throws<RefusedModelException>(() => Read(edits));

        Assert.Contains(reason, refused.Message, StringComparison.Ordinal);
        Assert.Equal(line, refused.Place.Line);
    }

    private static MarkedGraph Read(string[] edits) => MarkedGraphReader.Read(TestProject.Of(Expect.Edited(Workstation, edits)).Models().Single().Model, new Dictionary<string, object?>());
}
