using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// The tasks of <see cref="ProjectNetwork"/>, of which some share a crew.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.26.
/// </summary>
[Model]
public partial class StaffedProject
{
    [Parameter] public double[] Durations = [3, 2, 8, 3, 2, 4, 9, 3, 2];

    // Crew 0 stands for the tasks that need none.
    readonly int[] crewOf = [1, 2, 1, 0, 0, 0, 1, 2, 2];
    readonly int[] free = [9, 1, 1];
    readonly int[][] successors = [[1, 2], [3, 4], [4, 5], [6], [7], [7], [8], [8], []];
    readonly int[] awaited = [0, 1, 1, 1, 2, 1, 1, 2, 2];
    readonly bool[] begun = new bool[9];

    [Result] readonly double[] FinishedAt = new double[9];

    [Activity(Over = "0..9", If = "!begun[task] && awaited[task] == 0 && free[crewOf[task]] > 0", Duration = "Durations[task]", End = nameof(Finished))]
    void Work(int task) { begun[task] = true; free[crewOf[task]]--; }

    void Finished(int task)
    {
        FinishedAt[task] = Now;
        free[crewOf[task]]++;
        foreach (int next in successors[task])
        {
            awaited[next]--;
        }
    }
}
