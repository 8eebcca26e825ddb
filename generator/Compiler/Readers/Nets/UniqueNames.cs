using Compiled.Simulation.Compiler.Emit;

namespace Compiled.Simulation.Compiler.Readers.Nets;

/// <summary>Hands out names that differ from all earlier ones by more than letter case, since a table would take that for a slip.</summary>
internal sealed class UniqueNames(IEnumerable<string> takenAlready)
{
    private readonly HashSet<string> taken = new(takenAlready, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> attempts = [];

    public string Take(string wanted)
    {
        string name = wanted;
        while (!taken.Add(name))
        {
            name = wanted + "_" + Literals.Of(attempts[wanted] = (attempts.TryGetValue(wanted, out int last) ? last : 1) + 1);
        }

        return name;
    }
}
