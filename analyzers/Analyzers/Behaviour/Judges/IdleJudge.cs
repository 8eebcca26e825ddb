using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>
/// Reports time passing while a start of service could run. Such an event has only zero-delay edges
/// into it, each from an event that changes what it needs. It could run if the conditions of all
/// those edges hold, and it would then use up waiting work without taking any count below zero.
/// </summary>
internal sealed class IdleJudge : IJudge
{
    private const int MostInstances = 64;

    private readonly Machine machine;
    private readonly Verdicts verdicts;
    private readonly Usage usage;
    private readonly Dictionary<int, Start> starts = [];
    private readonly ILookup<int, Start> byVariable;

    public IdleJudge(ModelCode code, Usage usage, Machine machine, Verdicts verdicts)
    {
        (this.machine, this.verdicts, this.usage) = (machine, verdicts, usage);
        HashSet<int> otherwiseScheduled = [.. code.Routines.SelectMany(routine => routine.Procedure.Body.Descendants())
            .Where(node => node.Op == Op.Schedule && node.Edge?.Edge.IsImmediate != true).Select(node => node.Index)];
        foreach (IGrouping<int, EdgeCode> into in Resources.ImmediateEdges(code).Where(into => usage.IsFullyVisible && !otherwiseScheduled.Contains(into.Key)))
        {
            if (StartOf(code.Events[into.Key], [.. into.Where(edge => edge.Origin.Number >= 0)]) is { } start)
            {
                starts[into.Key] = start;
            }
        }

        byVariable = starts.Values.SelectMany(start => start.Variables, (start, variable) => (start, variable)).ToLookup(pair => pair.variable, pair => pair.start);
    }

    public IEnumerable<string> Watched => starts.Values.Select(start => start.Routine.Label);

    public void See(State state, bool isNew)
    {
        if (state.Fired is { } fired && starts.TryGetValue(fired.Event, out Start? started) && started.Instances.Count < MostInstances && !started.Instances.Exists(known => known.Identity == fired.Identity))
        {
            started.Instances.Add(fired);
        }

        if (!isNew || byVariable.Count == 0 || !state.IsAtRest)
        {
            return;
        }

        // Only what this instant has changed can have made an event possible.
        List<(Start Start, State Cause)> candidates = [];
        for (State? step = state; step is { Routine.Number: >= 0 }; step = step.IsSameInstant ? step.Parent : null)
        {
            candidates.AddRange(usage.ChangesBy[step.Routine.Number].Keys.SelectMany(variable => byVariable[variable]).Distinct()
                .Where(start => verdicts.Wants(CheckRules.IdleServer, start) && !candidates.Exists(known => known.Start == start)).Select(start => (start, step)).ToList());
        }

        candidates.ForEach(candidate => candidate.Start.Instances.ForEach(instance => Judge(state, candidate.Start, instance.Arguments, candidate.Cause)));
    }

    // Puts the destination's parameters in place of the expressions that the edge passes for them. Null if others of the origin's remain.
    private static Node? InDestinationTerms(Node node, Node[] arguments)
    {
        int parameter = node.Op == Op.Constant ? -1 : Array.FindIndex(arguments, node.SameAs);
        Node?[] parts = parameter >= 0 ? [] : Array.ConvertAll(node.Parts, part => InDestinationTerms(part, arguments));
        return parameter >= 0 ? Node.Local(parameter) : node.Op == Op.Local || parts.Contains(null) ? null : node.With(parts!);
    }

    private Start? StartOf(RoutineCode routine, EdgeCode[] edges)
    {
        List<(Node[] Arguments, Node Test)> tests = [];
        foreach ((EdgeCode edge, Node conjunct) in edges.SelectMany(edge => edge.Condition is null ? [] : Node.Conjuncts(edge.Condition), (edge, conjunct) => (edge, conjunct)))
        {
            Node[] arguments = [.. edge.Action.Parts.Skip(2)];
            Node? test = InDestinationTerms(conjunct, arguments);
            bool readsState = Usage.ReadsOf(test ?? conjunct).Any(usage.Changing.Contains);
            if ((test is null && readsState) || conjunct.Descendants().Exists(part => part.Op is Op.Draw or Op.Clock or Op.Opaque))
            {
                return null;
            }

            tests.AddRange(readsState ? [(arguments, test!)] : []);
        }

        int[] used = [.. usage.ChangesBy[routine.Number].Where(change => (change.Value & Change.Lowers) != 0).Select(change => change.Key)];
        HashSet<int> variables = [.. tests.SelectMany(test => Usage.ReadsOf(test.Test)).Where(usage.Changing.Contains), .. used];
        Dictionary<int, Change>[] origins = [.. edges.Where(edge => edge.Origin != routine).Select(edge => usage.ChangesBy[edge.Origin.Number])];
        int[] work = [.. used.Where(variable => origins.Any(origin => origin.TryGetValue(variable, out Change change) && change == Change.Raises))];
        return work.Length > 0 && variables.Count > 1 && origins.All(origin => origin.Keys.Any(variables.Contains)) ? new Start(routine, edges, tests, variables, work) : null;
    }

    private void Judge(State state, Start start, Value[] arguments, State cause)
    {
        var situation = new Situation(state.Store, state.Pending, state.Serial, state.Now);
        bool Applies(Node[] passed) => passed.Zip(arguments, (node, value) => node.Op != Op.Constant || node.Number == value.Number).All(fits => fits);
        bool Holds(Node test) => machine.Run(test, 0, arguments, situation).Exists(outcome => outcome is { IsCutShort: false, Result: { IsExact: true, Number: not 0 } });
        if (!start.Tests.TrueForAll(test => !Applies(test.Arguments) || Holds(test.Test)) || (start.Tests.Count > 0 && !start.Tests.Exists(test => Applies(test.Arguments))))
        {
            return;
        }

        Layout layout = machine.Layout!;
        List<Outcome> outcomes = machine.Run(start.Routine, arguments, situation);
        int[] waiting = [.. outcomes[0].Touched.Where(place => start.Work.Contains(layout.OwnerOf(place)) && outcomes[0].Store[place].Low <= state.Store[place].Low && outcomes[0].Store[place] != state.Store[place])];
        if (waiting.Length > 0 && outcomes.TrueForAll(outcome => !outcome.IsCutShort && outcome.Faults.Count == 0))
        {
            EdgeCode? own = Array.Find(start.Edges, edge => edge.Origin == cause.Routine);
            string values = string.Join(" and ", outcomes[0].Touched.Where(place => start.Variables.Contains(layout.OwnerOf(place)) && state.Store[place].IsExact).Select(place => $"{layout.NameOf(place)} is {machine.Show(place, state.Store)}"));
            verdicts.Object(CheckRules.IdleServer, start, state, sequence => new Finding(CheckRules.IdleServer, own is null ? cause.Routine.Place : Verdicts.PlaceOf(own),
                $"Work can wait while its server stays idle: {sequence}. Then {values}, so {Verdicts.NameOf(start.Routine, arguments)} could run, but {cause.Routine.Label} does not schedule it."));
        }
    }

    private sealed class Start(RoutineCode routine, EdgeCode[] edges, List<(Node[] Arguments, Node Test)> tests, HashSet<int> variables, int[] work)
    {
        public RoutineCode Routine { get; } = routine;

        public EdgeCode[] Edges { get; } = edges;

        public List<(Node[] Arguments, Node Test)> Tests { get; } = tests;

        public HashSet<int> Variables { get; } = variables;

        public int[] Work { get; } = work;

        /// <summary>The arguments that it has been seen to run with.</summary>
        public List<Appointment> Instances { get; } = [];
    }
}
