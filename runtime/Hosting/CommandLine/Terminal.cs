namespace Compiled.Simulation.Hosting;

/// <summary>Where the command line writes.</summary>
/// <param name="Output">Takes the results.</param>
/// <param name="Error">Takes progress and messages.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>Whether a person is watching <see cref="Error"/>.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>How long a run goes on before it gets a progress bar.</summary>
    public TimeSpan ProgressAfter { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>How long a run that nothing ends goes on before that is pointed out.</summary>
    public TimeSpan EndlessAfter { get; init; } = TimeSpan.FromSeconds(3);
}
