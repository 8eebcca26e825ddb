using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>An output.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Outlet<TMessage> : Port<TMessage>
{
    private readonly Hub hub;
    private readonly Mailbox<TMessage> mailbox;
    private readonly int kind;

    /// <summary>Makes an output of a run.</summary>
    public Outlet(Hub hub, string name)
        : base(name) => (this.hub, mailbox, kind) = (hub, hub.MailboxOf<TMessage>(), hub.AddKind(Delivery.Instance, this));

    internal override bool IsOutput => true;

    /// <summary>The way through every port in turn, or if asked and possible the one straight to the only routine at its end.</summary>
    public Sender<TMessage> Sender(bool shortest) => (shortest ? Shortcut : null) ?? new(mailbox, kind);

    private sealed class Delivery : Handler
    {
        public static readonly Delivery Instance = new();

        public override void Run(object part, int handle)
        {
            // Each input that takes the message counts itself.
            var outlet = (Outlet<TMessage>)part;
            outlet.hub.Engine.Events--;
            outlet.Forward(outlet.mailbox.Take());
        }
    }
}
