using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

/// <summary>What the translators of one model's methods share.</summary>
internal sealed class Translation(InspectedModel model, IReadOnlyList<ISymbol> storage, IReadOnlyList<RoutineCode> events, CancellationToken cancellation)
{
    private const int MaxCallDepth = 30;

    private readonly Dictionary<string, int> globals = storage.Select((symbol, i) => (symbol.Name, i)).GroupBy(pair => pair.Name).ToDictionary(same => same.Key, same => same.Last().i);
    private readonly Dictionary<string, int> eventNumbers = events.ToDictionary(routine => routine.Name, routine => routine.Number);
    private readonly Dictionary<ISymbol, Procedure> procedures = new(SymbolEqualityComparer.Default);
    private int callDepth;

    public Probe Probe => model.Declared.Probe;

    public bool HasCandidateList => model.Graph.Scan == ScanRule.CandidateList;

    public int EventNamed(string name) => eventNumbers[name];

    public bool IsModel(ITypeSymbol? type) => Probe.Model.SelfAndBases().Any(level => level.OriginalDefinition.Is(type?.OriginalDefinition));

    public bool IsAliased(ISymbol member) => model.Effects.Escapes.ContainsKey(member.Name);

    public int? GlobalOf(ISymbol member) => IsModel(member.ContainingType) && globals.TryGetValue(member.Name, out int index) ? index : null;

    /// <summary>Null if the method's source cannot be had.</summary>
    public Procedure? ProcedureOf(IMethodSymbol method)
    {
        method = (method.PartialImplementationPart ?? method).OriginalDefinition;
        if (procedures.TryGetValue(method, out Procedure? known))
        {
            return known;
        }

        cancellation.ThrowIfCancellationRequested();
        if (CallGraph.DeclarationOf(method) is not { } syntax || !Probe.Compilation.ContainsSyntaxTree(syntax.SyntaxTree) || CallScanner.RunsLater(method, syntax)
            || callDepth > MaxCallDepth || method.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out) || method.RefKind != RefKind.None
            || Probe.OperationOf(syntax) is not { } body)
        {
            return null;
        }

        Procedure procedure = procedures[method] = new Procedure();
        callDepth++;
        procedure.Body = new Translator(this, procedure, method.Parameters.Length + 1).Translate(body);
        callDepth--;
        return procedure;
    }

    public Node Getter(IPropertySymbol property) => GlobalOf(property) is { } index ? new Node(Op.Global, null) { Index = index }
        : ProcedureOf(property.GetMethod!) is { } getter ? new Node(Op.Call, null) { Callee = getter }
        : new Node(Op.Opaque, null);

    public Procedure Construction()
    {
        var procedure = new Procedure();
        var translator = new Translator(this, procedure, 0);
        bool hasBase = Probe.Model.SelfAndBases().Count() > 1;
        List<Node> steps = [.. storage.Select((member, i) => new Node(Op.Assign, null, new Node(Op.Global, null) { Index = i }, FirstValue(member, translator, hasBase)))];
        if (Probe.Model.InstanceConstructors.OrderBy(constructor => constructor.Parameters.Length).FirstOrDefault() is { } simplest && CallGraph.DeclarationOf(simplest) is ConstructorDeclarationSyntax syntax)
        {
            steps.Add(syntax.Initializer is null && ProcedureOf(simplest) is { } body
                ? new Node(Op.Call, syntax, [.. simplest.Parameters.Select(_ => new Node(Op.Opaque, null))]) { Callee = body }
                : new Node(Op.Lost, syntax));
        }

        procedure.Body = new Node(Op.Block, null, [.. steps]);
        return procedure;
    }

    public void Routine(RoutineCode routine, IMethodSymbol method, IReadOnlyList<DeclaredEdge> edges, DeclaredActivity? activity)
    {
        var translator = new Translator(this, routine.Procedure, method.Parameters.Length + 1);
        Node body = !CallScanner.IsOverridable(method) && ProcedureOf(method) is { } callee
            ? new Node(Op.Call, null, [.. method.Parameters.Select(parameter => Node.Local(parameter.Ordinal))]) { Callee = callee }
            : new Node(Op.Lost, CallGraph.DeclarationOf(method));
        foreach ((EdgeCode code, DeclaredEdge edge) in routine.Edges.Zip(edges, (code, edge) => (code, edge)))
        {
            code.Condition = edge.Condition is null ? null : Of(edge.Condition, translator);
            code.Action = ActionOf(code, edge, translator);
            code.Whole = code.Condition is null ? code.Action : new Node(Op.Choose, edge.Condition!.Nodes[0], code.Condition, code.Action, Node.Nothing) { Edge = code };
        }

        IEnumerable<Node> stop = model.Declared.StopWhen is { } test ? [new Node(Op.Choose, test.Nodes[0], Of(test, translator), new Node(Op.Stop, null), Node.Nothing)] : [];
        Node[] change = activity is null ? [body] : Beginning(routine.Activity!, activity, body, translator);
        routine.Work = new Node(Op.Block, null, [.. change, .. routine.Edges.Select(edge => edge.Whole)]);
        routine.Procedure.Body = routine.Work.With([.. routine.Work.Parts, .. stop]);
        if (routine.Activity is { } begun)
        {
            begun.Attempt = new Node(Op.Choose, activity!.Condition?.Nodes[0], begun.Condition, routine.Procedure.Body, Node.Nothing) { Activity = begun };
        }
    }

    // The value that an activity returns goes into the local after its parameters, where its strings look for it.
    private Node[] Beginning(ActivityCode activity, DeclaredActivity declared, Node body, Translator translator)
    {
        Node[] result = declared.Result is null ? [] : [Node.Local(activity.Parameters)];
        Node[] arguments = declared.Edge.Arguments is not null ? ArgumentsOf(declared.Edge, translator)
            : [.. Enumerable.Range(0, declared.PassesOwnArguments ? activity.Parameters : 0).Select(Node.Local), .. result];
        Node duration = declared.Edge.Delay is { } delay ? Of(delay, translator) : Node.Zero;
        activity.Ending = new Node(Op.Schedule, declared.Edge.Delay?.Nodes[0] ?? declared.Edge.Syntax, [duration, Node.Zero, .. arguments]) { Index = activity.End.Number, Activity = activity };
        activity.Beginning = new Node(Op.Schedule, declared.Edge.Syntax) { Index = activity.Begin.Number, Activity = activity };
        activity.Condition = declared.Condition is { } condition ? TestOf(condition, translator) : Node.One;
        activity.Weight = declared.Weight is { } weight ? TestOf(weight, translator) : null;
        activity.Ranges = [.. declared.Over?.Nodes.Select(node => Probe.OperationOf(node) is IRangeOperation { RightOperand: not null } range
            ? (range.LeftOperand is null ? Node.Zero : translator.Translate(range.LeftOperand), translator.Translate(range.RightOperand))
            : (Node.Zero, new Node(Op.Lost, node))) ?? []];
        return [result is [var kept] ? new Node(Op.Assign, null, kept, body) : body, activity.Ending];
    }

    // How often a scan tests it is not defined, so what it draws or changes cannot be followed.
    private Node TestOf(EmbeddedCode code, Translator translator) => Of(code, translator) is var test
        && (HasCandidateList || !test.Descendants().Exists(node => node.Op is Op.Draw or Op.Schedule or Op.Cancel || Usage.ChangeIn(node)?.Variable >= 0)) ? test : new Node(Op.Lost, code.Nodes[0]);

    private Node Of(EmbeddedCode code, Translator translator) => Probe.OperationOf(code.Nodes[0]) is { } operation ? translator.Translate(operation) : new Node(Op.Lost, code.Nodes[0]);

    private Node[] ArgumentsOf(DeclaredEdge edge, Translator translator) =>
        edge.Arguments is { Nodes: [{ Parent.Parent: { } call }, ..] } && Probe.OperationOf(call) is IInvocationOperation invocation ? translator.Arguments(invocation.Arguments)
        : edge.Action == EdgeAction.Schedule ? [.. edge.Destination.Method.Parameters.Select(parameter => Translator.Constant(parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null))]
        : [];

    private Node ActionOf(EdgeCode code, DeclaredEdge edge, Translator translator)
    {
        int destination = EventNamed(edge.Destination.Method.Name);
        return edge.Action == EdgeAction.Schedule
            ? new Node(Op.Schedule, edge.Delay?.Nodes[0], [edge.Delay is null ? Node.Zero : Of(edge.Delay, translator), Node.Of(edge.Priority), .. ArgumentsOf(edge, translator)]) { Index = destination, Edge = code }
            : new Node(Op.Cancel, null, ArgumentsOf(edge, translator)) { Index = destination, Flag = edge.Action == EdgeAction.CancelAll, Edge = code };
    }

    // A base class's constructor may set what it declares, and a tally that has another name cannot be counted.
    private Node FirstValue(ISymbol member, Translator translator, bool hasBase)
    {
        EqualsValueClauseSyntax? clause = CallGraph.DeclarationOf(member) switch { VariableDeclaratorSyntax field => field.Initializer, PropertyDeclarationSyntax property => property.Initializer, _ => null };
        return (hasBase && !member.ContainingType.Is(Probe.Model)) || CallGraph.DeclarationOf(member) is ParameterSyntax || (member.ValueType().IsOurs("Tally") && IsAliased(member)) ? new Node(Op.Opaque, null)
            : clause is not null && Probe.OperationOf(clause) is ISymbolInitializerOperation initializer ? translator.Initializer(initializer.Value)
            : Translator.DefaultOf(member.ValueType());
    }
}
