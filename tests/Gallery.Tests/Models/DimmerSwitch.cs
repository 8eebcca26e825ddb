namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Fig. 9.11: a second press within 10 makes the light bright.</summary>
[Model, Connect("user.Out", nameof(Press))]
public partial class DimmerSwitch
{
    enum Light { Off, Dim, Bright }

    [Part] readonly Script user = new(1, 6, 30, 40, 55);
    [State] Light light;

    [Input]
    [Transition(Light.Off, Light.Dim)]
    [Transition(Light.Dim, Light.Bright, If = "Elapsed <= 10"), Transition(Light.Dim, Light.Off)]
    [Transition(Light.Bright, Light.Off)]
    void Press() { }
}
