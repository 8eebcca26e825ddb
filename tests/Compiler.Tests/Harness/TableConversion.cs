using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Harness;

/// <summary>The class that a table becomes, if it has no errors. Nothing is compiled, so this is quick.</summary>
internal sealed record TableConversion(string? Class, IReadOnlyList<Compiler.Diagnostics.Problem> Problems)
{
    private static readonly Compilation Empty = Compilations.Create([], OutputKind.DynamicallyLinkedLibrary, Compilations.ParseOptions);

    public static TableConversion Of(SourceFile table)
    {
        var (text, problems) = TableReader.ToCSharp(Empty, SheetReader.Read(InputFile.Of(table.FullPath, table.Text), CancellationToken.None), _ => null, CancellationToken.None);
        return new TableConversion(text, [.. problems]);
    }
}
