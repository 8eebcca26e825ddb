using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Checks;

public class StructureTests
{
    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { } [Event] void Lost() { }", "Lost")]
    [InlineData(Expect.Ticking + """void Tick() { } [Counter] int n; [Event] void Last() { n++; } [Event, Schedule("Last")] void Lost() { }""", "Lost")]
    [InlineData(Expect.Ticking + """void Tick() { } [Event, Schedule("B", After = "1")] void A() { } [Event] void B() { ScheduleA(1); }""", "A")]
    [InlineData(Expect.Ticking + "void Tick() { } void Never() => ScheduleLost(1); [Event] void Lost() { }", "Lost")]
    [InlineData(Expect.Ticking + "void Tick() => Help(); void Help() => ScheduleFound(1); [Event] void Found() { }", null)]
    [InlineData(Expect.Ticking + "void Tick() { Action later = () => ScheduleFound(1); later(); } [Event] void Found() { }", null)]
    [InlineData(Expect.Ticking + "void Tick() { } public void Poke() => ScheduleFound(1); [Event] void Found() { }", null)]
    public void An_event_that_nothing_reaches_is_reported_once(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.Unreachable, underlined);

    [Theory]
    [InlineData("[Counter] int n; [Start] void Begin() { } [Event] void A() { n++; } [Event] void B() { }", "Begin")]
    [InlineData("""[Event, Schedule("A", After = "1")] void A() { }""", "Shop")]
    [InlineData("[Result] double x; [Start] void Begin() { x = Exp(1); }", null)]
    [InlineData("[Start] void Begin() => ScheduleA(0); [Event] void A() { }", null)]
    public void A_model_that_schedules_nothing_gets_one_warning(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.NothingScheduled, underlined);

    [Theory]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Cancel("B")] void A() { } [Event] void B() { }""", """Cancel("B")""")]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event] void A() { CancelB(); } [Event] void B() { }""", "CancelB")]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Cancel("B")] void A() { ScheduleB(1); } [Event] void B() { }""", null)]
    public void A_cancel_needs_something_to_cancel(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.NeverScheduled, underlined);

    [Theory]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Schedule("B", After = "Exp(1)"), Schedule("B", After = "Exp( 1 )")] void A() { } [Event] void B() { }""", """Schedule("B", After = "Exp( 1 )")""")]
    [InlineData("""[Start, Schedule("A"), Schedule("A", After = "0")] void Begin() { } [Event] void A() { }""", """Schedule("A", After = "0")""")]
    [InlineData("""[Start, Schedule("A", After = "Exp(1)"), Schedule("A", After = "Exp(1)")] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""[Start, Schedule("A"), Schedule("A", Priority = 1)] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""[Start, Schedule("A"), Cancel("A"), Schedule("A")] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""int n; [Start, Schedule("A", With = "n++"), Schedule("A", With = "n++")] void Begin() { } [Event] void A(int k) { }""", null)]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Schedule("B", If = "Bernoulli(0.5)"), Schedule("B", If = "Bernoulli(0.5)")] void A() { } [Event] void B() { }""", null)]
    public void An_edge_is_a_duplicate_only_if_nothing_can_differ(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.DuplicateEdge, underlined);

    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { n++; n = n + 1; } int n;", "n")]
    [InlineData(Expect.Ticking + "void Tick() { bins[0]++; } readonly int[] bins = new int[2];", "bins")]
    [InlineData(Expect.Ticking + "void Tick() { } [Parameter] public int Stages = 3;", "Stages")]
    [InlineData(Expect.Ticking + "void Tick() { n++; } public int n;", null)]
    [InlineData(Expect.Ticking + "void Tick() { n++; } int n; [Result] int Twice => 2 * n;", null)]
    [InlineData(Expect.Ticking + "void Tick() { if (n++ > 3) Stop(); } int n;", null)]
    [InlineData(Expect.Ticking + "void Tick() { Console.WriteLine(this); } [Parameter] public int Stages = 3;", null)]
    [InlineData("""int n = 1; [Start, Schedule("A", After = "n")] void Begin() { } [Event] void A() { }""", null)]
    public void A_variable_must_be_read_or_reported(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.Unused, underlined);

    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { } [Counter] public int Served;", "Served")]
    [InlineData(Expect.Ticking + "void Tick() { } readonly Tally Wait = new();", "Wait")]
    [InlineData(Expect.Ticking + "void Tick() { } [Result] double Cost;", "Cost")]
    [InlineData(Expect.Ticking + "void Tick() { } int busy; [TimeAverage] bool Idle => busy == 0;", "Idle")]
    [InlineData("""[TimeAverage] int Q; [Start, Schedule("A")] void Begin() { Q = 3; } [Event] void A() { }""", "Q")]
    [InlineData(Expect.Ticking + "void Tick() { } [Result] double Cost; [Finish] void End() { Cost = Now; }", null)]
    [InlineData(Expect.Ticking + "void Tick() { } [Parameter] public double Gap = 2; [Result] double Rate => 1 / Gap;", null)]
    [InlineData(Expect.Ticking + "void Tick() { Waits[0].Add(1); } readonly Tally[] Waits = [new()];", null)]
    [InlineData(Expect.Ticking + "void Tick() { Note(Wait); } readonly Tally Wait = new(); static void Note(Tally to) => to.Add(1);", null)]
    [InlineData(Expect.Ticking + "void Tick() { Bump(ref Q); } [TimeAverage] int Q; static void Bump(ref int n) => n++;", null)]
    public void A_statistic_must_be_able_to_change(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.ConstantStatistic, underlined);

    [Theory]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Schedule("B")] void A() { } [Event, Schedule("A", After = "0")] void B() { }""", """Schedule("A", After = "0")""")]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Schedule("A", Priority = 1)] void A() { }""", """Schedule("A", Priority = 1)""")]
    [InlineData("""[Start, Schedule("A")] void Begin() { } int n; [Event, Schedule("A", If = "n < 500")] void A() { n++; }""", null)]
    [InlineData("""[Start, Schedule("A")] void Begin() { } int n; [Event, Schedule("A")] void A() { if (++n > 9) Stop(); }""", null)]
    [InlineData("""[Start, Schedule("A")] void Begin() { } int n; [Event, Schedule("A"), Cancel("A", If = "n > 9")] void A() { n++; }""", null)]
    public void A_cycle_of_zero_delays_needs_a_way_out(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.ZeroCycle, underlined);

    [Theory]
    [InlineData("Initialize | | | | | A // A | | | 1 | | A // Lost job | | | 1 | | A", "Lost job")]
    public void A_table_reports_an_unreachable_event(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.Unreachable, underlined);

    [Theory]
    [InlineData("Initialize | | | | | A // A | | | 1 | | B // | | | 1 | | B // B | | | | | ", "B")]
    public void A_table_reports_a_copied_row(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.DuplicateEdge, underlined);

    [Theory]
    [InlineData("Initialize | n = 3; Q = 0 | | | 1 | Enter // Enter(k) | Q++ | k < 3 | 1 | k + 1 | Enter", "n")]
    [InlineData("Initialize | n = 3; Q = 0 | | | 1 | Enter // Enter(k) | Q++ | k < n | 1 | k + 1 | Enter", null)]
    [InlineData("Initialize | | | | | A // A | t = CLK | | 1 | | A", "t")]
    [InlineData("Initialize | w[1] = 2 | | | | A // A | | | 1 | | A", "w[1]")]
    [InlineData("Initialize | | | | 1 | A // A(k) | k = 2 | | 1 | 1 | A", null)]
    [InlineData("Initialize | Q = Φ | | | | A // A | (1, CLK) → Q; Q → (j, t) | | j | | A", null)]
    public void A_table_reports_a_variable_without_effect(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.Unused, underlined);

    [Fact]
    public void A_table_without_an_initial_edge_is_told_where_to_start()
    {
        const string Events = "CA | Q++ | E > 0 | 0 | | CL // CL | Q--; E-- | | 10 | | CD // CD | E++ | Q > 0 | 0 | | CL";
        Problem finding = Assert.Single(Expect.Findings(Expect.Table("Initialize | Q = 0; E = 3 | | | | // " + Events)));

        Assert.Equal("CSIM013", Assert.Single(Expect.Table(Events).Problems()).Id);
        Assert.Equal(CheckRules.NothingScheduled.Id, finding.Id);
        Assert.Equal("Cell A3: 'Initialize' schedules nothing, so no event ever runs. Give it an edge to the first event, such as 'CA'.", finding.Message);
    }

    [Fact]
    public void Code_that_does_not_bind_may_use_anything() =>
        Assert.Empty(Expect.Class(Expect.Ticking + "void Tick() { Unknown(n, () => ScheduleLost(missing)); } int n; [Event] void Lost() { }").Findings());
}
