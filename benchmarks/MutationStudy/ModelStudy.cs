using System.Collections.Immutable;
using Benchmarks;
using Compiled.Simulation.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MutationStudy.Mutating;
using MutationStudy.Running;

namespace MutationStudy;

/// <param name="Warnings">The ids of what the checks say about it and not about the original.</param>
internal sealed record StudiedMutant(string Model, Mutant Mutant, Verdict Verdict, string[] Warnings)
{
    public bool IsFlagged => Warnings.Length > 0;
}

/// <summary>Runs one model's mutants and, apart from that, checks them.</summary>
internal static class ModelStudy
{
    // Whatever the compiler would load from the package.
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(ModelMemberSuppressor).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(Activator.CreateInstance).Cast<DiagnosticAnalyzer>(),
    ];

    public static IReadOnlyList<StudiedMutant> Run(string model, string original, VerdictCache cache, TextWriter log)
    {
        Mutant[] mutants = [.. Mutations.Of(original)];
        Dictionary<string, Verdict> verdicts = cache.Get(model, original, [.. mutants.Select(mutant => mutant.Text)], texts => Judge(model, original, texts));
        string[] built = [original, .. mutants.Select(mutant => mutant.Text).Where(text => verdicts[text].Outcome != Outcome.DoesNotBuild)];
        Dictionary<string, Diagnostic[]> warnings = built.Zip(built.Chunk(Batch.Size).SelectMany(Check)).ToDictionary();
        foreach (Diagnostic warning in warnings[original])
        {
            log.WriteLine($"warning: {model} itself gets {warning.Id}, so that id flags none of its mutants: {warning.GetMessage(null)}");
        }

        string[] NewIds(Mutant mutant) =>
            [.. warnings.GetValueOrDefault(mutant.Text, []).Select(warning => warning.Id).Except(warnings[original].Select(warning => warning.Id)).Order(StringComparer.Ordinal)];
        return [.. mutants.Select(mutant => new StudiedMutant(model, mutant, verdicts[mutant.Text], NewIds(mutant)))];
    }

    private static IEnumerable<Verdict> Judge(string model, string original, string[] mutants)
    {
        var baseline = new Baseline(Batch.Load(model, [original])[0] ?? throw new InvalidOperationException($"{model} does not build on its own."));
        return mutants.Chunk(Batch.Size).SelectMany(texts => Batch.Load(model, texts)).Select(type => type is null ? new Verdict(Outcome.DoesNotBuild) : baseline.Judge(type));
    }

    // The analyzer sees the mutant as a user would have written it. It reads models itself, so it needs no generated code.
    private static IEnumerable<Diagnostic[]> Check(string[] texts)
    {
        Diagnostic[] found = [.. InMemory.Project(texts.Select(Batch.Parse)).WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult()];
        if (found.FirstOrDefault(diagnostic => !diagnostic.Id.StartsWith("CSIM", StringComparison.Ordinal)) is { } crash)
        {
            throw new InvalidOperationException($"The analyzer failed: {crash}");
        }

        ILookup<int?, Diagnostic> byMutant = found.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToLookup(Batch.NumberOf);
        return texts.Select((_, number) => byMutant[number].ToArray());
    }
}
