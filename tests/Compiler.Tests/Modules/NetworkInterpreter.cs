namespace Compiled.Simulation.Tests.Modules;

/// <summary>The rules of messages and timers as the manual gives them.</summary>
internal sealed class NetworkInterpreter(Network network)
{
    private const int LongestRun = 2000;

    private readonly int[] states = new int[network.Parts.Count];
    private readonly int[] runs = new int[network.Parts.Count];
    private readonly List<(int Time, int Priority, int Part, int? Input, int Value)> pending = [];
    private readonly Queue<(int Part, int Output, int Value)> messages = new();
    private int now;

    public List<string> Rows { get; } = [];

    public bool IsTooLong => Rows.Count >= LongestRun;

    public NetworkInterpreter Run()
    {
        for (int part = 0; part < states.Length; part++)
        {
            Enter(part, 0);
        }

        while (!IsTooLong && pending.OrderBy(entry => (entry.Time, entry.Priority)).ToList() is [{ Time: <= Network.Until } next, ..])
        {
            pending.Remove(next);
            now = next.Time;
            Fire(next.Part, next.Input, next.Value);
            while (!IsTooLong && messages.TryDequeue(out var message))
            {
                network.Wires.FindAll(wire => (wire.From, wire.Output) == (message.Part, message.Output)).ForEach(wire => Deliver(wire, message.Value));
            }
        }

        return this;
    }

    private void Deliver(Wire wire, int value)
    {
        if (wire.After is { } delay)
        {
            pending.Add((now + delay, 0, wire.To, wire.Input, value));
        }
        else
        {
            Fire(wire.To, wire.Input, value);
        }
    }

    private void Fire(int part, int? input, int value)
    {
        List<Row> rows = network.Parts[part].Rows.FindAll(row => row.Input == input && row.From == states[part]);
        Rows.Add($"{now} p{part}.{(input is null ? "Expire " : $"In{input}{(rows.Count == 0 ? " (dropped)" : "")} {value}")}");
        runs[part] += rows.Count == 0 ? 0 : 1;
        if (rows.Find(row => !row.Odd || runs[part] % 2 == 1) is { } taken)
        {
            Array.ForEach(taken.Sends, output => messages.Enqueue((part, output, runs[part])));
            Enter(part, taken.To);
        }
    }

    private void Enter(int part, int state)
    {
        states[part] = state;
        pending.RemoveAll(entry => entry.Part == part && entry.Input is null);
        pending.AddRange(network.Parts[part].Timers[state] is var (delay, priority) ? [(now + delay, priority, part, null, 0)] : []);
    }
}
