namespace Compiled.Simulation.Tests;

/// <summary>Takes each stroke's draw from a list that both players share.</summary>
[Module]
public partial class ScriptedPlayer(Queue<double> draws) : Player
{
    protected override bool Hits()
    {
        draws.Enqueue(draws.Peek());
        return draws.Dequeue() <= Accuracy;
    }
}
