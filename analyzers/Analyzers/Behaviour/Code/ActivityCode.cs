using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

/// <summary>An activity. Its beginning and its end are routines like any event, and its expressions see the beginning's locals.</summary>
/// <param name="end">For an activity with no end method, a routine that does nothing.</param>
/// <param name="written">Its condition as the user wrote it, or null for always.</param>
internal sealed class ActivityCode(RoutineCode begin, RoutineCode end, int parameters, int priority, Compiler.Graph.Code? written)
{
    private HashSet<int>? reads;

    public RoutineCode Begin { get; } = begin;

    public RoutineCode End { get; } = end;

    public string Label => Begin.Label;

    public int Parameters { get; } = parameters;

    public int Priority { get; } = priority;

    public string ConditionText => written?.Written ?? "true";

    /// <summary>Where its condition stands, or the activity if it has none.</summary>
    public SourcePlace Place => written?.Place ?? Begin.Place;

    public Node Condition { get; set; } = Node.One;

    /// <summary>The variables in its condition.</summary>
    public HashSet<int> Reads => reads ??= [.. Usage.ReadsOf(Condition)];

    /// <summary>Its beginning under its condition.</summary>
    public Node Attempt { get; set; } = Node.Nothing;

    /// <summary>What a scan schedules to make it begin.</summary>
    public Node Beginning { get; set; } = Node.Nothing;

    /// <summary>What schedules its end.</summary>
    public Node Ending { get; set; } = Node.Nothing;

    public Node? Weight { get; set; }

    /// <summary>The activities that it is drawn among, itself included.</summary>
    public IReadOnlyList<ActivityCode> Choice { get; set; } = [];

    /// <summary>For each parameter of a family, its first value and the one after its last.</summary>
    public IReadOnlyList<(Node First, Node Limit)> Ranges { get; set; } = [];

    /// <summary>Whether anything cancels it, so that the order in which its instances began matters.</summary>
    public bool IsCancelled { get; set; }
}
