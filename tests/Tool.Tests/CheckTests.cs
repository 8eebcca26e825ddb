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
        Write("shop.cs", Models.Using + "[Model] partial class Shop { int[] bins; [Start] void Begin() { bins = new int[2]; bins[0]++; } }");

        Assert.EndsWith("shop.cs: no errors, no warnings.\n", Compiled("check", "shop.cs").Clean());
    }

    [Fact]
    public void An_error_in_a_routine_that_is_copied_is_reported_once()
    {
        Write("clock.cs", Models.Clock.Replace("times.Add(Now);", "times.Add(Exp(1)); Tocks++;"));

        Assert.EndsWith("1 error, no warnings.\n", Compiled("check", "clock.cs").Output);
    }
}
