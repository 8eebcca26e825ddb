using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Instrumenting;

/// <summary>The further changes that make code use reserved room.</summary>
/// <param name="HasRegisters">Whether the code is given the sprint's registers, as an event and its edges are, but not their helpers.</param>
internal sealed record SprintForm(IReadOnlyList<ReservableUse> Uses, bool HasRegisters)
{
    public bool ReadsRegister(BuiltInUse use) => HasRegisters && use.Kind == BuiltInKind.Clock && !CallScanner.GivesItsName(use.Syntax);

    public string Draw(SyntaxNode name, string stream, string distribution, Names names) => Uses.FirstOrDefault(use => use.Syntax == name) switch
    {
        null => $"{stream}.{distribution}",
        { FixedMean: null } => $"{stream}.Reserved{distribution}",
        _ => $"{names.Registers}.{stream}.{distribution}",
    };

    public IEnumerable<TextChange> ChangesIn(IEnumerable<SyntaxNode> roots, Names names) => Uses.Distinct()
        .Where(use => use.Kind != NeedKind.Draw && roots.Any(root => root.Contains(use.Syntax)))
        .Select(use => new TextChange(use.Syntax.Span, use.Cursor is { } cursor ? $"{names.Registers}.{cursor.Name}" : $"{Names.Runtime}Reserved.Of(this.{Literals.Identifier(use.Name)})"));
}
