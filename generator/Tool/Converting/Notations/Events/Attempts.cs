using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>
/// The events that test the activities' conditions. They go ahead of all other events, and a beginning follows its test at
/// once, so two ends at one instant cannot claim the same token.
/// </summary>
internal abstract class Attempts(SourceModel model)
{
    protected CellText Text { get; } = new(model.Extents, _ => null);

    /// <summary>Lower than any priority of the model's own.</summary>
    protected long Ahead { get; } = OwnPriorities(model).Min() - 1L;

    /// <summary>Higher than any priority of the model's own.</summary>
    protected long Behind { get; } = OwnPriorities(model).Max() + 1L;

    /// <summary>The edges that follow every routine but a beginning.</summary>
    public virtual IEnumerable<EdgeRow> AfterEvent => [];

    /// <summary>What the beginning of an activity does beyond its action.</summary>
    public virtual (string Statement, EdgeRow? Edge) AfterBeginning(BoundActivity activity) => ("", null);

    /// <summary>The edge that lists a candidate, or a range of them.</summary>
    /// <param name="arguments">Their values when the edge is taken.</param>
    public virtual EdgeRow List(Influence influence, CellText text, string arguments) => throw new InvalidOperationException("Only a candidate list has candidates.");

    public abstract void WriteRows();

    protected static string[] NamesOf(BoundActivity activity) => [.. SourceModel.VariablesOf(activity.Begin.Parameters).Select(parameter => parameter.Name)];

    protected string ConditionOf(BoundActivity activity) => activity.Row.Condition is null ? "" : Text.Conjunct(activity.Row.Condition);

    /// <summary>The ranges of a family, as operands.</summary>
    protected (string First, string Last)[] RangesOf(BoundActivity activity) => !activity.HasOver ? [] : [.. activity.Row.Ranges.Select(range =>
        range is var (first, last) && SourceModel.IsSteady(first) && SourceModel.IsSteady(last) ? (Text.Operand(first), Text.Operand(last))
        : throw SourceModel.Refusal(activity.Row.Name.At, $"The ranges of '{activity.Row.Name.Name}' must be given, by values that no activity changes."))];

    private static IEnumerable<int> OwnPriorities(SourceModel model) => model.Bound.Routines.SelectMany(routine => routine.Edges).Select(edge => edge.Priority).Append(0);
}
