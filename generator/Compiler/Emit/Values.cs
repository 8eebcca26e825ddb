using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the code that reads a member, whatever it holds and however it holds it.</summary>
internal static class Values
{
    public static string Number(Variable variable, string value) => variable.Kind switch
    {
        ValueKind.Bool => $"{value} ? 1 : 0",
        ValueKind.Real => $"(double){value}",
        ValueKind.NullableNumber => $"(double?){value} ?? double.NaN",
        _ => value,
    };

    /// <summary>One statement that does something with the member, or with each of its elements.</summary>
    /// <param name="use">Gets the value, and its subscript after a comma or else nothing.</param>
    public static string ForEach(Variable variable, Func<string, string, string> use)
    {
        string member = "this." + Literals.Identifier(variable.Name);
        return variable.Container switch
        {
            Container.None => use(member, ""),
            Container.Dictionary => $"{{ if ({member} is {{ }} all) foreach (var entry in all) {use("entry.Value", $", {Names.Runtime}Subscripts.Key(entry.Key)")} }}",
            _ => $"{{ int i = 0; if ({member} is {{ }} all) foreach (var item in all) "
                + use("item", variable.Rank > 1 ? $", {Names.Runtime}Subscripts.At(all, i++)" : ", new(i++)") + " }",
        };
    }
}
