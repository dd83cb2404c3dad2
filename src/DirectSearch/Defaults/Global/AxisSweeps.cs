using DirectSearch.Engine;
using DirectSearch.LineSearches;

namespace DirectSearch.Defaults.Global;

/// <summary>
/// Samples one axis after another through the best point, and looks into the other wells that show. That finds a better
/// value for a variable that hardly depends on the others.
/// </summary>
internal sealed class AxisSweeps(Run run) : IBatch
{
    private const int Points = 12;

    // The lowest so many wells get so many points each.
    private const int Wells = 2, Refinements = 3;

    /// <summary>A parabola's step below this share of the bracket would learn nothing.</summary>
    private const double LeastLeap = 0.02;

    /// <summary>How much of each side the laps cover, in turn. Finer ripples need a closer look.</summary>
    private static readonly double[] Spans = [1, 0.25, 0.0625];

    private readonly Random random = new(1);
    private readonly Vec point = new(run.Dimension);
    private readonly Triple well = new();

    // T is a share of the side. The last sample is the best point's own until they are sorted.
    private readonly Sample[] samples = new Sample[Points + 1];
    private long sweeps;
    private int axis;

    int IBatch.Count => Points;

    void IBatch.GetPoint(int index, Vec target) => target.Set(PointAt(samples[index].T));

    void IBatch.SetValue(int index, double value) => samples[index] = samples[index] with { Value = value };

    public async Routine Sweep()
    {
        var (domain, state) = (run.Domain, run.State);
        double span = Spans[sweeps / run.Dimension % Spans.Length];
        axis = (int)(sweeps++ % run.Dimension);
        point.Set(state.BestPoint);

        var own = samples[^1] = new Sample(domain.ShareOfSide(axis, point[axis]), state.BestValue);
        double first = Math.Clamp(own.T - span / 2, 0, 1 - span), offset = random.NextDouble();
        for (int k = 0; k < Points; k++)
            samples[k] = new Sample(first + span * (k + offset) / Points, 0);
        await run.Evaluate(this);

        Array.Sort(samples, (a, b) => a.T.CompareTo(b.T));
        var bottoms = Enumerable.Range(0, samples.Length)
            .Where(k => samples[k] != own && samples[k].Value < Math.Min(Beside(k, -1).Value, Beside(k, 1).Value))
            .OrderBy(k => samples[k].Value).Take(Wells);
        foreach (int k in bottoms)
            await Refine(samples[k], Beside(k, -1), Beside(k, 1));
    }

    /// <summary>Beyond the last sample it is taken to go uphill.</summary>
    private Sample Beside(int k, int side) => k + side >= 0 && k + side < samples.Length
        ? samples[k + side]
        : new Sample(Math.Clamp(2 * samples[k].T - samples[k - side].T, 0, 1), double.PositiveInfinity);

    private async Routine Refine(Sample best, Sample low, Sample high)
    {
        well.Set(best, low, high);
        for (int k = 0; k < Refinements; k++)
        {
            double t = well.Best.T, leap = well.Best.OffsetToVertex(well.Low, well.High), side = well.LongerSide;
            t += well.Holds(t + leap) && Math.Abs(leap) > LeastLeap * Math.Abs(side) ? leap : Triple.Golden * side;
            well.Add(new Sample(t, await run.Evaluate(PointAt(t))));
        }
    }

    private Vec PointAt(double share)
    {
        point[axis] = run.Domain.AtShareOfSide(axis, share);
        return point;
    }
}
