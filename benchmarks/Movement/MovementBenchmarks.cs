using BenchmarkDotNet.Attributes;
using Compiled.Simulation;

namespace Benchmarks.Movement;

/// <summary>Times are per item or move.</summary>
[MemoryDiagnoser, Config(typeof(LongRuns))]
public class MovementBenchmarks
{
    private const int Items = 1_000_000;

    private int seed;

    [Benchmark(OperationsPerInvoke = Items)]
    [Arguments(100, true), Arguments(1000, true), Arguments(10_000, true), Arguments(100, false), Arguments(1000, false), Arguments(10_000, false)]
    public RunResult Conveyor(int length, bool accumulating) => BeltLine.Simulate(++seed, length, accumulating, Items);

    [Benchmark(OperationsPerInvoke = Items)]
    public RunResult Fleet() => TruckLoop.Simulate(++seed, Items);
}
