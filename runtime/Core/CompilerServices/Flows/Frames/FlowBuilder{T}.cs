using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Lets the C# compiler build an <c>async Flow&lt;T&gt;</c> method. A call only makes its frame; awaiting or starting runs it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "The compiler's pattern.")]
[SuppressMessage("Performance", "CA1822", Justification = "The compiler's pattern.")]
public struct FlowBuilder<T>
{
    private Frame<T> frame;

    /// <summary>The call.</summary>
    public readonly Flow<T> Task => new(frame, frame.Version);

    /// <summary>Makes an empty builder.</summary>
    public static FlowBuilder<T> Create() => default;

    /// <summary>Moves the call into a frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start<TMachine>(ref TMachine machine)
        where TMachine : IAsyncStateMachine
    {
        MethodFrame<TMachine, T> rented = FlowRun.Required.Rent<MethodFrame<TMachine, T>>();
        frame = rented;
        rented.Machine = machine;
    }

    /// <summary>Ends the call.</summary>
    public readonly void SetResult(T value) => (frame.Value, frame.Flags) = (value, frame.Flags | FrameFlags.Done);

    /// <summary>Ends the call with an exception, which its caller gets.</summary>
    public readonly void SetException(Exception exception) => frame.Run.Fail(frame, exception);

    /// <summary>Does nothing for a flow's own waits, which know their strand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AwaitOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : INotifyCompletion
        where TMachine : IAsyncStateMachine => _ = FlowRun.IsOwn<TAwaiter>() ? 0 : throw FlowRun.ForeignWait();

    /// <summary>Refuses a task.</summary>
    public readonly void AwaitUnsafeOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : ICriticalNotifyCompletion
        where TMachine : IAsyncStateMachine => throw FlowRun.ForeignWait();

    /// <summary>Is never called.</summary>
    public readonly void SetStateMachine(IAsyncStateMachine machine)
    {
    }
}
