using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A machine that joins two parts of one kind and three of another.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.11.
/// </summary>
[Model(Until = 50)]
public partial class JoiningMachine
{
    [TimeAverage] int Q1;
    [TimeAverage] int Q2;
    int source1 = 1, source2 = 1, machine = 1;

    [Activity(If = "source1 > 0", Duration = "4", End = nameof(Created1))]
    void Create1() => source1--;
    void Created1() { source1++; Q1++; }

    [Activity(If = "source2 > 0", Duration = "3", End = nameof(Created2))]
    void Create2() => source2--;
    void Created2() { source2++; Q2++; }

    [Activity(If = "machine > 0 && Q1 >= 2 && Q2 >= 3", Duration = "7", End = nameof(Joined))]
    void Join() { machine--; Q1 -= 2; Q2 -= 3; }
    void Joined() => machine++;
}
