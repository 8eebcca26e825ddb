using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Instrumenting;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>Turns a faultless model's activities into plain values.</summary>
internal sealed class ActivityBuilder
{
    private readonly DeclaredModel model;
    private readonly EffectAnalysis effects;
    private readonly Dictionary<DeclaredActivity, Watch[]> watches;
    private readonly Dictionary<DeclaredEdge, DeclaredActivity> byEdge;
    private readonly HashSet<string> restarted;

    public ActivityBuilder(DeclaredModel model, EffectAnalysis effects)
    {
        (this.model, this.effects) = (model, effects);
        byEdge = model.Activities.ToDictionary(activity => activity.Edge);

        // The warm-up changes these without an event.
        restarted = [.. model.Members.Where(member => member.Statistic is { Kind: StatisticKind.Tally } or { Kind: StatisticKind.Counter, KeepsValue: false }).Select(member => member.Variable.Name)];
        Dictionary<string, Variable> arrays = model.Members.Select(member => member.Variable).Where(variable => variable is { Container: Container.Array, Rank: <= Statistic.MostTrackedIndices })
            .GroupBy(variable => variable.Name).ToDictionary(same => same.Key, same => same.Last());
        var scanner = new WatchScanner(model.Probe, model.Calls);
        watches = model.Activities.ToDictionary(activity => activity, activity => WatchesOf(activity, scanner)
            .Select(watch => arrays.ContainsKey(watch.Variable) ? watch : watch with { Indices = default }).Distinct().ToArray());
        WatchedArrays = watches.Where(pair => !IsAlwaysTested(pair.Key)).SelectMany(pair => pair.Value).Where(watch => watch.Indices.Count > 0).Select(watch => arrays[watch.Variable]).Distinct().ToEquatable();
    }

    /// <summary>The arrays whose writes wake single members of a family.</summary>
    public EquatableArray<Variable> WatchedArrays { get; }

    public Activity Build(DeclaredActivity activity, Routine begin, Instrumenter instrumenter, SprintReader sprints)
    {
        Code? Rewrite(EmbeddedCode? code) => code is null ? null : instrumenter.Rewrite(code, begin.Name, null, model.Probe);
        EventParameter[] own = [.. begin.Signature.Parameters.Select((parameter, i) => parameter with { Name = $"{model.Surface.Prefix}own{Literals.Of(i)}", Default = null, IsParams = false })];
        EventParameter[] carried = activity.Edge.Arguments is not null ? [.. activity.End!.Signature.Parameters] : activity.Result is { } result ? [result] : [];
        IEnumerable<string> endArguments = (activity.PassesOwnArguments ? own : []).Concat(carried).Select(parameter => parameter.Name);
        return new Activity(begin, new EventSignature(begin.Name, new([.. own, .. carried])) { Carried = carried.Length }, activity.End?.Method.Name, string.Join(", ", endArguments), activity.Priority)
        {
            Condition = Rewrite(activity.Condition),
            Over = Rewrite(activity.Over),
            Weight = Rewrite(activity.Weight),
            ChoiceStream = activity.Weight is { } weight ? instrumenter.NewDraw(begin.Name, "", "Choice", weight.Source.Place) : null,
            Result = activity.Result,
            Watches = new(watches[activity]),
            IsAlwaysTested = IsAlwaysTested(activity),
            HasSimpleCondition = sprints.TakesNoRoom(activity.Condition),
        };
    }

    /// <summary>Makes an activity's duration into the edge that schedules its instance.</summary>
    public Edge ToInstance(DeclaredEdge declared, Edge edge)
    {
        DeclaredActivity activity = byEdge[declared];
        string?[] parts = [.. activity.Routine.Signature.Parameters.Select(parameter => parameter.Name), edge.Arguments?.Text, activity.Result?.Name];
        string text = string.Join(", ", parts.OfType<string>());
        return edge with
        {
            Destination = activity.Routine.Method.Name,
            Arguments = text.Length == 0 ? null : (edge.Arguments ?? new Code("", "", null, false, false, edge.Place)) with { Text = text, Constant = null },
            IsDuration = true,
        };
    }

    private bool IsAlwaysTested(DeclaredActivity activity) => new[] { activity.Condition, activity.Weight }.OfType<EmbeddedCode>()
        .Select(code => effects.DependenciesOf(model.Calls.Strings[code])).Any(found => found.Unknown || found.Reads.Any(restarted.Contains));

    private static IEnumerable<Watch> WatchesOf(DeclaredActivity activity, WatchScanner scanner) =>
    [
        .. activity.Condition is { } condition ? scanner.Scan(condition, Direction.Up, isFamily: activity.Over is not null) : [],
        .. activity.Weight is { } weight ? scanner.Scan(weight, Direction.Either, isFamily: false) : [],
    ];
}
