using System.Runtime.CompilerServices;

namespace Compiled.Simulation.Tests;

public class FaultTests
{
    [Fact]
    public void An_exception_names_the_model_event_line_clock_seed_and_replication()
    {
        var fault = Assert.Throws<SimulationException>(() => new Ticker { FailAt = 3 }.Run(new RunOptions { Seed = 42 }));

        Assert.Equal(("Ticker", "Tick", 3, 42, 1), (fault.Model, fault.Event, fault.Clock, fault.Seed, fault.Replication));
        Assert.EndsWith(TickerLine("the throw"), fault.Place);
        Assert.Equal($"Ticker failed in Tick at {fault.Place} (clock 3, seed 42, replication 1): InvalidOperationException: Worn out.", fault.Message);
        Assert.IsType<InvalidOperationException>(fault.InnerException);
    }

    [Theory]
    [InlineData(-1, "negative")]
    [InlineData(double.NaN, "NaN")]
    public void A_bad_delay_names_its_edge(double gap, string cause)
    {
        var fault = Assert.Throws<SimulationException>(() => new Ticker { Gap = gap }.Run());

        Assert.EndsWith(TickerLine("the edge"), fault.Place);
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void A_clock_that_stands_still_is_a_fault_at_the_limit_given()
    {
        var model = new Ticker { Gap = 0 };

        var fault = Assert.Throws<SimulationException>(() => model.Run(new RunOptions { MaxEventsPerInstant = 50 }));

        Assert.Equal(("Tick", 1), (fault.Event, fault.Clock));
        Assert.InRange(model.Ticks, 50, 51);
    }

    [Fact]
    public void The_first_failing_replication_is_reported_even_if_it_fails_last()
    {
        using var otherFailed = new ManualResetEventSlim();
        int made = 0;
        Script Create() => Interlocked.Increment(ref made) == 1
            ? new Script().At(1, _ => otherFailed.Wait(TimeSpan.FromMinutes(1))).At(2, m => CountDown(m, 100_000))
            : new Script().At(1, _ => { otherFailed.Set(); throw new FormatException(); });
        void CountDown(Script model, int left) => model.Later(left == 0 ? -1 : 1, m => CountDown(m, left - 1));

        var fault = Assert.Throws<SimulationException>(() => Simulator.Replicate(Create, new RunOptions { Replications = 2, Threads = 2 }));

        Assert.Equal((1, 100_002), (fault.Replication, fault.Clock));
    }

    [Fact]
    public void A_fault_in_making_a_model_names_its_replication()
    {
        int made = 0;

        var fault = Assert.Throws<SimulationException>(
            () => Simulator.Replicate(() => new Knobs { Positive = 2 - made++ }, new RunOptions { Replications = 5, Threads = 1 }));

        Assert.Equal(("Knobs", "set-up", 3), (fault.Model, fault.Event, fault.Replication));
        Assert.Contains("Knobs.cs:", fault.Place);
    }

    private static string TickerLine(string marker, [CallerFilePath] string here = "")
    {
        string[] lines = File.ReadAllLines(Path.Combine(Path.GetDirectoryName(here), "..", "Models", "Ticker.cs"));
        return $"Ticker.cs:{Array.FindIndex(lines, line => line.EndsWith(marker, StringComparison.Ordinal)) + 1}";
    }
}
