using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

internal enum RoutineRole
{
    Start,
    Event,
    Finish,

    /// <summary>The beginning of one.</summary>
    Activity,

    /// <summary>An override of a base module's routine, with edges in place of that one's.</summary>
    Override,
}

internal sealed record DeclaredRoutine(IMethodSymbol Method, RoutineRole Role)
{
    public EventSignature Signature { get; } = new(Method.Name, Method.Parameters.Select(parameter => new EventParameter(
        Literals.Identifier(parameter.Name), parameter.Type.ToCode(), parameter.DefaultCode(), parameter.IsParams, HasStableHash(parameter.Type, 0))).ToEquatable());

    /// <summary>Whether it is an event only because an activity ends with it.</summary>
    public bool IsOnlyAnEnd { get; init; }

    /// <summary>Whether it is an event of a base module.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Whether generated code can repeat its parameters. If not, there is an error about it already.</summary>
    public bool IsWellFormed => !Method.IsGenericMethod
        && Method.Parameters.All(parameter => parameter.Name.Length > 0 && IsKnown(parameter.Type))
        && Method.Parameters.Select(parameter => parameter.Name).Distinct().Count() == Method.Parameters.Length;

    /// <summary>The declaration that has the body.</summary>
    public SyntaxNode Syntax => (Method.PartialImplementationPart ?? Method).DeclaringSyntaxReferences[0].GetSyntax();

    public IEnumerable<AttributeData> EdgeAttributes => Method.GetAttributes().Where(RoutineReader.IsEdge);

    private static bool IsKnown(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsKnown(array.ElementType),
        INamedTypeSymbol named => named.TypeKind != TypeKind.Error && named.TypeArguments.All(IsKnown),
        _ => true,
    };

    private static bool HasStableHash(ITypeSymbol type, int depth) => type switch
    {
        { TypeKind: TypeKind.Enum or TypeKind.Array } => true,
        { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr } => true,
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => HasStableHash(nullable.TypeArguments[0], depth),
        INamedTypeSymbol { IsUnmanagedType: true } => true,
        INamedTypeSymbol { TypeKind: TypeKind.Class, SpecialType: SpecialType.None } named when named.SelfAndBases().All(level => level.GetMembers("GetHashCode").IsEmpty) => true,
        INamedTypeSymbol named when depth < 4 && (named.IsTupleType || (named.TypeKind is TypeKind.Struct or TypeKind.Class && !named.DeclaringSyntaxReferences.IsEmpty)) =>
            named.SelfAndBases().SelectMany(level => level.GetMembers()).OfType<IFieldSymbol>().Where(field => !field.IsStatic)
                .All(field => (named.IsValueType || field.IsReadOnly) && field.Type.TypeKind != TypeKind.Array && HasStableHash(field.Type, depth + 1)),
        _ => false,
    };
}

/// <summary>Finds a model's routines, and refuses the methods that cannot be one.</summary>
internal static class RoutineReader
{
    private static readonly RoutineRole[] Roles = [RoutineRole.Start, RoutineRole.Event, RoutineRole.Finish, RoutineRole.Activity];

    public static bool IsEdge(AttributeData attribute) => attribute.Is("Schedule") || attribute.Is("Cancel");

    public static List<DeclaredRoutine> Read(INamedTypeSymbol model, List<Problem> problems)
    {
        var routines = new List<DeclaredRoutine>();
        var names = new HashSet<string>();
        HashSet<string> ends = [.. model.GetMembers().Select(member => member.Attribute("Activity")?.Named("End")).OfType<string>()];
        foreach (IMethodSymbol method in model.SelfAndBases().SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>())
        {
            if (method.IsFromBaseModule(model) || (method.Has("Input") && method.HasNoBody() && method.GetAttributes().Length == 1))
            {
                continue;
            }

            RoutineRole[] roles = OverriddenRoutine(method) is null ? RolesOf(method) : method.GetAttributes().Any(IsEdge) || method.GetAttributes().Any(StateReader.IsTransition) ? [RoutineRole.Override] : [];
            bool isOnlyAnEnd = roles.Length == 0 && ends.Contains(method.Name);
            roles = isOnlyAnEnd ? [RoutineRole.Event] : roles;
            if (roles.Length == 0 && !method.GetAttributes().Any(attribute => IsEdge(attribute) || attribute.Is("Transition")))
            {
                continue;
            }

            bool inherited = !method.ContainingType.Is(model);
            string? fault = inherited ? $"is inherited from '{method.ContainingType.Name}'. Declare routines in the model's own class"
                : FaultOf(method, roles) ?? Clash(method, roles[0], routines, names);
            if (fault is not null)
            {
                problems.Add(new Problem(Rules.InvalidRoutine, SourcePlace.Of(inherited ? model : method), $"'{method.Name}' {fault}."));
            }

            // A faulty routine keeps its name, so that the edges into it are no further errors.
            if (!inherited && method.MethodKind == MethodKind.Ordinary && names.Add(method.Name))
            {
                routines.Add(new DeclaredRoutine(method, roles.Length == 1 ? roles[0] : RoutineRole.Event) { IsOnlyAnEnd = isOnlyAnEnd });
            }
        }

        return routines;
    }

    /// <summary>The events of base modules that a derived class can schedule and cancel.</summary>
    public static List<DeclaredRoutine> InheritedEvents(INamedTypeSymbol model) =>
    [
        .. model.SelfAndBases().SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().Where(method => method.IsFromBaseModule(model) && IsInheritable(method))
            .Where(method => model.GetMembers(method.Name).All(member => member.IsOverride))
            .GroupBy(method => method.Name, (_, same) => new DeclaredRoutine(same.First(), RoutineRole.Event) { IsInherited = true }),
    ];

    public static bool IsInheritable(IMethodSymbol method) =>
        method is { IsOverride: false, DeclaredAccessibility: Accessibility.Protected or Accessibility.ProtectedOrInternal or Accessibility.Public, ContainingType.IsSealed: false }
        && method.Has("Event") && method.ContainingType.Has("Module");

    private static RoutineRole[] RolesOf(IMethodSymbol method) => method.GetAttributes().IsEmpty ? []
        : [.. Roles.Where(role => method.Has(role.ToString()) || (role == RoutineRole.Event && (method.Has("Input") || method.Has("Timeout"))))];

    private static IMethodSymbol? OverriddenRoutine(IMethodSymbol method) => method.OverriddenMethod is not { } parent ? null
        : OverriddenRoutine(parent) ?? (parent.ContainingType.Has("Module") && RolesOf(parent).Length > 0 ? parent : null);

    private static string? FaultOf(IMethodSymbol method, RoutineRole[] roles) => method switch
    {
        _ when method.Has("Transition") && roles is not ([RoutineRole.Event] or [RoutineRole.Override]) => "has a transition, so it must be marked [Input] or [Event]",
        _ when method.Has("Timeout") && (method.Has("Input") || method.Has("Event") || method.Has("Transition") || !method.Parameters.IsEmpty) =>
            "runs when a timer expires, so it has no parameters and is neither an input nor an event",
        _ when roles is [RoutineRole.Override] && (method.GetAttributes().Any(StateReader.IsTransition) || RolesOf(OverriddenRoutine(method)!) is [RoutineRole.Activity or RoutineRole.Finish]) =>
            "is an override, which can replace only the edges of a start routine, an event or an input",
        _ when roles.Length == 0 => "has an edge, so it must be marked [Event] or [Start]",
        _ when roles.Length > 1 => "can be only one of [Start], [Event], [Activity] and [Finish]. To run an event at time 0, schedule it from the start routine",
        { MethodKind: not MethodKind.Ordinary } => "is not an ordinary method, so it cannot be a routine",
        { IsStatic: true } => "changes the state of one run, so it cannot be static",
        { IsGenericMethod: true } => "cannot be generic. Make the model generic instead",
        { IsAsync: true } => "takes no simulated time, so it cannot be async",
        { ReturnsVoid: false } when roles[0] != RoutineRole.Activity => "must return void",
        _ when roles[0] is RoutineRole.Start or RoutineRole.Finish && !method.Parameters.IsEmpty => "is called with no arguments, so it cannot have parameters",
        _ when roles[0] == RoutineRole.Finish && method.GetAttributes().Any(IsEdge) => "runs after the last event, so it cannot have edges",
        _ when method.Parameters.FirstOrDefault(CannotBeStored) is { } parameter =>
            $"cannot keep '{parameter.Name}' while it is pending. A ref, out, span or pointer parameter cannot be stored",
        _ => null,
    };

    private static bool CannotBeStored(IParameterSymbol parameter) =>
        parameter.RefKind is not (RefKind.None or RefKind.In) || parameter.Type.IsRefLikeType || parameter.Type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    private static string? Clash(IMethodSymbol method, RoutineRole role, List<DeclaredRoutine> earlier, HashSet<string> names) =>
        names.Contains(method.Name) ? "is the name of another routine. Edges find events by name, so each needs its own"
        : role is RoutineRole.Start or RoutineRole.Finish && earlier.Find(other => other.Role == role) is { } first ? $"is a second [{role}] routine, after '{first.Method.Name}'"
        : null;
}
