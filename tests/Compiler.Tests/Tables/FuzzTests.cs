using System.Globalization;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>Whatever a file holds, it is refused at a cell or it compiles. Set <c>COMPILED_FUZZ_ROUNDS</c> to search further.</summary>
public class FuzzTests
{
    private static readonly Dictionary<string, (Func<int, SourceFile> Make, int Read, int Compiled)> Kinds = new()
    {
        ["soup"] = (FuzzTables.Soup, 3000, 15),
        ["mutants"] = (FuzzTables.Mutant, 3000, 15),
        ["activity soup"] = (FuzzTables.ActivitySoup, 2000, 15),
        ["activity mutants"] = (FuzzTables.ActivityMutant, 2000, 30),
        ["well-formed"] = (FuzzTables.WellFormed, 200, 50),
    };

    public static TheoryData<string, int> Rounds
    {
        get
        {
            var rounds = new TheoryData<string, int>();
            foreach (int round in Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("COMPILED_FUZZ_ROUNDS") ?? "1", CultureInfo.InvariantCulture)))
            {
                Kinds.Keys.ToList().ForEach(kind => rounds.Add(kind, round));
            }

            return rounds;
        }
    }

    [Fact]
    public void The_tables_that_are_mutated_are_clean() => Assert.All(TableText.Formats.SelectMany(FuzzTables.Originals), table => Assert.Empty(TableConversion.Of(table).Problems));

    [Theory]
    [MemberData(nameof(Rounds))]
    public void A_table_is_refused_at_a_cell_or_compiles(string kind, int round)
    {
        (Func<int, SourceFile> make, int read, int compiled) = Kinds[kind];

        // Compiling takes a thousand times as long as reading, so only tables that make different classes get that far.
        SourceFile[] accepted = [.. Enumerable.Range(round * read, read).Select(make).Select(table => (Table: table, Class: ClassOf(table))).ToList()
            .Where(pair => pair.Class is not null).DistinctBy(pair => pair.Class[pair.Class.IndexOf('{', StringComparison.Ordinal)..]).Select(pair => pair.Table).Take(compiled)];

        Assert.Equal(compiled, accepted.Length);
        Assert.All(new TestProject(accepted).Problems(), problem => Assert.True(
            problem.Id.StartsWith("CSIM", StringComparison.Ordinal) && (problem.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Warning || problem.Id == Rules.InvalidRun.Id),
            $"{problem}\n\n{Array.Find(accepted, table => table.Name == problem.File)?.Text}"));
    }

    private static string? ClassOf(SourceFile table)
    {
        var conversion = TableConversion.Of(table);
        Assert.Equal(conversion.Class is null, conversion.Problems.Any(problem => problem.IsError));

        // A file that cannot be cut into cells has only lines to point at.
        Assert.All(conversion.Problems, problem => Assert.True(
            problem.Rule != Rules.CompilerFault && (problem.Place.Cell is not null || problem.Rule == Rules.UnreadableFile || problem.Message.StartsWith("The file has no header", StringComparison.Ordinal)),
            $"{problem.ToDiagnostic()}\n\n{table.Text}"));
        return conversion.Class;
    }
}
