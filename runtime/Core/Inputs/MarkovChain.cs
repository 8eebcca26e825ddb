using static System.FormattableString;
using static Compiled.Simulation.CompilerServices.InputChecks;

namespace Compiled.Simulation;

/// <summary>A sequence of states, numbered from 0, of which each depends only on the one before.</summary>
public sealed class MarkovChain : RandomInput
{
    private readonly double[][] rows;
    private readonly double[]? meanStays;

    /// <summary>Makes a chain that moves in steps.</summary>
    /// <param name="transitions">The probability of going from the row's state to the column's. Each row sums to 1.</param>
    /// <param name="start">The state before the first step.</param>
    public MarkovChain(double[][] transitions, int start = 0)
        : this([.. Square(transitions, nameof(MarkovChain), nameof(transitions)).Select((row, i) => Probabilities(row, nameof(MarkovChain), Invariant($"transitions[{i}]")))], null, start)
    {
    }

    private MarkovChain(double[][] rows, double[]? meanStays, int start)
    {
        Require(start >= 0 && start < rows.Length, nameof(MarkovChain), $"start is {start}, but the states are 0 to {rows.Length - 1}");
        (this.rows, this.meanStays, State) = (rows, meanStays, start);
    }

    /// <summary>The present state.</summary>
    public int State { get; private set; }

    /// <summary>Makes a chain that stays in each state for an exponential time.</summary>
    /// <param name="generator">The rates of change from the row's state to the column's. Each row sums to 0.</param>
    /// <param name="start">The first state.</param>
    /// <param name="stream">The name of its stream, if that is not its field's.</param>
    public static MarkovChain InContinuousTime(double[][] generator, int start = 0, string? stream = null)
    {
        double[][] moves = Rates(generator, nameof(MarkovChain), nameof(generator), mayExit: false).Moves;
        return new(moves, [.. moves.Select(row => 1 / row.Sum())], start) { Stream = stream };
    }

    /// <summary>Moves to the next state, and gives it.</summary>
    public int Next() => State = Source.Choose(rows[State]) is >= 0 and int next ? next : State;

    /// <summary>Draws how long the present state lasts: infinity if nothing leaves it, and 1 in a chain that moves in steps.</summary>
    public double Stay() => meanStays is null ? 1 : double.IsFinite(meanStays[State]) ? Source.Exp(meanStays[State]) : double.PositiveInfinity;
}
