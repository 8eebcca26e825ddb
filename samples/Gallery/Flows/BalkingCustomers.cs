using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// One server with three places to wait. A customer who finds them all taken leaves.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.3.3.
/// </summary>
[Model(Until = 101_000, Warmup = 1000)]
public partial class BalkingCustomers
{
    readonly Resource server = new() { QueueLimit = 3 };
    readonly Tally Lost = new();

    [Source(Every = "Exp(5)")]
    async Flow Customer()
    {
        using var turn = await server.Seize();
        Lost.Add(turn.Granted ? 0 : 1);
        if (turn.Granted)
        {
            await Delay(Exp(4));
        }
    }
}
