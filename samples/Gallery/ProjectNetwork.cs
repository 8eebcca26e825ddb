using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A project of nine tasks, each of which starts when all its predecessors have finished. The run ends
/// when no event is left.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Figs. 4.22 and 4.23, reconstructed.
/// </summary>
[Model]
public partial class ProjectNetwork
{
    [Parameter] public double[] Durations = [3, 2, 8, 3, 2, 4, 9, 3, 2];

    readonly int[][] successors = [[1, 2], [3, 4], [4, 5], [6], [7], [7], [8], [8], []];
    readonly int[] unfinishedPredecessors = [0, 1, 1, 1, 2, 1, 1, 2, 2];
    [Result] readonly double[] FinishedAt = new double[9];

    [Start, Schedule(nameof(StartTask), With = "0")]
    void Begin() { }

    [Event, Schedule(nameof(FinishTask), After = "Durations[task]", With = "task")]
    void StartTask(int task) { }

    [Event]
    void FinishTask(int task)
    {
        FinishedAt[task] = Now;
        foreach (int next in successors[task])
        {
            if (--unfinishedPredecessors[next] == 0)
            {
                ScheduleStartTask(0, next);
            }
        }
    }
}
