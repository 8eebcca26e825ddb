using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>
/// Writes one routine's edges. The zero-delay edges that are taken are held back: while nothing
/// else is due when the routine ends, their events are next, and are called without touching the list.
/// </summary>
/// <param name="site">The site that the engine was last told of.</param>
/// <param name="isLastStep">Whether nothing runs between the edges and the next event.</param>
internal sealed class EdgeEmitter(Emission emission, CodeWriter writer, Routine routine, string site, bool isLastStep, bool inSprint)
{
    private readonly Names names = emission.Names;
    private readonly Plan plan = emission.Plan;
    private readonly List<int> direct = [.. Enumerable.Range(0, routine.Edges.Count).Where(i => emission.Plan.CallsDirectly(routine, routine.Edges[i]))];
    private string? currentSite = site;

    private bool CallsInPlace => isLastStep && direct is [int only] && only == routine.Edges.Count - 1;

    private string[] AfterCall => inSprint ? [names.ReadRegisters] : [];

    private string[] BeforeCall => inSprint ? [names.WriteRegisters] : [];

    public void WriteEdges()
    {
        if (direct.Count > 0 && !CallsInPlace)
        {
            writer.Gap();
            writer.Line($"long {string.Join(", ", direct.Select(i => Order(i) + " = 0"))};");
            writer.Lines(direct.Where(i => Destination(i).HasArguments).Select(i => $"{emission.Storage.RecordType(Destination(i))} {Record(i)} = default;"));
        }

        for (int i = 0; i < routine.Edges.Count; i++)
        {
            WriteEdge(routine.Edges[i], i);
        }
    }

    public void WriteDeferredCalls()
    {
        int[] calls = CallsInPlace ? [] : [.. direct.OrderBy(i => routine.Edges[i].Priority)];
        for (int n = 0; n < calls.Length; n++)
        {
            using (writer.Member($"if ({Order(calls[n])} != 0)"))
            {
                // An event with direct calls of its own would make them ahead of those that are still held.
                Routine callee = Destination(calls[n]).Routine;
                IEnumerable<int> rivals = callee.Edges.Any(edge => plan.CallsDirectly(callee, edge)) ? calls.Skip(n + 1) : [];
                WriteCall(calls[n], Order(calls[n]), string.Concat(rivals.Select(i => $"{Order(i)} == 0 && ")));
            }
        }
    }

    private static string Describe(Edge edge) => edge.IsDuration ? $"End after {edge.Delay?.Written ?? "0"}" : string.Concat(
        edge.Action switch { EdgeAction.Schedule => "Schedule ", EdgeAction.Cancel => "Cancel ", _ => "Cancel every " },
        edge.Destination,
        edge.Arguments is { } arguments ? $"({arguments.Written})" : "",
        edge.Action != EdgeAction.Schedule ? "" : edge.IsImmediate ? " at once" : " after " + edge.Delay!.Written,
        edge.Priority == 0 ? "" : ", priority " + Literals.Of(edge.Priority),
        edge.Condition is { } condition ? ", if " + condition.Written : "");

    private EventPlan Destination(int edge) => plan[routine.Edges[edge].Destination];

    private string Record(int edge) => names.Own("record" + Literals.Of(edge + 1));

    // Zero while the edge is not taken.
    private string Order(int edge) => names.Own("order" + Literals.Of(edge + 1));

    private void WriteEdge(Edge edge, int index)
    {
        writer.Gap();
        writer.Line($"// {Literals.Comment(Describe(edge))}.");
        using CodeWriter.Scope? scope = edge.Codes.Any(code => code.DeclaresVariables) ? writer.Block() : null;
        if (edge.Condition is not { } condition)
        {
            WriteAction(edge, index);
            return;
        }

        Blame(condition);
        writer.Mapped(condition.Place, $"if ({condition.Text})");
        string? before = currentSite;
        using (writer.Block())
        {
            WriteAction(edge, index);
        }

        currentSite = before == currentSite ? before : null;
    }

    private void WriteAction(Edge edge, int index)
    {
        string? arguments = edge.Arguments?.Text;
        if (edge.Action != EdgeAction.Schedule)
        {
            Blame(edge.Arguments);
            writer.Lines(BeforeCall);
            writer.Mapped(edge.Place, emission.Storage.Cancel(edge.Destination, edge.Action, arguments) + ";");
            writer.Lines(AfterCall);
        }
        else if (direct.Contains(index))
        {
            WriteImmediate(edge, index);
        }
        else
        {
            string delay = edge.Delay?.Text ?? "0";
            Blame(edge.Delay);
            if (edge is { Delay: { Constant: null } code, Arguments.MayThrow: true })
            {
                delay = names.Own("delay" + Literals.Of(index + 1));
                writer.Mapped(code.Place, $"double {delay} = {code.Text};");
            }

            Blame(edge.Arguments);
            SourcePlace place = edge.Delay?.Place ?? edge.Place;
            bool inRegisters = inSprint && Destination(index).Storage == Storage.Slot;
            delay = inRegisters ? names.WithRegisters(delay) : delay;
            string call = emission.Storage.Schedule(edge.Destination, delay, "priority: " + Literals.Of(plan.RankOf(edge.Priority)), "site: " + emission.Site(routine.Name, place), arguments);
            writer.Lines(inRegisters ? [] : BeforeCall);
            writer.Mapped(edge.Arguments is { MayThrow: true } ? edge.Arguments.Place : place, call + ";");
            writer.Lines(inRegisters ? [] : AfterCall);
        }
    }

    private void WriteImmediate(Edge edge, int index)
    {
        EventPlan destination = Destination(index);
        if (destination.HasArguments)
        {
            Blame(edge.Arguments);
            string declaration = CallsInPlace ? emission.Storage.RecordType(destination) + " " : "";
            writer.Mapped(edge.Arguments?.Place ?? edge.Place, $"{declaration}{Record(index)} = {emission.Storage.NewRecord(destination, edge.Arguments?.Text)};");
        }

        string priority = "priority: " + Literals.Of(plan.RankOf(edge.Priority));
        string order = inSprint && !CallsInPlace ? $"{Names.Runtime}EventOrder.Next(ref {names.Registers}.Sequence, {priority})" : $"{names.Engine}.NextOrder({priority})";
        if (CallsInPlace)
        {
            WriteCall(index, order);
        }
        else
        {
            writer.Line($"{Order(index)} = {order};");
        }
    }

    // A slot never holds an event that is due now, so the horizon alone tells whether anything is.
    private void WriteCall(int index, string order, string provided = "")
    {
        EventPlan destination = Destination(index);
        using (writer.Block($"if ({provided}{names.Engine}.Horizon > {(inSprint ? names.Registers + ".Now" : names.Now)})"))
        {
            writer.Line($"{names.Engine}.Events++;");
            string arguments = Signatures.Pass(destination.Routine.Signature, Record(index));
            writer.Line($"{names.Handler(destination.Name)}({(inSprint ? names.WithRegisters(arguments) : arguments)});");
        }

        using (writer.Block("else"))
        {
            writer.Lines(AddToList(index, order));
        }
    }

    private string[] AddToList(int index, string order) =>
    [
        .. BeforeCall,
        $"{names.Engine}.AddNow(kind: {Literals.Of(Destination(index).Kind)}, {order}{emission.Storage.Keep(Destination(index), Record(index))});",
        .. AfterCall,
    ];

    // Tells the engine where a fault would be, if the code can have one.
    private void Blame(Code? code)
    {
        if (code is { MayThrow: true } && emission.Site(routine.Name, code.Place) is var next && next != currentSite)
        {
            writer.Line($"{names.Engine}.Site = {next};");
            currentSite = next;
        }
    }
}
