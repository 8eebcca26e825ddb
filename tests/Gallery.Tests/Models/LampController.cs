namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Table 9.1: after power-up, a player waits 10 for Play.</summary>
[Model]
[Connect("power.Out", nameof(Power)), Connect("play.Out", nameof(Play))]
public partial class LampController(Script powerTimes, Script playTimes)
{
    enum Phase { Off, Wait, [Final] Idle, [Final] Playing }

    [Part] readonly Script power = powerTimes;
    [Part] readonly Script play = playTimes;
    [State] Phase phase;

    public List<string> Sent { get; } = [];

    [Input, Transition(Phase.Off, Phase.Wait)]
    void Power() { }

    [Input, Transition(Phase.Wait, Phase.Playing, Then = nameof(LampOn))]
    void Play() { }

    [Timeout(Phase.Wait, Phase.Idle, After = "10")]
    void Expire() { }

    [Entry(Phase.Wait)]
    void StartTimer() => Sent.Add($"Start-timer {Now}");

    [Exit(Phase.Wait)]
    void StopTimer() => Sent.Add($"Stop-timer {Now}");

    void LampOn() => Sent.Add($"Lamp-on {Now}");
}
