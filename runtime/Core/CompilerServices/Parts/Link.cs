using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A connection with a condition or a delay.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Link<TMessage> : Port<TMessage>
{
    private readonly Hub hub;
    private readonly int kind;
    private RecordPool<ValueTuple<TMessage>> underway;

    /// <summary>Makes a link of a run.</summary>
    protected Link(Hub hub)
        : base("") => (this.hub, kind) = (hub, hub.AddKind(Arrival.Instance, this));

    internal override Sender<TMessage>? Shortcut => null;

    /// <summary>Schedules a message's arrival.</summary>
    protected void Delay(TMessage message, double delay, int site) => hub.Schedule(kind, delay, 0, site, underway.Add(new(message)));

    private sealed class Arrival : Handler
    {
        public static readonly Arrival Instance = new();

        public override void Run(object part, int handle)
        {
            // The event is the input that takes the message, which counts itself.
            var link = (Link<TMessage>)part;
            link.hub.Engine.Events--;
            link.Forward(link.underway.Take(handle).Item1);
        }
    }
}
