namespace Compiled.Simulation;

/// <summary>A change of state after an input or event has run. In a state for which it has no transition, it does not run at all.</summary>
/// <param name="from">The state in which it applies.</param>
/// <param name="to">The state that is entered, which may be the same one.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public class TransitionAttribute(object from, object to) : Attribute
{
    /// <summary>The state in which it applies.</summary>
    public object From { get; } = from;

    /// <summary>The state that is entered.</summary>
    public object To { get; } = to;

    /// <summary>A C# condition, tested after the method. The first transition that holds is taken.</summary>
    public string? If { get; set; }

    /// <summary>The chance that it is taken, as a C# expression. The method's transitions from one state share one draw.</summary>
    public string? Probability { get; set; }

    /// <summary>A method's name or a C# statement, which runs between leaving the one state and entering the other.</summary>
    public string? Then { get; set; }
}
