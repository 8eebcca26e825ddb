namespace Compiled.Simulation;

/// <summary>How far a run has come. It is reported about ten times a second, one call at a time, and once at the end.</summary>
/// <param name="Finished">The number of replications finished.</param>
/// <param name="Replications">The number asked for.</param>
/// <param name="Fraction">The share of the work done, from 0 to 1. A replication with no end time counts only once it has finished.</param>
/// <param name="Events">The number of events run so far.</param>
public readonly record struct RunProgress(int Finished, int Replications, double Fraction, long Events);
