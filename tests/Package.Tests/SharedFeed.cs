namespace Compiled.Simulation.Tests;

/// <summary>The tests that share one <see cref="PackageFeed"/>, so that the solution is packed once.</summary>
[CollectionDefinition(nameof(SharedFeed))]
public sealed class SharedFeed : ICollectionFixture<PackageFeed>;
