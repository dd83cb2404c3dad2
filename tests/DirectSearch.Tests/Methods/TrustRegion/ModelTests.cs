using DirectSearch.Methods.TrustRegion.Geometry;
using DirectSearch.Methods.TrustRegion.Interpolation;
using DirectSearch.Numerics;
using static DirectSearch.Tests.Fixtures;

namespace DirectSearch.Tests.Methods.TrustRegion;

public sealed class ModelTests
{
    [Fact]
    public void A_better_point_becomes_the_origin_and_a_full_set_drops_its_farthest()
    {
        var set = new InterpolationSet(n: 1, capacity: 2);
        set.Reset(bestValue: 5);
        set.Add(new([3.0]), 6);
        set.Add(new([-2.0]), 7);

        set.Add(new([2.0]), 4);

        (set.Count, set.BestValue).Should().Be((2, 4));
        (set.Point(0)[0], set.GetValue(0)).Should().Be((1, 6));
        (set.Point(1)[0], set.GetValue(1)).Should().Be((-2, 5));
    }

    [Theory, InlineData(1), InlineData(1e-200), InlineData(1e300)]
    public void Enough_points_of_a_quadratic_give_it_back_whatever_the_size_of_its_values(double scale) =>
        ForDimensions(1, 3, 10, (n, random) =>
        {
            // 40 points determine a polynomial of degree four in three variables.
            var factors = random.Matrix(n + 2, n);
            var (set, model) = Sampled(random.Matrix(40, n), Objective);

            model.Fit().Should().BeTrue();

            foreach (var z in random.Matrix(5, n))
                model.Quadratic.At(model.Axes.Times(z)).Should().BeApproximately(model.Rise(Objective(z)), 1e-4);
            set.BestValue.Should().Be(0);

            double Objective(Vec z) => scale * Sq(factors.Times(z).Norm());
        });

    [Fact]
    public void Terms_of_third_and_fourth_order_do_not_bias_the_curvature_at_the_origin()
    {
        var (_, model) = Sampled(OnALine(-1, 1, 2, -2), z => Sq(z[0]) * (3 + z[0] + Sq(z[0])));

        model.Fit();

        model.Quadratic.Slopes[0].Should().BeApproximately(0, 1e-6);
        model.Quadratic.Curvatures[0].Should().BeApproximately(model.Rise(6), 1e-6);
    }

    [Fact]
    public void One_huge_value_counts_no_more_than_a_large_one()
    {
        Quadratic large = FittedWith(1e6), huge = FittedWith(double.MaxValue);

        huge.Curvatures[0].Should().Be(large.Curvatures[0]).And.BePositive();

        static Quadratic FittedWith(double outlier)
        {
            var (_, model) = Sampled(OnALine(-1, 1, 2), z => z[0] == 1 ? outlier : Sq(z[0]));
            model.Fit();
            return model.Quadratic;
        }
    }

    [Fact]
    public void Without_points_the_model_is_flat()
    {
        var model = new Model(new InterpolationSet(n: 1, capacity: 2));
        model.Quadratic.Slopes[0] = 1;

        model.Fit().Should().BeFalse();
        model.Quadratic.At(new([1.0])).Should().Be(0);
    }

    [Fact]
    public void The_Lagrange_gradient_of_the_only_point_off_a_line_is_across_the_line()
    {
        var (_, model) = Sampled([new([1, 0]), new([-1, 0]), new([0, 5])], z => z.Dot(z));
        var gradient = new Vec(2);
        model.Fit();

        model.GetLagrangeGradient(model.Axes.Times(new([0, 5])), gradient);

        gradient.Dot(model.Axes.Times(new([1, 0]))).Should().Be(0);
        gradient.Dot(model.Axes.Times(new([0, 1]))).Should().BeApproximately(1 / 5.0, 0.02);
    }

    /// <summary>Four points and the origin determine a quartic, so its slope is then exact anywhere.</summary>
    [Fact]
    public void An_update_takes_in_a_point_and_moves_the_slope_to_it()
    {
        var (set, _) = Sampled(OnALine(-1, 1, 2), Quartic);
        var model = new Model(set, mostUpdates: 1);
        model.Fit();
        model.Stretch(new([2.0]));

        model.Update(new([-1.0]), Quartic(new([-2.0])), isCentre: true).Should().BeTrue();

        // The slope of 3y² + y³ + y⁴ at y = −2 is −32, and z is y/2.
        model.Quadratic.Slopes[0].Should().BeApproximately(model.Rise(-64), 1e-4);

        static double Quartic(Vec y) => Sq(y[0]) * (3 + y[0] + Sq(y[0]));
    }

    [Fact]
    public void Stretching_again_and_again_makes_a_model_round_and_keeps_the_volume()
    {
        Vec curvatures = new([1e6, -30, 1, 1e-3]), stretches = new(4);
        var model = QuadraticWith(new(4), curvatures);
        for (int fit = 0; fit < 300; fit++)
        {
            Metric.GetStretches(model.Curvatures, stretches);
            model.Stretch(stretches);
        }

        // The geometric mean of the four is 30,000^¼.
        Of(4, i => Math.Abs(model.Curvatures[i]) / Math.Pow(30_000, 0.25)).ShouldBeNear(new([1, 1, 1, 1]), 0.01);
    }

    [Theory]
    [InlineData(0.01, false, false), InlineData(2, true, false)]
    [InlineData(1e9, true, true), InlineData(double.PositiveInfinity, true, true)]
    public void Lasting_errors_mark_an_objective_as_rough_and_huge_ones_as_a_wall(double error, bool rough, bool wall)
    {
        var record = new PredictionErrors(n: 3);
        record.Add(error);
        (record.IsRough, record.IsAtWall).Should().Be((false, false), "one error proves nothing");

        for (int k = 0; k < 10; k++)
            record.Add(error);
        (record.IsRough, record.IsAtWall).Should().Be((rough, wall));
    }

    private static Vec[] OnALine(params double[] points) => [.. points.Select(x => new Vec([x]))];

    /// <summary>The objective must be least at the origin, and zero there.</summary>
    private static (InterpolationSet Set, Model Model) Sampled(Vec[] points, Func<Vec, double> objective)
    {
        var set = new InterpolationSet(points[0].Length, points.Length);
        foreach (var point in points)
            set.Add(point, objective(point));
        return (set, new Model(set));
    }
}
