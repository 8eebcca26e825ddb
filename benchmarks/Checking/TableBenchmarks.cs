using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Benchmarks.Checking;

/// <summary>From a table's text to an assembly: the generator and the C# compiler, without the checks.</summary>
[Config(typeof(FewRuns))]
public class TableBenchmarks
{
    private Table table = null!;

    [Params(100, 1000, 10_000)]
    public int Events { get; set; }

    [GlobalSetup]
    public void Write() => table = new Table(SourceText.From(TandemLine.AsTable(Events)));

    [Benchmark]
    public byte[] Compile()
    {
        (byte[] image, Diagnostic[] errors) = InMemory.Build(InMemory.Project([]), table);
        return errors.Length == 0 ? image : throw new InvalidOperationException($"The table does not build: {errors[0]}");
    }

    // One run takes seconds. As a default job, it gives way to --job.
    private sealed class FewRuns : ManualConfig
    {
        public FewRuns() => AddJob(Job.Default.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(2).WithIterationCount(3).AsDefault());
    }

    private sealed class Table(SourceText text) : AdditionalText
    {
        public override string Path { get; } = System.IO.Path.GetFullPath("line.sim.csv");

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
