namespace Compiled.Simulation.Tests.Flows;

[Model(Until = 100, StopWhen = "done == 3")]
public partial class ThreeJobs
{
    [Parameter] public bool Breaks;
    int done;

    [Source(Every = "10")]
    async Flow Job()
    {
        await Finish();
        done++;
    }

    async Flow Finish()
    {
        await Delay(1);
        await Delay(Breaks ? -1 : 1);
    }
}
