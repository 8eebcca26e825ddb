using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>An edge as its attribute gives it.</summary>
internal sealed class DeclaredEdge(AttributeData attribute, SyntaxNode syntax, DeclaredRoutine origin, DeclaredRoutine destination)
{
    public DeclaredRoutine Origin { get; } = origin;

    public DeclaredRoutine Destination { get; } = destination;

    public SyntaxNode Syntax { get; } = syntax;

    /// <summary>Whether it stands for the time between an activity's beginning and its end.</summary>
    public bool IsDuration { get; } = attribute.Is("Activity");

    public EdgeAction Action { get; } = !attribute.Is("Cancel") ? EdgeAction.Schedule : attribute.Named("All") is true ? EdgeAction.CancelAll : EdgeAction.Cancel;

    public int Priority { get; } = attribute.Is("Activity") ? 0 : attribute.Named("Priority") as int? ?? 0;

    public string? Stream { get; } = AttributeString.Named(attribute, "Stream")?.Value;

    public EmbeddedCode? Condition { get; } = attribute.Is("Activity") ? null : EmbeddedCode.Of(attribute, "If");

    public EmbeddedCode? Delay { get; } = EmbeddedCode.Of(attribute, attribute.Is("Activity") ? "Duration" : "After");

    public EmbeddedCode? Arguments { get; } = EmbeddedCode.Of(attribute, "With");

    public IEnumerable<EmbeddedCode> Codes => new[] { Condition, Delay, Arguments }.OfType<EmbeddedCode>();

    public string Misfit =>
        $"'{Destination.Method.Name}' takes " + (Destination.Method.Parameters.IsEmpty
            ? "no arguments"
            : $"({string.Join(", ", Destination.Method.Parameters.Select(parameter => parameter.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)))})");
}

/// <summary>Reads the edge attributes and finds their destinations.</summary>
internal static class EdgeReader
{
    /// <param name="complete">False if an attribute is itself a C# error, which the compiler reports.</param>
    public static List<DeclaredEdge> Read(Compilation compilation, List<DeclaredRoutine> routines, IEnumerable<DeclaredRoutine> inherited, List<Problem> problems, out bool complete)
    {
        complete = true;
        Dictionary<string, DeclaredRoutine> byName = inherited.Concat(routines).GroupBy(routine => routine.Method.Name).ToDictionary(same => same.Key, same => same.First());
        var edges = new List<DeclaredEdge>();
        foreach ((DeclaredRoutine origin, AttributeData attribute) in routines.SelectMany(routine => routine.EdgeAttributes, (routine, attribute) => (routine, attribute)))
        {
            if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive } name]
                || attribute.NamedArguments.Any(argument => argument.Value.Kind == TypedConstantKind.Error)
                || AttributeString.Argument(attribute, null) is not { } written)
            {
                complete = false;
            }
            else if (byName.TryGetValue(name.Value as string ?? "", out DeclaredRoutine? destination)
                && ((destination is { Role: RoutineRole.Event, IsOnlyAnEnd: false } && !destination.Method.Has("Timeout")) || (destination.Role == RoutineRole.Activity && attribute.Is("Cancel"))))
            {
                var edge = new DeclaredEdge(attribute, attribute.ApplicationSyntaxReference!.GetSyntax(), origin, destination);
                edges.Add(edge);
                if (edge is { Action: EdgeAction.Schedule, Arguments: null } && destination.Method.Parameters.Any(parameter => !parameter.IsOptional && !parameter.IsParams))
                {
                    problems.Add(new Problem(Rules.WrongArguments, SourcePlace.Of(written), $"{edge.Misfit}. Give them with With = \"...\"."));
                }
            }
            else if (compilation.GetSemanticModel(written.SyntaxTree).GetDiagnostics(written.Span).Any(Probe.IsError))
            {
                complete = false;
            }
            else
            {
                problems.Add(new Problem(Rules.UnknownEvent, SourcePlace.Of(written), NotAnEvent(name.Value as string ?? "", origin, destination, routines)));
            }
        }

        return edges;
    }

    private static string NotAnEvent(string name, DeclaredRoutine origin, DeclaredRoutine? routine, List<DeclaredRoutine> routines) =>
        routine is { Role: RoutineRole.Activity } ? $"'{name}' is an activity, which begins when its condition holds and cannot be scheduled."
        : routine is { IsOnlyAnEnd: true } ? $"'{name}' is the end of an activity. To cancel it, name the activity. To schedule it by itself as well, mark it [Event]."
        : routine?.Method.Has("Timeout") == true ? $"'{name}' runs when a state's timer expires, so it cannot be scheduled or cancelled."
        : routine is not null ? $"'{name}' is the [{routine.Role}] routine, which runs once and cannot be scheduled or cancelled."
        : origin.Method.ContainingType.GetMembers(name).Any(member => member is IMethodSymbol) ? $"'{name}' is not an event. Mark it [Event]."
        : $"There is no event '{name}'." + Suggestions.For(name, routines.Where(other => other.Role == RoutineRole.Event).Select(other => other.Method.Name));
}
