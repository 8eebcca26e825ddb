using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Supplies a fresh model per replication. The first is made at once, because it tells what is being run.</summary>
internal sealed class ModelSource
{
    private readonly string name;
    private readonly Func<IModel> create;
    private readonly long seed;
    private IModel? first;

    public ModelSource(string name, Func<IModel> create, long seed)
    {
        (this.name, this.create, this.seed) = (name, create, seed);
        first = Create(0);
        Info = first.Info;
        this.name = Info.Name;
        Parameters = ReadParameters(first);
    }

    public ModelInfo Info { get; }

    public IReadOnlyDictionary<string, object?> Parameters { get; }

    /// <summary>The model of a replication, counted from 0. Each is taken once.</summary>
    public IModel Take(int replication) => replication == 0 ? Interlocked.Exchange(ref first, null)! : Create(replication);

    private IModel Create(int replication)
    {
        IModel model;
        try
        {
            model = create();
        }
        catch (Exception cause)
        {
            throw Faults.InSetUp(name, seed, replication, cause);
        }

        if (model is null)
        {
            throw new InvalidOperationException($"The function that makes a {name} returned null.");
        }

        return model.Engine.HasBegun
            ? throw new InvalidOperationException($"This {name} has already run. A model object runs once: make a new one for each run.")
            : model;
    }

    private Dictionary<string, object?> ReadParameters(IModel model)
    {
        var values = new Dictionary<string, object?>();
        try
        {
            foreach (ModelParameter parameter in Info.Parameters)
            {
                // The run may write to an array that it was given.
                object? value = parameter.Get(model);
                values[parameter.Name] = value is Array array ? array.Clone() : value;
            }

            model.Engine.Hub?.Settings.ForEach(setting => values[$"{setting.Path}.{setting.Parameter}"] = setting.Value);
        }
        catch (Exception cause)
        {
            throw Faults.InSetUp(name, seed, 0, cause);
        }

        return values;
    }
}
