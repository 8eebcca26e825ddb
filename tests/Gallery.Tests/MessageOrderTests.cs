namespace Compiled.Simulation.Tests;

public class MessageOrderTests
{
    private static readonly string[] Chain = ["x.Send 1", "y.In 1", "z.A 1", "z.B 1", "z.C 1"];

    [Fact]
    public void Messages_are_delivered_in_order_before_a_timer_that_is_due() =>
        Assert.Equal([.. Chain, "w.Ring 1"], new TracedRun(options => new SimultaneousMessages().Run(options)).Steps);

    [Fact]
    public void A_message_cancels_a_timer_that_is_due_at_once() =>
        Assert.Equal([.. Chain, "w.Silence 1"], new TracedRun(options => new SimultaneousMessages { Silences = true }.Run(options)).Steps);

    [Fact]
    public void Objects_that_answer_each_other_for_ever_stall_the_clock()
    {
        var fault = Assert.Throws<SimulationException>(() => new EndlessEcho().Run(new RunOptions { MaxEventsPerInstant = 1000 }));

        Assert.Equal(1, fault.Clock);
        Assert.Matches(@"^(left|right)\.In$", fault.Event);
        Assert.Contains("clock", fault.Message, StringComparison.Ordinal);
    }
}
