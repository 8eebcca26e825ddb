using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>Which events can run, if every condition can be true. Its nodes are units of code, so shared helpers are walked once.</summary>
internal sealed class EventFlow
{
    private readonly CodeIndex code;
    private readonly Dictionary<string, DeclaredRoutine> events;
    private readonly Dictionary<Unit, DeclaredRoutine> routines;

    public EventFlow(CodeIndex code, IEnumerable<Unit> observers)
    {
        this.code = code;
        events = code.Events.ToDictionary(routine => routine.Method.Name);
        routines = code.Declared.Routines.ToDictionary(BodyOf);

        // Code that is not seen may call whatever is not private.
        IEnumerable<Unit> open = code.Calls.Methods
            .Where(pair => !routines.ContainsKey(pair.Unit) && (pair.Method.DeclaredAccessibility != Accessibility.Private || !pair.Method.ExplicitInterfaceImplementations.IsEmpty))
            .Where(pair => pair.Method.ContainingType.SelfAndContainers().Any(type => type.Is(code.Type))).Select(pair => pair.Unit);
        IEnumerable<Unit> stop = code.Declared.StopWhen is { } stopWhen ? [code.Calls.Strings[stopWhen]] : [];
        Follow([.. code.Declared.Routines.Where(routine => routine.Role != RoutineRole.Event).Select(BodyOf), .. code.Calls.Initializers, .. code.Construction, .. observers, .. stop, .. open], Live);
    }

    /// <summary>The code that can run.</summary>
    public HashSet<Unit> Live { get; } = [];

    /// <summary>Whether the model has only events, and none of them can run.</summary>
    public bool IsStill => code.Events.Count > 0 && code.Declared.Activities.Count == 0 && !code.Events.Any(CanRun);

    public bool CanRun(DeclaredRoutine routine) => Live.Contains(BodyOf(routine));

    public Unit BodyOf(DeclaredRoutine routine) => code.UnitsOf(routine).First();

    /// <summary>Adds all that the roots lead to, and gives the events among what is new.</summary>
    public List<DeclaredRoutine> Follow(IEnumerable<Unit> roots, HashSet<Unit> seen)
    {
        List<Unit> found = [.. roots.Where(seen.Add)];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(After(found[i]).Where(seen.Add));
        }

        return [.. found.Where(routines.ContainsKey).Select(unit => routines[unit])];
    }

    // An event that is called counts as scheduled. That mistake has its own warning.
    public IEnumerable<Unit> After(Unit unit)
    {
        IEnumerable<Unit> next = unit.Lambdas.Concat(unit.Calls.Select(call => code.Calls.Of(call.Target)))
            .Concat(unit.BuiltIns.Where(use => use.Kind == BuiltInKind.Schedule && events.ContainsKey(use.Name)).Select(use => BodyOf(events[use.Name])))
            .Concat(unit.Operations.OfType<IInvocationOperation>().Where(call => code.IsEvent(call.TargetMethod)).Select(call => code.Calls.Of(call.TargetMethod.OriginalDefinition)));
        return !routines.TryGetValue(unit, out DeclaredRoutine? routine) ? next
            : next.Concat(code.UnitsOf(routine).Skip(1)).Concat(code.EdgesOf(routine).Where(edge => edge.Action == EdgeAction.Schedule && !edge.Destination.IsInherited).Select(edge => BodyOf(edge.Destination)));
    }
}
