using System.Globalization;
using Compiled.Simulation.Tests.Models;
using Gallery;
using MathNet.Numerics.Distributions;

namespace Compiled.Simulation.Tests.Studies;

public class DecisionTests
{
    private static readonly Factor[] Plane = [new("X", -5, 10), new("Y", -6, 6)];

    [Fact]
    public void The_search_finds_the_staffing_that_Erlangs_formula_gives()
    {
        int truth = Enumerable.Range(11, 20).MinBy(StaffingCost);
        Choice best = new Study(() => new CallCentre()).Optimize(Goal.Minimize("Cost"), new Factor("Agents", 11, 30)).Best;

        Assert.Equal($"Agents={truth}", best.Scenario.Name);
        Assert.Equal(StaffingCost(truth), best.Objective.Mean, tolerance: 4 * best.Objective.StandardError);
        Assert.NotEqual(1, best.Result.Seed);
    }

    [Fact]
    public void A_constraint_on_a_mean_moves_the_optimum()
    {
        int truth = Enumerable.Range(11, 20).First(agents => Waiting(agents) <= 0.14);

        Assert.Equal($"Agents={truth}", new Study(() => new CallCentre()).Optimize(Goal.Minimize("Agents").SubjectTo("Waiting <= 0.14"), new Factor("Agents", 11, 30)).Best.Scenario.Name);
    }

    [Fact]
    public void The_search_finds_the_published_inventory_policy()
    {
        Choice best = new Study(() => new PeriodicReview()).Optimize(Goal.Minimize("Cost"), new Factor("ReorderPoint", 0, 20), new Factor("OrderUpTo", 21, 80)).Best;

        Assert.Equal((6, 40), Enumerable.Range(0, 21).SelectMany(_ => Enumerable.Range(21, 60), (low, high) => (low, high)).MinBy(policy => InventoryCost(policy.low, policy.high)));

        // (6, 39) costs only 0.0013 more, a tenth of the standard error. Every other policy costs over a standard error more.
        Assert.InRange(InventoryCost((int)best.Result.Parameters["ReorderPoint"], (int)best.Result.Parameters["OrderUpTo"]) - InventoryCost(6, 40), 0, best.Objective.StandardError);
        Assert.InRange(best.Objective.StandardError, 0, InventoryCost(6, 41) - InventoryCost(6, 40));
        Assert.Equal(InventoryCost(6, 40), best.Objective.Mean, tolerance: 4 * best.Objective.StandardError);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Both_searches_find_the_bottom_of_a_bowl_on_any_threads(bool bySurface)
    {
        Choice Best(int threads) => new Study(() => new NoisyBowl(), new RunOptions { Threads = threads }) is var study && bySurface
            ? study.SearchSurface(Goal.Maximize("-Height"), Plane).Best : study.Optimize(Goal.Minimize("Height"), Plane).Best;
        Choice best = Best(1);
        double[] point = [.. best.Scenario.Values.Select(pair => double.Parse(pair.Value, CultureInfo.InvariantCulture))];

        Assert.Equal(best.Scenario.Name, Best(3).Scenario.Name);
        Assert.InRange(double.Hypot(point[0] - 3, point[1] + 1), 0, 0.25);
    }

    [Fact]
    public void The_selection_is_right_as_often_as_it_promises()
    {
        // Each rival is worse by just the indifference, which is the hardest case.
        Scenario[] rivals = [new("a", ("X", 3.5)), new("b", ("X", 2.5)), new("best", ("X", 3)), new("c", ("X", 3.1), ("Y", -1 + 0.3341))];
        double share = Enumerable.Range(1, 400).Average(seed =>
            new Study(() => new NoisyBowl { Y = -1, Noise = 0.6 }, new RunOptions { Seed = seed, Threads = 1, Confidence = 0.9 }).SelectBest(rivals, Goal.Minimize("Height"), 0.25).Best.Scenario.Name == "best" ? 1 : 0);

        Assert.InRange(share, 0.9 - (3 * Math.Sqrt(0.9 * 0.1 / 400)), 0.995);
    }

    [Fact]
    public void The_intervals_of_all_pairs_hold_together()
    {
        IReadOnlyList<Scenario> equals = Scenario.Grid(Scenario.Sweep("X", 2.5, 3.5), Scenario.Sweep("Y", -1.0));
        IReadOnlyList<Difference> pairs = new Study(() => new NoisyBowl()).Compare([.. equals, new("far", ("X", 9)), new("near", ("X", 4))]).Differences("Height", allPairs: true);

        Assert.Equal([false, true, true, true, true, true], pairs.Select(pair => pair.Estimate.DiffersFromZero));
        Assert.All(pairs, pair => Assert.Equal(1 - (0.05 / 6), pair.Estimate.Confidence, tolerance: 1e-12));
    }

    [Theory]
    [InlineData(DesignKind.CentralComposite)]
    [InlineData(DesignKind.LatinHypercube)]
    public void A_design_recovers_the_quadratic(DesignKind kind)
    {
        Regression fit = new Study(() => new NoisyBowl()).RunDesign(kind, "Height", [new("X", 2, 4), new("Y", -2, 0)]).Surface.Fit;

        Assert.Equal(["Intercept", "X", "Y", "X^2", "Y^2", "X*Y"], fit.Terms);
        Assert.All(fit.Coefficients.Zip([10, 0, 0, 1, 2, 0.5]), pair => Assert.Equal(pair.Second, pair.First.Mean, tolerance: 4 * pair.First.StandardError));
    }

    [Fact]
    public void A_factorial_design_shows_the_curve_that_it_cannot_fit() =>
        Assert.InRange(new Study(() => new NoisyBowl()).RunDesign(DesignKind.Factorial, "Height", Plane).Surface.Fit.LackOfFit.PValue, 0, 1e-6);

    [Fact]
    public void A_fault_names_its_scenario() =>
        Assert.Equal("X=101", Assert.Throws<SimulationException>(() => new Study(() => new NoisyBowl()).Compare(Scenario.Sweep("X", 1, 101, 102))).Data["Scenario"]);

    private static double StaffingCost(int agents) => (20 * agents) + (60 * Waiting(agents));

    private static double Waiting(int agents)
    {
        double blocked = Enumerable.Range(1, agents).Aggregate(1.0, (before, n) => 10 * before / (n + (10 * before)));
        return blocked / (1 - (10.0 / agents * (1 - blocked))) * 10 / (agents - 10);
    }

    // The cost of a cycle over its length, from the expected visits to each level.
    private static double InventoryCost(int low, int high)
    {
        double[] demand = [.. Enumerable.Range(0, 100).Select(count => Poisson.PMF(10, count))];
        double[] visits = new double[high - low];
        for (int below = 0; below < visits.Length; below++)
        {
            visits[below] = ((below == 0 ? 1 : 0) + Enumerable.Range(1, below).Sum(step => demand[step] * visits[below - step])) / (1 - demand[0]);
        }

        double PeriodCost(int stock) => demand.Select((chance, count) => chance * Math.Max(stock - count, 9 * (count - stock))).Sum();
        return (64 + visits.Select((count, below) => count * PeriodCost(high - below)).Sum()) / visits.Sum();
    }
}
