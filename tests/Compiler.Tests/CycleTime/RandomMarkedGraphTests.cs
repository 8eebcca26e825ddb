using Compiled.Simulation.Analyzers.CycleTime;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.CycleTime;

public class RandomMarkedGraphTests
{
    [Fact]
    public void The_critical_circuit_is_the_slowest_of_all()
    {
        var random = new Random(1);
        int deadlocks = 0;
        for (int round = 0; round < 5000; round++)
        {
            MarkedGraph graph = Draw(random, isConnected: false, unit: round % 2 == 0 ? 1 : 0.1);
            Circuit found = CriticalCircuit.Of(graph);

            Assert.Equal(found.Arcs.Select(arc => arc.To), found.Arcs.Skip(1).Append(found.Arcs[0]).Select(arc => arc.From));
            Assert.Equal(Slowest(graph), found.IsDeadlock ? double.PositiveInfinity : found.CycleTime, 1e-9);
            deadlocks += found.IsDeadlock ? 1 : 0;
        }

        Assert.InRange(deadlocks, 500, 4000);
    }

    [Fact]
    public void A_long_ring_with_chords_is_solved()
    {
        const int Size = 20_000;
        var random = new Random(2);
        Arc[] ring = [.. Enumerable.Range(0, Size).Select(i => new Arc(i, (i + 1) % Size, 1, i == 0 ? 1 : 0, ""))];
        Arc[] chords = [.. Enumerable.Range(0, Size).Select(i => new Arc(i, random.Next(Size), 2, 2, ""))];

        Assert.Equal(Size, CriticalCircuit.Of(new MarkedGraph([], [.. chords, .. ring])).CycleTime);
    }

    [Fact]
    public void A_model_runs_at_its_computed_pace()
    {
        const int Rounds = 5000;
        var random = new Random(3);
        MarkedGraph[] graphs = [.. Enumerable.Range(0, 500).Select(_ => Draw(random, isConnected: true, unit: 0.5)).Where(graph => Slowest(graph) is > 0 and < double.PositiveInfinity).Take(24)];
        TestProject project = TestProject.Of(string.Concat(graphs.Select(ClassOf)));
        LoadedProject loaded = project.Load();

        Assert.Equal(24, project.Models().Count());
        foreach ((MarkedGraph graph, var model) in graphs.Zip(project.Models().Select(found => found.Model)))
        {
            double cycleTime = CriticalCircuit.Of(MarkedGraphReader.Read(model, new Dictionary<string, object?>())).CycleTime;
            double starts = loaded.Run(model.Graph.Surface.Type.Name, new RunOptions { Until = Rounds * cycleTime })["T0.Starts"].Mean;

            // No transition gets further ahead of the critical circuit, or behind it, than the tokens and times between them allow.
            double slack = 1 + graph.Arcs.Sum(arc => arc.Tokens + (arc.Time / cycleTime));
            Assert.Equal(Slowest(graph), cycleTime, 1e-9);
            Assert.InRange(starts, Rounds - slack, Rounds + slack);
        }
    }

    private static MarkedGraph Draw(Random random, bool isConnected, double unit)
    {
        int size = random.Next(1, 8);
        Transition[] transitions = [.. Enumerable.Range(0, size).Select(i => new Transition($"T{i}", random.Next(10) * unit, new SourcePlace("", default)))];
        IEnumerable<(int From, int To)> links = Enumerable.Range(0, size).Select(to => (isConnected ? (to + 1) % size : random.Next(size), to))
            .Concat(Enumerable.Range(0, random.Next(2 * size)).Select(_ => (random.Next(size), random.Next(size))));
        return new MarkedGraph(transitions, [.. links.Select((link, i) => new Arc(link.From, link.To, transitions[link.From].Duration, random.Next(4), $"p{i}"))]);
    }

    // By trying every simple circuit, from its lowest transition.
    private static double Slowest(MarkedGraph graph)
    {
        double From(int first, int at, int visited, double time, double tokens) => graph.Arcs.Where(arc => arc.From == at && arc.To >= first).Select(arc =>
            arc.To == first ? tokens + arc.Tokens == 0 ? double.PositiveInfinity : (time + arc.Time) / (tokens + arc.Tokens)
            : (visited & (1 << arc.To)) == 0 ? From(first, arc.To, visited | (1 << arc.To), time + arc.Time, tokens + arc.Tokens)
            : 0).DefaultIfEmpty().Max();
        return Enumerable.Range(0, graph.Transitions.Count).Max(first => From(first, first, 0, 0, 0));
    }

    private static string ClassOf(MarkedGraph graph, int number)
    {
        string Activity(Transition transition, int i)
        {
            Arc[] inputs = [.. graph.Arcs.Where(arc => arc.To == i)];
            return FormattableString.Invariant($$"""
                [Activity(If = "{{string.Join(" && ", inputs.Select(arc => $"{arc.Queue} > 0"))}}", Duration = "{{transition.Duration}}", End = nameof(E{{i}}))]
                void T{{i}}() { {{string.Concat(inputs.Select(arc => $"{arc.Queue}--; "))}}}
                void E{{i}}() { {{string.Concat(graph.Arcs.Where(arc => arc.From == i).Select(arc => $"{arc.Queue}++; ListT{arc.To}(); "))}}}

                """);
        }

        return $$"""
            [Model(Scan = Scan.{{(Scan)(number % 3)}})] partial class Net{{number:00}}
            {
                int {{string.Join(", ", graph.Arcs.Select(arc => $"{arc.Queue} = {(int)arc.Tokens}"))}};
                [Start] void Begin() { for (int i = 0; i < 3; i++) { {{string.Concat(graph.Transitions.Select(transition => $"List{transition.Name}(); "))}}} }
                {{string.Concat(graph.Transitions.Select(Activity))}}
            }

            """;
    }
}
