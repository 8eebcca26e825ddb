using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What the generator adds to a model so that the runtime can drive it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModel
{
    /// <summary>What is known of the model before it runs.</summary>
    ModelInfo Info { get; }

    /// <summary>The clock and the pending events.</summary>
    ref Engine Engine { get; }

    /// <summary>Opens the random streams, then runs the start routine and its edges.</summary>
    void Start();

    /// <summary>Runs events until the engine pauses.</summary>
    void Advance();

    /// <summary>Runs events until the engine pauses, and after each writes a row, tests the invariants, or both.</summary>
    void Advance(TraceWriter? trace, InvariantTester? invariants);

    /// <summary>Shows the tester each invariant's value.</summary>
    void TestInvariants(InvariantTester invariants)
    {
    }

    /// <summary>Writes the state variables to the trace's open row.</summary>
    void WriteState(TraceWriter trace);

    /// <summary>Restarts every statistic at the engine's clock.</summary>
    void RestartStatistics();

    /// <summary>Closes the time averages at the engine's clock, then runs the finish routine.</summary>
    void Finish();

    /// <summary>Hands over the averages, counters and tallies as they are at the engine's clock. The run can go on afterwards.</summary>
    void Sample(StatisticsSink sink)
    {
    }

    /// <summary>Hands over every statistic, in the order declared.</summary>
    void Report(StatisticsSink sink);
}
