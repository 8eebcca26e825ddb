using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>An input that has a routine.</summary>
/// <param name="hub">The run.</param>
/// <param name="name">Its name in connections.</param>
/// <param name="handler">Runs the routine with the next arguments in the mailbox, unwatched.</param>
/// <param name="module">What the handler is given.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Inlet<TMessage>(Hub hub, string name, Handler handler, object module) : Port<TMessage>(name)
{
    private readonly int kind = hub.AddKind(handler, module);

    internal override Sender<TMessage>? Shortcut => HasReceivers ? null : new(hub.MailboxOf<TMessage>(), kind);
}
