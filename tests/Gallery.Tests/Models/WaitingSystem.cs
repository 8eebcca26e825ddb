namespace Compiled.Simulation.Tests;

/// <summary>Any laws, several servers, a limit on those present, and customers who may give up.</summary>
[Model]
public partial class WaitingSystem
{
    public Distribution Gaps { get; set; } = Distribution.Exp(1);
    public Distribution Service { get; set; } = Distribution.Exp(1);
    public Distribution? Patience { get; set; }
    public int Servers { get; set; } = 1;
    public int Room { get; set; } = int.MaxValue;

    [TimeAverage] int L;
    [Counter] int Served;
    readonly Tally Wq = new();
    readonly Tally Lost = new();
    readonly Tally W = new();
    readonly List<double> waiting = [];

    [TimeAverage] int Lq => Math.Max(0, L - Servers);

    [TimeAverage] bool Empty => L == 0;

    [TimeAverage] bool AllBusy => L >= Servers;

    [TimeAverage] bool Full => L == Room;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event, Schedule(nameof(Arrive), After = "Gaps.Draw()")]
    void Arrive()
    {
        if (L == Room)
        {
            Lost.Add(1);
        }
        else if (L++ < Servers)
        {
            Serve(Now);
        }
        else
        {
            waiting.Add(Now);
            if (Patience is not null)
            {
                ScheduleGiveUp(Patience.Draw(), Now);
            }
        }
    }

    [Event]
    void GiveUp(double arrived)
    {
        if (waiting.Remove(arrived))
        {
            L--;
            Lost.Add(1);
            Wq.Add(Now - arrived);
        }
    }

    [Event]
    void Leave(double arrived)
    {
        L--;
        Served++;
        W.Add(Now - arrived);
        if (waiting.Count > 0)
        {
            Serve(waiting[0]);
            waiting.RemoveAt(0);
        }
    }

    void Serve(double arrived)
    {
        Lost.Add(0);
        Wq.Add(Now - arrived);
        ScheduleLeave(Service.Draw(), arrived);
    }
}
