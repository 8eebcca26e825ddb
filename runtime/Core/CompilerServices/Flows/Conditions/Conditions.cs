using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Tests the conditions that something has changed for, after each event, and lets the waiters go one at a time.</summary>
internal sealed class Conditions(FlowRun run)
{
    private readonly List<Test> tests = [];
    private readonly List<Test> suspects = [];
    private readonly List<GateDesk> open = [];
    private Test<Func<bool>>? unseen;

    /// <summary>The gates with a condition whose inputs the compiler cannot see.</summary>
    public Watchers Polled;

    /// <summary>The gate whose condition is being evaluated, which what it reads must remember.</summary>
    public GateDesk? Reader { get; set; }

    public Test this[int test] => tests[test];

    public int Add(Test test)
    {
        tests.Add(test);
        return tests.Count - 1;
    }

    /// <summary>For a condition in code that has no copy.</summary>
    public Question Ask(Func<bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return (unseen ??= new(run, isPolled: true, isAlike: false, null)).Ask(condition, static given => given());
    }

    public void Suspect(Test test)
    {
        suspects.Add(test);
        run.Hub.MustTestConditions = true;
    }

    public void Reopen(GateDesk gate)
    {
        open.Add(gate);
        run.Hub.MustTestConditions = true;
    }

    public void Settle()
    {
        while (!run.Engine.Stopped && NextToPass() is { } gate)
        {
            run.Engine.CountWithinInstant("conditions that make each other true");
            run.Resume(gate.LetPass());
            run.Hub.Deliver();
        }

        run.Hub.MustTestConditions = !Polled.IsEmpty;
    }

    // Of the waiters whose conditions hold, the one that has waited longest.
    private GateDesk? NextToPass()
    {
        suspects.ForEach(static test => test.SettleSuspicion());
        suspects.Clear();
        Polled.Alert();
        (GateDesk? oldest, int kept) = (null, 0);
        for (int i = 0; i < open.Count; i++)
        {
            GateDesk gate = open[i];
            if (gate.FindPasser())
            {
                open[kept++] = gate;
                oldest = oldest is null || run.Tickets[gate.Passer].IsOlderThan(run.Tickets[oldest.Passer]) ? gate : oldest;
            }
        }

        CollectionsMarshal.SetCount(open, kept);
        return oldest;
    }
}
