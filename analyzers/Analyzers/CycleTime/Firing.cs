using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Judges;

namespace Compiled.Simulation.Analyzers.CycleTime;

/// <summary>A condition's demand that a place, times a sign, is at least some whole number.</summary>
/// <param name="Sign">1 for a queue of tokens, and -1 for a count that must stay below a limit.</param>
internal sealed record Need(int Place, int Sign, double Least, Node Test);

/// <summary>What a member needs and does. It is the same each time that it runs.</summary>
/// <param name="Needs">Null if its condition is false for good, whatever the queues hold.</param>
internal sealed record Firing(Member Member, IReadOnlyList<Need>? Needs, double Duration, Outcome Begin, Outcome End)
{
    public string Name => Verdicts.NameOf(Member.Activity.Begin, Member.Arguments);
}
