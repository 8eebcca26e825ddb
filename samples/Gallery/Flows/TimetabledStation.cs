using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A day at a service station, in minutes. The arrival rate and the number of servers change every two
/// hours, and a server whose shift ends finishes the job in hand.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.4.3.
/// </summary>
[Model(Until = 1440)]
public partial class TimetabledStation
{
    readonly Timetable demand = new(every: 120, [0, 0, 0, 0.02, 0.1, 0.3, 0.4, 0.5, 0.4, 0.1, 0.02, 0]);
    readonly Timetable roster = new(every: 120, [0, 0, 0, 0, 3, 3, 3, 5, 3, 1, 1, 0]);
    readonly Resource servers = new();

    [Start]
    void Open() => servers.Follow(roster);

    [Source(Rate = nameof(demand))]
    async Flow Car() => await servers.Use(Uniform(10, 15));
}
