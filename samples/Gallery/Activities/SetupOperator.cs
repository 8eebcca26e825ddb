using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An operator sets up each job, and takes breaks, which come first. The machine then works alone.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.3.
/// </summary>
[Model(Until = 100)]
public partial class SetupOperator
{
    [TimeAverage] int Q = 3;
    int source = 1, clock = 1, machine = 1, worker = 1;
    int breaksDue;
    int ready;

    [Activity(If = "source > 0", Duration = "9", End = nameof(Created))]
    void Create() => source--;
    void Created() { source++; Q++; }

    [Activity(If = "clock > 0", Duration = "25.5", End = nameof(BreakDue))]
    void Work() => clock--;
    void BreakDue() { clock++; breaksDue++; }

    [Activity(If = "worker > 0 && breaksDue > 0", Duration = "6", End = nameof(Rested))]
    void Rest() { worker--; breaksDue--; }
    void Rested() => worker++;

    [Activity(If = "worker > 0 && machine > 0 && Q > 0", Duration = "3", End = nameof(SetUp))]
    void Setup() { worker--; machine--; Q--; }
    void SetUp() { worker++; ready++; }

    [Activity(If = "ready > 0", Duration = "5", End = nameof(Processed))]
    void Process() => ready--;
    void Processed() => machine++;
}
