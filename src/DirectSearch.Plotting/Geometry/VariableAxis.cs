namespace DirectSearch.Plotting;

/// <summary>
/// A variable as an axis of a picture. A logarithmic one is drawn in decades, and a whole number as a cell of width 1.
/// </summary>
internal sealed class VariableAxis
{
    private readonly double lower, upper;

    public VariableAxis(SearchSpace space, int index)
    {
        (Index, Kind) = (index, space.Kinds?[index] ?? VariableKind.Continuous);
        (lower, upper) = (space.Lower?[index] ?? double.MinValue, space.Upper?[index] ?? double.MaxValue);
        if (IsWhole)
            (lower, upper) = (Math.Ceiling(lower), Math.Floor(upper));
    }

    /// <summary>Its place in the whole space.</summary>
    public int Index { get; }

    public VariableKind Kind { get; }

    public bool IsFree => lower < upper;

    public bool IsWhole => Kind is VariableKind.Integer or VariableKind.Categorical;

    public double PositionOf(double value) => Kind == VariableKind.Logarithmic ? Math.Log10(value) : value;

    /// <summary>The legal value at a position, inside the bounds to the last bit.</summary>
    public double ValueAt(double position) => Math.Clamp(
        IsWhole ? Math.Round(position) + 0.0 : Kind == VariableKind.Logarithmic ? Math.Pow(10, position) : position,
        lower,
        upper);

    /// <summary>Reaches to each bound, and where there is none, a little past the values.</summary>
    public Interval Extent(IEnumerable<double> values)
    {
        double[] shown = [.. values.Append(lower).Append(upper).Where(Values.IsDrawn).Select(PositionOf)];
        var (low, high) = Interval.Around(shown).Widened(0.2);
        double margin = IsWhole ? 0.5 : 0;
        return Interval.Around(
        [
            (Values.IsDrawn(lower) ? PositionOf(lower) : low) - margin,
            (Values.IsDrawn(upper) ? PositionOf(upper) : high) + margin,
        ]);
    }
}
