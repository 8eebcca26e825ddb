using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>An activity as its attribute gives it.</summary>
internal sealed class DeclaredActivity(AttributeData attribute, DeclaredRoutine routine, DeclaredRoutine? end)
{
    public DeclaredRoutine Routine { get; } = routine;

    public DeclaredRoutine? End { get; } = end;

    /// <summary>From its beginning to its end routine, or to itself if it has none.</summary>
    public DeclaredEdge Edge { get; } = new(attribute, attribute.ApplicationSyntaxReference!.GetSyntax(), routine, end ?? routine);

    public EmbeddedCode? Condition { get; } = EmbeddedCode.Of(attribute, "If");

    public EmbeddedCode? Over { get; } = EmbeddedCode.Of(attribute, "Over");

    public EmbeddedCode? Weight { get; } = EmbeddedCode.Of(attribute, "Weight");

    public int Priority { get; } = attribute.Named("Priority") as int? ?? 0;

    /// <summary>The end routine's last parameter, if the activity returns a value for it.</summary>
    public EventParameter? Result => !Routine.Method.ReturnsVoid && End?.Signature.Parameters is [.., var last] ? last : null;

    /// <summary>Whether the end routine is given the activity's own arguments, before any result.</summary>
    public bool PassesOwnArguments => Edge.Arguments is null && End?.Method.Parameters.Length > (Routine.Method.ReturnsVoid ? 0 : 1);

    /// <summary>The strings that are not part of its edge.</summary>
    public IEnumerable<EmbeddedCode> Codes => new[] { Condition, Weight, Over }.OfType<EmbeddedCode>();
}

/// <summary>Reads the activity attributes, and refuses those that do not fit their methods or the scanning rule.</summary>
internal static class ActivityReader
{
    public static ScanRule RuleOf(AttributeData model) =>
        model.NamedArguments.FirstOrDefault(argument => argument.Key == "Scan").Value is { Kind: TypedConstantKind.Enum, Value: int rule and >= 0 and <= (int)ScanRule.CandidateList } ? (ScanRule)rule : default;

    /// <param name="complete">False if an attribute is itself a C# error, which the compiler reports.</param>
    public static List<DeclaredActivity> Read(Compilation compilation, List<DeclaredRoutine> routines, ScanRule rule, List<Problem> problems, out bool complete)
    {
        complete = true;
        Dictionary<string, DeclaredRoutine> byName = routines.ToDictionary(routine => routine.Method.Name);
        var activities = new List<DeclaredActivity>();
        foreach (DeclaredRoutine routine in routines.Where(routine => routine.Role == RoutineRole.Activity))
        {
            AttributeData attribute = routine.Method.Attribute("Activity")!;
            AttributeString? name = AttributeString.Named(attribute, "End");
            DeclaredRoutine? end = name is not null && byName.TryGetValue(name.Value, out DeclaredRoutine? found) ? found : null;
            if (attribute.NamedArguments.Any(argument => argument.Value.Kind == TypedConstantKind.Error) || (name is not null && end is null && HasError(compilation, attribute)))
            {
                complete = false;
            }
            else if (name is not null && end?.Role != RoutineRole.Event)
            {
                problems.Add(new Problem(Rules.UnknownEvent, name.Place, end is not null
                    ? $"'{name.Value}' is marked [{end.Role}], so it cannot also be an activity's end."
                    : $"There is no method '{name.Value}' to end the activity with."
                        + Suggestions.For(name.Value, routine.Method.ContainingType.GetMembers().OfType<IMethodSymbol>().Select(method => method.Name))));
            }
            else
            {
                var activity = new DeclaredActivity(attribute, routine, end);
                activities.Add(activity);
                if ((ScanFault(activity, rule) ?? EndFault(compilation, activity)) is var (property, cause))
                {
                    problems.Add(new Problem(Rules.InvalidActivity, SourcePlace.Of(AttributeString.Argument(attribute, property) ?? activity.Edge.Syntax), $"'{routine.Method.Name}' {cause}."));
                }
            }
        }

        return activities;
    }

    /// <summary>What only shows once the strings have been bound.</summary>
    public static IEnumerable<Problem> CheckRanges(IEnumerable<DeclaredActivity> activities) => activities
        .Where(activity => activity.Over is { } over && over.Nodes.Count != activity.Routine.Method.Parameters.Length)
        .Select(activity => new Problem(Rules.InvalidActivity, activity.Over!.Source.Place, FormattableString.Invariant(
            $"Over needs one range for each parameter. '{activity.Routine.Method.Name}' has {activity.Routine.Method.Parameters.Length}, but Over gives {activity.Over.Nodes.Count}.")));

    private static bool HasError(Compilation compilation, AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } syntax && compilation.GetSemanticModel(syntax.SyntaxTree).GetDiagnostics(syntax.Span).Any(Probe.IsError);

    private static (string Property, string Cause)? ScanFault(DeclaredActivity activity, ScanRule rule) => (activity, rule) switch
    {
        ({ Over: not null }, _) when activity.Routine.Method.Parameters.Any(parameter => parameter.Type.SpecialType != SpecialType.System_Int32) =>
            ("Over", "is a family, so its parameters must be of type int"),
        ({ Over: null, Routine.Method.Parameters.IsEmpty: false }, not ScanRule.CandidateList) =>
            ("Over", "has parameters, so the scan must know their values. Give a range for each, such as Over = \"0..Stations\""),
        ({ Weight: not null, Over: not null }, _) => ("Weight", "is a family, so it cannot have a weight. Draw the member in an activity of its own"),
        ({ Weight: not null }, ScanRule.CandidateList) => ("Weight", "cannot have a weight, since the candidate list alone decides what begins"),
        ({ Priority: not 0 }, ScanRule.CandidateList) => ("Priority", "cannot have a priority, since the candidate list alone gives the order"),
        _ => null,
    };

    private static (string Property, string Cause)? EndFault(Compilation compilation, DeclaredActivity activity)
    {
        IMethodSymbol begin = activity.Routine.Method;
        if (activity.End?.Method is not { } end)
        {
            return activity.Edge.Arguments is not null ? ("With", "has no End method to give these arguments to") : begin.ReturnsVoid ? null : ("End", "returns a value, but has no End method to take it");
        }

        if (activity.Edge.Arguments is not null)
        {
            return begin.ReturnsVoid ? null : ("With", $"returns a value for '{end.Name}', so it cannot also have With");
        }

        ITypeSymbol[] own = [.. activity.PassesOwnArguments ? begin.Parameters.Select(parameter => parameter.Type) : []];
        ITypeSymbol[] given = begin.ReturnsVoid ? own : [.. own, begin.ReturnType];
        if (given.Length != end.Parameters.Length || given.Where((type, i) => !compilation.HasImplicitConversion(type, end.Parameters[i].Type)).Any())
        {
            IEnumerable<string> offered = begin.Parameters.Select(parameter => parameter.Type).Concat(begin.ReturnsVoid ? [] : [begin.ReturnType]).Select(type => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
            return ("End", $"can give its end ({string.Join(", ", offered)}), but {activity.Edge.Misfit}. Return the value from the activity, or give the arguments with With = \"...\"");
        }

        return activity.Result is { } result && activity.Routine.Signature.Parameters.Any(parameter => parameter.Name == result.Name)
            ? ("End", $"has a parameter '{result.Name}', so '{end.Name}' needs another name for the value that it returns")
            : null;
    }
}
