using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What <c>await</c> uses for a flow.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FlowAwaiter : INotifyCompletion
{
    private readonly FlowRun run;

    internal FlowAwaiter(FlowRun run) => this.run = run;

    /// <summary>Whether the wait was over at once.</summary>
    public bool IsCompleted => run.IsRunning;

    /// <summary>Throws if the wait was cut short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void GetResult() => run.ThrowIfFailed();

    /// <summary>Is called only by a method that is no flow.</summary>
    public void OnCompleted(Action continuation) => run.RefuseForeignMethod();
}

/// <summary>What <c>await</c> uses for a flow that gives a value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FlowAwaiter<T> : INotifyCompletion
{
    private readonly Waitable source;

    internal FlowAwaiter(Waitable source) => this.source = source;

    /// <summary>Whether the wait was over at once.</summary>
    public bool IsCompleted => source.Run.IsRunning;

    /// <summary>The value. Throws if the wait was cut short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T GetResult()
    {
        source.Run.ThrowIfFailed();
        if (typeof(T) == typeof(Grant) && source is ResourceDesk resource)
        {
            Grant grant = resource.Result(source.Run.Current!);
            return Unsafe.As<Grant, T>(ref grant);
        }

        return source.GivesValue ? Unsafe.As<IGives<T>>(source).Result(source.Run.Current!) : default!;
    }

    /// <summary>Is called only by a method that is no flow.</summary>
    public void OnCompleted(Action continuation) => source.Run.RefuseForeignMethod();
}
