using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The frame of an <c>async Flow</c> method.</summary>
internal sealed class MethodFrame<TMachine>(FlowRun run, FramePool pool) : Frame(run, pool, givesValue: false), IPooled<MethodFrame<TMachine>>
    where TMachine : IAsyncStateMachine
{
    public TMachine Machine = default!;

    public static Type Method => typeof(TMachine);

    public static MethodFrame<TMachine> Create(FlowRun run, FramePool pool) => new(run, pool);

    public override void MoveNext() => Machine.MoveNext();
}

/// <summary>The frame of an <c>async Flow&lt;T&gt;</c> method.</summary>
internal sealed class MethodFrame<TMachine, T>(FlowRun run, FramePool pool) : Frame<T>(run, pool), IPooled<MethodFrame<TMachine, T>>
    where TMachine : IAsyncStateMachine
{
    public TMachine Machine = default!;

    public static Type Method => typeof(TMachine);

    public static MethodFrame<TMachine, T> Create(FlowRun run, FramePool pool) => new(run, pool);

    public override void MoveNext() => Machine.MoveNext();
}
