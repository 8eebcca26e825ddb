using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two machines whose waiting places are cards. An arrival without a card is lost, and a finished job blocks the first machine until it gets one.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.8.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class KanbanLine
{
    [Parameter] public int Cards1 = 3;
    [Parameter] public int Cards2 = 4;

    [TimeAverage] int Q1;
    [TimeAverage] int Q2;
    [TimeAverage] int Blocked;
    [Counter] int Arrived;
    [Counter] int Lost;
    [Counter] int Completed;
    int source = 1, machine1 = 1, machine2 = 1;

    [Result] double ShareLost => (double)Lost / Arrived;

    [Activity(If = "source > 0", Duration = "Exp(5)", End = nameof(Created))]
    void Create() => source--;

    void Created()
    {
        source++;
        Arrived++;
        if (Q1 < Cards1)
        {
            Q1++;
        }
        else
        {
            Lost++;
        }
    }

    [Activity(If = "machine1 > 0 && Q1 > 0", Duration = "Exp(4)", End = nameof(Processed1))]
    void Process1() { machine1--; Q1--; }
    void Processed1() => Blocked++;

    [Activity(If = "Blocked > 0 && Q2 < Cards2", End = nameof(Unloaded))]
    void Unload() => Blocked--;
    void Unloaded() { machine1++; Q2++; }

    [Activity(If = "machine2 > 0 && Q2 > 0", Duration = "Exp(5)", End = nameof(Processed2))]
    void Process2() { machine2--; Q2--; }
    void Processed2() { machine2++; Completed++; }
}
