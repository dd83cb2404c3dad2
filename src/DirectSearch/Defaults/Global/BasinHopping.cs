using DirectSearch.Engine;

namespace DirectSearch.Defaults.Global;

/// <summary>
/// Jumps from the best point to one nearby, and goes down with steps long enough to stride over ripples. That follows a
/// funnel down.
/// </summary>
internal sealed class BasinHopping(Run run, Multistart multistart)
{
    /// <summary>The lengths of the jumps, in turn, as shares of the box's sides.</summary>
    private static readonly double[] Lengths = [0.3, 0.15, 0.075, 0.0375];

    // A seeded generator gives the same numbers on every platform, so runs repeat.
    private readonly Random random = new(1);
    private readonly Vec point = new(run.Dimension), halfWidths = run.Domain.GetHalfWidths();
    private int jumps;

    public async Routine Jump()
    {
        double length = Lengths[jumps++ % Lengths.Length], reach = 2 * length / Math.Sqrt(run.Dimension);
        for (int i = 0; i < run.Dimension; i++)
            point[i] = run.State.BestPoint[i] + reach * (2 * random.NextDouble() - 1) * halfWidths[i];

        double value = await run.Evaluate(point);
        if (!Values.IsUnusable(value))
            await multistart.Descend(point, value, length);
    }
}
