using DirectSearch.LocalSearch;
using DirectSearch.LocalSearch.Convergence;
using DirectSearch.Methods.TrustRegion.FirstPoints;

namespace DirectSearch.Methods.QuasiNewton;

/// <summary>
/// The slope and the curvature along each axis at a descent's point, from values close by. Variables are measured in
/// their first steps, and values in the largest change that the first differences showed. A failed value counts as
/// flat.
/// </summary>
internal sealed class Differences : IDifferences
{
    /// <summary>The spacing as a share of a variable's size: about the fourth root of the precision.</summary>
    private const double ShareOfSize = 1e-4;

    /// <summary>The spacing shrinks with the moves, so that its bias stays below the distance left to go.</summary>
    private const double ShareOfMove = 0.01;

    private const int UpdatesPerSurvey = 10;

    private readonly Descent descent;
    private readonly int n;
    private readonly AxisPairs pairs;
    private readonly StepBalancing balancing;
    private readonly DifferenceTable table;
    private readonly Vec lastSurveyed, curvatures, noiseStep;
    private int age;

    public Differences(Descent descent)
    {
        (this.descent, n, pairs) = (descent, descent.Dimension, new AxisPairs(descent));
        (balancing, table, noiseStep) = (new StepBalancing(descent, pairs), new DifferenceTable(descent), new Vec(n));
        (lastSurveyed, Units, Slopes, curvatures) = (new Vec(n), new Vec(n), new Vec(n), new Vec(n));
    }

    public Vec Slopes { get; }

    public Vec Units { get; }

    public double ValueUnit { get; private set; }

    public bool IsThorough => age == 0;

    /// <summary>Finds the units from the descent's steps, and makes a first survey.</summary>
    public async Routine Open()
    {
        age = 0;
        await balancing.TakePairs();
        pairs.AcceptBest();
        Units.Set(descent.Steps);
        lastSurveyed.SetDifference(descent.Point, Units);
        ValueUnit = LargestChange();
        ReadParabolas();
        await Survey();
    }

    /// <summary>A step that has failed is tried again with fresh curvatures.</summary>
    public Routine Update(bool hasGained, SecantMemory memory)
    {
        age = hasGained ? (age + 1) % UpdatesPerSurvey : 0;
        return IsThorough ? Survey() : MeasureSlopes();
    }

    /// <summary>The curvatures, but at least so much that no variable moves by more than its size.</summary>
    public void GetDiagonal(SecantMemory memory, Vec diagonal)
    {
        for (int i = 0; i < n; i++)
        {
            double least = Math.Abs(Slopes[i]) / Math.Max(Math.Abs(descent.Point[i]) / Units[i], 1);
            diagonal[i] = Math.Max(Math.Abs(curvatures[i]), least) is > 0 and double d ? d : 1;
        }

        memory.Calibrate(diagonal);
    }

    /// <summary>Measures slopes and curvatures, with two points on each axis.</summary>
    private async Routine Survey()
    {
        // Noise may fall with the value.
        if (descent.Noise > 0)
            await MeasureNoise();

        AdjustSpacing();
        await pairs.Take();
        if (descent.Noise == 0 && CurvaturesAreErratic() && await MeasureNoise())
        {
            AdjustSpacing();
            await pairs.Take();
        }

        ReadParabolas();
    }

    /// <summary>
    /// Measures only the slopes, with one point on each axis. The last curvatures remove most of the bias.
    /// </summary>
    private async Routine MeasureSlopes()
    {
        await pairs.TakeProbes();
        for (int i = 0; i < n; i++)
            Slopes[i] = Slope(i);
    }

    private static double FiniteOrZero(double x) => double.IsFinite(x) ? x : 0;

    private double Offset(int index) => pairs.GetOffset(index) / Units[index % n];

    private double Slope(int index)
    {
        double secant = (pairs.Results[index] - descent.Value) / ValueUnit / Offset(index);
        return FiniteOrZero(secant - 0.5 * curvatures[index % n] * Offset(index));
    }

    private double Curvature(int axis) =>
        FiniteOrZero(2 * (pairs.GetParabola(axis).Square / ValueUnit) / Offset(axis) / Offset(axis));

    private void ReadParabolas()
    {
        for (int i = 0; i < n; i++)
        {
            curvatures[i] = Curvature(i);
            Slopes[i] = Slope(Values.IsUnusable(pairs.Results[i]) ? n + i : i);
        }
    }

    /// <summary>Whether several curvatures have changed by half or more, as they do in noise.</summary>
    private bool CurvaturesAreErratic()
    {
        int changed = 0;
        for (int i = 0; i < n; i++)
            changed += Math.Abs(Curvature(i) - curvatures[i]) >= Math.Abs(curvatures[i]) / 2 ? 1 : 0;
        return changed > n / 16;
    }

    /// <summary>Says whether there is any. Even faint noise matters, since the spacing may yet shrink.</summary>
    private async Routine<bool> MeasureNoise()
    {
        for (int i = 0; i < n; i++)
            noiseStep[i] = descent.StepInward(i) - descent.Point[i];
        descent.Noise = await table.Estimate(noiseStep, effect: 0);
        return descent.Noise > 0;
    }

    private void AdjustSpacing()
    {
        var domain = descent.Run.Domain;
        for (int i = 0; i < n; i++)
        {
            double x = descent.Point[i], move = Math.Abs(x - lastSurveyed[i]);
            double size = Math.Min(Math.Max(Math.Abs(x), move), domain.Steps?[i] ?? domain.Width(i));
            double byMove = Math.Max(ShareOfMove * move, descent.Tolerance.At(i, x));
            if (move > 0)
                descent.Steps[i] = Math.Min(ShareOfSize * size, byMove);

            // In noise the spacing must be wide enough for the curvature to show.
            if (descent.Noise > 0)
            {
                double clear = Units[i] * Math.Sqrt(2 * (descent.ClearEffect / ValueUnit) / Math.Abs(curvatures[i]));
                descent.Steps[i] = Math.Max(descent.Steps[i], double.MinNumber(clear, Math.Max(Units[i], Math.Abs(x))));
            }
        }

        lastSurveyed.Set(descent.Point);
    }

    private double LargestChange()
    {
        double largest = 0;
        foreach (double value in pairs.Results)
            largest = Values.IsUnusable(value) ? largest : Math.Max(largest, Math.Abs(value - descent.Value));
        return largest;
    }
}
