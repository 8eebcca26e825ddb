namespace Compiled.Simulation.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("--replicatons 3", "Did you mean '--replications'?")]
    [InlineData("--rep=3", "Did you mean '--replications'?")]
    [InlineData("-seed 3", "Did you mean '--seed'?")]
    [InlineData("Rate=3", "Did you mean '--set Rate=3'?")]
    [InlineData("@options.txt", "Unexpected argument '@options.txt'")]
    [InlineData("[suggest]", "Unexpected argument '[suggest]'")]
    [InlineData("--model Knbos", "Did you mean 'Knobs'?")]
    [InlineData("--format jsno", "Did you mean 'json'?")]
    [InlineData("--until", "--until needs a value")]
    [InlineData("--until --seed 2", "--until needs a value")]
    [InlineData("--set Rate=1 --set", "--set needs a value")]
    [InlineData("--seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("--until NaN", "--until: 'NaN' is not a number")]
    [InlineData("--until -5", "--until: '-5' is negative")]
    [InlineData("--until 1,5", "decimal point")]
    [InlineData("--until 1e999", "too large")]
    [InlineData("--warmup 1", "must come before the end (1)")]
    [InlineData("--replications 0", "--replications: '0' is too small")]
    [InlineData("--threads 1.5", "--threads: '1.5' is not a whole number")]
    [InlineData("--set Rate", "NAME=VALUE")]
    [InlineData("--set rate=1", "Did you mean 'Rate'?")]
    [InlineData("--set Rate=1,5", "--set Rate: '1,5' is not a number")]
    [InlineData("--set Rate[0]=1", "not an array")]
    [InlineData("--set Share=1e300", "too large")]
    [InlineData("--set Servers=256", "at most 255")]
    [InlineData("--set Open=maybe", "neither true nor false")]
    [InlineData("--set Day=Fryday", "Did you mean 'Friday'?")]
    [InlineData("--set Stock[3]=1", "Stock has 3 elements")]
    [InlineData("--set Stock=1,x", "'x' is not a number")]
    public void A_wrong_command_line_exits_with_2_and_says_why(string line, string message)
    {
        var run = Invocation.Of(line, Infos.Knobs);

        Assert.Contains(message, run.Error);
        Assert.Equal((2, ""), (run.Code, run.Output));
    }

    [Fact]
    public void A_trace_that_cannot_be_opened_exits_with_2()
    {
        using var scratch = new Scratch();
        var error = new StringWriter();

        int code = SimulatorCommandLine.Run(["--trace", scratch.PathOf("missing/t.csv")], [Infos.Shop], new(TextWriter.Null, error), default);

        Assert.Equal(2, code);
        Assert.Contains("Cannot write the trace", error.ToString());
    }

    [Theory]
    [InlineData("", 2, "Shop, Knobs")]
    [InlineData("--model Shop", 0, "Shop: 1 replication")]
    [InlineData("--model Compiled.Simulation.Tests.Knobs", 0, "Knobs: 1 replication")]
    public void Several_models_need_a_choice(string line, int code, string text)
    {
        var run = Invocation.Of(line, Infos.Shop, Infos.Knobs);

        Assert.Equal(code, run.Code);
        Assert.Contains(text, run.Output + run.Error);
    }

    [Fact]
    public void Models_of_one_name_are_told_apart_by_their_full_names() =>
        Assert.Contains("Tests.Shop, Other.Shop", Invocation.Of("--model Shop", Infos.Shop, Infos.Shop with { FullName = "Other.Shop" }).Error);

    [Fact]
    public void A_model_that_needs_arguments_cannot_be_run() =>
        Assert.Contains("without arguments", Invocation.Of("", Infos.Courier).Error);

    [Fact]
    public void Help_lists_the_options_and_the_parameters()
    {
        var run = Invocation.Of("--help", Infos.Shop, Infos.Knobs);

        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Contains("--replications N", run.Output);
        Assert.Contains("MeanGap = 5  The mean time between arrivals.", run.Output);
        Assert.Contains("Stock = 1,2,3", run.Output);
    }
}
