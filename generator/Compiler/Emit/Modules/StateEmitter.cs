using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes a state graph: a method that enters each state, and the transitions of each routine.</summary>
internal sealed class StateEmitter(Emission emission, StateGraph states)
{
    private readonly Names names = emission.Names;
    private readonly ILookup<string, StateTransition> byTrigger = states.Transitions.ToLookup(transition => transition.Trigger);

    private string Field => "this." + Literals.Identifier(states.Field.Name);

    private string Timer => names.Own("timer");

    public IEnumerable<string> Setup() =>
        [$"{Timer} = new(ref {names.Engine}, [{string.Join(", ", emission.Plan.Events.Where(IsTimeout).Select(e => names.Kind(e.Kind)))}]);"];

    /// <summary>Follows the start routine.</summary>
    public string EnterFirst() => $"switch ({Field}) {{ {string.Concat(states.States.Select(state => $"case {Value(state.Name)}: {Enter(state.Name)} break; "))}}}";

    /// <summary>The test whether a routine has a transition in the current state, or null if it needs none.</summary>
    public string? Accepts(string routine) => byTrigger[routine].Any(transition => !transition.IsTimeout)
        ? $"{Field} is {string.Join(" or ", byTrigger[routine].Select(transition => transition.From).Distinct().Select(Value))}"
        : null;

    public IEnumerable<string> Before(Routine routine) => Accepts(routine.Name) is { } accepts ? [$"if (!({accepts})) return;"] : byTrigger.Contains(routine.Name) ? [$"{Timer}.Expire();"] : [];

    public void WriteTransitions(CodeWriter writer, Routine routine)
    {
        if (!byTrigger.Contains(routine.Name))
        {
            return;
        }

        writer.Gap();
        using (writer.Block($"switch ({Field})"))
        {
            foreach (IGrouping<string, StateTransition> branches in byTrigger[routine.Name].GroupBy(transition => transition.From))
            {
                using (writer.Block($"case {Value(branches.Key)}:"))
                {
                    WriteBranches(writer, [.. branches]);
                }
            }
        }
    }

    public void WriteMembers(CodeWriter writer) => writer.Lines($"private {Names.Runtime}StateTimer {Timer} = null!;", $"private double {names.EnteredAt};");

    public void WriteUserCode(CodeWriter writer, int scope)
    {
        foreach (StateNode state in states.States.Where(state => (state.Timer?.Scope ?? states.Scope) == scope))
        {
            using (writer.Member(Names.Inline, $"private void {names.Own("Enter_" + state.Name)}()"))
            {
                writer.Lines($"{Field} = {Value(state.Name)};", $"{names.EnteredAt} = {names.Now};");
                WriteCalls(writer, state.Entries);
                if (state.Timer is { } timer)
                {
                    writer.Mapped(timer.Time.Place, $"{Timer}.Start{(timer.IsAbsolute ? "Until" : "For")}(ref {names.Engine}, {names.Kind(emission.Plan[timer.Routine].Kind)}, {timer.Time.Text}, "
                        + $"priority: {Literals.Of(emission.Plan.RankOf(timer.Priority))}, site: {emission.Site(timer.Routine, timer.Time.Place)});");
                }
            }
        }
    }

    private static void WriteCalls(CodeWriter writer, IEnumerable<Code?> calls)
    {
        foreach (Code call in calls.OfType<Code>())
        {
            writer.Mapped(call.Place, call.Text + ";");
        }
    }

    private bool IsTimeout(EventPlan e) => byTrigger[e.Name].Any(transition => transition.IsTimeout);

    private string Value(string state) => $"{states.Field.ElementType}.{Literals.Identifier(state)}";

    private string Enter(string state) => $"{names.Own("Enter_" + state)}();";

    private void WriteBranches(CodeWriter writer, StateTransition[] branches)
    {
        (string drawn, string sum) = (names.Own("drawn"), names.Own("sum"));
        StateNode from = states.States.First(state => state.Name == branches[0].From);
        writer.Lines(branches[0].Stream is { } stream ? [$"double {drawn} = {stream}.Uniform(0, 1), {sum} = 0;"] : []);
        foreach (StateTransition branch in branches)
        {
            string?[] tests = [branch.Condition is { } condition ? $"({condition.Text})" : null, branch.Probability is { } chance ? $"{drawn} < ({sum} = {Names.Runtime}StateTimer.Add({sum}, {chance.Text}))" : null];
            if ((branch.Condition ?? branch.Probability) is { } test)
            {
                writer.Mapped(test.Place, $"if ({string.Join(" && ", tests.OfType<string>())})");
            }

            using (writer.Block())
            {
                writer.Lines(from.Timer is null || branch.IsTimeout ? [] : [$"{Timer}.Stop(ref {names.Engine});"]);
                WriteCalls(writer, [.. from.Exits, branch.Then]);
                writer.Lines(Enter(branch.To), "break;");
            }
        }

        writer.Line(branches[0].IsTimeout ? $"throw {Names.Runtime}StateTimer.NoWayOut({Literals.Of(from.Name)});" : "break;");
    }
}
