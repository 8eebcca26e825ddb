namespace MutationStudy.Running;

/// <summary>The values that one variable, element or queue length took in a run, or how often one event had run.</summary>
internal sealed class Series(bool isWhole)
{
    private readonly List<(double Time, double Value)> changes = [];

    public bool IsWhole => isWhole;

    public double Last => changes[^1].Value;

    public double Least => changes.Min(change => change.Value);

    public double Peak => changes.Max(change => Math.Abs(change.Value));

    public bool IsCounter => isWhole && !Steps.Any(step => step.By < 0);

    /// <summary>The times at which it went up.</summary>
    public IEnumerable<double> Rises => Steps.Where(step => step.By > 0).Select(step => step.Time);

    private IEnumerable<(double Time, double By)> Steps => changes.Zip(changes.Skip(1), (before, after) => (after.Time, after.Value - before.Value));

    public void Note(double time, double value)
    {
        if (changes.Count == 0 || !Last.Equals(value))
        {
            changes.Add((time, value));
        }
    }

    public bool IsSameAs(Series other) => changes.SequenceEqual(other.changes);

    /// <summary>The sizes that it had during one quarter of a run, counted from 1.</summary>
    public IEnumerable<double> InQuarter(int quarter, double end)
    {
        (double from, double to) = (end * (quarter - 1) / 4, end * quarter / 4);
        return changes.Where(change => change.Time > from && change.Time <= to).Prepend(changes.LastOrDefault(change => change.Time <= from)).Select(change => Math.Abs(change.Value));
    }
}
