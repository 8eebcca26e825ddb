using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using Perfolizer.Horology;

namespace Benchmarks.Common;

/// <summary>Several launches, because the JIT lays a loop out a little differently in each process.</summary>
public sealed class ShortRuns : ManualConfig
{
    public ShortRuns() => AddJob(Job.Default.WithLaunchCount(3).WithWarmupCount(6).WithIterationCount(6).WithIterationTime(TimeInterval.FromMilliseconds(200)));
}
