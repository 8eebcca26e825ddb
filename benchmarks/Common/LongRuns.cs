using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;

namespace Benchmarks.Common;

/// <summary>For benchmarks of which one call takes long enough to be timed by itself.</summary>
public sealed class LongRuns : ManualConfig
{
    public LongRuns() => AddJob(Job.Default.WithStrategy(RunStrategy.Monitoring).WithLaunchCount(1).WithWarmupCount(1).WithIterationCount(3));
}
