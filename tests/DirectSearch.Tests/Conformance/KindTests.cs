using static DirectSearch.VariableKind;

namespace DirectSearch.Tests.Conformance;

/// <summary>Every optimizer keeps its promises with every kind of variable.</summary>
public sealed class KindTests : Suite
{
    private static readonly double[] LabelCosts = [3, 1, 4, 0, 5];

    private static readonly SearchSpace Mixed = new()
    {
        Start = [9, 1, 0.3, 0.5],
        Lower = [-20.5, 0, 1e-7, -2],
        Upper = [20.5, 4, 700, 2],
        Kinds = [Integer, Categorical, Logarithmic, Continuous],
    };

    public static TheoryData<string> OfSeveralVariables => Catalogue.Names(optimizer => optimizer.MaxDimension > 1);

    [Theory, MemberData(nameof(OfSeveralVariables))]
    public void A_mixed_bowl_is_solved(string name)
    {
        var result = Named(name).Minimize(MixedBowl, Mixed, new SearchOptions { MaxEvaluations = 3000 });

        result.Point.Take(2).Should().Equal(-3, 3);
        result.Value.Should().BeLessThan(1e-3);
    }

    [Theory, MemberData(nameof(Everyone))]
    public void Only_legal_points_are_evaluated_each_once_and_every_driver_repeats_them(string name)
    {
        foreach (int seed in Enumerable.Range(0, 12))
        {
            var (optimizer, random) = (Named(name), new Random(seed));
            var (space, objective) = RandomProblem(random, Math.Min(1 + seed % 4, optimizer.MaxDimension));
            var options = new SearchOptions { MaxEvaluations = 250, RecordHistory = true, BatchSize = 1 + seed % 3 };

            var result = optimizer.Minimize(objective, space, options);

            var points = result.History.Select(entry => entry.Point).ToList();
            points.Should().HaveCount((int)result.Evaluations).And.OnlyContain(point => IsLegal(point, space));
            if (space.Start is not null)
                points[0].Should().Equal(space.Start);
            points.Should().ContainEquivalentOf(result.Point);
            if (space.Kinds!.Any(kind => kind is Integer or Categorical))
                points.Select(point => string.Join(' ', point)).Should().OnlyHaveUniqueItems();
            optimizer.Minimize(objective, space, options with { MaxDegreeOfParallelism = 3 }).ShouldRepeat(result);
            optimizer.Start(space, options).Finish(objective).ShouldRepeat(result);
        }
    }

    [Theory, MemberData(nameof(Everyone))]
    public void A_finite_space_ends_by_itself_where_no_neighbour_gains(string name)
    {
        int n = Math.Min(3, Named(name).MaxDimension);
        VariableKind[] kinds = [Integer, Categorical, Integer];
        var space = new SearchSpace { Lower = Filled(n, 0), Upper = Filled(n, 6), Kinds = kinds[..n] };

        var result = Named(name).Minimize(Scrambled, space, new SearchOptions { MaxEvaluations = 1_000_000 });

        result.StopReason.Should().Be(StopReason.Converged);
        result.Evaluations.Should().BeLessThanOrEqualTo((long)Math.Pow(7, n));
        var neighbours =
            from i in Enumerable.Range(0, n)
            from value in Enumerable.Range(0, 7)
            where kinds[i] == Categorical || Math.Abs(value - result.Point[i]) == 1
            select result.Point.Select((x, k) => k == i ? value : x).ToArray();
        neighbours.Min(Scrambled).Should().BeGreaterThanOrEqualTo(result.Value);

        static double Scrambled(double[] x) => Math.Sin(x.Select((t, i) => (t + 1) * (t + 2.3 * i) * 7.1).Sum());
    }

    [Theory, MemberData(nameof(Safeguarded))]
    public void A_logarithmic_variable_ends_exactly_on_its_bound(string name)
    {
        var space = new SearchSpace { Start = [7, 7], Lower = [0.3, 0.3], Upper = [1e5 / 3, 1e5 / 3] };

        Named(name).Minimize(x => Math.Log(x[0] / x[1]), space with { Kinds = [Logarithmic, Logarithmic] })
            .Point.Should().Equal(0.3, 1e5 / 3);
    }

    /// <summary>Neither can move alone: the value is least where the count is 4 and the setting follows it.</summary>
    [Theory, MemberData(nameof(Safeguarded))]
    public void A_move_of_a_whole_number_gets_a_new_descent(string name)
    {
        var space = new SearchSpace { Start = [0, 0], Lower = [0, -9], Upper = [6, 9] };
        foreach (var kind in (VariableKind[])[Integer, Categorical])
        {
            var result = Named(name).Minimize(
                x => 100 * Sq(x[1] - x[0]) + Sq(x[0] - 4), space with { Kinds = [kind, Continuous] });

            result.Point.Should().BeNear([4, 4], within: 1e-5);
            result.Converged.Should().BeTrue();
        }
    }

    /// <summary>With a + b = 10, (a − 1)² + 2(b − 2)² is least at a = 17/3, so at (6, 4) among whole numbers.</summary>
    [Theory, MemberData(nameof(OfSeveralVariables))]
    public void Whole_numbers_keep_constraints_of_both_sorts(string name)
    {
        var space = new SearchSpace { Start = [0, 1], Lower = [0, 0], Upper = [30, 30], Kinds = [Integer, Integer] };

        Named(name).Minimize(x => x.Sum() == 10 ? Cost(x) : -1, space.RequireEqual(x => x.Sum(), 10))
            .Point.Should().Equal(6, 4);
        Named(name).Minimize(x => Outcome.Of(Cost(x)).RequireAtLeast(x.Sum(), 10), space).Point.Should().Equal(6, 4);

        static double Cost(double[] x) => Sq(x[0] - 1) + 2 * Sq(x[1] - 2);
    }

    [Theory, MemberData(nameof(Everyone))]
    public void A_finite_space_without_any_value_says_so(string name) =>
        Named(name).Minimize(_ => double.NaN, new SearchSpace { Lower = [1], Upper = [5], Kinds = [Integer] })
            .StopReason.Should().Be(StopReason.NoFiniteValue);

    private static double MixedBowl(double[] x) =>
        Sq((x[0] + 3) / 4) + LabelCosts[(int)x[1]] + Sq(Math.Log10(x[2] / 1e-4) / 3) + Sq(x[3] + 1);

    private static bool IsLegal(double[] point, SearchSpace space) => point.Index().All(item =>
        item.Item >= space.Lower![item.Index] && item.Item <= space.Upper![item.Index]
        && (space.Kinds![item.Index] is Continuous or Logarithmic || item.Item == Math.Floor(item.Item)));

    /// <summary>Ripples with some failed values, in a box with odd bounds and perhaps a fixed variable.</summary>
    private static (SearchSpace, Func<double[], double>) RandomProblem(Random random, int n)
    {
        VariableKind[] kinds = [.. Enumerable.Range(0, n).Select(_ => (VariableKind)random.Next(4))];
        double[] start = [.. kinds.Select(kind => kind is Integer or Categorical ? random.Next(3, 9) : Draw(3, 9))];
        double[] lower = [.. start.Select(x => x - Draw(0, 2.9))];
        double[] upper = [.. start.Select(x => x + Math.Pow(10, Draw(-1, 3)))];
        var space = new SearchSpace { Lower = lower, Upper = upper, Kinds = kinds };
        double phase = Draw(0, 6);
        return (random.Next(2) == 0 ? space : space with { Start = start }, Ripples);

        double Draw(double least, double most) => least + (most - least) * random.NextDouble();

        double Ripples(double[] x) =>
            Math.Sin(7 * x.Sum() + phase) > 0.9 ? double.NaN : x.Sum(t => Math.Cos(t + phase) + t / 50);
    }
}
