using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An (s, S) inventory: a stock that is at or below s at a review is filled up to S at once, and unmet demand is backlogged.
/// From Zheng and Federgruen, <i>Finding optimal (s, S) policies is about as simple as evaluating a single policy</i> (1991), whose optimum is (6, 40).
/// Try <c>--minimize Cost --over ReorderPoint=0..20 --over OrderUpTo=21..80</c>.
/// </summary>
[Model(Until = 2100, Warmup = 100)]
public partial class PeriodicReview
{
    private const double OrderCost = 64;
    private const double HoldingCost = 1;
    private const double BacklogCost = 9;

    [Parameter] public int ReorderPoint = 10;
    [Parameter] public int OrderUpTo = 30;
    [Parameter] public double MeanDemand = 10;

    [TimeAverage] int Stock;

    /// <summary>Per period.</summary>
    readonly Tally Cost = new();

    [Start, Schedule(nameof(Review))]
    void Begin() { }

    [Event, Schedule(nameof(Review), After = "1")]
    void Review()
    {
        bool orders = Stock <= ReorderPoint;
        Stock = (orders ? OrderUpTo : Stock) - Poisson(MeanDemand);
        Cost.Add((orders ? OrderCost : 0) + (Stock > 0 ? HoldingCost * Stock : -BacklogCost * Stock));
    }
}
