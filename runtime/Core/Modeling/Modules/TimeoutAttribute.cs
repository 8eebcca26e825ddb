namespace Compiled.Simulation;

/// <summary>Gives a state a timer, which starts each time that the state is entered. The method runs when it expires, and then the transition.</summary>
/// <param name="from">The state that has the timer.</param>
/// <param name="to">The state that is entered, which may be the same one.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class TimeoutAttribute(object from, object to) : TransitionAttribute(from, to)
{
    /// <summary>The timer's length, as a C# expression. Of several timeouts from one state, only the first has it.</summary>
    public string? After { get; set; }

    /// <summary>In place of <see cref="After"/>: the time at which it expires.</summary>
    public string? At { get; set; }

    /// <summary>Among timers and events due at the same time, the lower priority runs first.</summary>
    public int Priority { get; set; }
}
