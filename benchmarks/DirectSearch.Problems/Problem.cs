namespace DirectSearch.Problems;

/// <summary>A function to minimize, where to look, and what there is to find.</summary>
/// <param name="Name">Tells the problem from the others of its suite.</param>
/// <param name="Objective">Thread-safe, and allocates nothing.</param>
/// <param name="Start">Where a local method starts. For a problem in a box, the centre.</param>
/// <param name="BestValue">The lowest value known.</param>
public sealed record Problem(
    string Name, Func<ReadOnlySpan<double>, double> Objective, IReadOnlyList<double> Start, double BestValue)
{
    /// <summary>The lower corner of the box, or null if there are no bounds.</summary>
    public IReadOnlyList<double>? Lower { get; private init; }

    /// <summary>The upper corner of the box, or null if there are no bounds.</summary>
    public IReadOnlyList<double>? Upper { get; private init; }

    /// <summary>The kind of each variable, or null if all are continuous.</summary>
    public IReadOnlyList<Kind>? Kinds { get; init; }

    /// <summary>A point that has the best value, if one is known.</summary>
    public IReadOnlyList<double>? Minimizer { get; init; }

    /// <summary>The residuals whose squares sum to the objective, in a new array, if it is such a sum.</summary>
    public Func<double[], double[]>? Residuals { get; init; }

    /// <summary>The certified standard errors of the parameters, if there are any.</summary>
    public IReadOnlyList<double>? StandardErrors { get; init; }

    /// <summary>The objective without its noise or rounding, if it has any.</summary>
    public Func<ReadOnlySpan<double>, double>? Noiseless { get; init; }

    /// <summary>How far above the best value a right answer may lie, if the problem has a rule of its own.</summary>
    public double Accuracy { get; init; }

    /// <summary>Whether a search can come to rest at a true local minimum that is not the best.</summary>
    public bool HasOtherMinima { get; init; }

    public int Dimension => Start.Count;

    public double ValueAt(IEnumerable<double> point) => Objective([.. point]);

    /// <summary>The value without its noise or rounding.</summary>
    public double ExactValueAt(IEnumerable<double> point) => (Noiseless ?? Objective)([.. point]);

    /// <summary>The same function in the given box, started from its centre.</summary>
    public Problem InBox(IReadOnlyList<double> lower, IReadOnlyList<double> upper) =>
        this with { Lower = lower, Upper = upper, Start = [.. lower.Zip(upper, (low, high) => (low + high) / 2)] };

    /// <summary>The same function in the box [lower, upper]ⁿ, started from its centre.</summary>
    public Problem InCube(double lower, double upper) =>
        InBox([.. Start.Select(_ => lower)], [.. Start.Select(_ => upper)]);

    public override string ToString() => Name;
}
