namespace DirectSearch;

/// <summary>How one constraint stands at a point.</summary>
public readonly record struct ConstraintValue
{
    internal ConstraintValue(double excess, bool isEquality) => (Excess, IsEquality) = (excess, isEquality);

    /// <summary>
    /// How far the quantity is beyond its limit, as a share of the limit, or absolutely if that is 0. An inequality is
    /// kept at 0 or less, and an equality at 0.
    /// </summary>
    public double Excess { get; }

    /// <summary>Whether it is an equality.</summary>
    public bool IsEquality { get; }
}
