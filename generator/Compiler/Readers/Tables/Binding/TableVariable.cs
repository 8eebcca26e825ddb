using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

internal enum Lifetime
{
    /// <summary>Set by the initial row or a data table.</summary>
    State,

    /// <summary>First assigned elsewhere.</summary>
    Scratch,
    EventParameter,
    ActivityParameter,

    /// <summary>Given by the Parameter cell of an arc.</summary>
    ArcValue,
    LoopCounter,

    /// <summary>One position in the records of a queue.</summary>
    RecordField,
}

internal enum WriteKind
{
    Adds,
    StoresClock,
    Other,
}

/// <summary>A name that holds a value, and all that the table does with it.</summary>
internal sealed class TableVariable(string name, Stretch at, Lifetime lifetime, int rank)
{
    public string Name { get; } = name;

    /// <summary>What results and <c>--set</c> call it.</summary>
    public string Label => Declaration?.Label ?? Name;

    /// <summary>Where it is first assigned.</summary>
    public Stretch At { get; } = at;

    public Lifetime Lifetime { get; set; } = lifetime;

    /// <summary>Its number of indices.</summary>
    public int Rank { get; } = rank;

    public bool IsQueue { get; set; }

    /// <summary>For a queue, the positions of its records, once the first use has shown how many.</summary>
    public List<TableVariable> Fields { get; } = [];

    /// <summary>The value that <c>--set</c> can change. NaN if it must be given.</summary>
    public double? Setting { get; set; }

    public IReadOnlyList<(int[] Indices, double Value)>? Data { get; set; }

    public Declaration? Declaration { get; set; }

    /// <summary>Whether the table of variables makes it an integer.</summary>
    public bool DropsFractions => Declaration?.Type == DeclaredType.Whole;

    public List<(RoutineRole In, WriteKind Kind)> Writes { get; } = [];

    /// <summary>Every value that it is given.</summary>
    public List<Expr> Sources { get; } = [];

    /// <summary>Whether <c>TAV</c> or <c>AVE</c> asks for its average.</summary>
    public bool HasHistory { get; set; }

    /// <summary>Whether its value can reach an index or a loop's bound.</summary>
    public bool FeedsIndex { get; set; }

    /// <summary>Whether it is only ever a whole number of the size of an index.</summary>
    public bool IsIndex { get; set; }

    /// <summary>Whether it is a parameter that runs through a range.</summary>
    public bool IsCounted { get; set; }

    public Role Role => Declaration?.Role ?? (Lifetime, Writes.FindAll(write => write.In == RoutineRole.Event)) switch
    {
        (Lifetime.State or Lifetime.Scratch, []) when Writes.Exists(write => write.In == RoutineRole.Finish) && !IsQueue => Role.Result,
        (not Lifetime.State, _) or (_, []) => Role.None,
        (_, var changes) when changes.TrueForAll(change => change.Kind == WriteKind.Adds) => Role.Counter,
        (_, var changes) when changes.Exists(change => change.Kind == WriteKind.StoresClock) => Role.None,
        _ => Role.TimeAverage,
    };
}
