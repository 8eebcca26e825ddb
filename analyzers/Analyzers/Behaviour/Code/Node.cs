using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

internal enum Op
{
    Constant,

    /// <summary>A value that cannot be known. Its parts are evaluated for their effects.</summary>
    Opaque,

    /// <summary>Code whose effects cannot be known, which ends a run of the analysis.</summary>
    Lost,
    Clock,
    Global,
    Local,
    Element,
    Field,

    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Less,
    LessOrEqual,
    Equal,
    Not,
    Truncate,
    Floor,
    Min,
    Max,

    /// <summary>A function of <c>Math</c>, by name.</summary>
    Function,

    /// <summary><c>if</c>, <c>?:</c>, <c>&amp;&amp;</c> and <c>||</c>.</summary>
    Choose,
    Assign,

    /// <summary>Adds to its first part. <see cref="Node.Number"/> is 1, or -1 to subtract.</summary>
    Step,
    Block,

    /// <summary>A test, a body and a step.</summary>
    Loop,

    /// <summary>Runs a body with each item of a collection in a local, and gives the array of its values.</summary>
    Each,
    Return,
    Break,
    Continue,
    Throw,
    Call,

    Record,
    NewArray,
    ArrayOf,

    /// <summary>An element that a table has not set.</summary>
    Unset,

    /// <summary>Sets an element of a table's array, which may grow.</summary>
    Grow,

    /// <summary>Whether a table's array has an element.</summary>
    Has,

    /// <summary>The least index that a table's array has in a dimension, or with the flag the greatest.</summary>
    Extent,
    Length,
    NewQueue,
    Enqueue,
    Dequeue,
    Peek,
    Remove,
    Clear,

    Draw,
    Schedule,
    Cancel,

    /// <summary>Puts an activity on the candidate list.</summary>
    List,
    Stop,
}

/// <summary>The small language that a model's C# is translated into, so that the checks can run it.</summary>
internal sealed class Node(Op op, SyntaxNode? syntax, params Node[] parts)
{
    public static readonly Node Zero = Of(0);
    public static readonly Node One = Of(1);
    public static readonly Node Nothing = new(Op.Block, null);

    public Op Op { get; } = op;

    public SyntaxNode? Syntax { get; } = syntax;

    public Node[] Parts { get; } = parts;

    public double Number { get; init; }

    /// <summary>The number of a variable, a field, a dimension or an event.</summary>
    public int Index { get; init; }

    /// <summary>Whether C# computes it in a whole type. For a step: whether it gives the value from before.</summary>
    public bool Flag { get; init; }

    public string Name { get; init; } = "";

    public Procedure? Callee { get; init; }

    /// <summary>For the test and the action of an edge that is an attribute.</summary>
    public EdgeCode? Edge { get; init; }

    /// <summary>For an activity's test, and for what schedules its beginning or its end.</summary>
    public ActivityCode? Activity { get; init; }

    /// <summary>The variable that a place belongs to, or -1 if it is reached through a local.</summary>
    public int Root => Op switch { Op.Global => Index, Op.Element or Op.Field or Op.Length => Parts[0].Root, _ => -1 };

    public static Node Of(double number) => new(Op.Constant, null) { Number = number };

    public static Node Local(int index) => new(Op.Local, null) { Index = index };

    /// <summary>The tests that are joined by <c>&amp;&amp;</c> or <c>&amp;</c>.</summary>
    public static IEnumerable<Node> Conjuncts(Node test) =>
        (test.Op == Op.Choose && test.Parts[2].IsConstant(0)) || test.Op == Op.Min ? test.Parts.Take(2).SelectMany(Conjuncts) : [test];

    public bool IsConstant(double number) => Op == Op.Constant && Number == number;

    public bool SameAs(Node other) => Op == other.Op && Op is not (Op.Opaque or Op.Lost or Op.Draw) && Number.Equals(other.Number) && Index == other.Index && Name == other.Name
        && Callee == other.Callee && Parts.Length == other.Parts.Length && Parts.Zip(other.Parts, (mine, theirs) => mine.SameAs(theirs)).All(same => same);

    public Node With(Node[] newParts) => new(Op, Syntax, newParts) { Number = Number, Index = Index, Flag = Flag, Name = Name, Callee = Callee, Edge = Edge, Activity = Activity };

    /// <summary>Itself and all below it, with each method that it calls once.</summary>
    public List<Node> Descendants()
    {
        List<Node> all = [this];
        HashSet<Procedure>? seen = null;
        for (int i = 0; i < all.Count; i++)
        {
            all.AddRange(all[i].Parts);
            if (all[i].Callee is { } callee && (seen ??= []).Add(callee))
            {
                all.Add(callee.Body);
            }
        }

        return all;
    }
}

/// <summary>A method, or a routine with its edges. Its parameters are its first locals.</summary>
internal sealed class Procedure
{
    public Node Body { get; set; } = Node.Nothing;

    public int Locals { get; set; }
}
