using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An engine hands the tasks of each case to its participants. After the draft come a review and its sign-off, beside an audit; filing waits for both.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 12.2.
/// </summary>
[Model]
[Connect(nameof(Assigned), "clerk.In", If = "item.Duty is Duty.Draft or Duty.File")]
[Connect(nameof(Assigned), "reviewer.In", If = "item.Duty is Duty.Review or Duty.SignOff")]
[Connect(nameof(Assigned), "auditors.In", If = "item.Duty is Duty.Audit")]
[Connect("clerk.Out", nameof(Advance)), Connect("reviewer.Out", nameof(Advance)), Connect("auditors.Out", nameof(Advance))]
public partial class Workflow
{
    [Parameter] public int Cases = 3;
    [Parameter] public int Auditors = 2;

    [Part] Participant clerk;
    [Part] Participant reviewer;
    [Part] Participant auditors;
    [Result] double[] ClosedAt = [];
    readonly HashSet<int> halfJoined = [];

    [Output] partial void Assigned(WorkItem item);

    [Start, Schedule(nameof(Open), With = "0")]
    void Begin() { auditors.Staff = Auditors; ClosedAt = new double[Cases]; }

    [Event, Schedule(nameof(Open), If = "number + 1 < Cases", After = "1", With = "number + 1")]
    void Open(int number) => Assigned(new WorkItem(number, Duty.Draft, 3));

    [Input]
    void Advance(WorkItem done)
    {
        switch (done.Duty)
        {
            case Duty.Draft:
                Assigned(new WorkItem(done.Number, Duty.Review, 5));
                Assigned(new WorkItem(done.Number, Duty.Audit, 11));
                break;
            case Duty.Review:
                Assigned(new WorkItem(done.Number, Duty.SignOff, 2));
                break;
            case Duty.Audit or Duty.SignOff when !halfJoined.Add(done.Number):
                Assigned(new WorkItem(done.Number, Duty.File, 4));
                break;
            case Duty.File:
                ClosedAt[done.Number] = Now;
                break;
        }
    }
}

/// <summary>A person or a group, first come, first served.</summary>
[Module]
public partial class Participant
{
    [TimeAverage] readonly Fifo<WorkItem> Inbox = new();
    int busy;

    public int Staff { get; set; } = 1;

    [Output] partial void Out(WorkItem item);

    [Input]
    void In(WorkItem item) => Inbox.Enqueue(item);

    [Activity(If = "busy < Staff && Inbox.Count > 0", Duration = "item.Time", End = nameof(Worked))]
    WorkItem Work() { busy++; return Inbox.Dequeue(); }
    void Worked(WorkItem item) { busy--; Out(item); }
}

public enum Duty { Draft, Review, Audit, SignOff, File }

public readonly record struct WorkItem(int Number, Duty Duty, double Time);
