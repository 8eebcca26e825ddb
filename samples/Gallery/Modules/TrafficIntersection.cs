using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Four lanes cross at a signal that their detectors drive. A car is the time at which it entered its road.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Figs. 9.30 to 9.33.
/// </summary>
[Model(Until = 3600)]
[Connect("signal.Green", "lanes[k].Green", For = "k in 0..4", If = "axis == lanes[k].Axis")]
[Connect("signal.Amber", "lanes[k].Amber", For = "k in 0..4", If = "axis == lanes[k].Axis")]
[Connect("signal.Red", "lanes[k].Red", For = "k in 0..4", If = "axis == lanes[k].Axis")]
[Connect("lanes[k].CarWaits", "signal.EastWestWaits", For = "k in 0..2")]
[Connect("lanes[k].CarWaits", "signal.NorthSouthWaits", For = "k in 2..4")]
[Connect("lanes[k].Out", nameof(LeaveEastWest), For = "k in 0..2")]
[Connect("lanes[k].Out", nameof(LeaveNorthSouth), For = "k in 2..4")]
public partial class TrafficIntersection
{
    [Part] TrafficSignal signal;

    [Part]
    readonly Lane[] lanes =
    [
        new() { Axis = Axis.EastWest, MeanGap = 12 }, new() { Axis = Axis.EastWest, MeanGap = 12 },
        new() { Axis = Axis.NorthSouth, MeanGap = 30 }, new() { Axis = Axis.NorthSouth, MeanGap = 30 },
    ];

    [Counter] int EastWestCars;
    [Counter] int NorthSouthCars;
    readonly Tally EastWestTime = new();
    readonly Tally NorthSouthTime = new();

    [Input]
    void LeaveEastWest(double car) { EastWestCars++; EastWestTime.Add(Now - car); }

    [Input]
    void LeaveNorthSouth(double car) { NorthSouthCars++; NorthSouthTime.Add(Now - car); }
}

[Module]
[Connect("cars.Offer", "before.Offer"), Connect("before.Grant", "cars.Grant"), Connect("cars.Out", "before.In")]
[Connect("junction.Request", "before.Request"), Connect("junction.Retract", "before.Retract"), Connect("before.Out", "junction.In")]
[Connect("junction.Offer", "after.Offer"), Connect("after.Grant", "junction.Grant"), Connect("junction.Out", "after.In")]
[Connect(nameof(Opened), "after.Request"), Connect("after.Out", "after.Request"), Connect("after.Out", nameof(Out))]
[Connect("before.Arrived", "detector.Arrive"), Connect("before.Out", "detector.Leave"), Connect("detector.CarWaits", nameof(CarWaits))]
[Connect(nameof(Green), "junction.Green"), Connect(nameof(Green), "detector.Green")]
[Connect(nameof(Amber), "junction.Amber"), Connect(nameof(Red), "detector.Red")]
public partial class Lane
{
    [Parameter] public double MeanGap = 12;

    [Part] CarGenerator cars;
    [Part] readonly Conveyor<double> before = new() { Places = 5 };
    [Part] Junction junction;
    [Part] readonly Conveyor<double> after = new() { Places = 10 };
    [Part] Detector detector;

    public Axis Axis { get; init; }

    [Input] partial void Green();
    [Input] partial void Amber();
    [Input] partial void Red();
    [Output] partial void CarWaits();
    [Output] partial void Out(double car);
    [Output] partial void Opened();

    [Start]
    void Begin()
    {
        cars.MeanGap = MeanGap;
        junction.StartsOnRed = detector.StartsOnRed = Axis == Axis.NorthSouth;
        Opened();
    }
}

/// <summary>Waits while its road is full, and starts the next gap when the car has entered.</summary>
[Module]
public partial class CarGenerator
{
    enum Phase { Gap, Blocked }

    [State] Phase phase;

    public double MeanGap { get; set; }

    [Output] partial void Offer();
    [Output] partial void Out(double car);

    [Timeout(Phase.Gap, Phase.Blocked, After = "Exp(MeanGap)")]
    void Appear() => Offer();

    [Input, Transition(Phase.Blocked, Phase.Gap)]
    void Grant() => Out(Now);
}

/// <summary>Takes one car at a time on green, if the road beyond has room.</summary>
[Module]
public partial class Junction
{
    enum Phase { Idle, Crossing, Blocked, Closed }

    [Parameter] public double CrossingTime = 3;

    [State] Phase phase;
    double crossing;

    public bool StartsOnRed { get; set; }

    [Output] partial void Request();
    [Output] partial void Retract();
    [Output] partial void Offer();
    [Output] partial void Out(double car);

    [Start]
    void Begin() => phase = StartsOnRed ? Phase.Closed : Phase.Idle;

    [Entry(Phase.Idle)]
    void AskForCar() => Request();

    [Input, Transition(Phase.Idle, Phase.Crossing)]
    void In(double car) => crossing = car;

    [Timeout(Phase.Crossing, Phase.Blocked, After = nameof(CrossingTime), Then = nameof(Offer))]
    void Cross() => Out(crossing);

    [Input, Transition(Phase.Blocked, Phase.Idle)]
    void Grant() { }

    [Input]
    [Transition(Phase.Idle, Phase.Closed, Then = nameof(Retract))]
    [Transition(Phase.Crossing, Phase.Closed, Then = "Out(crossing)")]
    [Transition(Phase.Blocked, Phase.Closed)]
    void Amber() { }

    [Input, Transition(Phase.Closed, Phase.Blocked)]
    void Green() => Offer();
}

/// <summary>Signals when a car reaches the stop line on red, or red begins with one there.</summary>
[Module]
public partial class Detector
{
    enum Phase { Go, Halt }

    [State] Phase phase;
    int atTheLine;

    public bool StartsOnRed { get; set; }

    [Output] partial void CarWaits();

    [Start]
    void Begin() => phase = StartsOnRed ? Phase.Halt : Phase.Go;

    [Input, Transition(Phase.Go, Phase.Go), Transition(Phase.Halt, Phase.Halt, Then = nameof(CarWaits))]
    void Arrive() => atTheLine++;

    [Input]
    void Leave() => atTheLine--;

    [Input]
    [Transition(Phase.Go, Phase.Halt, If = "atTheLine > 0", Then = nameof(CarWaits))]
    [Transition(Phase.Go, Phase.Halt)]
    void Red() { }

    [Input, Transition(Phase.Halt, Phase.Go)]
    void Green() { }
}
