using Compiled.Simulation.Tests.Support;
using Compiled.Simulation.Tool.Running;

namespace Compiled.Simulation.Tests;

public class CacheTests : ToolTest
{
    private static readonly BuiltProgram Dummy = new([1, 2, 3], "", false);

    [Fact]
    public void A_second_run_uses_the_stored_program_and_repeats_its_warnings()
    {
        string path = Write("clock.cs", Models.ClockWithWarning);
        Outcome first = Compiled("run", "clock.cs");

        Assert.Contains("warning CS0168", first.Error);
        Assert.Equal(first, Compiled("run", "clock.cs"));

        ProgramCache cache = CacheFor(path);
        cache.Store(cache.Find() with { Warnings = "from the cache" }, []);
        Assert.Equal(first with { Error = "from the cache" }, Compiled("run", "clock.cs"));
    }

    [Fact]
    public void An_edit_is_seen_even_if_size_and_date_stay()
    {
        string path = Write("clock.cs", Models.Clock);
        DateTime saved = File.GetLastWriteTimeUtc(path);
        Assert.Equal(11, Ticks());

        Write("clock.cs", Models.Clock.Replace("Gap = 1", "Gap = 2"));
        File.SetLastWriteTimeUtc(path, saved);
        Assert.Equal(6, Ticks());
    }

    [Fact]
    public void The_same_text_at_another_path_is_another_program()
    {
        CacheFor(Write("a.cs", "text")).Store(Dummy, []);

        Assert.NotNull(CacheFor(Path.GetFullPath("a.cs")).Find());
        Assert.Null(CacheFor(Write("b.cs", "text")).Find());
    }

    [Fact]
    public void A_file_that_was_saved_during_the_build_is_not_stored()
    {
        ProgramCache cache = CacheFor(Write("a.cs", "before"));
        cache.Store(Dummy, [Fingerprint.Of(Write("a.cs", "after"))]);

        Assert.Null(CacheFor(Write("a.cs", "before")).Find());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(null)]
    public void A_damaged_entry_is_built_again(int? cutTo)
    {
        string path = Write("clock.cs", Models.Clock);
        Ticks();
        foreach (string entry in Directory.GetFiles(CachePath))
        {
            byte[] bytes = File.ReadAllBytes(entry);
            bytes[bytes.Length / 2] ^= 1;
            File.WriteAllBytes(entry, bytes[..Math.Min(bytes.Length, cutTo ?? int.MaxValue)]);
        }

        Assert.Null(CacheFor(path).Find());
        Assert.Equal(11, Ticks());
        Assert.NotNull(CacheFor(path).Find());
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_done_without()
    {
        CachePath = Path.Combine(Write("clock.cs", Models.Clock), "under-a-file");

        Assert.Equal(11, Ticks());
    }

    [Theory]
    [InlineData(2, 1_000_000)]
    [InlineData(100, 2_500)]
    public void The_least_recently_used_entry_makes_room_and_other_files_stay(int entries, int bytes)
    {
        var folder = new CacheFolder(CachePath) { MaxEntries = entries, MaxBytes = bytes };
        string foreign = Write("cache/notes.txt", "mine");
        folder.Write("used", new byte[1000]);
        folder.Write("idle", new byte[1000]);
        Array.ForEach(Directory.GetFiles(CachePath), file => File.SetLastWriteTimeUtc(file, new DateTime(2020, 1, 1)));

        folder.Read("used");
        folder.Write("new", new byte[1000]);

        Assert.Equal(["used", "new"], new[] { "used", "idle", "new" }.Where(name => folder.Read(name) is not null));
        Assert.True(File.Exists(foreign));
    }

    [Fact]
    public void Writers_at_the_same_time_leave_one_whole_entry()
    {
        var folder = new CacheFolder(CachePath);
        Parallel.For(0, 64, i =>
        {
            folder.Write("shared", [.. Enumerable.Repeat((byte)i, 100_000)]);
            Assert.Single((folder.Read("shared") ?? [0]).Distinct());
        });

        Assert.Equal(100_000, folder.Read("shared").Length);
        Assert.Single(Directory.GetFiles(CachePath));
    }

    private ProgramCache CacheFor(string path) => new(new CacheFolder(CachePath), [path]);

    private double Ticks() => Compiled("run", "clock.cs", "--format", "json").Mean("Ticks");
}
