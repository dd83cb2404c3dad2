namespace DirectSearch.Problems;

/// <summary>Which values a variable takes, in terms that depend on no solver.</summary>
public enum Kind
{
    /// <summary>Any number.</summary>
    Continuous,

    /// <summary>A positive number of unknown magnitude.</summary>
    Logarithmic,

    /// <summary>A whole number.</summary>
    Whole,

    /// <summary>The number of a label.</summary>
    Categorical,
}
