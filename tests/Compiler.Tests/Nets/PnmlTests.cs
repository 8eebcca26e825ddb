using System.Text;
using Compiled.Simulation.Sheets;
using Compiled.Simulation.TableFiles;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Nets;

public class PnmlTests
{
    private const string Nodes = """<place id="p"><initialMarking><text>1</text></initialMarking></place><place id="q"/><transition id="t"/>""";
    private const string Arcs = """<arc id="in" source="p" target="t"/><arc id="out" source="t" target="q"/>""";

    [Fact]
    public void Pages_and_references_make_one_net_whose_firings_take_one_unit()
    {
        SourceFile file = new("shop.sim.pnml", """

            <?xml version="1.0"?>
            <x:pnml xmlns:x="http://www.pnml.org/version-2009/grammar/pnml"><x:net id="n"><x:page id="top">
              <x:arc id="a" source="far" target="t"><x:inscription><x:text> 2 </x:text></x:inscription></x:arc>
              <x:referencePlace id="far" ref="near"/><x:transition id="t"/>
              <x:page id="inner">
                <x:place id="p1"><x:name><x:text>raw &amp; "new"</x:text></x:name><x:initialMarking><x:text>5</x:text></x:initialMarking></x:place>
                <x:place id="p2"><x:name><x:text>done</x:text></x:name></x:place><x:place id="p3"><x:name><x:text>done</x:text></x:name></x:place>
                <x:referencePlace id="near" ref="p1"/><x:referenceTransition id="rt" ref="t"/>
                <x:arc id="b" source="rt" target="p2"/><x:arc id="c" source="rt" target="p2"/>
              </x:page></x:page>
              <x:finalmarkings><x:marking><x:place idref="p2"/></x:marking></x:finalmarkings>
            </x:net></x:pnml>
            """);
        RunResult result = Net.Run(file);

        Assert.Equal("CSIM056", Net.Problem(file).Id);
        Assert.Equal([1, 4, 0], result.Finals("raw & \"new\"", "done (p2)", "done (p3)"));
        Assert.Equal(1, result.EndTime);
    }

    [Theory]
    [InlineData("""<arc id="x" source="q" target="t"><type value="inhibitor"/><inscription><value>Default,2</value></inscription></arc>""", 2)]
    [InlineData("""<arc id="x" source="q" target="t"><arctype><text>inhibitor</text></arctype></arc>""", 1)]
    [InlineData("""<arc id="x" source="q" target="t" type="tapnInhibitor" inscription="[0,inf)" weight="3"/>""", 3)]
    [InlineData("""<arc id="x" source="p" target="t"><type value="test"/><inscription><text>2</text></inscription></arc>""", 4)]
    [InlineData("", 5)]
    public void Each_way_of_writing_an_inhibitor_or_a_read_arc_is_understood(string arc, int fired)
    {
        string nodes = """<place id="p" initialMarking="5"/><place id="q"/><place id="m"><initialMarking><value>Default,1</value></initialMarking></place><transition id="t"/>""";

        Assert.Equal(fired, Net.Run(Net.Pnml($"""{nodes}{Arcs}<arc id="m1" source="m" target="t"/><arc id="m2" source="t" target="m"/>{arc}"""))["q"].Final);
    }

    [Fact]
    public void A_capacity_holds_the_producer_back()
    {
        RunResult result = Net.Run(Net.Pnml($"""<place id="p" initialMarking="5"/><place id="q"><capacity><value>3</value></capacity></place><transition id="t"/>{Arcs}"""));

        Assert.Equal([2, 3], result.Finals("p", "q"));
    }

    [Fact]
    public void In_a_stochastic_net_the_higher_priority_wins_and_a_rate_is_that_of_one_server()
    {
        static string Transition(string id, string timed, double rate, int priority, string from, string to) => FormattableString.Invariant($"""
            <transition id="{id}"><rate><value>{rate}</value></rate><timed><value>{timed}</value></timed><priority><value>{priority}</value></priority></transition>
            <arc id="{id}1" source="{from}" target="{id}"/><arc id="{id}2" source="{id}" target="{to}"/>
            """);
        SourceFile file = Net.Pnml("""<place id="p" initialMarking="10000"/><place id="low"/><place id="high"/><place id="done"/>"""
            + Transition("slow", "true", 9, 9, "p", "low") + Transition("a", "false", 1, 1, "p", "low") + Transition("b", "false", 1, 2, "p", "high") + Transition("serve", "true", 4, 1, "high", "done"));
        RunResult result = Net.Run(file);

        Assert.Equal([0, 10_000], result.Finals("low", "done"));
        Assert.Equal(2500, result.EndTime, tolerance: 4 * 25);
        Assert.Contains("race", Net.Problem(file).Message);
    }

    [Theory]
    [InlineData("""<delay><interval xmlns="http://www.w3.org/1998/Math/MathML"><cn>4</cn><cn>6</cn></interval></delay>""", "", 4, 6)]
    [InlineData("""<delay><interval><cn>7</cn><ci>infty</ci></interval></delay>""", "", 7, 7)]
    [InlineData("""<toolspecific tool="WoPeD"><time>8</time><timeUnit>2</timeUnit></toolspecific>""", "", 8, 8)]
    [InlineData("""<toolspecific tool="StochasticPetriNet"><property key="distributionType">UNIFORM</property><property key="distributionParameters">10;1</property></toolspecific>""", "", 10, 11)]
    [InlineData("""<toolspecific tool="StochasticPetriNet" distributionType="UNIFORM" distributionParameters="10;10.001"/>""", """<toolspecific tool="StochasticPetriNet"/>""", 10, 10.001)]
    [InlineData("""<toolspecific tool="Compiled"><time>2 * gap</time></toolspecific>""", """<toolspecific tool="Compiled"><set>gap = 3</set></toolspecific>""", 6, 6)]
    public void Each_way_of_writing_a_time_is_understood(string label, string ofNet, double least, double most) =>
        Assert.InRange(Net.Run(Net.Pnml(ofNet + Nodes.Replace("<transition id=\"t\"/>", $"<transition id=\"t\">{label}</transition>", StringComparison.Ordinal) + Arcs)).EndTime, least, most);

    [Theory]
    [InlineData("", 0)]
    [InlineData("""<toolspecific tool="StochasticPetriNet"/>""", 1)]
    public void An_immediate_transition_goes_first_in_ProM_but_by_its_weight_in_PM4Py(string ofNet, int skipped)
    {
        RunResult result = Net.Run(Net.Pnml($"""
            {ofNet}<place id="p" initialMarking="1"/><place id="q"/><arc id="slow" source="p" target="u"/>{Arcs}
            <transition id="t"><toolspecific tool="StochasticPetriNet" distributionType="IMMEDIATE" priority="1" weight="1e-9"/></transition>
            <transition id="u"><toolspecific tool="StochasticPetriNet" distributionType="DETERMINISTIC" distributionParameters="5" priority="0" weight="1"/></transition>
            """));

        Assert.Equal(skipped, result["q"].Final);
    }

    [Fact]
    public void A_subprocess_replaces_its_transition()
    {
        RunResult result = Net.Run(Net.Pnml($"""
            <place id="p" initialMarking="1"/><place id="q"/><transition id="t"><toolspecific tool="WoPeD"><subprocess>true</subprocess></toolspecific></transition>{Arcs}
            <page id="t"><net><place id="p"/><place id="q"/><place id="r"/><transition id="u"/><transition id="v"/>
            <arc id="1" source="p" target="u"/><arc id="2" source="u" target="r"/><arc id="3" source="r" target="v"/><arc id="4" source="v" target="q"/></net></page>
            """));

        Assert.Equal((2, 1), (result.EndTime, result["q"].Final));
    }

    [Theory]
    [InlineData("""<arc id="x" source="p" target="nowhere"/>""", "CSIM031", "<arc id=\"x\">: Its target 'nowhere'")]
    [InlineData("""<arc id="x" source="p" target="q"/>""", "CSIM031", "joins two places")]
    [InlineData("""<place id="t"/>""", "CSIM031", "on line 3 has the same id")]
    [InlineData("""<place id="x"><initialMarking><text>1.5</text></initialMarking></place>""", "CSIM031", "<place id=\"x\">: Its initialMarking is '1.5'")]
    [InlineData("""<referencePlace id="r" ref="r"/><arc id="x" source="r" target="t"/>""", "CSIM031", "circle")]
    [InlineData("""<place id="x"></plaec>""", "CSIM031", "not well-formed")]
    [InlineData("""<place id="x"><name><text>&secret;</text></name></place>""", "CSIM031", "undeclared entity")]
    [InlineData("""<arc id="x" source="q" target="t"><arctype><text>reset</text></arctype></arc>""", "CSIM032", "'reset'")]
    [InlineData("""<arc id="x" source="q" target="t" inscription="[2,5]"/>""", "CSIM032", "Timed-arc")]
    [InlineData("""<place id="x"><hlinitialMarking/></place>""", "CSIM032", "Coloured")]
    [InlineData("""<place id="x"><initialMarking><value>Red,1,Blue,2</value></initialMarking></place>""", "CSIM032", "Coloured")]
    [InlineData("""<transition id="x" guard="amount > 3"/>""", "CSIM032", "Guards")]
    [InlineData("""<transition id="x"><rate><value>2*#(p)</value></rate></transition>""", "CSIM032", "not a number")]
    [InlineData("""</net><net id="second">""", "CSIM032", "2 nets")]
    [InlineData("""<transition id="x"><toolspecific tool="Compiled"><time>System.Exit(1)</time></toolspecific></transition>""", "CSIM014", "")]
    public void What_cannot_run_is_refused_at_its_line(string element, string id, string reason)
    {
        Problem problem = Net.Problem(Net.Pnml($"{Nodes}{Arcs}\n{element}"));

        Assert.Equal((id, 4), (problem.Id, problem.Line));
        Assert.Contains(reason, problem.Message);
    }

    [Theory]
    [InlineData("""<!DOCTYPE pnml [<!ENTITY name "inner">]>""")]
    [InlineData("""<!DOCTYPE pnml [<!ENTITY name SYSTEM "beside.txt">]>""")]
    [InlineData("""<!DOCTYPE pnml SYSTEM "beside.dtd">""")]
    public void A_DTD_is_refused(string declaration)
    {
        Problem problem = Net.Problem(new SourceFile("shop.pnml", $"<?xml version=\"1.0\"?>\n{declaration}\n<pnml><net id=\"&name;\">{Nodes}{Arcs}</net></pnml>"));

        Assert.Equal(("CSIM031", 2, "<!DOCTYPE"), (problem.Id, problem.Line, problem.Underlined));
    }

    [Fact]
    public void Endless_nesting_is_refused() => Assert.Equal("CSIM012", Net.Problem(Net.Pnml(string.Concat(Enumerable.Repeat("<page>", 100_000)))).Id);

    [Theory]
    [InlineData("Shift_JIS", "待ち行列")]
    [InlineData("ISO-8859-2", "Łódź")]
    [InlineData("ISO-8859-1", "Größe")]
    public void The_declared_encoding_is_used(string encoding, string name)
    {
        string text = $"<?xml version='1.0' encoding='{encoding}'?><pnml id='{name}'/>";

        Assert.Equal(text, Compiler.Readers.Sheets.TextDecoder.Decode((CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.Latin1).GetBytes(text), isXml: true).Text);
    }
}
