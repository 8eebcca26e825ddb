using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Recognises the file beside a table that adds methods to the table's class.</summary>
internal static class HalfFile
{
    /// <summary>SingleServer.cs and single-server.sim.cs, for single-server.sim.csv.</summary>
    public static IEnumerable<string> PathsBeside(string tablePath) =>
        [Path.Combine(Path.GetDirectoryName(tablePath)!, TableNames.ClassOf(tablePath) + ".cs"), Path.ChangeExtension(tablePath, ".cs")];

    /// <summary>A class with routines is a whole model, such as the table converted to C#.</summary>
    public static bool IsHalfOf(string tablePath, SyntaxTree file)
    {
        string name = TableNames.ClassOf(tablePath);
        ClassDeclarationSyntax[] parts = [.. file.GetRoot().DescendantNodes().OfType<ClassDeclarationSyntax>()
            .Where(type => type.Identifier.ValueText == name && type.Modifiers.Any(SyntaxKind.PartialKeyword))];
        return parts.Length > 0 && !parts.SelectMany(part => part.Members).SelectMany(member => member.AttributeLists).SelectMany(list => list.Attributes)
            .Any(attribute => attribute.Name.GetLastToken().ValueText is "Start" or "StartAttribute" or "Event" or "EventAttribute" or "Activity" or "ActivityAttribute");
    }
}
