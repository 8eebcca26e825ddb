using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class CheckTests : ToolTest
{
    [Fact]
    public void An_error_is_underlined_in_its_line()
    {
        string path = Write("shop.cs", Models.Using + """
            [Model] partial class Shop
            {
            	[Start, Schedule("Opn")] void Begin() { }
                [Event] void Open() { }
            }
            """);

        Assert.Equal(
            new Outcome(1, $$"""
                {{path}}(4,19): error CSIM003: There is no event 'Opn'. Did you mean 'Open'?
                    [Start, Schedule("Opn")] void Begin() { }
                                     ^~~~~
                shop.cs: 1 error, no warnings.

                """, ""),
            Compiled("check", "shop.cs"));
    }

    [Fact]
    public void A_warning_fails_the_check_only_on_request()
    {
        Write("clock.cs", Models.ClockWithWarning);
        Outcome lenient = Compiled("check", "clock.cs");

        Assert.EndsWith("clock.cs: no errors, 1 warning.\n", lenient.Clean());
        Assert.Equal(lenient with { Code = 1 }, Compiled("check", "--warnings-as-errors", "clock.cs"));
    }

    [Fact]
    public void The_analyzers_withdraw_what_the_compiler_gets_wrong_about_a_model()
    {
        Write("shop.cs", Models.Using + "[Model] partial class Shop { int[] bins; [Result] int First => bins[0]; [Start] void Begin() { bins = new int[2]; bins[0]++; } }");

        Assert.EndsWith("shop.cs: no errors, no warnings.\n", Compiled("check", "shop.cs").Clean());
    }

    [Fact]
    public void A_finding_is_shown_and_the_model_still_runs()
    {
        Write("clock.cs", Models.Clock.Replace("[Counter]", "[Parameter] public int Spare = 1; [Counter]"));
        Outcome run = Compiled("run", "clock.cs");

        Assert.Contains("warning CSIM105: Nothing reads 'Spare'", Compiled("check", "clock.cs").Output);
        Assert.Contains("warning CSIM105", run.Error);
        Assert.Equal(0, run.Code);
        Assert.Contains("Ticks", run.Output);
    }

    [Fact]
    public void A_pragma_and_an_ignore_comment_suppress_findings()
    {
        Write("clock.cs", "#pragma warning disable CSIM105\n" + Models.Clock.Replace("[Counter]", "[Parameter] public int Spare = 1; [Counter]"));
        Write("shop.sim.csv", "Event,State Change,Delay,Destination,Comment\nInitialize,gap = 1; spare = 2,Gap,A,ignore CSIM051 CSIM105\nA,,,,\n");

        Assert.EndsWith("no errors, no warnings.\n", Compiled("check", "clock.cs").Clean());
        Assert.EndsWith("no errors, no warnings.\n", Compiled("check", "shop.sim.csv").Clean());
    }

    [Fact]
    public void The_conclusions_stand_under_the_models_name()
    {
        Write("clock.cs", Models.Clock);

        Assert.Matches(@"^Clock\n  (Proved|Explored only to the budget|Not understood):\n    \S", Compiled("check", "clock.cs").Clean());
    }

    [Fact]
    public void An_error_in_a_routine_that_is_copied_is_reported_once()
    {
        Write("clock.cs", Models.Clock.Replace("times.Add(Now);", "times.Add(Exp(1)); Tocks++;"));

        Assert.EndsWith("1 error, no warnings.\n", Compiled("check", "clock.cs").Output);
    }
}
