using DirectSearch.Numerics.Interpolation;

namespace DirectSearch.Methods.TrustRegion.Interpolation;

/// <summary>
/// The quadratic that stands in for the objective. Each fit changes it as little as the points allow, so it remembers
/// curvature that they no longer show. Its values are in units of a typical rise, whatever the objective's size.
/// </summary>
internal sealed class Model
{
    /// <summary>A value that rises more steeply than so many times the typical one is capped.</summary>
    private const double Steepest = 100;

    /// <summary>The most by which a fit multiplies the last model before it corrects it.</summary>
    private const double GreatestRescaling = 1.2;

    /// <summary>A smaller gain is only the rounding of the fit.</summary>
    private const double LeastGain = 1e-13;

    private const double LeastUnit = 1e-300;

    private readonly InterpolationSet set;
    private readonly PointCloud fitted;
    private readonly Interpolator interpolator;
    private readonly Eigensystem eigensystem;
    private readonly FitFrame frame;
    private readonly Vec[] hessian;
    private readonly Vec gradient, located;

    // The last fit is the prior, plus a polynomial through the misfits, which are kept whitened.
    private readonly Quadratic prior;
    private readonly Vec misfits, expected, weights;
    private double halfUnit = 1, fittedValue;

    /// <param name="set">The points.</param>
    /// <param name="mostUpdates">How many times <see cref="Update"/> may follow one fit.</param>
    public Model(InterpolationSet set, int mostUpdates = 0)
    {
        int n = set.Dimension;
        (this.set, fitted, eigensystem) = (set, new PointCloud(n, set.Capacity + mostUpdates), new Eigensystem(n));
        interpolator = new Interpolator(fitted, new PolynomialKernel(Linear: 1000, Cubic: 0.1, Quartic: 1e-3));
        (frame, hessian, gradient, located) = (new FitFrame(Axes), Vec.Rows(n, n), new Vec(n), new Vec(n));
        (Quadratic, prior) = (new Quadratic(n), new Quadratic(n));
        (misfits, expected, weights) = (fitted.NewRow(), fitted.NewRow(), fitted.NewRow());
    }

    public Quadratic Quadratic { get; }

    /// <summary>The standard deviation of the values' noise, as far as it is known.</summary>
    public double Noise { get; set; }

    /// <summary>The principal axes that the last fit found, in the coordinates before it.</summary>
    public Vec[] Axes => eigensystem.Vectors;

    /// <summary>How far a value is above the best, in the model's units.</summary>
    public double Rise(double value) => HalfRise(value) / halfUnit;

    /// <summary>Whether a gain of the model is more than the rounding of the fit, or the objective's noise.</summary>
    public bool IsTelling(double gain) =>
        gain > LeastGain && 4 * (gain * halfUnit) >= Noise
        && !Values.AreAlike(set.BestValue - 2 * (gain * halfUnit), set.BestValue);

    /// <summary>The share of a predicted gain that a value has brought.</summary>
    public double Agreement(double value, double predictedGain) => -Rise(value) / predictedGain;

    /// <summary>
    /// By how much the model missed the value at z, as a share of its prediction or of a typical rise. What rounding
    /// could explain does not count.
    /// </summary>
    public double Error(Vec z, double value)
    {
        double predicted = Quadratic.At(z);
        return Values.ClearlyDiffer(value - 2 * (predicted * halfUnit), set.BestValue)
            ? Math.Abs(Rise(value) - predicted) / Math.Max(Math.Abs(predicted), 1)
            : 0;
    }

    /// <summary>
    /// Fits the points, and expresses the result along its new <see cref="Axes"/>, which the caller must turn the
    /// region to. If there is nothing to fit, or the arithmetic overflows, the model becomes flat and the result is
    /// false.
    /// </summary>
    public bool Fit()
    {
        if (set.Count > 0)
        {
            fitted.Set(set);
            frame.Reset();
            fittedValue = set.BestValue;
            interpolator.Factorize();
            MeasureRises();
            Correct();
            if (double.IsFinite(gradient.Norm() + SumOfSquares(hessian)))
            {
                eigensystem.Decompose(hessian);
                Quadratic.Slopes.SetImage(Axes, gradient);
                Quadratic.Curvatures.Set(eigensystem.Values);
                return true;
            }
        }

        Quadratic.Clear();
        return false;
    }

    /// <summary>
    /// Takes one more point into the last fit, at a small share of the cost of a new one. Only the slopes change: the
    /// next fit finds what the point says of the curvature. False means that the arithmetic has overflowed.
    /// </summary>
    /// <param name="z">The point, in the coordinates before the centre moves to it.</param>
    /// <param name="value">Its value, which is finite.</param>
    /// <param name="isCentre">Whether the centre moves to it.</param>
    public bool Update(Vec z, double value, bool isCentre)
    {
        frame.Locate(z, located);
        interpolator.Append(located, (value / 2 - fittedValue / 2) / halfUnit - prior.At(located), misfits);
        if (isCentre)
            frame.Centre.Set(located);

        weights.Set(misfits);
        interpolator.Solve(weights);
        prior.GetGradient(frame.Centre, gradient);
        interpolator.AddGradient(frame.Centre, weights, gradient);
        if (!double.IsFinite(gradient.Norm()))
            return false;

        frame.GetSlopes(gradient, Quadratic.Slopes);
        return true;
    }

    /// <summary>Follows a change of the units along the axes.</summary>
    public void Stretch(Vec stretches)
    {
        Quadratic.Stretch(stretches);
        frame.Stretch(stretches);
    }

    /// <summary>
    /// The gradient at the centre of a point's Lagrange function, which is 1 there and 0 at the others. A replacement
    /// in that direction tells the model most of what the point told it.
    /// </summary>
    public void GetLagrangeGradient(Vec z, Vec target)
    {
        frame.Locate(z, located);
        weights.SetAxis(interpolator.Nearest(located), 1);
        interpolator.Whiten(weights);
        interpolator.Solve(weights);
        gradient.Clear();
        interpolator.AddGradient(frame.Centre, weights, gradient);
        frame.GetSlopes(gradient, target);
    }

    private static double SumOfSquares(Vec[] rows)
    {
        double sum = 0;
        foreach (var row in rows)
            sum += row.Dot(row);
        return sum;
    }

    /// <summary>Takes the median steepness as the new unit, and caps the rises that would swamp the others.</summary>
    private void MeasureRises()
    {
        Vec rises = misfits, unitRises = weights;
        var steepnesses = rises.Span[..set.Count];
        for (int j = 0; j < set.Count; j++)
        {
            double distance = interpolator.Distance(j);
            unitRises[j] = LeastUnit + distance * (1 + distance);
            steepnesses[j] = Math.Min(HalfRise(set.GetValue(j)) / unitRises[j], double.MaxValue);
        }

        double median = Values.Select(steepnesses, set.Count / 2);
        double newUnit = Math.Max(median > 0 ? median : Values.Select(steepnesses, set.Count - 1), LeastUnit);

        Quadratic.Scale(halfUnit / newUnit);
        halfUnit = newUnit;
        fitted.GetProducts(Quadratic.Slopes, expected);
        for (int j = 0; j < set.Count; j++)
        {
            // Off a bound the slope stays as the region shrinks, so a steep rise that it explains is no outlier.
            double explained = expected[j] > 0 ? 2 * expected[j] : 0;
            rises[j] = Math.Min(Rise(set.GetValue(j)), Steepest * unitRises[j] + explained);
        }
    }

    /// <summary>The whole difference could overflow.</summary>
    private double HalfRise(double value) => value / 2 - set.BestValue / 2;

    /// <summary>
    /// The new model is α times the old one, plus the smallest polynomial that makes up the difference. The α that
    /// makes that smallest is near 1 while the old model is good, and near 0 once it dwarfs or contradicts the values.
    /// </summary>
    private void Correct()
    {
        // MeasureRises has left the old model's linear term at each point in expected.
        fitted.GetSquares(weights, Quadratic.Curvatures);
        expected.AddScaled(0.5, weights);
        interpolator.Whiten(misfits);
        interpolator.Whiten(expected);

        double alpha = Math.Min(expected.Dot(misfits) / expected.Dot(expected), GreatestRescaling);
        if (alpha > 0)
        {
            Quadratic.Scale(alpha);
            misfits.AddScaled(-alpha, expected);
        }
        else
        {
            Quadratic.Clear();
        }

        prior.Set(Quadratic);
        gradient.Set(Quadratic.Slopes);
        for (int i = 0; i < hessian.Length; i++)
            hessian[i].SetAxis(i, Quadratic.Curvatures[i]);
        weights.Set(misfits);
        interpolator.Solve(weights);
        interpolator.AddGradient(weights, gradient);
        interpolator.AddHessian(weights, hessian);
    }
}
