using System.Reflection;
using MutationStudy;

string root = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "RepositoryRoot").Value!;
Dictionary<string, string> gallery = Directory.GetFiles(Path.Combine(root, "samples", "Gallery"), "*.cs").ToDictionary(path => Path.GetFileNameWithoutExtension(path));
string[][] options = [.. args.Chunk(2)];
if (!options.All(option => option is ["--model", var name] && gallery.ContainsKey(name)))
{
    Console.Error.WriteLine($"Usage: MutationStudy [--model NAME]...\nThe models are {string.Join(", ", gallery.Keys.Order(StringComparer.Ordinal))}.");
    return 2;
}

string[] names = [.. (options.Length == 0 ? gallery.Keys : options.Select(option => option[1])).Distinct().Order(StringComparer.Ordinal)];
var cache = new VerdictCache(root);
var studied = new IReadOnlyList<StudiedMutant>[names.Length];
Parallel.For(0, names.Length, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
{
    studied[i] = ModelStudy.Run(names[i], File.ReadAllText(gallery[names[i]]), cache, Console.Error);
    Console.Error.WriteLine($"{names[i]}: {studied[i].Count} mutants");
});
Report.Write([.. studied.SelectMany(mutants => mutants)], Console.Out);
return 0;
