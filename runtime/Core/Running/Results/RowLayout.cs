namespace Compiled.Simulation;

/// <summary>The statistics that a replication reported, in order. Replications that report the same ones share it.</summary>
internal sealed class RowLayout(StatisticKey[] keys)
{
    public StatisticKey[] Keys { get; } = keys;

    /// <summary>Where each is added up. A collector looks that up when it first meets the layout.</summary>
    public (ResultCollector? Owner, StatisticColumn[] Targets) Columns { get; set; }
}
