using DirectSearch.Engine;
using DirectSearch.LocalSearch;
using DirectSearch.Methods.Modelling;

namespace DirectSearch.Methods.LeastSquares;

/// <summary>
/// A trust-region method that models each residual, not the sum of their squares. So n + 1 points tell it the curvature
/// that a model of the sum needs n²/2 for. It follows Wild's POUNDERS (2017). One object serves one descent.
/// </summary>
internal sealed class LeastSquaresSearch
{
    // Beyond these, the arithmetic or the memory outweighs the evaluations that it saves.
    private const int MostVariables = 100, MostDerivatives = 10_000_000;

    // Shares of the radius: for the first points, and for one in a direction that the model lacks.
    private const double ProbeStep = 0.1, GapStep = 0.3;

    /// <summary>A value so many times the best would swamp the model.</summary>
    private const double Outlier = 1e4;

    /// <summary>It gives up if the value falls by less than this share in so many times n + 1 iterations.</summary>
    private const double Headway = 0.01, IdleIterations = 12;

    private readonly Descent descent;
    private readonly AxisRegion region;
    private readonly ResidualModel model;
    private readonly GaussNewton gaussNewton;
    private readonly Vec step, trial;
    private readonly RoundPlan plan;
    private int gapsFilled;

    public LeastSquaresSearch(Descent descent)
    {
        (this.descent, region) = (descent, new AxisRegion(descent.Run.Domain, descent.Point));
        model = new ResidualModel(region, descent.Run.ResidualCount, descent.Run.Options.BatchSize);
        (gaussNewton, plan) = (new GaussNewton(model, region), new RoundPlan(descent.Run.Options.BatchSize));
        (step, trial) = (new Vec(descent.Dimension), new Vec(descent.Dimension));
    }

    /// <summary>Whether a run has residuals, and not too many.</summary>
    public static bool Suits(Run run) =>
        run.ResidualCount > 0 && run.Dimension <= MostVariables && run.Dimension * run.ResidualCount <= MostDerivatives;

    /// <summary>Goes downhill as far as the model leads, or until large, rough or noisy residuals slow it.</summary>
    public async Routine Descend()
    {
        if (!await Build())
            return;

        var (mark, idle) = (descent.Value, 0);
        for (bool goesOn = true; goesOn && ++idle <= IdleIterations * (descent.Dimension + 1);)
        {
            goesOn = await Iterate();
            await descent.Run.EndIteration();
            if (descent.Value < (1 - Headway) * mark)
                (mark, idle) = (descent.Value, 0);
        }
    }

    /// <summary>Starts from the points that a journal had around this one, or else from one along each axis.</summary>
    private async Routine<bool> Build()
    {
        var centre = new KnownPoint(descent.Point.Clone(), descent.Value, await descent.GetOutcome());
        if (!HasResiduals(centre))
            return false;

        model.Add(centre);
        region.Sizes.SetScaled(2, descent.Steps);
        region.Radius = 1;
        if (descent.Run.TakeRecalledAround(descent.Point)?.FindAll(HasResiduals) is { } known
            && known.Count > descent.Dimension)
        {
            known.ForEach(model.Add);
            region.Locate(known[^descent.Dimension].Point, step);
            region.Radius = step.Norm();
            return true;
        }

        // A probe that had to be lengthened shows that its variable is larger than it seemed.
        double share = descent.Run.Domain.Steps is null ? ProbeStep : 0.5;
        descent.Steps.SetScaled(share, region.Sizes);
        var probes = await descent.Probe();
        region.Sizes.SetScaled(1 / share, descent.Steps);
        for (int axis = 0; axis < descent.Dimension; axis++)
        {
            trial.Set(centre.Point);
            trial[axis] = probes.Coordinates[axis];
            Learn(probes.Results[axis], probes.GetOutcome(axis));
        }

        region.Radius = 1;
        return true;
    }

    /// <summary>Says whether the search goes on.</summary>
    private async Routine<bool> Iterate()
    {
        model.Polynomials.Fit();
        double before = descent.Value, gain = gaussNewton.Minimize(step), length = step.Norm();
        region.Place(step, trial);
        if (!(gain > 0) || Values.AreAlike(before - gain, before) || descent.IsNear(trial))
            return await CheckMinimum(gain);

        gapsFilled = 0;
        var round = await PointBatch.Evaluate(descent.Run, region.PlaceRound(step, plan));
        double agreement = (before - round.Min(known => known.Value)) / gain;
        bool isTelling = round[0].Value / Outlier < before;
        foreach (var known in round.Where(known => known.Value / Outlier < before).OrderBy(known => known.Value))
            Learn(known);
        if (agreement >= Agreement.Poor)
        {
            region.Radius *= Math.Max(Agreement.NextRadius(agreement, length), 0.5);
            return true;
        }

        // The radius is to blame only if the model's points are not.
        region.Radius *= isTelling && await FillGap() ? 1 : 0.5;
        return !descent.Tolerance.Covers(descent.Point, region.Reaches);
    }

    /// <summary>The model has its minimum at the best point. That is believed once it lacks no direction.</summary>
    private async Routine<bool> CheckMinimum(double gain)
    {
        // A last step within the tolerance often doubles the correct digits.
        if (gain > 0 && !trial.IsSameAs(descent.Point) && gapsFilled == 0)
            Learn(await descent.Run.Evaluate(trial), descent.Run.LatestOutcome);
        return gapsFilled++ < descent.Dimension && await FillGap();
    }

    /// <summary>Evaluates a point in a direction that the model lacks, if any. Says whether it has a value.</summary>
    private async Routine<bool> FillGap()
    {
        if (!model.Polynomials.FindGap(step))
            return false;

        step.Scale(GapStep);
        region.TurnToRoom(step);
        region.Place(step, trial);
        return !trial.IsSameAs(descent.Point) && Learn(await descent.Run.Evaluate(trial), descent.Run.LatestOutcome);
    }

    /// <summary>Takes in the trial point, unless it has failed. The descent moves there if it is the best.</summary>
    private bool Learn(double value, Outcome? outcome) => Learn(new KnownPoint(trial.Clone(), value, outcome));

    private bool Learn(KnownPoint known)
    {
        if (!HasResiduals(known))
            return false;

        descent.Accept(known.Point, known.Value);
        model.Add(known);
        return true;
    }

    private static bool HasResiduals(KnownPoint known) =>
        !Values.IsUnusable(known.Value) && known.Outcome?.ResidualArray.Length > 0;
}
