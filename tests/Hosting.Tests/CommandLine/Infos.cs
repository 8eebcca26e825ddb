using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests;

/// <summary>The test models as a generated <c>Main</c> passes them.</summary>
internal static class Infos
{
    public static readonly ModelInfo Shop = Of(new Shop());
    public static readonly ModelInfo Script = Of(new Script());
    public static readonly ModelInfo Ticker = Of(new Ticker());
    public static readonly ModelInfo Knobs = Of(new Knobs());
    public static readonly ModelInfo Courier = Of(new Courier(1, 2));

    private static ModelInfo Of(IModel model) => model.Info;
}
