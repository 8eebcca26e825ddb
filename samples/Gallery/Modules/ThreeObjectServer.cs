using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A single server as three state graphs that share nothing.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 9.4 and Fig. 9.44.
/// </summary>
[Model(Until = 200)]
[Connect("generator.Out", "buffer.In")]
[Connect("buffer.Out", "machine.In")]
[Connect("machine.Ready", "buffer.Request")]
public partial class ThreeObjectServer
{
    [Part] JobGenerator generator;
    [Part] JobBuffer buffer;
    [Part] Machine machine;
}
