namespace Compiled.Simulation.Tool.Building;

/// <summary>The model has errors.</summary>
/// <param name="report">The diagnostics, ready to print.</param>
internal sealed class BuildException(string report) : Exception(report);
