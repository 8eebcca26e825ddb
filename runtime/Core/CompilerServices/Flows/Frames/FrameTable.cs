using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Every frame of a run, by number. They end with the run, so none can leak into the next.</summary>
internal struct FrameTable()
{
    private Frame[] all = new Frame[16];
    private FramePool?[] pools = [];
    private int count = 1;

    public readonly IEnumerable<Frame> All => all.Take(count).Skip(1);

    public readonly Frame this[int id]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(all), (uint)id);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TFrame Rent<TFrame>(FlowRun run)
        where TFrame : Frame, IPooled<TFrame>
    {
        int type = FramePool.NumberOf<TFrame>();
        if ((uint)type < (uint)pools.Length && pools[type] is { Free: not Frame.None } pool)
        {
            Frame spare = this[pool.Free];
            pool.Free = spare.Caller;
            return Unsafe.As<TFrame>(spare);
        }

        return Create<TFrame>(run, type);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TFrame Create<TFrame>(FlowRun run, int type)
        where TFrame : Frame, IPooled<TFrame>
    {
        Array.Resize(ref pools, Math.Max(pools.Length, type + 1));
        Array.Resize(ref all, count < all.Length ? all.Length : 2 * count);
        var frame = TFrame.Create(run, pools[type] ??= new FramePool(TFrame.Method));
        (frame.Id, all[count]) = (count, frame);
        return count++ <= run.Engine.MaxFlows ? frame : throw Cells.Fault(Invariant(
            $"More than {run.Engine.MaxFlows:N0} flows are in progress, the last of them '{frame.Pool.Name}'. Look for a queue that grows without end, or raise --max-flows (RunOptions.MaxFlows)."));
    }
}
