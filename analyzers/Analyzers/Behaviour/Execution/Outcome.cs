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

    /// <summary>For the beginning or the end of an activity.</summary>
    public Member? Member { get; set; }

    /// <summary>Whether a scan has chosen it, so that it runs before anything else.</summary>
    public bool IsBeginning => Source == Source.Activity?.Beginning;

    /// <summary>For a beginning: the rest of the candidate list.</summary>
    public Member[] Candidates { get; init; } = [];

    /// <summary>Its time, in a zoned search and if no draw has a part in it.</summary>
    public double? Due { get; set; }

    public bool WinsTieWith(Appointment other) => IsBeginning != other.IsBeginning ? IsBeginning : Priority != other.Priority ? Priority < other.Priority : Order < other.Order;
}

/// <summary>A cancel, and the other matches, which must be due later than the one that it removed.</summary>
internal sealed record Cancellation(Appointment Removed, Appointment[] Later);

/// <summary>A read of a place, or with a writer a change.</summary>
/// <param name="Amount">What a step adds. It is unknown for any other change.</param>
internal readonly record struct Access(int Place, Node? Writer, Value Amount);

/// <summary>One way in which running a routine can go.</summary>
internal sealed class Outcome(Store store)
{
    public Store Store { get; } = store;

    public List<Appointment> Scheduled { get; } = [];

    public List<Cancellation> Cancelled { get; } = [];

    /// <summary>What it put on the candidate list.</summary>
    public List<Member> Listed { get; } = [];

    /// <summary>Empty unless the machine logs.</summary>
    public List<Access> Accesses { get; } = [];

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
