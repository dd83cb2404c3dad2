using System.Runtime.CompilerServices;
using ScottPlot;

namespace DirectSearch.Plotting;

/// <summary>
/// A search in two free variables over the objective's contours: the points that it evaluated, its path, and its
/// simplices, poll patterns or rectangles, whichever the method has. The picture reaches to the bounds, and where there
/// are none, a little past the search. The region that constraints exclude is shaded. A logarithmic variable is drawn
/// in decades. With a whole number, shades take the place of the contours.
/// </summary>
public sealed class SearchFigure : MethodFigure
{
    /// <summary>More shapes of one kind, or bends of the path, would only blot the picture.</summary>
    private const int MostShapes = 2000;

    /// <summary>The figure of a search on values.</summary>
    /// <param name="optimizer">Any method.</param>
    /// <param name="objective">
    /// It is called for the search, and then for the contours: see <see cref="Samples"/>.
    /// </param>
    /// <param name="space">With two free variables, and any number of fixed ones.</param>
    /// <param name="options">
    /// For the search. A small <see cref="SearchOptions.MaxIterations"/> keeps the picture clear.
    /// </param>
    public SearchFigure(
        IOptimizer optimizer, Func<ReadOnlySpan<double>, double> objective, SearchSpace space,
        SearchOptions? options = null)
        : base(optimizer, objective, space, options)
    {
    }

    /// <summary>The figure of a search on outcomes, which may have constraints.</summary>
    /// <param name="optimizer">Any method.</param>
    /// <param name="objective">
    /// It is called for the search, and then for the contours: see <see cref="Samples"/>.
    /// </param>
    /// <param name="space">With two free variables, and any number of fixed ones.</param>
    /// <param name="options">
    /// For the search. A small <see cref="SearchOptions.MaxIterations"/> keeps the picture clear.
    /// </param>
    [OverloadResolutionPriority(-1)] // A lambda that only throws fits both forms.
    public SearchFigure(
        IOptimizer optimizer, Func<double[], Outcome> objective, SearchSpace space, SearchOptions? options = null)
        : base(optimizer, objective, space, options)
    {
    }

    /// <summary>
    /// The points along each side of the contours' grid: from 2 to 1000, or 0 for no contours. The objective is
    /// evaluated at each that the cheap constraints allow, inside the bounds but outside the search's budget. The
    /// default of 100 costs up to 10,000 evaluations.
    /// </summary>
    public int Samples { get; init => field = value == 0 ? 0 : Require.InRange(value, 2, 1000); } = 100;

    private protected override Chart Draw(Plot plot)
    {
        var slice = new Slice(Optimizer, Space, axes: 2);
        var log = new IterationLog();
        var history = Run(log.Watching(Options) with { RecordHistory = true }).History;
        double[][] start = [.. history.Take(1).Select(evaluation => evaluation.Point)];
        double[][] gains = [.. Gain.In(history, Maximize).Select(gain => gain.Point)];

        // A trial that gained nothing may lie very far out, and must not set the scale.
        var shapes = log.Simplices.Concat(log.Polls);
        double[][] framed = [.. start, .. gains, .. shapes.SelectMany(shape => shape)];
        var window = new Window(slice.Extent(0, framed), slice.Extent(1, framed));
        var chart = new Chart(plot, window, slice.Name(0), slice.Name(1));
        chart.ShowKinds(slice[0], slice[1]);
        DrawGrid(chart, SampleOver(window, slice), isStepped: slice[0].IsWhole || slice[1].IsWhole);

        DrawCells(chart, window, slice, log.Cells);
        chart.Polygons(Visible(log.Simplices), Palette.Blue, 1.25f, "Simplex");
        chart.Lines(Visible(log.Polls).SelectMany(Spokes), Palette.Blue, 1.25f, "Poll");

        // A search that divides the box has no path. One without shapes is followed gain by gain.
        if (log.Cells.Count == 0)
            DrawPath(chart, window, start.Concat(shapes.Any() ? log.Iterates : gains).Select(slice.Project));

        var places = history.ToLookup(
            evaluation => Values.IsDrawn(evaluation.Value) ? evaluation.IsFeasible : (bool?)null,
            evaluation => slice.Project(evaluation.Point));
        chart.Markers(places[true], MarkerShape.FilledCircle, Palette.Black, 4, "Evaluated");
        chart.Markers(places[false], MarkerShape.OpenSquare, Palette.Grey, 6, "Infeasible");
        chart.Markers(places[null], MarkerShape.Eks, Palette.Black, 6, "Failed");
        chart.Markers(gains.TakeLast(1).Select(slice.Project), MarkerShape.FilledDiamond, Palette.Red, 12, "Best");
        return chart;

        IEnumerable<Coordinates[]> Visible(List<IReadOnlyList<double[]>> all) =>
            Sparse([.. all.Select(shape => shape.Select(slice.Project).ToArray()).Where(window.Resolves)]);
    }

    private static void DrawPath(Chart chart, Window window, IEnumerable<Coordinates> points)
    {
        var path = window.Simplify(window.Straighten(points.Where(window.Contains)));
        chart.Lines([Sparse(path)], Palette.Red, 2, "Path");
        chart.Markers(path.Take(1), MarkerShape.OpenCircle, Palette.Red, 11, "Start");
    }

    /// <summary>Many nodes of the grid can share their whole numbers, and so one evaluation.</summary>
    private SampleGrid SampleOver(Window window, Slice slice)
    {
        Dictionary<(double, double), Sample> known = [];
        return new SampleGrid(window, Samples, (x, y) =>
        {
            var values = (slice[0].ValueAt(x), slice[1].ValueAt(y));
            return known.TryGetValue(values, out var sample) ? sample : known[values] = SampleAt(slice.Embed(x, y));
        });
    }

    private void DrawGrid(Chart chart, SampleGrid grid, bool isStepped)
    {
        var landscape = grid.LandscapeOf(Height);
        double[] levels = landscape.Levels();
        foreach (var (index, level) in isStepped ? levels.Index().Reverse() : [])
        {
            var shade = Palette.Shade((double)index / levels.Length);
            chart.Shade(grid.Region(sample => Height(sample) <= level), shade, index == 0 ? "Best values" : "");
        }

        chart.Shade(grid.Region(sample => sample.IsExcluded), Palette.PaleOrange, "Infeasible region");
        chart.Shade(grid.Region(sample => sample.HasFailed), Palette.Pale, "No value");
        foreach (var (index, level) in isStepped ? [] : levels.Index())
            chart.Lines(landscape.Contour(level), Palette.Contour((double)index / levels.Length), 1);
        chart.Lines(grid.Equalities(), Palette.Green, 2, "Equality");

        double Height(Sample sample) => Sign * sample.Value ?? double.NaN;
    }

    private static void DrawCells(Chart chart, Window window, Slice slice, IReadOnlyList<Cell> cells)
    {
        var outlines = cells.Where(cell => window.Resolves([slice.Project(cell.Lower), slice.Project(cell.Upper)]))
            .ToLookup(cell => cell.IsSelected, cell => Corners(slice.Project(cell.Lower), slice.Project(cell.Upper)));
        chart.Lines(outlines[false].Select(corners => corners.Append(corners[0])), Palette.Blue, 1, "Rectangle");
        chart.Polygons(Sparse([.. outlines[true]]), Palette.Red, 1.5f, "Potentially optimal");

        static Coordinates[] Corners(Coordinates low, Coordinates high) =>
            [low, new(high.X, low.Y), high, new(low.X, high.Y)];
    }

    private static IEnumerable<Coordinates[]> Spokes(Coordinates[] poll) =>
        poll.Skip(1).Select(point => new[] { poll[0], point });

    /// <summary>An even selection, with the first and the last.</summary>
    private static IEnumerable<T> Sparse<T>(List<T> items) =>
        items.Where((_, index) => index % (1 + items.Count / MostShapes) == 0 || index == items.Count - 1);
}
