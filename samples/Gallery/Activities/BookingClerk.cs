using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A theatre's clerk serves visitors and answers the phone. Visitors go first, because their activity is written first.
/// From Siebers, <i>Discrete Event Modelling and Simulation</i>, after Pidd.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class BookingClerk
{
    [TimeAverage] int Visitors;
    [TimeAverage] int Calls;
    [TimeAverage] bool Busy;
    int door = 1;
    int line = 1;

    [Activity(If = "door > 0", Duration = "Exp(10)", End = nameof(Arrived))]
    void Arrive() => door--;
    void Arrived() { door++; Visitors++; }

    [Activity(If = "line > 0", Duration = "Exp(8)", End = nameof(Rang))]
    void Call() => line--;
    void Rang() { line++; Calls++; }

    [Activity(If = "!Busy && Visitors > 0", Duration = "Exp(4)", End = nameof(Free))]
    void Serve() { Busy = true; Visitors--; }

    [Activity(If = "!Busy && Calls > 0", Duration = "Exp(3)", End = nameof(Free))]
    void Talk() { Busy = true; Calls--; }

    void Free() => Busy = false;
}
