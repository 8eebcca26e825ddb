namespace MutationStudy.Running;

internal enum Outcome
{
    DoesNotBuild,
    Equivalent,
    Differs,
    Misbehaves,
}

internal sealed record Verdict(Outcome Outcome, string Symptom = "");

/// <summary>The original's runs, against which a mutant's are judged. Nothing here knows of the checks.</summary>
internal sealed class Baseline
{
    private const int Seeds = 3;
    private const int OriginalEvents = 10_000;
    private const int MutantEvents = 4 * OriginalEvents;

    private readonly double?[] endTimes;
    private readonly Recording[] originals;
    private readonly Symptoms symptoms;

    public Baseline(Type original)
    {
        // Past its own end time if it can, since a few dozen events show neither a stall nor growth.
        endTimes = [.. Enumerable.Range(1, Seeds).Select(seed => Watcher.Record(original, seed, double.PositiveInfinity, OriginalEvents)).Select(run => run.Ending switch
        {
            Ending.CutOff => run.End,
            Ending.Faulted => (double?)null,
            _ => double.PositiveInfinity,
        })];
        originals = Run(original);
        symptoms = new Symptoms(originals, endsByItself: endTimes.Contains(double.PositiveInfinity));
        if (Judge(original) is { Outcome: not Outcome.Equivalent } verdict)
        {
            throw new InvalidOperationException($"{original.Name} is not judged equivalent to itself: {verdict}");
        }
    }

    public Verdict Judge(Type mutant)
    {
        Recording[] runs = Run(mutant);
        return symptoms.In(runs).FirstOrDefault() is { } symptom
            ? new Verdict(Outcome.Misbehaves, symptom)
            : new Verdict(runs.Zip(originals).All(pair => pair.First.IsSameAs(pair.Second)) ? Outcome.Equivalent : Outcome.Differs);
    }

    private Recording[] Run(Type model) => [.. endTimes.Select((until, i) => Watcher.Record(model, i + 1, until, MutantEvents))];
}
