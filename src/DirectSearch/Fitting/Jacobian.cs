using DirectSearch.Engine;
using DirectSearch.Space;

namespace DirectSearch.Fitting;

/// <summary>
/// Measures the derivatives of the residuals at a point, from two more points along each axis. It is run as an
/// optimizer, so that those are evaluations like any other. One object serves one run.
/// </summary>
/// <remarks>
/// A step is good if the two differences agree. Where they do not, it is either lost in the noise or too long for the
/// curvature, so longer and shorter ones are tried while the agreement improves.
/// </remarks>
/// <param name="centre">The residuals at the start, or null if they must be evaluated.</param>
/// <param name="sizes">How large each variable was at the start of the fit.</param>
internal sealed class Jacobian(Outcome? centre, Vec sizes) : Optimizer
{
    /// <summary>About the cube root of the rounding unit, which balances rounding against truncation.</summary>
    private const double FirstStep = 1e-5;

    private const double StepRatio = 30;
    private const int MostRetries = 6;

    /// <summary>A mismatch from which a column has three digits if it is noise, and six if it is curvature.</summary>
    private const double SmallMismatch = 1e-3;

    /// <summary>The error of a column of a smooth function, with room for a long formula.</summary>
    private const double SmoothError = 1e-8;

    private Domain domain = null!;

    public override string Name => "Jacobian";

    /// <summary>For each variable that is not on a bound, once its first pair has been evaluated.</summary>
    public SortedDictionary<int, JacobianColumn> Columns { get; } = [];

    public bool IsComplete { get; private set; }

    internal override int MaxDimension => int.MaxValue;

    /// <summary>A point that a cheap constraint forbids counts as failed, so the other side is used.</summary>
    internal override Routine SearchConstrained(Run run) => Search(run);

    internal override async Routine Search(Run run)
    {
        domain = run.Domain;
        if (centre is null)
        {
            await run.EvaluateStart();
            centre = run.LatestOutcome;
        }

        int[] axes = [.. Enumerable.Range(0, run.Dimension).Where(axis => !domain.IsOnBound(axis, domain.Start[axis]))];
        foreach (var (axis, column) in axes.Zip(await Measure(run, axes, factor: 1)))
            Columns[axis] = column;
        IsComplete = true;

        foreach (int axis in axes.Where(axis => Columns[axis].Mismatch > SmallMismatch))
        {
            if (!await Retry(run, axis, StepRatio))
                await Retry(run, axis, 1 / StepRatio);
        }
    }

    /// <summary>Says whether some step on this side gave a better column.</summary>
    private async Routine<bool> Retry(Run run, int axis, double ratio)
    {
        var (first, factor) = (Columns[axis], 1.0);
        for (int k = 0; k < MostRetries && Columns[axis].Mismatch > SmallMismatch; k++)
        {
            var column = (await Measure(run, [axis], factor *= ratio))[0];
            if (column.Mismatch < Columns[axis].Mismatch)
                Columns[axis] = ratio > 1 ? column with { Error = Math.Max(column.Mismatch, SmoothError) } : column;
            else if (Columns[axis].IsTelling)
                break;
        }

        return Columns[axis] != first && Columns[axis].IsTelling;
    }

    private async Routine<JacobianColumn[]> Measure(Run run, int[] axes, double factor)
    {
        var known = await PointBatch.Evaluate(run, [.. axes.SelectMany(axis => Pair(axis, factor))]);
        return [.. axes.Select((axis, k) => Column(Slopes(axis, known[2 * k]), Slopes(axis, known[2 * k + 1])))];
    }

    /// <summary>A step to each side or, where a bound is in the way, two to the side with more room.</summary>
    private Vec[] Pair(int axis, double factor)
    {
        double x = domain.Start[axis], below = x - domain.Lower[axis], above = domain.Upper[axis] - x;
        double step = factor * FirstStep * Math.Max(Math.Abs(x), FirstStep * sizes[axis]);
        if (step <= Math.Min(below, above))
            return [Probe(step), Probe(-step)];

        step = Math.CopySign(Math.Min(step, Math.Max(below, above) / 2), above - below);
        return [Probe(step), Probe(2 * step)];

        Vec Probe(double offset) => domain.Start.With(axis, domain.Confine(axis, x + offset));
    }

    /// <summary>The slope at the centre of the parabola through three points, for each residual.</summary>
    private static JacobianColumn Column((double Step, Vec Slopes)? a, (double Step, Vec Slopes)? b)
    {
        if (a is not var (p, near) || b is not var (q, far))
        {
            // Beside a wall of failed values, one side must do.
            return new JacobianColumn((a ?? b)?.Slopes, Mismatch: (a ?? b) is null ? 2 : SmallMismatch, FirstStep);
        }

        Vec slopes = new(near.Length), gap = new(near.Length);
        slopes.SetAlong(near, far, p / (p - q));
        gap.SetDifference(near, far);
        double mismatch = gap.MaxNorm() / slopes.MaxNorm();
        return new JacobianColumn(slopes, mismatch < 2 ? mismatch : 2, SmoothError);
    }

    private (double Step, Vec Slopes)? Slopes(int axis, KnownPoint probe)
    {
        double step = probe.Point[axis] - domain.Start[axis];
        if (probe.Outcome is not { ResidualArray: [_, ..] residuals, Value: < double.PositiveInfinity }
            || residuals.Length != centre?.ResidualArray.Length || step == 0)
        {
            return null;
        }

        var slopes = new Vec(residuals.Length);
        slopes.SetDifference(new Vec(residuals), new Vec(centre.ResidualArray));
        slopes.Scale(1 / step);
        return (step, slopes);
    }
}
