#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>A way between two stations, and the cell that gives it.</summary>
internal sealed record Leg(string From, string To, double Length, bool IsOneWay, int Row, int Column);

/// <param name="Type">The type of job.</param>
/// <param name="Station">Where the step is done.</param>
/// <param name="Times">Under their headings. The process time has the empty one.</param>
/// <param name="Share">The type's weight, if this row gives it.</param>
/// <param name="Row">Its row.</param>
/// <param name="Column">The station's column.</param>
internal sealed record RoutingRow(string Type, string Station, Dictionary<string, TimeLaw> Times, double? Share, int Row, int Column);

/// <summary>Finds the distance and routing tables in a grid. The build and the simulator both read them with this.</summary>
internal sealed class MovementTables
{
    private static readonly string[] Froms = ["from", "origin", "source", "fromstation", "beginningstation"];
    private static readonly string[] Tos = ["to", "destination", "tostation", "endingstation"];
    private static readonly string[] Lengths = ["distance", "distances", "length", "time", "traveltime", "traveltimes"];
    private static readonly string[] Types = ["type", "jobtype", "parttype", "entitytype", "product", "sequence", "routing"];
    private static readonly string[] Times = ["time", "processtime", "processingtime", "servicetime", "duration"];
    private static readonly string[] Shares = ["share", "mix", "probability", "weight"];
    private static readonly string[] Steps = ["step", "stepno", "operation"];
    private static readonly string[] Remarks = ["", "no", "note", "notes", "comment", "comments", "remark", "remarks", "description"];

    private readonly TextGrid grid;
    private readonly NumberStyle style;

    /// <exception cref="GridException">A cell is wrong.</exception>
    public MovementTables(TextGrid grid)
    {
        (this.grid, style) = (grid, new NumberStyle(grid.Rows.SelectMany(row => row)));
        List<int> headers = HeadersOf(grid);
        for (int i = 0; i < headers.Count; i++)
        {
            int end = i + 1 < headers.Count ? headers[i + 1] : grid.Rows.Count;
            IEnumerable<int> rows = Enumerable.Range(headers[i] + 1, end - headers[i] - 1).Where(row => !Array.TrueForAll(grid.Rows[row], cell => cell.Trim('-', '=').Length == 0) && !IsCaption(row, end));
            Action<int, IEnumerable<int>> read = ShapeAt(grid, headers[i]) switch { Shape.List => ReadList, Shape.Matrix => ReadMatrix, _ => ReadRoutings };
            read(headers[i], rows);
        }
    }

    private enum Shape
    {
        None,
        List,
        Matrix,
        Routings,
    }

    public List<Leg> Legs { get; } = [];

    public List<RoutingRow> Routings { get; } = [];

    public static bool IsHeading(string cell) => TextGrid.Key(cell) is var key && (key == "station" || new[] { Froms, Tos, Lengths, Types, Times }.Any(names => names.Contains(key)));

    public static bool AreIn(TextGrid grid) => Enumerable.Range(0, grid.Rows.Count).Any(row => ShapeAt(grid, row) != Shape.None);

    // A row of words amid a table's rows can look like the top of a matrix. It is one only if its corner says so.
    private static List<int> HeadersOf(TextGrid grid)
    {
        List<int> headers = [];
        for (int row = 0; row < grid.Rows.Count; row++)
        {
            Shape shape = ShapeAt(grid, row);
            if (shape != Shape.None && (shape != Shape.Matrix || headers.Count == 0 || HasNamedCorner(grid, row) || grid.Rows[row - 1].Count(cell => cell.Length > 0) <= 1))
            {
                headers.Add(row);
            }
        }

        return headers;
    }

    private static bool HasNamedCorner(TextGrid grid, int row) => TextGrid.Key(grid[row, CornerOf(grid, row)]) is "distance" or "distances" or "traveltime" or "traveltimes" or "fromto";

    private static bool IsTotal(string cell) => TextGrid.Key(cell) is "total" or "totals" or "sum";

    private static bool Same(string first, string second) => string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    private static int ColumnOf(TextGrid grid, int row, params string[] names) => Array.FindIndex(grid.Rows[row], cell => cell.Length > 0 && names.Contains(TextGrid.Key(cell)));

    // A matrix has names across its top, and the row below starts with one of them, or the corner says what it is.
    private static Shape ShapeAt(TextGrid grid, int row)
    {
        // A row with a number is data, even if its type is called Product and its station Machine.
        bool Has(params string[] names) => ColumnOf(grid, row, names) >= 0 && !grid.Rows[row].Any(NumberStyle.LooksLikeNumber);
        if (Has(Froms) && Has(Tos) && Has(Lengths))
        {
            return Shape.List;
        }

        if (Has(Types) && Has("station", "workstation", "machine"))
        {
            return Shape.Routings;
        }

        int corner = CornerOf(grid, row);
        string[] names = [.. grid.Rows[row].Skip(corner + 1).Where(cell => cell.Length > 0)];
        return names.Length > 0 && row + 1 < grid.Rows.Count && grid[row + 1, corner].Length > 0
            && (HasNamedCorner(grid, row) || (!names.Any(name => TextGrid.IsNothing(name) || NumberStyle.LooksLikeNumber(name))
                && grid.Rows[row + 1].Skip(corner + 1).Any(NumberStyle.LooksLikeNumber) && Enumerable.Range(row + 1, Math.Min(3, grid.Rows.Count - row - 1)).Any(next => names.Any(name => Same(name, grid[next, corner])))))
            ? Shape.Matrix
            : Shape.None;
    }

    private static int CornerOf(TextGrid grid, int row) => row + 1 < grid.Rows.Count ? Math.Max(0, Array.FindIndex(grid.Rows[row + 1], cell => cell.Length > 0)) : 0;

    // The title of the next table, or a note under this one, stands alone in its row after an empty one.
    private bool IsCaption(int row, int end) => grid.Rows[row].Count(cell => cell.Length > 0) == 1
        && (grid.Rows[row].First(cell => cell.Length > 0)[0] == '#' || ((grid.IsBlank(row - 1) || (row == end - 1 && end < grid.Rows.Count)) && Enumerable.Range(row, end - row).All(next => grid.Rows[next].Count(cell => cell.Length > 0) <= 1)));

    private string NameAt(int row, int column, string? above, string what) => grid[row, column] is { Length: > 0 } name ? name : above ?? throw new GridException(row, column, $"The {what} is missing.");

    private double AmountAt(int row, int column, string what) => style.Read(grid[row, column], row, column) switch
    {
        >= 0 and double amount => amount,
        null => throw new GridException(row, column, grid[row, column].Length == 0 ? $"The {what} is missing." : $"The {what} '{grid[row, column]}' is not a number."),
        _ => throw new GridException(row, column, $"The {what} is negative."),
    };

    private void RefuseStrayCells(int header, int row)
    {
        if (Enumerable.Range(0, grid.Rows[row].Length).FirstOrDefault(column => column > 0 && grid[header, column].Length == 0 && NumberStyle.LooksLikeNumber(grid[row, column])
            && grid.Rows[header].Take(column).Any(cell => cell.Length > 0)) is > 0 and int stray)
        {
            throw new GridException(row, stray, "This number has no heading. If it is the decimals of the one before it, write that with a point, or in quotes.");
        }
    }

    private void ReadList(int header, IEnumerable<int> rows)
    {
        (int from, int to, int length, int way) = (ColumnOf(grid, header, Froms), ColumnOf(grid, header, Tos), ColumnOf(grid, header, Lengths), ColumnOf(grid, header, "oneway"));
        string? origin = null;
        foreach (int row in rows)
        {
            RefuseStrayCells(header, row);
            bool isOneWay = TextGrid.Key(grid[row, way]) switch
            {
                "yes" or "y" or "true" or "1" or "x" => true,
                "" or "no" or "n" or "false" or "0" => false,
                _ => throw new GridException(row, way, $"One way is yes or no, not '{grid[row, way]}'."),
            };
            Legs.Add(new Leg(origin = NameAt(row, from, origin, "station"), NameAt(row, to, null, "station"), AmountAt(row, length, "distance"), isOneWay, row, length));
        }
    }

    private void ReadMatrix(int header, IEnumerable<int> rows)
    {
        int corner = CornerOf(grid, header);
        bool IsStation(string heading) => heading.Length > 0 && !IsTotal(heading) && (TextGrid.Key(heading) is "" or "no" || !Remarks.Contains(TextGrid.Key(heading)));
        int[] stations = [.. Enumerable.Range(0, grid.Rows[header].Length).Where(column => column > corner && IsStation(grid[header, column]))];
        foreach (int row in rows.Where(row => !IsTotal(grid[row, corner])))
        {
            RefuseStrayCells(header, row);
            Legs.AddRange(stations.Where(column => !TextGrid.IsNothing(grid[row, column]))
                .Select(column => new Leg(NameAt(row, corner, null, "station"), grid[header, column], AmountAt(row, column, "distance"), false, row, column)));
        }
    }

    private void ReadRoutings(int header, IEnumerable<int> rows)
    {
        (int type, int station) = (ColumnOf(grid, header, Types), ColumnOf(grid, header, "station", "workstation", "machine"));
        (int time, int share, int step) = (ColumnOf(grid, header, Times), ColumnOf(grid, header, Shares), ColumnOf(grid, header, Steps));
        int[] times = [.. Enumerable.Range(0, grid.Rows[header].Length).Except([type, station, share, step]).Where(column => !Remarks.Contains(TextGrid.Key(grid[header, column])))];
        if (time < 0 && times.Length > 0)
        {
            throw new GridException(header, times[0], "The routings have no column Time. Give that heading to the column of the process times.");
        }

        var read = new List<(RoutingRow Row, double? Step)>();
        foreach (int row in rows)
        {
            RefuseStrayCells(header, row);
            if (time >= 0 && grid[row, time].Length == 0 && grid[row, station].Length > 0)
            {
                throw new GridException(row, time, "The time is missing. Write 0 or a dash if the step takes none.");
            }

            Dictionary<string, TimeLaw> laws = new(StringComparer.OrdinalIgnoreCase);
            foreach (int column in times)
            {
                laws[column == time ? "" : grid[header, column].Split('(', '[')[0].Trim()] = TextGrid.IsNothing(grid[row, column]) ? new TimeLaw(null, [], 0, 1)
                    : TimeLaw.Read(grid[row, column], style, row, column) is var law && law is { Name: null, Shift: < 0 } && column == time ? throw new GridException(row, column, "The time is negative.") : law;
            }

            double? weight = TextGrid.IsNothing(grid[row, share]) ? null : grid[row, share][^1] == '%' && style.Read(grid[row, share].TrimEnd('%', ' '), row, share) is >= 0 and double percent
                ? percent / 100 : AmountAt(row, share, "share");
            read.Add((new RoutingRow(NameAt(row, type, read.Count > 0 ? read[^1].Row.Type : null, "type"), NameAt(row, station, null, "station"), laws, weight, row, station), style.Read(grid[row, step], row, step)));
        }

        foreach (IGrouping<string, (RoutingRow Row, double? Step)> steps in read.GroupBy(pair => pair.Row.Type, StringComparer.OrdinalIgnoreCase))
        {
            if (steps.GroupBy(pair => pair.Step).FirstOrDefault(same => same.Key is not null && same.Count() > 1) is { } twice)
            {
                throw new GridException(twice.Last().Row.Row, step, $"'{steps.Key}' has this step twice.");
            }

            if (steps.FirstOrDefault(pair => pair.Row.Share is { } weight && weight != steps.Max(other => other.Row.Share)).Row is { } odd)
            {
                throw new GridException(odd.Row, share, $"'{steps.Key}' has two different shares.");
            }

            Routings.AddRange(steps.OrderBy(pair => steps.All(other => other.Step is not null) ? pair.Step : 0).Select(pair => pair.Row));
        }
    }
}
