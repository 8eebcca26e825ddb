using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using MutationStudy.Running;

namespace MutationStudy;

/// <summary>Keeps what the runs showed, so that a change of the checks repeats only the checks.</summary>
internal sealed class VerdictCache(string root)
{
    private readonly string folder = Path.Combine(root, "artifacts", "mutation-study");

    // A verdict is as old as the code that gave it.
    private readonly string method = string.Concat(
        Directory.GetFiles(Path.Combine(root, "benchmarks", "MutationStudy", "Running"), "*.cs").Order(StringComparer.Ordinal).Select(File.ReadAllText));

    /// <summary>Each mutant's verdict, by its text.</summary>
    /// <param name="judge">Gives the verdicts that are missing, in order.</param>
    public Dictionary<string, Verdict> Get(string model, string original, string[] mutants, Func<string[], IEnumerable<Verdict>> judge)
    {
        string path = Path.Combine(folder, model + ".json");
        Dictionary<string, Verdict> known = File.Exists(path) ? JsonSerializer.Deserialize<Dictionary<string, Verdict>>(File.ReadAllText(path))! : [];
        string Key(string mutant) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(method + original + mutant)));
        string[] missing = [.. mutants.Where(mutant => !known.ContainsKey(Key(mutant)))];
        if (missing.Length > 0)
        {
            foreach ((string mutant, Verdict verdict) in missing.Zip(judge(missing)))
            {
                known[Key(mutant)] = verdict;
            }

            // Moved into place, so that an interrupted study leaves no half of a file.
            Directory.CreateDirectory(folder);
            File.WriteAllText(path + ".new", JsonSerializer.Serialize(mutants.Select(Key).ToDictionary(key => key, key => known[key])));
            File.Move(path + ".new", path, overwrite: true);
        }

        return mutants.ToDictionary(mutant => mutant, mutant => known[Key(mutant)]);
    }
}
