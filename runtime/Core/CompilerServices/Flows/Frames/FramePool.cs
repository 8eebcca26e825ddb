namespace Compiled.Simulation.CompilerServices;

/// <summary>A run's spare frames of one type.</summary>
internal sealed class FramePool(Type method)
{
    private static int types;

    private string? name;

    public int Free;

    /// <summary>The kind of entity that the method last started, and in which part.</summary>
    public (Part? Part, Census? Kind) LastKind;

    /// <summary>The method's name, from that of its state machine: <c>&lt;__Body_Name&gt;d__3</c>, or <c>&lt;&lt;Outer&gt;g__Name|0&gt;d</c> for a local function.</summary>
    public string Name => name ??= NameIn(method.Name);

    public static int NumberOf<TFrame>() => Numbered<TFrame>.Number;

    private static string NameIn(string type)
    {
        string name = type.Split(">g__")[^1].TrimStart('<').Split('>', '|', '`')[0];
        return name.StartsWith("__", StringComparison.Ordinal) && name.TrimStart('_') is ['B', 'o', 'd', 'y', '_', .. var original] ? original : name;
    }

    private static class Numbered<TFrame>
    {
        public static readonly int Number = Interlocked.Increment(ref types);
    }
}

/// <summary>A type of frame that a pool can make.</summary>
internal interface IPooled<TSelf>
{
    static abstract Type Method { get; }

    static abstract TSelf Create(FlowRun run, FramePool pool);
}
