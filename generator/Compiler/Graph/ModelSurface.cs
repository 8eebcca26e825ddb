namespace Compiled.Simulation.Compiler.Graph;

/// <summary>The generated members that a user's code may call. They exist even while the model has errors.</summary>
/// <param name="Prefix">Starts every other generated name. No name in the model starts with it.</param>
/// <param name="TakenNames">The names among the built-ins and generated methods that the user has for something else.</param>
/// <param name="CodedEvents">The events that get <c>ScheduleX</c> and <c>CancelX</c> methods.</param>
/// <param name="CodedActivities">The activities that get <c>ListX</c> and <c>CancelX</c> methods.</param>
/// <param name="CanCreate">Whether <c>new()</c> makes a model.</param>
internal sealed record ModelSurface(
    TypeShape Type,
    string Prefix,
    EquatableArray<BuiltIn> BuiltIns,
    EquatableArray<string> TakenNames,
    EquatableArray<EventSignature> CodedEvents,
    EquatableArray<EventSignature> CodedActivities,
    bool CanCreate)
{
    /// <summary>Null for a model that has no parts, ports or states.</summary>
    public ModuleSurface? Module { get; init; }

    /// <summary>The initializers that tell the runtime the model's unit of time, if it has one.</summary>
    public string? TimeUnit { get; init; }

    public bool IsModel => Module?.IsModel != false;

    public bool IsFree(string name) => !TakenNames.Contains(name);
}

/// <summary>A member of <c>Sim</c>, which each model repeats.</summary>
/// <param name="Parameters">The parameter list in its brackets, or empty for a property.</param>
/// <param name="Arguments">The argument list that passes them on.</param>
internal sealed record BuiltIn(string Name, string Type, string Parameters, string Arguments)
{
    /// <summary>What it computes, if it needs no run.</summary>
    public string? Formula { get; init; }
}

/// <param name="Declarations">The partial declaration of each containing type, then of the model.</param>
/// <param name="Reference">How to name the type in generated code.</param>
/// <param name="FileName">Unique in the project, also ignoring case.</param>
/// <param name="IsVisible">Whether a generated <c>Main</c> can name it.</param>
internal sealed record TypeShape(
    string Name,
    string FullName,
    string Namespace,
    EquatableArray<string> Declarations,
    string Reference,
    string FileName,
    bool IsVisible);

/// <summary>What surrounds a declaration in its file: the file itself, then each namespace.</summary>
internal sealed record FileScope(EquatableArray<ScopeLevel> Levels)
{
    public static FileScope Bare(TypeShape type) =>
        new(new[] { "", type.Namespace }.Distinct().Select(name => new ScopeLevel(name, default)).ToEquatable());
}

internal sealed record ScopeLevel(string Namespace, EquatableArray<string> Usings);
