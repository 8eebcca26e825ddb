using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.TableFiles;

namespace Compiled.Simulation.Tests.Sheets;

public class LoaderTests
{
    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Every_encoding_gives_the_same_cells(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Größe,b\r\n–1,€")];

        Assert.Equal("Größe¦b¶–1¦€", Grids.Load("m.csv", bytes).Only().Show());
    }

    [Theory]
    [InlineData(1251, "Очередь")]
    [InlineData(936, "到达")]
    [InlineData(932, "到着、出発")]
    public void Another_code_page_is_refused_rather_than_garbled(int codePage, string name)
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(name + ",b");

        Assert.Contains("Save it as UTF-8", Grids.Load("m.csv", bytes).Refusal().Message);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_an_error_at_its_place() =>
        Assert.Equal("(1,1)-(1,2)", Grids.Load("m.csv", [.. "Größe,b\nx"u8, 0xE9, .. ",1"u8]).Refusal().Place.Span.ToString());

    [Fact]
    public void Unmarked_UTF16_is_recognised_in_any_script() =>
        Assert.Equal("到着一¦出発", Grids.Load("m.csv", Encoding.Unicode.GetBytes("到着一,出発\n")).Only().Show());

    [Fact]
    public void A_file_that_is_open_for_writing_is_read_under_its_own_path()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("m.csv", "a,b");
        using var held = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Equal(Grids.Read(path, "a,b"), Grids.Read("elsewhere.md", TableLoader.Load(path)));
    }

    [Fact]
    public void A_missing_file_is_a_problem_at_its_path()
    {
        using var folder = new ScratchFolder();

        Problem problem = Grids.Read("stand-in", TableLoader.Load(folder.PathOf("gone.csv"))).Refusal();

        Assert.Equal((folder.PathOf("gone.csv"), "The file does not exist."), (problem.Place.Path, problem.Message));
    }

    [Fact]
    public void A_workbook_named_as_text_says_so() => Assert.Contains("workbook", Grids.Load("m.csv", new Xlsx().ToBytes()).Refusal().Message);

    [Fact]
    public void Binary_data_is_refused() => Assert.Contains("binary", Grids.Load("m.csv", new byte[100]).Refusal().Message);
}
