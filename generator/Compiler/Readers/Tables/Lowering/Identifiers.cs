using Compiled.Simulation.Compiler.Emit;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Hands out the identifiers of a table's class. No name of the user's reaches C# by another way.</summary>
internal sealed class Identifiers(IEnumerable<string> takenAlready)
{
    private static readonly string[] Reserved =
    [
        "Run", "Replicate", "Sim", "Cells", "Math", "Fifo", "Tally", "RandomStream", "History", "RecordLists", "NumberFile", "Scan", "nameof", "var", "global",
        "Distribution", "Tes", "RecordedTrace", "TraceEnd", "PoissonArrivals", "ModulatedPoisson",
        "Equals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "Finalize", "ReferenceEquals",
    ];

    private readonly HashSet<string> taken = [.. Reserved, .. takenAlready];
    private readonly Dictionary<string, int> attempts = [];
    private readonly Dictionary<(string Purpose, object Key), string> given = [];

    /// <summary>For the members of an enum, which nothing generated can clash with.</summary>
    public static Identifiers OfEnum()
    {
        var identifiers = new Identifiers(["value__"]);
        identifiers.taken.ExceptWith(Reserved);
        return identifiers;
    }

    public bool IsTaken(string name) => taken.Contains(name);

    /// <summary>The same identifier whenever the purpose and the key are the same.</summary>
    public string For(string purpose, object key, string wanted) =>
        given.TryGetValue((purpose, key), out string? identifier) ? identifier : given[(purpose, key)] = Fresh(wanted);

    /// <summary>The same for something that code will call through generated methods, whose names must be free too.</summary>
    public string For(string purpose, object key, string wanted, string[] prefixes)
    {
        string name = Fresh(wanted);
        while (prefixes.Any(prefix => taken.Contains(prefix + name.TrimStart('@'))))
        {
            name = Fresh(wanted);
        }

        taken.UnionWith(prefixes.Select(prefix => prefix + name.TrimStart('@')));
        return given[(purpose, key)] = name;
    }

    public string Fresh(string wanted)
    {
        string stem = TableNames.IdentifierFor(wanted);
        string name = stem;
        while (!taken.Add(name))
        {
            name = stem + "_" + Literals.Of(attempts[stem] = (attempts.TryGetValue(stem, out int last) ? last : 1) + 1);
        }

        return Literals.Identifier(name);
    }
}
