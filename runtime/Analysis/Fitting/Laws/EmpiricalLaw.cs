namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>The data's own distribution, short enough to paste.</summary>
internal sealed class EmpiricalLaw
{
    private const int MostPoints = 25;

    public EmpiricalLaw(Observations data)
    {
        if (data.IsWhole && data.All.Values.Length <= MostPoints)
        {
            Expression = TableExpression = $"Discrete([{string.Join(", ", data.All.Values.Select(value => NumberText.Of(value)))}], [{string.Join(", ", data.All.Weights)}])";
            return;
        }

        int[] ranks = Corners(data.Sorted);
        int digits = Math.Clamp(4 + (int)Math.Log10(Math.Max(Math.Abs(data.Min), Math.Abs(data.Max)) / data.Range), 4, 15);
        string[] values = [.. ranks.Select(rank => NumberText.Of(data.Sorted[rank], digits))];
        string[] shares = [.. ranks.Select(rank => NumberText.Of(Math.Round((double)rank / (data.Count - 1), 2 + (int)Math.Log10(data.Count))))];
        Expression = $"Continuous([{string.Join(", ", shares)}], [{string.Join(", ", values)}])";
        TableExpression = $"CONT({string.Join(", ", shares.Zip(values, (share, value) => $"{share}, {value}"))})";
    }

    public string Expression { get; }

    public string TableExpression { get; }

    // Equal shares would smear the gap between two humps and inflate a long tail. So the piece that is furthest off in area is split, again and again.
    private static int[] Corners(double[] sorted)
    {
        List<Piece> pieces = [Measure(sorted, 0, sorted.Length - 1)];
        while (pieces.Count < MostPoints - 1 && pieces.MaxBy(piece => piece.Area) is { Area: > 0 } worst)
        {
            pieces.Remove(worst);
            pieces.AddRange([Measure(sorted, worst.From, worst.Furthest), Measure(sorted, worst.Furthest, worst.To)]);
        }

        return [0, .. pieces.Select(piece => piece.To).Order()];
    }

    private static Piece Measure(double[] sorted, int from, int to)
    {
        (double area, double most, int furthest) = (0, 0, from);
        for (int i = from + 1; i < to; i++)
        {
            double off = Math.Abs(sorted[from] + ((sorted[to] - sorted[from]) * (i - from) / (to - from)) - sorted[i]);
            area += off;
            (most, furthest) = off > most ? (off, i) : (most, furthest);
        }

        return new Piece(from, to, furthest, area);
    }

    private sealed record Piece(int From, int To, int Furthest, double Area);
}
