using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>
/// What one model may contain. The compiler takes a shortcut only where a whole model allows it, so
/// each feature is left out of many models altogether.
/// </summary>
/// <param name="isSimple">Whether to keep to the few, plain events that run in sprints.</param>
internal sealed class Traits(Dice dice, bool isSimple)
{
    public bool IsSimple => isSimple;

    public int EventKinds { get; } = isSimple || dice.Chance(0.6) ? dice.Between(1, 4) : dice.Between(5, 16);

    public int MostEdges { get; } = dice.Between(1, 3);

    public bool HasArguments { get; } = dice.Chance(0.6);

    public bool HasCancels { get; } = dice.Chance(isSimple ? 0.15 : 0.5);

    public bool HasCalls { get; } = !isSimple && dice.Chance(0.4);

    public bool HasDraws { get; } = isSimple || dice.Chance(0.6);

    /// <summary>Whether the start routine schedules hundreds of events.</summary>
    public bool IsCrowded { get; } = !isSimple && dice.Chance(0.2);

    public IReadOnlyList<int> Priorities { get; } = dice.Pick<int[]>([0], [0], [0, 0, -1, 1], [0, 1, -1, 40_000, -40_000, int.MaxValue, int.MaxValue - 1, int.MinValue]);

    public IReadOnlyList<WriteStyle> Styles { get; } = isSimple ? [WriteStyle.Direct, WriteStyle.Helper] : [WriteStyle.Direct, .. dice.Several(0, 2, () => dice.Pick(Enum.GetValues<WriteStyle>()))];

    public bool ReplacesArray { get; } = !isSimple && dice.Chance(0.4);

    public Ending Ending { get; } = dice.Pick(Ending.Until, Ending.Until, Ending.Drains, Ending.Drains, Ending.StopCall, Ending.StopWhen);
}

/// <summary>What keeps a run finite.</summary>
internal enum Ending { Until, Drains, StopCall, StopWhen }
