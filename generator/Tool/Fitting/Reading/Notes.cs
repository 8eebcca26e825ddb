using static System.FormattableString;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>What the reader skipped and what it assumed.</summary>
internal sealed class Notes
{
    private const int Examples = 3;

    private readonly List<string> remarks = [];
    private readonly Dictionary<string, (int Count, List<string> Places)> skipped = [];

    public IEnumerable<string> All => skipped
        .Select(pair => Invariant($"Skipped {pair.Value.Count} {pair.Key.Replace("(s)", pair.Value.Count == 1 ? "" : "s")}: {string.Join(", ", pair.Value.Places)}{(pair.Value.Count > Examples ? ", ..." : ".")}"))
        .Concat(remarks);

    public void Add(string remark) => remarks.Add(remark);

    /// <param name="what">A noun with "(s)" for its plural.</param>
    /// <param name="place">Where it is.</param>
    public void Skip(string what, string place)
    {
        (int count, List<string> places) = skipped.GetValueOrDefault(what, (0, []));
        if (count < Examples)
        {
            places.Add(place);
        }

        skipped[what] = (count + 1, places);
    }
}
