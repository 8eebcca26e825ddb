using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The places in a model's scan whose conditions may have become true. A place is an activity, a family or a random choice.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Agenda
{
    private MarkSet marks;

    /// <summary>Starts with every place marked.</summary>
    public Agenda(int places)
    {
        marks = new MarkSet(places);
        marks.AddAll();
    }

    /// <summary>Whether nothing needs a test.</summary>
    public readonly bool IsEmpty => marks.IsEmpty;

    /// <summary>Whether a sprint has left a scan unfinished, which must go on whatever is due.</summary>
    public bool IsUnderway { get; set; }

    /// <summary>Marks some of the 64 places of one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int word, ulong places) => marks.Add(word, places);

    /// <summary>Notes that nothing can begin at a marked place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int place) => marks.Remove(place);

    /// <summary>The next marked place in this pass, or else the first of the next pass, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Next(int from) => marks.IsEmpty ? -1 : marks.Next(from) is >= 0 and int place ? place : marks.Next(0);
}
