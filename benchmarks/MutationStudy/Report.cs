using MutationStudy.Running;

namespace MutationStudy;

/// <summary>Writes the study's results as Markdown.</summary>
internal static class Report
{
    private static readonly Outcome[] Columns = [Outcome.Misbehaves, Outcome.Differs, Outcome.Equivalent];

    public static void Write(StudiedMutant[] all, TextWriter output)
    {
        StudiedMutant[] built = [.. all.Where(studied => studied.Verdict.Outcome != Outcome.DoesNotBuild)];
        output.WriteLine("| Mistake          | Mutants | Misbehave | flagged | Different | flagged | Equivalent | flagged |");
        output.WriteLine("|------------------|--------:|----------:|--------:|----------:|--------:|-----------:|--------:|");
        foreach (IGrouping<string, StudiedMutant> kind in built.GroupBy(studied => studied.Mutant.Kind).OrderBy(kind => kind.Key, StringComparer.Ordinal))
        {
            output.WriteLine(Row(kind.Key, [.. kind]));
        }

        output.WriteLine(Row("All", built));
        StudiedMutant[] bad = [.. built.Where(studied => studied.Verdict.Outcome == Outcome.Misbehaves)];
        int caught = bad.Count(studied => studied.IsFlagged);
        output.WriteLine();
        output.WriteLine(bad.Length == 0 ? "No mutant misbehaves." : $"Flagged at build time: {caught} of the {bad.Length} mutants that misbehave, {100.0 * caught / bad.Length:F1}%.");
        output.WriteLine($"Left out because they do not build: {all.Length - built.Length}.");
        List("Missed", bad.Where(studied => !studied.IsFlagged), studied => studied.Verdict.Symptom, output);
        List("Flagged without misbehaving", built.Except(bad).Where(studied => studied.IsFlagged), studied => $"{studied.Verdict.Outcome}, {string.Join(" ", studied.Warnings)}", output);
    }

    private static string Row(string title, StudiedMutant[] mutants) => $"| {title,-16} | {mutants.Length,7} |" + string.Concat(Columns.Select(outcome =>
    {
        StudiedMutant[] these = [.. mutants.Where(studied => studied.Verdict.Outcome == outcome)];
        return $" {$"{these.Length}".PadLeft(outcome == Outcome.Equivalent ? 10 : 9)} | {these.Count(studied => studied.IsFlagged),7} |";
    }));

    private static void List(string title, IEnumerable<StudiedMutant> mutants, Func<StudiedMutant, string> remark, TextWriter output)
    {
        string[] lines = [.. mutants.OrderBy(studied => studied.Model, StringComparer.Ordinal).ThenBy(studied => studied.Mutant.Line)
            .Select(studied => $"- {studied.Model}:{studied.Mutant.Line}, {studied.Mutant.Change}: {remark(studied)}")];
        if (lines.Length > 0)
        {
            output.WriteLine($"\n{title}:\n\n{string.Join('\n', lines)}");
        }
    }
}
