using DirectSearch.Engine;

namespace DirectSearch.Defaults.Global;

/// <summary>
/// Fits a round bowl to random samples by least squares, which averages out ripples, and goes down from the bottom of
/// that trend. The next samples are drawn closer around it.
/// </summary>
internal sealed class TrendSearch(Run run, Multistart multistart)
{
    private const int SamplesPerTerm = 10;

    /// <summary>The descent's first steps as a share of the reach, short enough to stay in one ripple.</summary>
    private const double FirstStep = 0.1;

    /// <summary>How far the samples reach to each side, in turn, as shares of the box's sides.</summary>
    private static readonly double[] Reaches = [0.5, 0.25, 0.12, 0.06, 0.03];

    private readonly Random random = new(3);
    private readonly int n = run.Dimension;

    // In shares of the sides.
    private readonly Vec centre = new(run.Dimension);
    private long turns;

    /// <summary>A fit takes n³ arithmetic.</summary>
    public static bool Suits(Run run) => run.Dimension <= LocalDefault.MostModelledVariables;

    public async Routine Follow()
    {
        double reach = Reaches[turns++ % Reaches.Length];
        var offsets = Vec.Rows(SamplesPerTerm * (n + 2), n);
        for (int i = 0; i < n; i++)
        {
            centre[i] = Math.Clamp(centre[i], reach, 1 - reach);
            foreach (var z in offsets)
                z[i] = 2 * random.NextDouble() - 1;
        }

        var samples = await PointBatch.Evaluate(run, [.. offsets.Select(z => PointAt(reach, z))]);
        if (FindBottom(offsets, new Vec([.. samples.Select(sample => sample.Value)])) is not { } bottom)
            return;

        var point = PointAt(reach, bottom);
        centre.AddScaled(reach, bottom);
        double value = await run.Evaluate(point);
        if (!Values.IsUnusable(value))
            await multistart.Descend(point, value, FirstStep * reach);
    }

    /// <summary>Fits g·z + a‖z‖² + c, and finds its lowest point in the cube, unless a value has failed.</summary>
    private Vec? FindBottom(Vec[] offsets, Vec values)
    {
        var (basis, weights, bottom) = (new GramSchmidt(offsets.Length, n + 2), new Vec(n + 2), new Vec(n));
        for (int term = 0; term < n + 2; term++)
            basis.TryAdd(new Vec([.. offsets.Select(z => term < n ? z[term] : term == n ? z.Dot(z) : 1)]), 0);
        basis.Express(values, weights);
        for (int i = 0; i < n; i++)
            bottom[i] = Math.Clamp(-weights[i] / Math.Max(2 * weights[n], double.Epsilon), -1, 1);
        return double.IsFinite(weights.MaxNorm()) ? bottom : null;
    }

    private Vec PointAt(double reach, Vec z) =>
        new([.. Enumerable.Range(0, n).Select(i => run.Domain.AtShareOfSide(i, centre[i] + reach * z[i]))]);
}
