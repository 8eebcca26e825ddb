using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A day of a machine and an inspector, in minutes. Parts come faster than the machine can work, so its queue grows.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.2.
/// </summary>
[Model(Until = 1440)]
public partial class OverloadedLine
{
    [Parameter] readonly Resource machine = new();
    readonly Resource inspector = new();
    [Counter] int Passed;
    [Counter] int Scrapped;

    [Result] int LeftWaiting => machine.Waiting;

    [Source(Every = "Exp(5)")]
    async Flow Part()
    {
        await machine.Use(Uniform(5, 7));
        await inspector.Use(Uniform(2, 4));
        if (Bernoulli(0.98))
        {
            Passed++;
        }
        else
        {
            Scrapped++;
        }
    }
}
