namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Fig. 9.18: each state names the two who eat.</summary>
[Model(Until = 20)]
public partial class DiningPhilosophers
{
    enum Pair { S13 = 13, S24 = 24, S35 = 35, S41 = 41, S52 = 52 }

    [State, TimeAverage] Pair pair = Pair.S13;
    [TimeAverage] readonly bool[] Eats = new bool[5];

    [Timeout(Pair.S13, Pair.S24, After = "2"), Timeout(Pair.S24, Pair.S35, After = "2"), Timeout(Pair.S35, Pair.S41, After = "2")]
    [Timeout(Pair.S41, Pair.S52, After = "2"), Timeout(Pair.S52, Pair.S13, After = "2")]
    void PassForks() => Array.Clear(Eats);

    [Entry(Pair.S13), Entry(Pair.S24), Entry(Pair.S35), Entry(Pair.S41), Entry(Pair.S52)]
    void TakeForks() => Eats[(int)pair / 10 - 1] = Eats[(int)pair % 10 - 1] = true;
}
