using Compiled.Simulation;
using Compiled.Simulation.Modules;

namespace Gallery;

/// <summary>
/// Four stations that block each other through three small buffers. The first and the last inherit from the inner ones.
/// A part is the time at which it arrived.
/// From Standridge, <i>Modular Modeling for Network Simulation Languages</i>, Section 5.2.
/// </summary>
[Model]
[Connect(nameof(Arrived), "first.Join")]
[Connect("first.Offer", "buffers[0].Offer"), Connect("buffers[0].Accepted", "first.Unload")]
[Connect("inner[k].Request", "buffers[k].Request", For = "k in 0..2"), Connect("buffers[k].Out", "inner[k].In", For = "k in 0..2")]
[Connect("inner[k].Offer", "buffers[k + 1].Offer", For = "k in 0..2"), Connect("buffers[k + 1].Accepted", "inner[k].Unload", For = "k in 0..2")]
[Connect("last.Request", "buffers[2].Request"), Connect("buffers[2].Out", "last.In")]
[Connect("last.Offer", nameof(Leave))]
public partial class FourStationLine
{
    [Parameter] public int Parts = 2000;
    [Parameter] public double Gap = 2;
    [Parameter] public double[] Times = [1, 1.2, 0.9, 1.1];
    [Parameter] public int[] Places = [2, 1, 2];
    [Parameter] public bool Exponential = true;

    [Part] FirstStation first;
    [Part(Count = "2")] InnerStation[] inner;
    [Part] LastStation last;
    [Part(Count = "3")] LineBuffer[] buffers;
    [Counter] int Completed;
    readonly Tally TimeInSystem = new();
    int arrived;

    [Output] partial void Arrived(double part);

    [Start, Schedule(nameof(Arrive))]
    void Begin()
    {
        InnerStation[] stations = [first, .. inner, last];
        for (int k = 0; k < stations.Length; k++)
        {
            (stations[k].Time, stations[k].Exponential) = (Times[k], Exponential);
        }

        for (int k = 0; k < buffers.Length; k++)
        {
            buffers[k].Places = Places[k];
        }
    }

    [Event, Schedule(nameof(Arrive), If = "arrived < Parts", After = "Exponential ? Exp(Gap) : Gap")]
    void Arrive() { arrived++; Arrived(Now); }

    [Input]
    void Leave(double part) { Completed++; TimeInSystem.Add(Now - part); }
}

[Module]
public partial class InnerStation
{
    enum Phase { Idle, Busy, Blocked }

    [State, TimeAverage] Phase phase;
    double held;

    public double Time { get; set; }
    public bool Exponential { get; set; }

    [Output] protected partial void Request();
    [Output] protected partial void Offer(double part);

    [Entry(Phase.Idle)]
    void AskForWork() => Request();

    [Input, Transition(Phase.Idle, Phase.Busy)]
    protected void In(double part) => held = part;

    [Timeout(Phase.Busy, Phase.Blocked, After = "Exponential ? Exp(Time) : Time")]
    void Complete() => Offer(held);

    [Input, Transition(Phase.Blocked, Phase.Idle)]
    protected void Unload() { }
}

/// <summary>Has an unlimited queue in place of the buffer before it.</summary>
[Module]
[Connect(nameof(Join), "queue.In"), Connect(nameof(Request), "queue.Request"), Connect("queue.Out", nameof(In))]
public partial class FirstStation : InnerStation
{
    [Part] Buffer<double> queue;

    [Input] partial void Join(double part);
}

/// <summary>Has no buffer after it, and so accepts its own offers.</summary>
[Module, Connect(nameof(Offer), nameof(Unload))]
public partial class LastStation : InnerStation;

/// <summary>Accepts an offered part when it has a place. Every part passes through, so it needs at least one.</summary>
[Module]
public partial class LineBuffer
{
    [TimeAverage] readonly Fifo<double> Contents = new();
    double? offered;
    bool requested;

    public int Places { get; set; }

    [Output] partial void Accepted();
    [Output] partial void Out(double part);

    [Input]
    void Offer(double part) => offered = part;

    [Input]
    void Request() => requested = true;

    [Activity(If = "offered != null && Contents.Count < Places")]
    void Accept() { Contents.Enqueue(offered!.Value); offered = null; Accepted(); }

    [Activity(If = "requested && Contents.Count > 0")]
    void HandOver() { requested = false; Out(Contents.Dequeue()); }
}
