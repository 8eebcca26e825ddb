using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The gates that have read something since it last changed.</summary>
internal struct Watchers
{
    private HashSet<GateDesk>? gates;

    public readonly bool IsEmpty => gates is not { Count: > 0 };

    public void Add(GateDesk gate) => (gates ??= []).Add(gate);

    /// <summary>Has them tested again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Alert()
    {
        if (!IsEmpty)
        {
            AlertEach(gates!);
        }
    }

    private static void AlertEach(HashSet<GateDesk> gates)
    {
        foreach (GateDesk gate in gates)
        {
            gate.Alert();
        }

        gates.Clear();
    }
}
