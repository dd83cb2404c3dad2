using DirectSearch.Contracts.Checks;

namespace DirectSearch.Space;

/// <summary>
/// A checked copy of a <see cref="SearchSpace"/>, as methods see it: the free variables only, in the caller's units.
/// A missing bound is ±<see cref="double.MaxValue"/>, so one comparison finds both a point that is outside the bounds
/// and one that has overflowed.
/// </summary>
internal sealed class Domain
{
    private readonly double[] fullStart;
    private readonly int[] free;

    public Domain(SearchSpace space)
    {
        var (start, lower, upper, steps) = SpaceCheck.CopyAndCheck(space);
        HasStart = start is not null;
        fullStart = start ?? new double[lower.Length];

        int count = 0;
        free = new int[lower.Length];
        for (int i = 0; i < lower.Length; i++)
        {
            if (lower[i] < upper[i])
                free[count++] = i;
            if (!HasStart)
                fullStart[i] = Math.Clamp(lower[i] / 2 + upper[i] / 2, lower[i], upper[i]);
            HasBounds |= lower[i] < upper[i] && (lower[i] > double.MinValue || upper[i] < double.MaxValue);
        }

        Array.Resize(ref free, count);
        (Start, Lower, Upper) = (Reduce(fullStart), Reduce(lower), Reduce(upper));
        Steps = steps is null ? null : Reduce(steps);
    }

    /// <summary>The number of free variables.</summary>
    public int Dimension => free.Length;

    /// <summary>The number of variables that the objective sees.</summary>
    public int FullDimension => fullStart.Length;

    public bool HasStart { get; }

    /// <summary>Whether any free variable has a bound.</summary>
    public bool HasBounds { get; }

    /// <summary>The caller's start, or else the centre of the box.</summary>
    public Vec Start { get; }

    public Vec Lower { get; }

    public Vec Upper { get; }

    /// <summary>The caller's first steps, if any.</summary>
    public Vec? Steps { get; }

    /// <summary>The distance between a variable's bounds, which is infinite unless it has both.</summary>
    public double Width(int i) => IsBoxed(i) ? Upper[i] - Lower[i] : double.PositiveInfinity;

    /// <summary>Half of each side of a finite box, which does not overflow. Each is above zero.</summary>
    public Vec GetHalfWidths() => new([.. Enumerable.Range(0, Dimension).Select(HalfWidth)]);

    /// <summary>Where a coordinate lies in a finite box: 0 on its lower bound, and 1 on its upper.</summary>
    public double ShareOfSide(int i, double x) => (x / 2 - Lower[i] / 2) / HalfWidth(i);

    /// <summary>The inverse of <see cref="ShareOfSide"/>.</summary>
    public double AtShareOfSide(int i, double share) => Confine(i, (1 - share) * Lower[i] + share * Upper[i]);

    /// <summary>The widest gap between neighbouring doubles within a variable's bounds.</summary>
    public double Resolution(int i)
    {
        double largest = Math.Max(Math.Abs(Lower[i]), Math.Abs(Upper[i]));
        return largest - Math.BitDecrement(largest);
    }

    /// <summary>
    /// A coordinate, moved onto the bound that it has passed. Overflow is left for the engine to see.
    /// </summary>
    public double Clamp(int i, double x) =>
        x < Lower[i] && Lower[i] > double.MinValue ? Lower[i]
        : x > Upper[i] && Upper[i] < double.MaxValue ? Upper[i]
        : x;

    /// <summary>The nearest coordinate that is finite, and inside the bounds.</summary>
    public double Confine(int i, double x) => Math.Clamp(x, Lower[i], Upper[i]);

    /// <summary>The distance from a coordinate to its upper (side 1) or lower (side −1) bound, or +∞.</summary>
    public double Room(int i, double x, int side) =>
        (side > 0 ? Upper[i] : Lower[i]) is var bound && Math.Abs(bound) == double.MaxValue
            ? double.PositiveInfinity
            : Math.Abs(bound - x);

    /// <summary>The coordinate one step up or, if a bound is in the way, toward the side with more room.</summary>
    public double Beside(int i, double x, double step)
    {
        double up = Clamp(i, x + step), down = Clamp(i, x - step);
        return up == x + step || up - x >= x - down ? up : down;
    }

    public bool IsOnBound(int i, double x) => x == Lower[i] || x == Upper[i];

    /// <summary>The index by which the caller knows a free variable.</summary>
    public int FullIndex(int i) => free[i];

    /// <summary>Whether a point is finite, and inside the bounds.</summary>
    public bool Contains(Vec point) => point.IsWithin(Lower, Upper);

    /// <summary>The same, for a point with all its variables, of which the fixed ones must have their values.</summary>
    public bool Includes(double[] full)
    {
        for (int i = 0, k = 0; i < full.Length; i++)
        {
            bool isFree = k < free.Length && free[k] == i;
            if (isFree ? full[i] < Lower[k] || full[i] > Upper[k++] : full[i] != fullStart[i])
                return false;
        }

        return true;
    }

    /// <summary>Moves a point into the bounds. False means that it has overflowed.</summary>
    public bool Project(Vec point) => Contains(point) || ClampAll(point);

    /// <summary>Refuses the problem unless every free variable has both bounds.</summary>
    /// <param name="need">Who needs the box, as the start of the message.</param>
    public void RequireBox(string need)
    {
        for (int i = 0; i < Dimension; i++)
        {
            if (!IsBoxed(i))
            {
                var (list, bound) = Lower[i] > double.MinValue ? ("Upper", "upper") : ("Lower", "lower");
                throw Require.Refusal("space", $"{need}, but {list}[{free[i]}] sets no finite {bound} bound.");
            }
        }
    }

    /// <summary>The free variables of a point that has them all.</summary>
    public Vec Reduce(IReadOnlyList<double> full)
    {
        var point = new Vec(Dimension);
        for (int i = 0; i < free.Length; i++)
            point[i] = full[free[i]];
        return point;
    }

    /// <summary>A point as the caller knows it, with the fixed variables, in a new array.</summary>
    public double[] Expand(Vec point) => Expand(point, [.. fullStart]);

    /// <summary>The same, into an array that holds the fixed variables already.</summary>
    public double[] Expand(Vec point, double[] full)
    {
        for (int i = 0; i < free.Length; i++)
            full[free[i]] = point[i];
        return full;
    }

    private bool IsBoxed(int i) => Lower[i] > double.MinValue && Upper[i] < double.MaxValue;

    private double HalfWidth(int i) => Math.Max(Upper[i] / 2 - Lower[i] / 2, Resolution(i));

    private bool ClampAll(Vec point)
    {
        for (int i = 0; i < Dimension; i++)
            point[i] = Clamp(i, point[i]);
        return Contains(point);
    }
}
