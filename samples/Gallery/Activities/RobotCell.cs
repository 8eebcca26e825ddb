using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A one-armed robot that serves three machines in a row, from the last to the first. Station 0 is the input and 4 the
/// output. Each machine starts with a finished job. <c>compiled cycle-time</c> gives its pace without a run.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Eq. 10.1.
/// </summary>
[Model(Until = 1000)]
public partial class RobotCell
{
    [Parameter] public double[] ProcessTimes = [10, 15, 12];

    /// <summary>The time to unload or load.</summary>
    [Parameter] public double Handling = 2;
    [Parameter] public double CarryTime = 3;
    [Parameter] public double MoveTime = 1;
    [Counter] int Dropped;

    // Where the robot is in its sequence, by station.
    readonly int[] toUnload = [0, 0, 0, 1], toCarry = new int[5], toLoad = new int[5], toMove = new int[5];
    readonly int[] loaded = new int[4], finished = [0, 1, 1, 1];

    [Activity(Over = "0..4", If = "toUnload[k] > 0 && (k == 0 || finished[k] > 0)", Duration = "Handling", End = nameof(Unloaded))]
    void Unload(int k)
    {
        toUnload[k]--;
        if (k > 0) finished[k]--;
    }

    void Unloaded(int k) => toCarry[k + 1]++;

    [Activity(Over = "1..5", If = "toCarry[k] > 0", Duration = "CarryTime", End = nameof(Carried))]
    void Carry(int k) => toCarry[k]--;
    void Carried(int k) => toLoad[k]++;

    [Activity(Over = "1..5", If = "toLoad[k] > 0", Duration = "Handling", End = nameof(Loaded))]
    void Load(int k) => toLoad[k]--;

    void Loaded(int k)
    {
        toMove[k]++;
        if (k < 4) loaded[k]++;
        else Dropped++;
    }

    [Activity(Over = "1..5", If = "toMove[k] > 0", Duration = "MoveTime", End = nameof(Moved))]
    void Move(int k) => toMove[k]--;
    void Moved(int k) => toUnload[k == 1 ? 3 : k - 2]++;

    [Activity(Over = "1..4", If = "loaded[k] > 0", Duration = "ProcessTimes[k - 1]", End = nameof(Processed))]
    void Process(int k) => loaded[k]--;
    void Processed(int k) => finished[k]++;
}
