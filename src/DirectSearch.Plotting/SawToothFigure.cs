using ScottPlot;

namespace DirectSearch.Plotting;

/// <summary>
/// A Shubert-Piyavskii search along one free variable: the objective, its samples, and the saw-tooth bound that they
/// give with the Lipschitz constant.
/// </summary>
public sealed class SawToothFigure : MethodFigure
{
    private readonly double slope;

    /// <summary>Describes the figure, and evaluates nothing yet.</summary>
    /// <param name="method">With a <see cref="ShubertPiyavskii.LipschitzConstant"/>.</param>
    /// <param name="objective">It is called for the search, and then for its graph: see <see cref="Samples"/>.</param>
    /// <param name="space">One free variable between finite bounds, and any number of fixed ones.</param>
    /// <param name="options">
    /// For the search. A small <see cref="SearchOptions.MaxEvaluations"/> keeps the teeth large.
    /// </param>
    /// <exception cref="ArgumentException">The method has no Lipschitz constant.</exception>
    public SawToothFigure(
        ShubertPiyavskii method, Func<ReadOnlySpan<double>, double> objective, SearchSpace space,
        SearchOptions? options = null)
        : base(method, objective, space, options) =>
        slope = method.LipschitzConstant ?? throw new ArgumentException(
            $"The saw-tooth needs a slope. Set the method's {nameof(method.LipschitzConstant)}.", nameof(method));

    /// <summary>
    /// The points of the objective's graph: from 2 to 100,000, or 0 for no graph. Each is an evaluation, outside the
    /// search's budget. The default is 500.
    /// </summary>
    public int Samples { get; init => field = value == 0 ? 0 : Require.InRange(value, 2, 100_000); } = 500;

    private protected override Chart Draw(Plot plot)
    {
        var slice = new Slice(Optimizer, Space, axes: 1);
        var result = Run(Options with { RecordHistory = true });
        var interval = slice.Extent(0, []);
        var places = result.History.ToLookup(
            evaluation => Values.IsDrawn(evaluation.Value), evaluation => Place(evaluation.Point, evaluation.Value));

        // The slope is in the caller's units, so it gives straight teeth only on a plain axis.
        bool hasTeeth = slice[0].Kind == VariableKind.Continuous;
        Coordinates[] teeth = hasTeeth ? [.. Teeth([.. places[true].OrderBy(sample => sample.X)], interval)] : [];
        Coordinates[] graph =
        [
            .. interval.Divide(Samples).Select(x => slice.Embed(x))
                .Select(x => Place(x, SampleAt(x).Value ?? double.NaN)),
        ];
        var window = new Window(
            interval.Widened(0.02),
            Interval.Around(teeth.Concat(graph).Concat(places[true]).Select(point => point.Y)).Widened());

        var chart = new Chart(plot, window, slice.Name(0), "Value");
        chart.ShowKinds(slice[0]);
        chart.Lines([graph], Palette.Grey, 2, "Objective");
        chart.Lines([window.Outline(teeth)], Palette.Blue, 1.25f, "Saw-tooth");
        if (result.CertifiedBound is { } bound)
        {
            Coordinates[] level = [new(interval.Low, bound), new(interval.High, bound)];
            chart.Lines([level], Palette.Green, 1.25f, "Certified bound");
        }

        chart.Markers(places[true], MarkerShape.FilledCircle, Palette.Black, 6, "Evaluated");
        var alongTheTop = places[false].Select(failure => new Coordinates(failure.X, window.Y.Widened(-0.02).High));
        chart.Markers(alongTheTop, MarkerShape.Eks, Palette.Black, 6, "Failed");
        if (Values.IsDrawn(result.Value))
            chart.Markers([Place(result.Point, result.Value)], MarkerShape.FilledDiamond, Palette.Red, 12, "Best");
        return chart;

        Coordinates Place(double[] point, double value) =>
            new(slice.Along(0, point), Values.IsDrawn(value) ? Values.Clamp(value) : double.NaN);
    }

    /// <summary>
    /// The corners of the bound: each sample, and between two the point where their lines of slope ∓ℓ meet.
    /// </summary>
    private IEnumerable<Coordinates> Teeth(Coordinates[] samples, Interval interval)
    {
        if (samples.Length == 0)
            yield break;

        yield return Away(samples[0], interval.Low);
        yield return samples[0];
        foreach (var (left, right) in samples.Zip(samples.Skip(1)))
        {
            // The lines meet outside the two only if the constant is too small. The tooth then has an upright side.
            double x = Math.Clamp(left.X / 2 + right.X / 2 + Sign * (left.Y - right.Y) / 2 / slope, left.X, right.X);
            yield return Away(Sign * left.Y > Sign * right.Y ? left : right, x);
            yield return right;
        }

        yield return Away(samples[^1], interval.High);

        Coordinates Away(Coordinates sample, double x) =>
            new(x, Values.Clamp(sample.Y - Sign * slope * Math.Abs(x - sample.X)));
    }
}
