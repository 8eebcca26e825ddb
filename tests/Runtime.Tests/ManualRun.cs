using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests;

/// <summary>A run in progress on this thread, whose clock the test moves by hand.</summary>
internal sealed class ManualRun : IModel, IDisposable
{
    private readonly RunContext outer = RunContext.Current;
    private Engine engine;

    public ManualRun(long seed = 1, int replication = 0, Pairing pairing = Pairing.None)
    {
        Streams = new StreamSet(seed, replication, pairing: pairing);
        RunContext.Current = new RunContext(this, Streams);
    }

    public StreamSet Streams { get; }

    public ref Engine Engine => ref engine;

    ModelInfo IModel.Info => throw new NotSupportedException();

    public void Dispose() => RunContext.Current = outer;

    void IModel.Start() => throw new NotSupportedException();

    void IModel.Advance() => throw new NotSupportedException();

    void IModel.Advance(TraceWriter? trace, InvariantTester? invariants) => throw new NotSupportedException();

    void IModel.WriteState(TraceWriter trace) => throw new NotSupportedException();

    void IModel.RestartStatistics() => throw new NotSupportedException();

    void IModel.Finish() => throw new NotSupportedException();

    void IModel.Report(StatisticsSink sink) => throw new NotSupportedException();
}
