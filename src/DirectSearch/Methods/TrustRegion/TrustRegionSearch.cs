using DirectSearch.LocalSearch;
using DirectSearch.Methods.Modelling;
using DirectSearch.Methods.TrustRegion.Geometry;
using DirectSearch.Methods.TrustRegion.Interpolation;

namespace DirectSearch.Methods.TrustRegion;

/// <summary>The iterations of <see cref="QuadraticTrustRegion"/>.</summary>
internal sealed class TrustRegionSearch
{
    // Factors of the radius.
    private const double Shrinkage = 0.6;
    private const double GreatestShrinkage = 0.25;

    /// <summary>So many radii away, a point may be what misleads the model.</summary>
    private const double Far = 6;

    /// <summary>The iterations, for each of n + 1, that the first model is given to learn the shape.</summary>
    private const int FirstPatience = 15;

    private readonly Descent descent;
    private readonly Surrogate surrogate;
    private readonly Subproblem subproblem;
    private readonly Quadratic lagrange;
    private readonly Vec step, trial;
    private readonly ParallelSteps? rounds;
    private int checksPassed;

    public TrustRegionSearch(Descent descent)
    {
        int n = descent.Dimension;
        (this.descent, surrogate) = (descent, new Surrogate(descent));
        (subproblem, lagrange) = (new Subproblem(surrogate.Region), new Quadratic(n));
        (step, trial) = (new Vec(n), new Vec(n));
        rounds = descent.Run.Options.BatchSize > 1 ? new ParallelSteps(descent.Run, surrogate, subproblem) : null;
    }

    private PredictionErrors Errors => surrogate.Errors;

    private Model Model => surrogate.Model;

    private Region Region => surrogate.Region;

    /// <summary>Builds a model from the descent's point and steps, and goes downhill as far as it leads.</summary>
    /// <param name="givesUp">Whether to stop early at a wall or a kink, which other means follow better.</param>
    /// <returns>Whether it has given up.</returns>
    public async Routine<bool> Descend(bool givesUp = false)
    {
        await surrogate.Build();
        checksPassed = 0;
        long age = 0, patience = FirstPatience * (descent.Dimension + 1);
        while (true)
        {
            bool goesOn = await Iterate();
            await descent.Run.EndIteration();
            if (!goesOn || (givesUp && IsStuck()))
                return goesOn;

            // Bounds keep points from showing the curvature across them. The region can then grow into a needle that
            // is wedged against them, so a model that keeps missing there starts again along the axes.
            if (++age > patience && Errors.IsRough && Region.TouchesBound())
            {
                (age, patience) = (0, patience + patience / 2);
                descent.Steps.Set(Region.Reaches);
                await surrogate.Build();
            }
        }
    }

    private async Routine<bool> Iterate()
    {
        subproblem.Solve(Model.Quadratic, step);
        surrogate.Place(step, trial);
        double gain = -Model.Quadratic.At(step), length = step.Norm();
        if (!Model.IsTelling(gain) || descent.IsNear(trial))
            return surrogate.Refresh() || await CheckMinimum(gain);

        checksPassed = 0;
        if (rounds is not null)
        {
            var (share, best, shortest) = await rounds.Take();
            surrogate.Resize(Math.Max(share >= Agreement.Poor ? best : Shrinkage * shortest, GreatestShrinkage / 2));
            return share >= Agreement.Poor || CanGoOn();
        }

        double value = await descent.Run.Evaluate(trial), agreement = Model.Agreement(value, gain);
        surrogate.Learn(step, trial, value);
        if (agreement >= Agreement.Poor)
        {
            surrogate.Resize(Math.Max(Agreement.NextRadius(agreement, length), Shrinkage));
            return true;
        }

        // The radius is to blame only if the model's points are not.
        if (HasFarPoint() && await ReplaceFarPoint())
            return true;

        surrogate.Resize(Math.Max(Shrinkage * length, GreatestShrinkage));
        return CanGoOn();
    }

    /// <summary>
    /// The model has its minimum at the best point. That is believed once no point is far, or n new ones have not
    /// changed its mind. Says whether the search goes on.
    /// </summary>
    private async Routine<bool> CheckMinimum(double gain)
    {
        if (checksPassed++ < descent.Dimension && HasFarPoint())
        {
            await ReplaceFarPoint();
            return true;
        }

        // A last step within the tolerance often doubles the correct digits.
        if (Model.IsTelling(gain) && !trial.IsSameAs(descent.Point))
            descent.Accept(trial, await descent.Run.Evaluate(trial));
        return false;
    }

    /// <summary>Among many descents, a slow model still gains more than the test of convergence would.</summary>
    private bool IsStuck() => descent.IsProvisional ? Errors.IsAtWall : Errors.IsStuck(descent.Value);

    private bool CanGoOn() => Model.IsTelling(1) && !descent.Tolerance.Covers(descent.Point, Region.Reaches);

    private bool HasFarPoint() => surrogate.Points.Farthest().Distance > Far;

    /// <summary>Gives up the farthest point for one in the region, and says whether that has a value.</summary>
    private async Routine<bool> ReplaceFarPoint()
    {
        int farthest = surrogate.Points.Farthest().Index;
        surrogate.Points.GetPoint(farthest, step);
        Model.GetLagrangeGradient(step, lagrange.Slopes);
        StepAlongLagrangeGradient();
        surrogate.Place(step, trial);

        double value = trial.IsSameAs(descent.Point) ? double.PositiveInfinity : await descent.Run.Evaluate(trial);
        surrogate.Points.RemoveAt(farthest);
        surrogate.Learn(step, trial, value);
        return double.IsFinite(value);
    }

    /// <summary>
    /// Either way is as informative, so the step goes downhill unless a bound cuts it to less than half.
    /// </summary>
    private void StepAlongLagrangeGradient()
    {
        // Where the gradient vanishes or overflows it cannot be normalized, and any direction will do.
        if (!double.IsNormal(lagrange.Slopes.Norm()))
            lagrange.Slopes.SetAxis(0, 1);

        lagrange.Scale(Math.CopySign(1 / lagrange.Slopes.Norm(), lagrange.Slopes.Dot(Model.Quadratic.Slopes)));
        subproblem.Solve(lagrange, step);
        double downhill = -lagrange.At(step);
        if (downhill < 0.5)
        {
            lagrange.Scale(-1);
            subproblem.Solve(lagrange, trial);
            if (-lagrange.At(trial) > downhill)
                step.Set(trial);
        }
    }
}
