using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What one class adds to a part: its events, statistics, ports and parts. A part that inherits has a layer for each class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Layer
{
    /// <summary>Joins a part, and takes numbers for its kinds of event and its sites.</summary>
    protected Layer(Part part, object module, ModelInfo info, Handler[] events, LayerNeeds needs)
    {
        (Part, Info, Needs) = (part, info, needs);
        FirstKind = part.Hub.AddKinds(this, module, events);
        FirstSite = part.Hub.AddSites(this);
        part.Layers.Add(this);
    }

    /// <summary>The number of its first kind of event in the run.</summary>
    public int FirstKind { get; }

    /// <summary>The number of its first site in the run.</summary>
    public int FirstSite { get; }

    internal Part Part { get; }

    internal ModelInfo Info { get; }

    internal LayerNeeds Needs { get; }

    /// <summary>Its place among the layers that have activities.</summary>
    internal int ScanPlace { get; set; }

    /// <summary>Comes before each routine of a class that shares its state with a base or a derived class.</summary>
    public void Share() => Part.ExpectAnyChange();

    /// <summary>Whether <see cref="Share"/> is needed.</summary>
    public bool IsShared => Part.Layers.Count > 1;

    /// <summary>Asks for a scan of its activities.</summary>
    public void Wake() => Part.Hub.Wake(ScanPlace);

    /// <summary>Makes the parts that are missing.</summary>
    public abstract void CreateParts();

    /// <summary>Runs the start routine, and enters the first state.</summary>
    public abstract void Start();

    /// <summary>Gives the part its children, as the start routine has left them.</summary>
    public abstract void AdoptParts();

    /// <summary>Makes the connections.</summary>
    public abstract void Wire();

    /// <summary>Points the outputs at their receivers, by the shortest way unless the run is watched.</summary>
    public abstract void Aim(bool shortest);

    /// <summary>Tells the time averages their values: all of them, or those that can change unseen.</summary>
    public abstract void Hold(bool all);

    /// <summary>Puts every activity on the agenda, and has every condition tested again.</summary>
    public abstract void WakeAll();

    /// <summary>Comes before a flow that was called in this layer runs on.</summary>
    public abstract void BeforeFlow();

    /// <summary>Comes after that flow has reached a wait.</summary>
    public abstract void AfterFlow();

    /// <summary>Tries the activities on the agenda.</summary>
    public abstract void Scan();

    /// <summary>Tests the model's stop condition.</summary>
    public abstract void TestStop();

    /// <inheritdoc cref="IModel.RestartStatistics"/>
    public abstract void RestartStatistics();

    /// <summary>Closes the time averages.</summary>
    public abstract void Close();

    /// <summary>Runs the finish routine.</summary>
    public abstract void Finish();

    /// <inheritdoc cref="IModel.Report"/>
    public abstract void Report(StatisticsSink sink);

    /// <inheritdoc cref="IModel.Sample"/>
    public abstract void Sample(StatisticsSink sink);

    /// <summary>Opens the row of an event that is about to run.</summary>
    public abstract void BeginRow(int kind, int handle, TraceWriter trace);

    /// <inheritdoc cref="IModel.WriteState"/>
    public abstract void WriteState(TraceWriter trace);

    /// <inheritdoc cref="IModel.TestInvariants"/>
    public abstract void TestInvariants(InvariantTester invariants);
}
