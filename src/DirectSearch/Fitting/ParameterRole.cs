namespace DirectSearch.Fitting;

/// <summary>Whether a parameter takes part in the covariance, and why not.</summary>
internal enum ParameterRole
{
    Free,
    Fixed,
    OnBound,
    Whole,
}
