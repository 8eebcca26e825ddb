using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two workers share a first machine, and each has a second of their own. There is one activity for each combination.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.15.
/// </summary>
[Model(Until = 2000, Scan = Scan.AfterEachEvent)]
public partial class WorkerLine
{
    [TimeAverage] int Q1;
    [TimeAverage] int Q2;
    [TimeAverage] readonly bool[] Busy = new bool[2];
    [Counter] readonly int[] Completed = new int[2];
    int source = 1, firstMachine = 1;

    [Activity(If = "source > 0", Duration = "Exp(6)", End = nameof(Created))]
    void Create() => source--;
    void Created() { source++; Q1++; }

    [Activity(Over = "0..2", If = "!Busy[worker] && Q2 > 0", Duration = "Exp(6)", End = nameof(Finished))]
    void Finish(int worker) { Busy[worker] = true; Q2--; }
    void Finished(int worker) { Busy[worker] = false; Completed[worker]++; }

    [Activity(Over = "0..2", If = "!Busy[worker] && firstMachine > 0 && Q1 > 0", Duration = "Uniform(2, 4)", End = nameof(Prepared))]
    void Prepare(int worker) { Busy[worker] = true; firstMachine--; Q1--; }
    void Prepared(int worker) { Busy[worker] = false; firstMachine++; Q2++; }
}
