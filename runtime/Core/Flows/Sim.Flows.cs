using System.ComponentModel;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

public static partial class Sim
{
    /// <summary>The entity whose flow is running.</summary>
    public static Entity Self => FlowRun.Required.Strand.Entity;

    /// <summary>Lets time pass. It stands still while a resource that the entity holds is preempted or down.</summary>
    public static Flow Delay(double time, Booking booking = Booking.Other) => FlowRun.Required.Delay(time, booking);

    /// <summary>Begins a flow as a new entity, which runs behind what is due now.</summary>
    /// <param name="flow">A call of a flow method.</param>
    /// <param name="kind">The name under which it is reported, instead of the method's. The empty name is not reported.</param>
    public static Entity Start(Flow flow, string? kind = null) => flow.Checked().Source.Run.Start(flow, kind);

    /// <inheritdoc cref="Start(Flow, string?)"/>
    public static Entity<T> Start<T>(Flow<T> flow, string? kind = null) => new(flow, kind);

    /// <summary>Waits until a condition holds, which it still does when the flow goes on. Those who have waited longest go first.</summary>
    public static Flow WaitUntil(Func<bool> condition) => WaitUntil(FlowRun.Required.Conditions.Ask(condition));

    /// <summary>What generated code calls instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Flow WaitUntil(Question condition) => condition.Test.Gate.Until(condition);

    /// <summary>Waits for the first of two flows to end, withdraws the other, and gives the winner's index.</summary>
    public static Flow<int> FirstOf(Flow first, Flow second) => FirstOf([first, second]);

    /// <summary>Waits for the first of some flows to end, withdraws the others, and gives the winner's index.</summary>
    public static Flow<int> FirstOf(ReadOnlySpan<Flow> flows) => Entered(flows, givesValue: true).ForFirst<int>();

    /// <summary>Waits for the first of two flows to end, withdraws the other, and gives the winner's index and value.</summary>
    public static Flow<(int Index, T Value)> FirstOf<T>(Flow<T> first, Flow<T> second) => FirstOf<T>([first, second]);

    /// <summary>Waits for the first of some flows to end, withdraws the others, and gives the winner's index and value.</summary>
    public static Flow<(int Index, T Value)> FirstOf<T>(ReadOnlySpan<Flow<T>> flows)
    {
        var race = Race<T>.Rent();
        foreach (Flow<T> flow in flows)
        {
            race.Add(flow.Inner);
        }

        return race.ForFirst<(int, T)>();
    }

    /// <summary>Runs two flows side by side, and waits for both.</summary>
    public static Flow AllOf(Flow first, Flow second) => AllOf([first, second]);

    /// <summary>Runs some flows side by side, and waits for all.</summary>
    public static Flow AllOf(ReadOnlySpan<Flow> flows) => Entered(flows, givesValue: false).ForAll();

    private static Race<NoArguments> Entered(ReadOnlySpan<Flow> flows, bool givesValue)
    {
        var race = Race<NoArguments>.Rent(givesValue);
        foreach (Flow flow in flows)
        {
            race.Add(flow);
        }

        return race;
    }
}
