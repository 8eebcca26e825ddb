namespace Compiled.Simulation;

/// <summary>A name, and values for some of a model's parameters, written as for <c>--set</c>.</summary>
public sealed class Scenario
{
    /// <summary>Makes a scenario.</summary>
    /// <param name="name">Null to name it after its values.</param>
    /// <param name="values">Each parameter, or path to one, with its value.</param>
    public Scenario(string? name, params (string Parameter, object? Value)[] values)
    {
        Values = [.. values.Select(pair => KeyValuePair.Create(pair.Parameter, ParameterValues.ToText(pair.Value)))];
        Name = name ?? (Values.Count == 0 ? "as given" : string.Join(", ", Settings));
    }

    /// <summary>What results call it.</summary>
    public string Name { get; }

    /// <summary>Its parameters, each with the text of its value.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Values { get; }

    internal IEnumerable<string> Settings => Values.Select(pair => $"{pair.Key}={pair.Value}");

    /// <summary>A scenario for each value of one parameter.</summary>
    public static IReadOnlyList<Scenario> Sweep<T>(string parameter, params T[] values) => [.. values.Select(value => new Scenario(null, (parameter, value)))];

    /// <summary>Every combination of one scenario from each list. The last list changes fastest.</summary>
    public static IReadOnlyList<Scenario> Grid(params IReadOnlyList<Scenario>[] lists) => lists.Aggregate((sofar, next) =>
        [.. sofar.SelectMany(_ => next, (a, b) => new Scenario($"{a.Name}, {b.Name}", [.. a.Values.Concat(b.Values).Select(pair => (pair.Key, (object?)pair.Value))]))]);

    /// <summary>Reads a CSV file with a row per scenario: perhaps a column <c>Scenario</c>, and one per parameter. An empty cell leaves a parameter as it is.</summary>
    /// <exception cref="ArgumentException">The file cannot be read, or a cell is wrong.</exception>
    public static IReadOnlyList<Scenario> Load(string path) => ScenarioFile.Read(path, null);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
