namespace Compiled.Simulation.Tests;

/// <summary>A loop made of events that take no time (Choi and Kang, Fig. 5.1).</summary>
[Model]
public partial class SummingLoop
{
    readonly int[] data = [.. Enumerable.Range(0, 501)];
    [Result] double Mean;
    int sum;

    [Start, Schedule(nameof(Add), With = "1")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Add), If = "j < 500", With = "j + 1")]
    [Schedule(nameof(Done), If = "j == 500")]
    void Add(int j) => sum += data[j];

    [Event]
    void Done() => Mean = sum / 500.0;
}
