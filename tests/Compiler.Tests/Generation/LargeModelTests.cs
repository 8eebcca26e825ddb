using System.Reflection;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Generation;

public class LargeModelTests
{
    // The JIT stops optimising at 60,000 bytes of IL.
    private const int LargestMethod = 20_000;

    [Fact]
    public void Many_events_and_many_edges_of_one_event_are_spread_over_small_methods()
    {
        const int Count = 700;
        LoadedProject project = new TestProject([TableModel.Of(
        [
            "Initialize | Sum = 0 | | | 3 | Fan",
            .. Enumerable.Range(1, Count).Select(i => $"Fan(k) | | k < {i} | {i % 2} | k + {i} | Leaf{i}"),
            .. Enumerable.Range(1, Count).Select(i => $"Leaf{i}(x) | Sum += x - {i} | | | | "),
        ])]).Load();

        Assert.Equal(3 * (Count - 3), project.Run("Shop")["Sum"].Mean);
        Assert.All(
            project.Assembly.GetType("Shop").GetMethods(BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.DeclaredOnly),
            method => Assert.InRange(method.GetMethodBody().GetILAsByteArray().Length, 0, LargestMethod));
    }
}
