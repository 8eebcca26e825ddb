using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.TableFiles;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Tests.Sheets;

/// <summary>Reads files and shows their grids in a form that is easy to compare.</summary>
internal static class Grids
{
    public static TableFile Read(string path, string text) => SheetReader.Read(InputFile.Of(path, text), CancellationToken.None);

    /// <summary>Takes the way of a real file, through the loader and a stand-in.</summary>
    public static TableFile Load(string name, byte[] bytes)
    {
        using var folder = new ScratchFolder();
        return Read("stand-in.txt", TableLoader.Load(folder.Write(name, bytes)));
    }

    public static Sheet Only(this TableFile file)
    {
        Assert.Empty(file.Problems);
        return Assert.Single(file.Sheets);
    }

    public static Problem Refusal(this TableFile file)
    {
        Assert.Empty(file.Sheets);
        return Assert.Single(file.Problems);
    }

    /// <summary>Cells are joined by ¦ and rows by ¶.</summary>
    public static string Show(this Sheet sheet) => string.Join('¶', sheet.Rows.Select(row => string.Join('¦', row.Select(cell => cell.Text))));

    /// <summary>What stands in the file where a part of a cell's text came from.</summary>
    public static string SourceOf(this Cell cell, string part, string file)
    {
        SourcePlace place = cell.PlaceOf(cell.Text.IndexOf(part, StringComparison.Ordinal), part.Length);
        Assert.Equal(cell.Place.Cell, place.Cell);
        return place.In(file);
    }

    public static string In(this SourcePlace place, string file)
    {
        var text = SourceText.From(file);
        return text.ToString(text.Lines.GetTextSpan(place.Span));
    }
}
