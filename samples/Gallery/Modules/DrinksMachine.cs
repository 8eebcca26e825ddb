using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// The classic vending machine, with a few customers' coins. It refunds a credit that is left alone, and ignores coins while it delivers.
/// </summary>
[Model]
public partial class DrinksMachine
{
    enum Phase { Idle, Credit, Vending }

    [Parameter] public int Price = 15;
    [Parameter] public double Patience = 30;
    [Parameter] public double VendTime = 2;

    [State, TimeAverage] Phase phase;
    [Counter] int Cans;
    [Counter] int Change;
    [Counter] int Refunded;
    int credit;

    [Start]
    void Begin()
    {
        foreach (var (time, coin) in new[] { (1, 10), (3, 10), (4, 5), (10, 5), (35, 5), (80, 10) })
        {
            ScheduleInsert(time, coin);
        }

        ScheduleAbort(70);
        ScheduleAbort(85);
    }

    [Event]
    [Transition(Phase.Idle, Phase.Vending, If = "credit >= Price"), Transition(Phase.Idle, Phase.Credit)]
    [Transition(Phase.Credit, Phase.Vending, If = "credit >= Price"), Transition(Phase.Credit, Phase.Credit)]
    void Insert(int coin) => credit += coin;

    [Event, Transition(Phase.Credit, Phase.Idle)]
    void Abort() => Refund();

    [Timeout(Phase.Credit, Phase.Idle, After = nameof(Patience))]
    void Expire() => Refund();

    [Timeout(Phase.Vending, Phase.Idle, After = nameof(VendTime))]
    void Vend() { Cans++; Change += credit - Price; credit = 0; }

    void Refund() { Refunded += credit; credit = 0; }
}
