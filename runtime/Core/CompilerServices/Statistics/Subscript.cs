using System.ComponentModel;
using System.Globalization;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Names an element of an array or dictionary without building a string. The default names no element.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Subscript
{
    private readonly string? text;
    private readonly int rank;
    private readonly int i;
    private readonly int j;

    /// <summary>As in <c>Q[1]</c>.</summary>
    public Subscript(int i) => (rank, this.i) = (1, i);

    /// <summary>As in <c>T[1,2]</c>.</summary>
    public Subscript(int i, int j) => (rank, this.i, this.j) = (2, i, j);

    /// <summary>As in <c>T[text]</c>.</summary>
    public Subscript(string text) => this.text = text;

    /// <summary>The subscript in its brackets, or nothing.</summary>
    public override string ToString() => rank switch
    {
        1 => string.Create(CultureInfo.InvariantCulture, $"[{i}]"),
        2 => string.Create(CultureInfo.InvariantCulture, $"[{i},{j}]"),
        _ => text is null ? "" : $"[{text}]",
    };
}
