namespace Compiled.Simulation.Tests;

/// <summary>The panel factory's six cassettes in one event graph, without modules.</summary>
[Model]
public partial class FlatPanelFactory
{
    const int Oven = 2;

    static readonly ProcessStep[][] Routes = [[new(0, 10, 14), new(Oven, 3, 12), new(1, 8, 11)], [new(1, 12, 9), new(0, 7, 14), new(Oven, 3, 16)]];

    readonly Fifo<Cassette>[] queued = [new(), new(), new()];
    readonly Fifo<Cassette>[] loaded = [new(), new(), new()];
    readonly int[] freePorts = [2, 2, 2];
    readonly bool[] robotBusy = new bool[3];

    [Start]
    void Begin()
    {
        for (int number = 0; number < 6; number++)
        {
            ScheduleArrive(number, new Cassette(number, number, Routes[number % 2]));
        }
    }

    [Event]
    void Arrive(Cassette cassette) { queued[cassette.Step.Machine].Enqueue(cassette); Advance(cassette.Step.Machine); }

    [Event, Schedule(nameof(Depart), After = "cassette.Step.FlowTime", With = "cassette")]
    void LastGlassIn(Cassette cassette) { robotBusy[cassette.Step.Machine] = cassette.Step.Machine == Oven; Advance(cassette.Step.Machine); }

    [Event]
    [Schedule(nameof(Arrive), If = "cassette.Done < 2", After = "2", With = "cassette with { Done = cassette.Done + 1 }")]
    [Schedule(nameof(Ship), If = "cassette.Done == 2", With = "cassette.Number")]
    void Depart(Cassette cassette)
    {
        int machine = cassette.Step.Machine;
        freePorts[machine]++;
        robotBusy[machine] &= machine != Oven;
        Advance(machine);
    }

    [Event]
    void Ship(int number) { }

    void Advance(int machine)
    {
        if (freePorts[machine] > 0 && queued[machine].TryDequeue(out var next))
        {
            freePorts[machine]--;
            loaded[machine].Enqueue(next);
        }

        if (!robotBusy[machine] && loaded[machine].TryDequeue(out var fed))
        {
            robotBusy[machine] = true;
            ScheduleLastGlassIn(fed.Step.FeedTime, fed);
        }
    }
}
