using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

internal enum FaultKind
{
    NegativeCount,
    EmptyQueue,
    NegativeDelay,
    ImpossibleDistribution,
    IndexOutside,
    BrokenInvariant,
}

/// <param name="Place">The place in the state that it concerns, or the number of the invariant.</param>
internal sealed record Fault(FaultKind Kind, Node Node, int Place, string Detail);

/// <summary>What a draw can still give: one value, or any strictly between two.</summary>
/// <param name="Typical">The size of an ordinary value, where there is no upper limit.</param>
internal readonly record struct DrawLimits(double Low, double High, double Typical);

/// <summary>A scheduled event.</summary>
/// <param name="Source">The edge or call that scheduled it.</param>
/// <param name="Order">Its rank among all that its run has scheduled.</param>
internal sealed class Appointment(Node source, int priority, int order)
{
    public Node Source { get; } = source;

    public int Event => Source.Index;

    public int Priority { get; } = priority;

    public int Order { get; } = order;

    public Value Delay { get; set; }

    public Value[] Arguments { get; set; } = [];

    /// <summary>Equal for instances of one event with the same arguments.</summary>
    public ulong Identity { get; set; }

    public bool WinsTieWith(Appointment other) => Priority != other.Priority ? Priority < other.Priority : Order < other.Order;
}

/// <summary>A cancel, and the other matches, which must be due later than the one that it removed.</summary>
internal sealed record Cancellation(Appointment Removed, Appointment[] Later);

/// <summary>One way in which running a routine can go.</summary>
internal sealed class Outcome(Store store)
{
    public Store Store { get; } = store;

    public List<Appointment> Scheduled { get; } = [];

    public List<Cancellation> Cancelled { get; } = [];

    public List<DrawLimits> Draws { get; } = [];

    /// <summary>The places that it wrote to.</summary>
    public List<int> Touched { get; } = [];

    public List<Fault> Faults { get; } = [];

    /// <summary>The code that could not be followed, if the run met any.</summary>
    public Node? Lost { get; set; }

    /// <summary>Whether the routine did not finish: by a fault, an exception or lost code.</summary>
    public bool IsCutShort { get; set; }

    public bool Stops { get; set; }

    /// <summary>Whether it could have gone another way.</summary>
    public bool HadChoice { get; set; }

    /// <summary>Whether some values of a draw were left untried.</summary>
    public bool IsSample { get; set; }

    public Value Result { get; set; }

    /// <summary>A digest of the values that it read.</summary>
    public ulong Context { get; set; }
}
