namespace Compiled.Simulation.Tests;

/// <summary>Parts of one colour form permanent lots of two. Each carries the time of its arrival.</summary>
[Model(Until = 10)]
public partial class PairsByPaint
{
    readonly Batch<double> pairs = new(size: 2, permanent: true);

    public List<string> Log { get; } = [];

    [Source(First = "1", With = "Paint.Red")]
    [Source(First = "2", With = "Paint.Blue")]
    [Source(First = "4", With = "Paint.Blue")]
    [Source(First = "7", With = "Paint.Red")]
    [Source(First = "8", With = "Paint.Red")]
    async Flow Part(Paint paint)
    {
        using var lot = await pairs.Join(Now, key: (long)paint);
        if (lot.IsCarrier)
        {
            Log.Add($"{paint} at {Now}: first {lot.Items[0]}, last {lot.Items[^1]}, sum {lot.Items.ToArray().Sum()}");
        }
    }
}
