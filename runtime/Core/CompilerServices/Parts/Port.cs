using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A place that messages pass, whatever they carry.</summary>
/// <param name="name">Its name in connections.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Port(string name)
{
    private bool? leadsToItself;

    internal string Name => name;

    internal virtual bool IsOutput => false;

    private protected abstract ReadOnlySpan<Port> Receivers { get; }

    /// <summary>Whether a message would come back to a port without any routine sending it again.</summary>
    internal bool IsOnLoop()
    {
        if (leadsToItself is null)
        {
            leadsToItself = true;
            foreach (Port receiver in Receivers)
            {
                if (receiver.IsOnLoop())
                {
                    return true;
                }
            }

            leadsToItself = false;
        }

        return leadsToItself.Value;
    }

    /// <summary>False if the two carry different arguments.</summary>
    internal abstract bool TryFeed(Port target);

    /// <summary>A link that holds this port's messages back for a time.</summary>
    internal abstract Port Delayed(Hub hub, double delay);
}
