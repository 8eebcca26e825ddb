using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The arguments of a run's undelivered messages of one type. Messages keep their order, so one queue serves all ports.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Mailbox<TMessage>
{
    private ShortQueue<TMessage> waiting;

    /// <summary>Gives the arguments of the message that is being delivered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TMessage Take() => typeof(TMessage) == typeof(NoArguments) ? default! : waiting.Take();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Put(TMessage message) => waiting.Put(message);
}
