using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Reference;

/// <summary>Rule 5: gives each draw of a model its stream. The samplers are all that the interpreter takes from the product.</summary>
internal sealed class DrawStreams
{
    private readonly Dictionary<Draw, string> keys = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, int> ranks = [];
    private readonly Dictionary<string, Sampler> opened = [];
    private readonly StreamSet streams;

    public DrawStreams(ModelDescription model, long seed, int replication)
    {
        streams = new StreamSet(seed, replication);
        foreach (Routine routine in model.Routines)
        {
            Name(routine.Body.SelectMany(ExpressionsOf), $"{routine.Name}/", null);
            foreach (Edge edge in routine.Edges)
            {
                Name(ExpressionsOf(edge), $"{routine.Name}/{edge.Target}", (edge as ScheduleEdge)?.Stream);
            }
        }
    }

    /// <summary>Values to give before any is drawn.</summary>
    public Queue<double?> Script { get; init; } = [];

    public double Next(Draw draw)
    {
        if (Script.TryDequeue(out double? scripted) && scripted is not null)
        {
            return scripted.Value;
        }

        string key = keys[draw];
        Sampler stream = opened.TryGetValue(key, out Sampler used) ? used : streams.Open(StreamKey.Of(key), -1);
        double[] parameters = draw.Parameters;
        double value = draw.DrawKind switch
        {
            DrawKind.Exp => stream.Exp(parameters[0]),
            DrawKind.Uniform => stream.Uniform(parameters[0], parameters[1]),
            DrawKind.Bernoulli => stream.Bernoulli(parameters[0]) ? 1 : 0,
            _ => stream.Discrete(parameters),
        };
        opened[key] = stream;
        return value;
    }

    private void Name(IEnumerable<Expression?> expressions, string place, string? namedStream)
    {
        foreach (Draw draw in expressions.SelectMany(DrawsIn))
        {
            string family = $"{place}/{draw.DrawKind}";
            keys.Add(draw, namedStream ?? $"{family}/{ranks[family] = ranks.GetValueOrDefault(family, -1) + 1}");
        }
    }

    private static IEnumerable<Draw> DrawsIn(Expression? expression) => expression switch
    {
        Draw draw => [draw],
        Binary binary => [.. DrawsIn(binary.Left), .. DrawsIn(binary.Right)],
        Element element => DrawsIn(element.Index),
        _ => [],
    };

    private static IEnumerable<Expression?> ExpressionsOf(Edge edge) => edge is ScheduleEdge schedule
        ? [edge.Condition, schedule.Delay, .. schedule.Arguments]
        : [edge.Condition, .. ((CancelEdge)edge).Arguments ?? []];

    private static IEnumerable<Expression> ExpressionsOf(Statement statement) => statement switch
    {
        Assign assign => [assign.Target, assign.Value],
        Increase increase => [increase.Target],
        Observe observe => [observe.Value],
        When guarded => [guarded.Condition, .. ExpressionsOf(guarded.Then)],
        Repeat repeat => ExpressionsOf(repeat.Body),
        ScheduleCall call => [call.Delay, .. call.Arguments],
        CancelCall call => [.. call.Arguments ?? [], .. ExpressionsOf(call.IfFound)],
        _ => [],
    };
}
