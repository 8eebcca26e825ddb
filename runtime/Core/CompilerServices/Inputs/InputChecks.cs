using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Checks and copies the lists and matrices that distributions and processes are made from.</summary>
internal static class InputChecks
{
    // Published matrices are often rounded.
    private const double RowSlack = 1e-6;

    public static void Require(bool holds, string owner, FormattableString problem) => _ = holds ? 0 : throw Cells.Fault($"{owner}: {Invariant(problem)}.");

    public static double[] Numbers(ReadOnlySpan<double> numbers, string owner, string name, bool signed = true)
    {
        Require(!numbers.IsEmpty, owner, $"{name} is empty");
        for (int i = 0; i < numbers.Length; i++)
        {
            if (!double.IsFinite(numbers[i]) || (!signed && numbers[i] < 0))
            {
                throw Cells.Fault(Invariant($"{owner}: {name}[{i}] is {numbers[i]}, but it must be finite{(signed ? "" : " and not negative")}."));
            }
        }

        return numbers.ToArray();
    }

    /// <summary>Weights as shares of their sum.</summary>
    public static double[] Shares(ReadOnlySpan<double> weights, string owner, string name)
    {
        double[] copy = Numbers(weights, owner, name, signed: false);
        double total = copy.Sum();
        Require(total is > 0 and <= double.MaxValue, owner, $"the sum of {name} is {total}, but it must be positive and finite");
        return Array.ConvertAll(copy, weight => weight / total);
    }

    public static double[] Probabilities(ReadOnlySpan<double> probabilities, string owner, string name)
    {
        double total = Numbers(probabilities, owner, name, signed: false).Sum();
        Require(Math.Abs(total - 1) <= RowSlack, owner, $"the sum of {name} is {total}, but it must be 1");
        return Shares(probabilities, owner, name);
    }

    public static double[][] Square(double[][] matrix, string owner, string name)
    {
        Require(matrix.Length > 0 && Array.TrueForAll(matrix, row => row.Length == matrix.Length), owner, $"{name} must have as many columns as rows, and at least one");
        return [.. matrix.Select((row, i) => Numbers(row, owner, Invariant($"{name}[{i}]")))];
    }

    /// <summary>The rates of moving between states, with 0 on the diagonal, and by how much each row falls short of adding up to 0.</summary>
    public static (double[][] Moves, double[] Exits) Rates(double[][] matrix, string owner, string name, bool mayExit)
    {
        double[][] moves = Square(matrix, owner, name);
        double[] exits = new double[moves.Length];
        for (int i = 0; i < moves.Length; i++)
        {
            (double leaving, moves[i][i]) = (-moves[i][i], 0);
            double exit = leaving - Numbers(moves[i], owner, Invariant($"{name}[{i}]"), signed: false).Sum();
            exits[i] = Math.Abs(exit) <= RowSlack * leaving ? 0 : exit;
            Require(mayExit ? exits[i] >= 0 : exits[i] == 0, owner, $"the sum of {name}[{i}] is {-exit}, but it must be {(mayExit ? "at most 0" : "0")}. The diagonal holds minus the rate of leaving");
        }

        return (moves, exits);
    }

    /// <summary>Whether every state can reach one of the goals.</summary>
    public static bool AllReach(double[][] moves, Func<int, bool> isGoal)
    {
        List<int> reaching = [.. Enumerable.Range(0, moves.Length).Where(isGoal)];
        HashSet<int> known = [.. reaching];
        for (int next = 0; next < reaching.Count; next++)
        {
            int to = reaching[next];
            reaching.AddRange(Enumerable.Range(0, moves.Length).Where(from => moves[from][to] > 0 && known.Add(from)));
        }

        return reaching.Count == moves.Length;
    }
}
