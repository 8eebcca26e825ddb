namespace Compiled.Simulation.Tests.Models;

/// <summary>A known response with its least value, 10, at (3, -1), under noise that scenarios do not share unless they have the same X.</summary>
[Model]
internal sealed partial class NoisyBowl
{
    [Parameter] public double X;
    [Parameter] public double Y;
    [Parameter] public double Noise = 0.2;
    [Result] double Height;

    [Start, Schedule(nameof(Measure))]
    void Begin() { }

    [Event]
    void Measure()
    {
        double error = 0;
        for (int skipped = 0; skipped <= (int)Math.Abs(X * 10) % 7; skipped++)
        {
            error = Normal(0, Noise);
        }

        Height = X > 100 ? throw new InvalidOperationException("Too far out.") : 10 + ((X - 3) * (X - 3)) + (2 * (Y + 1) * (Y + 1)) + (0.5 * (X - 3) * (Y + 1)) + error;
    }
}
