using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Takes what the judges of one search object to. In an exact search that becomes a warning, once its run has been shown to be possible.</summary>
internal sealed class Verdicts(bool isExact, Budget budget)
{
    private const int MostFindings = 8;
    private const int MostAttempts = 6;
    private const int LongestSequence = 40;

    private readonly Dictionary<(string Rule, object Subject), int> attempts = [];

    public List<Finding> Findings { get; } = [];

    public bool SuspectsAny => attempts.Count > 0;

    /// <summary>Whether anything was objected to under a rule, shown or not. Then its opposite is not proved.</summary>
    public bool Suspects(DiagnosticDescriptor rule, object? subject = null) =>
        subject is null ? attempts.Keys.Any(key => key.Rule == rule.Id) : attempts.ContainsKey((rule.Id, subject));

    /// <summary>Whether it is worth looking for another example.</summary>
    public bool Wants(DiagnosticDescriptor rule, object subject) => !attempts.TryGetValue((rule.Id, subject), out int count) || (isExact && count < MostAttempts);

    /// <param name="describe">Is given the sequence of events as text.</param>
    public void Object(DiagnosticDescriptor rule, object subject, State state, Func<string, Finding> describe)
    {
        if (!Wants(rule, subject))
        {
            return;
        }

        attempts[(rule.Id, subject)] = (attempts.TryGetValue((rule.Id, subject), out int count) ? count : 0) + 1;
        List<State> path = state.Path();
        budget.Left -= 50L * path.Count;
        if (isExact && Findings.Count < MostFindings && Timeline.WitnessOf(state) is { } witness)
        {
            attempts[(rule.Id, subject)] = MostAttempts;
            Findings.Add(describe(SequenceOf(path)) with { Witness = witness });
        }
    }

    public static string NameOf(State state) => NameOf(state.Routine, state.Fired?.Arguments ?? []);

    public static string NameOf(RoutineCode routine, Value[] arguments) =>
        routine.Label + (Array.Exists(arguments, argument => argument.IsExact && argument.IsWhole) ? $"({string.Join(", ", arguments.Select(argument => argument.IsWhole ? argument.ToString() : "_"))})" : "");

    public static SourcePlace PlaceOf(EdgeCode edge) => edge.Edge.Condition?.Place ?? edge.Edge.Place;

    public static IReadOnlyList<(string Routine, int Index)> Addresses(IEnumerable<EdgeCode> edges) => [.. edges.Select(edge => (edge.Origin.Name, edge.Position))];

    private static string SequenceOf(List<State> path)
    {
        List<string> names = [.. path.Skip(path.Count > 1 ? 1 : 0).Select(NameOf)];
        return string.Join(", ", names.Count <= LongestSequence ? names
            : [.. names.Take(LongestSequence / 4), FormattableString.Invariant($"... {names.Count - (LongestSequence * 3 / 4)} more ..."), .. names.Skip(names.Count - (LongestSequence / 2))]);
    }
}
