using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Three types of job, each with its own route through four stations, in minutes.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.4.5.
/// </summary>
[Model(Until = 100_000)]
public partial class RoutedJobShop
{
    static readonly (int Station, double MeanTime)[][] Routes =
    [
        [(0, 6), (1, 5), (2, 15), (3, 8)],
        [(0, 11), (1, 4), (3, 15), (1, 6), (2, 27)],
        [(1, 7), (0, 7), (2, 18)],
    ];

    readonly Resource[] stations = [new(), new(), new(capacity: 3), new()];
    readonly Area[] types = [new(), new(), new()];

    [Source(Every = "12", With = "Discrete([26, 48, 26])")]
    async Flow Job(int type)
    {
        using var visit = types[type].Enter();
        foreach (var (station, meanTime) in Routes[type])
        {
            await stations[station].Use(Exp(meanTime));
        }
    }
}
