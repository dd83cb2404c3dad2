namespace DirectSearch.Plotting;

/// <summary>Where a space's cheap constraints let the objective be called.</summary>
internal sealed class AllowedPoints(SearchSpace space, SearchOptions options)
{
    private readonly bool isUnconstrained =
        space with { Start = null, Lower = null, Upper = null, Steps = null, Kinds = null } == new SearchSpace();

    private readonly SearchOptions once =
        new() { MaxEvaluations = 1, ConstraintTolerance = options.ConstraintTolerance };

    /// <summary>A space does not show its constraints, but a run with every variable fixed obeys them.</summary>
    public bool Contains(double[] point)
    {
        if (isUnconstrained)
            return true;

        var pinned = space with { Start = point, Lower = point, Upper = point, Steps = null };
        return Optimizer.Local.Minimize((ReadOnlySpan<double> _) => 0, pinned, once).Evaluations > 0;
    }
}
