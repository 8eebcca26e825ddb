using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Three projects of nine activities share two crews. An activity begins when its predecessors are done and it has its crew.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.4.4.
/// </summary>
[Model]
public partial class CompetingProjects
{
    readonly Resource builders = new(), fitters = new();

    [Source(Every = "6", Limit = "3")]
    async Flow Project()
    {
        var a1 = Start(Work(5, builders));
        var a2 = Start(Work(3.25, fitters, a1));
        var a3 = Start(Work(6.5, builders, a1));
        var a4 = Start(Work(4, null, a2));
        var a5 = Start(Work(9, null, a3, a4));
        var a6 = Start(Work(2, null, a4));
        var a7 = Start(Work(7, builders, a3));
        var a8 = Start(Work(3, fitters, a6, a7));
        await Work(4.5, fitters, a5, a8);
    }

    async Flow Work(double time, Resource? crew, params Entity[] after)
    {
        foreach (Entity predecessor in after)
        {
            await predecessor.Join();
        }

        await (crew?.Use(time) ?? Delay(time));
    }
}
