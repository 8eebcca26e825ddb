using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An evening at a restaurant, in minutes. A table is taken when a party is seated, and comes back when it has been cleaned.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.20.
/// </summary>
[Model(Until = 480, Scan = Scan.AfterEachEvent)]
public partial class Restaurant
{
    [Parameter] public int Tables = 5;
    [Parameter] public int Waiters = 2;

    [TimeAverage] int AwaitingTable;
    [TimeAverage] int TablesTaken;
    [TimeAverage] int WaitersBusy;
    [TimeAverage] bool HostBusy;
    [Counter] int Paid;
    int door = 1;
    int arrived, seated, ordered, served, leaving, dirty;

    [Activity(If = "door > 0", Duration = "Exp(12)", End = nameof(Arrived))]
    void Arrive() => door--;
    void Arrived() { door++; arrived++; }

    [Activity(If = "!HostBusy && leaving > 0", Duration = "Uniform(2, 4)", End = nameof(Left))]
    void Pay() { HostBusy = true; leaving--; }
    void Left() { HostBusy = false; Paid++; }

    [Activity(If = "!HostBusy && AwaitingTable > 0 && TablesTaken < Tables", Duration = "Uniform(1, 3)", End = nameof(Seated))]
    void Seat() { HostBusy = true; AwaitingTable--; TablesTaken++; }
    void Seated() { HostBusy = false; seated++; }

    [Activity(If = "!HostBusy && arrived > 0", Duration = "1", End = nameof(Greeted))]
    void Greet() { HostBusy = true; arrived--; }
    void Greeted() { HostBusy = false; AwaitingTable++; }

    [Activity(If = "WaitersBusy < Waiters && ordered > 0", Duration = "Uniform(6, 10)", End = nameof(Served))]
    void Serve() { WaitersBusy++; ordered--; }
    void Served() { WaitersBusy--; served++; }

    [Activity(If = "WaitersBusy < Waiters && seated > 0", Duration = "Uniform(3, 5)", End = nameof(Ordered))]
    void Order() { WaitersBusy++; seated--; }
    void Ordered() { WaitersBusy--; ordered++; }

    [Activity(If = "WaitersBusy < Waiters && dirty > 0", Duration = "Uniform(3, 5)", End = nameof(Cleaned))]
    void Clean() { WaitersBusy++; dirty--; }
    void Cleaned() { WaitersBusy--; TablesTaken--; }

    [Activity(If = "served > 0", Duration = "Uniform(20, 40)", End = nameof(Eaten))]
    void Eat() => served--;
    void Eaten() { leaving++; dirty++; }
}
