namespace Compiled.Simulation.Tests;

public class ReplicationTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void Results_are_the_same_on_any_number_of_threads(int threads)
    {
        var expected = Replicate(7, threads: 1);
        var actual = Replicate(7, threads);

        Assert.All(["Q", "Busy", "Items"], name =>
        {
            Assert.Equal(expected[name].Values, actual[name].Values);
            Assert.Equal(expected[name].Mean, actual[name].Mean);
            Assert.Equal(expected[name].HalfWidth, actual[name].HalfWidth);
        });
    }

    [Fact]
    public void Fewer_replications_give_the_first_of_the_same_values() =>
        Assert.Equal(Replicate(7, threads: 2)["Q"].Values.Take(3), Replicate(3, threads: 2)["Q"].Values);

    [Fact]
    public void Each_replication_has_its_own_random_numbers_and_its_own_state()
    {
        var result = Replicate(7, threads: 2);

        Assert.Equal(7, result["Q"].Values.Distinct().Count());
        Assert.Equal([1, 1, 1, 1, 1, 1, 1], result["Items"].Values);
    }

    private static RunResult Replicate(int replications, int threads) =>
        ServerWithAList.Replicate(_ => { }, new RunOptions { Seed = 11, Replications = replications, Threads = threads });
}
