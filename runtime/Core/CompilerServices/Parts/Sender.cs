using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Where an output's messages go. It lies in the module, so that sending touches no other object of the part.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Sender<TMessage>
{
    internal const int Nobody = -1;

    private readonly Mailbox<TMessage>? mailbox;
    private readonly int kind;

    /// <param name="mailbox">Null if the receiver takes no arguments.</param>
    /// <param name="kind">The receiver's number in the hub.</param>
    internal Sender(Mailbox<TMessage>? mailbox, int kind) => (this.mailbox, this.kind) = (mailbox, kind);

    internal Sender<TOther> IgnoringArguments<TOther>() => new(null, kind);

    /// <summary>Queues a message behind all that have been sent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Send(Hub hub, TMessage message)
    {
        if (kind != Nobody)
        {
            if (typeof(TMessage) != typeof(NoArguments))
            {
                mailbox?.Put(message);
            }

            hub.Post(kind);
        }
    }
}
