using Compiled.Simulation;

namespace Tables;

/// <summary>The C# half of batch-machine.sim.csv. It sees the table's variables, and the cells call its methods.</summary>
public partial class BatchMachine
{
    [Parameter] public int MinBatch = 2;
    [Parameter] public int MaxBatch = 4;

    readonly Tally BatchSize = new();

    bool CanLoad() => Busy == 0 && Q >= MinBatch;

    double TakeBatch()
    {
        double size = Math.Min(Q, MaxBatch);
        BatchSize.Add(size);
        return size;
    }
}
