using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Benchmarks.Memory;
using Benchmarks.Replications;
using Perfolizer.Horology;

if (args is [TwoCoreBenchmarks.PartnerOption])
{
    TwoCoreBenchmarks.ActAsPartner();
    return;
}

if (args is ["--memory"])
{
    Footprints.Print();
    return;
}

// Several launches, because the JIT lays a loop out a little differently in each process.
Job job = Job.Default.WithLaunchCount(3).WithWarmupCount(8).WithIterationCount(8).WithIterationTime(TimeInterval.FromMilliseconds(250));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job.AsDefault()));
