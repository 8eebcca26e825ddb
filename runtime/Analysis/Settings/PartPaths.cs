using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Reads the path of a part, such as <c>line[2].robot</c> or <c>line[*].robot</c>.</summary>
internal static class PartPaths
{
    /// <summary>The path as the runtime writes it, and the class at its end.</summary>
    public static (string Path, ModelInfo Module) Follow(string subject, string path, ModelInfo model)
    {
        List<string> steps = [];
        foreach (string step in path.Split('.', StringSplitOptions.TrimEntries))
        {
            int bracket = step.EndsWith(']') ? step.IndexOf('[', StringComparison.Ordinal) : -1;
            string name = bracket < 0 ? step : step[..bracket];
            PartInfo part = model.Parts.FirstOrDefault(part => part.Name == name)
                ?? throw new UsageException($"{subject}: {model.Name} has no part '{name}'.{Spelling.Suggest(name, model.Parts.Select(part => part.Name))}");
            steps.Add((part.IsArray, bracket < 0 ? null : step[(bracket + 1)..^1].Trim()) switch
            {
                (false, null) => name,
                (false, _) => throw new UsageException($"{subject}: {name} is not an array."),
                (true, null) => throw new UsageException($"{subject}: {name} is an array. Write {name}[0] for one of its parts, or {name}[*] for all."),
                (true, "*") => name + "[*]",
                (true, var index) => Invariant($"{name}[{Numbers.Whole(subject, index, 0, int.MaxValue)}]"),
            });
            model = part.Module();
        }

        return (string.Join('.', steps), model);
    }
}
