using System.Globalization;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tests;

public class MessageTests
{
    [Theory]
    [InlineData("--model Ticker --set FailAt=2", "Ticker failed in Tick at ")]
    [InlineData("--model Ticker --set Gap=0 --max-events-per-instant 20", "20 events ran without the clock moving")]
    [InlineData("--check --model Ticker", "(clock 5, seed 1, replication 1): The invariant 'IsYoung' does not hold.")]
    [InlineData("--model Knobs --set Positive=0", "It must be positive.")]
    [InlineData("--model Shop", "Shop failed in set-up")]
    public void A_models_fault_is_one_line_and_exits_with_1(string line, string message)
    {
        var run = Invocation.Of(line, Infos.Ticker, Infos.Knobs, Infos.Shop with { Create = () => throw new FormatException() });

        Assert.Equal((1, ""), (run.Code, run.Output));
        Assert.Contains(message, Assert.Single(run.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void Checking_a_model_without_invariants_says_so_and_runs()
    {
        var run = Invocation.Of("--format json --check", Infos.Shop);

        Assert.Equal((0, Invocation.Of("--format json", Infos.Shop).Output), (run.Code, run.Output));
        Assert.Contains("Shop has no invariants", run.Error);
    }

    [Fact]
    public void A_run_that_ends_before_its_warmup_says_so()
    {
        var run = Invocation.Of("--warmup 5", Infos.Script);

        Assert.Equal(0, run.Code);
        Assert.Contains("ended before the warm-up (5)", run.Error);
    }

    [Fact]
    public void An_interrupt_prints_the_finished_replications()
    {
        using var interrupt = new CancellationTokenSource();
        int made = 0;
        var model = Infos.Script with { Create = () => new Script().At(1, ++made == 3 ? _ => interrupt.Cancel() : _ => { }) };

        var run = Invocation.Of("--format json --replications 50 --threads 1", [model], new StringWriter(), terminal => terminal, interrupt.Token);

        Assert.Equal((130, 3), (run.Code, run.Json.GetProperty("replications").GetInt32()));
        Assert.Contains("3 of 50 replications", run.Error);
    }

    [Fact]
    public void An_endless_run_is_pointed_out_and_can_be_interrupted()
    {
        Invocation run = InterruptAtFirstMessage("", terminal => terminal with { EndlessAfter = TimeSpan.Zero });

        Assert.Equal((130, ""), (run.Code, run.Output));
        Assert.Matches(@"^note: This run has no end time.*\nInterrupted before any replication had finished", run.Error);
    }

    [Fact]
    public void A_terminal_gets_a_progress_bar_that_is_erased_afterwards()
    {
        Invocation run = InterruptAtFirstMessage(
            "--until 1e15",
            terminal => terminal with { ShowsProgress = true, ProgressAfter = TimeSpan.Zero, EndlessAfter = TimeSpan.Zero });

        Assert.Matches(@"^\r\[ +\] +0%  [\d,]+ events\r +\rInterrupted", run.Error);
    }

    [Fact]
    public void A_file_or_pipe_gets_no_progress_bar() =>
        Assert.Equal("", Invocation.Of("", [Infos.Shop], new StringWriter(), terminal => terminal with { ProgressAfter = TimeSpan.Zero }, default).Error);

    private static Invocation InterruptAtFirstMessage(string line, Func<Terminal, Terminal> adjust)
    {
        // The limit only keeps a broken build from hanging.
        using var interrupt = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        return Invocation.Of(line, [Infos.Ticker], new InterruptingWriter(interrupt), adjust, interrupt.Token);
    }

    private sealed class InterruptingWriter(CancellationTokenSource interrupt) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(string value)
        {
            base.Write(value);
            interrupt.Cancel();
        }
    }
}
