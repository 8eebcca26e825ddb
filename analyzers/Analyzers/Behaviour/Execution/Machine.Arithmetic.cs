using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

internal sealed partial class Machine
{
    private const int MostRoundings = 6;

    private static Value Exactly(Op op, double left, double right, bool isWholeType)
    {
        double result = op switch { Op.Add => left + right, Op.Subtract => left - right, Op.Multiply => left * right, Op.Divide => left / right, _ => left % right };
        return double.IsNaN(result) || (isWholeType && Math.Abs(result) > int.MaxValue) ? Value.Unknown : new Value(result);
    }

    private static Value Covering(Op op, Value left, Value right)
    {
        bool whole = left.IsWhole && right.IsWhole;
        return op switch
        {
            Op.Add => Value.Between(left.Low + right.Low, left.High + right.High, whole),
            Op.Subtract => Value.Between(left.Low - right.High, left.High - right.Low, whole),
            Op.Multiply when left.Low >= 0 && right.Low >= 0 => Value.Between(left.Low * right.Low, left.High * right.High, whole),
            Op.Divide when left.Low >= 0 && right.Low > 0 => Value.Between(left.Low / right.High, left.High / right.Low, false),
            Op.Remainder when left.Low >= 0 && right is { IsExact: true, Number: > 0 } && Math.Floor(left.Low / right.Number) == Math.Floor(left.High / right.Number) =>
                Value.Between(left.Low % right.Number, left.High % right.Number, whole),
            Op.Remainder when left.Low >= 0 && right.Low > 0 => Value.Between(0, right.High - (whole ? 1 : 0), whole),
            _ => Value.Unknown,
        };
    }

    private Value Arithmetic(Op op, Value left, Value right, bool isWholeType) => (left.Tag, right.Tag, op) switch
    {
        (null, null, _) => Exactly(op, left.Number, right.Number, isWholeType),
        (Scaled scaled, null, Op.Add or Op.Subtract) => new Value(Exactly(op, left.Number, right.Number, false).Number, scaled),
        (null, Scaled scaled, Op.Add or Op.Subtract) => new Value(Exactly(op, left.Number, right.Number, false).Number, op == Op.Add ? scaled : scaled with { Factor = -scaled.Factor }),
        (null, Scaled, Op.Multiply) => Arithmetic(op, right, left, isWholeType),
        (Scaled scaled, null, Op.Multiply or Op.Divide) when right.Number != 0 && !double.IsInfinity(right.Number) =>
            new Value(Exactly(op, left.Number, right.Number, false).Number, scaled with { Factor = Exactly(op, scaled.Factor, right.Number, false).Number }),
        (Scaled, Scaled, _) or (Scaled, null, _) => Arithmetic(op, Settle(left), right, isWholeType),
        (null, Scaled, _) => Arithmetic(op, left, Settle(right), isWholeType),
        _ => Covering(op, BoundsOf(left), BoundsOf(right)),
    };

    /// <param name="operands">Where the values came from, so that a variable can be narrowed to what the answer implies.</param>
    private Value Compare(Op op, Value left, Value right, Node[]? operands = null)
    {
        (left, right) = (Current(left), Current(right));
        switch (left.Tag, right.Tag)
        {
            case (null, null):
                return Value.Of(op == Op.Less ? left.Number < right.Number : op == Op.Equal ? left.Number == right.Number : left.Number <= right.Number);
            case (Scaled, Scaled):
                return Compare(op, Settle(left), right);
            case (Scaled, null):
                return Value.Of(op != Op.Equal && IsBelow(left, right.Number));
            case (null, Scaled):
                return Value.Of(op != Op.Equal && !IsBelow(right, left.Number));
        }

        (left, right) = (BoundsOf(left), BoundsOf(right));
        bool? known = op switch
        {
            Op.Equal => left.Matches(right),
            Op.Less => left.High < right.Low ? true : left.Low >= right.High ? false : null,
            _ => left.High <= right.Low ? true : left.Low > right.High ? false : null,
        };
        if (known is not null || precision != Precision.Covering || (operands is null && op == Op.Equal))
        {
            return known is { } truth ? Value.Of(truth) : Value.UnknownTruth;
        }

        bool holds = Pick(2) == 0;
        if (operands is not null && op != Op.Equal)
        {
            double gap = (op == Op.Less) == holds && left.IsWhole && right.IsWhole ? 1 : 0;
            Narrow(operands[0], left, holds ? double.NegativeInfinity : right.Low + gap, holds ? right.High - gap : double.PositiveInfinity);
            Narrow(operands[1], right, holds ? left.Low + gap : double.NegativeInfinity, holds ? double.PositiveInfinity : left.High - gap);
        }

        return Value.Of(holds);
    }

    private void Narrow(Node operand, Value value, double low, double high)
    {
        int place = operand.Op == Op.Global ? operand.Index : operand is { Op: Op.Length, Parts: [{ Op: Op.Global } owner] } && store[owner.Index].Tag is QueueAt queue ? queue.Place : -1;
        if (value.Tag is Bounds bounds && place >= 0 && store[place] == value)
        {
            Write(place, Value.Between(Math.Max(bounds.Low, bounds.IsWhole ? Math.Ceiling(low) : low), Math.Min(bounds.High, bounds.IsWhole ? Math.Floor(high) : high), bounds.IsWhole));
        }
    }

    private Value Extreme(Op op, Value left, Value right)
    {
        if (left.Tag is Bounds || right.Tag is Bounds)
        {
            (left, right) = (BoundsOf(left), BoundsOf(right));
            Func<double, double, double> pick = op == Op.Min ? Math.Min : Math.Max;
            return Value.Between(pick(left.Low, right.Low), pick(left.High, right.High), left.IsWhole && right.IsWhole);
        }

        return Compare(Op.Less, left, right) is { IsExact: true } less ? (less.Number != 0) == (op == Op.Min) ? left : right : Value.Unknown;
    }

    private Value Round(Op op, Value value)
    {
        double Rounded(double number) => op == Op.Floor ? Math.Floor(number) : Math.Truncate(number);
        Value bounds = BoundsOf(value);
        if (Current(value).Tag is not Scaled || double.IsInfinity(bounds.Low) || (precision == Precision.Covering && bounds.High - bounds.Low > MostRoundings))
        {
            return Value.Between(Rounded(bounds.Low), Rounded(bounds.High), isWhole: true);
        }

        // One outcome for each of the first few whole numbers, and a sample of the rest.
        for (double above = Math.Floor(bounds.Low) + 1; above <= bounds.Low + MostRoundings + 1; above++)
        {
            if (IsBelow(value, above))
            {
                return new Value(Rounded(above - 0.5));
            }
        }

        return Round(op, Settle(value));
    }

    private Value Function(Node node)
    {
        double Coarse(double number) => IsPrecise ? number : (float)number;
        Value[] given = Array.ConvertAll(EvaluateAll(node.Parts), Settle);
        double result = (node.Name, Array.TrueForAll(given, value => value.IsExact) ? Array.ConvertAll(given, value => value.Number) : []) switch
        {
            ("Round", [var x]) => Math.Round(x),
            ("Round", [var x, 1]) when node.Syntax?.ToString().Contains("AwayFromZero") == true => Math.Round(x, MidpointRounding.AwayFromZero),
            ("Sqrt", [var x]) => Math.Sqrt(x),
            ("Sign", [var x]) => Math.Sign(x),

            // The last bits of these differ between machines, and the findings must not.
            ("Pow", [var x, var y]) => Coarse(Math.Pow(x, y)),
            ("Log", [var x]) => Coarse(Math.Log(x)),
            ("Exp", [var x]) => Coarse(Math.Exp(x)),
            ("Sin", [var x]) => Coarse(Math.Sin(x)),
            ("Cos", [var x]) => Coarse(Math.Cos(x)),
            _ => double.NaN,
        };
        return double.IsNaN(result) || (node.Name == "Pow" && result > 1 << 24 && !IsPrecise) ? Value.Unknown : new Value(result);
    }
}
