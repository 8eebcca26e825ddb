namespace Compiled.Simulation.Tests;

/// <summary>Sends a message at each of its times.</summary>
[Module]
public partial class Script(params double[] times)
{
    [Output] partial void Out();

    [Start]
    void Begin()
    {
        foreach (double time in times)
        {
            ScheduleSend(time);
        }
    }

    [Event]
    void Send() => Out();
}
