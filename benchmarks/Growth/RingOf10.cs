using Compiled.Simulation;

namespace Benchmarks.Growth;

/// <summary>Ten tokens go round a ring of events, which ManyEvents.targets writes.</summary>
[Model]
internal sealed partial class RingOf10
{
    public const int Tokens = 10;

    [Start]
    void Begin()
    {
        for (int i = 0; i < Tokens; i++)
        {
            ScheduleStep10();
        }
    }
}
