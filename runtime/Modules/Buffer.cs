namespace Compiled.Simulation.Modules;

/// <summary>Keeps what arrives at <c>In</c>, first in, first out, and sends one through <c>Out</c> for each message at <c>Request</c>.</summary>
[Module]
public sealed partial class Buffer<T>
{
    [TimeAverage] private readonly Fifo<T> Waiting = new();
    private int requests;

    /// <summary>How many can wait. One that finds no place goes to <c>Rejected</c>.</summary>
    [Parameter]
    public int Capacity { get; set; } = int.MaxValue;

    /// <summary>How many are waiting now.</summary>
    public int Count => Waiting.Count;

    [Output]
    partial void Out(T item);

    [Output]
    partial void Rejected(T item);

    [Input]
    private void In(T item)
    {
        if (requests > 0)
        {
            requests--;
            Out(item);
        }
        else if (Waiting.Count < Capacity)
        {
            Waiting.Enqueue(item);
        }
        else
        {
            Rejected(item);
        }
    }

    [Input]
    private void Request()
    {
        if (Waiting.Count > 0)
        {
            Out(Waiting.Dequeue());
        }
        else
        {
            requests++;
        }
    }
}
