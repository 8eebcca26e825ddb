namespace Compiled.Simulation.CompilerServices;

/// <summary>A parameter's value for the parts that a path names. They do not exist until the run starts.</summary>
/// <param name="Path">May have <c>[*]</c> for every element.</param>
/// <param name="Parameter">Its name, for the results.</param>
/// <param name="Value">For the results.</param>
/// <param name="Apply">Is given each module.</param>
/// <param name="Unmatched">The fault if no part has the path.</param>
internal sealed record PartSetting(string Path, string Parameter, object? Value, Action<object> Apply, Func<Exception> Unmatched)
{
    public bool Matches(ReadOnlySpan<char> path)
    {
        ReadOnlySpan<char> pattern = Path;
        while (pattern.IndexOf('*') is >= 0 and int star)
        {
            if (!path.StartsWith(pattern[..star]))
            {
                return false;
            }

            path = path[star..].TrimStart("0123456789");
            pattern = pattern[(star + 1)..];
        }

        return path.SequenceEqual(pattern);
    }
}
