using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A port that passes each message to its receivers, in the order in which they were connected.</summary>
/// <param name="name">Its name in connections.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public class Port<TMessage>(string name) : Port(name)
{
    private Port<TMessage>[] receivers = [];
    private int count;

    /// <summary>How a message can pass this port by, or null if it must come here.</summary>
    internal virtual Sender<TMessage>? Shortcut => count switch { 0 => new(null, Sender<TMessage>.Nobody), 1 => receivers[0].Shortcut, _ => null };

    private protected bool HasReceivers => count > 0;

    private protected override ReadOnlySpan<Port> Receivers => new(receivers, 0, count);

    /// <summary>Takes a message.</summary>
    public virtual void Receive(TMessage message) => Forward(message);

    internal override bool TryFeed(Port target)
    {
        if ((target as Port<TMessage> ?? (target is Port<NoArguments> plain ? new Discarder(plain) : null)) is not { } receiver)
        {
            return false;
        }

        Array.Resize(ref receivers, count < receivers.Length ? receivers.Length : Math.Max(1, 2 * count));
        receivers[count++] = receiver;
        return true;
    }

    internal override Port Delayed(Hub hub, double delay) => new ConstantLink(hub, delay);

    /// <summary>Passes a message on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Forward(TMessage message)
    {
        for (int i = 0; i < count; i++)
        {
            receivers[i].Receive(message);
        }
    }

    // An input without parameters takes any message.
    private sealed class Discarder(Port<NoArguments> target) : Port<TMessage>("")
    {
        internal override Sender<TMessage>? Shortcut => target.Shortcut?.IgnoringArguments<TMessage>();

        private protected override ReadOnlySpan<Port> Receivers => new[] { target };

        public override void Receive(TMessage message) => target.Receive(default);
    }

    private sealed class ConstantLink(Hub hub, double delay) : Link<TMessage>(hub)
    {
        public override void Receive(TMessage message) => Delay(message, delay, SiteTable.Unknown);
    }
}
