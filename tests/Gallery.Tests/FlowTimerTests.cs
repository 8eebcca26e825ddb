namespace Compiled.Simulation.Tests;

public partial class FlowTimerTests
{
    [Fact]
    public void A_timer_survives_the_sweep_that_its_own_start_causes() => OftenPaused.Replicate(Runs.Of(10))["Ticker.Out"].Is(1);

    /// <summary>Every job pauses and restarts the clock of the wear, which leaves many cancelled events.</summary>
    [Model(Until = 1_000_000)]
    internal sealed partial class OftenPaused
    {
        readonly Resource machine = new();

        [Start]
        void Begin() => machine.FailAfterBusyTime(() => Exp(90_000), () => 5000);

        [Source]
        async Flow Work()
        {
            while (true)
            {
                await machine.Use(6);
                await Delay(2);
            }
        }

        [Source]
        async Flow Ticker()
        {
            while (Now < 900_000)
            {
                await Delay(Uniform(5, 8));
            }
        }
    }
}
