namespace Compiled.Simulation.Tests;

public sealed class TraceTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<object, object, string> Arguments => new()
    {
        { -1.5, -2, "-1.5 -2" },
        { true, DayOfWeek.Friday, "true Friday" },
        { "a,\"b\"\nc", null, "\"a,\"\"b\"\"\nc null\"" },
        { "=1+1", 2, "'=1+1 2" },
        { -1, "+SUM(A1)", "'-1 +SUM(A1)" },
    };

    private string TracePath => scratch.PathOf("trace.csv");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Arguments))]
    public void Rows_hold_the_arguments_and_every_column_that_ever_existed(object first, object second, string written)
    {
        using var culture = new ForeignCulture();

        Assert.Equal($"time,event,arguments,Q[0],Q[1],Done\n0,Begin,,7,,false\n0.1,Deliver,{written},8,-9,true\n", Trace(new Courier(first, second)));
    }

    [Fact]
    public void An_argument_prints_the_same_in_any_culture_and_cannot_fail_the_run()
    {
        using var culture = new ForeignCulture();

        Assert.Contains(",Job { Size = -2.5 } Unprintable,", Trace(new Courier(new Job(-2.5), new Unprintable())));
    }

    [Fact]
    public void Only_the_first_replication_is_traced_and_the_results_do_not_change()
    {
        var options = new RunOptions { Replications = 3 };

        RunResult traced = Simulator.Replicate(() => new Shop(), options with { Trace = TracePath });

        Assert.Equal(Simulator.Replicate(() => new Shop(), options)["Q"].Values, traced["Q"].Values);
        Assert.Equal(new Shop().Run().Events + 2, File.ReadAllLines(TracePath).Length);
    }

    [Fact]
    public void The_rows_before_a_fault_are_kept()
    {
        Assert.Throws<SimulationException>(() => new Ticker { FailAt = 3 }.Run(new RunOptions { Trace = TracePath }));

        Assert.Equal(["time", "0", "1", "2"], File.ReadLines(TracePath).Select(line => line.Split(',')[0]));
    }

    [Fact]
    public void A_path_that_cannot_be_written_is_reported_before_the_run()
    {
        var model = new Shop();

        Assert.ThrowsAny<IOException>(() => model.Run(new RunOptions { Trace = scratch.PathOf("missing/trace.csv") }));

        Assert.Equal(0, model.Served);
    }

    private string Trace(Courier model)
    {
        model.Run(new RunOptions { Trace = TracePath });
        return File.ReadAllText(TracePath);
    }

    private sealed record Job(double Size);

    private sealed class Unprintable
    {
        public override string ToString() => throw new NotSupportedException();
    }
}
