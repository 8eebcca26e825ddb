using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A day at five toll booths. Cars pay by coin, cash or tag, and join the shortest queue of their kind.
/// The first cash booth opens only in the rush hours.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 13.4.
/// </summary>
[Model(Until = 86_400, TimeUnit = TimeUnit.Seconds)]
public partial class TollPlaza
{
    readonly Resource[] coinBooths = [new(), new()], cashBooths = [new(), new()];
    readonly Resource tagBooth = new();
    readonly Area coin = new(), cash = new(), tag = new();

    [Result] int LeftAtClosedBooth => cashBooths[0].Waiting;

    [Start]
    void Begin() => cashBooths[0].Follow(new Timetable((0, Hours(6)), (1, Hours(3)), (0, Hours(7)), (1, Hours(3)), (0, Hours(5))));

    [Source(Every = "Gap()")]
    async Flow Car() => await (Discrete([0.5, 0.3, 0.2]) switch
    {
        0 => Pay(coin, Shorter(coinBooths), Normal(4.81, 1.01, atLeast: 0)),
        1 => Pay(cash, Shorter(cashBooths), 5 + Lognormal(4.67, 2.26)),
        _ => Pay(tag, tagBooth, 1.18 + 4.29 * Beta(2.27, 3.02)),
    });

    static async Flow Pay(Area lanes, Resource booth, double time)
    {
        using var visit = lanes.Enter();
        await booth.Use(time);
    }

    double Gap() => (Now / Hours(1) % 24) switch
    {
        < 6 => 8 + Gamma(shape: 4.12, scale: 4.4),
        < 9 or (>= 16 and < 19) => Triangular(1.32, 1.57, 1.76),
        < 16 => 2.64 + Weibull(shape: 4.5, scale: 0.82),
        _ => 4.2 + Gamma(shape: 8.24, scale: 0.87),
    };

    static Resource Shorter(Resource[] booths) => booths[0].Capacity > 0 && booths[0].Waiting <= booths[1].Waiting ? booths[0] : booths[1];
}
