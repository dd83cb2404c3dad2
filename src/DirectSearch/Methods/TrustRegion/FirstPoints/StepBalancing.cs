using DirectSearch.LocalSearch;

namespace DirectSearch.Methods.TrustRegion.FirstPoints;

/// <summary>
/// Shortens first steps that are far too long beside the others, as they can be for a variable that starts at zero.
/// A model would spend many evaluations to learn the same.
/// </summary>
internal sealed class StepBalancing(Descent descent, AxisPairs pairs)
{
    private const int MostApproaches = 3;
    private const int MostRounds = 6;
    private const double Shortening = 1e4;

    /// <summary>A step is too long if its effect is so many times the median.</summary>
    private const double Loud = 1e8;

    private readonly DistantMinima approach = new(descent, pairs);
    private readonly Vec effects = new(descent.Dimension);

    /// <summary>
    /// Takes the pairs, and takes them again from the best of their points while a step needs correcting.
    /// </summary>
    public async Routine TakePairs()
    {
        await pairs.Take();
        for (int round = 0; round < MostApproaches && descent.IsSafeguarded && await approach.Search(); round++)
            await pairs.Take();
        for (int round = 0; round < MostRounds && CorrectSteps(); round++)
        {
            pairs.AcceptBest();
            await pairs.Take();
        }
    }

    private bool CorrectSteps()
    {
        int n = descent.Dimension;
        for (int axis = 0; axis < n; axis++)
            effects[axis] = Effect(axis);
        effects.Span.Sort();

        bool corrected = false;
        for (int axis = 0; axis < n; axis++)
        {
            if (IsTooLong(axis, median: effects[(n - 1) / 2]))
                (descent.Steps[axis], corrected) = (descent.Steps[axis] / Shortening, true);
        }

        return corrected;
    }

    private bool IsTooLong(int axis, double median)
    {
        // A step below the variable's own size is in scale, and so is one whose effect is only a slope off a bound.
        var (linear, square) = pairs.GetParabola(axis);
        return descent.Steps[axis] > Math.Abs(descent.Point[axis]) && Math.Abs(linear / square) < 1
            && Math.Min(Rise(axis), Rise(descent.Dimension + axis)) >= 0
            && Effect(axis) / median is > Loud and < double.PositiveInfinity;
    }

    private double Effect(int axis) => Math.Max(Math.Abs(Rise(axis)), Math.Abs(Rise(descent.Dimension + axis)));

    private double Rise(int index) => pairs.Results[index] - descent.Value;
}
