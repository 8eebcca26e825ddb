using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A shop with a table machine and an inline cell. Jobs of type 1 visit the table first, and jobs of type
/// 2 the cell. At either place the first job, and each change of type, needs a setup.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Figs. 5.21 and 5.22.
/// </summary>
[Model]
public partial class MixedJobShop
{
    [Parameter] public double[] ArrivalTimes = [0, 3, 7, 11];
    [Parameter] public int[] Types = [1, 2, 1, 2];
    [Parameter] public int Shelves = 2;
    [Parameter] public double SetupTime = 2.25;
    [Parameter] public double MoveTime = 1;

    [TimeAverage] readonly Fifo<int> AwaitingTable = new();
    [TimeAverage] readonly Fifo<int> InStocker = new();
    [TimeAverage] readonly Fifo<int> AwaitingRobot = new();
    [TimeAverage] bool TableBusy;
    [TimeAverage] bool RobotBusy;
    [TimeAverage] int EmptyShelves;
    [Counter] int Completed;

    // The type that each place last worked on, or 0 before its first job.
    int tableType;
    int cellType;

    static double TableTime(int type) => type == 1 ? 5 : 8;

    static double FeedTime(int type) => type == 1 ? 6 : 4;

    static double FlowTime(int type) => type == 1 ? 9 : 12.5;

    [Start]
    void Begin()
    {
        EmptyShelves = Shelves;
        for (int job = 0; job < Types.Length; job++)
        {
            ScheduleArrive(ArrivalTimes[job], Types[job]);
        }
    }

    [Event]
    [Schedule(nameof(EnterTable), If = "type == 1", With = "type")]
    [Schedule(nameof(EnterCell), If = "type == 2", With = "type")]
    void Arrive(int type) { }

    [Event, Schedule(nameof(LoadTable), If = "!TableBusy", Priority = -1)]
    void EnterTable(int type) => AwaitingTable.Enqueue(type);

    [Event]
    void LoadTable()
    {
        int type = AwaitingTable.Dequeue();
        ScheduleUnloadTable(TableTime(type) + (type == tableType ? 0 : SetupTime), type);
        tableType = type;
        TableBusy = true;
    }

    [Event]
    [Schedule(nameof(LoadTable), If = "AwaitingTable.Count > 0", Priority = -1)]
    [Schedule(nameof(EnterCell), If = "type == 1", After = "MoveTime", With = "type")]
    [Schedule(nameof(Exit), If = "type == 2")]
    void UnloadTable(int type) => TableBusy = false;

    [Event, Schedule(nameof(Shelve), If = "EmptyShelves > 0", Priority = -1)]
    void EnterCell(int type) => InStocker.Enqueue(type);

    [Event, Schedule(nameof(FirstGlassIn), If = "!RobotBusy", Priority = -1)]
    void Shelve() { EmptyShelves--; AwaitingRobot.Enqueue(InStocker.Dequeue()); }

    [Event]
    void FirstGlassIn()
    {
        int type = AwaitingRobot.Dequeue();
        double feedTime = FeedTime(type) + (type == cellType ? 0 : SetupTime);
        ScheduleLastGlassIn(feedTime);
        ScheduleLeaveCell(FlowTime(type) + feedTime, type);
        cellType = type;
        RobotBusy = true;
    }

    [Event, Schedule(nameof(FirstGlassIn), If = "AwaitingRobot.Count > 0", Priority = -1)]
    void LastGlassIn() => RobotBusy = false;

    [Event]
    [Schedule(nameof(Shelve), If = "InStocker.Count > 0", Priority = -1)]
    [Schedule(nameof(EnterTable), If = "type == 2", After = "MoveTime", With = "type")]
    [Schedule(nameof(Exit), If = "type == 1")]
    void LeaveCell(int type) => EmptyShelves++;

    [Event]
    void Exit() => Completed++;
}
