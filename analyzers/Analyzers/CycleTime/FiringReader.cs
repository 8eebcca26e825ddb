using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Judges;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.CycleTime;

/// <summary>Runs each member once with all that can change unknown. If it then goes only one way, it always goes that way.</summary>
internal sealed class FiringReader
{
    private const int MostMembers = 20_000;
    private const long MostSteps = 500_000_000;
    private const string NoDecisions = "A cycle time needs a model without decisions.";

    private readonly ModelCode code;
    private readonly Usage usage;
    private readonly Machine machine;
    private readonly Store unknown;

    /// <param name="settings">The parameters that have other values than their defaults, by member.</param>
    public FiringReader(ModelCode code, IReadOnlyDictionary<string, object?> settings)
    {
        this.code = code;
        usage = new Usage(code);
        machine = new Machine(code, usage, Precision.Exact, new Budget(MostSteps, CancellationToken.None)) { Judges = false, Logs = true, IsPrecise = true, HidesDraws = true };
        Node[] assignments = [.. code.Globals.Select((variable, i) => settings.TryGetValue(variable.Name, out object? value)
            ? new Node(Op.Assign, null, new Node(Op.Global, null) { Index = i }, value is Array items ? new Node(Op.ArrayOf, null, [.. items.Cast<object?>().Select(Translator.Constant)]) : Translator.Constant(value))
            : Node.Nothing)];
        Outcome made = Only(machine.Run(new Node(Op.Block, null, [code.Construction.Body, .. assignments]), code.Construction.Locals, [], new Situation(new Store(code.Globals.Count))), code.Start, "The construction");
        Start = Only(machine.Run(code.Start.Work, code.Start.Procedure.Locals, [], new Situation(made.Store, [], Now: new Value(0))), code.Start, code.Start.Label);
        RefuseEvents(Start, null, code.Start.Label);
        Layout = new Layout(code, usage, Start.Store);
        unknown = Start.Store.Copy();
        for (int place = 0; place < unknown.Count; place++)
        {
            unknown[place] = IsChanging(place) && !unknown[place].IsPointer && unknown[place] != Value.Unset ? Value.Unknown : unknown[place];
        }
    }

    public Outcome Start { get; }

    public Layout Layout { get; }

    /// <summary>Every member. With a candidate list, also those that others list.</summary>
    public List<Firing> ReadAll()
    {
        List<Member> members = machine.MembersIn(Start.Store)
            ?? throw new RefusedModelException(code.Activities.First(activity => activity.Ranges.Count > 0).Begin.Place, "The families' ranges cannot be worked out, or have too many members.");
        HashSet<ulong> known = [.. members.Select(member => member.Identity)];
        members.AddRange(Start.Listed.Where(member => known.Add(member.Identity)));
        List<Firing> firings = [];
        for (int i = 0; i < members.Count; i++)
        {
            Firing firing = i < MostMembers ? Read(members[i]) : throw new RefusedModelException(members[i].Activity.Begin.Place, $"{members[i].Activity.Label} is listed with ever new arguments.");
            members.AddRange(firing.Begin.Listed.Concat(firing.End.Listed).Where(member => known.Add(member.Identity)));
            firings.Add(firing);
        }

        return firings.FindAll(firing => firing.Needs is not null);
    }

    private bool IsChanging(int place) => Layout.OwnerOf(place) is var variable && (variable < 0 || usage.Changing.Contains(variable));

    private Firing Read(Member member)
    {
        ActivityCode activity = member.Activity;
        string name = Verdicts.NameOf(activity.Begin, member.Arguments);
        List<Need> needs = [];
        if (!AddNeeds(member, activity.Condition, holds: true, needs) || (activity.Weight is { } weight && Evaluate(member, weight).Result == default))
        {
            return new Firing(member, null, 0, new Outcome(unknown), new Outcome(unknown));
        }

        Outcome begin = Only(machine.Run(activity.Begin.Work, activity.Begin.Procedure.Locals, member.Arguments, new Situation(unknown)), activity.Begin, name);
        Appointment ending = begin.Scheduled.First(entry => entry.Source == activity.Ending);
        if (!ending.Delay.IsExact || double.IsInfinity(ending.Delay.Number))
        {
            throw new RefusedModelException(code.PlaceOf(activity.Ending), $"The time of {name} "
                + (ending.Delay.IsExact ? "is infinite" : begin.Draws.Count > 0 ? "is random" : "depends on the state of the run, or on code that cannot be followed") + ". A cycle time needs constant times.");
        }

        Outcome end = Only(machine.Run(activity.End.Work, activity.End.Procedure.Locals, ending.Arguments, new Situation(unknown)), activity.End, $"The end of {name}");
        RefuseEvents(begin, ending, name);
        RefuseEvents(end, null, $"The end of {name}");
        return new Firing(member, needs, ending.Delay.Number, begin, end);
    }

    private Outcome Only(List<Outcome> outcomes, RoutineCode routine, string name) => outcomes switch
    {
        [{ Faults: [var fault, ..] }] => throw new RefusedModelException(code.PlaceOf(fault.Node), $"{name} fails{(fault.Detail.Length > 0 ? ": " + fault.Detail : "")}."),
        [{ Lost: { Op: Op.Choose or Op.Loop } test }] => throw new RefusedModelException(code.PlaceOf(test), $"What {Lower(name)} does depends on this condition. {NoDecisions}"),
        [{ Lost: { } lost }] => throw new RefusedModelException(code.PlaceOf(lost), $"This code cannot be followed, or depends on the state of the run, so what {Lower(name)} does is not known."),
        [{ IsCutShort: true }] => throw new RefusedModelException(routine.Place, $"{name} does not get to its end."),
        [{ Stops: true }] => throw new RefusedModelException(routine.Place, $"{name} stops the run."),
        _ => outcomes.Single(),
    };

    private static string Lower(string name) => name.StartsWith("The ", StringComparison.Ordinal) ? "t" + name[1..] : name;

    private void RefuseEvents(Outcome outcome, Appointment? ending, string name)
    {
        if (outcome.Scheduled.Find(entry => entry != ending) is { } other)
        {
            throw new RefusedModelException(code.PlaceOf(other.Source), $"{name} schedules the event {code.Events[other.Event].Label}. A cycle time needs a model that has only activities.");
        }
    }

    // An operand that must have a value whatever the queues hold.
    private Outcome Evaluate(Member member, Node node) => machine.Run(node, member.Activity.Begin.Procedure.Locals, member.Arguments, new Situation(unknown)) switch
    {
        [{ Faults: [var fault, ..] }] => throw new RefusedModelException(code.PlaceOf(fault.Node), $"The condition of {member.Activity.Label} fails: {fault.Detail}."),
        [{ IsCutShort: false, Draws: [] } only] => only,
        _ => new Outcome(unknown) { Result = Value.Unknown },
    };

    // False if the test can never have this answer.
    private bool AddNeeds(Member member, Node test, bool holds, List<Need> needs)
    {
        bool? Known(Node node) => Evaluate(member, node).Result is { IsExact: true } value ? value.Number != 0 : null;
        bool Both(Node first, Node second) => AddNeeds(member, first, holds, needs) && AddNeeds(member, second, holds, needs);
        if (Known(test) is { } answer)
        {
            return answer == holds;
        }

        switch (test)
        {
            case { Op: Op.Not }:
                return AddNeeds(member, test.Parts[0], !holds, needs);
            case { Op: Op.Choose } when Known(test.Parts[0]) is { } first:
                return AddNeeds(member, test.Parts[first ? 1 : 2], holds, needs);
            case { Op: Op.Choose } when test.Parts[holds ? 2 : 1].IsConstant(holds ? 0 : 1):
                return Both(test.Parts[0], test.Parts[holds ? 1 : 2]);
            case { Op: Op.Choose, Parts: [var left, { Op: Op.Constant, Number: 1 }, var right] } when holds && Known(right) is { } second:
                return second || AddNeeds(member, left, holds, needs);
            case { Op: Op.Min or Op.Max } when (test.Op == Op.Min) == holds:
                return Both(test.Parts[0], test.Parts[1]);
            case { Op: Op.Min or Op.Max } when Array.FindIndex(test.Parts, part => Known(part) is not null) is >= 0 and int side:
                return Known(test.Parts[side]) == holds || AddNeeds(member, test.Parts[1 - side], holds, needs);
            case { Op: Op.Call, Callee.Body.Parts: [{ Op: Op.Return, Parts: [var returned] }] }:
                return AddNeeds(member, Inlined(returned, test.Parts), holds, needs);
            default:
                needs.Add(NeedOf(member, test, holds) ?? throw new RefusedModelException(
                    test.Syntax is null ? member.Activity.Place : code.PlaceOf(test), $"This part of the condition of {member.Activity.Label} is not a test for tokens, such as Q > 0. {NoDecisions}"));
                return true;
        }
    }

    private static Node Inlined(Node node, Node[] arguments) =>
        node.Op != Op.Local ? node.With(Array.ConvertAll(node.Parts, part => Inlined(part, arguments))) : node.Index < arguments.Length ? arguments[node.Index] : new Node(Op.Lost, node.Syntax);

    private Need? NeedOf(Member member, Node test, bool holds)
    {
        int PlaceOf(Node node) => node.Op is Op.Global or Op.Element or Op.Length && Evaluate(member, node).Accesses is [.., var last] && IsChanging(last.Place) ? last.Place : -1;
        if (test.Op is not (Op.Less or Op.LessOrEqual or Op.Equal))
        {
            return PlaceOf(test) is >= 0 and int flag ? new Need(flag, holds ? 1 : -1, holds ? 1 : 0, test) : null;
        }

        int side = Evaluate(member, test.Parts[0]).Result.IsExact ? 1 : 0;
        if ((PlaceOf(test.Parts[side]), Evaluate(member, test.Parts[1 - side]).Result) is not ( >= 0 and int place, { IsExact: true, Number: var limit }))
        {
            return null;
        }

        // A count is never negative, so "is 0" is an upper limit and "is not 0" a lower one.
        int sign = (side == 1) == holds ? 1 : -1;
        return test.Op == Op.Equal ? limit == 0 && Start.Store[place].Low >= 0 ? new Need(place, holds ? -1 : 1, holds ? 0 : 1, test) : null
            : new Need(place, sign, (test.Op == Op.Less) == holds ? Math.Floor(sign * limit) + 1 : Math.Ceiling(sign * limit), test);
    }
}
