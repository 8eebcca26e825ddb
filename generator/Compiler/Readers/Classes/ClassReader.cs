using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>What reading a model gave.</summary>
/// <param name="Surface">Null if nothing can be added to the class.</param>
/// <param name="Graph">Null if the model has errors.</param>
internal sealed record ModelReading(ModelSurface? Surface, ModelGraph? Graph, EquatableArray<Problem> Problems);

/// <summary>A model's declarations, as symbols of its probe.</summary>
internal sealed record DeclaredModel(
    Probe Probe,
    ModelSurface Surface,
    AttributeData Attribute,
    IReadOnlyList<DeclaredRoutine> Routines,
    IReadOnlyList<DeclaredEdge> Edges,
    IReadOnlyList<DeclaredActivity> Activities,
    IReadOnlyList<DeclaredMember> Members,
    EmbeddedCode? StopWhen,
    CallGraph Calls)
{
    private Dictionary<SyntaxNode, EmbeddedCode>? strings;

    /// <summary>Null for a model that has no parts, ports or states.</summary>
    public DeclaredComposition? Composition { get; init; }

    public SourcePlace PlaceOf(SyntaxNode node)
    {
        strings ??= Calls.Strings.Keys.SelectMany(code => code.Nodes, (code, root) => (code, root)).ToDictionary(pair => pair.root, pair => pair.code);
        return node.AncestorsAndSelf().FirstOrDefault(strings.ContainsKey) is { } inString ? strings[inString].PlaceOf(node.Span) : SourcePlace.Of(node);
    }

    /// <summary>The probe's symbol for a routine, which was read before the probe existed.</summary>
    public IMethodSymbol MethodOf(DeclaredRoutine routine)
    {
        var method = (IMethodSymbol)Probe.SemanticsOf(routine.Syntax).GetDeclaredSymbol(routine.Syntax)!;
        return method.PartialDefinitionPart ?? method;
    }
}

/// <summary>A model's graph with the symbols that it was made from, which the checks need and the generator must not keep.</summary>
internal sealed record InspectedModel(ModelGraph Graph, DeclaredModel Declared, EffectAnalysis Effects)
{
    /// <summary>Where the user wrote a node: in a method, inside an attribute's string, or in a cell.</summary>
    public SourcePlace PlaceOf(SyntaxNode node) => Declared.PlaceOf(node);
}

/// <summary>Reads an attributed class into a model graph. Each step runs only if the last found no error.</summary>
internal static class ClassReader
{
    /// <param name="inspect">Is shown the model if it has no errors.</param>
    public static ModelReading Read(Compilation compilation, INamedTypeSymbol model, CancellationToken cancellation, Action<InspectedModel>? inspect = null)
    {
        if (ShapeReader.Obstacle(model) is { } obstacle)
        {
            return new ModelReading(null, null, new([obstacle]));
        }

        var problems = new List<Problem>();
        List<DeclaredRoutine> routines = RoutineReader.Read(model, problems);
        EventSignature[] SignaturesOf(RoutineRole role) => [.. routines.Concat(RoutineReader.InheritedEvents(model))
            .Where(routine => routine is { IsWellFormed: true, IsOnlyAnEnd: false } && routine.Role == role && !routine.Method.Has("Timeout")).Select(routine => routine.Signature)];
        ModelSurface surface = SurfaceReader.Read(compilation, model, SignaturesOf(RoutineRole.Event), SignaturesOf(RoutineRole.Activity), SurfaceReader.Words(model));
        InspectedModel? inspected = null;
        try
        {
            if (Declare(compilation, model, surface, routines, problems, cancellation) is { } declared)
            {
                UsageRules.Check(declared, problems);
                problems.AddRange(declared.Composition is { } composition ? new CompositionRules(declared, composition).Check() : []);
                inspected = problems.Exists(problem => problem.IsError) ? null : new GraphBuilder(declared).Build(problems);
                inspected = inspected is null || ClassLimits.Allow(inspected.Graph, declared.Probe.Model.GetMembers().Length, problems) ? inspected : null;
            }
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // An exception would drop every model's code, and bury the cause under errors about it.
            problems.Add(new Problem(Rules.CompilerFault, SourcePlace.Of(model), $"The model compiler failed on '{model.Name}'. Please report this: {fault}"));
        }

        if (inspected is not null)
        {
            inspect?.Invoke(inspected);
        }

        return new ModelReading(surface, inspected?.Graph, problems.Distinct().ToEquatable());
    }

    private static DeclaredModel? Declare(
        Compilation compilation, INamedTypeSymbol model, ModelSurface surface, List<DeclaredRoutine> routines, List<Problem> problems, CancellationToken cancellation)
    {
        AttributeData attribute = model.Attribute("Model") ?? model.Attribute("Module")!;
        SyntaxNode attributeSyntax = attribute.ApplicationSyntaxReference!.GetSyntax(cancellation);
        CheckDefaultRun(attribute, problems);
        DeclaredComposition? composition = surface.Module is null ? null : DeclaredComposition.Read(model, routines, problems);
        ScopedCode[] scoped = [.. composition?.Codes ?? []];
        List<DeclaredActivity> activities = ActivityReader.Read(compilation, routines, ActivityReader.RuleOf(attribute), problems, out bool activitiesComplete);
        List<DeclaredEdge> edges = [.. activities.Select(activity => activity.Edge), .. EdgeReader.Read(compilation, routines, composition?.Inherited ?? [], problems, out bool edgesComplete)];
        var stopWhen = EmbeddedCode.Of(attribute, "StopWhen");
        EmbeddedCode[] codes = [.. edges.SelectMany(edge => edge.Codes).Concat(activities.SelectMany(activity => activity.Codes)).Concat(scoped.Select(item => item.Code)).Append(stopWhen).OfType<EmbeddedCode>()];
        problems.AddRange(codes.Select(code => code.SyntaxProblem(attributeSyntax.SyntaxTree.Options)).OfType<Problem>());
        if (!activitiesComplete || !edgesComplete || !routines.TrueForAll(routine => routine.IsWellFormed) || problems.Count > 0)
        {
            MemberReader.Read(compilation, model, problems);
            return null;
        }

        var probe = new Probe(compilation, model, surface, HoldersOf(edges, activities, [.. scoped, .. stopWhen is null ? [] : new ScopedCode[] { new(stopWhen, attributeSyntax, []) }]), cancellation);
        probe.Bind(problems);
        problems.AddRange(problems.Count > 0 ? [] : ActivityReader.CheckRanges(activities));
        List<DeclaredMember> members = MemberReader.Read(probe.Compilation, probe.Model, problems);
        return problems.Count > 0 ? null : new DeclaredModel(probe, surface, attribute, routines, edges, activities, members, stopWhen, new CallGraph(probe, codes, cancellation)) { Composition = composition };
    }

    private static IEnumerable<Probe.Holder> HoldersOf(List<DeclaredEdge> edges, List<DeclaredActivity> activities, ScopedCode[] others)
    {
        var scopes = new ScopeTable();
        ILookup<DeclaredRoutine, EventParameter> results = activities.Where(activity => activity.Result is not null).ToLookup(activity => activity.Routine, activity => activity.Result!);
        return edges.Where(edge => edge.Codes.Any()).Select(edge => new Probe.Holder(0, scopes.Of(edge.Syntax), edge, edge.Origin.Signature.Parameters.Concat(results[edge.Origin]), [.. edge.Codes]))
            .Concat(activities.SelectMany(activity => activity.Codes, (activity, code) =>
                new Probe.Holder(0, scopes.Of(activity.Edge.Syntax), null, code == activity.Condition ? activity.Routine.Signature.Parameters : [], [code])))
            .Concat(others.Select(other => new Probe.Holder(0, scopes.Of(other.Syntax), null, other.Parameters, [other.Code])))
            .Select((holder, i) => holder with { Id = i });
    }

    private static void CheckDefaultRun(AttributeData attribute, List<Problem> problems)
    {
        (double until, double warmup) = GraphBuilder.DefaultRun(attribute);
        (string Name, string Cause)? fault =
            !(until >= 0) ? ("Until", "Until must be zero or more.")
            : !(warmup >= 0) || double.IsInfinity(warmup) ? ("Warmup", "Warmup must be a finite time, zero or more.")
            : warmup > 0 && warmup >= until ? ("Warmup", "Warmup must come before Until, or nothing would be observed.")
            : !(attribute.Named("HoursPerDay") as double? is null or (> 0 and <= 24)) ? ("HoursPerDay", "HoursPerDay must be above 0, and at most 24.")
            : null;
        if (fault is var (name, cause) && AttributeString.Argument(attribute, name) is { } argument)
        {
            problems.Add(new Problem(Rules.InvalidRun, SourcePlace.Of(argument), cause));
        }
    }
}
