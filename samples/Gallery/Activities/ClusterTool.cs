using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A two-armed robot that goes round the chambers of a cluster tool, and at each swaps the finished wafer for the one
/// it holds. Every chamber starts with a finished wafer. <c>compiled cycle-time</c> gives the time of a round without a run.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Eqs. 10.4 to 10.6.
/// </summary>
[Model(Until = 1000)]
public partial class ClusterTool
{
    /// <summary>The stops of a round: a chamber, or 0 for the load lock. With chambers 1 and 2 in parallel it is 0, 1, 3, 0, 2, 3.</summary>
    [Parameter] public int[] Route = [0, 1, 2, 3];

    /// <summary>For each stop, the time of the process that it starts.</summary>
    [Parameter] public double[] ProcessTimes = [0, 20, 25, 15];
    [Parameter] public double SwapTime = 4;

    /// <summary>The time to drop a wafer, return, and pick the next.</summary>
    [Parameter] public double LockTime = 5;
    [Parameter] public double CarryTime = 3;

    // By stop.
    int[] arrived = [], leaving = [], loaded = [], finished = [];

    int Stops => Route.Length;

    [Start]
    void Fill()
    {
        (arrived, leaving, loaded, finished) = (new int[Stops], new int[Stops], new int[Stops], new int[Stops]);
        arrived[0] = 1;
        for (int stop = 0; stop < Stops; stop++)
        {
            if (NextVisit(stop) <= stop) finished[NextVisit(stop)] = 1;
        }
    }

    [Activity(Over = "0..Stops", If = "arrived[stop] > 0 && (Route[stop] == 0 || finished[stop] > 0)", Duration = "Route[stop] == 0 ? LockTime : SwapTime", End = nameof(Swapped))]
    void Swap(int stop)
    {
        arrived[stop]--;
        if (Route[stop] > 0) finished[stop]--;
    }

    void Swapped(int stop)
    {
        leaving[stop]++;
        if (Route[stop] > 0) loaded[stop]++;
    }

    [Activity(Over = "0..Stops", If = "leaving[stop] > 0", Duration = "CarryTime", End = nameof(Carried))]
    void Carry(int stop) => leaving[stop]--;
    void Carried(int stop) => arrived[(stop + 1) % Stops]++;

    [Activity(Over = "0..Stops", If = "Route[stop] > 0 && loaded[stop] > 0", Duration = "ProcessTimes[stop]", End = nameof(Processed))]
    void Process(int stop) => loaded[stop]--;
    void Processed(int stop) => finished[NextVisit(stop)]++;

    int NextVisit(int stop)
    {
        int next = (stop + 1) % Stops;
        while (Route[next] != Route[stop]) next = (next + 1) % Stops;
        return next;
    }
}
