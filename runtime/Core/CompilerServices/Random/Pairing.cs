namespace Compiled.Simulation.CompilerServices;

/// <summary>A replication's place in an antithetic pair.</summary>
internal enum Pairing
{
    /// <summary>It has none, so each variate is drawn the fastest way.</summary>
    None,

    /// <summary>Each variate is the quantile of one uniform number u.</summary>
    First,

    /// <summary>Each is the quantile of 1 - u, for the same u.</summary>
    Second,
}
