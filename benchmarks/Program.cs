using BenchmarkDotNet.Running;
using Benchmarks.Memory;
using Benchmarks.Replications;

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

BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
