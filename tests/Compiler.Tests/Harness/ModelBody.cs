namespace Compiled.Simulation.Tests.Harness;

/// <summary>For the many tests that need only the members of one model, <c>Shop</c>.</summary>
internal static class ModelBody
{
    public static string InClass(string members, string settings = "") => $"[Model({settings})]\npublic partial class Shop\n{{\n{members}\n}}\n";

    public static RunResult Run(string members, RunOptions? options = null) => TestProject.Of(InClass(members)).Load().Run("Shop", options);
}
