namespace DirectSearch.Plotting.Tests;

public sealed class KindTests : FigureSuite
{
    private static readonly SearchSpace CountAndRate = new()
    {
        Lower = [0.5, 1e-6],
        Upper = [4.2, 100],
        Kinds = [VariableKind.Integer, VariableKind.Logarithmic],
    };

    [Fact]
    public void A_count_has_cells_and_a_rate_has_decades()
    {
        using var plot = new SearchFigure(Optimizer.Local, Cost, CountAndRate).ToPlot();

        var limits = plot.Axes.GetLimits();
        (limits.Left, limits.Right, limits.Bottom, limits.Top).Should().Be((0.5, 4.5, -6, 2));
        var (count, exponent) = Points(plot, "Best").Single();
        (count, Math.Round(exponent, 4)).Should().Be((3, -2));
        Texts(Svg(new SearchFigure(Optimizer.Local, Cost, CountAndRate))).Should().Contain(["1e−6", "3"]);
    }

    [Fact]
    public void The_background_costs_one_evaluation_for_each_legal_point()
    {
        var space = CountAndRate with { Lower = [0.5, 1], Upper = [4.2, 3] };
        List<(double, double)> calls = [];

        using var plot = new SearchFigure(
            Optimizer.Local,
            Count,
            space with { Kinds = [VariableKind.Integer, VariableKind.Categorical] },
            new SearchOptions { MaxEvaluations = 1 }).ToPlot();

        calls.Skip(1).Should().BeEquivalentTo(
            from count in Enumerable.Range(1, 4)
            from label in Enumerable.Range(1, 3)
            select (1.0 * count, 1.0 * label));

        double Count(ReadOnlySpan<double> x)
        {
            calls.Add((x[0], x[1]));
            return Cost(x);
        }
    }

    private static double Cost(ReadOnlySpan<double> x) => Math.Pow(x[0] - 3, 2) + Math.Pow(Math.Log10(x[1]) + 2, 2);
}
