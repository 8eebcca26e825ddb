namespace Compiled.Simulation.Tests;

/// <summary>Runs of the cells whose cycle times the tool computes.</summary>
public class CyclicCellTests
{
    [Theory]
    [InlineData(new double[] { 10, 15, 12 }, new double[] { 7, 39, 71, 103, 135 })]
    [InlineData(new double[] { 30, 50, 40 }, new double[] { 7, 62, 127, 192, 257 })]
    public void The_robot_drops_a_job_each_cycle(double[] processTimes, double[] drops) =>
        Assert.Equal(drops, EndsOf("Loaded(4)", options => new RobotCell { ProcessTimes = processTimes }.Run(options)).Take(5));

    [Theory]
    [InlineData(new double[] { 34, 34, 34 }, new double[] { 0, 0, 0 })]
    [InlineData(new double[] { 24, 34, 24 }, new double[] { 10, 0, 0 })]
    public void Jobs_overstay_where_the_hoist_waits_at_another_tank(double[] soakTimes, double[] overstays)
    {
        double[] drops = EndsOf("Lifted(3)", options => new HoistLine { SoakTimes = soakTimes }.Run(options));
        RunResult result = new HoistLine { SoakTimes = soakTimes }.Run(new RunOptions());

        Assert.Equal(54, drops[^1] - drops[^2]);
        Assert.Equal(overstays, Enumerable.Range(0, 3).Select(tank => result[$"Overstay[{tank}]"].Mean));
    }

    [Fact]
    public void With_two_jobs_the_hoist_alternates_between_two_periods() =>
        Assert.Equal([20, 95, 160, 235, 300], EndsOf("Lifted(3)", options => new HoistLine { Sequence = [1, 3, 0, 2] }.Run(options)).Take(5));

    [Theory]
    [InlineData(29, new double[] { 0, 20, 25, 15 })]
    [InlineData(64, new double[] { 0, 40, 60, 50 })]
    [InlineData(94, new double[] { 0, 90, 30, 0, 90, 30 })]
    [InlineData(98, new double[] { 0, 60, 45, 0, 60, 45 })]
    [InlineData(66, new double[] { 0, 40, 10, 0, 40, 40 })]
    public void The_cluster_tool_settles_to_its_cycle_time(double cycleTime, double[] processTimes)
    {
        double[] rounds = EndsOf("Swapped(0)", options => new ClusterTool { Route = processTimes.Length == 4 ? [0, 1, 2, 3] : [0, 1, 3, 0, 2, 3], ProcessTimes = processTimes }.Run(options));

        Assert.Equal(cycleTime, (rounds[^1] - rounds[^5]) / 4);
    }

    private static double[] EndsOf(string end, Func<RunOptions, RunResult> run) =>
        [.. new TracedRun(run).Steps.Select(step => step.Split(' ')).Where(step => step[0] == end).Select(step => double.Parse(step[1], System.Globalization.CultureInfo.InvariantCulture))];
}
