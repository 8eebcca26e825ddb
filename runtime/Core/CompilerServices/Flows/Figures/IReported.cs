namespace Compiled.Simulation.CompilerServices;

/// <summary>Something that keeps statistics by itself.</summary>
internal interface IReported
{
    void Restart(double now);

    void Report(StatisticsSink sink, double now);

    void WriteState(TraceWriter trace);
}
