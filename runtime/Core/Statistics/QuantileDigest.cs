using System.Runtime.InteropServices;

namespace Compiled.Simulation;

/// <summary>
/// A merging t-digest: sorted clusters of observations, smaller towards the tails. Equal observations
/// form a cluster of any size that keeps their exact value, so a share of zero waits stays zero.
/// </summary>
internal sealed class QuantileDigest
{
    private const int BatchSize = 4096;

    // A mixed cluster at quantile q holds at most this times sqrt(q (1 - q)) of all observations,
    // which bounds the number of clusters by about 2 pi / Coarseness.
    private const double Coarseness = 0.004;

    private readonly List<double> batch = [];
    private List<Cluster> clusters = [];
    private List<Cluster> merged = [];
    private long clustered;

    public void Add(double value)
    {
        if (batch.Count == BatchSize)
        {
            Merge(Coarseness);
            (clusters, merged) = (merged, clusters);
            clustered += batch.Count;
            batch.Clear();
        }

        batch.Add(value);
    }

    public void Clear()
    {
        batch.Clear();
        clusters.Clear();
        clustered = 0;
    }

    /// <summary>Interpolates between ranks as definition 7 of Hyndman and Fan does. Later results are not affected.</summary>
    public double Quantile(double p, double min, double max)
    {
        Merge(clustered == 0 ? 0 : Coarseness);
        long last = clustered + batch.Count - 1;
        if (p is 0 or 1)
        {
            return p == 0 ? min : max;
        }

        double rank = p * last;
        (double Rank, double Value) below = (0, min);
        long before = 0;
        foreach (Cluster cluster in merged)
        {
            // The mean of a mixed cluster stands at its middle rank; equal values stand at all of theirs.
            double inset = cluster.IsMixed ? (cluster.Size - 1) / 2.0 : 0;
            if (rank < before + inset)
            {
                return Interpolate(below, (before + inset, cluster.Mean), rank);
            }

            before += cluster.Size;
            below = (before - 1 - inset, cluster.Mean);
            if (rank <= below.Rank)
            {
                return cluster.Mean;
            }
        }

        return Interpolate(below, (last, max), rank);
    }

    private static double Interpolate((double Rank, double Value) from, (double Rank, double Value) to, double rank) =>
        double.IsInfinity(from.Value) ? from.Value : Between(from.Value, to.Value, (rank - from.Rank) / (to.Rank - from.Rank));

    private static double Between(double low, double high, double fraction) =>
        double.IsFinite(high - low) ? Math.Min(high, low + (fraction * (high - low))) : (low * (1 - fraction)) + (high * fraction);

    /// <summary>Fills <see cref="merged"/> from the clusters and the batch, which is not empty.</summary>
    private void Merge(double coarseness)
    {
        batch.Sort();
        merged.Clear();
        ReadOnlySpan<double> values = CollectionsMarshal.AsSpan(batch);
        ReadOnlySpan<Cluster> old = CollectionsMarshal.AsSpan(clusters);
        double total = clustered + batch.Count;
        double before = 0;
        Cluster open = TakeLeast(ref values, ref old);
        while (!values.IsEmpty || !old.IsEmpty)
        {
            Cluster next = TakeLeast(ref values, ref old);
            long size = open.Size + next.Size;
            double middle = before + (size / 2.0);
            if ((double)size * size <= coarseness * coarseness * middle * (total - middle) && double.IsFinite(next.Mean - open.Mean))
            {
                open = new Cluster(Between(open.Mean, next.Mean, (double)next.Size / size), size, IsMixed: true);
            }
            else
            {
                merged.Add(open);
                before += open.Size;
                open = next;
            }
        }

        merged.Add(open);
    }

    /// <summary>Takes everything that has the least value from the fronts of both lists.</summary>
    private static Cluster TakeLeast(ref ReadOnlySpan<double> values, ref ReadOnlySpan<Cluster> old)
    {
        double least = old.IsEmpty || (!values.IsEmpty && values[0] < old[0].Mean) ? values[0] : old[0].Mean;
        long equal = 0;
        long mixed = 0;
        for (; !values.IsEmpty && values[0] == least; values = values[1..])
        {
            equal++;
        }

        for (; !old.IsEmpty && old[0].Mean == least; old = old[1..])
        {
            (old[0].IsMixed ? ref mixed : ref equal) += old[0].Size;
        }

        return new Cluster(least, equal + mixed, IsMixed: mixed > equal);
    }

    private readonly record struct Cluster(double Mean, long Size, bool IsMixed);
}
