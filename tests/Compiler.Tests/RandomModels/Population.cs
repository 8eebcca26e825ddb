using System.Collections.Concurrent;
using System.Globalization;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>The random models that the tests run. Set <c>COMPILED_RANDOM_BATCHES</c> to search further.</summary>
internal static class Population
{
    private const int BatchSize = 40;
    private const int TableBatchSize = 12;

    private static readonly ConcurrentDictionary<int, Lazy<RandomModel[]>> Made = new();

    public static IEnumerable<int> Batches => Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("COMPILED_RANDOM_BATCHES") ?? "5", CultureInfo.InvariantCulture));

    public static RandomModel[] Batch(int number) =>
        Made.GetOrAdd(number, new Lazy<RandomModel[]>(() => [.. Enumerable.Range(number * BatchSize, BatchSize).Select(RandomModel.Of)])).Value;

    public static RandomModel[] TableBatch(int number) =>
        [.. Enumerable.Range(number * TableBatchSize, TableBatchSize).Select(seed => RandomModel.Of(seed, TableRestriction.Apply))];
}
