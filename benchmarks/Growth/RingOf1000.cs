using Compiled.Simulation;

namespace Benchmarks.Growth;

/// <summary>The same as <see cref="RingOf10"/>, with a hundred times the events.</summary>
[Model]
internal sealed partial class RingOf1000
{
    [Start]
    void Begin()
    {
        for (int i = 0; i < RingOf10.Tokens; i++)
        {
            ScheduleStep1000();
        }
    }
}
