using System.ComponentModel;
using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Something that takes simulated time: a call of an <c>async Flow</c> method, a delay, a wait. It does nothing until it is awaited or started, once.</summary>
[AsyncMethodBuilder(typeof(FlowBuilder))]
public readonly struct Flow
{
    internal Flow(Waitable source, long token) => (Source, Token) = (source, token);

    internal Waitable Source { get; }

    internal long Token { get; }

    /// <summary>Begins it. Write <c>await</c> instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowAwaiter GetAwaiter()
    {
        FlowRun run = Checked().Source.Run;
        run.Await(Source, Token);
        return new FlowAwaiter(run);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Flow Checked() => Source is not null ? this : throw Cells.Fault("This Flow is the default value, not the result of a call.");
}
