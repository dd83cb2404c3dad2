using DirectSearch.Contracts.Checks;
using DirectSearch.Methods.Patterns;
using DirectSearch.Space;

namespace DirectSearch;

/// <summary>
/// The directions of a <see cref="GeneralizedPatternSearch"/>. They span the space positively, so on any slope one of
/// them leads down. Each element is in units of its variable's step. The set is immutable.
/// </summary>
public sealed class PollDirections
{
    private const int MostVariables = 200;
    private const int MostDirections = 2_000;

    private readonly Func<Domain, Pattern> pattern;
    private readonly int? variables;

    private PollDirections(Func<Domain, Pattern> pattern, int? variables = null) =>
        (this.pattern, this.variables) = (pattern, variables);

    /// <summary>The 2n directions −e₁, e₁, −e₂, e₂, …</summary>
    public static PollDirections Axes { get; } = new(domain => new AxesPattern(domain.Dimension));

    /// <summary>The n + 1 directions e₁, …, eₙ, −Σeᵢ: as few as can span positively.</summary>
    public static PollDirections Minimal { get; } = new(domain => new MinimalPattern(domain.Dimension));

    /// <summary>A set of your own, in the order of polling.</summary>
    /// <param name="directions">Up to 2,000 directions, with a finite value for each of up to 200 variables.</param>
    /// <exception cref="ArgumentException">They do not span the space positively, or break those limits.</exception>
    public static PollDirections From(params IReadOnlyList<IReadOnlyList<double>> directions)
    {
        const string Name = nameof(directions);
        ArgumentNullException.ThrowIfNull(directions);
        Require.InRange(directions.Count, directions.Count <= MostDirections, $"at most {MostDirections} in all", Name);
        var copy = Require.Table(directions, Name)!;
        int n = copy[0].Count;
        Require.InRange(n, n is >= 1 and <= MostVariables, $"of 1 to {MostVariables} variables", Name);

        if (Spanning.Rank(copy) < n)
            throw Require.Refusal(Name, $"The directions do not span positively: their rank is below {n}.");
        if (!Spanning.CanCancel(copy))
            throw Require.Refusal(Name, $"The directions do not span positively: they lie in one half-space.");

        // Without its fixed variables a set still spans the rest positively.
        return new(domain => new ListedPattern([.. copy.Select(domain.Select)]), n);
    }

    internal Pattern For(Domain domain) => pattern(domain);

    internal void Check(Domain domain)
    {
        if (variables is { } n && n != domain.FullDimension)
            throw Require.Refusal("space", $"Directions has {n} variables, but the space has {domain.FullDimension}.");
    }
}
