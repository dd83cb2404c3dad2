namespace DirectSearch.Problems;

/// <summary>Seeded problems with integers, categories, and variables that span decades.</summary>
public static class MixedProblems
{
    private const int Categories = 3, Labels = 6;

    /// <summary>The BBOB functions that keep their minimum when their variables are made discrete.</summary>
    public static IReadOnlyList<int> BbobFunctions { get; } = [1, 2, 3, 6, 7, 8, 10, 11, 12, 13, 14, 15, 17, 18];

    /// <summary>
    /// A BBOB function whose variables, by fifths, have 2, 4, 8 and 16 values, or are continuous. The values lie evenly
    /// within ±4, and are then shifted so that one is the minimizer's.
    /// </summary>
    /// <param name="function">One of <see cref="BbobFunctions"/>.</param>
    /// <param name="n">A multiple of 5.</param>
    /// <param name="seed">Draws the instance.</param>
    public static Problem Integers(int function, int n, int seed)
    {
        var bbob = Bbob.Create(function, n, seed);
        int[] counts = [.. Enumerable.Range(0, n * 4 / 5).Select(i => 2 << (5 * i / n))];
        double[] best =
        [
            .. bbob.Minimizer!.Select((x, i) =>
                i < counts.Length ? Clamp(Round((x + 4) / Spacing(i) - 1), 0, counts[i] - 1) : x),
        ];

        return new Problem(bbob.Name, x => bbob.ValueAt(x.ToArray().Select(Position)), best, bbob.BestValue)
        {
            Minimizer = best,
            Kinds = [.. best.Select((_, i) => i < counts.Length ? Kind.Whole : Kind.Continuous)],
        }.InBox(
            [.. best.Select((_, i) => i < counts.Length ? 0.0 : -5)],
            [.. best.Select((_, i) => i < counts.Length ? counts[i] - 1.0 : 5)]);

        double Spacing(int i) => 8.0 / (counts[i] + 1);

        double Position(double x, int i) => i < counts.Length ? bbob.Minimizer![i] + Spacing(i) * (x - best[i]) : x;
    }

    /// <summary>
    /// Three categories of six labels. Each label has a cost, and its own best setting of a continuous variable: of its
    /// category's own, or of one that all three share.
    /// </summary>
    public static Problem Choices(int seed, bool isShared)
    {
        var random = new Random(seed);
        double[][] costs = Table(0, 1), settings = Table(-4, 4);
        int n = Categories + (isShared ? 1 : Categories);
        double[] best = Enumerable.Range(0, Labels * Labels * Labels).Select(BestWithLabels).MinBy(x => Cost(x))!;
        return new Problem($"Choices {seed}", Cost, best, Cost(best))
        {
            Minimizer = best,
            Kinds = [.. best.Select((_, i) => i < Categories ? Kind.Categorical : Kind.Continuous)],
        }.InBox(
            [.. best.Select((_, i) => i < Categories ? 0.0 : -5)],
            [.. best.Select((_, i) => i < Categories ? Labels - 1.0 : 5)]);

        double Cost(ReadOnlySpan<double> x)
        {
            double sum = 0;
            for (int k = 0; k < Categories; k++)
                sum += costs[k][(int)x[k]] + Square(x[Categories + k % (n - Categories)] - settings[k][(int)x[k]]);
            return sum;
        }

        double[] BestWithLabels(int number)
        {
            int[] labels = [number % Labels, number / Labels % Labels, number / Labels / Labels];
            double[] own = [.. labels.Select((label, k) => settings[k][label])];
            return [.. labels, .. isShared ? [own.Average()] : own];
        }

        double[][] Table(double least, double most) =>
        [
            .. from category in Enumerable.Range(0, Categories)
               select Enumerable.Range(0, Labels).Select(_ => random.Between(least, most)).ToArray(),
        ];
    }

    /// <summary>The curve a·(exp(−k₁t) + exp(−k₂t)), with each parameter anywhere, at times for any rate.</summary>
    public static Problem TwoDecays(int seed)
    {
        var random = new Random(seed);
        return Fit(
            $"Two decays {seed}",
            (p, t) => p[0] * (Exp(-p[1] * t) + Exp(-p[2] * t)),
            Vector(3, () => Pow(10, random.Between(-6, 6))),
            [.. Enumerable.Range(-14, 29).Select(k => Pow(10, k / 2.0))]);
    }

    /// <summary>
    /// The curve a·(1 − exp(−k₁t))·exp(−k₂t), over the four decades of time that matter. Most of the box is a plateau,
    /// and a valley in which only a·k₁ counts leads away from the answer.
    /// </summary>
    public static Problem RiseAndDecay(int seed)
    {
        var random = new Random(seed);
        double decay = Pow(10, random.Between(-5, 3));
        return Fit(
            $"Rise and decay {seed}",
            (p, t) => p[0] * (1 - Exp(-p[1] * t)) * Exp(-p[2] * t),
            [Pow(10, random.Between(-5, 5)), decay * Pow(10, random.Between(0.5, 2)), decay],
            [.. Enumerable.Range(0, 24).Select(k => Pow(10, k / 6.0 - 3) / decay)]);
    }

    /// <summary>
    /// A fit to exact data, whose parameters are only known to lie between 1e-6 and 1e6. The sum of squares is a share
    /// of the data's.
    /// </summary>
    private static Problem Fit(string name, Func<double[], double, double> curve, double[] truth, double[] times)
    {
        double[] data = [.. times.Select(t => curve(truth, t))];
        double norm = Sqrt(SumOfSquares(data));
        return new Problem(name, x => SumOfSquares(Residuals([.. x])), truth, BestValue: 0)
        {
            Minimizer = truth,
            Residuals = Residuals,
            Kinds = [.. truth.Select(_ => Kind.Logarithmic)],
        }.InCube(1e-6, 1e6);

        double[] Residuals(double[] p) => [.. times.Select((t, k) => (curve(p, t) - data[k]) / norm)];
    }
}
