using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations.Nets;

/// <summary>Makes a net of activities: a transition of each member of a family, and a place of each element of an array.</summary>
internal sealed class Unroller
{
    private const int MostTransitions = 10_000;

    private readonly SourceModel model;
    private readonly StartValues values;
    private readonly ArcFinder arcs;
    private readonly UniqueNames free;
    private readonly Dictionary<(string, string), Member> known = [];
    private readonly List<Member> members = [];
    private readonly HashSet<TableVariable> settings = [];

    public Unroller(SourceModel model)
    {
        this.model = model;
        if (model.Bound.Routines.FirstOrDefault(routine => routine.Role == RoutineRole.Event) is { } plain)
        {
            throw SourceModel.Refusal(plain.Name.At, $"'{plain.Name.Name}' is an event, which has no counterpart in a net.");
        }

        values = new StartValues(model.Bound);
        arcs = new ArcFinder(values);
        free = new UniqueNames(model.Activities.Select(activity => activity.Row.Name.Name).Concat(model.Bound.Variables.Select(variable => variable.Name)));
    }

    /// <summary>The streams that had to be named.</summary>
    public HashSet<string> NamedStreams { get; } = [];

    public PetriNet Unroll()
    {
        List<Member> enabled = [.. values.Enabled.Select(entry => Find(model.ActivityNamed(entry.Name)!, entry.Arguments))];
        foreach (BoundActivity activity in model.Activities.Where(activity => activity.Begin.Parameters.Count == 0 || !model.HasList))
        {
            values.ForEach(LoopsOf(activity), () => Find(activity, [.. activity.Begin.Parameters.Select(values.Required)]));
        }

        // Reading a member's arcs can lead to further members.
        for (int i = 0; i < members.Count; i++)
        {
            ReadArcs(members[i]);
        }

        Member[] live = [.. model.Activities.SelectMany(activity => members.Where(member => ReferenceEquals(member.Activity, activity) && member.Transition is not null))];
        if (live.Length == 0 || (live.DistinctBy(member => member.Activity.Row.Priority).Count() == 1 && model.Activities.DistinctBy(activity => activity.Row.Priority).Count() > 1))
        {
            throw SourceModel.Refusal(members.Find(member => member.Transition is null)?.Activity.Row.Name.At ?? model.Activities[0].Row.Name.At, "This activity can never begin, which no transition can say.");
        }

        foreach (TableVariable isolated in model.Bound.Variables.Where(variable => variable is { Rank: 0, IsQueue: false, Role: Role.TimeAverage, Lifetime: Lifetime.State }))
        {
            arcs.PlaceOf(new Reference(isolated.At, isolated, []));
        }

        // The first time shows which settings must become numbers everywhere.
        Assemble(live, enabled);
        settings.Clear();
        return Assemble(live, enabled);
    }

    private static (Expr, Expr, Expr)[] LoopsOf(BoundActivity family) => [.. family.Begin.Parameters.Zip(family.Row.Ranges, (parameter, range) => (parameter, range!.Value.First, range.Value.Last))];

    private static string Names(IEnumerable<Member> listed) => string.Join(", ", listed.Where(member => member.Transition is not null).Select(member => member.Name));

    private Member Find(BoundActivity activity, double[] arguments)
    {
        string[] texts = [.. arguments.Select(argument => CellText.Of(argument + 0))];
        if (!known.TryGetValue((activity.Row.Name.Name, string.Join(',', texts)), out Member? member))
        {
            string name = arguments.Length == 0 ? activity.Row.Name.Name : free.Take(NetNames.Plain(string.Join('_', texts.Prepend(activity.Row.Name.Name))));
            members.Add(member = known[(activity.Row.Name.Name, string.Join(',', texts))] = members.Count < MostTransitions ? new Member(activity, arguments, name)
                : throw SourceModel.Refusal(activity.Row.Name.At, $"A net needs a transition for each value of the parameters, and with those of '{activity.Row.Name.Name}' there are more than 10,000."));
        }

        return member;
    }

    private void Enter(Member member) => SourceModel.VariablesOf(member.Activity.Begin.Parameters).Zip(member.Arguments).ToList().ForEach(pair => values.Bind(pair.First, pair.Second));

    private bool IsInRange(Member member) => !member.Activity.HasOver
        || member.Activity.Row.Ranges.Zip(member.Arguments).All(pair => pair.First is not var (first, last) || (values.Required(first) <= pair.Second && pair.Second <= values.Required(last)));

    private void ReadArcs(Member member)
    {
        TableActivity activity = member.Activity.Row;
        (List<NetArc> atLeast, List<NetArc> fewerThan) = ([], []);
        void List(ArcSignal signal) => member.Influenced.Add(Find(model.ActivityNamed(signal.Name)!, [.. signal.Arguments.Select(values.Required)]));
        _ = activity.Carried.Count == 0 ? 0 : throw SourceModel.Refusal(activity.Cells.EndName, "The activity carries values to its end, but a net's tokens are all alike.");
        Enter(member);
        if (!IsInRange(member) || (activity.Condition is not null && !arcs.ReadCondition(activity.Condition, atLeast, fewerThan)))
        {
            return;
        }

        NetArc[] inputs = NetArc.Sum(arcs.ReadChanges(member.Activity.Begin.Body, adds: false, List));
        NetArc[] needs = NetArc.Merge(atLeast, Math.Max);
        if (inputs.FirstOrDefault(input => !needs.Any(need => need.Place == input.Place && need.Weight >= input.Weight)) is { Place: not null } unsure)
        {
            throw SourceModel.Refusal(member.Activity.Begin.At, $"'{activity.Name.Name}' takes more from '{unsure.Place}' than its condition asks for, but a place cannot go below 0.");
        }

        List<NetArc> outputs = arcs.ReadChanges(member.Activity.End.Body, adds: true, List);
        member.Transition = inputs.Length == 0
            ? throw SourceModel.Refusal(activity.Name.At, $"'{activity.Name.Name}' takes no token, and such a transition has one firing at a time. Give it a queue of its own to cycle on.")
            : new NetTransition(member.Name, activity.Name.At.Place) { Inputs = inputs, Outputs = NetArc.Sum(outputs), Inhibitors = NetArc.Merge(fewerThan, Math.Min), Tests = [.. needs.Except(inputs)] };
    }

    private PetriNet Assemble(Member[] live, List<Member> enabled)
    {
        SourcePlace at = model.Bound.Routines[0].At.Place;
        NetTransition[] transitions = [.. live.Select(Complete)];
        Cell? statistics = model.Bound.Routines.FirstOrDefault(routine => routine.Role == RoutineRole.Finish) is { } finish ? new Cell(new CellText(model.Extents, Replace).Statements(finish.Body), at) : null;
        string[] statements =
        [
            .. model.Bound.Variables.Where(settings.Contains).Select(setting => $"{setting.Name} = {CellText.Of(setting.Setting!.Value)}"),
            .. model.Bound.Run.Select(pair => $"{pair.Key} = {CellText.Of(pair.Value.Value)}"),
            .. model.Bound.Scan == TableScan.ThreePhase ? ["Scan = ThreePhase"] : Array.Empty<string>(),
        ];
        return new PetriNet(at, arcs.Places, transitions, [.. statements.Select(text => new Cell(text, at))]) { Enabled = model.HasList ? new Cell(Names(enabled), at) : null, Statistics = statistics };
    }

    // A transition has no named end, and members share their family's streams.
    private NetTransition Complete(Member member)
    {
        TableActivity activity = member.Activity.Row;
        Cell? CellOf(string? text) => string.IsNullOrEmpty(text) ? null : new Cell(text, activity.Name.At.Place);
        Activity compiled = model.Compiled(member.Activity);
        bool keepsStreams = member.Arguments.Length == 0 && NetNames.IsActivity(member.Name) && compiled.Name == TableNames.IdentifierFor(member.Name) && compiled.End == compiled.Name + "End";
        Enter(member);
        return member.Transition! with
        {
            Time = CellOf(activity.Time is null ? null : new CellText(model.Extents, Replace, keepsStreams ? null : CellText.KeysUnder($"{compiled.Name}/{compiled.End}", NamedStreams)).Value(activity.Time)),
            Priority = CellOf(activity.Priority == 0 ? null : CellText.Of(activity.Priority)),
            Weight = CellOf(activity.Weight is null ? null : new CellText(model.Extents, Replace).Value(activity.Weight)),
            Influenced = CellOf(Names(member.Influenced)),
        };
    }

    private string? Replace(Reference use)
    {
        TableVariable variable = use.Variable;
        bool isPlain = variable.Rank == 0 && variable.Label == variable.Name && NetNames.IsVariable(variable.Name);
        if (variable.Role == Role.Result || variable.Lifetime == Lifetime.Scratch || arcs.Queues.Contains(variable) || SourceModel.IsChanged(variable))
        {
            return isPlain && (variable.Role == Role.Result ? variable.Lifetime == Lifetime.Scratch : arcs.PlaceOf(use) is not null) ? null
                : throw SourceModel.Refusal(use.At, $"A net's times and statistics can read only places with a plain name, and values that never change, but this reads {use.At.Quoted}.");
        }

        if (isPlain && variable is { Setting: not (null or double.NaN), Writes.Count: 0 } && !values.Consumed.Contains(variable))
        {
            settings.Add(variable);
            return null;
        }

        return CellText.OperandOf(values.Required(use));
    }

    private sealed class Member(BoundActivity activity, double[] arguments, string name)
    {
        public BoundActivity Activity { get; } = activity;

        public double[] Arguments { get; } = arguments;

        public string Name { get; } = name;

        /// <summary>Null if its condition can never hold.</summary>
        public NetTransition? Transition { get; set; }

        public List<Member> Influenced { get; } = [];
    }
}
