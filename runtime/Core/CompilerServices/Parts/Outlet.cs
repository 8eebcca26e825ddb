using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>An output. Its messages wait here, and the hub keeps their order among all outputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Outlet<TMessage> : Port<TMessage>
{
    private readonly Hub hub;
    private readonly int number;
    private readonly Fifo<TMessage>? waiting = typeof(TMessage) == typeof(NoArguments) ? null : new();

    /// <summary>Makes an output of a run.</summary>
    public Outlet(Hub hub, string name)
        : base(name) => (this.hub, number) = (hub, hub.AddOutlet(this));

    internal override bool IsOutput => true;

    /// <summary>Queues a message behind all that have been sent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Send(TMessage message)
    {
        if (typeof(TMessage) != typeof(NoArguments))
        {
            waiting!.Enqueue(message);
        }

        hub.Post(number);
    }

    internal override void DeliverNext() => Forward(typeof(TMessage) == typeof(NoArguments) ? default! : waiting!.Dequeue());
}
