namespace Compiled.Simulation.Tests.Movement;

public sealed class MovementFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("From,To,Distance\nA,B,1.5\nA,C,1250")]
    [InlineData("Layout\n\nFrom;To;Distance (m)\r\nA;B;1,5\r\n;C;1.250\r\n")]
    [InlineData("To\tFrom\tTravel time\nB\tA\t1.5\nC\tA\t1,250")]
    [InlineData(",A,B,C\nA,-,1.5,1250\nB,,0,")]
    [InlineData("Distance,B,C\nA,1.5,1250")]
    public void Distances_are_read_as_people_write_them(string text)
    {
        var table = Distances.Load(Write(text));

        Assert.Equal((1.5, 1250), (table["B", "A"], table["A", "C"]));
    }

    [Fact]
    public void The_totals_and_notes_of_a_matrix_are_no_stations() =>
        Assert.Equal(["A", "B"], Distances.Load(Write(",A,B,Total,Notes\nA,0,2,2,checked\nB,3,0,3,\nTotal,3,2,5,")).Stations);

    [Fact]
    public void A_list_can_be_a_network_with_one_way_links()
    {
        var ring = Distances.Load(Write("From,To,Distance,One way\nA,B,1,yes\nB,C,2,\nC,A,4,no"), network: true);

        Assert.Equal((3, 6), (ring["A", "C"], ring["B", "A"]));
    }

    [Fact]
    public void Steps_go_by_their_numbers_and_keep_further_columns()
    {
        var routings = Routings.Load(Write("Type,Step,Station,Time,Setup (min),Note\nGear,20,Drill,4,1,slow\n,10,Mill,3,,\nShaft,1,Mill,5,2,"));

        Assert.Equal([("Mill", 3, 0), ("Drill", 4, 1.0)], routings["gear"].Select(step => (step.Station, (int)step.Time(), step.Value("setup"))));
    }

    [Fact]
    public void A_step_whose_names_are_also_headings_is_a_step() =>
        Assert.Equal([3, 4], Routings.Load(Write("Type,Station,Time\nProduct,Machine,3\nProduct,Oven,4"))["Product"].Select(step => step.Time()));

    [Theory]
    [InlineData("From,To,Distance\nA,B,far", "cell C2: The distance 'far' is not a number")]
    [InlineData("From,To,Distance\nA,B,-1", "cell C2: The distance is negative")]
    [InlineData("From,To,Distance\nA,,1", "cell B2: The station is missing")]
    [InlineData("From;To;Distance\nA;B;1,250", "could be 1250 or 1.25")]
    [InlineData("From,To,Distance\nA,B,1,5", "cell D2: This number has no heading")]
    [InlineData("From,To,Distance\nA,B,1\nA,B,2", "cell C3: The distance from 'A' to 'B' is given twice")]
    [InlineData("From,To,Distance\nA,Mill,1\n\nType,Station,Time\nGear,Mil,1", "cell B5: There is no station 'Mil'")]
    [InlineData("Type,Station,Minutes\nGear,Mill,3", "cell C1: The routings have no column Time")]
    [InlineData("Type,Station,Time\nGear,Mill,Exq(3)", "no distribution 'Exq'")]
    [InlineData("Type;Station;Time\nGear;Mill;TRIA(4, 2, 1)", "impossible")]
    [InlineData("Type,Step,Station,Time\nGear,1,Mill,3\nGear,1,Saw,3", "has this step twice")]
    [InlineData("Type,Station,Time\nGear,Mill,", "cell C2: The time is missing")]
    [InlineData("From,To,Distance\nA,B,n/a\nA,C,2\nB,C,3", "cell C2: The distance 'n/a' is not a number")]
    [InlineData("From,To,Distance\nA,B,\nB,C,3", "cell C2: The distance is missing")]
    [InlineData("Name,Age\nAnn,3", "has no distances")]
    public void A_wrong_cell_is_named(string text, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(() => Distances.Load(Write(text))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("absent.csv", "does not exist")]
    [InlineData("plant.xlsx", "only at build time")]
    public void So_is_a_file_that_cannot_be_read(string name, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(() => Distances.Load(Path.Combine(folder.FullName, name))).Message, StringComparison.Ordinal);

    private string Write(string text)
    {
        string path = Path.Combine(folder.FullName, "plant.csv");
        File.WriteAllText(path, text);
        return path;
    }
}
