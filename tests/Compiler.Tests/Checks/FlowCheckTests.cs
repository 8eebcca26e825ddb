using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Checks;

public class FlowCheckTests
{
    private const string Members = "readonly Resource a = new(), b = new(), c = new(); readonly Resource[] all = [new(), new()]; readonly ResourceSet set = new(2); public bool X, Y; ";

    [Theory]
    [InlineData("await a.Seize(); await Delay(1);", "end")]
    [InlineData("var g = await a.Seize(); if (X) return; g.Release();", "return at line")]
    [InlineData("await a.Seize(); if (X) a.Release();", "end")]
    [InlineData("await a.Seize(); b.Release();", "end")]
    [InlineData("await Take(); await Delay(1);", "end")]
    [InlineData("var g = await set.Seize(patience: 1); if (!g.Granted) return; await Delay(1);", "end")]
    [InlineData("await Resource.SeizeAll([a, b.Units(2)]); a.Release();", "end")]
    [InlineData("while (true) { await a.Seize(); await Delay(1); }", "go round")]
    [InlineData("using var g = await a.Seize(); if (X) return; await Delay(1);", null)]
    [InlineData("using (await a.Seize()) { if (X) return; }", null)]
    [InlineData("var g = await a.Seize(); using (g) { await Delay(1); }", null)]
    [InlineData("var g = await a.Seize(patience: 1); if (!g.Granted) return; a.Release();", null)]
    [InlineData("if ((await a.Seize(patience: 1)).Granted) a.Release();", null)]
    [InlineData("await a.Seize(); try { if (X) return; } finally { a.Release(); }", null)]
    [InlineData("if (X) await a.Seize(); await Delay(1); if (X != Y) a.Release();", null)]
    [InlineData("await a.Seize(); if (X) a.Release(); if (!X) a.Release();", null)]
    [InlineData("await Take(); Give();", null)]
    [InlineData("var g = await a.Seize(); Start(Later(g.Detach()));", null)]
    [InlineData("for (int k = 0; k < 2; k++) { await all[k].Seize(); if (k > 0) all[k - 1].Release(); } all[1].Release();", null)]
    [InlineData("await a.Seize(); while (true) { await Delay(1); }", null)]
    [InlineData("var g = await set.Seize(); g.Resource.Release();", null)]
    [InlineData("await a.Seize(); void Done() => a.Release(); Done();", null)]
    public void A_holding_is_followed_along_every_path(string body, string? how)
    {
        Problem[] findings = Expect.Findings(Expect.Class(Members + $$"""
            [Source] async Flow Job() { {{body}} }
            public async Flow Take() { await a.Seize(); }
            public void Give() => a.Release();
            public async Flow Later(Grant grant) { await Delay(1); grant.Release(); }
            """));

        Assert.Equal(how is null ? [] : ["CSIM151"], findings.Select(finding => finding.Id));
        Assert.All(findings, finding => Assert.Contains("'Job' can " + how, finding.Message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("using var g = await b.Seize(); await a.Use(1);", true)]
    [InlineData("using var g = await Resource.SeizeAll([b, a], Allocation.Sequential);", true)]
    [InlineData("using (await b.Seize()) await c.Use(1); using (await c.Seize()) await a.Use(1);", true)]
    [InlineData("await b.Use(1); await a.Use(1);", false)]
    [InlineData("using var g = await Resource.SeizeAll([b, a]);", false)]
    [InlineData("using var g = await b.Seize(); using var h = await a.Seize(patience: 3);", false)]
    public void Seizes_in_a_cycle_can_deadlock(string body, bool isCycle) => Assert.Equal(
        isCycle ? ["CSIM152"] : [],
        Expect.Findings(Expect.Class(Members + $"[Source] async Flow One() {{ using var g = await a.Seize(); await b.Use(1); }} [Source] async Flow Two() {{ {body} }}")).Select(finding => finding.Id));

    [Theory]
    [InlineData("_ = Step();", "Step()")]
    [InlineData("var later = Step();", "Step()")]
    [InlineData("Start(Step()); Delay(1);", "Delay(1)")]
    [InlineData("", "Step")]
    [InlineData("var later = Step(); Start(later);", null)]
    public void A_flow_must_be_awaited_or_started(string body, string? underlined) =>
        Expect.Finding(Expect.Class($"[Start] void Begin() {{ {body} }} async Flow Step() => await Delay(1);"), Analyzers.Checks.CheckRules.IdleFlow, underlined);
}
