using Compiled.Simulation;
using Compiled.Simulation.Modules;

namespace Gallery;

/// <summary>
/// A main module passes each arrival to a work station with its operation time, and collects the station's measures.
/// From Standridge, <i>Modular Modeling for Network Simulation Languages</i>, Section 5.1.
/// </summary>
[Model(Until = 200_000, Warmup = 2000)]
[Connect("arrivals.Out", nameof(Here)), Connect(nameof(Work), "station.In")]
public partial class MeasuredWorkStation
{
    [Parameter] public double OperationTime = 8;

    [Part] readonly Source arrivals = new() { MeanGap = 10 };
    [Part] WorkStation station;

    [TimeAverage] int InQueue => station.InQueue;
    [TimeAverage] bool Utilisation => station.Busy;

    [Output] partial void Work(double time);

    [Input]
    void Here() => Work(OperationTime);
}

[Module]
public partial class WorkStation
{
    readonly Fifo<double> waiting = new();

    public int InQueue => waiting.Count;
    public bool Busy { get; private set; }

    [Input]
    void In(double time) => waiting.Enqueue(time);

    [Activity(If = "!Busy && InQueue > 0", Duration = "time", End = nameof(Operated))]
    double Operate() { Busy = true; return waiting.Dequeue(); }
    void Operated(double time) => Busy = false;
}
