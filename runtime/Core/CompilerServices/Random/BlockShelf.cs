namespace Compiled.Simulation.CompilerServices;

/// <summary>Lends one thread's replications the same large blocks in turn. Clearing new ones would be much of a short run's time.</summary>
internal sealed class BlockShelf
{
    private readonly List<double[]> blocks = [];
    private int lent;

    public double[] Lend(int length)
    {
        if (lent == blocks.Count)
        {
            blocks.Add(new double[length]);
        }

        return blocks[lent++];
    }

    /// <summary>The replication that had the blocks must be over.</summary>
    public void TakeAllBack() => lent = 0;
}
