using Compiled.Simulation.Analysis;

namespace Compiled.Simulation;

/// <summary>What a search has found. No search of a noisy function can promise that it is the best there is.</summary>
/// <param name="Best">The winner, estimated on fresh random numbers.</param>
/// <param name="Points">How many different points were run.</param>
/// <param name="Replications">How many replications those took together.</param>
/// <param name="Warnings">What the reader should know.</param>
public sealed record Optimum(Choice Best, int Points, long Replications, IReadOnlyList<string> Warnings)
{
    /// <summary>For a response-surface search, the last design and its fit.</summary>
    public Experiment? Surface { get; internal init; }
}

/// <summary>The shape of a designed experiment.</summary>
public enum DesignKind
{
    /// <summary>Every corner and the centre. It gives the effects and their interactions.</summary>
    Factorial,

    /// <summary>Also the middle of each face. It gives a quadratic surface.</summary>
    CentralComposite,

    /// <summary>Points spread over the whole box. They give a quadratic surface if there are enough.</summary>
    LatinHypercube,
}

/// <summary>A designed experiment. Each point has random numbers of its own, as the analysis of variance needs.</summary>
/// <param name="Factors">Their low and high values are -1 and 1 in the surface's coded units.</param>
/// <param name="Points">The results at each.</param>
/// <param name="Responses">The response at each.</param>
/// <param name="Surface">Its fit to all replications.</param>
/// <param name="Warnings">What the reader should know.</param>
public sealed record Experiment(IReadOnlyList<Factor> Factors, IReadOnlyList<ScenarioResult> Points, IReadOnlyList<Estimate> Responses, ResponseSurface Surface, IReadOnlyList<string> Warnings);
