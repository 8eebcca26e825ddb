namespace Compiled.Simulation.Tests;

/// <summary>Parts on two sides wait for one of their own colour on the other.</summary>
[Model(Until = 10)]
public partial class MatchesByPaint
{
    readonly Matcher match = new();

    public List<string> Log { get; } = [];

    [Source(First = "1", With = "0, Paint.Red")]
    [Source(First = "2", With = "0, Paint.Blue")]
    [Source(First = "3", With = "1, Paint.Blue")]
    [Source(First = "5", With = "1, Paint.Red")]
    async Flow Part(int side, Paint paint)
    {
        await match.Meet(side, key: (long)paint);
        Log.Add($"{paint} at {Now}");
    }
}
