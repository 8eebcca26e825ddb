namespace Compiled.Simulation.Tests;

/// <summary>Has a parameter of every kind.</summary>
[Model(Until = 1)]
internal sealed partial class Knobs
{
    public static readonly int[] SharedStock = [1, 2, 3];

    [Parameter] public double Rate = 0.5;
    [Parameter] public float Share = 0.1f;
    [Parameter] public decimal Price = 1.25m;
    [Parameter] public byte Servers = 1;
    [Parameter] public ulong Big = 1;
    [Parameter] public bool Open = true;
    [Parameter] public string Label = "a";
    [Parameter] public DayOfWeek Day = DayOfWeek.Monday;
    [Parameter] public int? Limit = 3;
    [Parameter] public int[] Stock = [1, 2, 3];
    [Parameter] public int[] Shared = SharedStock;
    [Result] int First;

    [Parameter]
    public int Positive
    {
        get;
        set => field = value > 0 ? value : throw new ArgumentException("It must be positive.");
    } = 1;

    [Start]
    void Begin() => First = Stock.Length == 0 ? 0 : Stock[0]++;
}
