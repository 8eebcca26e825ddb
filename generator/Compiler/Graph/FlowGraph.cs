namespace Compiled.Simulation.Compiler.Graph;

/// <summary>What a class with flows has beyond its routines.</summary>
/// <param name="Effects">What any of its flows may change between two waits.</param>
/// <param name="Facilities">The members that hold resources, stores and the like.</param>
/// <param name="Uses">Each flow method with a flow that it calls, or a facility that it mentions.</param>
/// <param name="ChangesCapacities">Whether any code but the start routine's sets a resource's capacity.</param>
internal sealed record FlowGraph(
    EquatableArray<FlowSource> Sources,
    RoutineEffects Effects,
    EquatableArray<WaitCondition> Conditions,
    EquatableArray<Variable> Facilities,
    EquatableArray<FlowUse> Uses,
    EquatableArray<StationUse> Stations,
    bool ChangesCapacities);

/// <param name="Kind">What its entities are reported as.</param>
/// <param name="Call">Calls the flow method.</param>
/// <param name="RateStream">The stream that a schedule of rates draws from.</param>
internal sealed record FlowSource(string Method, string Kind, Code Call, Code? Every, Code? First, Code? Batch, Code? Limit, Code? Rate, Code? Scale, string? RateStream, SourcePlace Place, int Scope);

/// <summary>The constants that a call gives a member that knows stations. Null stands for one that is not given or not constant.</summary>
internal sealed record StationUse(string Member, string? From, string? To, double? Length, string Routine, SourcePlace Place);

internal sealed record FlowUse(string Flow, string Target, bool IsFacility);

/// <summary>A condition that a flow waits for.</summary>
/// <param name="Field">The generated field that holds its test.</param>
/// <param name="StateType">The type in which a waiter keeps the locals that it reads.</param>
/// <param name="Compared">The plain variables that it reads, of which a copy shows whether they have changed.</param>
/// <param name="Others">The other variables that it reads. Facilities are not among them, since they tell of their own changes.</param>
/// <param name="IsPolled">Whether it may change without a visible write.</param>
/// <param name="IsAlike">Whether it is the same for every waiter.</param>
internal sealed record WaitCondition(string Field, string StateType, EquatableArray<Variable> Compared, EquatableArray<string> Others, bool IsPolled, bool IsAlike, SourcePlace Place);
