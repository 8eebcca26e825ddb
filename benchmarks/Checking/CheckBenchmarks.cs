using BenchmarkDotNet.Attributes;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Benchmarks.Checking;

/// <summary>All the checks on one correct model, so that no finding ends a search early.</summary>
[MemoryDiagnoser]
public class CheckBenchmarks
{
    private Compilation project = null!;
    private InspectedModel model = null!;

    [Params(50, 1000)]
    public int Events { get; set; }

    /// <summary>Null for plain events. An activity counts as two: its beginning and its end.</summary>
    [Params(null, "ThreePhase", "CandidateList")]
    public string? Scan { get; set; }

    [GlobalSetup]
    public void Read()
    {
        project = InMemory.Project([InMemory.Parse(Scan is null ? TandemLine.AsClass(Events) : TandemLine.AsActivities(Events / 2, Scan), "Line.cs")]);
        model = ModelOf(project);
        CheckReport report = ModelChecks.Run(model, CancellationToken.None);
        int events = model.Graph.Events.Count + model.Graph.Activities.Count;
        string? fault = events != Events ? $"it has {events} events"
            : report.Findings is [var first, ..] ? first.Message
            : null;
        if (fault is not null)
        {
            throw new InvalidOperationException($"The line is not what is to be measured: {fault}");
        }
    }

    [Benchmark]
    public object Check() => ModelChecks.Run(model, CancellationToken.None);

    /// <summary>What the analyzer does after an edit. A copy of the compilation remembers nothing that was bound.</summary>
    [Benchmark]
    public object ReadAndCheck() => ModelChecks.Run(ModelOf(project.Clone()), CancellationToken.None);

    private static InspectedModel ModelOf(Compilation compilation)
    {
        InspectedModel? found = null;
        ModelReading reading = ClassReader.Read(compilation, compilation.GetTypeByMetadataName("Line")!, CancellationToken.None, inspected => found = inspected);
        return found ?? throw new InvalidOperationException($"The line does not build: {reading.Problems[0].Message}");
    }
}
