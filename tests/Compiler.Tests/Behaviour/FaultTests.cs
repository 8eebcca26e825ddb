using System.Diagnostics;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

/// <summary>Rule 7. The line that a fault must name is marked <c>// here</c>.</summary>
public class FaultTests
{
    private const string Prelude = """
        [TimeAverage] int Q;
        double Zero => 0;
        int[] None => [];
        [Start, Schedule(nameof(Calm), After = "1")] void Begin() { }
        [Event, Schedule(nameof(Break), After = "11.5")] void Calm() => Q++;
        """;

    private static readonly RunOptions Options = new() { Seed = 77, MaxEventsPerInstant = 1000 };

    [Theory]
    [InlineData("negative", "[Event]\n[Schedule(nameof(Calm), After = \"Zero - 1\")] // here\nvoid Break() { }")]
    [InlineData("NaN", "[Event]\n[Schedule(nameof(Calm), After = \"1\")]\n[Schedule(nameof(Calm), After = \"Zero / Zero\")] // here\nvoid Break() { }")]
    [InlineData("negative", "[Event] void Break()\n{\nQ++;\nScheduleCalm(Zero - 1); // here\n}")]
    [InlineData("Exp", "[Event]\n[Schedule(nameof(Calm), After = \"Exp(Zero - 1)\")] // here\nvoid Break() { }")]
    [InlineData("Uniform", "[Event] void Break()\n{\nQ++;\n_ = Uniform(6, Zero); // here\n}")]
    [InlineData("Uniform", "[Event] void Break() => Help();\ndouble Help() =>\nUniform(6, Zero); // here")]
    [InlineData("jammed", "[Event] void Break()\n{\nQ++;\nif (Q > 0) throw new InvalidOperationException(\"jammed\"); // here\nQ--;\n}")]
    [InlineData("Index", "[Event]\n[Schedule(nameof(Calm), If = \"None[Q] > 0\")] // here\nvoid Break() { }")]
    [InlineData("without the clock moving", "[Event, Schedule(nameof(Break))] void Break() { } // here")]
    [InlineData("without the clock moving", "[Event, Schedule(nameof(Break), After = \"1e-300\")] void Break() { } // here")]
    public void A_fault_names_its_cause_and_place(string cause, string members)
    {
        var file = new SourceFile("Model.cs", ModelBody.InClass($"{Prelude}\n{members}"));
        LoadedProject project = new TestProject([file]).Load();

        string untraced = Assert.Throws<SimulationException>(() => project.Run("Shop", Options)).Message;
        string traced = Assert.Throws<SimulationException>(() => TracedRun.Of(project, "Shop", Options)).Message;

        Assert.All([untraced, traced], message =>
        {
            Assert.All([cause, "Shop", "Break", "12.5", "seed 77", "replication 1"], part => Assert.Contains(part, message, StringComparison.Ordinal));
            Assert.Matches($@"Model\.cs\D{{1,6}}{file.LineOf("// here")}\b", message);
        });
    }

    [Theory]
    [InlineData("Begin", "[Start] void Begin() => throw new InvalidOperationException(); // here")]
    [InlineData("End", "[Start] void Begin() { }\n[Finish] void End() => throw new InvalidOperationException(); // here")]
    public void A_fault_in_the_start_or_finish_routine_names_it(string routine, string members)
    {
        var file = new SourceFile("Model.cs", ModelBody.InClass(members));

        string message = Assert.Throws<SimulationException>(() => new TestProject([file]).Load().Run("Shop")).Message;

        Assert.Contains(routine, message, StringComparison.Ordinal);
        Assert.Matches($@"Model\.cs\D{{1,6}}{file.LineOf("// here")}\b", message);
    }

    [Theory]
    [InlineData("[Event] void Break()\n{\nQ++;\n\nQ += (int)Exp(\n1);\nif (Q > 0) throw new InvalidOperationException(); // here\nQ--;\n}")]
    [InlineData("[Event] void Break() => Help();\nvoid Help()\n{\nQ++;\nif (Q > 0) throw new InvalidOperationException(); // here\n}")]
    public void A_stack_trace_lands_on_the_users_line(string members)
    {
        var file = new SourceFile("Model.cs", ModelBody.InClass($"{Prelude}\n{members}"));

        Exception thrown = Assert.Throws<SimulationException>(() => new TestProject([file]).Load().Run("Shop")).InnerException;

        StackFrame top = new StackTrace(thrown, fNeedFileInfo: true).GetFrame(0);
        Assert.Equal((file.FullPath, file.LineOf("// here")), (top.GetFileName(), top.GetFileLineNumber()));
    }
}
