namespace Compiled.Simulation;

/// <summary>Sends the messages of one port to another. A port is <c>Own</c>, <c>part.Port</c>, <c>parts[k].Port</c> or <c>parts[*].Port</c>.</summary>
/// <param name="from">A part's output, or a port of this class.</param>
/// <param name="to">A part's input, or a port of this class.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ConnectAttribute(string from, string to) : Attribute
{
    /// <summary>The port that sends.</summary>
    public string From { get; } = from;

    /// <summary>The port that receives.</summary>
    public string To { get; } = to;

    /// <summary>Repeats the connection, as in <c>k in 0..(Stations - 1)</c>. Several ranges are separated by commas.</summary>
    public string? For { get; set; }

    /// <summary>Which messages pass, as a C# expression that can use the sending port's parameters.</summary>
    public string? If { get; set; }

    /// <summary>A delay, as a C# expression. The message then arrives as an ordinary event.</summary>
    public string? After { get; set; }
}
