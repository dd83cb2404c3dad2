using DirectSearch.Contracts.Checks;

namespace DirectSearch;

/// <summary>
/// Where to search. Each list that is given has one value for each variable, and none is NaN. The lists are copied when
/// a search starts. There may be up to 1,000,000 variables, and each method states how many of them may be free.
/// </summary>
public sealed record SearchSpace
{
    /// <summary>
    /// The first point to evaluate: finite, and inside the bounds. Without it every variable needs both bounds, and a
    /// local method starts at the centre.
    /// </summary>
    public IReadOnlyList<double>? Start { get; init; }

    /// <summary>
    /// The lowest value of each variable. −∞ or <see cref="double.MinValue"/> is no bound, which is the default.
    /// </summary>
    public IReadOnlyList<double>? Lower { get; init; }

    /// <summary>
    /// The highest value of each variable. +∞ or <see cref="double.MaxValue"/> is no bound, which is the default.
    /// A value equal to the lower bound fixes the variable.
    /// </summary>
    public IReadOnlyList<double>? Upper { get; init; }

    /// <summary>
    /// A local method's first step along each variable: finite and above zero, unless the variable is fixed. By default
    /// it follows the size of the start, or of the box.
    /// </summary>
    public IReadOnlyList<double>? Steps { get; init; }

    /// <summary>
    /// The kind of each variable. By default all are continuous. The other lists stay in the caller's units. A whole
    /// number's bounds are rounded inward, and a run that has any evaluates no point twice.
    /// </summary>
    public IReadOnlyList<VariableKind>? Kinds { get; init; }

    internal int Dimension => (Start ?? Lower ?? Upper)?.Count ?? 0;

    internal (Func<double[], double> Quantity, Requirement Requirement)[] Constraints { get; private init; } = [];

    /// <summary>This space, with the cheap constraint that a quantity is at most a limit.</summary>
    /// <remarks>
    /// The objective sees no point that breaks a cheap constraint, and a start that does is moved. A space with such
    /// constraints may have up to 10,000 of them, and 1,000 free variables.
    /// </remarks>
    /// <param name="quantity">
    /// A quick function that gives the same value each time. It is called very often, at points inside the bounds, and
    /// costs no budget. Where it is NaN the point is not allowed.
    /// </param>
    /// <param name="limit">A finite number.</param>
    /// <exception cref="ArgumentException">The function is null, or the limit is not finite.</exception>
    public SearchSpace RequireAtMost(Func<double[], double> quantity, double limit) =>
        With(quantity, Requirement.AtMost(limit));

    /// <summary>This space, with the cheap constraint that a quantity is at least a limit.</summary>
    /// <inheritdoc cref="RequireAtMost"/>
    public SearchSpace RequireAtLeast(Func<double[], double> quantity, double limit) =>
        With(quantity, Requirement.AtLeast(limit));

    /// <summary>
    /// This space, with the cheap constraint that a quantity equals a limit, within
    /// <see cref="SearchOptions.ConstraintTolerance"/>.
    /// </summary>
    /// <inheritdoc cref="RequireAtMost"/>
    public SearchSpace RequireEqual(Func<double[], double> quantity, double limit) =>
        With(quantity, Requirement.Equal(limit));

    private SearchSpace With(Func<double[], double> quantity, Requirement requirement)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        Requirement.OneMoreThan(Constraints.Length);
        return this with { Constraints = [.. Constraints, (quantity, requirement)] };
    }
}
