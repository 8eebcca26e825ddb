namespace Compiled.Simulation.Tests;

public class TableTennisTests
{
    [Theory]
    [InlineData(0.9, 0.49536, 18.3035, 183.035, 223.642)]
    [InlineData(0.8, 0.95554, 16.0925, 106.497, 153.567)]
    public void A_game_meets_the_recursion_over_scores(double accuracy, double wins, double points, double strokes, double length)
    {
        var result = Simulator.Replicate(() => new TableTennis(new(), new() { Accuracy = accuracy }, new()), Runs.Of(10_000));

        result["AWins"].Estimates(wins);
        result["Points"].Estimates(points);
        result["Strokes"].Estimates(strokes);
        result["friend.Waited"].Estimates(length);
        result["friend.GaveUp"].Is(0);
    }

    [Fact]
    public void An_impatient_friend_ends_most_games() =>
        Simulator.Replicate(() => new TableTennis(new(), new(), new() { Patience = 200.4 }), Runs.Of(10_000))["friend.GaveUp"].Estimates(0.70347);

    [Fact]
    public void The_server_loses_each_rally_of_three_strokes()
    {
        Queue<double> draws = new([0.5, 0.5, 0.95]);
        var run = new TracedRun(options => new TableTennis(new ScriptedPlayer(draws), new ScriptedPlayer(draws), new()).Run(options));

        run.Result["a.Score"].Is(10);
        run.Result["b.Score"].Is(11);
        run.Result["a.Strokes"].Is(32);
        run.Result["b.Strokes"].Is(31);
        Assert.Equal(138.4, Assert.Single(run.TimesOf("friend.Over")), tolerance: 1e-9);
        Assert.Equal(run.TimesOf("friend.Over"), run.TimesOf("friend.Over (dropped)"));
    }

    [Fact]
    public void A_ball_that_comes_too_early_is_lost()
    {
        var run = new TracedRun(options => new TableTennis(new() { Accuracy = 1 }, new() { WaitTime = 5 }, new()).Run(options));

        Assert.Equal([4.8], run.TimesOf("b.Receive (dropped)"));
        Assert.Equal(["Attack 4", "Defense 4.8", "Gone 600"], run.Changes("a.phase"));
        Assert.Equal(["Defense 5", "Gone 600"], run.Changes("b.phase"));
        run.Result["Points"].Is(0);
    }
}
