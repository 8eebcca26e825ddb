namespace Compiled.Simulation.Hosting;

/// <summary>What a command has found, before it has a format.</summary>
/// <param name="Run">The results that it is mainly about, if there are such.</param>
internal sealed record Document(RunResult? Run)
{
    /// <summary>Sentences that come first, for people.</summary>
    public IReadOnlyList<string> Summary { get; init; } = [];

    /// <summary>The same for programs. A value is text, a number, or a dictionary of such.</summary>
    public IReadOnlyDictionary<string, object?> Facts { get; init; } = new Dictionary<string, object?>();

    public IReadOnlyList<ScenarioResult> Scenarios { get; init; } = [];

    public IReadOnlyList<Section> Sections { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = Run?.Warnings ?? [];
}

/// <summary>A table. Its leading columns of text are followed by numbers.</summary>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Title">What people read above it.</param>
/// <param name="Columns">Each one's name in JSON, and its heading.</param>
/// <param name="Rows">Text, numbers and truth values.</param>
internal sealed record Section(string Key, string Title, (string Key, string Heading)[] Columns, IReadOnlyList<object?[]> Rows);
