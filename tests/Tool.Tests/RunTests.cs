using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class RunTests : ToolTest
{
    [Fact]
    public void A_class_runs_with_the_options_of_a_simulator()
    {
        Write("clock.cs", Models.Clock);

        Assert.Equal(6, Compiled("run", "clock.cs", "--set", "Gap=2", "--format", "json").Mean("Ticks"));
        Assert.Matches("Gap = 1 +The time between ticks.", Compiled("run", "clock.cs", "--help").Clean());
        Assert.Contains("Did you mean '--until'?", Compiled("run", "clock.cs", "--untl", "3").Failure(2));
        Assert.Contains("Did you mean '--set Gap=2'?", Compiled("run", "clock.cs", "Gap=2").Failure(2));
    }

    [Fact]
    public void The_directives_of_a_single_file_program_are_passed_over()
    {
        Write("clock.cs", "#!/usr/bin/env dotnet\n#:package Compiled.Simulation@0.1.0\n#:property PublishAot=false\n" + Models.Clock);

        Assert.Equal(11, Compiled("run", "clock.cs", "--format", "json").Mean("Ticks"));
    }

    [Fact]
    public void One_of_the_models_in_several_files_is_chosen_by_name()
    {
        Write("clock.cs", Models.Clock);
        Write("slow.cs", Models.Clock.Replace("class Clock", "class Slow").Replace("Gap = 1", "Gap = 5"));

        Assert.Equal(3, Compiled("run", "clock.cs", "slow.cs", "--model", "Slow", "--format", "json").Mean("Ticks"));
        Assert.Contains("--model: Clock, Slow", Compiled("run", "clock.cs", "slow.cs").Failure(2));
    }

    [Fact]
    public void A_fault_names_the_users_file_and_line()
    {
        string path = Write("clock.cs", Models.Clock.Replace("times.Add(Now);", "\ntimes[3] = Now;"));

        Assert.Contains($"{path}:12", Compiled("run", "clock.cs").Failure(1));
    }

    [Fact]
    public void A_model_with_errors_does_not_run()
    {
        Write("clock.cs", Models.Clock.Replace("partial ", ""));

        Assert.Contains("error CSIM001", Compiled("run", "clock.cs").Failure(1));
    }

    [Fact]
    public void A_programs_own_main_gets_the_arguments_and_gives_the_exit_code()
    {
        Write("own.cs", Models.Using + "await Task.Yield(); Console.Write(args[0] + new Clock().Run()[\"Ticks\"].Mean); return 7;\n" + Models.ClockClass);

        Assert.Equal(new Outcome(7, "ticks=11", ""), Compiled("run", "own.cs", "--", "ticks="));
    }

    [Fact]
    public void Options_that_a_programs_own_main_would_ignore_are_refused()
    {
        Write("own.cs", Models.Clock + "static class Own { static void Main() => Console.Write(\"mine\"); }");

        Assert.Equal("mine", Compiled("run", "own.cs").Clean());
        Assert.Contains("ProjectSimulator.Run(args)", Compiled("run", "own.cs", "--seed", "2").Failure(2));
    }

    [Fact]
    public void An_exception_in_a_programs_own_main_is_one_line()
    {
        string path = Write("own.cs", Models.Using + "throw new InvalidOperationException(\"No.\");\n" + Models.ClockClass);

        Assert.Equal($"error: The program failed at {path}:2 with InvalidOperationException: No.\n", Compiled("run", "own.cs").Failure(1));
    }

    [Fact]
    public void The_program_is_optimised_and_can_be_tiered()
    {
        Write("own.cs", Models.Using + """
            var self = typeof(Clock).Assembly;
            Console.Write((self.GetCustomAttributes(false).OfType<System.Diagnostics.DebuggableAttribute>().Single().IsJITOptimizerDisabled, self.IsCollectible));

            """ + Models.ClockClass);

        Assert.Equal("(False, False)", Compiled("run", "own.cs").Clean());
    }
}
