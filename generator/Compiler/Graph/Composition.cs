namespace Compiled.Simulation.Compiler.Graph;

/// <summary>What a module, or a model with parts, ports or states, has beyond its routines.</summary>
/// <param name="Inputs">Also those that only pass messages on, which are no routines.</param>
/// <param name="Inherited">The events of base modules that it may schedule and cancel.</param>
/// <param name="Overrides">Routines of base modules whose edges it replaces.</param>
/// <param name="ReachesIntoParts">Whether its code may change another module without a message.</param>
/// <param name="Answers">Each input and an output that it always leads to in no time, as other assemblies are told.</param>
internal sealed record Composition(
    EquatableArray<PartField> Parts,
    EquatableArray<Connection> Connections,
    EquatableArray<PortSignature> Inputs,
    StateGraph? States,
    EquatableArray<EventSignature> Inherited,
    EquatableArray<Routine> Overrides,
    bool ReachesIntoParts,
    string Answers)
{
    /// <summary>Null if the class shows no flows.</summary>
    public FlowGraph? Flows { get; init; }
}

/// <summary>How a class takes part in a model of parts.</summary>
/// <param name="Base">The nearest base class that is a module.</param>
/// <param name="IsOpen">Whether other classes can inherit from it.</param>
internal sealed record ModuleSurface(bool IsModel, string? Base, bool IsSealed, bool IsOpen, bool HasStates, EquatableArray<PortSignature> Outputs)
{
    public bool HasFlows { get; init; }

    /// <summary>The version of the hidden entry points through which other assemblies use a module.</summary>
    public const int Format = 1;

    public const string InputMark = "__Input_";
    public const string OutputMark = "__Output_";
    public const string OptionalMark = "__Optional_";
}

/// <param name="Modifiers">Those that an output's implementation must repeat.</param>
/// <param name="IsPublic">Whether other assemblies can name the types of its parameters.</param>
internal sealed record PortSignature(EventSignature Signature, string Modifiers, bool IsPublic, bool IsOptional)
{
    public string Name => Signature.Name;
}

/// <param name="Type">The module's class.</param>
/// <param name="CanCreate">Whether <c>new()</c> makes one.</param>
internal sealed record PartField(Variable Field, string Type, string TypeName, bool CanCreate, Code? Count, int Scope)
{
    public bool IsArray => Field.Container == Container.Array;
}

/// <param name="Message">The sending port's parameters.</param>
internal sealed record Connection(PortPath From, PortPath To, EquatableArray<ConnectionLoop> Loops, Code? Condition, Code? Delay, EventSignature Message, SourcePlace Place, int Scope);

/// <param name="Part">Null for the class's own port.</param>
/// <param name="Index">Null, in an array, for every element.</param>
internal sealed record PortPath(string? Part, bool IsInArray, Code? Index, string Port);

internal sealed record ConnectionLoop(string Variable, Code Range);
