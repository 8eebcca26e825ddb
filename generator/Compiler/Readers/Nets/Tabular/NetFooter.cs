using System.Globalization;
using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Nets.Tabular;

/// <summary>Sorts the items of a net's Initial Marking row into tokens and named values.</summary>
/// <param name="used">The names that a time, a weight or a table of variables mentions.</param>
internal sealed class NetFooter(IReadOnlyList<string> places, HashSet<string> used, TableProblems problems)
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Label = new(@"^(initial\s*(marking|state)|initiali[sz]e|marking)(\s*[:=]|\s*(?=[{(])|$)", Loose);
    private static readonly Regex Part = new(@"^((initial\s*)?marking|variables|(?<enabled>enabled(\s*(activities|transitions))?))\s*[:=]\s*(?=[{(])", Loose);
    private static readonly Regex Numbered = new(@"^(?<stem>\D*)(?<number>[0-9]{1,9})$", Loose);

    private readonly HashSet<string> isPlace = [.. places];
    private readonly Dictionary<string, long> counted = [];

    public Dictionary<string, Cell> Marking { get; } = [];

    public List<Cell> Values { get; } = [];

    public Cell? Enabled { get; private set; }

    /// <summary>What follows the footer's label in its cell, or null if the cell starts no footer.</summary>
    public static Stretch? AfterLabel(Stretch cell) => Label.Match(cell.Text) is { Success: true } label ? cell.Slice(label.Length, cell.Length - label.Length) : null;

    public void Read(IReadOnlyList<Stretch> cells)
    {
        List<Stretch> items = [];
        foreach (Stretch cell in cells)
        {
            problems.Try(() => items.AddRange(Flatten(cell.Sound(), depth: 0)));
        }

        used.UnionWith(items.SelectMany(item => NetNames.WordsIn(item.Text[(item.Text.LastIndexOfAny(['=', '~']) + 1)..])));
        items.ForEach(item => problems.Try(() => ReadItem(item)));
    }

    private static Cell Own(Stretch text) => new(text.Text, text.Place);

    private List<Stretch> Flatten(Stretch list, int depth) => [.. Bags.Items(Bags.Inside(list)).SelectMany(item =>
    {
        Match part = Part.Match(item.Text);
        Stretch rest = item.Slice(part.Length, item.Length - part.Length);
        Enabled = part.Groups["enabled"].Success ? Own(Bags.Inside(rest)) : Enabled;
        return part.Groups["enabled"].Success ? [] : (part.Success || item.Text[0] == '{') && depth < 2 ? Flatten(rest, depth + 1) : [item];
    })];

    private void ReadItem(Stretch item)
    {
        string text = item.Text;
        int[] signs = [.. Bags.Marks(item, c => c is '=' or '＝')];
        if (text is ['(', .., ')'] && signs.Length == 0)
        {
            ReadVector(item);
            return;
        }

        if (Bags.Marks(item, c => c is '~' or '∼').Any() || Regex.IsMatch(text, @"^read\s*[""“{]", Loose))
        {
            Values.Add(Own(item));
            return;
        }

        if (signs.Length == 0)
        {
            Bags.Read(item).ForEach(token => Count(token.Arc, token.At));
            return;
        }

        // In "a = b = 1" every name but the last is set.
        Stretch[] names = [.. signs.Select((end, i) => i == 0 ? item.Slice(0, end) : item.Slice(signs[i - 1] + 1, end - signs[i - 1] - 1))];
        Stretch value = item.Slice(signs[^1] + 1, item.Length - signs[^1] - 1);
        foreach (Stretch name in value.Length > 0 ? names : throw item.Error("A value must follow the '='.", Rules.InvalidNet))
        {
            if (PlaceNamed(name) is { } place)
            {
                Mark(place, name, value);
            }
            else
            {
                Values.Add(names.Length == 1 ? Own(item) : new Cell($"{name.Text} = {value.Text}", name.Place));
            }
        }
    }

    private string? PlaceNamed(Stretch written)
    {
        string name = Bags.NameIn(written) ?? written.Text;
        if (isPlace.Contains(name) || Scope.RunSettingLike(name) is not null || used.Contains(name) || used.Contains(NetNames.WordsIn(name).FirstOrDefault() ?? ""))
        {
            return isPlace.Contains(name) ? name : null;
        }

        if (places.Where(place => place.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [string only])
        {
            problems.Add(Rules.WrongCase, written, $"There is no place '{name}', so this is read as '{only}'.");
            return only;
        }

        problems.Add(Rules.UnusedInMarking, written, $"No transition has the place '{name}', and no time or weight uses it.{Suggestions.For(name, places.Concat(["Until", "Warmup"]))}");
        return null;
    }

    private void Mark(string place, Stretch at, Stretch tokens)
    {
        if (double.TryParse(tokens.Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && (number < 0 || number % 1 != 0))
        {
            throw tokens.Error("A place holds a whole number of tokens, 0 or more.", Rules.InvalidNet);
        }

        Marking[place] = !Marking.ContainsKey(place) ? Own(tokens) : throw at.Error($"The marking has '{place}' twice.", Rules.InvalidNet);
    }

    private void Count(NetArc tokens, Stretch at)
    {
        _ = isPlace.Contains(tokens.Place) ? 0 : throw at.Error($"No transition has the place '{tokens.Place}'.{Suggestions.For(tokens.Place, places)}", Rules.InvalidNet);
        _ = counted.TryGetValue(tokens.Place, out long before) || !Marking.ContainsKey(tokens.Place) ? 0 : throw at.Error($"The marking has '{tokens.Place}' twice.", Rules.InvalidNet);
        Marking[tokens.Place] = new Cell(Literals.Of(counted[tokens.Place] = Math.Min(before + tokens.Weight, long.MaxValue / 2)), at.Place);
    }

    // As in the textbook's (1, 0, 1, 0), which only numbered places put in a certain order.
    private void ReadVector(Stretch vector)
    {
        Match[] names = [.. places.Select(place => Numbered.Match(place))];
        int[] ends = [.. Bags.Marks(vector.Slice(1, vector.Length - 2), c => c is ',' or ';'), vector.Slice(1, vector.Length - 2).Length];
        if (!Array.TrueForAll(names, name => name.Success && name.Groups["stem"].Value == names[0].Groups["stem"].Value) || ends.Length != names.Length)
        {
            throw vector.Error($"A marking in round brackets needs numbered places, such as p1, p2 and p3, and a number for each of the {names.Length}. Otherwise write 'a = 1, b = 2'.", Rules.InvalidNet);
        }

        foreach ((Match name, int i) in names.OrderBy(name => int.Parse(name.Groups["number"].Value, CultureInfo.InvariantCulture)).Select((name, i) => (name, i)))
        {
            int start = i == 0 ? 0 : ends[i - 1] + 1;
            Mark(name.Value, vector, vector.Slice(1, vector.Length - 2).Slice(start, ends[i] - start));
        }
    }
}
