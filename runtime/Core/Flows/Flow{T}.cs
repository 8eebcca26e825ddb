using System.ComponentModel;
using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A <see cref="Flow"/> that ends with a value.</summary>
[AsyncMethodBuilder(typeof(FlowBuilder<>))]
public readonly struct Flow<T>
{
    internal Flow(Waitable source, long token) => Inner = new Flow(source, token);

    internal Flow Inner { get; }

    /// <summary>Lets a flow without a value stand among others in <c>FirstOf</c>. It gives the default.</summary>
    public static implicit operator Flow<T>(Flow flow) => new(flow.Source, flow.Token);

    /// <summary>Begins it. Write <c>await</c> instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowAwaiter<T> GetAwaiter()
    {
        Waitable source = Inner.Checked().Source;
        source.Run.Await(source, Inner.Token);
        return new FlowAwaiter<T>(source);
    }

    /// <summary>The same flow, with its value dropped.</summary>
    public Flow WithoutValue() => WithValueFor(null);

    internal Flow WithValueFor(Entity<T>? keeper)
    {
        ValueDropper<T> dropper = Inner.Checked().Source.Run.Rent<ValueDropper<T>>();
        dropper.Keeper = keeper;
        return dropper.For(Inner);
    }
}
