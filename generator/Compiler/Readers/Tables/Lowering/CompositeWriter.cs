using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.States;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes a file of state tables as a model with a part for each object. The module classes are nested, so that files do not clash.</summary>
/// <param name="forPeople">Whether the class is to be kept and edited, rather than generated in each build.</param>
internal sealed class CompositeWriter(string className, CSharpHalf? half, bool forPeople)
{
    private readonly CodeWriter writer = forPeople ? new CodeWriter() : CodeWriter.ForFile();

    public CellMap Map { get; } = new();

    /// <param name="bound">One for each kind of object.</param>
    public string Write(StateFile file, IReadOnlyList<BoundModel> bound, IReadOnlyDictionary<string, Number> run)
    {
        var names = ClassNames.For(className, half, forPeople);
        var members = new MemberWriter(writer, Map, names, new BoundModel([], [], run));
        Dictionary<string, string> fields = file.Objects.ToDictionary(each => each.Name, each => names.Identifiers.Fresh(each.Name));
        List<ModuleWriter> modules = [.. file.Kinds.Select((kind, i) =>
        {
            TableObject first = kind.Objects[0];
            string type = names.Identifiers.Fresh((file.Kinds.Count(other => other.Objects[0].Table.Name == first.Table.Name) > 1 ? first.Name : first.Table.Name) + "Table");
            return new ModuleWriter(writer, Map, ClassNames.For(type, half, forPeople), type, first, bound[i]);
        })];
        Dictionary<string, ModuleWriter> moduleOf = file.Kinds.SelectMany((kind, i) => kind.Objects.Select(each => (each.Name, Module: modules[i]))).ToDictionary(pair => pair.Name, pair => pair.Module);

        members.WriteHead(half, forPeople, scan: null, file.Objects[0].Table.At);
        foreach (Interaction link in file.Interactions)
        {
            string Path(string owner, string port) => Literals.Of($"{owner}.{port.TrimStart('@')}");
            members.WriteAttribute("Connect", [("", Path(link.From, moduleOf[link.From].Output(link.Output)), link.At), ("", Path(link.To, moduleOf[link.To].Input(link.Input)), link.At)], link.At);
        }

        Map.Mark(writer.Text.Length, file.Objects[0].Table.At);
        using (writer.Block($"{(half is null ? "public " : "")}partial class {className}"))
        {
            foreach (TableObject each in file.Objects)
            {
                Map.Mark(writer.Text.Length, each.At);
                writer.Line($"{members.Marks(each.Name, fields[each.Name], "Part")}public {moduleOf[each.Name].Type} {fields[each.Name]} = new();");
            }

            modules.ForEach(module => module.Write());
        }

        return writer.ToString();
    }
}
